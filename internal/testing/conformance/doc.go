// Package conformance holds the public API to the answers of real Tcl: those
// recorded in testdata, those of a live shell, and the claims of the manuals.
package conformance
