package scan

// A Tuner moves the probes of a sieve when a text defeats them. No table of
// frequencies knows every text, but a false alarm shows an offset that would
// have stopped it. The Tuner tries a probe there, and keeps the change if the
// search becomes cheaper. The zero Tuner is ready for a text.
type Tuner struct {
	since    int     // where this period began
	cost     float32 // of the probes before, for a position; 0 outside a trial
	before   probes
	alarms   uint16 // in this period
	failures uint8  // trials that were no better; each doubles the wait for the next
	turn     uint8  // counts the trials
}

// period is the alarms by which probes are judged.
const period = 8

// Alarm tells of a false one at s[i:]. v is the caller's own copy, and literal
// what it was made for, unless that was shapes.
func (t *Tuner) Alarm(v *Sieve, literal, s string, i int) {
	if t.alarms++; t.alarms >= period<<t.failures || t.cost > 0 && t.alarms >= period {
		t.review(v, literal, s, i)
	}
}

func (t *Tuner) review(v *Sieve, literal, s string, i int) {
	// A lone alarm also stops a kernel that was at full speed.
	alarms, trial := 2*AlarmCost*float32(t.alarms)/float32(max(i-t.since, 1)), t.cost
	cost := v.Cost() + alarms
	t.alarms, t.since, t.cost = 0, i, 0
	if trial > 0 && cost > 0.9*trial {
		v.probes, t.failures = t.before, min(t.failures+1, 6)
		return
	}
	if alarms < v.Cost()/8 {
		return
	}
	t.turn++
	offset := v.telling(literal, s[i:], int(t.turn))
	if offset < 0 {
		t.failures = min(t.failures+1, 6)
		return
	}
	// A further probe has to pay for itself. Otherwise one moves.
	k, method := int(v.count), v.method
	if v.columns != nil {
		method = max(method, v.columns[offset].method)
	}
	if k >= v.room() || method.cost(k+1) > 0.7*cost {
		k = int(t.turn) % k
	}
	t.before, t.cost = v.probes, cost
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
	for _, o := range v.offsets[:v.count] {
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
