package scan

// A Tuner moves the probes of a sieve when a text defeats them. No table of
// frequencies knows every text, but a false alarm shows an offset that would
// have stopped it. The Tuner tries a probe there, and keeps the change if alarms
// become rarer. The zero Tuner is ready for a text.
type Tuner struct {
	alarms, since int    // in this period, and its first position
	before        probes // what to go back to after a trial
	gap           int    // between their alarms; 0 outside a trial
	failures      uint8  // trials that were no better; each doubles the wait for the next
	turn          uint8  // of the probe to move
}

const (
	period  = 8    // alarms
	calmGap = 4096 // positions that take a few times as long as an alarm
)

// Alarm tells of a false one at s[i:]. v is the caller's own copy, and literal
// what it was made for, unless that was shapes.
func (t *Tuner) Alarm(v *Sieve, literal, s string, i int) {
	if t.alarms++; t.alarms >= period<<t.failures || t.gap > 0 && t.alarms >= period {
		t.review(v, literal, s, i)
	}
}

func (t *Tuner) review(v *Sieve, literal, s string, i int) {
	gap, trial := (i-t.since)/t.alarms+1, t.gap
	t.alarms, t.since, t.gap = 0, i, 0
	if gap <= trial+trial/4 {
		v.probes, t.failures = t.before, min(t.failures+1, 6)
		return
	}
	if gap > calmGap {
		return
	}
	offset := v.telling(literal, s[i:], int(t.turn))
	if offset < 0 {
		t.failures = min(t.failures+1, 6)
		return
	}
	k := int(v.count)
	if t.turn++; k >= v.room() || k >= 2 && t.turn%4 != 0 && gap > calmGap/8 {
		k = int(t.turn) % k
	}
	t.before, t.gap = v.probes, gap
	v.setProbe(k, offset, literal)
}

// telling returns an offset at which a probe would stop the start of s, or -1.
// Which of several depends on turn.
func (v *Sieve) telling(literal, s string, turn int) int {
	size := min(len(v.columns), len(s))
	if v.columns == nil {
		size = min(len(literal), int(v.shortest), len(s))
	}
	buckets := byte(0xFF)
	for _, o := range v.offsets {
		if int(o) < min(len(v.columns), size) {
			buckets &= v.columns[o].buckets(s[o])
		}
	}
	best, rarest := -1, 1<<30
	for n := range size {
		o := (n + 5*turn) % size
		var b byte
		if v.columns == nil {
			if b = literal[o]; b == s[o] {
				continue
			}
		} else if b = v.columns[o].want; buckets&v.columns[o].buckets(s[o]) != 0 {
			continue
		}
		if f := frequency(b); f < rarest/4 { // only a clear difference beats the turn
			best, rarest = o, f
		}
	}
	return best
}
