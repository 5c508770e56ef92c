package rule

import (
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/shopspring/decimal"
)

// edgeWord returns an int64 near a place where some path overflows or changes.
func edgeWord(r *rand.Rand) int64 {
	var w int64
	switch r.IntN(7) {
	case 0:
		w = r.Int64N(13)
	case 1:
		w = pow10Word[r.IntN(len(pow10Word))]
	case 2:
		w = 1<<r.IntN(64) + r.Int64N(5) - 2
	case 3:
		w = math.MaxInt64/(1+r.Int64N(10)) + r.Int64N(3) - 1
	case 4:
		// The square root of 2^63, and the bounds under which Add and Mul check nothing.
		w = []int64{3037000500, 1 << 31, 1 << small, 1 << (62 - small)}[r.IntN(4)] + r.Int64N(5) - 2
	case 5:
		w = r.Int64N(1000) * pow10Word[r.IntN(16)]
	default:
		w = r.Int64() >> r.IntN(63)
	}
	if r.IntN(3) == 0 {
		return -w
	}
	return w
}

func edgeDen(r *rand.Rand) int64 {
	for {
		if den := edgeWord(r); den > 0 {
			return den
		}
	}
}

// edgeNumber returns a Number over den or another denominator, or a big one,
// and the same value worked out separately.
func edgeNumber(r *rand.Rand, den int64) (Number, *big.Rat) {
	if r.IntN(3) > 0 {
		den = edgeDen(r)
	}
	num := edgeWord(r)
	want := big.NewRat(num, den)
	if r.IntN(8) > 0 {
		return Frac(num, den), want
	}
	want.Mul(want, big.NewRat(edgeWord(r), edgeDen(r)))
	return FromRat(want), want
}

func forEdgePairs(seed uint64, count int, f func(n, m Number, x, y *big.Rat)) {
	r := rand.New(rand.NewPCG(seed, 0))
	for range count {
		den := edgeDen(r)
		n, x := edgeNumber(r, den)
		m, y := edgeNumber(r, den)
		f(n, m, x, y)
	}
}

// isRat reports whether got has the value want, and is in words if it can be.
func isRat(got Number, want *big.Rat) bool {
	fits := want.Num().IsInt64() && want.Denom().IsInt64()
	return got.Valid() && got.Rat().Cmp(want) == 0 && got.Sign() == want.Sign() &&
		(got.big == nil) == fits && (got.den >= 0) == fits
}

func floorRat(x *big.Rat) *big.Rat {
	return new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom()))
}

func TestNumberArithmeticMatchesRat(t *testing.T) {
	forEdgePairs(1, 60_000, func(n, m Number, x, y *big.Rat) {
		check := func(op string, got Number, want *big.Rat) {
			if !isRat(got, want) {
				t.Fatalf("%s(%#v, %#v) = %#v, want %v", op, n, m, got, want)
			}
		}
		check("Add", n.Add(m), new(big.Rat).Add(x, y))
		check("Sub", n.Sub(m), new(big.Rat).Sub(x, y))
		check("Mul", n.Mul(m), new(big.Rat).Mul(x, y))
		check("AddInt", n.AddInt(m.num), new(big.Rat).Add(x, big.NewRat(m.num, 1)))
		check("SubFrom", n.SubFrom(m.num), new(big.Rat).Sub(big.NewRat(m.num, 1), x))
		check("Neg", n.Neg(), new(big.Rat).Neg(x))
		check("Abs", n.Abs(), new(big.Rat).Abs(x))
		least, most := x, y
		if x.Cmp(y) > 0 {
			least, most = y, x
		}
		check("Min", n.Min(m), least)
		check("Max", n.Max(m), most)
		if got := n.AtLeastZero(); !got.Equal(n.Max(Number{})) || n.Positive() != (n.Rat().Sign() > 0) {
			t.Fatalf("%v: AtLeastZero gives %v, and Positive %v", n, got, n.Positive())
		}
		got, ok := n.Div(m)
		if ok != (y.Sign() != 0) {
			t.Fatalf("%v.Div(%v): ok is %v", x, y, ok)
		}
		if ok {
			check("Div", got, new(big.Rat).Quo(x, y))
		}
		check("left operand after use", n, x)
		check("right operand after use", m, y)
	})
}

// A result in lowest terms that fits must be reached without math/big.
func TestNumberWordResultsDoNotAllocate(t *testing.T) {
	ops := map[string]func(n, m Number) Number{
		"Add": Number.Add, "Sub": Number.Sub, "Mul": Number.Mul,
		"Div": func(n, m Number) Number { q, _ := n.Div(m); return q },
	}
	for name, op := range ops {
		var pairs [][2]Number
		forEdgePairs(2, 10_000, func(n, m Number, _, _ *big.Rat) {
			if n.big == nil && m.big == nil && op(n, m).big == nil {
				pairs = append(pairs, [2]Number{n, m})
			}
		})
		allocs := testing.AllocsPerRun(5, func() {
			for _, p := range pairs {
				op(p[0], p[1])
			}
		})
		if allocs != 0 || len(pairs) < 1000 {
			t.Errorf("%s: %v allocations in %d pairs", name, allocs, len(pairs))
		}
	}
}

func TestNumberRoundingMatchesRat(t *testing.T) {
	forEdgePairs(3, 40_000, func(n, step Number, x, y *big.Rat) {
		floor, okFloor := n.Floor(step)
		ceil, okCeil := n.Ceil(step)
		round, okRound := n.Round(step)
		if ok := y.Sign() > 0; okFloor != ok || okCeil != ok || okRound != ok {
			t.Fatalf("step %v: ok is %v, %v, %v", y, okFloor, okCeil, okRound)
		} else if !ok {
			return
		}
		check := func(op string, got Number, steps *big.Rat) {
			if want := steps.Mul(steps, y); !isRat(got, want) {
				t.Fatalf("%s(%#v, %#v) = %#v, want %v", op, n, step, got, want)
			}
		}
		q := new(big.Rat).Quo(x, y)
		check("Floor", floor, floorRat(q))
		check("Ceil", ceil, new(big.Rat).Neg(floorRat(new(big.Rat).Neg(q))))
		check("Round", round, floorRat(q.Add(q, big.NewRat(1, 2))))
	})
}

func TestNumberComparisonsMatchRat(t *testing.T) {
	third, z := Number{}, new(big.Rat)
	forEdgePairs(4, 60_000, func(n, m Number, x, y *big.Rat) {
		c := x.Cmp(y)
		if n.Cmp(m) != c || n.Less(m) != (c < 0) || n.LessEq(m) != (c <= 0) || n.Equal(m) != (c == 0) {
			t.Fatalf("%#v against %#v: want %d", n, m, c)
		}
		if want := c >= 0 && x.Cmp(z) <= 0; n.Between(m, third) != want {
			t.Fatalf("%v.Between(%v, %v): want %v", x, y, z, want)
		}
		if same := FromRat(x); !n.Equal(same) || n.Less(same) || !n.Between(same, same) {
			t.Fatalf("%#v differs from itself in lowest terms", n)
		}
		i, ok := n.Int64()
		if ok != (x.IsInt() && x.Num().IsInt64()) || ok && i != x.Num().Int64() {
			t.Fatalf("%#v.Int64() = %d, %v", n, i, ok)
		}
		if n.IsZero() != (x.Sign() == 0) {
			t.Fatalf("%#v.IsZero() = %v", n, n.IsZero())
		}
		third, z = n, x
	})
}

func TestNumberFromDecimalAndFixed(t *testing.T) {
	r := rand.New(rand.NewPCG(5, 0))
	for range 30_000 {
		units, exp := edgeWord(r), r.IntN(51)-28
		d := decimal.New(units, int32(exp))
		if got := Fixed(units, -exp); !isRat(got, d.Rat()) {
			t.Fatalf("Fixed(%d, %d) = %#v", units, -exp, got)
		}
		// Coefficients just past 2^63 and 2^64 are where CoefficientInt64 wraps.
		wide := big.NewInt(r.Int64N(5) - 2)
		wide.Add(wide.Lsh(wide, 63), big.NewInt(units))
		for _, d := range []decimal.Decimal{d, decimal.NewFromBigInt(wide, int32(exp))} {
			if got := FromDecimal(d); !isRat(got, d.Rat()) {
				t.Fatalf("FromDecimal(%v) = %#v", d, got)
			}
		}
	}
	if got := FromDecimal(decimal.Decimal{}); !got.IsZero() {
		t.Errorf("the zero Decimal gives %#v", got)
	}
}

func TestNumberInvalid(t *testing.T) {
	one, huge := Int(1), MustParse("1e1000")
	for name, bad := range map[string]Number{
		"zero denominator":     Frac(1, 0),
		"negative denominator": Frac(1, math.MinInt64),
		"large scale":          Fixed(1, MaxExponent+1),
		"least scale":          Fixed(1, math.MinInt),
		"large exponent":       FromDecimal(decimal.New(1, math.MaxInt32)),
		"least exponent":       FromDecimal(decimal.New(1, math.MinInt32)),
		"many digits":          FromDecimal(decimal.NewFromBigInt(pow10Big(MaxDigits), 0)),
		"nil Rat":              FromRat(nil),
		"long Rat":             FromRat(new(big.Rat).SetInt(pow10Big(MaxDigits + MaxExponent + 3))),
	} {
		t.Run(name, func(t *testing.T) {
			rounded, _ := bad.Round(one)
			results := []Number{bad, bad.Neg(), bad.Abs(), rounded}
			for _, other := range []Number{{}, one, huge, bad} {
				for _, p := range [][2]Number{{bad, other}, {other, bad}} {
					n, m := p[0], p[1]
					results = append(results, n.Add(m), n.Sub(m), n.Mul(m), n.Min(m), n.Max(m))
					if q, ok := n.Div(m); ok {
						results = append(results, q)
					}
					if n.Less(m) || n.LessEq(m) || n.Equal(m) || n.Between(m, m) {
						t.Errorf("%v compares with %v", n, m)
					}
				}
			}
			for i, n := range results {
				if n.Valid() || n.IsZero() || n.String() != "invalid" || n.Rat() != nil {
					t.Errorf("result %d is %#v", i, n)
				}
			}
			if _, ok := bad.Int64(); ok {
				t.Error("Int64 succeeded")
			}
			if _, ok := one.Floor(bad); ok {
				t.Error("it was accepted as a step")
			}
			if _, err := bad.MarshalJSON(); err == nil {
				t.Error("MarshalJSON succeeded")
			}
			if bad.Cmp(huge.Neg()) != -1 || one.Cmp(bad) != 1 || bad.Cmp(bad) != 0 {
				t.Error("it does not sort first")
			}
		})
	}
}

func TestNumberValidBoundsGrowth(t *testing.T) {
	nines := strings.Repeat("9", MaxDigits)
	for _, s := range []string{nines + "e1000", "." + nines + "e-1000%"} {
		n := MustParse(s)
		if !FromRat(n.Rat()).Valid() {
			t.Errorf("FromRat refuses %s", quoteNumber(s))
		}
		square := n.Mul(n)
		cube := square.Mul(n)
		if !square.Valid() || cube.Valid() {
			t.Errorf("%s: square valid %v, cube valid %v", quoteNumber(s), square.Valid(), cube.Valid())
		}
		if back, _ := cube.Div(square); !back.Equal(n) {
			t.Errorf("%s: arithmetic beyond MaxBits is not exact", quoteNumber(s))
		}
	}
}

func TestNumberSharesNoRat(t *testing.T) {
	r := new(big.Rat).SetInt(pow10Big(30))
	n := FromRat(r)
	r.SetInt64(1)
	n.Rat().SetInt64(2)
	if !n.Equal(MustParse("1e30")) {
		t.Errorf("n changed to %v", n)
	}
}

func TestNumberEverydaySumsDoNotAllocate(t *testing.T) {
	r := rand.New(rand.NewPCG(6, 0))
	prices, quantities := make([]Number, 100_000), make([]Number, 100_000)
	want := new(big.Rat)
	for i := range prices {
		scale := r.IntN(5)
		prices[i] = Fixed(1+r.Int64N(2000*pow10Word[scale]), scale)
		quantities[i] = Fixed(1+r.Int64N(50_000), r.IntN(3))
		want.Add(want, new(big.Rat).Mul(prices[i].Rat(), quantities[i].Rat()))
	}
	rate, cent := MustParse("1.083417"), MustParse("0.01")
	var converted, cents Number
	allocs := testing.AllocsPerRun(3, func() {
		var total Number
		for i, price := range prices {
			total = total.Add(price.Mul(quantities[i]))
		}
		converted, _ = total.Div(rate)
		cents, _ = converted.Round(cent)
	})
	want.Quo(want, rate.Rat())
	if allocs != 0 || !isRat(converted, want) || cents.Rat().FloatString(2) != want.FloatString(2) {
		t.Errorf("got %v, rounded %v, in %v allocations; want %v", converted, cents, allocs, want)
	}
}

func TestNumberConversionsDoNotAllocate(t *testing.T) {
	price, third := decimal.New(123456, -4), decimal.New(1000, 0).Div(decimal.New(3, 0))
	axis := NewAxis([]Number{Int(-1), Frac(1, 2)}, []bool{true, false})
	buf, quoted := make([]byte, 0, 100), []byte(`"12.3456"`)
	var n Number
	for name, f := range map[string]func(){
		"FromDecimal":           func() { n = FromDecimal(price) },
		"FromDecimal 19 digits": func() { n = FromDecimal(third) },
		"Fixed":                 func() { n = Fixed(12, -3) },
		"Parse":                 func() { n = MustParse("-12.3456e2%") },
		"Parse padded":          func() { n = MustParse("000000000000000000001.500000000000000000000000") },
		"UnmarshalJSON":         func() { _ = n.UnmarshalJSON(quoted) },
		"Append":                func() { Frac(-1, 3).Append(Frac(1, 1<<62).Append(buf)) },
		"Find":                  func() { axis.Find(Frac(math.MinInt64, 7)) },
	} {
		if allocs := testing.AllocsPerRun(10, f); allocs != 0 {
			t.Errorf("%s: %v allocations", name, allocs)
		}
	}
}
