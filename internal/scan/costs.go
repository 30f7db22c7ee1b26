package scan

// This file has the guesses by which probes are chosen. A wrong guess costs time,
// and never a match.

// Cycles is a processor's time. The cost of a filter is for each position of a text.
type Cycles = float32

// A Share is a part of a text's positions, from 0 to 1.
type Share = float32

const (
	// VerifyCost is that of checking a position. Much of it is branches that the
	// processor cannot predict.
	VerifyCost Cycles = 60

	// stallCost is that of a lone alarm, which also stops a kernel at full speed.
	stallCost = 2 * VerifyCost

	// With more than two probes by nibbles, most blocks need only the low nibbles.
	nibblesCost   Cycles = 0.2
	lowNibbleCost Cycles = 0.015 // for each probe

	vectorQGramsCost Cycles = 0.1 // whatever the stride
	vectorHashCost   Cycles = 1.2
	portableHashCost Cycles = 2.6
)

// The cost of a probe, by its method.
var (
	vectorProbeCost   = [...]Cycles{exact: 0.02, masked: 0.03, byNibbles: 0.1}
	portableProbeCost = [...]Cycles{exact: 0.08, masked: 0.15, byNibbles: 0.8}
)

// Cost guesses that of v, alarms aside.
func (v *Teddy) Cost() Cycles { return v.method.cost(int(v.count)) }

func (m method) cost(probes int) Cycles {
	n := Cycles(probes)
	switch {
	case !vector:
		return n * portableProbeCost[m]
	case m == byNibbles && probes > 2:
		return nibblesCost + n*lowNibbleCost
	}
	return n * vectorProbeCost[m]
}

// QGramsCost guesses that of QGrams with a stride, alarms aside.
func QGramsCost(stride int) Cycles {
	if vector {
		return vectorQGramsCost + vectorHashCost/Cycles(stride)
	}
	return portableHashCost / Cycles(stride)
}

// Frequencies count a byte among sampleSize bytes of a text where it is at home.
const (
	sampleSize = 4096

	leadFrequency         = 1000 // a script has few lead bytes, so they tell next to nothing
	continuationFrequency = 64
	alnumFrequency        = 8 // at least
	symbolFrequency       = 3 // at least
)

func frequency(b byte) int {
	switch {
	case b >= 0xC0:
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

// rate guesses the share of positions that pass at an offset of s.
func (s Shape) rate(offset int) Share {
	// How many times more common than their frequencies the bytes outside ASCII are.
	const (
		inScriptByte = 16 // after E0 to E3 comes the byte that tells the script, such as kana
		inAlphabet   = 3  // an alphabet has few letters
		inMixtures   = 2  // nibbles also pass mixtures of members that lie in several rows
	)
	const fewVariants = 4 // bytes outside ASCII that may be only rare spellings of a letter

	if offset >= len(s) {
		return 1
	}
	var ascii, others, otherCount int
	for b := range s[offset].all() {
		if b < 0x80 {
			ascii += frequency(b)
		} else {
			others += frequency(b)
			otherCount++
		}
	}

	switch {
	case ascii > 0 && otherCount <= fewVariants: // as the Kelvin sign is of k
		others = otherCount
	case offset > 0 && s[offset-1].row(0xE)&0xF != 0:
		others *= inScriptByte
	case offset > 0 && s[offset-1].row(0xC)|s[offset-1].row(0xD) != 0:
		others *= inAlphabet
	}
	if otherCount > 2 {
		others *= inMixtures
	}
	return min(Share(ascii+others)/sampleSize, 1)
}
