package what

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"maps"
	"path/filepath"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/pelletier/go-toml/v2"

	"lookto/internal/problem"
	"lookto/internal/tomlfault"
	"lookto/internal/words"
)

// touchFormat is the newest format of touch files.
const touchFormat = 2

// firstKeys are those of a Spec in format 1.
var firstKeys = strings.Fields("what bells calling leads bob single observe method to hunt first offset length seed from limit")

// format returns the oldest format that holds s, so that older versions open all that they can.
func (s Spec) format() int {
	if s.Length != "" && !s.stored {
		return touchFormat // in the first, a seed meant another touch
	}
	for key, value := range s.fields() {
		if !value.IsZero() && !slices.Contains(firstKeys, key) {
			return touchFormat
		}
	}
	return 1
}

// A touchFile is a spec saved in TOML.
type touchFile struct {
	Format int `toml:"format"`
	Spec
	Cover *bool `toml:"cover,omitempty"`
}

// WriteTouch saves s as a touch file, below a comment that may be empty.
func (s Spec) WriteTouch(w io.Writer, comment string) error {
	for line := range strings.Lines(comment) {
		if _, err := fmt.Fprintln(w, strings.TrimSpace("# "+line)); err != nil {
			return err
		}
	}
	return toml.NewEncoder(w).Encode(touchFile{Format: s.format(), Spec: s})
}

// touchFile resolves the touch in text. The fields that spec gives win over the file's own.
func (r *resolver) touchFile(spec Spec, text io.Reader) (Piece, error) {
	path := spec.What
	if r.inFile {
		return Piece{}, fmt.Errorf("what names %s, another touch file: name a method or a file of rows", path)
	}
	r.inFile = true
	saved, err := readTouch(text)
	if err != nil {
		return Piece{}, problem.Errorf("%s: %w", path, err)
	}
	if beside := filepath.Join(filepath.Dir(path), saved.What); isFile(beside) {
		saved.What = beside
	}
	spec.What = ""
	if spec.Calling != "" || spec.Leads != "" || spec.Length != "" {
		saved.Calling, saved.Leads, saved.Length = "", "", ""
	}
	if spec.Calling != "" || spec.Leads != "" {
		saved.Wishes = Wishes{}
	}
	if saved.Format == 1 {
		saved.Spec = saved.Stored()
	}
	given := maps.Collect(spec.fields())
	for name, value := range saved.fields() {
		if !given[name].IsZero() {
			value.Set(given[name])
		}
	}
	piece, err := r.resolve(saved.Spec)
	if err != nil {
		return Piece{}, problem.Errorf("%s: %w", path, err)
	}
	if spec.Covers == nil {
		piece.Covers = piece.CoversIf(saved.Cover)
	}
	return piece, nil
}

// readTouch is lenient where the meaning is plain: keys may be in any case, and
// a number will do for text.
func readTouch(r io.Reader) (touchFile, error) {
	const largest = 64 << 20
	text, err := io.ReadAll(io.LimitReader(r, largest+1))
	if err != nil || len(text) > largest {
		return touchFile{}, cmp.Or(err, errors.New("a touch file is limited to 64 MB: write long callings with repeats"))
	}
	table, err := decodeTable(text)
	if err != nil {
		return touchFile{}, err
	}
	if _, isModel := table["bell"].([]any); isModel && table["what"] == nil {
		return touchFile{}, problem.Errorf("it is a model of bells, and not a touch: %v", problem.UseAsBells)
	}
	var saved touchFile
	fields := maps.Collect(saved.fields())
	fields["format"], fields["cover"] = reflect.ValueOf(&saved.Format).Elem(), reflect.ValueOf(&saved.Cover).Elem()
	var faults []error
	given := map[string]int{}
	for _, key := range slices.Sorted(maps.Keys(table)) {
		name := strings.ToLower(key)
		given[name]++
		if given[name] > 1 {
			faults = append(faults, fmt.Errorf("line %d: %s is given twice, in different cases: keep one", lineOf(key, text), key))
		} else if field, ok := fields[name]; !ok {
			faults = append(faults, fmt.Errorf("line %d: %q is not a key of a touch file, which are %s",
				lineOf(key, text), key, words.List(slices.Sorted(maps.Keys(fields)), "and")))
		} else if name == "offset" && table[key] == "any" {
			saved.Offset = new(AnyOffset)
		} else if err := setField(field, table[key]); err != nil {
			faults = append(faults, problem.Errorf("line %d: %s %w", lineOf(key, text), key, err))
		}
	}
	switch {
	case saved.Format > touchFormat:
		return saved, fmt.Errorf("it is of format %d, and this lookto reads only up to format %d: get a newer one", saved.Format, touchFormat)
	case len(faults) > 0:
		return saved, faults[0]
	case saved.Format < 1:
		return saved, fmt.Errorf("it does not give its format: put format = %d at the top", touchFormat)
	case saved.What == "":
		return saved, errors.New(`it does not say what to ring: add a line such as what = "Plain Bob Minor"`)
	}
	return saved, nil
}

func decodeTable(text []byte) (table map[string]any, err error) {
	text = tomlfault.Straighten(text)
	err = toml.Unmarshal(text, &table)
	if fault, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, reason := tomlfault.Find[map[string]any](text, fault)
		err = problem.Errorf("line %d: %w", line, reason)
	}
	return table, err
}

func lineOf(key string, text []byte) int {
	lines := bytes.Split(text, []byte("\n"))
	return 1 + slices.IndexFunc(lines, func(line []byte) bool { return bytes.HasPrefix(bytes.TrimLeft(line, " \t[\"'"), []byte(key)) })
}

// setField gives a field of a touchFile the value that TOML had for it.
func setField(field reflect.Value, value any) error {
	texts := textsOf(value)
	text := strings.Join(texts, ",")
	number, err := strconv.Atoi(text)
	switch field := field.Addr().Interface().(type) {
	case *string:
		if _, inexact := value.(float64); inexact {
			return errors.New("must be in quotes")
		}
		*field, err = text, nil
	case *[]string:
		*field, err = texts, nil
	case *int:
		*field = number
	case **int:
		*field = &number
	case **int64:
		*field = new(int64(number))
	case *bool:
		*field = text == "true"
		return checkBool(text)
	case **bool:
		*field = new(text == "true")
		return checkBool(text)
	}
	if err != nil {
		return fmt.Errorf("must be a whole number, not %q", text)
	}
	return nil
}

func checkBool(text string) error {
	if text != "true" && text != "false" {
		return errors.New("must be true or false")
	}
	return nil
}

// textsOf spells a value as the command line would have it: a list as its items, and a table as "key=value".
func textsOf(value any) (texts []string) {
	switch value := value.(type) {
	case []any:
		for _, item := range value {
			texts = append(texts, fmt.Sprint(item))
		}
	case map[string]any:
		for _, key := range slices.Sorted(maps.Keys(value)) {
			texts = append(texts, fmt.Sprint(key, "=", value[key]))
		}
	default:
		texts = []string{fmt.Sprint(value)}
	}
	return texts
}
