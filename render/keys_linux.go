package render

import (
	"context"
	"os"
	"strings"
	"time"

	"github.com/ebitengine/purego"
	"github.com/hajimehoshi/ebiten/v2"
	"golang.org/x/sys/unix"
)

// overhearKeys tells pressed of each key that goes down in this program's window,
// without waiting for a frame. It has its own connection to the X server, and
// if that cannot be had it returns, leaving the keys to the tick.
func overhearKeys(ctx context.Context, pressed func(key ebiten.Key, ago time.Duration)) {
	const look = 100 * time.Millisecond
	x, ok := connectX()
	if !ok {
		return
	}
	defer x.disconnect(x.conn)
	for !x.listenIfOurs() {
		select {
		case <-ctx.Done():
			return
		case <-time.After(look):
		}
	}
	var board keyboard
	x.whenReadable(func() (done bool) {
		for p := x.pollForEvent(x.conn); p != nil; p = x.pollForEvent(x.conn) {
			event := *p
			x.freeEvent(p)
			if key, ok := board.goesDown(event); ok && ctx.Err() == nil {
				pressed(key, event.age())
			}
		}
		return ctx.Err() != nil || x.failed(x.conn) != 0
	})
}

// A keyEvent is laid out as in the X protocol.
type keyEvent struct {
	kind, code uint8
	_          uint16
	time       uint32 // in milliseconds
	_          [20]byte
	held       uint16 // the modifiers
}

const keyPress, keyRelease = 2, 3

// age is zero unless the server plainly shares this machine's clock.
func (e keyEvent) age() time.Duration {
	const most = 200 // milliseconds
	var now unix.Timespec
	if unix.ClockGettime(unix.CLOCK_MONOTONIC, &now) != nil {
		return 0
	}
	if age := uint32(now.Nano()/int64(time.Millisecond)) - e.time; age <= most {
		return time.Duration(age) * time.Millisecond
	}
	return 0
}

// A keyboard follows each key down and up. X repeats a held key as a release and
// a press together, and to a second listener it sends a fresh press like that too.
type keyboard [256]struct {
	down     bool
	released uint32 // when it last came up from being down
}

// goesDown returns the key of e, if e is a fresh press of a plain key.
func (b *keyboard) goesDown(e keyEvent) (ebiten.Key, bool) {
	const sentByClient, shift, control, repeatWithin = 0x80, 1, 4, 20
	state, fresh := &b[e.code], false
	switch kind := e.kind &^ sentByClient; {
	case kind == keyRelease && state.down:
		state.down, state.released = false, e.time
	case kind == keyPress:
		state.down, fresh = true, !state.down && e.time-state.released >= repeatWithin
	}
	key, known := keyCodes[e.code]
	return key, fresh && known && e.held&(shift|control) == 0
}

// keyCodes are the main block of the keyboard, which every X server on Linux numbers alike.
var keyCodes = func() map[uint8]ebiten.Key {
	codes := map[uint8]ebiten.Key{}
	for code, row := range map[uint8]string{
		10: "1 2 3 4 5 6 7 8 9 0 Minus Equal",
		24: "Q W E R T Y U I O P BracketLeft BracketRight",
		38: "A S D F G H J K L Semicolon Quote Backquote",
		51: "Backslash Z X C V B N M Comma Period Slash",
		65: "Space",
	} {
		for name := range strings.FieldsSeq(row) {
			var key ebiten.Key
			if key.UnmarshalText([]byte(name)) == nil {
				codes[code] = key
			}
			code++
		}
	}
	return codes
}()

// An xReply is any of the replies asked for here. Each has its answer at the same place,
// but for a property's, which follows the rest.
type xReply struct {
	_      uint32
	words  uint32 // beyond the first 32 bytes
	answer uint32
	_      [20]byte
}

// An xServer is reached through xcb, since Xlib would end the program at any error.
type xServer struct {
	conn uintptr

	disconnect       func(conn uintptr)
	flush            func(conn uintptr) int32
	getFocus         func(conn uintptr) (cookie uint32)
	internAtom       func(conn uintptr, ifExists uint8, length uint16, name string) (cookie uint32)
	getProperty      func(conn uintptr, remove uint8, window, property, kind, offset, words uint32) (cookie uint32)
	propertyValue    func(*xReply) *uint32
	changeAttributes func(conn uintptr, window, which uint32, values *uint32) (cookie uint32)
	waitForReply     func(conn uintptr, cookie uint32, fault uintptr) *xReply
	failed           func(conn uintptr) int32
	descriptor       func(conn uintptr) int32
	pollForEvent     func(conn uintptr) *keyEvent
	freeReply        func(*xReply)
	freeEvent        func(*keyEvent)
}

func connectX() (*xServer, bool) {
	xcb, err := purego.Dlopen("libxcb.so.1", purego.RTLD_LAZY)
	if err != nil {
		return nil, false
	}
	x := new(xServer)
	var connect func(display, screen uintptr) uintptr
	purego.RegisterLibFunc(&connect, xcb, "xcb_connect")
	purego.RegisterLibFunc(&x.failed, xcb, "xcb_connection_has_error")
	purego.RegisterLibFunc(&x.disconnect, xcb, "xcb_disconnect")
	purego.RegisterLibFunc(&x.flush, xcb, "xcb_flush")
	purego.RegisterLibFunc(&x.getFocus, xcb, "xcb_get_input_focus")
	purego.RegisterLibFunc(&x.internAtom, xcb, "xcb_intern_atom")
	purego.RegisterLibFunc(&x.getProperty, xcb, "xcb_get_property")
	purego.RegisterLibFunc(&x.propertyValue, xcb, "xcb_get_property_value")
	purego.RegisterLibFunc(&x.changeAttributes, xcb, "xcb_change_window_attributes")
	purego.RegisterLibFunc(&x.waitForReply, xcb, "xcb_wait_for_reply")
	purego.RegisterLibFunc(&x.descriptor, xcb, "xcb_get_file_descriptor")
	purego.RegisterLibFunc(&x.pollForEvent, xcb, "xcb_poll_for_event")
	purego.RegisterLibFunc(&x.freeReply, purego.RTLD_DEFAULT, "free")
	purego.RegisterLibFunc(&x.freeEvent, purego.RTLD_DEFAULT, "free")
	if x.conn = connect(0, 0); x.failed(x.conn) != 0 {
		x.disconnect(x.conn)
		return nil, false
	}
	return x, true
}

// listenIfOurs asks for the keys of the window that has the keyboard, if it is this process's.
func (x *xServer) listenIfOurs() bool {
	const pidName, cardinal, eventMask = "_NET_WM_PID", 6, 1 << 11
	window := x.answer(x.getFocus(x.conn))
	pid := x.answer(x.internAtom(x.conn, 0, uint16(len(pidName)), pidName))
	if x.answer(x.getProperty(x.conn, 0, window, pid, cardinal, 0, 1)) != uint32(os.Getpid()) {
		return false
	}
	pressesAndReleases := uint32(1 | 2)
	x.changeAttributes(x.conn, window, eventMask, &pressesAndReleases)
	return x.flush(x.conn) > 0
}

// whenReadable calls read now and whenever the server has sent more, until it is
// done. It waits in Go, since a wait in C holds on to a processor that the sound may need.
func (x *xServer) whenReadable(read func() (done bool)) {
	fd, err := unix.FcntlInt(uintptr(x.descriptor(x.conn)), unix.F_DUPFD_CLOEXEC, 0)
	if err != nil {
		return
	}
	socket := os.NewFile(uintptr(fd), "X")
	defer socket.Close()
	if raw, err := socket.SyscallConn(); err == nil {
		_ = raw.Read(func(uintptr) bool { return read() }) // after an error, the tick has the keys
	}
}

// answer waits for the reply to a request, and is zero if there is none.
func (x *xServer) answer(cookie uint32) uint32 {
	reply := x.waitForReply(x.conn, cookie, 0)
	if reply == nil {
		return 0
	}
	defer x.freeReply(reply)
	if reply.words > 0 {
		return *x.propertyValue(reply)
	}
	return reply.answer
}
