package rule

import (
	"math/big"
	"math/bits"
)

// Each operation tries its tiers in order of cost: plain words, then words in
// lowest terms, then math/big. It reaches math/big only if an operand, or the
// result in lowest terms, does not fit in words.

// small is the bound under which operands need no check for overflow: numerators below 2^small
// in size and denominators below 2^(62-small) give products, and sums of them, that fit in a word.
const small = 42

// areSmall reports whether n and m are both small. A Number that is not in words has a negative den.
func areSmall(n, m Number) bool {
	return uint64((n.num+1<<small)|(m.num+1<<small))>>(small+1)|uint64(n.den|m.den)>>(62-small) == 0
}

// Add returns n+m.
func (n Number) Add(m Number) Number {
	if n.den == m.den {
		if sum, ok := addWord(n.num, m.num); ok && n.den >= 0 {
			return Number{num: sum, den: n.den}
		}
	} else if areSmall(n, m) {
		return Number{num: n.num*(m.den+1) + m.num*(n.den+1), den: (n.den+1)*(m.den+1) - 1}
	}
	return n.sum(m, false)
}

// Sub returns n-m.
func (n Number) Sub(m Number) Number {
	if n.den == m.den {
		if diff, ok := subWord(n.num, m.num); ok && n.den >= 0 {
			return Number{num: diff, den: n.den}
		}
	} else if areSmall(n, m) {
		return Number{num: n.num*(m.den+1) - m.num*(n.den+1), den: (n.den+1)*(m.den+1) - 1}
	}
	return n.sum(m, true)
}

// AddInt returns n+k. With SubFrom it serves 1 + x and 1 - x, which limits and discounts are made of.
func (n Number) AddInt(k int64) Number { return offsetOr(k, 1, n, offsetChecked) }

// SubFrom returns k-n.
func (n Number) SubFrom(k int64) Number { return offsetOr(k, -1, n, offsetChecked) }

// offsetOr returns k + sign×n. Like mulOr, it is shaped to be inlined.
func offsetOr(k, sign int64, n Number, other func(k, sign int64, n Number) Number) Number {
	if uint64(n.num|n.den|k) < 1<<31 {
		return Number{num: k*(n.den+1) + sign*n.num, den: n.den}
	}
	return other(k, sign, n)
}

func offsetChecked(k, sign int64, n Number) Number { return Int(k).sum(n, sign < 0) }

// sum returns n+m, or n-m, over a common denominator.
func (n Number) sum(m Number, subtract bool) Number {
	if n.den|m.den < 0 {
		return n.sumBig(m, subtract)
	}
	// Decimals of two scales meet at the finer one, so that a long sum does
	// not grow its denominator.
	nd, md := n.den+1, m.den+1
	nBy, mBy := md, nd
	switch {
	case nd == 1 || md == 1:
	case nd >= md && uint64(nd)%uint64(md) == 0:
		nBy, mBy = 1, int64(uint64(nd)/uint64(md))
	case nd < md && uint64(md)%uint64(nd) == 0:
		nBy, mBy = int64(uint64(md)/uint64(nd)), 1
	}
	if subtract {
		mBy = -mBy
	}
	a, okA := mulWord(n.num, nBy)
	b, okB := mulWord(m.num, mBy)
	den, okDen := mulWord(nd, nBy)
	if num, ok := addWord(a, b); ok && okA && okB && okDen {
		return Number{num: num, den: den - 1}
	}
	return n.sumReduced(m, subtract)
}

// sumReduced adds in lowest terms, with a numerator of 128 bits on the way.
func (n Number) sumReduced(m Number, subtract bool) Number {
	a, ad := lowestTerms(magnitude(n.num), uint64(n.den+1))
	b, bd := lowestTerms(magnitude(m.num), uint64(m.den+1))
	shared := gcdWord(ad, bd)
	hi, lo := bits.Mul64(a, bd/shared)
	bHi, bLo := bits.Mul64(b, ad/shared)

	negative := n.num < 0
	if bNegative := (m.num < 0) != subtract; bNegative == negative {
		var carry uint64
		lo, carry = bits.Add64(lo, bLo, 0)
		hi += bHi + carry
	} else {
		if hi < bHi || hi == bHi && lo < bLo {
			hi, lo, bHi, bLo, negative = bHi, bLo, hi, lo, bNegative
		}
		var borrow uint64
		lo, borrow = bits.Sub64(lo, bLo, 0)
		hi -= bHi + borrow
	}

	// Only a factor of both denominators can divide the new numerator.
	if g := gcdWord(bits.Rem64(hi, lo, shared), shared); hi < g {
		num, _ := bits.Div64(hi, lo, g)
		over, den := bits.Mul64(ad/shared, bd/g)
		if r, ok := signedWords(negative, num, den); ok && over == 0 {
			return r
		}
	}
	return n.sumBig(m, subtract)
}

func (n Number) sumBig(m Number, subtract bool) Number {
	if subtract {
		return viaBig((*big.Rat).Sub, n, m)
	}
	return viaBig((*big.Rat).Add, n, m)
}

func viaBig(op func(z, x, y *big.Rat) *big.Rat, n, m Number) Number {
	if n.isInvalid() || m.isInvalid() {
		return invalidNumber()
	}
	return adoptRat(op(new(big.Rat), n.rat(), m.rat()))
}

// Mul returns n×m.
func (n Number) Mul(m Number) Number { return mulOr(n, m, Number.mulChecked) }

// mulOr multiplies the numbers that cannot overflow, and leaves the rest to other. The
// compiler inlines this only because other is a parameter.
func mulOr(n, m Number, other func(n, m Number) Number) Number {
	if uint64(n.num|n.den|m.num|m.den) < 1<<31 {
		return Number{num: n.num * m.num, den: (n.den+1)*(m.den+1) - 1}
	}
	return other(n, m)
}

func (n Number) mulChecked(m Number) Number {
	num, ok := mulWord(n.num, m.num)
	over, den := bits.Mul64(uint64(n.den+1), uint64(m.den+1))
	// An operand that is not in words makes den zero or negative, or overflows it.
	if ok && over == 0 && int64(den) > 0 {
		return Number{num: num, den: int64(den) - 1}
	}
	return n.mulReduced(m)
}

func (n Number) mulReduced(m Number) Number {
	if n.den|m.den >= 0 {
		if r, ok := n.product(m.num < 0, magnitude(m.num), uint64(m.den+1)); ok {
			return r
		}
	}
	return viaBig((*big.Rat).Mul, n, m)
}

// product returns n × ±b/bd in lowest terms, and whether that fits in words.
func (n Number) product(negative bool, b, bd uint64) (Number, bool) {
	a, ad := lowestTerms(magnitude(n.num), uint64(n.den+1))
	b, bd = lowestTerms(b, bd)
	a, bd = lowestTerms(a, bd)
	b, ad = lowestTerms(b, ad)
	numOver, num := bits.Mul64(a, b)
	denOver, den := bits.Mul64(ad, bd)
	r, ok := signedWords(negative != (n.num < 0), num, den)
	return r, ok && numOver|denOver == 0
}

// Div returns n/m, or 0 and false if m is zero.
func (n Number) Div(m Number) (Number, bool) {
	if m.num > 0 && n.den|m.den >= 0 {
		if n.den == m.den {
			return Number{num: n.num, den: m.num - 1}, true
		}
		num, ok := mulWord(n.num, m.den+1)
		over, den := bits.Mul64(uint64(n.den+1), uint64(m.num))
		if ok && over == 0 && int64(den) > 0 {
			return Number{num: num, den: int64(den) - 1}, true
		}
	}
	return n.divReduced(m)
}

func (n Number) divReduced(m Number) (Number, bool) {
	if m.IsZero() {
		return Number{}, false
	}
	if n.den|m.den >= 0 {
		if r, ok := n.product(m.num < 0, uint64(m.den+1), magnitude(m.num)); ok {
			return r, true
		}
	}
	return viaBig((*big.Rat).Quo, n, m), true
}
