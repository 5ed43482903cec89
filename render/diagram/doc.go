// Package diagram lays out rows and lines as plain geometry. It knows nothing
// of windows or files: a [Picture] is a list of shapes for whatever paints it.
//
// Lengths are in pixels at ordinary scale, and y grows downwards.
package diagram
