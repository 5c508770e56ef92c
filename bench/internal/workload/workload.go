// Package workload makes the seeded inputs of the benchmarks, each with its
// right answer worked out in math/big, apart from avviso and from every peer.
package workload

import (
	"math"
	"math/big"
	"math/rand/v2"
	"time"

	"github.com/shopspring/decimal"
)

// Units is a price or a fraction in ten-thousandths.
type Units int64

// One is 1 in Units.
const One Units = 10_000

// Places is the number of decimal places in Units.
const Places = 4

// Decimal returns u with all four places, as a fixed-point feed gives it.
func (u Units) Decimal() decimal.Decimal { return decimal.New(int64(u), -Places) }

// Trimmed returns u without trailing zeros, as text or JSON gives it.
func (u Units) Trimmed() decimal.Decimal { return decimal.RequireFromString(u.String()) }

// Float returns the float64 nearest to u, for the peers that have nothing better.
func (u Units) Float() float64 { return float64(u) / float64(One) }

func (u Units) String() string { return u.Decimal().String() }

func (u Units) rat() *big.Rat { return big.NewRat(int64(u), int64(One)) }

// A Verdict is a case whose answer is whether it passes.
type Verdict interface{ Passes() bool }

// Right reports whether passed is the right verdict on c.
func Right[Case Verdict](c Case, passed bool) bool { return c.Passes() == passed }

// morning is a morning after the last notice of every book.
var morning = time.Date(2021, time.June, 1, 8, 0, 0, 0, time.UTC)

// seeded returns n cases, the same ones on every run.
func seeded[Case any](seed uint64, n int, one func(r *rand.Rand, at time.Time) Case) []Case {
	r := rand.New(rand.NewPCG(seed, 0))
	cases := make([]Case, n)
	for i := range cases {
		cases[i] = one(r, morning.Add(time.Duration(i)*10*time.Millisecond))
	}
	return cases
}

// logUniform returns a value from lo to hi, each order of magnitude as likely
// as another.
func logUniform(r *rand.Rand, lo, hi Units) Units {
	return min(hi, lo+Units(float64(lo)*(math.Pow(float64(hi+1)/float64(lo), r.Float64())-1)))
}

// near returns a positive value within the fraction by of u.
func near(r *rand.Rand, u, by Units) Units {
	reach := u * by / One
	return max(1, u-reach+Units(r.Int64N(int64(2*reach+1))))
}

func add(x, y *big.Rat) *big.Rat { return new(big.Rat).Add(x, y) }
func sub(x, y *big.Rat) *big.Rat { return new(big.Rat).Sub(x, y) }
func mul(x, y *big.Rat) *big.Rat { return new(big.Rat).Mul(x, y) }
func quo(x, y *big.Rat) *big.Rat { return new(big.Rat).Quo(x, y) }
func whole(n int64) *big.Rat     { return big.NewRat(n, 1) }
