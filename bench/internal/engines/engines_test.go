package engines

import (
	"slices"
	"testing"

	"github.com/avviso/avviso/bench/internal/race"
	"github.com/avviso/avviso/bench/internal/workload"
)

// Away from the limits rounding cannot matter, so a wrong verdict there would
// be our mistranslation of the rule, and not the engine's fault.
func TestEnginesAreRightOffTheLimits(t *testing.T) {
	orders := slices.DeleteFunc(workload.Orders(1000), func(o workload.Order) bool {
		above, below := o, o
		above.Price++
		below.Price--
		return above.Passes() != below.Passes()
	})
	quotes := slices.DeleteFunc(workload.Quotes(1000), func(q workload.Quote) bool {
		above, below := q, q
		above.Ask++
		below.Ask--
		return above.Passes() != below.Passes()
	})
	for rule, entrants := range map[string][]race.Entrant{"order": Orders(orders), "quote": Quotes(quotes)} {
		for i, e := range entrants {
			if wrong, _ := e.Check(); wrong != 0 || e.Inputs < 500 || e.Name != Names[i] {
				t.Errorf("%s, %s: %d wrong of %d", rule, e.Name, wrong, e.Inputs)
			}
		}
	}
}
