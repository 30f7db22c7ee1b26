package globset

import (
	"github.com/tclstring/tclstring/internal/chars"
	"github.com/tclstring/tclstring/internal/glob"
)

// This file tries one pattern of an index. Hashing the subject's trigrams spares many tries, and compiling
// a pattern makes it quicker to try. A lookup does either only once its tries have cost about as much.

// shortSubject is the most bytes in a subject that is folded for a single try.
const shortSubject = 2048

// trials is the part of a lookup that tries patterns.
type trials struct {
	tries    int
	compiled int64 // the cost of the patterns that the lookup has compiled, in the steps of a scan.Budget

	// These are filled on first need.
	isFolded, isHashed bool
	folded             []byte
	trigrams           trigramSet
}

func (t *trials) reset() { t.tries, t.compiled, t.isFolded, t.isHashed = 0, 0, false, false }

// matches reports whether the pattern of an entry matches the subject.
func (k *lookup) matches(subject string, e *entry) bool {
	if e.trigrams[0] != 0 && !k.passesTrigrams(subject, e) {
		return false
	}
	k.tries++

	// Plain text gains nothing by compiling, where it can be matched with exact case.
	if e.isPlain && (k.fold == chars.Exact || len(subject) <= shortSubject) {
		return glob.Match(k.patterns[e.pattern], k.foldedSubject(subject), chars.Exact)
	}
	if e.certainty == 0 {
		if program := k.program(e.pattern, len(subject)); program != nil {
			return program.Match(subject)
		}
	}
	return glob.Match(k.patterns[e.pattern], subject, k.fold)
}

// program returns the compiled form of a pattern, which later lookups share. It returns nil if there is none,
// and this lookup cannot afford it. Two goroutines may both compile a pattern, to the same effect.
func (k *lookup) program(pattern int32, subjectSize int) *glob.Program {
	if program := k.programs[pattern].Load(); program != nil {
		return program
	}

	// A lookup may spend a few times what its tries would cost without compiling, and a little more.
	const anyway, perTry, perByte = 32768, 512, 4 // steps
	price := glob.CompileCost(k.patterns[pattern])
	if k.compiled+price > anyway+int64(k.tries)*(perTry+perByte*int64(subjectSize)) {
		return nil
	}
	k.compiled += price

	program := glob.Compile(k.patterns[pattern], k.fold)
	k.programs[pattern].Store(&program)
	return &program
}

// passesTrigrams reports whether the subject may have the trigrams of an entry.
func (k *lookup) passesTrigrams(subject string, e *entry) bool {
	// A try costs about as much as hashing bytesPerTry, plus one byte in each share of the subject.
	const bytesPerTry, share = 256, 32

	if !k.isHashed {
		if price := len(subject) / (bytesPerTry + len(subject)/share); k.tries < max(price, 1) {
			return true
		}
		k.trigrams.fill(k.foldedSubject(subject))
		k.isHashed = true
	}
	return k.trigrams.hasAll(&e.trigrams)
}

// foldedSubject returns the subject, folded as the patterns are.
func (k *lookup) foldedSubject(subject string) string {
	if k.fold == chars.Exact {
		return subject
	}
	if !k.isFolded {
		k.folded, _ = k.fold.Append(k.folded[:0], subject)
		k.isFolded = true
	}
	return chars.String(k.folded)
}
