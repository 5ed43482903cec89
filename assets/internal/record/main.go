// Record makes the conductor's clips, under the current folder. It needs
// espeak-ng and sox, and the same versions of those give the same bytes.
package main

import (
	"bytes"
	"encoding/binary"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"

	"lookto/assets"
)

func main() {
	log.SetFlags(0)
	if err := record(); err != nil {
		log.Fatal(err)
	}
}

// record replaces the old clips only once it has all the new ones.
func record() error {
	texts, err := script()
	if err != nil {
		return err
	}
	files := map[string][]byte{}
	for clip, text := range texts {
		wave, err := speak(text)
		if err != nil {
			return fmt.Errorf("cannot say %q: %w", text, err)
		}
		files[string(clip)] = encode(project(wave))
	}
	if err := os.RemoveAll("speech"); err != nil {
		return err
	}
	for path, codes := range files {
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return err
		}
		if err := os.WriteFile(path, codes, 0o666); err != nil {
			return err
		}
	}
	return nil
}

// speak returns text in a brisk, raised British voice, with no silence at
// either end and no bass to waste its headroom.
func speak(text string) ([]float64, error) {
	spoken, err := pipe(nil, "espeak-ng", "-v", "en-gb", "-s", "180", "-p", "60", "-a", "60", "-z", "--stdout", text)
	if err != nil {
		return nil, err
	}
	raw, err := pipe(spoken, "sox", "-D", "-t", "wav", "-", "-L", "-t", "f64", "-",
		"highpass", "150", "rate", strconv.Itoa(assets.SpeechRate),
		"silence", "1", "1", "0.2%", "reverse", "silence", "1", "1", "0.2%", "reverse")
	if err != nil {
		return nil, err
	}
	wave := make([]float64, len(raw)/8)
	_, err = binary.Decode(raw, binary.LittleEndian, wave)
	return wave, err
}

func pipe(input []byte, program string, args ...string) ([]byte, error) {
	cmd := exec.Command(program, args...)
	cmd.Stdin, cmd.Stderr = bytes.NewReader(input), os.Stderr
	return cmd.Output()
}
