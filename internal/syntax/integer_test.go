package syntax

import "testing"

func TestCheckInteger(t *testing.T) {
	const passes = -2
	for _, c := range []struct {
		s    string
		w    Width
		want int
	}{
		{" -0x1f ", Magnitude32, passes}, {"4294967295", Magnitude32, passes}, {"4294967296", Magnitude32, OutOfRange},
		{"-9223372036854775808", Signed64, passes}, {"9223372036854775808", Signed64, OutOfRange},
		{"18446744073709551616", Unlimited, passes}, {"08", Unlimited, 1}, {"1 2", Unlimited, 2}, {"+", Unlimited, 0},
	} {
		if at, ok := new(Grammar).CheckInteger(c.s, c.w); ok != (c.want == passes) || !ok && at != c.want {
			t.Errorf("%q: got %d, %v, want %d", c.s, at, ok, c.want)
		}
	}
}
