package rule

import (
	"cmp"
	"slices"
	"strings"
)

// A Text is one wording in each language of its book.
type Text struct {
	languages, wordings []string
}

// In returns the wording in a language, and false if the book lacks the language.
func (t Text) In(language string) (string, bool) {
	i := slices.Index(t.languages, language)
	if i < 0 || i >= len(t.wordings) {
		return "", i >= 0
	}
	return t.wordings[i], true
}

// String returns the wording in the language that prevails.
func (t Text) String() string {
	if len(t.wordings) == 0 {
		return ""
	}
	return t.wordings[0]
}

// A ClauseRecord holds a clause in every state of its book. Its texts are by
// language, and keep their {ref:id} marks.
type ClauseRecord struct {
	ID          string
	Number      History[string] // empty where the clause is not in force
	Notice      History[string]
	Title, Text History[[]string]
	Readings    History[[][]string]
}

// A Clause is a clause as it stands in one version, with references resolved.
type Clause struct {
	ID, Number  string
	Notice      string // the notice that last changed or renumbered it
	Title, Text Text
	Readings    []Text
}

// Clauses returns the clauses in force, in the order of their numbers.
func (v *Version) Clauses() []Clause {
	if v.Book == nil {
		return nil
	}
	var clauses []Clause
	for i := range v.Book.Clauses {
		if c, ok := v.clause(&v.Book.Clauses[i]); ok {
			clauses = append(clauses, c)
		}
	}
	slices.SortFunc(clauses, func(a, b Clause) int { return CompareNatural(a.Number, b.Number) })
	return clauses
}

// Clause finds a clause in force by its id, or else by its number.
func (v *Version) Clause(idOrNumber string) (Clause, bool) {
	if v.Book == nil {
		return Clause{}, false
	}
	number := cmp.Or(v.numberOf(idOrNumber), idOrNumber)
	for i := range v.Book.Clauses {
		if r := &v.Book.Clauses[i]; r.Number.At(v.State) == number {
			return v.clause(r)
		}
	}
	return Clause{}, false
}

func (v *Version) numberOf(id string) string {
	for i := range v.Book.Clauses {
		if r := &v.Book.Clauses[i]; r.ID == id {
			return r.Number.At(v.State)
		}
	}
	return ""
}

func (v *Version) clause(r *ClauseRecord) (Clause, bool) {
	c := Clause{ID: r.ID, Number: r.Number.At(v.State), Notice: r.Notice.At(v.State)}
	if c.Number == "" {
		return Clause{}, false
	}
	c.Title, c.Text = v.text(r.Title.At(v.State)), v.text(r.Text.At(v.State))
	for _, reading := range r.Readings.At(v.State) {
		c.Readings = append(c.Readings, v.text(reading))
	}
	return c, true
}

func (v *Version) text(wordings []string) Text {
	t := Text{languages: v.Book.Languages}
	for _, w := range wordings {
		t.wordings = append(t.wordings, ReplaceRefs(w, func(id string, _ int) string { return cmp.Or(v.numberOf(id), id) }))
	}
	return t
}

// ReplaceRefs replaces each {ref:id} in text by what replace returns for the
// id and the offset of its mark.
func ReplaceRefs(text string, replace func(id string, offset int) string) string {
	var out strings.Builder
	for rest := text; ; {
		before, after, opened := strings.Cut(rest, "{ref:")
		id, tail, closed := strings.Cut(after, "}")
		if !opened || !closed {
			if len(rest) == len(text) {
				return text
			}
			return out.String() + rest
		}
		out.WriteString(before)
		out.WriteString(replace(strings.TrimSpace(id), len(text)-len(rest)+len(before)))
		rest = tail
	}
}

// CompareNatural orders texts with their runs of digits read as numbers, so
// that 1.9 comes before 1.10. Only equal texts compare as 0.
func CompareNatural(a, b string) int {
	const digits = "0123456789"
	for x, y := a, b; ; {
		if x == "" || y == "" {
			return cmp.Or(cmp.Compare(len(x), len(y)), strings.Compare(a, b))
		}
		restX, restY := strings.TrimLeft(x, digits), strings.TrimLeft(y, digits)
		if len(restX) == len(x) || len(restY) == len(y) {
			if x[0] != y[0] {
				return cmp.Compare(x[0], y[0])
			}
			x, y = x[1:], y[1:]
			continue
		}
		m, n := strings.TrimLeft(x[:len(x)-len(restX)], "0"), strings.TrimLeft(y[:len(y)-len(restY)], "0")
		if c := cmp.Or(cmp.Compare(len(m), len(n)), strings.Compare(m, n)); c != 0 {
			return c
		}
		x, y = restX, restY
	}
}
