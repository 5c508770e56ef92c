package importer

import (
	"bytes"
	"fmt"
	"html"
	"io"
	"regexp"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/sheet"
)

// A cell is a cell's text without its markup, and where it was.
type cell struct {
	text         string
	printed      string // a heading as the table has it
	typed        bool   // its numbers have a decimal point, whatever the table's convention
	chosen       bool   // it is a name from the options
	line, column int
}

func (c cell) String() string { return sheet.Quote(c.text) }

// read returns the rows that hold something, without the columns that hold nothing.
func (im *importer) read(data []byte) ([][]cell, error) {
	if len(data) > MaxBytes {
		return nil, fmt.Errorf("the file is larger than the limit of %d MB for a table", MaxBytes>>20)
	}
	opts := im.Sheet
	spaced := opts.Delimiter == ' '
	if spaced {
		opts.Delimiter = '\t'
	}
	rows, delimiter, err := readRows(data, opts)
	if err != nil {
		return nil, err
	}
	if spaced || opts.Delimiter == 0 && (delimiter == ',' || delimiter == ';') {
		lines, _, err := readRows(data, sheet.Options{Delimiter: '\t'})
		if err != nil {
			return nil, err
		}
		if split, most := splitAtSpaces(lines); most || spaced {
			rows, delimiter = split, ' '
		}
	}
	im.splitAtCommas = delimiter == ','

	var table [][]cell
	used := map[int]bool{}
	for _, row := range rows {
		if row.Err != nil {
			im.fault(cell{line: row.Line}, "%v", row.Err)
		}
		cells := make([]cell, len(row.Cells))
		for i, c := range row.Cells {
			cells[i] = im.clean(cell{text: c.Text, typed: c.Typed, line: row.Line, column: i + 1})
		}
		if line := joined(cells); !ruler.MatchString(line) {
			for _, c := range cells {
				used[c.column] = used[c.column] || c.text != ""
			}
			table = append(table, cells)
		}
	}
	for i, row := range table {
		row = slices.DeleteFunc(row, func(c cell) bool { return !used[c.column] })
		for row[len(row)-1].text == "" {
			row = row[:len(row)-1]
		}
		table[i] = row
	}
	return table, nil
}

func readRows(data []byte, opts sheet.Options) (rows []sheet.Row, delimiter byte, err error) {
	r, err := sheet.Open(bytes.NewReader(data), int64(len(data)), opts)
	if err != nil {
		return nil, 0, err
	}
	defer r.Close()
	for cells := 0; cells <= MaxCells; {
		row, err := r.Next()
		if err == io.EOF {
			return rows, r.Delimiter(), nil
		} else if err != nil {
			return nil, 0, err
		}
		if !row.Blank() {
			rows, cells = append(rows, row), cells+max(1, len(row.Cells))
		}
	}
	return nil, 0, fmt.Errorf("the table has more than the limit of %d cells", MaxCells)
}

func joined(cells []cell) string {
	texts := make([]string, len(cells))
	for i, c := range cells {
		texts[i] = c.text
	}
	return strings.TrimSpace(strings.Join(texts, " "))
}

var (
	ruler     = regexp.MustCompile("^(?:[-=_:+|─—\\s]*|```\\w*)$")
	struck    = regexp.MustCompile(`(?i)~~.*?~~|<(?:s|del|strike)>.*?</(?:s|del|strike)>`)
	lineBreak = regexp.MustCompile(`(?i)<br ?/?>|</?(?:p|sup)>`)
	emphasis  = regexp.MustCompile(`(?i)</?(?:b|i|u|em|strong|ins|span)>|\x1b\[[0-9;]*m`)
	starred   = regexp.MustCompile("(?:\\*{1,2}|`)([^*`()][^*`]*)(?:\\*{1,2}|`)")
	lookalike = strings.NewReplacer("–", "-", "—", "-", "−", "-", "‒", "-", "‑", "-", "‐", "-", "≤", "<=", "⩽", "<=", "≥", ">=", "⩾", ">=", "+/-", "±", "\u00ad", "", "\u200b", "")
)

// plain removes the markup and odd spaces that come with a copy from a page.
func plain(text string) string {
	if strings.ContainsAny(text, "<*`&\x1b") {
		text = lineBreak.ReplaceAllString(text, " ")
		text = html.UnescapeString(starred.ReplaceAllString(emphasis.ReplaceAllString(text, ""), "$1"))
	}
	return strings.Join(strings.Fields(text), " ")
}

func (im *importer) clean(c cell) cell {
	if old := struck.FindString(c.text); old != "" {
		im.note(c, "left out %s, which is struck through", sheet.Quote(old))
		c.text = struck.ReplaceAllString(c.text, " ")
	}
	c.text = plain(c.text)
	if with, ok := im.Replace[c.text]; ok {
		c.text, c.typed = plain(with), sheet.ReadNumber(with)[0] != ""
	}
	return c
}

var (
	wideSpace = regexp.MustCompile(`[ \x{a0}]{2,}`)
	// A value on a line whose cells are set apart by single spaces, as a PDF gives them.
	lastValue  = regexp.MustCompile(`(?i) ((?:± ?|[-+−])?(?:€ ?)?(?:0|[1-9]\d*)(?:[.,]\d+)*(?: ?(?:%|€|euro?))?|n\. ?[ad]\.?|n/?a|\(\*+\))$`)
	digitSpace = regexp.MustCompile(`\d \d`)
)

// splitAtSpaces splits lines that have no delimiter but spaces, and reports whether most are such.
func splitAtSpaces(lines []sheet.Row) (rows []sheet.Row, most bool) {
	split := 0
	for _, line := range lines {
		text := line.Cell(0).Text
		parts := wideSpace.Split(text, -1)
		padded := func(part string) bool { return strings.Trim(part, ",;") != part }
		if len(parts) == 1 || slices.ContainsFunc(parts, padded) {
			parts = splitAfterKey(plain(text))
		}
		if len(parts) > 1 {
			split++
		}
		if len(line.Cells) == 1 {
			line.Cells = nil
			for _, part := range parts {
				line.Cells = append(line.Cells, sheet.Cell{Text: part})
			}
		}
		rows = append(rows, line)
	}
	return rows, split > 0 && split*2 >= len(lines)
}

// splitAfterKey takes values off the end of a line until what is left is a key.
func splitAfterKey(line string) []string {
	const longest = 1000
	key, values := line, []string(nil)
	for len(line) < longest && (digitSpace.MatchString(key) || !isFigureKey(key)) {
		m := lastValue.FindStringSubmatch(key)
		if m == nil {
			break
		}
		key, values = strings.TrimSuffix(key, m[0]), slices.Insert(values, 0, m[1])
	}
	if strings.Contains(key, ";") || strings.Contains(key, ",") && !isFigureKey(key) {
		return []string{line}
	}
	return slices.Insert(values, 0, key)
}
