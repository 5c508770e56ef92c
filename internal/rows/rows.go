// Package rows runs a rule over a file of rows: JSON Lines, CSV or a workbook. Every format becomes
// the nodes of the runtime's row codec. Rows are streamed, shared among all cores, and kept in order.
package rows

import (
	"fmt"
	"strings"
	"time"

	"github.com/avviso/avviso/internal/sheet"
	"github.com/avviso/avviso/rule"
)

// A Rule is what rows are run against.
type Rule struct {
	Name            string // as BOOK.RULE
	Inputs, Outputs *rule.Type
	Zone            *time.Location
	// NewCall returns the rule's Call for one goroutine.
	NewCall func() Call
}

// A Call runs a rule as it stood on a day, by the notices published by known, or by all if that is
// zero. The outputs are valid until the next call.
type Call func(day, known rule.Date, inputs rule.Value) (rule.Verdict, rule.Value, error)

// Options say how to read a file, and what holds for rows that do not say.
type Options struct {
	AsOf, KnownAt  rule.Date
	IgnoreUnknown  bool // pass over unknown keys, and columns that look misspelt
	Sheet          sheet.Options
	Decimal, Dates sheet.Choice
	Columns        map[string]string // the input that a heading stands for

	// Note, if set, is told what the user should know of the file.
	Note func(message string)
	// Progress, if set, is told the count of rows done and the share of the file, or 0 if unknown.
	Progress func(rows int, share float64)
}

// ParseDay reads a date, or an RFC 3339 time as its day in the zone.
func ParseDay(text string, zone *time.Location) (rule.Date, error) {
	text = strings.TrimSpace(text)
	if len(text) <= len(time.DateOnly) || text[4] != '-' {
		return rule.ParseDate(text)
	}
	t, err := rule.ParseTime(text)
	if err != nil {
		return 0, err
	}
	day := rule.DateOf(t.In(zone))
	if day == 0 {
		return 0, &rule.Error{Kind: rule.ErrNotCovered, Message: fmt.Sprintf("no book covers %s", text)}
	}
	return day, nil
}

// A row is one record of a file. Its node is valid until the next row of its batch.
type row struct {
	line  int
	node  rule.Node
	cells []sheet.Cell // of a sheet
	err   error
}

// find returns the row's entry under one of the keys that stand beside the inputs, or nil.
func (r *row) find(key string) (found *rule.Node, err error) {
	if r.node.Kind != rule.NodeObject {
		return nil, nil
	}
	for i := range r.node.Items {
		item := &r.node.Items[i]
		if item.Key != key && (isFolded(item.Key) || rule.FoldName(item.Key) != key) {
			continue
		}
		if found != nil {
			return found, rule.Invalid(key + " is given twice: keep one")
		}
		found = item
	}
	return found, nil
}

func isFolded(key string) bool {
	for i := range len(key) {
		if c := key[i]; c < '_' && c-'0' > 9 || c > 'z' {
			return false
		}
	}
	return true
}

// day returns the day under a key, or otherwise if the row has none.
func (r *row) day(key string, zone *time.Location, otherwise rule.Date) (rule.Date, error) {
	n, err := r.find(key)
	switch {
	case err != nil:
		return 0, err
	case n == nil, n.Kind == rule.NodeNull:
		return otherwise, nil
	case n.Kind != rule.NodeString:
		return 0, rule.Invalid(key + ` must be a date in quotes, as in "2024-03-01", or an RFC 3339 time`)
	}
	day, err := ParseDay(n.Text, zone)
	if err != nil {
		return 0, &rule.Error{Kind: rule.KindOf(err), Message: key + ": " + err.Error()}
	}
	return day, nil
}

// An outcome is what a rule makes of a row.
type outcome struct {
	verdict rule.Verdict
	outputs rule.Value
	err     error
}

func (o *outcome) appendJSON(dst []byte, id *rule.Node, outputs *rule.Type) []byte {
	if o.err != nil {
		return rule.AppendError(dst, id, o.err)
	}
	return rule.AppendResult(dst, id, o.verdict, outputs, o.outputs)
}

// A judge runs one rule on one goroutine.
type judge struct {
	*Rule
	opts *Options
	call Call
	on   rule.Date // the day for every row, or zero for each row's own
}

func newJudge(r *Rule, opts *Options, on rule.Date) *judge { return &judge{r, opts, r.NewCall(), on} }

var errNoDate = rule.Invalid("as_of is missing: give the row a date, or pass --as-of")

func (j *judge) decode(r *row, ignoreUnknown bool) (rule.Value, error) {
	switch {
	case r.err != nil:
		return rule.Value{}, r.err
	case r.node.Kind == rule.NodeArray:
		return rule.Value{}, rule.Invalid("the line is a JSON array, not a row: put one object on each line, as jq -c '.[]' does")
	}
	return rule.Decoder{IgnoreUnknown: ignoreUnknown}.Row(j.Inputs, &r.node)
}

func (j *judge) run(r *row, inputs rule.Value) (o outcome) {
	day := j.on
	if day == 0 {
		if day, o.err = r.day(rule.KeyAsOf, j.Zone, j.opts.AsOf); o.err != nil {
			return o
		}
	}
	known, err := r.day(rule.KeyKnownAt, j.Zone, j.opts.KnownAt)
	switch {
	case err != nil:
		o.err = err
	case day == 0:
		o.err = errNoDate
	default:
		o.verdict, o.outputs, o.err = j.call(day, known, inputs)
	}
	return o
}
