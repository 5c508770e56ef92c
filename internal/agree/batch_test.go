package agree

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/avviso/avviso/gen"
	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/internal/compile"
	"github.com/avviso/avviso/internal/diag"
	"github.com/avviso/avviso/internal/eval"
	"github.com/avviso/avviso/internal/goname"
	"github.com/avviso/avviso/internal/source"
	"github.com/avviso/avviso/rule"
)

// A batch is a module of generated packages, with a program that runs rows through them.
type batch struct {
	t                *testing.T
	dir              string
	imports, entries strings.Builder
	rows, want       []string
}

func newBatch(t *testing.T) *batch {
	b := &batch{t: t, dir: *keep}
	if b.dir == "" {
		b.dir = t.TempDir()
	}
	return b
}

func (b *batch) write(name, text string) {
	path := filepath.Join(b.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
		b.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o666); err != nil {
		b.t.Fatal(err)
	}
}

// compile returns a checked book, or its faults.
func (b *batch) compile(src book) (*check.Book, []*diag.Message) {
	shelf := fstest.MapFS{}
	for name, text := range src.files {
		shelf[src.name+"/"+name] = &fstest.MapFile{Data: []byte(text)}
	}
	checked, messages, err := compile.Book(source.Shelf{FS: shelf, Dir: "rulebook"}, src.name)
	if err != nil {
		b.t.Fatal(err)
	}
	return checked, slices.DeleteFunc(messages, func(m *diag.Message) bool { return m.Warning })
}

// add takes a book into the batch unless it has faults, which it returns.
func (b *batch) add(src book) []*diag.Message {
	for name, text := range src.files {
		b.write(filepath.Join("rulebook", src.name, name), text)
	}
	checked, faults := b.compile(src)
	if checked != nil {
		b.generate(checked)
		b.evaluate(checked, src.rows)
	}
	return faults
}

func (b *batch) generate(checked *check.Book) {
	name := checked.Source.Name
	files, err := gen.Files(checked)
	if err != nil {
		b.t.Fatal(err)
	}
	for file, text := range files {
		b.write(filepath.Join(name, file), string(text))
	}
	alias := "_"
	for _, r := range checked.Rules {
		alias = name
		fmt.Fprintf(&b.entries, "%q: runner(%[2]s.On, %[2]s.OnKnown, (*%[2]s.Version).%s),\n", name+"."+r.Name, name, goname.Exported(r.Name))
	}
	fmt.Fprintf(&b.imports, "import %s %q\n", alias, "batch/"+name)
}

func (b *batch) evaluate(checked *check.Book, rows []row) {
	for _, row := range rows {
		node, err := rule.ParseJSON(row.json)
		if err != nil {
			b.t.Fatal(err)
		}
		runner := eval.Runner{Query: eval.Query{Book: checked, Rule: checked.Rule(row.rule)}}
		result, err := runner.Row(&node)
		b.rows = append(b.rows, runner.Name()+" "+row.json)
		b.want = append(b.want, string(runner.AppendOutcome(nil, &node, result, err)))
	}
}

func (b *batch) run(stdin string, args ...string) string {
	var stdout, stderr bytes.Buffer
	cmd := exec.Command("go", args...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = b.dir, strings.NewReader(stdin), &stdout, &stderr
	cmd.Env = append(os.Environ(), "GOFLAGS=", "GOWORK="+filepath.Join(b.dir, "go.work"))
	if err := cmd.Run(); err != nil {
		b.t.Fatalf("go %s: %v\n%s\n%s", args[0], err, &stderr, keepHint)
	}
	return stdout.String()
}

const keepHint = "-keep DIR leaves the books and their packages in DIR"

// compare vets, builds and runs the batch, and reports each answer that is not the evaluator's.
func (b *batch) compare() {
	root, err := filepath.Abs("../..")
	if err != nil {
		b.t.Fatal(err)
	}
	driver, err := os.ReadFile("testdata/driver.go")
	if err != nil {
		b.t.Fatal(err)
	}
	b.write("go.work", fmt.Sprintf("go 1.26.0\nuse .\nuse %q\n", root))
	b.write("go.mod", "module batch\ngo 1.26.0\n")
	b.write("driver.go", string(driver))
	b.write("rules.go", "package main\n"+b.imports.String()+"var rules = map[string]func([]byte) ([]byte, error){\n"+b.entries.String()+"}\n")
	b.run("", "vet", "-trimpath", "./...")
	got := strings.Split(b.run(strings.Join(b.rows, "\n"), "run", "-trimpath", "."), "\n")
	if len(got) != len(b.rows)+1 {
		b.t.Fatalf("%d answers to %d rows", len(got)-1, len(b.rows))
	}
	reported := map[string]bool{}
	for i, want := range b.want {
		if name, _, _ := strings.Cut(b.rows[i], " "); got[i] != want && !reported[name] {
			reported[name] = true
			b.t.Errorf("%s\ngenerated: %s\nevaluator: %s\n%s", b.rows[i], got[i], want, keepHint)
		}
	}
}
