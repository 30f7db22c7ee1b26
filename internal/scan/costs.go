package scan

import "runtime"

// This file has the cost model by which prefilters and their probes are chosen. A wrong
// estimate costs time, and never loses a match.

// Cycles measures processor time. The cost of a prefilter is given for each position of a text.
type Cycles = float32

// A Share is a fraction of a text's positions, from 0 to 1.
type Share = float32

const (
	// VerifyCost is the cost of verifying one candidate. Much of it is mispredicted branches.
	VerifyCost Cycles = 60

	// stallCost is the cost of an isolated candidate, which also interrupts a kernel at full
	// speed.
	stallCost = 2 * VerifyCost

	// secondPassCost is added to the estimate for two passes where the first pass lets many blocks
	// through. That is so for a single shape, and for probes that could compare whole bytes instead.
	secondPassCost Cycles = 0.1

	// With more than two probes by nibbles, most blocks need only the low nibbles, on amd64.
	nibblesCost   Cycles = 0.08
	lowNibbleCost Cycles = 0.015 // for each probe

	qgramsCost       Cycles = 0.1 // whatever the stride
	vectorHashCost   Cycles = 1.2
	portableHashCost Cycles = 2.6
	longHashCost     Cycles = 2.6 // for a long stride, which has no vector form
)

// The cost of a probe, by its method.
var (
	vectorProbeCost   = [...]Cycles{exact: 0.02, masked: 0.03, byNibbles: 0.05}
	portableProbeCost = [...]Cycles{exact: 0.08, masked: 0.15, byNibbles: 0.8}
)

// Cost estimates what scanning with v costs for each position, without verifying.
func (v *Teddy) Cost() Cycles { return v.probes.method.cost(int(v.probes.count)) }

func (m method) cost(probes int) Cycles {
	if probes > maxSimpleProbes && m != byNibbles {
		return byNibbles.cost(probes) + secondPassCost
	}

	n := Cycles(probes)
	switch {
	case !vector:
		return n * portableProbeCost[m]
	case m.takesTwoPasses(probes):
		return nibblesCost + n*lowNibbleCost
	}
	return n * vectorProbeCost[m]
}

// takesTwoPasses reports whether the kernel for so many probes first lists the blocks that pass by
// their low nibbles, and then tests those by both.
func (m method) takesTwoPasses(probes int) bool {
	return vector && runtime.GOARCH == "amd64" && m == byNibbles && probes > 2
}

// QGramsCost estimates what scanning with QGrams costs for each position, without verifying.
func QGramsCost(stride int) Cycles {
	switch {
	case stride >= longStride:
		return qgramsCost + longHashCost/Cycles(stride)
	case vector:
		return qgramsCost + vectorHashCost/Cycles(stride)
	}
	return portableHashCost / Cycles(stride)
}

// A frequency is how often a byte occurs among tableSize bytes of text in its own script.
const (
	tableSize = 4096

	leadFrequency         = 1000 // a script has few lead bytes, so each is very common
	continuationFrequency = 64
	alnumFrequency        = 8 // at least
	symbolFrequency       = 3 // at least
)

// firstLead is the lowest byte that is neither ASCII nor a continuation byte.
const firstLead = 0xC0

func frequency(b byte) int {
	switch {
	case b >= firstLead:
		return leadFrequency
	case b >= 0x80:
		return continuationFrequency
	case b|CaseBit-'a' < 26 || b-'0' < 10:
		return alnumFrequency + int(commonASCII[b])
	}
	return symbolFrequency + int(commonASCII[b])
}

var commonASCII = [128]uint16{
	' ': 700, '\n': 80, '\t': 80, ',': 50, '.': 50, '/': 50, '_': 20, '-': 20, '"': 20,
	'(': 20, ')': 20, '=': 20, '0': 40, '1': 30, '2': 20,
	'e': 400, 't': 300, 'a': 240, 'o': 240, 'i': 230, 'n': 220, 's': 210, 'r': 210,
	'h': 160, 'l': 120, 'd': 120, 'c': 100, 'u': 90, 'f': 80, 'm': 75, 'p': 65,
	'g': 60, 'w': 50, 'y': 50, 'b': 45, 'v': 25, 'k': 15, 'x': 10,
}

// IsRareSymbol reports whether b is a symbol of ASCII that ordinary text seldom has.
func IsRareSymbol(b byte) bool { return frequency(b) == symbolFrequency }

// A TextModel is what a caller expects of a text, beyond the table of frequencies. The zero
// TextModel expects nothing.
type TextModel struct {
	Shares [256]Share // by byte

	// A near miss is a string that resembles the keys that are sought, but is none of them.
	NearMisses Share           // the positions at which one starts
	Agreement  [MaxShape]Share // by offset: how many keys have the same byte there as a near miss
}

// rate estimates the share of a text's positions that pass a probe at one offset of s. It goes
// by the table of frequencies or by the model, whichever finds the bytes more common.
func (s Shape) rate(offset int, m *TextModel) Share {
	// These factors raise the frequency of bytes outside ASCII, where the shape shows their
	// context.
	const (
		inScriptByte = 16  // after E0 to E3 comes the byte that tells the script, such as kana
		inAlphabet   = 1.8 // an alphabet has few letters
	)
	const fewVariants = 4 // so few bytes outside ASCII may be only rare case variants of a letter

	if offset >= len(s) {
		return 1
	}
	var ascii, others, expected Share
	otherCount := 0
	for b := range s[offset].all() {
		expected += m.Shares[b]
		if b < 0x80 {
			ascii += Share(frequency(b))
		} else {
			others += Share(frequency(b))
			otherCount++
		}
	}

	switch {
	case ascii > 0 && otherCount <= fewVariants: // as the Kelvin sign is of k
		others = Share(otherCount)
	case offset > 0 && s[offset-1].row(0xE)&0xF != 0:
		others *= inScriptByte
	case offset > 0 && s[offset-1].row(0xC)|s[offset-1].row(0xD) != 0:
		others *= inAlphabet
	}
	return min(max((ascii+others)/tableSize, expected), 1)
}

// IsRare reports whether a byte is so rare in most texts that it is worth a search of its own.
func IsRare(b byte) bool {
	const rareFrequency = 128
	return frequency(b) < rareFrequency
}
