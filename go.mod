module github.com/tclstring/tclstring

go 1.23

require (
	github.com/google/go-cmp v0.6.0
	golang.org/x/sys v0.23.0
	golang.org/x/text v0.21.0
)
