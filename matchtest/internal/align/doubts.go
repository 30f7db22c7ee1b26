package align

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"github.com/tclstring/tclstring/matchtest/internal/lines"
)

// This file reviews the changes beside ellipses. A line that is dropped or mistaken there goes
// unchecked from then on, since the ellipsis skips whatever it has become. So an update is in doubt
// about every such change, but for those that judgeChanged and judgeAdded allow.

// A Doubt is about a line of want that an update could mend only by guessing.
type Doubt struct {
	Verdict, Relation string // what has happened to it, and what the lines of got are to it
	Got               []int  // the likeliest first
	Remedy            Edit   // keeps the change checked
}

// An Edit replaces some lines of want with some lines of got. Each range excludes its end.
type Edit struct{ From, To, GotFrom, GotTo int }

// The verdicts, as a message starts with them.
const Gone, outOfOrder, displaced = "gone from the output: ", "out of order: ", "new lines have come beside "

// A judge knows what surrounds each line of an alignment.
type judge struct {
	*Alignment
	work int // what is left for ranking lines, in the unit of tableWork

	// fits has the lines that fit in place. An anchor is one that fits no other line of got, and
	// a firm anchor has a letter or a digit too. A unique one is firm, and equals no other line of want.
	ellipses, fits, anchors, firm, unique marks
}

// marks are some lines in order, after a pair just before the texts and before one just after.
type marks []pair

// around returns the nearest marks that come before a line of want, and at or after it.
func (m marks) around(w int) (before, after pair) {
	i := sort.Search(len(m), func(i int) bool { return m[i].want >= w })
	return m[i-1], m[i]
}

// review sets the doubts, and pairs each changed line beside an ellipsis with the line that it
// has most likely become.
func (a *Alignment) review() {
	j := judge{Alignment: a, work: tableWork}
	j.survey()
	for _, s := range a.Steps {
		if s.Kind == Removed && !j.fitsOnlyTarget(s.Want) { // which would mean that it has moved
			j.judgeChanged(s.Want)
		}
	}

	isUnmet := func(w int) bool { return a.Target[w] != a.pins[w] }
	if pinned := slices.Collect(maps.Keys(a.pins)); slices.ContainsFunc(pinned, isUnmet) {
		a.align()
		j.survey()
		for _, w := range slices.DeleteFunc(pinned, func(w int) bool { return !isUnmet(w) }) {
			a.doubt(w, j.goneTo(w, a.pins[w]))
		}
	}
	j.judgeAdded()
}

func (a *Alignment) doubt(w int, d Doubt) {
	if _, found := a.Doubts[w]; !found {
		a.Doubts[w] = d
	}
}

// DoubtRemovals doubts every line of want that is removed.
func (a *Alignment) DoubtRemovals() {
	j := judge{Alignment: a}
	j.survey()
	for _, s := range a.Steps {
		if s.Kind == Removed {
			a.doubt(s.Want, j.misfit(s.Want))
		}
	}
}

// misfit returns why a line of want is removed. It is out of order if it fits a line that no other
// has taken.
func (j *judge) misfit(w int) Doubt {
	if g := j.census().groups[j.Want[w].Text]; g.fits > 0 && (j.isFree(g.lastFit) || j.Source[g.lastFit] == w) {
		return Doubt{outOfOrder, "fits", []int{g.lastFit}, j.remedy(w)}
	}
	return j.goneTo(w)
}

// goneTo returns the doubt about a line that is gone. It names the guesses up to the first that is not like it.
func (j *judge) goneTo(w int, guesses ...int) Doubt {
	if i := slices.IndexFunc(guesses, func(g int) bool { return j.likeness(w, g) == 0 }); i >= 0 {
		guesses = guesses[:i]
	}
	return Doubt{Gone, "may have become", guesses, j.remedy(w)}
}

// remedy replaces w with the line in its place. If nothing fixes that place, it writes out all the lines
// between the nearest unique anchors, so that no ellipsis is left there to skip the old line.
func (j *judge) remedy(w int) Edit {
	if g, hasPlace := j.placeOf(w, j.unique); hasPlace && !j.Want[w].Fits(j.Got[g].Text) {
		return Edit{w, w + 1, g, g + 1}
	}
	before, after := j.unique.around(w)
	return Edit{before.want + 1, after.want, before.got + 1, after.got}
}

// survey sets the marks by the present steps.
func (j *judge) survey() {
	mark := func(kind Kind, is func(w int) bool) marks {
		m := marks{{-1, -1}}
		for _, s := range j.Steps {
			if s.Kind == kind && (is == nil || is(s.Want)) {
				m = append(m, pair{s.Want, s.Got})
			}
		}
		return append(m, pair{len(j.Want), len(j.Got)})
	}
	j.ellipses, j.fits = mark(EllipsisEnd, nil), mark(Fitted, nil)
	j.anchors, j.firm = mark(Fitted, j.fitsOnlyTarget), mark(Fitted, j.isFirm)
	j.unique = mark(Fitted, func(w int) bool { return j.isFirm(w) && len(j.census().groups[j.Want[w].Text].lines) == 1 })
}

func (j *judge) fitsOnlyTarget(w int) bool {
	g := j.census().groups[j.Want[w].Text]
	return g.fits == 1 && g.lastFit == j.Target[w]
}

func (j *judge) isFirm(w int) bool { return j.fitsOnlyTarget(w) && j.Want[w].HasWords() }

// isFree reports whether a line of got is not one that its source fits.
func (a *Alignment) isFree(g int) bool {
	return a.Source[g] == None || !a.Want[a.Source[g]].Fits(a.Got[g].Text)
}

// holds reports, for either side of a line of want, whether a mark or an end of the text comes
// before any ellipsis does.
func (j *judge) holds(m marks, w int) (isBefore, isAfter bool) {
	before, after := m.around(w)
	openBefore, openAfter := j.ellipses.around(w)
	return before.want >= openBefore.want, after.want <= openAfter.want
}

// judgeChanged pins a line that does not fit to the line that it has most likely become. Beside an
// ellipsis that is a guess, unless an anchor or an end fixes its place, and the line there is like it.
func (j *judge) judgeChanged(w int) {
	isAnchoredBefore, isAnchoredAfter := j.holds(j.anchors, w)
	isClosedBefore, isClosedAfter := j.holds(j.fits, w)
	if (isAnchoredBefore || isAnchoredAfter) && isClosedBefore && isClosedAfter {
		return // it is not beside an ellipsis
	}

	place, hasPlace := j.placeOf(w, j.anchors)
	if hasPlace && j.likeness(w, place) > 0 {
		j.pins[w] = place
		return
	}

	d := j.misfit(w)
	if d.Verdict == Gone {
		before, after := j.anchors.around(w)
		guesses := j.rank(w, before.got+1, after.got)
		if hasPlace {
			guesses = append(guesses, place)
		}
		if len(guesses) > 0 {
			j.pins[w] = guesses[0]
		}
		d = j.goneTo(w, guesses...)
	}
	j.doubt(w, d)
}

// placeOf returns the free line of got in the place of w, if an anchor or an end fixes that.
func (j *judge) placeOf(w int, anchors marks) (place int, hasPlace bool) {
	anchorBefore, anchorAfter := anchors.around(w)
	fitBefore, fitAfter := j.fits.around(w)

	place = None
	if isAnchoredBefore, isAnchoredAfter := j.holds(anchors, w); isAnchoredBefore {
		place = j.placeBy(w, anchorBefore, fitBefore)
	} else if isAnchoredAfter {
		place = j.placeBy(w, anchorAfter, fitAfter)
	}
	return place, anchorBefore.got < place && place < anchorAfter.got && j.isFree(place)
}

// rank returns the free lines of got in a range that are like a line of want, or share rare words
// with it. A word counts for one over the number of lines that have it, and the highest sum ranks
// first: a test's name says more than "--- PASS" does. Once the work is used up, there are none.
func (j *judge) rank(w, from, to int) (ranked []int) {
	if j.work < 0 {
		return nil
	}

	rarity, likeness := make([]float32, to-from), make([]int, to-from)
	for _, word := range lines.Words(j.Want[w].LiteralRuns()...) {
		having := j.census().linesWith[word]
		first, _ := slices.BinarySearchFunc(having, from, func(line lines.Got, g int) int { return line.Index - g })
		for i := first; i < len(having) && having[i].Index < to; i++ {
			rarity[having[i].Index-from] += 1 / float32(len(having))
		}
	}

	profile := newProfile(j.Want[w].LiteralRuns())
	for i, line := range j.Got[from:to] {
		j.work -= 4 * (len(line.Text) + lineWork) // it is sorted, too
		likeness[i] = j.likenessTo(profile, line)
		if j.isFree(line.Index) && (likeness[i] > 0 || rarity[i] >= 1) {
			ranked = append(ranked, line.Index)
		}
	}
	slices.SortStableFunc(ranked, func(a, b int) int {
		return cmp.Or(cmp.Compare(rarity[b-from], rarity[a-from]), likeness[b-from]-likeness[a-from])
	})
	return ranked
}

// placeBy returns the line of got in the place of w, given the nearest anchor and the nearest
// line that fits, on one side. It counts from the anchor unless lines have come or gone between
// the two, since the other line may fit elsewhere too.
func (j *judge) placeBy(w int, anchor, fit pair) int {
	g := fit.want + anchor.got - anchor.want
	if fit != anchor && (g < 0 || g >= len(j.Got) || !j.Want[fit.want].Fits(j.Got[g].Text)) {
		g = fit.got
	}
	return g + w - fit.want
}

// judgeAdded doubts the lines that are kept at the price of adding lines that an ellipsis could
// skip. Only a firm anchor is worth that, so one has to stand between those and any ellipsis.
func (j *judge) judgeAdded() {
	isMoved := func(g int) bool { return !j.isFree(g) }
	for i := 0; i < len(j.Steps); i++ {
		from, to := j.Steps[i].Want, j.Steps[i].Want // the lines that this change removes
		var added []int
		for ; i < len(j.Steps) && j.Steps[i].IsChange(); i++ {
			if s := j.Steps[i]; s.Kind == Removed {
				to++
			} else if source := j.Source[s.Got]; source == None || !j.isFirm(source) {
				added = append(added, s.Got)
			}
		}

		isFirmBefore, isFirmAfter := j.holds(j.firm, from)
		kept := to
		switch {
		case len(added) <= to-from || isFirmBefore && isFirmAfter:
			continue
		case j.Source[added[0]] != None:
			kept = j.Source[added[0]]
		case isFirmAfter:
			kept = from - 1
		}
		if j.Want[kept].IsEllipsis { // the lines are added to reach one that has changed
			kept = from
		}
		remedy := Edit{from, to, added[0], added[len(added)-1] + 1}
		if isBefore, isAfter := j.holds(j.unique, from); !isBefore && !isAfter || slices.ContainsFunc(added, isMoved) {
			remedy = j.remedy(kept)
		}
		j.doubt(kept, Doubt{displaced, "such as", added, remedy})
	}
}
