module github.com/tclstring/tclstring/examples/modernc

go 1.23

require (
	github.com/tclstring/tclstring v0.0.0
	modernc.org/libc v1.22.5
	modernc.org/tcl v1.15.2
)

require (
	github.com/dustin/go-humanize v1.0.1 // indirect
	github.com/google/uuid v1.3.0 // indirect
	github.com/mattn/go-isatty v0.0.16 // indirect
	github.com/remyoudompheng/bigfft v0.0.0-20230129092748-24d4a6f8daec // indirect
	golang.org/x/sys v0.23.0 // indirect
	golang.org/x/text v0.21.0 // indirect
	modernc.org/httpfs v1.0.6 // indirect
	modernc.org/mathutil v1.5.0 // indirect
	modernc.org/memory v1.5.0 // indirect
	modernc.org/z v1.7.3 // indirect
)

replace github.com/tclstring/tclstring => ../..
