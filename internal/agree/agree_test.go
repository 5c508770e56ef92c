package agree

import (
	"flag"
	"fmt"
	"strings"
	"testing"
)

var (
	rounds = flag.Int("rounds", 1, "how many batches of random books to try")
	seed   = flag.Uint64("seed", 0, "the seed of the first book")
	keep   = flag.String("keep", "", "an empty folder, by its absolute path, in which to leave a batch")
)

const booksPerRound = 6

func TestRandomBooks(t *testing.T) {
	for round := range *rounds {
		first := *seed + uint64(round*booksPerRound)
		t.Run(fmt.Sprint("seed=", first), func(t *testing.T) {
			b := newBatch(t)
			for i := range uint64(booksPerRound) {
				for _, fault := range b.add(randomBook(first + i)) {
					var text strings.Builder
					fault.Print(&text)
					t.Errorf("a well-typed book is refused: %s", &text)
				}
			}
			b.compare()

			// Rows that all failed early would agree, and show nothing.
			answers := strings.Join(b.want, "\n")
			results := strings.Count(answers, `"outputs":`)
			t.Logf("%d rows, %d with a result", len(b.want), results)
			if results < len(b.want)/4 {
				t.Errorf("only %d of %d rows have a result", results, len(b.want))
			}
			for _, kind := range []string{`"ok":true`, `"ok":false`, "not_covered", "not_in_force", "invalid_input", "not_applicable"} {
				if !strings.Contains(answers, kind) {
					t.Errorf("no answer has %s", kind)
				}
			}
		})
	}
}
