// Package compiled calls avviso's generated packages as a service would. Every
// timed call finds the version in force, has the input checked, and
// gets back the breaches and outputs. From decimals, it also builds the input.
// An error counts as a wrong answer.
package compiled

import (
	"time"

	"github.com/avviso/avviso/bench/internal/workload"
	"github.com/avviso/avviso/rule"
)

// The names of the entrants, by what the service holds its prices in.
const (
	FromNumbers  = "avviso"
	FromDecimals = "avviso, from decimals"
	FromMixed    = "avviso, from decimals of mixed scales"
)

func number(u workload.Units) rule.Number { return rule.Fixed(int64(u), workload.Places) }

// A dated input has the time whose rules apply to it.
type dated[Input any] struct {
	at    time.Time
	input Input
}

func on[Input any](at time.Time, input Input) dated[Input] { return dated[Input]{at, input} }

// A verdict is whether a call passed, and whether it answered at all.
type verdict struct{ passed, answered bool }

func right[Case workload.Verdict](c Case, v verdict) bool {
	return v.answered && workload.Right(c, v.passed)
}
