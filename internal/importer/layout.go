package importer

import (
	"regexp"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/sheet"
)

// A grid is a table's rows, all of one width with the key first, and what stands above them.
type grid struct {
	keyHeadings []string // for the rows' key, then the columns' if the table names one
	headings    []cell   // above the values; none if the table has no header
	units       []cell   // a row of units below the headings
	rows        [][]cell
}

func (g grid) column(i int) []cell {
	cells := make([]cell, len(g.rows))
	for r, row := range g.rows {
		cells[r] = row[i]
	}
	return cells
}

var percentHeading = regexp.MustCompile(`(?:^|[^\d ]) ?%`)

// inPercent reports whether the heading of a column of values gives % as its unit.
func (g grid) inPercent(i int) bool {
	return i < len(g.headings) && percentHeading.MatchString(g.headings[i].text) ||
		i < len(g.units) && percentHeading.MatchString(g.units[i].text)
}

// layOut finds the header and the rows among the lines of a paste or a sheet.
func (im *importer) layOut(lines [][]cell) grid {
	lines = im.bandsFirst(joinEdgeColumns(lines))
	first, figures := im.firstRow(lines)
	if first < 0 {
		return grid{}
	}
	body := lines[first:]
	for len(body) > 1 && isProse(body[len(body)-1], figures) {
		im.skip(body[len(body)-1], "below")
		body = body[:len(body)-1]
	}
	width := commonWidth(body)
	g, header := im.header(lines[:first], width)
	if g.headings != nil {
		width = len(g.headings) + 1
	}
	for _, row := range body {
		if header != nil && joined(row) == joined(header) {
			im.note(cell{line: row[0].line}, "skipped the repeated header")
			continue
		}
		if first := withoutIndent(row)[0]; row[0].text == "" && len(row) == width && isValue(first.text) {
			im.fault(row[0], "the row has no key before %s; fill it in", first)
		} else if row = withoutIndent(row); im.fits(row, width) {
			g.rows = append(g.rows, row)
		}
	}
	return g
}

func withoutIndent(row []cell) []cell {
	return row[slices.IndexFunc(row, func(c cell) bool { return c.text != "" }):]
}

func (im *importer) skip(row []cell, where string) {
	im.note(cell{line: row[0].line}, "skipped %s, %s the table", sheet.Quote(joined(row)), where)
}

// isProse reports whether a line is a footnote rather than a row that lost its cells.
func isProse(row []cell, figures bool) bool {
	row = withoutIndent(row)
	text := row[0].text
	switch {
	case len(row) > 1:
		return false
	case strings.HasPrefix(text, "*"), strings.HasPrefix(text, "(*"):
		return true
	case figures && !strings.ContainsAny(text, "0123456789"):
		return true
	}
	return strings.Count(text, " ") > 3 && !isFigureKey(text) && len(splitAfterKey(text)) == 1
}

// firstRow finds where the rows start, and whether their keys are figures rather than names.
func (im *importer) firstRow(lines [][]cell) (first int, figures bool) {
	valued := func(row []cell) bool {
		return len(row) > 1 && slices.ContainsFunc(row[1:], func(c cell) bool { return isValue(c.text) })
	}
	first = slices.IndexFunc(lines, func(row []cell) bool {
		key := withoutIndent(row)[0].text
		return isFigureKey(key) && (row[0].text != "" || !isValue(key) && !allFigureKeys(row[1:]))
	})
	if figures = first >= 0; figures {
		for first > 0 && valued(lines[first-1]) && isSpoiltRow(lines, first-1) {
			first--
		}
		return first, true
	}
	first = slices.IndexFunc(lines, func(row []cell) bool { return valued(row) && !isCorner(row[0].text) })
	if first < 0 {
		// Nothing tells a header of words from a row of words, so the first line is the header.
		if first = slices.IndexFunc(lines, func(row []cell) bool { return len(row) > 1 }) + 1; first == 0 || first == len(lines) {
			return -1, false
		}
	} else if first == 0 && len(lines) > 1 && len(im.By) == 2 && len(im.Columns) == 0 {
		first = 1
	}
	return first, false
}

// isSpoiltRow tells a row whose key is mistyped or shifted, which must be refused, from a header of
// figures. The line after it is a sound row.
func isSpoiltRow(lines [][]cell, i int) bool {
	width, key := len(lines[i+1]), lines[i][0].text
	if i > 0 && len(lines[i-1]) == width {
		return true
	}
	return len(lines[i]) == width && !isCorner(key) && (width == 2 || strings.ContainsAny(key, "0123456789"))
}

func allFigureKeys(cells []cell) bool {
	return !slices.ContainsFunc(cells, func(c cell) bool { return !isFigureKey(c.text) })
}

func isCorner(text string) bool { return text == "" || strings.Contains(text, `\`) }

func commonWidth(rows [][]cell) int {
	counts, best := map[int]int{}, 2
	for _, row := range rows {
		if n := len(row); n > 1 {
			if counts[n]++; counts[n] > counts[best] || counts[n] == counts[best] && n > best {
				best = n
			}
		}
	}
	return best
}

var unitCell = regexp.MustCompile(`^(?:|[(\[].*[)\]]|%|€|EUR|euro)$`)

// header reads the lines above the rows, from the bottom up. It also returns the line of headings.
func (im *importer) header(above [][]cell, width int) (g grid, line []cell) {
	peek := func(back int) []cell {
		if back >= len(above) {
			return nil
		}
		return above[len(above)-1-back]
	}
	pop := func() []cell {
		row := peek(0)
		above = above[:len(above)-1]
		return row
	}
	if len(peek(0)) == 1 && len(peek(1)) > 1 {
		g.keyHeadings = append(g.keyHeadings, pop()[0].text)
	}
	if len(peek(0)) > 1 && len(peek(1)) > 1 && !slices.ContainsFunc(peek(0), func(c cell) bool { return !unitCell.MatchString(c.text) }) {
		g.units = pop()[1:]
	}
	switch n := len(peek(0)); {
	case n > 1 && n == width-1 && !im.splitAtCommas:
		// A paste loses the empty corner before the first heading.
		line = pop()
		g.headings = line
	case n > 1:
		line = pop()
		g.headings = line[1:]
		for name := range strings.SplitSeq(line[0].text, `\`) {
			if name != "" && len(g.keyHeadings) < 2 {
				g.keyHeadings = append(g.keyHeadings, name)
			}
		}
	}
	for _, row := range above {
		im.skip(row, "above")
	}
	return g, line
}

func (im *importer) fits(row []cell, width int) bool {
	key, have, want := row[0], len(row)-1, width-1
	switch {
	case have < want:
		im.fault(cell{line: key.line, column: row[have].column + 1},
			"the row %s is short: it has %d of %d values; add the missing cell, with n.a. if nothing applies", key, have, want)
	case have > want && im.splitAtCommas:
		im.fault(row[width], "the row %s has %d values, not %d; if a comma in a number split it, quote the number or save with semicolons", key, have, want)
	case have > want:
		im.fault(row[width], "the row %s has %d values, not %d; remove %s or give its column a heading", key, have, want, row[width])
	}
	return have == want
}

// bandsFirst moves a column of bands to the front, if plain values stand before it.
func (im *importer) bandsFirst(lines [][]cell) [][]cell {
	column, count := 0, 0
	for _, row := range lines {
		at := slices.IndexFunc(row, func(c cell) bool { form, _, ok := formOf(c.text); return ok && form.isBand() })
		switch {
		case at == 0, at > 0 && (!isValue(row[0].text) || column != 0 && at != column):
			return lines
		case at > 0:
			column, count = at, count+1
		}
	}
	if count < 2 {
		return lines
	}
	for i, row := range lines {
		if column < len(row) {
			im.note(cell{}, "took the bands of column %d as the keys", row[column].column)
			lines[i] = slices.Concat(row[column:column+1], row[:column], row[column+1:])
		}
	}
	return lines
}

var (
	fromHeading = regexp.MustCompile(`(?i)^(?:(.*) )?\(?(from|da|above|over|oltre)\)?$`)
	toHeading   = regexp.MustCompile(`(?i)^(?:.* )?\(?(to|up to|a|fino a|below)\)?$`)
)

// joinEdgeColumns makes one key of the columns "from" and "to" with which a sheet may start.
func joinEdgeColumns(lines [][]cell) [][]cell {
	at := slices.IndexFunc(lines, func(row []cell) bool {
		return len(row) > 2 && fromHeading.MatchString(row[0].text) && toHeading.MatchString(row[1].text)
	})
	if at < 0 {
		return lines
	}
	from, to := fromHeading.FindStringSubmatch(lines[at][0].text), toHeading.FindStringSubmatch(lines[at][1].text)
	lower, upper := from[2]+" ", "up to "
	if strings.EqualFold(to[1], "below") {
		upper = "below "
	}
	for i := at; i < len(lines); i++ {
		if len(lines[i]) < 2 {
			continue
		}
		key, edges := lines[i][0], []string(nil)
		key.typed = true
		for side, word := range []string{lower, upper} {
			if c := lines[i][side]; strings.Trim(c.text, "-–∞") != "" {
				edges, key.typed = append(edges, word+c.text), key.typed && (c.typed || !strings.ContainsAny(c.text, ".,"))
			}
		}
		if key.text = strings.Join(edges, " "); i == at {
			key.text = from[1]
		}
		if row := append([]cell{key}, lines[i][2:]...); joined(row) != "" {
			lines[i] = row
		}
	}
	return lines
}
