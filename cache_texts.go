package tclstring

import (
	"strconv"

	"github.com/tclstring/tclstring/internal/chars"
)

const (
	maxTexts     = 8
	maxTextBytes = 128 << 20

	// A walk of fewer characters than this costs less than remembering does.
	shortWalk = 32
	// Building a Text costs a walk of its string, and about this much more.
	textOverhead = 256
)

// texts keeps the positions of the strings that are walked repeatedly. A
// string is known by its address and size, since comparing it would cost as
// much as walking it.
type texts struct {
	kept  [maxTexts]keptText
	clock uint64

	// The strings on their way to being kept. Nothing here keeps them alive, so
	// an address may be reused; that at worst keeps a string too early.
	walked [maxTexts]walkedText
}

type keptText struct {
	subject
	count string // of its characters, formatted when first asked for
	used  uint64 // the clock at the latest use
}

type walkedText struct {
	address uintptr
	size    int
	walked  Pos
}

// walkTo returns how many characters it takes to find p in a plain string.
// Where the answer is a position, it takes p: all of them if p is from the end.
func walkTo(p Pos) Pos {
	if p >= nearEnd {
		return End - p
	}
	return p
}

// subject returns s, for a call that would otherwise walk so many characters.
func (c *Command) subject(s string, walk Pos) subject {
	if t := c.text(s, walk); t != nil {
		return t.subject
	}
	return subject{s: s}
}

func (c *Command) length(s string) string {
	t := c.text(s, End)
	if t == nil {
		return strconv.Itoa(Length(s))
	}
	if t.count == "" {
		t.count = strconv.Itoa(t.ruler.Length())
	}
	return t.count
}

func (c *Command) text(s string, walk Pos) *keptText {
	if walk = min(walk, Pos(len(s))); walk < shortWalk || len(s) < 2*shortWalk {
		return nil
	}
	return c.texts.find(s, walk)
}

// find returns the Text for s, or nil if the caller is to walk s.
func (t *texts) find(s string, walk Pos) *keptText {
	for i := range t.kept {
		if k := &t.kept[i]; chars.Address(k.s) == chars.Address(s) && len(k.s) == len(s) {
			t.clock++
			k.used = t.clock
			return k
		}
	}
	return t.admit(s, walk)
}

// admit accounts for a walk, and builds the Text once the walks have paid for it.
func (t *texts) admit(s string, walk Pos) *keptText {
	if len(s) > maxTextBytes {
		return nil
	}
	w := t.account(s, walk)
	if w == nil || w.walked <= Pos(len(s))+textOverhead {
		return nil
	}
	*w = walkedText{}
	k := t.makeRoom(len(s))
	t.clock++
	*k = keptText{subject: NewText(s).subject(), used: t.clock}
	return k
}

// account adds a walk to the entry of s, and returns that if there was one.
//
// A newcomer's walk is taken off every entry until one is used up and leaves
// its place, as in the summary of Misra and Gries. So a string that causes much
// of the walking keeps its entry, however many others pass by.
func (t *texts) account(s string, walk Pos) *walkedText {
	least := &t.walked[0]
	for i := range t.walked {
		w := &t.walked[i]
		if w.address == chars.Address(s) && w.size == len(s) {
			w.walked += walk
			return w
		}
		if w.walked < least.walked {
			least = w
		}
	}
	share := min(least.walked, walk)
	for i := range t.walked {
		t.walked[i].walked -= share
	}
	if least.walked == 0 {
		*least = walkedText{chars.Address(s), len(s), walk - share}
	}
	return nil
}

// makeRoom drops the least recently used texts until there is a free place and
// room for size more bytes.
func (t *texts) makeRoom(size int) (free *keptText) {
	for {
		var oldest *keptText
		total := size
		for i := range t.kept {
			k := &t.kept[i]
			if total += len(k.s); k.s == "" {
				free = k
			} else if oldest == nil || k.used < oldest.used {
				oldest = k
			}
		}
		if free != nil && total <= maxTextBytes {
			return free
		}
		*oldest = keptText{}
	}
}
