// Package race times several ways of answering the same questions against
// each other, so that their ratios hold on a machine whose speed varies.
package race

import (
	"math"
	"runtime"
	"sync"
	"time"
)

// An Entrant is one way of answering a workload, with its inputs prepared.
type Entrant struct {
	Name string
	// Inputs is the size of the workload.
	Inputs int

	answer func(from, to int)
	wrong  func() int
}

// New converts each case to the entrant's own input, which is not timed. Only
// call is timed; right says whether its answer to a case is correct.
func New[Case, Input, Answer any](name string, cases []Case, convert func(Case) Input, call func(*Input) Answer, right func(Case, Answer) bool) Entrant {
	inputs := make([]Input, len(cases))
	for i, c := range cases {
		inputs[i] = convert(c)
	}
	return Entrant{
		Name:   name,
		Inputs: len(inputs),
		answer: func(from, to int) {
			for i := from; i < to; i++ {
				call(&inputs[i])
			}
		},
		wrong: func() (count int) {
			for i, c := range cases {
				if !right(c, call(&inputs[i])) {
					count++
				}
			}
			return count
		},
	}
}

// Answer makes the given number of calls, going round the inputs from start.
func (e Entrant) Answer(start, calls int) {
	for start %= e.Inputs; calls > 0; start = 0 {
		n := min(calls, e.Inputs-start)
		e.answer(start, start+n)
		calls -= n
	}
}

// Check answers every input once, and returns the number of wrong answers and
// the mean number of allocations in a call.
func (e Entrant) Check() (wrong int, allocs float64) {
	wrong = e.wrong()
	// The runtime's own rare allocations can only add to a count.
	calls := min(e.Inputs, 2048)
	least := uint64(math.MaxUint64)
	for range 3 {
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		e.Answer(0, calls)
		runtime.ReadMemStats(&after)
		least = min(least, after.Mallocs-before.Mallocs)
	}
	return wrong, float64(least) / float64(calls)
}

// A Result is what one entrant achieved.
type Result struct {
	Name   string
	Nanos  float64
	Allocs float64
	Wrong  int
	Inputs int
}

// turn is how long an entrant runs in each round: short, so that some turns
// escape other processes and the garbage collector.
const turn = 3 * time.Millisecond

// Run gives the entrants a turn each in every round, and reports each one's
// fastest turn. A turn goes on from the input where the last one stopped.
func Run(entrants []Entrant, rounds int) []Result {
	results := make([]Result, len(entrants))
	calls := make([]int, len(entrants))
	for i, e := range entrants {
		results[i] = Result{Name: e.Name, Nanos: math.Inf(1), Inputs: e.Inputs}
		results[i].Wrong, results[i].Allocs = e.Check()
		calls[i] = e.callsIn(turn)
	}
	runtime.GC()
	for round := range rounds {
		for i, e := range entrants {
			start := time.Now()
			e.Answer(round*calls[i], calls[i])
			results[i].Nanos = min(results[i].Nanos, float64(time.Since(start))/float64(calls[i]))
		}
	}
	return results
}

// callsIn estimates how many calls take d.
func (e Entrant) callsIn(d time.Duration) int {
	const sample = 256
	best := time.Duration(math.MaxInt64)
	for i := range 5 {
		start := time.Now()
		e.Answer(i*sample, sample)
		best = min(best, time.Since(start))
	}
	return max(1, int(d*sample/max(best, time.Microsecond)))
}

// Speedup returns how many times as many calls two goroutines make as one,
// comparing the fastest round of each. e must be safe for concurrent use.
func Speedup(e Entrant, rounds int) float64 {
	calls := e.callsIn(5 * turn)
	best := [2]time.Duration{math.MaxInt64, math.MaxInt64}
	for range rounds {
		for i := range best {
			var group sync.WaitGroup
			start := time.Now()
			for g := range i + 1 {
				group.Go(func() { e.Answer(g*e.Inputs/2, calls) })
			}
			group.Wait()
			best[i] = min(best[i], time.Since(start))
		}
	}
	return 2 * float64(best[0]) / float64(best[1])
}
