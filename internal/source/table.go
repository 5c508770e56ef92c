package source

import (
	"slices"
	"strings"
)

var tableForm = form{"a table", []string{"by", "rows"}, []string{"columns", "doc"}}

func isNA(text string) bool { return strings.EqualFold(text, "n.a.") }

func (r *reader) table(t *Table, n *node) {
	before := r.faults.Faults()
	f := r.fields(n, tableForm)
	t.Doc = r.text(f["doc"], "doc")
	for key, value := range r.pairs(f["by"], "by, as in {price: number},") {
		t.By = append(t.By, &Field{Entry: Entry{Name: r.name(key, "a key")}, Type: r.word(value, "a key's type")})
	}
	for _, item := range r.items(f["columns"], "columns") {
		t.Columns = append(t.Columns, r.key(item))
	}
	switch {
	case r.faults.Faults() > before:
	case len(t.By) != 1 && len(t.By) != 2:
		r.lose(f["by"], "a table has one key or two, not %d", len(t.By))
	case len(t.Columns) == 0 && (len(t.By) == 2 || f["columns"] != nil):
		r.lose(n, "the table needs columns: list the values or bands of its second key, or the names of its cells")
		return
	case f["rows"].isMap() && len(f["rows"].items) == 0:
		r.lose(f["rows"], "the table has no rows: add one")
	}
	for key, value := range r.pairs(f["rows"], "rows") {
		t.Rows = append(t.Rows, Row{r.key(key), r.cells(value, f["columns"], len(t.Columns))})
	}
}

// cells reads a row. After a fault it still has the table's width.
func (r *reader) cells(n, columns *node, width int) (cells []Literal) {
	defer r.aside()()
	switch {
	case width == 0 && n.isList() && len(n.items) == 1:
		return []Literal{r.literal(n.items[0], "a cell")}
	case width == 0:
		return []Literal{r.literal(n, "a row of a table without columns")}
	case n.isScalar() && (width == 1 || isNA(n.Text)):
		return slices.Repeat([]Literal{r.literal(n, "a cell")}, width)
	}
	for _, item := range r.items(n, "a row") {
		cells = append(cells, r.literal(item, "a cell"))
	}
	if len(cells) == width {
		return cells
	}
	if n.isList() && (n.style|columns.style)&mended == 0 {
		r.lose(n, "the row's cells number %d, and the table's columns %d: give one cell for each, with n.a. where none applies", len(cells), width).
			Also(columns.Pos, "the columns are here")
	}
	return slices.Repeat([]Literal{{Word: Word{Pos: n.Pos}}}, width)
}

// key reads the head of a row or column.
func (r *reader) key(n *node) Key {
	if n.isList() {
		k := Key{Word: Word{Pos: n.Pos}}
		var texts []string
		for _, item := range r.items(n, "a key") {
			k.Bands = append(k.Bands, Band{At: r.literal(item, "a key")})
			texts = append(texts, item.Text)
		}
		k.Text = strings.Join(texts, ", ")
		return k
	}
	w := r.word(n, "a key")
	if r.refuseComma(w) {
		return Key{w, []Band{{At: Literal{Word: Word{Pos: w.Pos}}}}}
	}
	return Key{w, ParseBands(w)}
}

// ParseBands splits a key at its commas, and takes the band word off each part.
func ParseBands(w Word) (bands []Band) {
	locate, offset := w.Locator(), 0
	for part := range strings.SplitSeq(w.Text, ",") {
		band := Band{At: Literal{Word: Word{Text: strings.TrimSpace(part)}}}
		words := strings.Fields(part)
		for _, edge := range []Edge{UpTo, Below, From, Above} {
			if n := strings.Count(string(edge), " ") + 1; len(words) > n && strings.EqualFold(strings.Join(words[:n], " "), string(edge)) {
				band.Edge, band.At.Text = edge, strings.Join(words[n:], " ")
			}
		}
		band.At.Pos = locate(offset + max(strings.LastIndex(part, band.At.Text), 0))
		band.At.Quoted = band.At.Text == "" // so that an empty part is judged, not passed over as faulty
		bands = append(bands, band)
		offset += len(part) + 1
	}
	return bands
}
