package tclstring

import (
	"bytes"
	"errors"
	"io"
	"slices"
	"strings"
	"sync"
	"testing"
	"testing/iotest"

	"golang.org/x/text/transform"
)

func TestTransformerWithLongKeysAndValues(t *testing.T) {
	key, value := strings.Repeat("кey", 3000), strings.Repeat("<valué>", 2000)
	first := CompileMapping(Mapping{{key + "!", value}, {"кe", "-"}, {"\xd0", "stray"}}, NoCase)
	second := CompileMapping(Mapping{{value, key}, {"-", "+"}})
	text := "a" + key + ToUpper(key) + "!" + key + "!" + key[:5001] + "\xd0"
	once := first.Map(text)
	for _, c := range []struct {
		make func() transform.Transformer
		want string
	}{
		{first.Transformer, once},
		{func() transform.Transformer { return transform.Chain(first.Transformer(), second.Transformer()) }, second.Map(once)},
	} {
		results := map[string]func() ([]byte, error){
			"Reader": func() ([]byte, error) { return io.ReadAll(transform.NewReader(strings.NewReader(text), c.make())) },
			"Reader, byte by byte": func() ([]byte, error) {
				return io.ReadAll(transform.NewReader(iotest.OneByteReader(strings.NewReader(text)), c.make()))
			},
			"Writer": func() ([]byte, error) {
				var out bytes.Buffer
				w := transform.NewWriter(&out, c.make())
				_, err := io.WriteString(w, text)
				err = errors.Join(err, w.Close())
				return out.Bytes(), err
			},
			"String": func() ([]byte, error) {
				s, _, err := transform.String(c.make(), text)
				return []byte(s), err
			},
			"Bytes": func() ([]byte, error) {
				b, _, err := transform.Bytes(c.make(), []byte(text))
				return b, err
			},
		}
		for way, result := range results {
			if got, err := result(); string(got) != c.want || err != nil {
				t.Errorf("%s: %d bytes, want %d; error %v", way, len(got), len(c.want), err)
			}
		}
	}
}

func TestMapperOwnsItsMapping(t *testing.T) {
	mapping := Mapping{{"ab", "1"}}
	m := CompileMapping(mapping)
	mapping[0] = [2]string{"b", "2"}
	if got := m.Map("ab"); got != "1" {
		t.Errorf("got %q", got)
	}
}

func TestMapRefusesATerabyte(t *testing.T) {
	mega := strings.Repeat("a", 1<<20)
	mapping := Mapping{{"a", mega}}
	for _, call := range []func(){
		func() { Map(mapping, mega) },
		func() { CompileMapping(mapping).Map(mega) },
		func() { CompileMapping(mapping).Append(nil, []byte(mega)) },
	} {
		func() {
			defer func() {
				if err, _ := recover().(error); !errors.Is(err, ErrTooLarge) {
					t.Errorf("recovered %v", err)
				}
			}()
			call()
		}()
	}
}

// TestSharedBetweenGoroutines is for the race detector. Its inputs reach the
// parts that are built on first use.
func TestSharedBetweenGoroutines(t *testing.T) {
	run := strings.Repeat("я", 300)
	s := strings.Repeat(run, 10) + "!"
	pattern := CompilePattern("*" + run + "?!*")
	mapper := CompileMapping(Mapping{{run + "?", "x"}, {"я", "a"}})
	text := NewText(s)
	var patterns []string
	for i := range 40 {
		patterns = append(patterns, "*"+run[:2*i+2]+"?*"+run+"?!*")
	}
	set := CompilePatterns(patterns, NoCase)
	var group sync.WaitGroup
	for range 8 {
		group.Add(1)
		go func() {
			defer group.Done()
			streamed, _, _ := transform.String(mapper.Transformer(), s)
			want := strings.Repeat("a", 3000) + "!"
			if !pattern.Match(s) || len(slices.Collect(set.Matches(s))) != len(patterns) || mapper.Map(s) != want || streamed != want || text.Index(3000) != "!" || !Is(Graph, want) {
				t.Error("wrong answer")
			}
		}()
	}
	group.Wait()
}

func TestMatchesNameThePairAsItWasGiven(t *testing.T) {
	m := CompileMapping(Mapping{{"", "-"}, {"b", "1"}, {"k", "2"}, {"kb", "3"}, {"B", "4"}, {"ab", "5"}}, NoCase)
	want := []Occurrence{{2, 0, 3}, {1, 3, 4}, {5, 5, 7}}
	if got := slices.Collect(m.Matches("\u212aB aB")); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if got := slices.Collect(new(Mapper).Matches("ab")); got != nil {
		t.Errorf("the zero Mapper finds %v", got)
	}
	for range m.Matches(strings.Repeat("b", 1000)) {
		break // which must stop it
	}
}
