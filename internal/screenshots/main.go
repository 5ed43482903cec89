//go:build linux

// Screenshots makes the pictures in docs/pictures, by building lookto and
// working it on a private desktop. Run it from the top of the repository:
//
//	go run ./internal/screenshots        # all of them
//	go run ./internal/screenshots tower  # or those that are named
package main

import (
	"bytes"
	"fmt"
	"image"
	"image/png"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"time"

	"lookto/internal/e2e/desktop"
)

const pictures = "docs/pictures"

// A studio is the program, and a desktop to run it on.
type studio struct {
	*desktop.Desktop
	program, scratch string
}

func main() {
	log.SetFlags(0)
	if err := run(); err != nil {
		log.Fatal("screenshots: ", err)
	}
}

func run() error {
	if _, err := os.Stat(pictures); err != nil {
		return fmt.Errorf("%w: run this from the top of the repository", err)
	}
	scratch, err := os.MkdirTemp("", "screenshots")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	s := studio{program: filepath.Join(scratch, "lookto"), scratch: scratch}
	if err := complete(exec.Command("go", "build", "-o", s.program, ".")); err != nil {
		return err
	}
	if s.Desktop, err = desktop.Start(1280, 800); err != nil {
		return err
	}
	defer s.Close()
	for _, scene := range s.scenes() {
		if len(os.Args) > 1 && !slices.Contains(os.Args[1:], scene.name) {
			continue
		}
		if err := scene.shoot(); err != nil {
			return err
		}
	}
	return nil
}

type scene struct {
	name  string
	shoot func() error
}

// scenes are in order: Practise comes last, since it leaves the theme dark.
func (s studio) scenes() []scene {
	return []scene{
		{"line", s.line}, {"sheet", s.sheet}, {"listen", s.listen}, {"method", s.method}, {"study", s.study}, {"hear", s.hear},
		{"tower", s.tower}, {"handbells", s.handbells}, {"practise", s.practise},
	}
}

func complete(cmd *exec.Cmd) error {
	if out, err := cmd.CombinedOutput(); err != nil {
		return fmt.Errorf("%v: %w: %s", cmd, err, out)
	}
	return nil
}

func (s studio) line() error {
	return complete(s.Command(s.program, "line", "Cambridge Surprise Major", "-o", filepath.Join(pictures, "line.png")))
}

func (s studio) sheet() error {
	return complete(s.Command(s.program, "sheet", "Bristol Surprise Major", "--calling", "3(H 2W B W H B 2W H B 2M H B)",
		"--show", "coursing,music", "-o", filepath.Join(pictures, "sheet.png")))
}

func (s studio) listen() error {
	return s.watch("listen", 33*time.Second, "plain-changes", "--bells", "4")
}

func (s studio) method() error {
	return s.watch("method", 30*time.Second, "Cambridge Surprise Minor")
}

func (s studio) study() error {
	window, err := s.open("Cambridge Surprise Minor")
	if err != nil {
		return err
	}
	defer window.Stop()
	for _, key := range []string{"ctrl+u", "Right"} {
		if err := s.Press(key); err != nil {
			return err
		}
		time.Sleep(time.Second)
	}
	return s.shoot("study")
}

// watch lets the band ring for a while, and takes a picture.
func (s studio) watch(name string, while time.Duration, args ...string) error {
	window, err := s.open(args...)
	if err != nil {
		return err
	}
	defer window.Stop()
	if err := s.Press("l"); err != nil {
		return err
	}
	time.Sleep(while)
	return s.shoot(name)
}

// open returns once the window has been drawn.
func (s studio) open(args ...string) (*desktop.Process, error) {
	cmd := s.Command(s.program, append([]string{"open"}, args...)...)
	cmd.Env = append(cmd.Env, "LOOKTO_HOME="+filepath.Join(s.scratch, "home"))
	window, err := s.Run(cmd)
	if err != nil {
		return nil, err
	}
	if err := s.WaitForWindow(window, " - lookto"); err != nil {
		return nil, err
	}
	return window, s.Click(image.Pt(180, 34)) // where the pointer is on nothing
}

func (s studio) shoot(name string) error {
	screen, err := s.Screenshot()
	if err != nil {
		return err
	}
	var file bytes.Buffer
	if err := (&png.Encoder{CompressionLevel: png.BestCompression}).Encode(&file, screen); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(pictures, name+".png"), file.Bytes(), 0o644)
}
