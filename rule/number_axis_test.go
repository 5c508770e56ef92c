package rule

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestNewAxis(t *testing.T) {
	above := []bool{true, false}
	for _, c := range []struct {
		low, high string
		want      Axis
	}{
		{"-0.250", "3", Axis{Den: 100, Cuts: []int64{-49, 600}}},
		{"1e-9", "1e12", Axis{Wide: []Cut{{"0.000000001", true}, {"1000000000000", false}}}},
	} {
		got := NewAxis([]Number{MustParse(c.low), MustParse(c.high)}, above)
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("edges %s and %s (-want +got):\n%s", c.low, c.high, diff)
		}
	}
}

func TestAxisFindMatchesRat(t *testing.T) {
	r := rand.New(rand.NewPCG(8, 0))
	nudges := []Number{{}, Frac(1, 3e9), Frac(-1, 3e9), MustParse("1e-40"), MustParse("-1e-40")}
	wide := 0
	const axes = 200
	for range axes {
		edges, shift, scale := make([]Number, r.IntN(50)), r.IntN(40), r.IntN(20)
		for i := range edges {
			edges[i] = Fixed(edgeWord(r)>>shift, max(0, scale-r.IntN(3)))
		}
		slices.SortFunc(edges, Number.Cmp)
		above := make([]bool, len(edges))
		var keys []Number
		for i, edge := range edges {
			above[i] = r.IntN(2) == 0 || i > 0 && above[i-1] && edge.Equal(edges[i-1])
			far, _ := edgeNumber(r, 1)
			keys = append(keys, far, Int(edgeWord(r)), edge, edge.Add(nudges[r.IntN(len(nudges))]))
		}
		axis := NewAxis(edges, above)
		wide += bit(axis.Wide != nil)
		for _, key := range keys {
			want, x := 0, key.Rat()
			for i, edge := range edges {
				if c := x.Cmp(edge.Rat()); c > 0 || c == 0 && !above[i] {
					want++
				}
			}
			if got := axis.Find(key); got != want {
				t.Fatalf("%+v: Find(%#v) = %d, want %d", axis, key, got, want)
			}
			if i, ok := key.Int64(); ok && axis.FindInt(i) != want {
				t.Fatalf("%+v: FindInt(%d) = %d, want %d", axis, i, axis.FindInt(i), want)
			}
		}
		if got := axis.Find(Frac(1, 0)); got != 0 {
			t.Fatalf("the invalid Number passed %d cuts", got)
		}
	}
	if wide == 0 || wide == axes {
		t.Errorf("%d of %d axes were wide, want both kinds", wide, axes)
	}
}

func TestAxisEdgesAtParseLimits(t *testing.T) {
	edges := []Number{MustParse("1e-1000"), MustParse("1e1000")}
	axis := NewAxis(edges, []bool{false, true})
	got := []int{axis.FindInt(0), axis.Find(edges[0]), axis.Find(edges[1]), axis.Find(edges[1].Add(edges[0]))}
	if want := []int{0, 1, 1, 2}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
