// Package checks holds the tests of the repository as a whole: that the
// released API is kept, that imports run downward, and that the docs are true.
package checks
