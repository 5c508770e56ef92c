package scaffold

import (
	"strconv"
	"strings"
	"testing"

	"github.com/avviso/avviso/internal/booktest"
	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/internal/edition"
)

// restate amends every clause of a book with its own wording, and requires that nothing changes.
func restate(t *testing.T, book *check.Book) {
	t.Helper()
	const day = 2030_01_01
	v, _ := book.On(day, 0)
	drafts, err := Draft{
		Languages: book.Source.Languages, ID: "a/b: c", Subject: "Same: # as before", Published: day, Effective: day, Amends: book.States[v.State].Clauses,
	}.Notice()
	if err != nil {
		t.Fatal(err)
	}
	files := booktest.Files{"book.yaml": book.Source.Pos.File.Text, drafts[0].Name: drafts[0].Text}
	for i, n := range book.Notices {
		files[strconv.Itoa(i)+".yaml"] = n.ID.Pos.File.Text
	}
	for _, language := range book.Source.Languages {
		reader, _ := edition.NewReader(files.Must(t), language)
		diff, _ := reader.Diff(2029_12_31, day)
		if page := edition.NewText(0, false); diff.To.Version != "a/b: c" || len(diff.Clauses) > 0 {
			diff.Print(page)
			t.Errorf("%s\n%s", page, drafts[0].Text)
		}
	}
}

func TestAnAmendmentAsDraftedChangesNothing(t *testing.T) {
	for _, book := range booktest.Shipped(t) {
		restate(t, book)
	}
	for _, text := range []string{"a: b #c", "- x", "[x], {y}", "two\nlines\t\x1b", `"quoted" 'too'`, "struck ", "C++ ~~x", "{ref:c} first", "*a &b !c %d @e `f |", "é\u00a0\u2028😀", "12", "--- ..."} {
		restate(t, booktest.Files{"1.yaml": strings.ReplaceAll(`{notice: 1, published: 2024-01-01, effective: 2024-01-01, changes: [{add: c, number: 1,
			title: TEXT, text: TEXT, reading: [TEXT], values: {v: TEXT, at: 2024-01-01T10:00:00Z},
			tables: {t: {doc: TEXT, by: {k: text, n: integer}, columns: ["1, 2", -3], rows: {"a: b": [TEXT, n.a.]}}},
			rules: {r: {inputs: {x: {type: text, doc: TEXT}}, assume: [{that: [{when: x == 'a', then: true}, {else: false}], else: TEXT}],
			  outputs: {y: [1, 2], z: "x == 'a: #b'", w: [{when: true, then: [{when: false, then: -1}, {else: 2}]}, {else: 3}]}}}}]}`, "TEXT", strconv.Quote(text))}.Must(t))
	}
}
