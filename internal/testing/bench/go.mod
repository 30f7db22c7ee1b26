module github.com/tclstring/tclstring/internal/testing/bench

go 1.26.0

require (
	github.com/coregx/ahocorasick v0.3.1
	github.com/gobwas/glob v1.1.0
	github.com/tclstring/tclstring v0.0.0
	github.com/tidwall/match v1.2.0
	golang.org/x/text v0.21.0
)

require golang.org/x/sys v0.23.0 // indirect

replace github.com/tclstring/tclstring => ../../..
