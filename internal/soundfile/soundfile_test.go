package soundfile

import (
	"bytes"
	"context"
	"errors"
	"io"
	"log"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/internal/ffmpeg"
	"lookto/internal/slow"
)

// chirp returns a rising note with a little noise and a blow twice a second, no part of which is like another.
func chirp(rate int, length time.Duration) []float32 {
	noise := rand.New(rand.NewPCG(1, 2))
	levels := make([]float32, format{rate: rate}.frame(length))
	for i := range levels {
		t := float64(i) / float64(rate)
		blow := math.Exp(-9 * math.Mod(t, 0.5))
		levels[i] = float32(blow * (0.5*math.Sin(2*math.Pi*(300+15*t)*t) + 0.05*noise.Float64()))
	}
	return levels
}

func lowBytes(n, size int) []byte {
	return append(little.AppendUint64(nil, uint64(n)), make([]byte, size)...)[:size]
}

func chunk(id string, body []byte) []byte {
	return slices.Concat([]byte(id), lowBytes(len(body), 4), body, make([]byte, len(body)%2))
}

// A take is a way to write a WAV file. Each channel has its gain.
type take struct {
	tag, bits, rate int
	gains           []float32
}

var plain = take{integerTag, 16, 8000, []float32{1, 1}}

func (k take) format() []byte {
	width := len(k.gains) * k.bits / 8
	return slices.Concat(lowBytes(k.tag, 2), lowBytes(len(k.gains), 2), lowBytes(k.rate, 4), lowBytes(k.rate*width, 4), lowBytes(width, 2), lowBytes(k.bits, 2))
}

func (k take) samples(levels []float32) (data []byte) {
	for _, level := range levels {
		for _, gain := range k.gains {
			x := float64(level * gain)
			switch {
			case k.tag == floatTag && k.bits == 64:
				data = little.AppendUint64(data, math.Float64bits(x))
			case k.tag == floatTag:
				data = little.AppendUint32(data, math.Float32bits(float32(x)))
			case k.bits == 8:
				data = append(data, byte(math.Round(128*x+128)))
			default:
				data = append(data, lowBytes(int(math.Round(math.Ldexp(x, k.bits-1))), k.bits/8)...)
			}
		}
	}
	return data
}

func riff(chunks ...[]byte) []byte {
	return chunk("RIFF", slices.Concat([]byte("WAVE"), slices.Concat(chunks...)))
}

func (k take) file(levels []float32) []byte {
	return riff(chunk("JUNK", []byte("odd")), chunk("fmt ", k.format()), chunk("data", k.samples(levels)))
}

// claiming returns a file whose header gives its samples this size.
func (k take) claiming(size int, levels []float32) []byte {
	return slices.Concat(riff(chunk("fmt ", k.format())), []byte("data"), lowBytes(size, 4), k.samples(levels))
}

func saved(t testing.TB, name string, content []byte) string {
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, content, 0o666); err != nil {
		t.Fatal(err)
	}
	return path
}

func opened(t testing.TB, path string) *File {
	t.Helper()
	f, err := Open(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	t.Cleanup(func() { f.Close() })
	return f
}

func readAll(f *File) (all []float32, err error) {
	levels := make([]float32, 1000)
	for {
		n, err := f.Read(levels)
		all = append(all, levels[:n]...)
		if err == io.EOF {
			return all, nil
		} else if err != nil {
			return all, err
		}
	}
}

// fault returns what goes wrong in reading a file, and whether it does at once.
func fault(t *testing.T, path string) (atOpen bool, err error) {
	f, err := Open(t.Context(), path)
	if err != nil {
		return true, err
	}
	defer f.Close()
	_, err = readAll(f)
	return false, err
}

// distance returns the RMS of the difference.
func distance(a, b []float32) float64 {
	var sum float64
	for i := range a {
		sum += math.Pow(float64(a[i]-b[i]), 2)
	}
	return math.Sqrt(sum / float64(len(a)))
}

// checkReads checks the whole of a file, and then pieces of it out of order.
func checkReads(t *testing.T, path string, want []float32, within float64) {
	t.Helper()
	f := opened(t, path)
	got, err := readAll(f)
	if err != nil || len(got) != len(want) {
		t.Fatalf("read %d levels, want %d: %v", len(got), len(want), err)
	}
	if d := distance(got, want); !(d <= within) {
		t.Errorf("the levels are %g out", d)
	}
	length := time.Duration(len(want)) * time.Second / time.Duration(f.Rate())
	if f.Length() != 0 && (f.Length()-length).Abs() > 200*time.Millisecond {
		t.Errorf("the length is %v, want %v", f.Length(), length)
	}
	for _, share := range []float64{0.9, 0, 0.501, 0.26, 0.999} {
		at := time.Duration(share * float64(length))
		rest, piece := want[f.frame(at):], make([]float32, 3000)
		err := f.Seek(at)
		n, _ := f.Read(piece)
		if err != nil || n != min(len(piece), len(rest)) {
			t.Fatalf("read %d levels at %v: %v", n, at, err)
		}
		if d := distance(piece[:n], rest); !(d <= 3*within) {
			t.Errorf("the levels at %v are %g out", at, d)
		}
	}
	if err := f.Seek(length + time.Minute); err != nil {
		t.Error(err)
	}
	if n, err := f.Read(got); n != 0 || err != io.EOF {
		t.Errorf("past the end there are %d levels, and %v", n, err)
	}
}

func TestEveryKindOfWAV(t *testing.T) {
	want := chirp(8000, time.Second+time.Second/8000)
	data := plain.samples(want)
	late := slices.Concat(make([]float32, 80000), want[:4000])
	mono24 := take{integerTag, 24, 8000, []float32{1}}
	extensible := slices.Concat(lowBytes(extensibleTag, 2), plain.format()[2:], lowBytes(22, 8), lowBytes(integerTag, 16))
	rf64 := slices.Concat([]byte("RF64\xff\xff\xff\xffWAVE"), chunk("ds64", slices.Concat(lowBytes(0, 8), lowBytes(len(data), 8), make([]byte, 12))),
		chunk("fmt ", plain.format()), []byte("data\xff\xff\xff\xff"), data, chunk("LIST", []byte("INFO")))
	for name, file := range map[string][]byte{
		"16 bits":               plain.file(want),
		"24 bits":               mono24.file(want),
		"32 bits, 3 channels":   take{integerTag, 32, 8000, []float32{1, 0.5, 1.5}}.file(want),
		"float":                 take{floatTag, 32, 8000, []float32{2, 0}}.file(want),
		"double":                take{floatTag, 64, 8000, []float32{1}}.file(want),
		"channels that cancel":  take{integerTag, 16, 8000, []float32{-0.9, 1}}.file(want),
		"extensible":            riff(chunk("fmt ", extensible), chunk("data", data)),
		"format last":           riff(chunk("data", data), chunk("fmt ", plain.format())),
		"tags after":            riff(chunk("fmt ", plain.format()), chunk("data", data), chunk("LIST", []byte("INFO"))),
		"RF64":                  rf64,
		"streamed with no size": plain.claiming(0, want),
		"streamed by ffmpeg":    plain.claiming(0xffffffff, want),
		"streamed by sox":       append(mono24.claiming(0x7fffefff, want), 0),
	} {
		t.Run(name, func(t *testing.T) { checkReads(t, saved(t, "a.txt", file), want, 2e-5) })
	}
	checkReads(t, saved(t, "8 bits", take{integerTag, 8, 8000, []float32{1}}.file(want)), want, 3e-3)
	checkReads(t, saved(t, "cancel after silence", take{integerTag, 16, 8000, []float32{1, -1}}.file(late)), late, 2e-5)
}

func TestFaultsAreToldApartAtOnce(t *testing.T) {
	levels := chirp(8000, time.Second)
	good, floats := plain.file(levels), take{floatTag, 32, 8000, []float32{1}}
	streamed := plain.claiming(0, levels)
	for name, c := range map[string]struct {
		file []byte
		want error
	}{
		"no bytes":           {nil, ErrEmpty},
		"no samples":         {plain.file(nil), ErrEmpty},
		"text":               {[]byte("123456\n214365\n"), ErrNotSound},
		"cut in the header":  {good[:40], ErrCut},
		"cut in the sound":   {good[:len(good)-4], ErrCut},
		"cut within a frame": {streamed[:len(streamed)-2], ErrCut},
		"3 GB promised":      {plain.claiming(3e9, levels), ErrCut},
		"cut in a tag":       {[]byte("ID3\x03\x00\x00\x00\x00\x10\x00TIT2"), ErrCut},
		"no rate":            {take{integerTag, 16, 0, []float32{1}}.file(levels), ErrDamaged},
		"no channels":        {take{integerTag, 16, 8000, nil}.file(levels), ErrDamaged},
		"not a number":       {floats.file([]float32{0, float32(math.NaN())}), ErrDamaged},
		"infinite":           {floats.file([]float32{0, float32(math.Inf(-1))}), ErrDamaged},
	} {
		path := saved(t, "file", c.file)
		atOpen, err := fault(t, path)
		if named, _ := errors.AsType[*Error](err); !errors.Is(err, c.want) || !atOpen || named.Path != path {
			t.Errorf("%s: got %v (at once: %v), want %v", name, err, atOpen, c.want)
		}
	}
	if _, err := fault(t, t.TempDir()); !errors.Is(err, ErrNotSound) {
		t.Errorf("a folder: %v", err)
	}
	if _, err := fault(t, filepath.Join(t.TempDir(), "none")); !errors.Is(err, os.ErrNotExist) {
		t.Errorf("no file: %v", err)
	}
	if _, err := fault(t, saved(t, "late", floats.file(append(chirp(8000, 3*time.Second), float32(math.NaN()))))); !errors.Is(err, ErrDamaged) {
		t.Errorf("not a number at the end: %v", err)
	}
}

// silence returns a WAV file of a click and then nothing, which takes next to no room on the disk.
func silence(t testing.TB, k take, length time.Duration) string {
	header, start := k.claiming(0, nil), k.claiming(0, []float32{0.5})
	path := saved(t, "long.wav", start)
	if err := os.Truncate(path, int64(len(header))+format{rate: k.rate}.frame(length)*int64(len(k.gains)*k.bits/8)); err != nil {
		t.Fatal(err)
	}
	return path
}

func TestSixHoursIsTheLimit(t *testing.T) {
	k := take{integerTag, 8, minRate, []float32{1}}
	if got := opened(t, silence(t, k, Longest)).Length(); got != Longest {
		t.Errorf("the length is %v", got)
	}
	path := silence(t, k, Longest+time.Millisecond)
	if atOpen, err := fault(t, path); !atOpen || !errors.Is(err, ErrTooLong) {
		t.Errorf("got %v (at once: %v)", err, atOpen)
	}
	f, err := OpenStart(t.Context(), path) // which does not look at the length
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	f.Seek(Longest - time.Minute)
	if _, err := readAll(f); !errors.Is(err, ErrTooLong) {
		t.Errorf("reading past the limit: %v", err)
	}
}

func TestReadingStopsWhenCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	f, err := Open(ctx, silence(t, plain, time.Minute))
	if err != nil {
		t.Fatal(err)
	}
	defer f.Close()
	cancel()
	if got, err := readAll(f); !errors.Is(err, context.Canceled) || len(got) > 8192 {
		t.Errorf("read %d levels, then %v", len(got), err)
	}
}

// runFFmpeg returns what ffmpeg prints.
func runFFmpeg(t testing.TB, args ...string) []byte {
	t.Helper()
	program, err := ffmpeg.Find()
	if err != nil && os.Getenv("CI") == "" {
		t.Skip(err)
	}
	cmd := exec.Command(string(program), append([]string{"-nostdin", "-loglevel", "error"}, args...)...)
	cmd.Stderr = os.Stderr
	output, err := cmd.Output()
	if err != nil {
		t.Fatal(err)
	}
	return output
}

// converted returns a file that ffmpeg has made. One called "piped" has a header that it could not finish.
func converted(t testing.TB, name, options string, length time.Duration) string {
	source := saved(t, "source.wav", take{integerTag, 16, 16000, []float32{1, 0.6}}.file(chirp(16000, length)))
	args := append([]string{"-i", source}, strings.Fields(options)...)
	if name == "piped" {
		return saved(t, name, runFFmpeg(t, append(args, "pipe:1")...))
	}
	path := filepath.Join(t.TempDir(), name)
	runFFmpeg(t, append(args, path)...)
	return path
}

// byFFmpeg returns the mean of a file's channels as ffmpeg decodes them.
func byFFmpeg(t *testing.T, path string) []float32 {
	samples := runFFmpeg(t, "-i", path, "-af", "aformat=flt,pan=mono|c0<c0+c1", "-f", "f32le", "pipe:1")
	levels := make([]float32, len(samples)/4)
	encoding{width: 4, float: true}.decode(levels, samples)
	return levels
}

func withoutFFmpeg(t *testing.T) {
	t.Setenv("PATH", "")
	if _, err := ffmpeg.Find(); err == nil {
		t.Skip("ffmpeg cannot be hidden here")
	}
}

func TestFLACAndMP3AgreeWithFFmpegToTheSample(t *testing.T) {
	var logged bytes.Buffer
	log.SetOutput(&logged)
	defer log.SetOutput(os.Stderr)
	cases := [][2]string{
		{"a.flac", ""}, {"a.flac", "-ar 24000"}, {"a.mp3", "-ar 44100"}, {"a.mp3", "-ar 22050 -b:a 32k"},
		{"piped", "-f flac"}, {"a.flac", "-ar 176400 -ac 1"}, {"a.flac", "-ar 44100 -sample_fmt s32 -frame_size 1000"},
		{"a.mp3", "-ar 48000 -q:a 4 -ac 1"}, {"a.mp3", "-ar 32000 -b:a 32k -write_id3v1 1 -metadata title=Stedman"},
		{"a.mp3", "-ar 24000"}, {"a.mp3", "-ac 1"}, {"a.mp3", "-ar 22050 -q:a 2"}, {"a.mp3", "-ar 22050 -b:a 96k -ac 1"},
		{"piped", "-ar 44100 -b:a 320k -id3v2_version 0 -f mp3"},
	}
	if !slow.Wanted() {
		cases = cases[:4]
	}
	for _, c := range cases {
		t.Run(c[0]+" "+c[1], func(t *testing.T) {
			path := converted(t, c[0], c[1], 3*time.Second)
			want := byFFmpeg(t, path)
			withoutFFmpeg(t)
			checkReads(t, path, want, 1e-4)
		})
	}
	if logged.Len() > 0 {
		t.Errorf("the log has %.100s", &logged)
	}
}

const video = "-f lavfi -i color=s=16x16:r=5 -shortest "

func TestOtherKindsComeThroughFFmpeg(t *testing.T) {
	slow.Test(t)
	for _, c := range [][2]string{
		{"a.m4a", "-aac_pns 0"}, {"a.mov", video + "-c:v mpeg4 -aac_pns 0 -ac 1"}, {"a.opus", ""}, {"a.ogg", ""}, {"a.mka", "-c:a flac"},
		{"a.aac", "-aac_pns 0"}, {"a.aiff", ""}, {"a.wav", "-c:a adpcm_ms"}, {"a.wav", "-c:a pcm_mulaw"}, {"a.mp3", "-ar 8000"},
	} {
		t.Run(c[0]+" "+c[1], func(t *testing.T) {
			path := converted(t, c[0], c[1], 40*time.Second)
			checkReads(t, path, byFFmpeg(t, path), 1e-4)
		})
	}
}

func TestCompressedFilesThatAreCutOrDamaged(t *testing.T) {
	slow.Test(t)
	for _, c := range [][2]string{
		{"a.flac", ""}, {"piped", "-f flac"}, {"a.mp3", ""}, {"piped", "-f mp3"}, {"a.m4a", ""}, {"a.m4a", "-movflags faststart"},
		{"a.opus", ""}, {"a.webm", ""}, {"a.aiff", ""}, {"a.wav", "-c:a pcm_mulaw"},
	} {
		file, _ := os.ReadFile(converted(t, c[0], c[1], 10*time.Second))
		for _, size := range []int{20, len(file)/2 + 1, len(file) - 3} {
			if atOpen, err := fault(t, saved(t, "cut", file[:size])); !atOpen || !errors.Is(err, ErrCut) {
				t.Errorf("%s cut to %d of %d: got %v (at once: %v)", c, size, len(file), err, atOpen)
			}
		}
		if strings.Contains(c[0]+c[1], "flac") || strings.Contains(c[0]+c[1], "mp3") {
			f, err := OpenStart(t.Context(), saved(t, "cut", file[:len(file)/2+1]))
			if err != nil {
				t.Fatal(err)
			}
			if got, err := readAll(f); len(got) < 4*f.Rate() || !errors.Is(err, ErrCut) {
				t.Errorf("%s: the first half has %d levels, and then %v", c, len(got), err)
			}
			f.Close()
		}
		if strings.Contains(c[0]+c[1], "flac") || strings.Contains(c[0]+c[1], "mp3") || c[0] == "a.m4a" {
			clear(file[len(file)/2:][:1500])
			if _, err := fault(t, saved(t, "damaged", file)); !errors.Is(err, ErrDamaged) {
				t.Errorf("%s with a hole: got %v", c, err)
			}
		}
	}
	if _, err := fault(t, converted(t, "a.mp4", video+"-c:v mpeg4 -an -t 1", time.Second)); !errors.Is(err, ErrEmpty) {
		t.Errorf("a silent film: %v", err)
	}
}

func TestANameIsOnlyANameAndAPlaylistIsNotFollowed(t *testing.T) {
	sound := converted(t, "a.aac", "", time.Second)
	file, _ := os.ReadFile(sound)
	t.Chdir(filepath.Dir(sound))
	for _, name := range []string{"-i %d.aac", "concat:b.aac"} {
		if os.WriteFile(name, file, 0o666) == nil { // Windows has no such names
			if _, err := fault(t, name); err != nil {
				t.Error(err)
			}
		}
	}
	for name, list := range map[string]string{
		"list.m3u8": "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXTINF:1,\n" + sound + "\n#EXT-X-ENDLIST\n",
		"list.mp4":  "ffconcat version 1.0\nfile a.aac\n",
	} {
		os.WriteFile(name, []byte(list), 0o666)
		if _, err := fault(t, name); !errors.Is(err, ErrNotSound) {
			t.Errorf("%s: got %v", name, err)
		}
	}
}

func TestWithoutFFmpegItSaysHowToGetIt(t *testing.T) {
	withoutFFmpeg(t)
	if _, err := fault(t, saved(t, "a", take{7, 8, 8000, []float32{1}}.file(chirp(8000, time.Second)))); !errors.Is(err, ffmpeg.ErrMissing) {
		t.Errorf("mu-law: %v", err)
	}
	if _, err := fault(t, saved(t, "a.txt", []byte("Plain Bob"))); !errors.Is(err, ErrNotSound) {
		t.Errorf("text: %v", err)
	}
}

func TestRecognise(t *testing.T) {
	for _, c := range []struct {
		name, content string
		want          bool
	}{
		{"a", string(plain.file(nil)), true}, {"a.txt", "\x00\x00\x00\x18ftypM4A ", true}, {"empty.MP3", "", true},
		{"a.txt", "123456\n214365\n", false}, {"a.csv", "\xff\xfeB\x00e\x00l\x00l\x00", false}, {"a", "ID3 is a tag, you know", false},
		{"photo", "\x00\x00\x00\x18ftypheic", false},
	} {
		if got := Recognise(saved(t, c.name, []byte(c.content))); got != c.want {
			t.Errorf("%s holding %q: got %v", c.name, c.content, got)
		}
	}
}

func BenchmarkRead(b *testing.B) {
	for name, path := range map[string]func(*testing.B) string{
		"three hours of WAV": func(b *testing.B) string {
			return silence(b, take{integerTag, 16, 48000, []float32{1, 1}}, 3*time.Hour)
		},
		"a minute of FLAC": func(b *testing.B) string { return converted(b, "a.flac", "-ar 48000", time.Minute) },
		"a minute of MP3":  func(b *testing.B) string { return converted(b, "a.mp3", "-ar 48000", time.Minute) },
		"a minute of M4A":  func(b *testing.B) string { return converted(b, "a.m4a", "-ar 48000", time.Minute) },
	} {
		b.Run(name, func(b *testing.B) {
			f, levels := opened(b, path(b)), make([]float32, 4096)
			for b.Loop() {
				err := f.Seek(0)
				for err == nil {
					_, err = f.Read(levels)
				}
			}
		})
	}
}
