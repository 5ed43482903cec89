// Package sensor turns the movement of real ropes and hands into blows: tower
// sensors on a serial port, and handbell motion controllers. It also works out
// the latency of the sound from a ringer's taps.
package sensor

import (
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"strings"
	"time"

	"go.bug.st/serial"
)

// A Sensor is one of an interface's inputs, numbered from 1.
type Sensor uint8

// symbols are the bytes that an interface sends, in order of sensor.
const symbols = "1234567890ETABCD"

// Most is how many sensors an interface can have.
const Most = len(symbols)

// retryEvery is how often a port that is not there is looked for.
const retryEvery = time.Second

// A Listener is told what happens on a port, from Listen's goroutine.
type Listener interface {
	// Passed says that a bell has passed its sensor.
	Passed(Sensor)
	// Connected says that the port has opened or, with an error in words for
	// the user, that it would not or has been lost. It says neither twice running.
	Connected(error)
}

// Listen reads the named port until ctx is done. It outlasts the port, and
// opens it again when it comes back.
func Listen(ctx context.Context, name string, l Listener) {
	retry := time.NewTicker(retryEvery)
	defer retry.Stop()
	listen(ctx, name, l, retry.C)
}

func listen(ctx context.Context, name string, l Listener, retry <-chan time.Time) {
	for told := false; ctx.Err() == nil; {
		port, err := open(name)
		if err == nil {
			l.Connected(nil)
			read(ctx, port, l)
			told, err = false, fmt.Errorf("the sensors on %s have gone; plug them in again, and they will reconnect", name)
		}
		if !told && ctx.Err() == nil {
			l.Connected(err)
			told = true
		}
		select {
		case <-retry:
		case <-ctx.Done():
		}
	}
}

// open gives no means of writing, since an interface stores what it is sent as its settings.
func open(name string) (io.ReadCloser, error) {
	port, err := serial.Open(name, &serial.Mode{BaudRate: 2400, DataBits: 8, Parity: serial.NoParity, StopBits: serial.OneStopBit})
	if err != nil {
		return nil, explain(name, err)
	}
	return port, nil
}

func explain(name string, err error) error {
	refusal, refused := errors.AsType[*serial.PortError](err)
	switch {
	case errors.Is(err, fs.ErrNotExist), refused && refusal.Code() == serial.PortNotFound:
		return fmt.Errorf("there is no port %s; plug the sensors in, and they will connect", name)
	case refused && refusal.Code() == serial.PortBusy:
		return fmt.Errorf("%s is in use; close the program that has it", name)
	case refused && refusal.Code() == serial.PermissionDenied:
		return fmt.Errorf("you may not use %s; on Linux, join the group dialout and log in again", name)
	case refused && refusal.Code() == serial.InvalidSerialPort:
		return fmt.Errorf("%s is not a serial port; choose another", name)
	}
	return fmt.Errorf("%s will not open (%w); choose another port", name, err)
}

// read passes on each blow until the port fails or ctx is done, and closes it.
func read(ctx context.Context, port io.ReadCloser, l Listener) {
	defer port.Close()
	defer context.AfterFunc(ctx, func() { port.Close() })()
	var buffer [64]byte
	for {
		n, err := port.Read(buffer[:])
		for _, b := range buffer[:n] {
			if i := strings.IndexByte(symbols, b); i >= 0 {
				l.Passed(Sensor(i + 1))
			}
		}
		if err != nil {
			return
		}
	}
}
