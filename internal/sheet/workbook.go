package sheet

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"slices"
	"strings"
	"time"

	"github.com/shopspring/decimal"
	"github.com/xuri/excelize/v2"
)

const (
	// MaxWorkbook is the most bytes that a workbook may unpack to.
	MaxWorkbook  = 1 << 30
	zipSignature = "PK\x03\x04"
)

// IsWorkbook reports whether a file that starts with head is read as a workbook.
func IsWorkbook(head []byte) bool { return bytes.HasPrefix(head, []byte(zipSignature)) }

// workbook streams one sheet. excelize gives each cell's stored value, and marks how to read it.
type workbook struct {
	file    *excelize.File
	archive *zip.Reader
	epoch   time.Time
	formats map[int]format // by style

	values *excelize.Rows
	marks  *markReader
	line   int // the row that values is on
}

func openWorkbook(file io.ReaderAt, size int64, opts Options) (_ Reader, err error) {
	archive, err := zip.NewReader(file, size)
	if err != nil {
		return nil, damaged(err)
	}
	var unpacked uint64
	for _, part := range archive.File {
		if unpacked += min(part.UncompressedSize64, MaxWorkbook+1); unpacked > MaxWorkbook {
			return nil, fmt.Errorf("the workbook unpacks to more than the limit of %d MB; save the sheet as CSV", MaxWorkbook>>20)
		}
	}
	paths, err := sheetPaths(archive)
	if err != nil {
		return nil, fmt.Errorf("the file is an archive but no .xlsx workbook (%w); save the sheet as .xlsx or CSV", err)
	}
	w := &workbook{archive: archive, formats: map[int]format{}, epoch: time.Date(1899, 12, 30, 0, 0, 0, 0, time.UTC)}
	defer func() {
		if err != nil {
			w.Close()
		}
	}()
	defer recoverDamage(&err)
	if w.file, err = excelize.OpenReader(io.NewSectionReader(file, 0, size), excelize.Options{RawCellValue: true, UnzipSizeLimit: MaxWorkbook}); err != nil {
		return nil, damaged(err)
	}
	if props, err := w.file.GetWorkbookProps(); err == nil && props.Date1904 != nil && *props.Date1904 {
		w.epoch = time.Date(1904, 1, 1, 0, 0, 0, 0, time.UTC)
	}
	name, err := w.choose(paths, opts)
	if err != nil {
		return nil, err
	}
	if err := w.start(name, paths[name]); err != nil {
		return nil, err
	}
	return w, nil
}

func damaged(err error) error {
	return fmt.Errorf("the workbook is damaged (%w); save it again", err)
}

// recoverDamage turns a panic of excelize, which trusts the indexes in a file, into an error.
func recoverDamage(err *error) {
	if cause := recover(); cause != nil {
		*err = damaged(fmt.Errorf("%v", cause))
	}
}

// choose names the sheet to read. Where two would do equally well, the user must say which.
func (w *workbook) choose(paths map[string]string, opts Options) (string, error) {
	names := w.file.GetSheetList()
	if opts.Sheet != "" {
		at := slices.IndexFunc(names, func(name string) bool { return strings.EqualFold(name, opts.Sheet) })
		if at < 0 {
			return "", fmt.Errorf("the workbook has no sheet %s; it has %q", Quote(opts.Sheet), names)
		}
		return names[at], nil
	}
	var best []string
	bestScore := 1
	for _, name := range names {
		if visible, _ := w.file.GetSheetVisible(name); !visible || paths[name] == "" {
			continue
		}
		score, err := w.score(name, paths[name], opts.Header)
		switch {
		case err != nil:
			return "", err
		case score > bestScore:
			best, bestScore = []string{name}, score
		case score == bestScore:
			best = append(best, name)
		}
	}
	switch len(best) {
	case 0:
		return "", errors.New("the workbook is empty")
	case 1:
		return best[0], nil
	}
	return "", fmt.Errorf("the workbook has several sheets that could be meant, %q; choose one with --sheet", best)
}

// score is 0 for an empty sheet, 1 for one with only a column of notes, and more for a table.
func (w *workbook) score(name, path string, header func(Row) int) (int, error) {
	if err := w.start(name, path); err != nil {
		return 0, err
	}
	score := 0
	for range sampleLines {
		row, err := w.Next()
		if err == io.EOF {
			break
		} else if err != nil {
			return 0, err
		}
		score = max(score, min(row.Filled(), 2))
		if header != nil && header(row) > 0 {
			score = max(score, 2+header(row))
		}
	}
	return score, nil
}

func (w *workbook) start(name, path string) (err error) {
	w.stop()
	if w.marks, err = newMarkReader(w.archive, path); err != nil {
		return damaged(err)
	}
	if w.values, err = w.file.Rows(name); err != nil {
		return damaged(err)
	}
	return nil
}

// stop ends the reading of a sheet. Nothing was written, so a failure to close loses nothing.
func (w *workbook) stop() {
	if w.values != nil {
		w.values.Close()
	}
	if w.marks != nil {
		w.marks.part.Close()
	}
	w.values, w.marks, w.line = nil, nil, 0
}

func (w *workbook) Delimiter() byte { return 0 }

func (w *workbook) Close() error {
	if w.stop(); w.file == nil {
		return nil
	}
	return w.file.Close()
}

func (w *workbook) Next() (_ Row, err error) {
	defer recoverDamage(&err)
	line, marks, err := w.marks.next()
	if err == io.EOF {
		return Row{}, err
	} else if err != nil {
		return Row{}, damaged(err)
	}
	var values []string
	for w.line < line {
		if w.line++; !w.values.Next() {
			return Row{}, damaged(fmt.Errorf("row %d cannot be read", line))
		}
		if values, err = w.values.Columns(excelize.Options{RawCellValue: true}); err != nil {
			return Row{}, damaged(err)
		}
	}
	row := Row{Line: line, Cells: make([]Cell, min(len(values), len(marks)))}
	for i := range row.Cells {
		row.Cells[i] = w.cell(values[i], marks[i])
	}
	return row, nil
}

var storedNumber = regexp.MustCompile(`^-?(\d{1,40}\.?\d{0,40}|\.\d{1,40})([eE][-+]?\d{1,3})?$`)

func (w *workbook) cell(value string, m mark) Cell {
	switch {
	case m.uncalculated:
		return Cell{Text: "#UNCALCULATED"}
	case m.kind == "b":
		return Cell{fmt.Sprint(value == "1" || value == "true"), true}
	case m.kind == "d":
		return Cell{strings.TrimSuffix(strings.TrimSuffix(value, "Z"), "T00:00:00"), true}
	case m.kind != "" && m.kind != "n", !storedNumber.MatchString(value):
		return Cell{Text: trim(value)}
	}
	n, err := decimal.NewFromString(value)
	if err != nil {
		return Cell{Text: value}
	}
	const day, lastDay = 24 * time.Hour, 2958465
	if f := w.format(m.style); f >= formatClock && n.Sign() >= 0 && n.LessThan(decimal.NewFromInt(lastDay)) {
		ms := n.Mul(decimal.NewFromInt(day.Milliseconds())).Round(0).IntPart()
		t := time.UnixMilli(w.epoch.UnixMilli() + ms).UTC()
		switch {
		case f == formatClock && ms < 366*day.Milliseconds():
			return Cell{fmt.Sprint(ms/time.Hour.Milliseconds(), t.Format(":04:05.999")), true}
		case ms%day.Milliseconds() == 0:
			return Cell{t.Format(time.DateOnly), true}
		}
		return Cell{t.Format("2006-01-02T15:04:05.999"), true}
	}
	// A spreadsheet shows 15 digits, and stores what was typed as 1.1 as 1.1000000000000001.
	if !n.IsInteger() {
		n = n.Round(15 - int32(n.NumDigits()) - n.Exponent())
	}
	if w.format(m.style) == formatPercent {
		return Cell{n.Shift(2).String() + "%", true}
	}
	return Cell{n.String(), true}
}

// A format is what a cell's number format makes of its number.
type format uint8

const (
	formatPlain format = iota
	formatPercent
	formatClock
	formatDate
)

// formatLiterals matches what a number format prints as it is, and its colours and locales.
var formatLiterals = regexp.MustCompile(`"[^"]*"|[\\_*].|\[[^\]hms][^\]]*\]|\[magenta\]|general`)

func (w *workbook) format(style int) format {
	f, known := w.formats[style]
	if known {
		return f
	}
	if s, err := w.file.GetStyle(style); err == nil {
		code, id := "", s.NumFmt
		if s.CustomNumFmt != nil {
			code, id = formatLiterals.ReplaceAllString(strings.ToLower(*s.CustomNumFmt), ""), 0
		}
		switch {
		case id == 9, id == 10, strings.Contains(code, "%"):
			f = formatPercent
		case 14 <= id && id <= 17, id == 22, 27 <= id && id <= 31, 50 <= id && id <= 58, strings.ContainsAny(code, "dy"):
			f = formatDate
		case 18 <= id && id <= 21, 45 <= id && id <= 47, strings.ContainsAny(code, "hs"):
			f = formatClock
		}
	}
	w.formats[style] = f
	return f
}
