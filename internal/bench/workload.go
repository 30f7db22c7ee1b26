package main

import (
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
	Text string
	Args []string // $ is the subject, $upper the same in upper case, $N and $characters mappings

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
		if n, err := strconv.Atoi(strings.TrimPrefix(word, "$")); err == nil && word[0] == '$' {
			w.Args[i] = wordMapping(w.Text, n)
		} else if word == "$characters" {
			w.Args[i] = characterMapping(w.subjects[0])
		} else if word == "$upper" {
			w.upper = strings.ToUpper(w.subjects[0])
		}
	}
}

// A contender is one way to make a workload's call.
type contender struct {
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

func newContender[T bool | int | string](w *workload, name string, out *T, call func(string) T) contender {
	return contender{
		name: name,
		run: func() {
			for _, s := range w.subjects {
				*out = call(s)
			}
		},
		digest: func() (crc uint32) {
			for _, s := range w.subjects {
				answer := fmt.Sprint(call(s))
				if out, isBool := map[string]string{"true": "1", "false": "0"}[answer]; isBool {
					answer = out
				}
				crc = crc32.Update(crc, crc32.IEEETable, []byte(answer+"\n"))
			}
			return crc
		},
	}
}

func (w *workload) test(name string, call func(string) bool) contender {
	return newContender(w, name, &sink.bool, call)
}

func (w *workload) count(name string, call func(string) int) contender {
	return newContender(w, name, &sink.int, call)
}

func (w *workload) build(name string, call func(string) string) contender {
	return newContender(w, name, &sink.string, call)
}

// execAllowance is how much longer than Tcl's call Exec may take.
const execAllowance nanos = 40

func (w *workload) report(shells []shell) []string {
	w.load()
	forms, peers := w.ours(), w.peers()
	want := forms[0].digest()
	var jobs []func()
	for _, c := range slices.Concat(forms, peers) {
		if c.digest() != want {
			log.Fatalf("%s: the answers of %s differ", w.Name, c.name)
		}
		jobs = append(jobs, c.run)
	}
	took := measure(jobs...)
	for i := range took {
		took[i] /= nanos(len(w.subjects))
	}
	var tclTimes []nanos
	for _, sh := range shells {
		t, digest := sh.timeWorkload(w)
		if digest != want {
			log.Fatalf("%s: the answers of %s differ", w.Name, sh.name)
		}
		tclTimes = append(tclTimes, t)
	}

	oneShot, exec := took[len(forms)-2], took[len(forms)-1]
	ours, tcl := min(took[0], oneShot), slices.Min(tclTimes)
	fastest, peer := tcl, "none"
	if peerTimes := took[len(forms):]; len(peerTimes) > 0 {
		best := slices.Min(peerTimes)
		fastest, peer = min(tcl, best), fmt.Sprint(best, " ", peers[slices.Index(peerTimes, best)].name)
	}
	var missed []string
	if fastest/ours < w.Lead {
		missed = append(missed, "lead")
	}
	if oneShot > tcl {
		missed = append(missed, "one-shot")
	}
	if exec > tcl+execAllowance && w.Args[0] != "length" {
		missed = append(missed, "Exec")
	}
	return []string{w.Name, ours.String(), oneShot.String(), exec.String(), tcl.String(), peer,
		times(fastest / ours), times(w.Lead), strings.Join(missed, ", ")}
}
