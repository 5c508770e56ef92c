package amend

import (
	"cmp"
	"slices"

	"github.com/avviso/avviso/internal/diag"
	"github.com/avviso/avviso/rule"
)

// A timeline holds the book's days as known on the last day of publication.
// Each publication redoes only the days from the first that it affects.
type timeline struct {
	history *History
	folder  *folder
	faults  *diag.List

	events  []event
	spans   []span
	periods []rule.Period
	empty   *State
	steps   int
}

// An event is a notice taking effect or lapsing.
type event struct {
	day    rule.Date
	begins bool
	notice *Notice
}

// compareEvents puts lapses first in a day, then notices in the order that they apply.
func compareEvents(a, b event) int {
	return cmp.Or(cmp.Compare(a.day, b.day), rule.CompareBools(a.begins, b.begins),
		cmp.Compare(a.notice.Published, b.notice.Published), rule.CompareNatural(a.notice.ID.Text, b.notice.ID.Text))
}

// A span is a run of days with one state. It makes two periods if it runs
// past complete_through.
type span struct {
	first, next rule.Date
	state       *State
	periods     []int
}

func newTimeline(h *History, faults *diag.List) *timeline {
	return &timeline{history: h, folder: newFolder(faults), faults: faults, empty: &State{Index: -1}}
}

func (t *timeline) exhausted(next *Notice) bool {
	if t.steps > MaxSteps {
		t.faults.Fault(next.ID.Pos, "the notices before this one make more than %d steps of history: check their effective dates, or split the book", MaxSteps)
	}
	return t.steps > MaxSteps
}

// publish takes in the notices of one day of publication.
func (t *timeline) publish(notices []*Notice) {
	known := notices[0].Published
	from := t.reschedule(notices, known)
	if from == 0 {
		return
	}
	kept, _ := slices.BinarySearchFunc(t.spans, from, func(s span, day rule.Date) int { return cmp.Compare(s.first, day) })
	for i := range t.spans[kept:] {
		t.overtake(&t.spans[kept+i], known)
	}
	t.spans = t.spans[:kept]
	state := t.empty
	if kept > 0 {
		state = t.spans[kept-1].state
	}
	first, _ := slices.BinarySearchFunc(t.events, from, func(e event, day rule.Date) int { return cmp.Compare(e.day, day) })
	for rest := t.events[first:]; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[n].day == rest[0].day {
			n++
		}
		state = t.advance(state, rest[:n], known)
		t.spans = append(t.spans, span{first: rest[0].day, state: state})
		rest = rest[n:]
	}
	for i := max(kept-1, 0); i < len(t.spans); i++ {
		var next rule.Date
		if i+1 < len(t.spans) {
			next = t.spans[i+1].first
		}
		if s := &t.spans[i]; s.periods == nil || s.next != next {
			t.overtake(s, known)
			t.open(s, next, known)
		}
	}
}

// reschedule updates the events of the new notices and of those whose fate
// they change. It returns the first day affected, or zero.
func (t *timeline) reschedule(notices []*Notice, known rule.Date) (from rule.Date) {
	stale := map[*Notice]bool{}
	for _, n := range notices {
		n.reaches(nil, stale)
	}
	before := map[*Notice]rule.Standing{}
	for n := range stale {
		before[n] = n.Standing()
	}
	for n, was := range before {
		if n.settle(known, stale); n.Standing() == was {
			continue
		}
		for _, e := range n.events(was) {
			i, _ := slices.BinarySearchFunc(t.events, e, compareEvents)
			t.events, from = slices.Delete(t.events, i, i+1), min(cmp.Or(from, e.day), e.day)
		}
		for _, e := range n.events(n.Standing()) {
			i, _ := slices.BinarySearchFunc(t.events, e, compareEvents)
			t.events, from = slices.Insert(t.events, i, e), min(cmp.Or(from, e.day), e.day)
		}
	}
	return from
}

func (n *Notice) events(s rule.Standing) []event {
	if s.Withdrawn || s.Effective == 0 {
		return nil
	}
	events := []event{{s.Effective, true, n}}
	if n.Through != 0 && n.Through.AddDays(1) != 0 {
		events = append(events, event{n.Through.AddDays(1), false, n})
	}
	return events
}

// advance returns the state after the events of one day.
func (t *timeline) advance(state *State, events []event, known rule.Date) *State {
	day := events[0].day
	lapsed := map[*Notice]bool{}
	for ; len(events) > 0 && !events[0].begins; events = events[1:] {
		lapsed[events[0].notice] = true
	}
	// The notices applied after a lapsed one apply again, without it.
	var again []*Notice
	for ; len(lapsed) > 0; state = state.Parent {
		if !lapsed[state.Notice] {
			again = append(again, state.Notice)
		}
		delete(lapsed, state.Notice)
	}
	for _, n := range slices.Backward(again) {
		state = t.apply(state, n, day, known)
	}
	var touched touches
	for i, e := range events {
		state = t.apply(state, e.notice, day, known)
		if e.notice.Published == known {
			checkRedlines(state.Parent, e.notice, t.faults)
		}
		if i == 0 || events[i-1].notice.Published != e.notice.Published {
			touched = touches{}
		}
		if len(events) > 1 {
			touched.add(e.notice, t.faults)
		}
	}
	return state
}

func (t *timeline) apply(parent *State, n *Notice, day, known rule.Date) *State {
	t.steps++
	state, folded := parent.children[n]
	if !folded {
		state = &State{Index: -1, Notice: n, Parent: parent, Clauses: slices.Clone(parent.Clauses)}
		if parent.children == nil {
			parent.children = map[*Notice]*State{}
		}
		parent.children[n] = state
	}
	if state.Index < 0 {
		state.Day, state.Known = day, known
	}
	t.faults.Circumstance = state.Circumstance
	if !folded {
		t.folder.apply(state)
	}
	return state
}

func (t *timeline) overtake(s *span, known rule.Date) {
	for _, i := range s.periods {
		t.periods[i].KnownUntil = known
	}
	s.periods = nil
}

// open makes the periods of a span that lasts until next.
func (t *timeline) open(s *span, next, known rule.Date) {
	s.next = next
	p := rule.Period{State: -1, First: s.first, Next: next, KnownFrom: known}
	if next != 0 {
		p.Last = next.AddDays(-1)
	}
	if state := s.state; state.Notice != nil {
		if state.Index < 0 {
			state.Index, state.Day, state.Known = int32(len(t.history.States)), s.first, known
			t.history.States = append(t.history.States, state)
		}
		p.Name, p.State = state.Notice.ID.Text, state.Index
	}
	periods := []rule.Period{p}
	if complete := t.history.Source.CompleteThrough; p.First <= complete && complete < cmp.Or(p.Last, 9999_12_31) {
		periods = append(periods, p)
		periods[0].Last, periods[1].First = complete, complete.AddDays(1)
	}
	for _, p := range periods {
		s.periods = append(s.periods, len(t.periods))
		t.periods = append(t.periods, p)
		t.steps++
	}
}
