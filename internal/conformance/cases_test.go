package conformance

import (
	"bytes"
	"encoding/json"
	"math/big"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/avviso/avviso/internal/cli"
	"github.com/avviso/avviso/rule"
)

const (
	casesDir = "../../testdata/cases"
	booksDir = "../../rulebook"
)

// An answer is what a .want.jsonl file says of a row.
type answer struct {
	Error    string
	Version  string
	Breaches []string
	Outputs  map[string]any
}

// A resultRow is a line of replay's output, or an encoded result.
type resultRow struct {
	Error    struct{ Kind string }
	Version  string
	Breaches []struct{ Code, Clause string }
	Outputs  map[string]any
}

func TestGeneratedPackagesAnswerEveryCase(t *testing.T) {
	eachCaseFile(t, func(t *testing.T, name string) {
		generated, ok := generatedRules[name]
		if !ok {
			t.Fatalf("add %s to generatedRules", name)
		}
		var results [][]byte
		for _, row := range readLines(t, name+".jsonl") {
			result, err := generated.answer(asOf(t, row), row)
			if err != nil {
				result = rule.AppendError(nil, nil, err)
			}
			results = append(results, result)
		}
		compareAnswers(t, name, results)
	})
}

func TestReplayAnswersEveryCase(t *testing.T) {
	eachCaseFile(t, func(t *testing.T, name string) {
		var stdout, stderr bytes.Buffer
		args := []string{"replay", "--books", booksDir, name, filepath.Join(casesDir, name+".jsonl")}
		// A row that is meant to be refused makes the status 1.
		if status := cli.Run(args, strings.NewReader(""), &stdout, &stderr); status > 1 {
			t.Fatalf("replay exited with %d: %s", status, &stderr)
		}
		compareAnswers(t, name, slices.Collect(bytes.Lines(stdout.Bytes())))
	})
}

func eachCaseFile(t *testing.T, test func(t *testing.T, name string)) {
	paths, err := filepath.Glob(filepath.Join(casesDir, "*.want.jsonl"))
	if err != nil || len(paths) < len(generatedRules) {
		t.Fatalf("found %d files of answers for %d rules: %v", len(paths), len(generatedRules), err)
	}
	for _, path := range paths {
		name := strings.TrimSuffix(filepath.Base(path), ".want.jsonl")
		t.Run(name, func(t *testing.T) { test(t, name) })
	}
}

func compareAnswers(t *testing.T, name string, results [][]byte) {
	t.Helper()
	wants := readLines(t, name+".want.jsonl")
	if len(results) != len(wants) {
		t.Fatalf("got %d results, want %d", len(results), len(wants))
	}
	for i, line := range wants {
		want, result := decode[answer](t, line), decode[resultRow](t, results[i])
		got := answer{Error: result.Error.Kind, Version: result.Version, Outputs: result.Outputs}
		for _, breach := range result.Breaches {
			got.Breaches = append(got.Breaches, breach.Code)
		}
		if diff := cmp.Diff(want.canonical(), got.canonical()); diff != "" {
			t.Errorf("%s.jsonl:%d (-want +got):\n%s%s", name, i+1, diff, results[i])
		}
	}
}

// canonical makes answers that mean the same compare equal.
func (a answer) canonical() answer {
	a.Breaches = slices.Sorted(slices.Values(a.Breaches))
	a.Outputs = byValue(a.Outputs).(map[string]any)
	return a
}

// byValue gives each number, time and duration in decoded JSON one spelling.
func byValue(value any) any {
	switch value := value.(type) {
	case map[string]any:
		fields := map[string]any{}
		for key, field := range value {
			fields[key] = byValue(field)
		}
		return fields
	case []any:
		items := []any{}
		for _, item := range value {
			items = append(items, byValue(item))
		}
		return items
	case string:
		if n, ok := new(big.Rat).SetString(value); ok {
			return n.RatString()
		}
		if at, err := time.Parse(time.RFC3339, value); err == nil {
			return at.UTC().Format(time.RFC3339Nano)
		}
		if d, err := time.ParseDuration(value); err == nil {
			return d.String()
		}
	}
	return value
}

// asOf returns a row's time. A date stands for its noon in UTC, which is the same day in Rome.
func asOf(t *testing.T, row []byte) time.Time {
	t.Helper()
	text := decode[struct {
		AsOf string `json:"as_of"`
	}](t, row).AsOf
	if len(text) == len(time.DateOnly) {
		text += "T12:00:00Z"
	}
	at, err := time.Parse(time.RFC3339, text)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

func readLines(t *testing.T, file string) [][]byte {
	t.Helper()
	data, err := os.ReadFile(filepath.Join(casesDir, file))
	if err != nil {
		t.Fatal(err)
	}
	return slices.Collect(bytes.Lines(data))
}

func decode[T any](t *testing.T, data []byte) (value T) {
	t.Helper()
	if err := json.Unmarshal(data, &value); err != nil {
		t.Fatalf("%v in %s", err, data)
	}
	return value
}
