package diag

import (
	"slices"
	"strings"

	"github.com/agnivade/levenshtein"
)

// Nearest returns the candidate that name most likely misspells, or "".
func Nearest(name string, candidates []string) string {
	const longest = 100 // the distance is quadratic in the length
	if len(name) > longest {
		return ""
	}
	best, limit := "", min(len(name)/4+2, len(name))
	for _, c := range slices.Sorted(slices.Values(candidates)) {
		if c == name || len(c) > longest {
			continue
		}
		if d := distance(name, c); d < limit {
			best, limit = c, d
		}
	}
	return best
}

func distance(a, b string) int {
	d := levenshtein.ComputeDistance(strings.ToLower(a), strings.ToLower(b))
	if d == 2 && sameLetters(a, b) {
		return 1 // two letters swapped
	}
	return d
}

// OneSlipApart reports whether one key pressed wrongly turns a name into another. Names in a
// series, such as limit_a and limit_b or band1 and band2, are not slips.
func OneSlipApart(a, b string) bool {
	stem := func(s string) string {
		if n := len(s); n > 2 && s[n-2] == '_' {
			return s[:n-2]
		}
		return strings.TrimRight(s, "0123456789")
	}
	return len(a) > 3 && len(b) > 3 && distance(a, b) <= 1 && stem(a) != stem(b)
}

func sameLetters(a, b string) bool {
	x, y := []byte(a), []byte(b)
	slices.Sort(x)
	slices.Sort(y)
	return slices.Equal(x, y)
}

// Suggest ends a message about an unknown name: with the nearest candidate,
// or else with the list of them.
func Suggest(name string, candidates []string) string {
	const most = 20
	switch near := Nearest(name, candidates); {
	case near != "":
		return "; did you mean " + near + "?"
	case len(candidates) == 0:
		return "; there is none"
	case len(candidates) > most:
		return "; use one of " + strings.Join(candidates[:most], ", ") + ", …"
	}
	return "; use one of " + strings.Join(candidates, ", ")
}
