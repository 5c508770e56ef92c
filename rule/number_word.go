package rule

import (
	"math"
	"math/bits"
)

// addWord returns a+b and whether it fits.
func addWord(a, b int64) (int64, bool) {
	sum := a + b
	return sum, (a^sum)&(b^sum) >= 0
}

// subWord returns a-b and whether it fits.
func subWord(a, b int64) (int64, bool) {
	diff := a - b
	return diff, (a^b)&(a^diff) >= 0
}

// mulWord returns a×b and whether it fits.
func mulWord(a, b int64) (int64, bool) {
	hi, lo := bits.Mul64(uint64(a), uint64(b))
	return int64(lo), int64(hi)-(a>>63)&b-(b>>63)&a == int64(lo)>>63
}

// magnitude returns |a|, which is right for math.MinInt64 too.
func magnitude(a int64) uint64 {
	sign := a >> 63
	return uint64((a ^ sign) - sign)
}

// gcdWord returns the greatest common divisor of a and b. b must not be zero.
func gcdWord(a, b uint64) uint64 {
	if a == 0 {
		return b
	}
	twos := bits.TrailingZeros64(a | b)
	a >>= bits.TrailingZeros64(a)
	for b != 0 {
		b >>= bits.TrailingZeros64(b)
		a, b = min(a, b), max(a, b)-min(a, b)
	}
	return a << twos
}

// lowestTerms divides a and b by their greatest common divisor.
func lowestTerms(a, b uint64) (uint64, uint64) {
	g := gcdWord(a, b)
	return a / g, b / g
}

// signedWords returns ±num/den and whether it fits in words.
func signedWords(negative bool, num, den uint64) (Number, bool) {
	if negative {
		return Number{num: -int64(num), den: int64(den - 1)}, num <= 1<<63 && den <= math.MaxInt64
	}
	return Number{num: int64(num), den: int64(den - 1)}, num|den <= math.MaxInt64
}

// bit returns 1 for true, and compiles without a branch.
func bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
