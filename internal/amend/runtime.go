package amend

import (
	"cmp"
	"slices"
	"time"

	"github.com/avviso/avviso/rule"
)

// buildRuntime lays the history out as the static data of a rule.Book.
func (h *History) buildRuntime(periods []rule.Period) {
	src := h.Source
	b := &rule.Book{Name: src.Name, Languages: src.Languages, CompleteThrough: src.CompleteThrough, Periods: periods}
	h.Runtime = b
	slices.SortStableFunc(periods, func(p, q rule.Period) int {
		return cmp.Or(cmp.Compare(p.KnownUntil, q.KnownUntil), cmp.Compare(p.First, q.First))
	})
	for i, p := range periods {
		h.versions = append(h.versions, rule.Version{Book: b, Index: int32(i), State: p.State})
		if p.KnownUntil == 0 {
			b.Starts = append(b.Starts, midnight(p.First, src.Zone))
		}
		b.Days = append(b.Days, p.First, p.Next, p.KnownFrom, p.KnownUntil)
	}
	slices.Sort(b.Days)
	b.Days = slices.DeleteFunc(slices.Compact(b.Days), rule.Date.IsZero)
	for _, day := range b.Days {
		b.Midnights = append(b.Midnights, midnight(day, src.Zone))
	}
	for _, n := range h.Notices {
		if n.Effective != 0 {
			b.Notices = append(b.Notices, rule.NoticeRecord{
				ID: n.ID.Text, Published: n.Published, Through: n.Through,
				Subject: n.Subject.Wordings(), Condition: n.Condition.Wordings(), Standings: n.Standings,
			})
		}
	}
	h.recordClauses()
}

// midnight returns the first second of a day. Where the clocks change at
// midnight, 00:00 can be skipped or come twice, so it searches.
func midnight(day rule.Date, zone *time.Location) int64 {
	const farthest = 26 * 60 * 60 // no zone is this many seconds from UTC
	year, month, date := day.Date()
	utc := time.Date(year, month, date, 0, 0, 0, 0, time.UTC).Unix()
	for t := time.Unix(utc-farthest, 0).In(zone); ; {
		_, offset := t.Zone()
		_, end := t.ZoneBounds()
		if first := max(utc-int64(offset), t.Unix()); end.IsZero() || first < end.Unix() || !end.After(t) {
			return first
		}
		t = end
	}
}

func (h *History) recordClauses() {
	b := h.Runtime
	h.clauseIndex = map[string]int{}
	var before []*Clause
	for _, s := range h.States {
		now := make([]*Clause, len(b.Clauses))
		for _, c := range s.Clauses {
			i, known := h.clauseIndex[c.ID.Text]
			if !known {
				i = len(b.Clauses)
				h.clauseIndex[c.ID.Text] = i
				b.Clauses, now, before = append(b.Clauses, rule.ClauseRecord{ID: c.ID.Text}), append(now, nil), append(before, nil)
			}
			now[i] = c
		}
		for i, c := range now {
			if c != before[i] {
				recordClause(&b.Clauses[i], s.Index, c)
			}
		}
		before = now
	}
}

func recordClause(r *rule.ClauseRecord, state int32, c *Clause) {
	if c == nil {
		Record(&r.Number, state, "")
		return
	}
	Record(&r.Number, state, c.Number.Text)
	Record(&r.Notice, state, c.ChangedBy.ID.Text)
	RecordFunc(&r.Title, state, c.Title.Wordings(), slices.Equal)
	RecordFunc(&r.Text, state, c.Text.Wordings(), slices.Equal)
	var readings [][]string
	for _, reading := range c.Readings {
		readings = append(readings, reading.Wordings())
	}
	RecordFunc(&r.Readings, state, readings, func(a, b [][]string) bool { return slices.EqualFunc(a, b, slices.Equal) })
}

// Record extends a history with a value from a state on, unless that is its value already.
func Record[T comparable](h *rule.History[T], state int32, value T) {
	RecordFunc(h, state, value, func(a, b T) bool { return a == b })
}

// RecordFunc is Record for values that need a function to compare them.
func RecordFunc[T any](h *rule.History[T], state int32, value T, equal func(a, b T) bool) {
	if !equal(h.At(state), value) {
		*h = append(*h, rule.Since[T]{State: state, Value: value})
	}
}
