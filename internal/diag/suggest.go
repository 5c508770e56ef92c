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
		d := levenshtein.ComputeDistance(strings.ToLower(name), strings.ToLower(c))
		if d == 2 && sameLetters(name, c) {
			d = 1 // two letters swapped
		}
		if d < limit {
			best, limit = c, d
		}
	}
	return best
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
