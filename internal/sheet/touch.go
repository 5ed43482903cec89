package sheet

import (
	"fmt"
	"slices"

	"lookto/internal/what"
	"lookto/internal/words"
	"lookto/ringing"
)

// A style is one of the ways in which ringers lay a composition out.
type style interface {
	// cut divides a part into lines. It returns nil if the style cannot say what is rung.
	cut(part []lead) []line
	// columns returns the headings for some lines, and the cells of each. Course ends are not among them.
	columns(lines []line) (heading []string, cells [][]string)
	// name returns what a conductor calls the calls in one of a line's leads.
	name(l line, i int) string
}

// A layout is a touch on its way to being a sheet.
type layout struct {
	ringing.Composition
	leads   []lead
	tenor   ringing.Bell
	codes   []string // of each method, in spliced
	inSixes bool     // kept, since it is slow to work out

	style  style
	lines  []line // of every part
	blocks []block
}

func ofTouch(piece what.Piece, options Options) Sheet {
	l := layout{Composition: piece.Touch.Composition(), leads: leadsOf(piece.Touch)}
	l.tenor, l.inSixes = l.Methods[0].Tenor(), l.Methods[0].InSixes()
	title := titleOf(l.Methods[0])
	if len(l.Methods) > 1 {
		l.codes, title = CodesOf(l.Methods), piece.Title
	}
	s := Sheet{Title: words.Number(l.leads[len(l.leads)-1].to) + " " + title, Notes: l.notes()}
	if piece.GoAt == ringing.Backstroke {
		s.Notes = append(s.Notes, "Start at backstroke.")
	}
	if l.codes != nil {
		s.Notes = append(s.Notes, sharing(piece.Touch))
	}
	for _, style := range l.styles() {
		if l.arrange(style) {
			break
		}
	}
	s.Calling = l.tables(options.Coursing)
	if options.Bells != nil && slices.ContainsFunc(l.leads, lead.isCalled) {
		s.Aids = append(s.Aids, l.workTable(piece.Touch, options.Bells))
	}
	if options.Leads {
		s.Aids = append(s.Aids, l.leadTable())
	}
	return s
}

func (l *layout) isStedman() bool { return l.inSixes && len(l.Methods[0].Calls) == 2 }

// styles returns those that ringers use for the method, the most usual first. The last can say anything.
func (l *layout) styles() []style {
	m := l.Methods[0]
	every, called := byLeads{layout: l, every: true}, byLeads{layout: l}
	switch {
	case l.inSixes && l.codes == nil:
		return []style{byNumbers{l}, every}
	case m.Stage() <= 5 || !slices.ContainsFunc(l.leads, lead.isCalled) && l.codes == nil:
		return []style{every}
	case l.codes != nil && l.isCyclic():
		return []style{every}
	case l.codes != nil:
		return []style{byPositions{l}, every}
	case m.ByNumbers() && m.Stage() <= 7:
		return []style{called, every}
	case m.ByNumbers() || len(m.Calls) > 1:
		return []style{byNumbers{l}, every}
	case l.isCyclic():
		return []style{called, every}
	}
	return []style{byPositions{l}, byNumbers{l}, every}
}

// partLengths returns each number of leads that could be a part, the shortest first.
func (l *layout) partLengths() []int {
	keys := make([]string, len(l.leads))
	for i := range keys {
		keys[i] = line(l.leads[i : i+1]).key()
	}
	if l.Offset > 0 || !slices.ContainsFunc(l.leads, lead.isCalled) && l.codes == nil {
		return []int{len(keys)}
	}
	return periods(keys)
}

// isCyclic reports whether the touch is long, and in parts only if the tenor may be away at their ends.
func (l *layout) isCyclic() bool {
	const long = 24
	lengths := l.partLengths()
	lengths = lengths[:len(lengths)-1]
	return len(l.leads) > long && len(lengths) > 0 && !slices.ContainsFunc(lengths, func(n int) bool { return l.isHome(l.leads[n-1]) })
}

// isHome reports whether a lead ends a course.
func (l *layout) isHome(lead lead) bool {
	return !lead.short && lead.end.PlaceOf(l.tenor) == ringing.Place(l.tenor) && lead.point == len(lead.method.Calls)-1
}

// arrange cuts the touch into lines and finds its parts, and reports whether the style allows that.
func (l *layout) arrange(s style) bool {
	const fitsAtAGlance = 24
	worthABlock := 5 // lines saved
	if leads, ok := s.(byLeads); ok && leads.every {
		worthABlock = fitsAtAGlance
	}
	whole := s.cut(l.leads)
	if whole == nil {
		return false
	}
	l.style, l.lines, l.blocks = s, whole, []block{{0, len(whole), 1}}
	for _, length := range l.partLengths() {
		if length == len(l.leads) || len(whole) == 1 {
			break
		}
		if lines, ok := l.inParts(length); ok {
			parts := len(l.leads) / length
			l.lines, l.blocks = lines, []block{{0, len(lines) / parts, parts}}
			return true
		}
	}
	if len(whole) > fitsAtAGlance {
		keys := make([]string, len(whole))
		for i, line := range whole {
			keys[i] = line.key()
		}
		l.blocks = blocksOf(keys, worthABlock)
	}
	return true
}

// inParts returns the lines of all the parts, unless some part would be written differently from the first.
func (l *layout) inParts(length int) (all []line, ok bool) {
	var first []line
	for part := range slices.Chunk(l.leads, length) {
		lines := l.style.cut(part)
		if first == nil {
			first = lines
		}
		if lines == nil || !slices.EqualFunc(lines, first, func(a, b line) bool { return len(a) == len(b) }) {
			return nil, false
		}
		all = append(all, lines...)
	}
	return all, true
}

func (l *layout) tables(coursing bool) (tables []Table) {
	var printed []line
	for _, b := range l.blocks {
		printed = append(printed, l.lines[b.start:][:b.length]...)
	}
	heading, cells := l.style.columns(printed)
	ends := l.endsOf(printed)
	at := 0 // the column of the course ends
	if _, ok := l.style.(byLeads); ok {
		at = 1
	}
	for _, b := range l.blocks {
		start := ends.start(l.lines[b.start][0])
		t := Table{Heading: slices.Insert(slices.Clone(heading), at, ends.text(start))}
		coursing := coursing && !l.inSixes
		if coursing {
			t.Heading, t.Remarks = append(t.Heading, "Coursing"), 1
		}
		for i, line := range l.lines[b.start:][:b.length] {
			t.Lines = append(t.Lines, slices.Insert(cells[i], at, ends.of(line)))
			if coursing {
				t.Lines[i] = append(t.Lines[i], ends.coursing(line))
			}
		}
		if b.times > 1 {
			t.Foot = fmt.Sprintf("%d part", b.times)
		}
		tables, cells = append(tables, t), cells[b.length:]
	}
	return tables
}
