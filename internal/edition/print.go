package edition

import (
	"fmt"
	"slices"
	"strings"
)

func plainf(format string, args ...any) Redline { return Plain(fmt.Sprintf(format, args...)) }

// join puts a separator between the lines that are not empty.
func join(separator string, lines ...Redline) (joined Redline) {
	for _, line := range lines {
		if len(joined) > 0 && len(line) > 0 {
			joined = append(joined, Run{Kept, separator})
		}
		joined = append(joined, line...)
	}
	return joined
}

func (m Masthead) print(p Page, subject string) {
	p.heading(1, plainf("%s (%s)", m.Title, m.Book))
	if m.KnownAt != 0 {
		subject += ", by the notices published up to " + m.KnownAt.String()
	}
	p.paragraph(Plain(subject + "."))
}

func (m Masthead) printCaveats(p Page, days ...Day) {
	var caveats []string
	for _, d := range days {
		if d.Unverified {
			caveats = append(caveats, fmt.Sprintf("Unverified: the book is complete only through %s.", m.CompleteThrough))
		}
		for _, c := range d.OpenConditions {
			caveats = append(caveats, fmt.Sprintf("Notice %s has a condition that no notice confirms: %s", c.Notice, c.Text))
		}
	}
	if m.Note != "" {
		caveats = append(caveats, m.Note)
	}
	for i, text := range caveats {
		if !slices.Contains(caveats[:i], text) {
			p.note(Plain(text))
		}
	}
}

// Print sets the consolidated book on a page.
func (e *Edition) Print(p Page) {
	subject := fmt.Sprintf("As of %s: version %s", e.AsOf, e.Version)
	if e.NextChange != 0 {
		subject += fmt.Sprintf(", until the next change on %s", e.NextChange)
	}
	e.print(p, subject)
	e.printCaveats(p, e.Day)
	for _, c := range e.Clauses {
		p.heading(2, join(" ", Plain(c.Number), Plain(c.Title), plainf("(%s)", c.ID)))
		if c.Text != "" {
			p.paragraph(Plain(c.Text))
		}
		for _, reading := range c.Readings {
			p.note(Plain("Reading: " + reading))
		}
		p.paragraph(plainf("Last changed by notice %s.", c.Notice))
		for _, d := range c.Definitions {
			d.print(p)
		}
	}
}

func entryLine(part, name string, text, remark Redline) Redline {
	return join(" — ", join(": ", Plain(strings.TrimSpace(part+" "+name)), text), remark)
}

func (d *Definition) print(p Page) {
	p.heading(3, join(": ", Plain(d.Kind+" "+d.Name), Plain(d.Value)))
	if d.Doc != "" {
		p.paragraph(Plain(d.Doc))
	}
	if t := d.Table; t != nil {
		rows := [][]Redline{plainRow(t.Corner(), headings(t.Columns, "value"))}
		for _, row := range t.Rows {
			rows = append(rows, plainRow(row.Key, row.Cells))
		}
		p.table(rows)
	}
	var lines []Redline
	for _, e := range d.Entries {
		lines = append(lines, entryLine(e.Part, e.Name, Plain(e.Text), Plain(e.Remark())))
	}
	if lines != nil {
		p.list(lines)
	}
}

// headings returns a table's columns, or one heading if it has none.
func headings[T any](columns []T, only T) []T {
	if len(columns) == 0 {
		return []T{only}
	}
	return columns
}

func plainRow(key string, cells []string) []Redline {
	row := []Redline{Plain(key)}
	for _, cell := range cells {
		row = append(row, Plain(cell))
	}
	return row
}

// Print sets the redline on a page.
func (d *Diff) Print(p Page) {
	d.print(p, fmt.Sprintf("From %s (version %s) to %s (version %s)", d.From.AsOf, d.From.Version, d.To.AsOf, d.To.Version))
	d.printCaveats(p, d.From, d.To)
	if len(d.Clauses) == 0 {
		p.paragraph(Plain("Nothing changed."))
	}
	for _, c := range d.Clauses {
		p.heading(2, join(" ", Plain(c.Number), c.Title, plainf("(%s): %s", c.ID, c.Summary())))
		if c.Text != nil {
			p.paragraph(c.Text)
		}
		for _, reading := range c.Readings {
			p.note(join(" ", Plain("Reading:"), reading))
		}
		for _, def := range c.Definitions {
			def.print(p)
		}
	}
}

func (d *DefinitionChange) print(p Page) {
	p.heading(3, join(": ", plainf("%s %s, %s", d.Kind, d.Name, d.Change), d.Value))
	if len(d.Doc) > 0 {
		p.paragraph(d.Doc)
	}
	if d.Table != nil {
		p.table(d.Table.Layout())
	}
	var lines []Redline
	for _, e := range d.Entries {
		lines = append(lines, entryLine(e.Part, e.Name, e.Text, e.Remark))
	}
	if lines != nil {
		p.list(lines)
	}
}

// Print sets the history on a page.
func (h *History) Print(p Page) {
	subject := "Every notice"
	if h.Clauses != nil {
		subject = "The notices that change " + strings.Join(h.Clauses, " and ")
	}
	if len(h.Clauses) > 1 {
		subject += ", which have each had that number"
	}
	if h.print(p, subject); len(h.Notices) == 0 {
		p.paragraph(Plain("None had been published."))
	}
	for _, n := range h.Notices {
		p.heading(2, join(": ", Plain("Notice "+n.ID), Plain(n.Subject)))
		lines := []Redline{Plain(n.Dates())}
		if n.Condition != "" {
			lines = append(lines, plainf("%s: %s", n.ConditionStatus(), n.Condition))
		}
		for _, text := range append(keys(n.Fates, Fate.String), keys(n.Changes, Change.String)...) {
			lines = append(lines, Plain(text))
		}
		p.list(lines)
	}
}

// A Catalogue lists books.
type Catalogue struct {
	Books []Summary `json:"books"`
}

// Print sets the list on a page.
func (c Catalogue) Print(p Page) {
	for _, s := range c.Books {
		p.heading(2, plainf("%s: %s", s.Book, s.Title))
		covered := "Covers no day"
		if s.CoveredFrom != 0 {
			covered = "Covered from " + s.CoveredFrom.String()
		}
		lines := []Redline{plainf("%s, complete through %s, in %s. Languages: %s.", covered, s.CompleteThrough, s.Timezone, strings.Join(s.Languages, ", "))}
		for _, r := range s.Rules {
			inputs := keys(r.Inputs, func(f Field) string { return f.Name + ": " + f.Type })
			lines = append(lines, plainf("%s.%s(%s)", s.Book, r.Name, strings.Join(inputs, ", ")))
		}
		p.list(lines)
	}
}
