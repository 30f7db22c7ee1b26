package tclstring_test

import (
	"io"
	"os"
	"slices"

	"golang.org/x/text/transform"

	"github.com/tclstring/tclstring"
)

// mask returns a writer that passes its text on to w, with stars for each secret.
func mask(w io.Writer, secrets ...string) io.WriteCloser {
	var stars tclstring.Mapping
	for _, secret := range secrets {
		stars = append(stars, [2]string{secret, "***"})
	}

	// The earliest key wins, so hunter2-prod has to come before hunter2.
	slices.SortFunc(stars, func(a, b [2]string) int { return len(b[0]) - len(a[0]) })
	return transform.NewWriter(w, tclstring.CompileMapping(stars).Transformer())
}

// A redirect is a writer whose destination can change.
type redirect struct{ io.Writer }

// This masks a live log. The secrets change between two writes, in the middle of one of them.
func ExampleMapper_Transformer_masking() {
	out := &redirect{os.Stdout}
	log := mask(out, "hunter2", "hunter2-prod")
	io.WriteString(log, "key hunter2-prod, password hun")

	next := mask(os.Stdout, "hunter2", "hunter2-prod", "s3cr3t")
	out.Writer = next
	log.Close() // "hun" goes to next

	io.WriteString(next, "ter2, token s3cr3t\n")
	next.Close()
	// Output: key ***, password ***, token ***
}
