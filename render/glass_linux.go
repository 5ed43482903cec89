package render

import (
	"bytes"
	"encoding/binary"
	"image"
	"math/bits"
	"os"
	"path/filepath"
	"runtime"
	"slices"
	"unsafe"

	"github.com/ebitengine/purego"
)

// An xWindow is this program's window, reached by a connection of its own.
type xWindow struct {
	*xServer
	id, pen uint32
	depth   uint8

	setup       func(conn uintptr) *xSetup
	formats     func(*xSetup) *xFormat
	queryTree   func(conn uintptr, window uint32) (cookie uint32)
	children    func(*xReply) *uint32
	getGeometry func(conn uintptr, window uint32) (cookie uint32)
	newID       func(conn uintptr) uint32
	createPen   func(conn uintptr, pen, window, which uint32, values *uint32) (cookie uint32)
	putImage    func(conn uintptr, format uint8, window, pen uint32, width, height uint16, x, y int16, pad, depth uint8, length uint32, pixels *byte) (cookie uint32)
}

// xSetup and xFormat are laid out as in the X protocol.
type (
	xSetup struct {
		_                  [29]byte
		formats, bigEndian uint8
	}
	xFormat struct {
		depth, bitsPerPixel uint8
		_                   [6]byte
	}
)

// findShortcut returns the X window itself, if OpenGL has no graphics card behind it.
func findShortcut() shortcut {
	if !drawingInSoftware() {
		return nil
	}
	w, ok := connectForDrawing()
	if !ok {
		return nil
	}
	if !w.attach() {
		w.disconnect(w.conn)
		return nil
	}
	return w
}

// drawingInSoftware looks for the threads of Mesa's software renderer, since
// ebiten does not say whose OpenGL it has.
func drawingInSoftware() bool {
	threads, _ := filepath.Glob("/proc/self/task/*/comm") // the pattern is sound
	return slices.ContainsFunc(threads, func(path string) bool {
		name, err := os.ReadFile(path)
		return err == nil && bytes.HasPrefix(name, []byte("llvmpipe"))
	})
}

// On one core Mesa starts no such thread unless it is asked to, before it loads.
func init() {
	if _, chosen := os.LookupEnv("LP_NUM_THREADS"); !chosen && runtime.NumCPU() == 1 {
		os.Setenv("LP_NUM_THREADS", "1")
	}
}

func connectForDrawing() (*xWindow, bool) {
	xcb, err := purego.Dlopen("libxcb.so.1", purego.RTLD_LAZY)
	if err != nil {
		return nil, false
	}
	w, ok := new(xWindow), false
	purego.RegisterLibFunc(&w.setup, xcb, "xcb_get_setup")
	purego.RegisterLibFunc(&w.formats, xcb, "xcb_setup_pixmap_formats")
	purego.RegisterLibFunc(&w.queryTree, xcb, "xcb_query_tree")
	purego.RegisterLibFunc(&w.children, xcb, "xcb_query_tree_children")
	purego.RegisterLibFunc(&w.getGeometry, xcb, "xcb_get_geometry")
	purego.RegisterLibFunc(&w.newID, xcb, "xcb_generate_id")
	purego.RegisterLibFunc(&w.createPen, xcb, "xcb_create_gc")
	purego.RegisterLibFunc(&w.putImage, xcb, "xcb_put_image")
	w.xServer, ok = connectX()
	return w, ok
}

// attach finds the window on the first screen, and reports whether its pixels are of the usual kind.
func (w *xWindow) attach() bool {
	const pidName, eventMask = "_NET_WM_PID", 1 << 11
	setup := w.setup(w.conn)
	formats := unsafe.Slice(w.formats(setup), setup.formats)
	root := *(*uint32)(unsafe.Add(unsafe.Pointer(&formats[0]), binary.Size(formats))) // the screens follow
	ours := w.oursWithin(root, w.answer(w.internAtom(w.conn, 0, uint16(len(pidName)), pidName)))
	if len(ours) != 1 { // a process in another container may have the same number
		return false
	}
	w.id = ours[0]
	geometry := w.waitForReply(w.conn, w.getGeometry(w.conn, w.id), 0)
	if geometry == nil {
		return false
	}
	defer w.freeReply(geometry)
	w.depth, w.pen = (*[2]uint8)(unsafe.Pointer(geometry))[1], w.newID(w.conn)
	exposures := uint32(1 << 15)
	w.createPen(w.conn, w.pen, w.id, 0, nil)
	w.changeAttributes(w.conn, w.id, eventMask, &exposures)
	return setup.bigEndian == 0 && (w.depth == 24 || w.depth == 32) && slices.Contains(formats, xFormat{depth: w.depth, bitsPerPixel: 32})
}

// oursWithin returns the innermost windows of this process among a window and its
// descendants. The atom pid names the property that says whose a window is.
func (w *xWindow) oursWithin(window, pid uint32) (ours []uint32) {
	const cardinal = 6
	tree := w.waitForReply(w.conn, w.queryTree(w.conn, window), 0)
	if tree == nil {
		return nil
	}
	defer w.freeReply(tree)
	for _, child := range unsafe.Slice(w.children(tree), tree.words) {
		ours = append(ours, w.oursWithin(child, pid)...)
	}
	if ours == nil && w.answer(w.getProperty(w.conn, 0, window, pid, cardinal, 0, 1)) == uint32(os.Getpid()) {
		return []uint32{window}
	}
	return ours
}

func (w *xWindow) put(r image.Rectangle, pixels []byte) {
	const wholePixels, longestRequest = 2, 250_000
	for p := pixels; len(p) >= 4; p = p[4:] { // RGBA to BGRA
		binary.LittleEndian.PutUint32(p, bits.RotateLeft32(binary.BigEndian.Uint32(p), -8))
	}
	y, stride := r.Min.Y, 4*r.Dx()
	for strip := range slices.Chunk(pixels, longestRequest/stride*stride) {
		rows := len(strip) / stride
		w.putImage(w.conn, wholePixels, w.id, w.pen, uint16(r.Dx()), uint16(rows), int16(r.Min.X), int16(y), 0, w.depth, uint32(len(strip)), &strip[0])
		y += rows
	}
	w.flush(w.conn)
}

func (w *xWindow) exposed() (exposed bool) {
	const expose = 12
	for event := w.pollForEvent(w.conn); event != nil; event = w.pollForEvent(w.conn) {
		exposed = exposed || event.kind == expose
		w.freeEvent(event)
	}
	return exposed
}
