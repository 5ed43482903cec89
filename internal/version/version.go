// Package version says which lookto this is.
package version

// Number is the version that the program reports, and that its archives are named for.
const Number = "0.1.0"
