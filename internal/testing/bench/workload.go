package main

import (
	"cmp"
	_ "embed"
	"encoding/json"
	"fmt"
	"hash/crc32"
	"log"
	"slices"
	"strconv"
	"strings"
)

//go:embed workloads.json
var workloadsJSON []byte

// A workload is one call, made on each subject of a text.
type workload struct {
	Name string
	Lead nanos // the target: the fastest peer's time divided by ours

	// CoregxLead replaces that where coregx is the fastest peer. Zero stands for 1.
	CoregxLead nanos

	Text string

	// In Args, $ is the subject, and $upper the same in upper case. $N, $apart and
	// $characters are mappings, and so is $N-FIELD, which has N ids for a field of the log.
	Args []string

	subjects []string
	upper    string
}

func workloads() (all []workload) {
	return must(all, json.Unmarshal(workloadsJSON, &all))
}

// load reads the text, and fills in the mapping.
func (w *workload) load() {
	w.subjects = subjects(w.Text)
	for i, word := range w.Args {
		number, field, _ := strings.Cut(strings.TrimPrefix(word, "$"), "-")
		count, err := strconv.Atoi(number)
		switch {
		case word == "$characters":
			w.Args[i] = characterMapping(w.subjects[0])
		case word == "$apart":
			w.Args[i] = bracketing(wordsApart(w.subjects[0], 1000))
		case word == "$upper":
			w.upper = strings.ToUpper(w.subjects[0])
		case word[0] == '$' && field != "":
			w.Args[i] = bracketing(logIDs(field, count))
		case word[0] == '$' && err == nil:
			w.Args[i] = wordMapping(w.Text, count)
		}
	}
}

// A competitor is one way to make a workload's call.
type competitor struct {
	name   string
	run    func()        // on every subject
	digest func() uint32 // of the answers
}

// sink keeps results alive.
var sink struct {
	bool   bool
	int    int
	string string
}

var tclBooleans = map[string]string{"true": "1", "false": "0"}

func newCompetitor[T bool | int | string](w *workload, name string, out *T, call func(string) T) competitor {
	return competitor{
		name: name,
		run: func() {
			for _, s := range w.subjects {
				*out = call(s)
			}
		},
		digest: func() (crc uint32) {
			for _, s := range w.subjects {
				answer := fmt.Sprint(call(s))
				answer = cmp.Or(tclBooleans[answer], answer)
				crc = crc32.Update(crc, crc32.IEEETable, []byte(answer+"\n"))
			}
			return crc
		},
	}
}

func (w *workload) test(name string, call func(string) bool) competitor {
	return newCompetitor(w, name, &sink.bool, call)
}

func (w *workload) count(name string, call func(string) int) competitor {
	return newCompetitor(w, name, &sink.int, call)
}

func (w *workload) build(name string, call func(string) string) competitor {
	return newCompetitor(w, name, &sink.string, call)
}

// execAllowance is how much longer than Tcl's call Exec may take.
const execAllowance nanos = 40

// A timing is a competitor's time for one call.
type timing struct {
	name string
	took nanos
}

// time returns those of some competitors, and the digest of the answers that they agree on.
func (w *workload) time(competitors []competitor) (timings []timing, digest uint32) {
	digest = competitors[0].digest()
	var jobs []func()
	for _, c := range competitors {
		w.checkDigest(c.name, c.digest(), digest)
		jobs = append(jobs, c.run)
	}

	for i, took := range measure(jobs...) {
		timings = append(timings, timing{competitors[i].name, took / nanos(len(w.subjects))})
	}
	return timings, digest
}

func (w *workload) checkDigest(name string, got, want uint32) {
	if got != want {
		log.Fatalf("%s: the answers of %s differ", w.Name, name)
	}
}

func fastest(timings []timing) timing {
	return slices.MinFunc(timings, func(a, b timing) int { return cmp.Compare(a.took, b.took) })
}

func (w *workload) report(shells []shell) []string {
	w.load()
	forms := w.ours()
	timings, want := w.time(slices.Concat(forms, w.peers()))
	oneShot, exec, peers := timings[len(forms)-2].took, timings[len(forms)-1].took, timings[len(forms):]
	ours := min(timings[0].took, oneShot)

	var shellTimings []timing
	for _, sh := range shells {
		took, digest := sh.timeWorkload(w)
		w.checkDigest(sh.name, digest, want)
		shellTimings = append(shellTimings, timing{sh.name, took})
	}
	tcl := fastest(shellTimings).took

	peer := "none"
	if len(peers) > 0 {
		peer = fmt.Sprint(fastest(peers).took, " ", fastest(peers).name)
	}
	rival, target := w.rival(slices.Concat(peers, shellTimings))

	var missed []string
	if rival/ours < target {
		missed = append(missed, "lead")
	}
	if oneShot > tcl {
		missed = append(missed, "one-shot")
	}
	if exec > tcl+execAllowance && w.Args[0] != "length" {
		missed = append(missed, "Exec")
	}
	return []string{
		w.Name, ours.String(), oneShot.String(), exec.String(), tcl.String(), peer,
		times(rival / ours), times(target), strings.Join(missed, ", "),
	}
}

// rival returns the time of the fastest peer, and the lead that is wanted over it.
func (w *workload) rival(peers []timing) (took, target nanos) {
	best := fastest(peers)
	if best.name == coregx {
		return best.took, cmp.Or(w.CoregxLead, 1)
	}
	return best.took, w.Lead
}
