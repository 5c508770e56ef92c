package edition

import (
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/amend"
	"github.com/avviso/avviso/internal/expr"
	"github.com/avviso/avviso/internal/source"
)

// A Definition is a type, value, table or rule, as its book writes it.
type Definition struct {
	Kind    string  `json:"kind"`
	Name    string  `json:"name"`
	Doc     string  `json:"doc,omitempty"`
	Value   string  `json:"value,omitempty"` // of a value; an enum's values
	Table   *Table  `json:"table,omitempty"`
	Entries []Entry `json:"entries,omitempty"` // of a record or a rule
}

// An Entry is a field of a record, or one line of a rule.
type Entry struct {
	Part string `json:"part"` // field, input, assume, let, require or output
	// Name is a require's breach code, and is empty for an assume.
	Name string `json:"name,omitempty"`
	// Text is a type or an expression, with a line for each case.
	Text string `json:"text"`
	// Doc is an assume's message.
	Doc   string     `json:"doc,omitempty"`
	Cites []Citation `json:"cites,omitempty"`
}

// A Citation is a clause that a breach cites, and the case in which it does.
type Citation struct {
	ID     string `json:"id"`
	Number string `json:"number"`
	When   string `json:"when,omitempty"`
}

// A Table is a table as its book lays it out.
type Table struct {
	By []string `json:"by"`
	// Columns is empty where a row has one cell.
	Columns []string `json:"columns,omitempty"`
	Rows    []Row    `json:"rows"`

	Source *source.Table `json:"-"`
}

// A Row is a row of a Table.
type Row struct {
	Key   string   `json:"key"`
	Cells []string `json:"cells"`
}

// Corner returns the heading of the keys' column.
func (t *Table) Corner() string { return strings.Join(t.By, ` \ `) }

func (r *Reader) definitions(s *amend.State, c *amend.Clause) (list []*Definition) {
	for _, v := range c.Values {
		list = append(list, &Definition{Kind: "value", Name: v.Name.Text, Value: v.Literal.Text})
	}
	for _, t := range c.Tables {
		list = append(list, &Definition{Kind: "table", Name: t.Name.Text, Doc: r.text(s, t.Doc), Table: table(t)})
	}
	for _, t := range c.Types {
		list = append(list, &Definition{
			Kind: "type", Name: t.Name.Text, Doc: r.text(s, t.Doc),
			Value: strings.Join(source.Names(t.Values), ", "), Entries: r.fields(s, "field", t.Fields),
		})
	}
	for _, rule := range c.Rules {
		list = append(list, &Definition{Kind: "rule", Name: rule.Name.Text, Doc: r.text(s, rule.Doc), Entries: r.steps(s, c, rule)})
	}
	return list
}

func table(src *source.Table) *Table {
	t := &Table{By: source.Names(src.By), Source: src}
	for _, column := range src.Columns {
		t.Columns = append(t.Columns, column.Text)
	}
	for _, row := range src.Rows {
		cells := make([]string, len(row.Cells))
		for i, cell := range row.Cells {
			cells[i] = cell.Text
		}
		t.Rows = append(t.Rows, Row{row.Key.Text, cells})
	}
	return t
}

func (r *Reader) fields(s *amend.State, part string, fields []*source.Field) (entries []Entry) {
	for _, f := range fields {
		words := []string{f.Type.Text}
		for _, bound := range f.Bounds {
			words = append(words, bound.String())
		}
		entries = append(entries, Entry{Part: part, Name: f.Name.Text, Text: strings.Join(words, ", "), Doc: r.text(s, f.Doc)})
	}
	return entries
}

func (r *Reader) steps(s *amend.State, c *amend.Clause, rule *source.Rule) []Entry {
	entries := r.fields(s, "input", rule.Inputs)
	for _, a := range rule.Assume {
		entries = append(entries, Entry{Part: "assume", Text: written(a.That), Doc: r.text(s, a.Else)})
	}
	for _, b := range rule.Let {
		entries = append(entries, Entry{Part: "let", Name: b.Name.Text, Text: written(b.Value)})
	}
	for _, q := range rule.Require {
		cites := []Citation{{ID: c.ID.Text, Number: c.Number.Text}}
		if q.Cites != nil {
			cites = citations(s, q.Cites, nil)
		}
		entries = append(entries, Entry{Part: "require", Name: q.Name.Text, Text: written(q.That), Cites: cites})
	}
	for _, b := range rule.Outputs {
		entries = append(entries, Entry{Part: "output", Name: b.Name.Text, Text: written(b.Value)})
	}
	return entries
}

// written returns an expression on one line, or a list of cases with a line for each.
func written(n expr.Node) string {
	var lines []string
	for {
		c, isCase := n.(*expr.If)
		if !isCase || c.Text != "" {
			break
		}
		lines, n = append(lines, "when "+inline(c.Cond)+" then "+inline(c.Then)), c.Else
	}
	text := strings.Join(strings.Fields(n.Where().Text), " ")
	if lines == nil {
		return text
	}
	return strings.Join(append(lines, "else "+text), "\n")
}

func inline(n expr.Node) string {
	text := written(n)
	if strings.Contains(text, "\n") {
		return "(" + strings.ReplaceAll(text, "\n", "; ") + ")"
	}
	return text
}

// citations lists the cases of cites in order, so that the first that holds is the one cited.
func citations(s *amend.State, n expr.Node, when []string) []Citation {
	if c, isCase := n.(*expr.If); isCase {
		return append(citations(s, c.Then, append(slices.Clip(when), inline(c.Cond))), citations(s, c.Else, when)...)
	}
	return []Citation{{n.Where().Text, numberOf(s, n.Where().Text), strings.Join(when, ", and ")}}
}

// Remark returns what stands beside the entry's text: its doc, its message or its clauses.
func (e Entry) Remark() string {
	var cases []string
	for _, c := range e.Cites {
		if cases = append(cases, c.Number); c.When != "" {
			cases[len(cases)-1] += " when " + c.When
		}
	}
	switch {
	case cases != nil:
		return "cites " + strings.Join(cases, ", else ")
	case e.Part == "assume":
		return "else invalid: " + e.Doc
	}
	return e.Doc
}
