// Package scaffold writes the first draft of a book or a notice, for a maintainer to edit.
package scaffold

import (
	"embed"
	"regexp"
	"strconv"
	"strings"
	"text/template"

	"github.com/avviso/avviso/internal/amend"
	"github.com/avviso/avviso/internal/source"
	"github.com/avviso/avviso/rule"
)

//go:embed templates
var embedded embed.FS

// A Draft is what the maintainer has said so far.
type Draft struct {
	// Schema is where an editor finds the JSON Schema, from the book's folder.
	Schema    string
	Languages []string
	// ID is the notice's, and Subject its subject or the book's title.
	ID, Subject          string
	Published, Effective rule.Date
	Zone                 string          // of a book
	Amends               []*amend.Clause // of a notice
}

// A File is a file of a book.
type File struct{ Name, Text string }

// Book returns the files of a new book: its head, a first notice, and a test.
func (d Draft) Book() ([]File, error) {
	return d.files("book.yaml", "book", d.Effective.String()+"-baseline.yaml", "baseline", "check_amount.test.yaml", "test")
}

var unsafeInName = regexp.MustCompile(`[^A-Za-z0-9_-]+`)

// Notice returns the file of a new notice.
func (d Draft) Notice() ([]File, error) {
	return d.files(d.Effective.String()+"-notice-"+unsafeInName.ReplaceAllString(d.ID, "-")+".yaml", "notice")
}

// files takes file names and templates in turn.
func (d Draft) files(pairs ...string) (files []File, err error) {
	t, err := template.New("").Funcs(template.FuncMap{
		"scalar": scalar, "list": flowList, "format": func() int { return source.Format },
		"text": func(depth int, key, wording string) string {
			w := writer{languages: d.Languages, always: true}
			w.text(depth, key, make(source.Text, len(d.Languages)), wording)
			return strings.TrimSuffix(w.String(), "\n")
		},
		"amend": func(c *amend.Clause) string {
			w := writer{languages: d.Languages}
			w.clause(c)
			return w.String()
		},
	}).ParseFS(embedded, "templates/*")
	for ; err == nil && len(pairs) > 0; pairs = pairs[2:] {
		var text strings.Builder
		if d.Schema != "" {
			text.WriteString(schemaLine + d.Schema + "\n")
		}
		err = t.ExecuteTemplate(&text, pairs[1]+".yaml.tmpl", d)
		files = append(files, File{pairs[0], text.String()})
	}
	return files, err
}

const schemaLine = "# yaml-language-server: $schema="

// SchemaIn returns the schema that a file names for editors, or "".
func SchemaIn(text string) string {
	_, rest, _ := strings.Cut(text, schemaLine)
	line, _, _ := strings.Cut(rest, "\n")
	return strings.TrimSpace(line)
}

// plain matches the texts that YAML reads as they stand, outside brackets.
var plain = regexp.MustCompile(`^(-?[\pL\pN(.])([\pL\pN_.,;()'"%+*/<>=!&?€£$°’–\[\]{} -]|:\pL|:\pN)*$`)

// scalar writes a text so that it reads back the same.
func scalar(text string) string {
	if plain.MatchString(text) && !strings.HasSuffix(text, " ") {
		return text
	}
	return strconv.Quote(text)
}

// inFlow is scalar for a text inside brackets or braces.
func inFlow(text string) string {
	if strings.ContainsAny(text, ",[]{}:?") {
		return strconv.Quote(text)
	}
	return scalar(text)
}

func flowList(items []string) string {
	written := make([]string, len(items))
	for i, item := range items {
		written[i] = inFlow(item)
	}
	return "[" + strings.Join(written, ", ") + "]"
}
