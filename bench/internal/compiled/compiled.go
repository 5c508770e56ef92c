// Package compiled calls avviso's generated packages as a service would. Every
// timed call finds the version in force, builds the input, has it checked, and
// gets back the breaches and outputs. An error counts as a wrong answer.
package compiled

import (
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

// A verdict is whether a call passed, and whether it answered at all.
type verdict struct{ passed, answered bool }

func right[Case workload.Verdict](c Case, v verdict) bool {
	return v.answered && workload.Right(c, v.passed)
}
