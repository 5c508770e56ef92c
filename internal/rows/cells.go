package rows

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
	"strings"
	"time"

	"github.com/avviso/avviso/internal/sheet"
	"github.com/avviso/avviso/rule"
)

// A nodeBuilder turns a sheet's rows into nodes, each valid until the next.
type nodeBuilder struct {
	*table
	arena []rule.Node
	err   error // the row's first
}

// row goes on after a bad cell, so that the row's id can stand beside the error.
func (b *nodeBuilder) row(from sheet.Row) (rule.Node, error) {
	b.arena, b.err = b.arena[:0], b.checkWidth(from)
	node := rule.Node{Kind: rule.NodeObject, Items: b.fields(b.inputs, from)}
	return node, b.err
}

// fields leaves out empty cells, and records all of whose cells are empty.
func (b *nodeBuilder) fields(ins inputs, from sheet.Row) []rule.Node {
	start := len(b.arena)
	b.arena = append(b.arena, make([]rule.Node, len(ins))...)
	items := b.arena[start:start:len(b.arena)]
	for _, in := range ins {
		var node rule.Node
		if in.column == absent {
			if node.Items = b.fields(in.fields, from); len(node.Items) > 0 || in.required && in.fields != nil {
				node.Kind = rule.NodeObject
			}
		} else if c := from.Cell(in.column); c.Text != "" {
			var err error
			if node, err = b.cell(in, c); err != nil && b.err == nil {
				b.err = fmt.Errorf("%s: %w", in.path, err)
			}
		}
		if node.Key = in.name; node.Kind != rule.NodeNull {
			items = append(items, node)
		}
	}
	return items
}

var (
	clock      = regexp.MustCompile(`^(\d+):([0-5]\d):([0-5]\d)(?:[.,](\d+))?$`)
	serialDate = regexp.MustCompile(`^\d{5}(?:[.,]\d+)?$`)
)

// cell puts a cell in the codec's form. What it does not recognise it leaves for the codec to refuse.
func (t *table) cell(in *input, c sheet.Cell) (node rule.Node, err error) {
	text := c.Text
	switch in.typ.Kind {
	case rule.KindRecord, rule.KindList:
		return parseJSON(new(rule.Parser), text)
	case rule.KindNumber, rule.KindInteger:
		text, err = t.standard(in, c, t.opts.Decimal)
	case rule.KindDate, rule.KindTime:
		if text, err = t.standard(in, c, t.opts.Dates); err == nil {
			text, err = t.inZone(in, text, c.Typed)
		}
	case rule.KindBool:
		if value, ok := sheet.ReadBool(text); ok {
			text = strconv.FormatBool(value)
		}
	case rule.KindDuration:
		if m := clock.FindStringSubmatch(text); m != nil {
			text = m[1] + "h" + m[2] + "m" + m[3] + "." + cmp.Or(m[4], "0") + "s"
		}
	}
	return rule.Node{Kind: rule.NodeString, Text: text}, err
}

// standard reads a number or a date by the flag's convention, or else its column's.
func (t *table) standard(in *input, c sheet.Cell, flag sheet.Choice) (string, error) {
	convention := conventionOf(in)
	reading := convention.Read(c.Text)
	switch {
	case c.Typed && reading[0] != "", reading[0] == reading[1] && reading[0] != "":
		return reading[0], nil
	case convention == sheet.Dates && serialDate.MatchString(c.Text):
		return "", fmt.Errorf("%s is a number, not a date: in the spreadsheet, format the column as dates", sheet.Quote(c.Text))
	case flag != sheet.Unsettled, reading == sheet.Reading{}:
		return convention.Settle(flag).Pick(reading, c.Text)
	}
	settled := t.survey().settled[in]
	// Where commas part the cells, 1.250 is the row format's own way of writing a number.
	if t.delimiter == ',' && convention == sheet.Decimals && settled.Choice() == sheet.Unsettled &&
		reading[0] != "" && !strings.Contains(c.Text, ",") && (settled.Open() || reading[1] == "") {
		return reading[0], nil
	}
	return settled.Pick(reading, c.Text)
}

// inZone takes a time without an offset, which is all that a spreadsheet has, as the book's own.
func (t *table) inZone(in *input, text string, typed bool) (string, error) {
	day, timeOfDay, _ := strings.Cut(text, "T")
	switch {
	case strings.ContainsAny(timeOfDay, "Z+-"):
		return text, nil
	case in.isDay, in.typ.Kind == rule.KindDate && strings.Trim(timeOfDay, "0:.") == "":
		return day, nil
	case in.typ.Kind == rule.KindDate, timeOfDay == "" && !typed:
		return text, nil
	}
	const layout = "2006-01-02T15:04:05.999999999"
	wall, err := time.Parse(layout, day+"T"+cmp.Or(timeOfDay, "00:00:00"))
	if err != nil {
		return "", err
	}
	// The offsets of the day before and the day after are all that the wall time can have.
	var found []time.Time
	for _, days := range []int{-1, 1} {
		_, offset := wall.AddDate(0, 0, days).In(t.zone).Zone()
		at := wall.Add(-time.Duration(offset) * time.Second)
		if _, actual := at.In(t.zone).Zone(); actual == offset && (found == nil || !found[0].Equal(at)) {
			found = append(found, at)
		}
	}
	if len(found) != 1 {
		return "", fmt.Errorf("%s comes twice or not at all in %s, where the clocks change that day: add its offset, as in +01:00", text, t.zone)
	}
	return found[0].Format(time.RFC3339Nano), nil
}
