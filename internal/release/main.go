// Release builds an archive of lookto for each system, and their checksums. Run
// it from the top of a clone:
//
//	go run ./internal/release [-o FOLDER] [SYSTEM/PROCESSOR…]
package main

import (
	"bytes"
	"crypto/sha256"
	"flag"
	"fmt"
	"io"
	"log"
	"os"
	"path/filepath"
	"strings"

	"lookto/internal/safefile"
)

func main() {
	log.SetFlags(0)
	folder := flag.String("o", "dist", "the `folder` to write to")
	flag.Parse()
	targets := flag.Args()
	if len(targets) == 0 {
		targets = []string{"linux/amd64", "linux/arm64", "windows/amd64", "windows/arm64", "darwin/amd64", "darwin/arm64"}
	}
	if err := release(*folder, targets); err != nil {
		log.Fatal("release: ", err)
	}
}

func release(folder string, targets []string) error {
	if err := os.MkdirAll(folder, 0o777); err != nil {
		return err
	}
	var sums bytes.Buffer
	for _, name := range targets {
		system, processor, _ := strings.Cut(name, "/")
		t := target{system, processor}
		archive, err := t.archive()
		if err != nil {
			return fmt.Errorf("%s: %w", name, err)
		}
		if err := save(folder, archive.name, archive.data); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive.data), archive.name)
	}
	return save(folder, "SHA256SUMS", sums.Bytes())
}

func save(folder, name string, data []byte) error {
	path := filepath.Join(folder, name)
	fmt.Println(path)
	return safefile.Write(path, func(w io.Writer) error {
		_, err := w.Write(data)
		return err
	})
}
