package rule

import "math/bits"

// crossDiff returns the high and low words of a 128-bit integer with the sign
// of n-m. Both must be in words; then it cannot overflow.
func crossDiff(n, m Number) (int64, uint64) {
	aHi, aLo := mulWide(n.num, m.den+1)
	bHi, bLo := mulWide(m.num, n.den+1)
	lo, borrow := bits.Sub64(aLo, bLo, 0)
	hi, _ := bits.Sub64(uint64(aHi), uint64(bHi), borrow)
	return int64(hi), lo
}

// belowUnsigned returns 1 if n < m, else 0. Both must be in words, and neither
// negative. It is small enough to inline, which crossDiff is not.
func belowUnsigned(n, m Number) uint64 {
	aHi, aLo := bits.Mul64(uint64(n.num), uint64(m.den+1))
	bHi, bLo := bits.Mul64(uint64(m.num), uint64(n.den+1))
	_, borrow := bits.Sub64(aLo, bLo, 0)
	_, borrow = bits.Sub64(aHi, bHi, borrow)
	return borrow
}

// Cmp returns -1, 0 or +1 as n is less than, equal to or greater than m. So
// that it can sort any slice, it puts the invalid Number first.
func (n Number) Cmp(m Number) int {
	if n.den|m.den >= 0 {
		hi, lo := crossDiff(n, m)
		return int(hi>>63) | bit(uint64(hi)|lo != 0)
	}
	if n.isInvalid() || m.isInvalid() {
		return bit(m.isInvalid()) - bit(n.isInvalid())
	}
	return n.rat().Cmp(m.rat())
}

// ordered reports whether n.Cmp(m) is from lo to hi, and neither is the
// invalid Number.
func (n Number) ordered(m Number, lo, hi int) bool {
	c := n.Cmp(m)
	return lo <= c && c <= hi && !n.isInvalid() && !m.isInvalid()
}

// Less reports whether n < m.
func (n Number) Less(m Number) bool {
	if n.num|n.den|m.num|m.den >= 0 {
		return belowUnsigned(n, m) != 0
	}
	return n.ordered(m, -1, -1)
}

// LessEq reports whether n <= m.
func (n Number) LessEq(m Number) bool {
	if n.num|n.den|m.num|m.den >= 0 {
		return belowUnsigned(m, n) == 0
	}
	return n.ordered(m, -1, 0)
}

// Equal reports whether n and m have the same value.
func (n Number) Equal(m Number) bool {
	if n.den == m.den && n.den >= 0 {
		return n.num == m.num
	}
	return n.ordered(m, 0, 0)
}

// Between reports whether lo <= n <= hi.
func (n Number) Between(lo, hi Number) bool {
	if n.num|n.den|lo.num|lo.den|hi.num|hi.den >= 0 {
		return belowUnsigned(n, lo)|belowUnsigned(hi, n) == 0
	}
	return lo.LessEq(n) && n.LessEq(hi)
}

// Min returns the lesser of n and m.
func (n Number) Min(m Number) Number {
	if m.Less(n) || m.isInvalid() {
		return m
	}
	return n
}

// Max returns the greater of n and m.
func (n Number) Max(m Number) Number {
	if n.Less(m) || m.isInvalid() {
		return m
	}
	return n
}
