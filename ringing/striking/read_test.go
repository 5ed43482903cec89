package striking_test

import (
	"bytes"
	"cmp"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"lookto/internal/corpus"
	"lookto/ringing"
	"lookto/ringing/striking"
)

// saved is the same three blows, as people save them.
var saved = map[string]string{
	"HawkEar":       "Bell No,Actual Time\n1,65300\n10,65500\n12,65700\n",
	"mark and CRLF": "\ufeffBell No,Actual Time\r\n1,65300\r\n10,65500\r\n12,65700",
	"semicolons":    "Bell No;Actual Time\n1;65300,000\n10;65500,0\n12;65700\n",
	"tabs":          "Note\tBell No\tActual Time\n\t1\t65300\n\t10\t65500\nlate\t12\t65700\n",
	"quoted":        "\"Bell No\", \"Actual Time\"\n\"1\",\"65300,0\"\n“10”,65500\n\"12\" ,65700\n",
	"reordered":     "ACTUAL_TIME,Time,bell no\n65300,\"a, b\",1\n65500,,10\n65700,,12.0,\n",
	"title":         "St Mary's, 3 May\n\n Bell No , Actual Time \n 1 , 65300\n,\n# bob\n10,65500\n12,65700\n",
	"exponents":     "Bell No,Actual Time\n1,6.5300E+04\n10,6.550000e4\n12,65700\n",
	"unsorted":      "Bell No,Actual Time\n12,65700\n1,65300\n10,65500\n",
	"Lowndes":       "H 1 0Xff14\nH O 0Xffdc\nH T 0X00a4\n",
	"loose Lowndes": "Team 7\n\nh\t1  0xFF14 \nH;T;0XA4\n\"H\",\"10\",\"0Xffdc\"\n",
}

var misread = map[string]string{
	"":                                        "no blows",
	"Bell No,Actual Time\n":                   "no blows",
	"1,100\n2,300\n":                          `line 1: "1,100" has no header`,
	"Bell,Time,Time\n":                        "line 1: the header names",
	"Bell,Time\n1,100\n\n25,300\n":            `line 4: "25" is not a bell`,
	"Bell,Time\n0,100\n":                      `line 2: "0" is not a bell`,
	"Bell,Time\n1,\n":                         `line 2: "" is not a time`,
	"Bell,Time\n1,NaN\n":                      `line 2: "NaN" is not a time`,
	"Bell,Time\n1,1.83E+04\n":                 `line 2: "1.83E+04" is not a time`,
	"Bell,Time\n1,18,340\n":                   `line 2: "1,18,340" does not fit`,
	"Bell,Time\n1;100\n":                      `line 2: "1;100" does not fit`,
	"Bell;Time\n1;18.340\n2;18.6\n3;18.860\n": "line 2 onwards: the blows come 260µs apart",
	"Bell,Time\n1,100\nBell,Time\n":           `line 3: "Bell" is not a bell`,
	"X 1 0X0000\nH 2 0X0100\n":                `line 1: "X 1 0X0000" is not a blow`,
	"H 1 0X0000\nH Z 0X0100\n":                `line 2: "Z" is not a bell`,
	"H 1 1234\n":                              `line 1: "1234" is not a time`,
	"H 1 0X10000\n":                           `line 1: "0X10000" is not a time`,
	strings.Repeat("x", 1<<17):                "line 1 is too long",
}

func TestReadAsPeopleSave(t *testing.T) {
	want := []ringing.Blow{{Bell: 1, At: 65300 * ms}, {Bell: 10, At: 65500 * ms}, {Bell: 12, At: 65700 * ms}}
	for name, text := range saved {
		if got, err := striking.Read(strings.NewReader(text)); err != nil || !slices.Equal(got, want) {
			t.Errorf("%s: got %v, %v", name, got, err)
		}
	}
}

func TestReadRefuses(t *testing.T) {
	for text, want := range misread {
		if _, err := striking.Read(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.40q: got %v, want %q", text, err, want)
		}
	}
}

func TestReadWhatIsWritten(t *testing.T) {
	blows := ring(24, 1, 1)
	blows[3].At += 123 * time.Microsecond
	var file bytes.Buffer
	if err := striking.WriteHawkEar(&file, slices.Values(blows)); err != nil {
		t.Fatal(err)
	}
	if got, err := striking.Read(&file); err != nil || !slices.Equal(got, blows) {
		t.Errorf("got %v, %v; want %v", got, err, blows)
	}
}

func TestRealBands(t *testing.T) {
	folder := corpus.Path(t)
	scoreFile := func(t *testing.T, path string) striking.Report {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		blows, err := striking.Read(bytes.NewReader(text))
		if err != nil {
			t.Fatal(err)
		}
		r, err := striking.Score(blows)
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	paths, _ := filepath.Glob(filepath.Join(folder, "striking", "*", "team*.txt"))
	for _, path := range append(paths, filepath.Join(folder, "striking", "hawkear", "blows.csv")) {
		t.Run(strings.TrimPrefix(path, folder), func(t *testing.T) {
			r := scoreFile(t, path)
			near(t, "bells", len(r.Bells), 12, 0)
			near(t, "RMS", r.RMS, 42*ms, 18*ms)
			near(t, "interval", r.Interval, 210*ms, 30*ms)
			near(t, "gap", r.Gap, 1, 0.35)
			near(t, "left out", r.LeftOut, 0, r.Count/50)
		})
	}

	const byCAS = 31891 * time.Microsecond
	r := scoreFile(t, filepath.Join(folder, "striking", "st-magnus-2010", "team7.txt"))
	near(t, "team 7's RMS", r.RMS, byCAS, byCAS/10)
	latest := slices.MaxFunc(r.Bells, func(a, b striking.BellReport) int { return cmp.Compare(a.Mean, b.Mean) })
	near(t, "team 7's latest bell", int(latest.Bell), 3, 0)
}

func FuzzReadAndScore(f *testing.F) {
	f.Add("100000510\n200000815\n400001431\n100001738\n200002019\n400002618\n100003245\n200003522\n400004138\n100004451\n200004720\n400005306\n")
	for _, text := range saved {
		f.Add(text)
	}
	for _, bells := range []int{2, 3, 6} {
		var file strings.Builder
		if err := striking.WriteHawkEar(&file, slices.Values(uneven(ring(bells, 6, 1), 60*ms))); err != nil {
			f.Fatal(err)
		}
		f.Add(file.String())
	}
	f.Fuzz(func(t *testing.T, text string) {
		blows, err := striking.Read(strings.NewReader(text))
		if err != nil {
			return
		}
		r, err := striking.Score(blows)
		if err != nil {
			return
		}
		near(t, "blows", r.Count+r.LeftOut, len(blows), 0)
		near(t, "RMS", r.RMS, time.Hour, time.Hour)
		near(t, "interval", r.Interval, 0, time.Hour)
		near(t, "gap", r.Gap, 0, math.MaxFloat32)
	})
}
