package scaffold

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/avviso/avviso/internal/amend"
	"github.com/avviso/avviso/internal/expr"
	"github.com/avviso/avviso/internal/source"
)

// A writer restates a clause, with all its amendments merged in, as one amendment.
type writer struct {
	strings.Builder
	languages []string
	// always gives each language its own line, even where the wordings are the same.
	always bool
}

const width = 100

func (w *writer) line(depth int, format string, args ...any) {
	fmt.Fprintf(w, "%s%s\n", strings.Repeat("  ", depth), fmt.Sprintf(format, args...))
}

// entry writes a key with a text, folded over lines if it is long. A key that is "-" begins an item of a list.
func (w *writer) entry(depth int, key, text string) {
	inner := depth + 1
	if key != "-" {
		inner, key = inner+strings.Count(key, "- "), key+":"
	}
	words := strings.Fields(text)
	foldable := text != "" && strings.Join(words, " ") == text && !strings.ContainsFunc(text, func(r rune) bool { return !unicode.IsPrint(r) })
	if short := scalar(text); !foldable || short == text && 2*depth+len(key)+len(short) < width {
		w.line(depth, "%s %s", key, short)
		return
	}
	w.line(depth, "%s >-", key)
	for len(words) > 0 {
		n, used := 1, 2*inner+utf8.RuneCountInString(words[0])
		for ; n < len(words) && used+utf8.RuneCountInString(words[n]) < width; n++ {
			used += 1 + utf8.RuneCountInString(words[n])
		}
		w.line(inner, "%s", strings.Join(words[:n], " "))
		words = words[n:]
	}
}

// text writes a text by language, with a fallback for an empty wording.
func (w *writer) text(depth int, key string, t source.Text, fallback string) {
	wordings := t.Wordings()
	if len(wordings) == 1 || !w.always && len(slices.Compact(slices.Clone(wordings))) == 1 {
		w.entry(depth, key, cmp.Or(wordings[0], fallback))
		return
	}
	for i, wording := range wordings {
		switch wording = cmp.Or(wording, fallback); {
		case i == 0 && key == "-":
			w.entry(depth, "- "+w.languages[i], wording)
		case i == 0:
			w.line(depth, "%s:", key)
			fallthrough
		default:
			w.entry(depth+1, w.languages[i], wording)
		}
	}
}

func (w *writer) clause(c *amend.Clause) {
	w.line(1, "# Clause %s as notice %s left it. Delete every part that this notice leaves alone.", c.Number.Text, c.ChangedBy.ID.Text)
	w.line(1, "- amend: %s", scalar(c.ID.Text))
	w.text(2, "title", c.Title, "")
	if all := strings.Join(c.Text.Wordings(), " "); strings.Contains(all, "~~") || strings.Contains(all, "++") {
		w.line(2, "# The text is left out, because an amendment would read its ~~ or ++ as marks.")
	} else if c.Text != nil {
		w.line(2, "# Keep the old wording, and mark the changes: ~~struck words~~ and ++added words++.")
		w.text(2, "text", c.Text, "")
	}
	if len(c.Readings) > 0 {
		w.line(2, "reading: # this list replaces the old one")
	}
	for _, reading := range c.Readings {
		w.text(3, "-", reading, "")
	}
	section(w, 2, "types:", c.Types, w.typ)
	section(w, 2, "values:", c.Values, func(v *source.Value) { w.line(3, "%s: %s", v.Name.Text, literal(v.Literal)) })
	section(w, 2, "tables: # a table replaces the old one whole", c.Tables, w.table)
	section(w, 2, "rules: # entries merge by name, and struck removes one", c.Rules, w.rule)
}

func section[T any](w *writer, depth int, heading string, entries []T, write func(T)) {
	if len(entries) > 0 {
		w.line(depth, "%s", heading)
	}
	for _, entry := range entries {
		write(entry)
	}
}

func literal(l source.Literal) string {
	if l.Quoted {
		return strconv.Quote(l.Text)
	}
	return inFlow(l.Text)
}

func (w *writer) typ(t *source.Type) {
	w.line(3, "%s:", t.Name.Text)
	if w.text(4, "doc", t.Doc, ""); t.IsEnum {
		w.line(4, "enum: %s", flowList(source.Names(t.Values)))
	} else if len(t.Fields) == 0 {
		w.line(4, "fields: {}")
	}
	section(w, 4, "fields:", t.Fields, w.field)
}

func (w *writer) field(f *source.Field) {
	parts := []string{"type: " + f.Type.Text}
	for _, bound := range f.Bounds {
		parts = append(parts, string(bound.Edge)+": "+literal(bound.At))
	}
	switch {
	case f.Doc != nil:
		w.line(5, "%s:", f.Name.Text)
		for _, part := range parts {
			w.line(6, "%s", part)
		}
		w.text(6, "doc", f.Doc, "")
	case f.Bounds != nil:
		w.line(5, "%s: {%s}", f.Name.Text, strings.Join(parts, ", "))
	default:
		w.line(5, "%s: %s", f.Name.Text, f.Type.Text)
	}
}

// table sets the cells in columns, so that they can be read against the notice.
func (w *writer) table(t *source.Table) {
	w.line(3, "%s:", t.Name.Text)
	w.text(4, "doc", t.Doc, "")
	var by, columns []string
	for _, key := range t.By {
		by = append(by, key.Name.Text+": "+key.Type.Text)
	}
	w.line(4, "by: {%s}", strings.Join(by, ", "))
	for _, column := range t.Columns {
		columns = append(columns, column.Text)
	}
	if columns != nil {
		w.line(4, "columns: %s", flowList(columns))
	}
	w.line(4, "rows:")
	rows, widths := make([][]string, len(t.Rows)), make([]int, len(t.Rows[0].Cells)+1)
	for i, row := range t.Rows {
		rows[i] = []string{scalar(row.Key.Text) + ":"}
		for _, cell := range row.Cells {
			rows[i] = append(rows[i], literal(cell)+",")
		}
		for j, text := range rows[i] {
			widths[j] = max(widths[j], utf8.RuneCountInString(text))
		}
	}
	for _, row := range rows {
		for j, text := range row {
			row[j] = fmt.Sprintf("%-*s", widths[j], text)
		}
		cells := strings.TrimRight(strings.Join(row[1:], " "), ", ")
		if columns != nil {
			cells = "[" + cells + "]"
		}
		w.line(5, "%s %s", row[0], cells)
	}
}

func (w *writer) rule(r *source.Rule) {
	w.line(3, "%s:", r.Name.Text)
	w.text(4, "doc", r.Doc, "")
	section(w, 4, "inputs:", r.Inputs, w.field)
	section(w, 4, "assume:", r.Assume, func(a *source.Assumption) {
		w.expression(5, "- that", a.That)
		w.text(6, "else", a.Else, "")
	})
	binding := func(b *source.Binding) { w.expression(5, b.Name.Text, b.Value) }
	section(w, 4, "let:", r.Let, binding)
	section(w, 4, "require:", r.Require, func(q *source.Requirement) {
		w.expression(5, "- that", q.That)
		if w.line(6, "else: %s", q.Name.Text); q.Cites != nil {
			w.expression(6, "cites", q.Cites)
		}
	})
	section(w, 4, "outputs:", r.Outputs, binding)
}

// expression writes an expression as it was written, or its list of cases.
func (w *writer) expression(depth int, key string, n expr.Node) {
	if n.Where().Text != "" {
		w.entry(depth, key, strings.TrimSpace(n.Where().Text))
		return
	}
	w.line(depth, "%s:", key)
	depth += 1 + strings.Count(key, "- ")
	for c, ok := n.(*expr.If); ok && c.Text == ""; c, ok = n.(*expr.If) {
		w.expression(depth, "- when", c.Cond)
		w.expression(depth+1, "then", c.Then)
		n = c.Else
	}
	w.expression(depth, "- else", n)
}
