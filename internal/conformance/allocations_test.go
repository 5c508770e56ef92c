package conformance

import (
	"regexp"
	"testing"
)

// longNumber matches figures whose products may outgrow a machine word.
var longNumber = regexp.MustCompile(`\.\d{10}`)

func TestRulesWithoutListsAllocateNothing(t *testing.T) {
	for name, generated := range generatedRules {
		if generated.lists {
			continue
		}
		t.Run(name, func(t *testing.T) {
			measured := 0
			for i, row := range readLines(t, name+".jsonl") {
				call, err := generated.prepare(asOf(t, row), row)
				if err != nil || call() != nil || longNumber.Match(row) {
					continue
				}
				measured++
				if allocations := testing.AllocsPerRun(5, func() { _ = call() }); allocations != 0 {
					t.Errorf("%s.jsonl:%d: %v allocations, want none", name, i+1, allocations)
				}
			}
			if measured < 5 {
				t.Errorf("only %d rows were measured", measured)
			}
		})
	}
}
