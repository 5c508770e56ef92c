// Package importer turns a table as a notice prints it, pasted or in a sheet, into the YAML of a
// book. It says what it changed, and refuses whatever it would have to guess.
package importer

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/sheet"
)

// Limits on a table, far above any that a notice prints.
const (
	MaxBytes = 16 << 20
	MaxCells = 500_000
)

// Options name the table's parts and settle what its text leaves open.
type Options struct {
	Sheet   sheet.Options
	Decimal sheet.Choice
	Name    string
	By      []Key    // by default from the headings
	Columns []string // by default from the headings
	// FormerColumns are those of the table that this one replaces. They stand in for Columns,
	// unless the headings already are such names.
	FormerColumns []string
	Replace       map[string]string // whole cells to read as something else
	CloseGaps     bool              // also close gaps wider than the last printed digit
}

// A Key is one of a table's keys. An empty Type is worked out from the table.
type Key struct {
	Name string `json:"name"`
	Type string `json:"type"`
}

// An Enum is a type that the table needs declared.
type Enum struct {
	Name   string   `json:"name"`
	Values []string `json:"values"`
}

// A Row holds a key and its cells, each as the book writes it.
type Row struct {
	Key   string   `json:"key"`
	Cells []string `json:"cells"`
}

// A Table is the outcome of an import.
type Table struct {
	Name     string   `json:"name"`
	Types    []Enum   `json:"types,omitempty"`
	By       []Key    `json:"by"`
	Columns  []string `json:"columns,omitempty"`
	Headings []string `json:"headings,omitempty"` // the columns as printed
	Rows     []Row    `json:"rows"`
}

// A Remark is a note or a fault. Line and Column count from 1, and are 0 where they do not apply.
type Remark struct {
	Line    int    `json:"line,omitempty"`
	Column  int    `json:"column,omitempty"`
	Message string `json:"message"`
}

// A Result has a Table only if it has no Faults.
type Result struct {
	Table  *Table   `json:"table,omitempty"`
	Notes  []Remark `json:"notes"`
	Faults []Remark `json:"faults"`
}

// Import reads one table. The error is for options or a file that cannot be read at all.
func Import(data []byte, opts Options) (Result, error) {
	if err := opts.Validate(); err != nil {
		return Result{}, err
	}
	im := &importer{Options: opts, Result: Result{Notes: []Remark{}, Faults: []Remark{}}}
	rows, err := im.read(data)
	if err != nil {
		return Result{}, err
	}
	table := im.table(im.layOut(rows))
	if len(im.Faults) == 0 {
		im.Table = table
	} else {
		im.Notes = im.Notes[:0]
	}
	for _, remarks := range []*[]Remark{&im.Notes, &im.Faults} {
		slices.SortStableFunc(*remarks, func(a, b Remark) int {
			return cmp.Or(cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
		})
		*remarks = slices.Compact(*remarks)
	}
	return im.Result, nil
}

// Validate reports options that no table could satisfy.
func (o Options) Validate() error {
	if len(o.By) > 2 {
		return errors.New("--by names one key or two")
	}
	names := []string{cmp.Or(o.Name, defaultName)}
	for _, key := range o.By {
		names = append(names, key.Name, cmp.Or(key.Type, "number"))
	}
	for _, name := range names {
		if !isName.MatchString(name) {
			return fmt.Errorf("%s is not a name: use letters, digits and _, with a letter first", sheet.Quote(name))
		}
	}
	return nil
}

const defaultName = "new_table"

type importer struct {
	Options
	Result
	splitAtCommas bool
}

func (im *importer) note(at cell, format string, args ...any) {
	im.Notes = append(im.Notes, Remark{at.line, at.column, fmt.Sprintf(format, args...)})
}

func (im *importer) fault(at cell, format string, args ...any) {
	im.Faults = append(im.Faults, Remark{at.line, at.column, fmt.Sprintf(format, args...)})
}

func (im *importer) table(g grid) *Table {
	if len(g.rows) == 0 {
		if len(im.Faults) == 0 {
			im.fault(cell{}, "found no table: each row needs a key and its values, set apart by tabs, semicolons, commas or spaces")
		}
		return nil
	}
	t := &Table{Name: cmp.Or(im.Name, defaultName)}
	headings := im.headings(g)
	twoKeys := len(im.By) == 2 || len(im.By) == 0 && len(headings) > 1 &&
		(len(g.keyHeadings) == 2 || allFigureKeys(headings))

	var file sheet.Tally
	for _, row := range g.rows {
		tally(&file, row...)
	}
	axes := []axis{im.axis(g.column(0), im.decimals(g.column(0), file))}
	var columns []column
	for i, heading := range headings {
		cells := g.column(i + 1)
		numeric := hasFigures(cells) || twoKeys && hasFigures(g.rows[0][1:])
		values := im.values(cells, im.decimals(cells, file), numeric, g.inPercent(i))
		if parts := values.split(heading); parts != nil && !twoKeys {
			im.note(heading, "the minimum and the maximum became a column each, with n.a. where one is not printed")
			columns = append(columns, parts...)
		} else {
			columns = append(columns, column{heading, im.literals(values)})
		}
	}

	across := make([]entry, len(columns))
	for i, c := range columns {
		across[i].source = i
		if c.heading.printed != "" {
			t.Headings = append(t.Headings, c.heading.printed)
		}
	}
	switch {
	case twoKeys:
		axes = append(axes, im.axis(headings, im.decimals(headings, file)))
		across = axes[1].entries
		for _, e := range across {
			t.Columns = append(t.Columns, e.key)
		}
	case len(columns) > 1 || len(im.Columns) > 0:
		t.Columns = fieldNames(columns)
	}
	im.nameKeys(t, g.keyHeadings, axes)
	for _, down := range axes[0].entries {
		row := Row{Key: down.key}
		for _, e := range across {
			value := notApplicable
			if down.source != added && e.source != added {
				value = columns[e.source].cells[down.source]
			}
			row.Cells = append(row.Cells, value)
		}
		t.Rows = append(t.Rows, row)
	}
	return t
}

// headings gives a heading to each column of values: from --columns, else as printed.
func (im *importer) headings(g grid) []cell {
	headings := make([]cell, len(g.rows[0])-1)
	copy(headings, g.headings)
	if len(im.Columns) == 0 && slices.ContainsFunc(headings, func(c cell) bool { return !slices.Contains(im.FormerColumns, nameOf(c, false)) }) {
		im.Columns = im.FormerColumns
		for i, name := range im.Columns[:min(len(im.Columns), len(headings))] {
			if printed := nameOf(headings[i], false); printed != name && slices.Contains(im.Columns, printed) {
				im.fault(headings[i], "%s stands where %s stood; name the columns in their new order with --columns", headings[i], name)
			}
		}
	}
	if len(im.Columns) > 0 && len(im.Columns) != len(headings) {
		im.fault(cell{}, "the table has %d columns of values, but there are %d names (%s); name each with --columns", len(headings), len(im.Columns), strings.Join(im.Columns, ", "))
	}
	for i := range headings {
		h := &headings[i]
		switch h.printed = h.text; {
		case i < len(im.Columns):
			h.text, h.typed, h.chosen = im.Columns[i], true, true
		case h.text == "" && len(headings) > 1:
			h.text = fmt.Sprintf("column_%d", i+1)
			im.note(cell{}, "columns without a heading were numbered; name them with --columns")
		}
	}
	return headings
}
