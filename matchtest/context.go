package matchtest

import (
	"unicode"
	"unicode/utf8"
)

// This file settles how much text beside a wildcard must still fit for an edited line to
// keep the wildcard. That context reaches through the nearest word, so the star of
// "time: *" does not pass to "error: x". A word is a run of letters or a run of digits.
//
// A number or the end of the line is left out of the context if punctuation comes first.
// So the star of "*: 3 rows" stays when the 3 changes.

type charKind uint8

const (
	wildcardKind charKind = iota
	letterKind
	digitKind
	spaceKind
	punctuationKind
	edgeKind
)

// kindOf returns the kind of a character. The empty string stands for a wildcard.
func kindOf(char string) charKind {
	r, _ := utf8.DecodeRuneInString(char)
	switch {
	case char == "":
		return wildcardKind
	case char == edge:
		return edgeKind
	case unicode.IsLetter(r) || unicode.IsMark(r):
		return letterKind
	case unicode.IsDigit(r):
		return digitKind
	case unicode.IsSpace(r):
		return spaceKind
	}
	return punctuationKind
}

// wordBoundaries reports, for the place before each character and after the last,
// whether it is outside a word.
func wordBoundaries(chars []string) []bool {
	isBoundary := make([]bool, len(chars)+1)
	before := edgeKind
	for i, char := range chars {
		kind := kindOf(char)
		isBoundary[i] = kind != before || kind != letterKind && kind != digitKind
		before = kind
	}
	isBoundary[len(chars)] = true
	return isBoundary
}

// breakPoints returns the word boundaries of a pattern, without those between a wildcard
// and the end of the context that follows it. The empty string stands for a wildcard.
func breakPoints(chars []string) []bool {
	mayBreak := wordBoundaries(chars)

	inContext, hasPunctuation := false, false
	for i, char := range chars {
		kind := kindOf(char)
		if hasPunctuation && (kind == digitKind || kind == edgeKind) {
			inContext = false
		}
		if inContext {
			mayBreak[i] = false
		}

		switch kind {
		case wildcardKind:
			inContext, hasPunctuation = true, false
		case punctuationKind:
			hasPunctuation = true
		case letterKind, digitKind, edgeKind:
			inContext = false
		}
	}
	return mayBreak
}
