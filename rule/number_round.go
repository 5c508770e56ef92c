package rule

import (
	"math"
	"math/big"
	"math/bits"
)

// A rounding chooses between the multiples of a step on either side of a number.
type rounding int

const (
	roundDown rounding = iota
	roundHalfUp
	roundUp
)

// Round returns the multiple of step nearest to n. A half goes upward, so 2.5
// gives 3 and -2.5 gives -2. It returns 0 and false unless step is positive.
func (n Number) Round(step Number) (Number, bool) { return n.toStep(step, roundHalfUp) }

// Floor returns the greatest multiple of step that is not above n. It returns
// 0 and false unless step is positive.
func (n Number) Floor(step Number) (Number, bool) { return n.toStep(step, roundDown) }

// Ceil returns the least multiple of step that is not below n. It returns 0
// and false unless step is positive.
func (n Number) Ceil(step Number) (Number, bool) { return n.toStep(step, roundUp) }

func (n Number) toStep(step Number, mode rounding) (Number, bool) {
	if step.num <= 0 {
		return Number{}, false
	}
	if n.den|step.den >= 0 {
		hi, lo := bits.Mul64(magnitude(n.num), uint64(step.den+1))
		over, den := bits.Mul64(uint64(n.den+1), uint64(step.num))
		if over == 0 && hi < den {
			if steps, rest := bits.Div64(hi, lo, den); steps < math.MaxInt64 {
				return Int(mode.whole(n.num < 0, int64(steps), rest, den)).Mul(step), true
			}
		}
	}
	steps, _ := n.Div(step)
	return steps.toWhole(mode).Mul(step), true
}

// whole rounds ±(steps + rest/den) to an integer.
func (mode rounding) whole(negative bool, steps int64, rest, den uint64) int64 {
	if negative {
		steps = -steps
		if rest != 0 {
			steps, rest = steps-1, den-rest
		}
	}
	switch mode {
	case roundHalfUp:
		return steps + int64(bit(rest >= den-rest))
	case roundUp:
		return steps + int64(bit(rest != 0))
	}
	return steps
}

func (n Number) toWhole(mode rounding) Number {
	if n.den == 0 || n.isInvalid() {
		return n
	}
	if n.den > 0 {
		num, den := magnitude(n.num), uint64(n.den+1)
		return Int(mode.whole(n.num < 0, int64(num/den), num%den, den))
	}
	den := n.big.Denom()
	whole, rest := new(big.Int).DivMod(n.big.Num(), den, new(big.Int))
	if mode == roundUp && rest.Sign() != 0 || mode == roundHalfUp && rest.Lsh(rest, 1).Cmp(den) >= 0 {
		whole.Add(whole, big.NewInt(1))
	}
	return adoptRat(new(big.Rat).SetInt(whole))
}
