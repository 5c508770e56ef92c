package site

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/avviso/avviso/internal/edition"
	"github.com/avviso/avviso/internal/source"
	"github.com/avviso/avviso/rule"
)

// A picture is an SVG drawing of a table. Its floats only place ink: every figure that it prints is the book's own text.
type picture struct {
	Caption       string
	Width, Height float64
	Paths         []stroke
	Boxes         []box
	Labels        []label
}

type stroke struct{ Class, D string }

type box struct {
	Class                      string
	X, Y, Width, Height, Shade float64
}

type label struct {
	Class, Text string
	X, Y        float64
}

// Larger tables would give pictures that nobody can read.
const mostRows, mostColumns = 60, 12

// figure draws one table.
func figure(t *edition.Table) []*picture { return figures(nil, t) }

// figures draws the editions of a table that are not nil, on one scale.
func figures(before, after *edition.Table) (pictures []*picture) {
	tables := slices.DeleteFunc([]*edition.Table{before, after}, func(t *edition.Table) bool { return t == nil })
	if slices.ContainsFunc(tables, func(t *edition.Table) bool { return len(t.Rows) > mostRows || len(t.Columns) > mostColumns }) {
		return nil
	}
	last := tables[len(tables)-1]
	if len(last.By) == 2 {
		return grids(tables)
	}
	for j := range max(len(last.Columns), 1) {
		column := ""
		if last.Columns != nil {
			column = last.Columns[j]
		}
		var series [][]tread
		for _, t := range tables {
			if treads := treadsOf(t, column); treads != nil {
				series = append(series, treads)
			}
		}
		if len(series) == len(tables) {
			pictures = append(pictures, stepChart(series, last.By[0], column))
		}
	}
	return pictures
}

// A mark is a figure of the book, and its size for drawing.
type mark struct {
	text string
	at   float64
}

func markOf(text string) (mark, bool) {
	n, err := rule.Parse(text)
	at := n.Decimal().InexactFloat64()
	return mark{text, at}, err == nil && math.Abs(at) < 1e100
}

// A scale places marks between 0 and 1.
type scale struct {
	low, high float64
	log       bool
}

// newScale is logarithmic where the marks span magnitudes.
func newScale(marks []mark, fromZero bool) scale {
	s := scale{low: math.Inf(1), high: math.Inf(-1)}
	for _, m := range marks {
		s.low, s.high = min(s.low, m.at), max(s.high, m.at)
	}
	if s.log = s.low > 0 && s.high >= 50*s.low; !s.log && fromZero {
		s.low = min(s.low, 0)
	}
	return s
}

func (s scale) place(x float64) float64 {
	switch {
	case s.high == s.low:
		return 0.5
	case s.log:
		return math.Log(x/s.low) / math.Log(s.high/s.low)
	}
	return (x - s.low) / (s.high - s.low)
}

func tenths(x float64) float64 { return math.Round(x*10) / 10 }

func textWidth(s string) float64 { return 6.4 * float64(utf8.RuneCountInString(s)) }

// A tread is one band of a step chart. An end is nil where the band is open, and so is a value that is n.a.
type tread struct{ from, to, value *mark }

// treadsOf returns nil unless the keys are numeric bands, and the column holds numbers.
func treadsOf(t *edition.Table, column string) (treads []tread) {
	j, drawn := slices.Index(t.Columns, column), 0
	if column == "" && t.Columns == nil {
		j = 0
	}
	for i, row := range t.Source.Rows {
		band := row.Key.Bands[0]
		edge, numeric := markOf(band.At.Text)
		if !numeric || band.Edge == source.Exactly || j < 0 {
			return nil
		}
		treads = append(treads, tread{})
		if value, ok := markOf(row.Cells[j].Text); ok {
			treads[i].value, drawn = &value, drawn+1
		}
		if !band.Edge.Closes() {
			treads[i].from = &edge
		} else if treads[i].to = &edge; i > 0 && treads[i-1].to != nil && treads[i-1].to.at < edge.at {
			treads[i].from = treads[i-1].to
		}
		if i > 0 && treads[i-1].to == nil && treads[i].from != nil {
			treads[i-1].to = treads[i].from
		}
	}
	if drawn < 2 {
		return nil
	}
	return treads
}

// stepChart draws one series, or an old one dashed under a new.
func stepChart(series [][]tread, key, column string) *picture {
	const left, right, top, bottom, margin = 12, 448, 22, 170, 40
	var edges, values []mark
	for _, t := range slices.Concat(series...) {
		for _, edge := range []*mark{t.from, t.to} {
			if edge != nil {
				edges = append(edges, *edge)
			}
		}
		if t.value != nil {
			values = append(values, *t.value)
		}
	}
	xs, ys := newScale(edges, false), newScale(values, true)
	x := func(m *mark, open float64) float64 {
		if m == nil {
			return open
		}
		return tenths(left + margin + xs.place(m.at)*(right-left-2*margin))
	}
	p := &picture{Width: right + left, Height: bottom + 28, Caption: strings.TrimSpace(column + " by " + key)}
	p.Paths = append(p.Paths, stroke{"axis", fmt.Sprintf("M%d %dH%d", left, bottom+6, right)})
	slices.SortStableFunc(edges, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	taken := math.Inf(-1)
	for _, edge := range slices.CompactFunc(edges, func(a, b mark) bool { return a.at == b.at }) {
		at := x(&edge, 0)
		p.Paths = append(p.Paths, stroke{"rule", fmt.Sprintf("M%v %dV%d", at, top-10, bottom+10)})
		if half := textWidth(edge.text) / 2; at-half > taken {
			p.Labels, taken = append(p.Labels, label{"tick", edge.text, at, bottom + 23}), at+half+2
		}
	}
	var written []label
	for i, treads := range slices.Backward(series) {
		class, d, pen := "new", "", "M"
		if i < len(series)-1 {
			class = "old"
		}
		for _, t := range treads {
			if t.value == nil {
				pen = "M"
				continue
			}
			from, to, y := x(t.from, left), x(t.to, right), tenths(bottom-ys.place(t.value.at)*(bottom-top))
			d, pen = d+fmt.Sprintf("%s%v %vH%v", pen, from, y, to), "L"
			l := label{class, t.value.text, tenths((from + to) / 2), y - 5}
			if !slices.ContainsFunc(written, l.overlaps) {
				written = append(written, l)
			}
		}
		p.Paths = append(p.Paths, stroke{class, d})
	}
	p.Labels = append(p.Labels, written...)
	switch {
	case xs.log && ys.log:
		p.Caption += ", on log scales"
	case xs.log:
		p.Caption += ", with the bands on a log scale"
	case ys.log:
		p.Caption += ", with the values on a log scale"
	}
	if len(series) > 1 {
		p.Caption += ". Dashed: before. Solid: after"
	}
	return p
}

func (l label) overlaps(m label) bool {
	return math.Abs(l.Y-m.Y) < 11 && math.Abs(l.X-m.X) < (textWidth(l.Text)+textWidth(m.Text))/2+2 || l.Text == m.Text && l.Y == m.Y && math.Abs(l.X-m.X) < 50
}

// grids shades each cell by its value. It returns nil if a cell is neither a number nor n.a.
func grids(tables []*edition.Table) (pictures []*picture) {
	var values []mark
	for _, t := range tables {
		for _, row := range t.Source.Rows {
			for _, cell := range row.Cells {
				if value, ok := markOf(cell.Text); ok {
					values = append(values, value)
				} else if !cell.NA() {
					return nil
				}
			}
		}
	}
	for i, t := range tables {
		p := grid(t, newScale(values, false))
		if len(tables) > 1 {
			p.Caption = []string{"Before: ", "After: "}[i] + p.Caption
		}
		pictures = append(pictures, p)
	}
	return pictures
}

func grid(t *edition.Table, shades scale) *picture {
	const height = 24
	left, width := 0.0, 44.0
	for _, row := range t.Rows {
		left = max(left, math.Ceil(textWidth(row.Key))+12)
		for _, text := range slices.Concat(row.Cells, t.Columns) {
			width = max(width, math.Ceil(textWidth(text))+6)
		}
	}
	p := &picture{
		Width: left + width*float64(len(t.Columns)), Height: float64(height * (len(t.Rows) + 1)),
		Caption: "by " + t.By[0] + " (rows) and " + t.By[1] + " (columns). The stronger the shade, the larger the figure",
	}
	for j, column := range t.Columns {
		p.Labels = append(p.Labels, label{"tick", column, left + width*(float64(j)+0.5), 16})
	}
	for i, row := range t.Rows {
		y := float64(height * (i + 1))
		p.Labels = append(p.Labels, label{"tick end", row.Key, left - 8, y + 15})
		for j, cell := range row.Cells {
			b := box{"blank", left + width*float64(j), y, width - 2, height - 2, 1}
			if value, ok := markOf(cell); ok {
				b.Class, b.Shade = "shade", math.Round(6+54*shades.place(value.at))/100
			}
			p.Boxes, p.Labels = append(p.Boxes, b), append(p.Labels, label{"cell", cell, b.X + b.Width/2, y + 15})
		}
	}
	return p
}
