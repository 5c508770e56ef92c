package race

import (
	"slices"
	"testing"
	"time"
)

func same(n int) int { return n }

func TestRunCountsWrongAnswersAndAllocations(t *testing.T) {
	var kept []byte
	odd := func(n *int) bool { kept = make([]byte, 64+*n); return len(kept)%2 == 1 }
	e := New("odd", []int{1, 2, 3, 4, 5}, same, odd, func(_ int, odd bool) bool { return odd })
	if got := Run([]Entrant{e}, 1, time.Millisecond)[0]; got.Wrong != 2 || got.Allocs != 1 || got.Inputs != 5 {
		t.Errorf("got %+v, want 2 wrong of 5 and 1 allocation", got)
	}
}

func TestAnswerGoesRound(t *testing.T) {
	var seen []int
	note := func(n *int) bool { seen = append(seen, *n); return true }
	New("note", []int{0, 1, 2}, same, note, nil).Prepare()(5, 5)
	if want := []int{2, 0, 1, 2, 0}; !slices.Equal(seen, want) {
		t.Errorf("answered %v, want %v", seen, want)
	}
}
