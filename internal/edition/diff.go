package edition

import (
	"cmp"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/amend"
	"github.com/avviso/avviso/internal/expr"
	"github.com/avviso/avviso/internal/source"
	"github.com/avviso/avviso/rule"
)

// A Diff is the redline of a book between two days.
type Diff struct {
	Masthead
	From    Day             `json:"from"`
	To      Day             `json:"to"`
	Clauses []*ClauseChange `json:"clauses"`
}

// Diff compares the book on two days.
func (r *Reader) Diff(from, to rule.Date) (*Diff, error) {
	before, err := r.Day(from)
	if err != nil {
		return nil, err
	}
	after, err := r.Day(to)
	if err != nil {
		return nil, err
	}
	return &Diff{r.Masthead(), before, after, r.Compare(before.State, after.State)}, nil
}

// A ClauseChange is what became of one clause. It holds only the parts that differ.
type ClauseChange struct {
	ID string `json:"id"`
	// Change is added, struck, amended or renumbered, which is a new number and nothing more.
	// It is references where only the numbers of the clauses that it names have moved.
	Change string `json:"change"`
	Number string `json:"number"`
	// OldNumber is set if the number changed.
	OldNumber   string              `json:"old_number,omitempty"`
	Title       Redline             `json:"title,omitempty"`
	Text        Redline             `json:"text,omitempty"`
	Readings    []Redline           `json:"readings,omitempty"`
	Definitions []*DefinitionChange `json:"definitions,omitempty"`
}

// Summary says in a few words what became of the clause.
func (c *ClauseChange) Summary() string {
	switch {
	case c.Change == "renumbered":
		return "renumbered from " + c.OldNumber
	case c.OldNumber != "":
		return "amended, and renumbered from " + c.OldNumber
	case c.Change == "references":
		return "names a clause that was renumbered"
	}
	return c.Change
}

// Compare lists the clauses that differ between two states, by their numbers.
func (r *Reader) Compare(before, after *amend.State) []*ClauseChange {
	changes, steady := []*ClauseChange{}, SameNumbers(before, after)
	for _, s := range pair(before.IDs(), after.IDs()) {
		x, y := at(before.Clauses, s.old), at(after.Clauses, s.new)
		var c *ClauseChange
		switch {
		case x == y && steady:
			continue
		case y == nil:
			c = compareClauses(r.Clause(before, x), &Clause{}, "struck")
		case x == nil:
			c = compareClauses(&Clause{}, r.Clause(after, y), "added")
		default:
			old := r.Clause(before, x)
			c = compareClauses(old, r.Clause(after, y), "amended")
			if line := r.noticeRedline(before, after, y); c.Text != nil && line.between(old.Text, r.text(after, y.Text)) {
				c.Text = line
			}
			switch same := compareClauses(old, r.Clause(before, y), "").empty(); {
			case same && c.OldNumber != "":
				c.Change = "renumbered"
			case c.empty():
				continue
			case same:
				c.Change = "references"
			}
		}
		changes = append(changes, c)
	}
	slices.SortStableFunc(changes, func(a, b *ClauseChange) int {
		return cmp.Or(rule.CompareNatural(a.Number, b.Number), rule.CompareBools(a.Change != "struck", b.Change != "struck"))
	})
	return changes
}

// noticeRedline returns the marks with which a notice gave a clause its text, if it used any.
// They say what the notice meant, where a comparison of words can only guess.
func (r *Reader) noticeRedline(before, after *amend.State, c *amend.Clause) (line Redline) {
	if c.Text == nil {
		return nil
	}
	wording := c.Text[r.language]
	for _, change := range r.Book.NoticeAt(wording.Pos).Changes {
		if change.Redlines == nil || change.Redlines[r.language] == nil || change.Text[r.language] != wording {
			continue
		}
		for _, run := range change.Redlines[r.language].Runs {
			struck, added := resolve(before, run.Text), resolve(after, run.Text)
			switch run.Mark {
			case source.Struck:
				added = ""
			case source.Added:
				struck = ""
			}
			line = append(line, Words(struck, added)...)
		}
	}
	return line
}

func (c *ClauseChange) empty() bool {
	return !c.Title.Changes() && c.Text == nil && c.Readings == nil && c.Definitions == nil
}

func compareClauses(a, b *Clause, change string) *ClauseChange {
	c := &ClauseChange{ID: cmp.Or(b.ID, a.ID), Change: change, Number: cmp.Or(b.Number, a.Number), Title: Words(a.Title, b.Title)}
	if a.Number != c.Number {
		c.OldNumber = a.Number
	}
	if a.Text != b.Text {
		c.Text = Words(a.Text, b.Text)
	}
	for _, s := range pair(a.Readings, b.Readings) {
		if s.mark() != Kept {
			c.Readings = append(c.Readings, Words(at(a.Readings, s.old), at(b.Readings, s.new)))
		}
	}
	key := func(d *Definition) string { return d.Kind + " " + d.Name }
	for _, s := range pair(keys(a.Definitions, key), keys(b.Definitions, key)) {
		none := &Definition{}
		if d := compareDefinitions(cmp.Or(at(a.Definitions, s.old), none), cmp.Or(at(b.Definitions, s.new), none), s.mark()); d != nil {
			c.Definitions = append(c.Definitions, d)
		}
	}
	return c
}

// A DefinitionChange is what became of a type, value, table or rule.
type DefinitionChange struct {
	Kind    string        `json:"kind"`
	Name    string        `json:"name"`
	Change  Mark          `json:"change"`
	Doc     Redline       `json:"doc,omitempty"`
	Value   Redline       `json:"value,omitempty"`
	Table   *TableChange  `json:"table,omitempty"`
	Entries []EntryChange `json:"entries,omitempty"`
}

// An EntryChange is what became of an Entry.
type EntryChange struct {
	Part   string  `json:"part"`
	Name   string  `json:"name,omitempty"`
	Change Mark    `json:"change"`
	Text   Redline `json:"text"`
	Remark Redline `json:"remark,omitempty"`
}

func orChanged(m Mark) Mark {
	if m == Kept {
		return Changed
	}
	return m
}

// compareDefinitions returns nil if nothing differs.
func compareDefinitions(a, b *Definition, mark Mark) *DefinitionChange {
	d := &DefinitionChange{Kind: cmp.Or(b.Kind, a.Kind), Name: cmp.Or(b.Name, a.Name), Change: orChanged(mark), Doc: Words(a.Doc, b.Doc)}
	switch {
	case d.Kind != "value" && a.Value != b.Value:
		d.Value = Words(a.Value, b.Value)
	case meaning(a.Value) != meaning(b.Value):
		d.Value = Redline{}.with(Struck, a.Value).with(Added, b.Value)
	}
	if d.Kind == "table" {
		d.Table = compareTables(a.Table, b.Table)
	}
	key := func(e Entry) string { return e.Part + " " + e.Name }
	for _, s := range pair(keys(a.Entries, key), keys(b.Entries, key)) {
		x, y := at(a.Entries, s.old), at(b.Entries, s.new)
		// A citation that follows its clause to a new number is no change to the rule.
		sameCites := slices.EqualFunc(x.Cites, y.Cites, func(p, q Citation) bool { return p.ID == q.ID && p.When == q.When })
		if x.Text != y.Text || x.Doc != y.Doc || !sameCites {
			d.Entries = append(d.Entries, EntryChange{
				cmp.Or(y.Part, x.Part), cmp.Or(y.Name, x.Name), orChanged(s.mark()), Words(x.Text, y.Text), Words(x.Remark(), y.Remark()),
			})
		}
	}
	if mark == Kept && !d.Doc.Changes() && d.Value == nil && d.Table == nil && d.Entries == nil {
		return nil
	}
	return d
}

// meaning returns a cell or a key with each figure in one spelling, so that 9.50 is 9.5.
func meaning(text string) string {
	words := strings.Fields(strings.ReplaceAll(strings.ReplaceAll(text, ",", " , "), " %", "%"))
	for i, word := range words {
		if digits := strings.TrimPrefix(word, "-"); digits != "" && '0' <= digits[0] && digits[0] <= '9' {
			if t, value, err := expr.ParseNumeral(digits); err == nil {
				words[i] = word[:len(word)-len(digits)] + value.Format(t)
			}
		}
	}
	return strings.Join(words, " ")
}
