package importer

import (
	"cmp"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/sheet"
)

var (
	isName      = regexp.MustCompile(`^[A-Za-z][A-Za-z0-9_]*$`)
	isCode      = regexp.MustCompile(`^[A-Z]{1,3}\d+$`)
	aside       = regexp.MustCompile(`\(.*?\)|\[.*?\]`)
	columnLabel = regexp.MustCompile(`^(\d+)\.?([A-Za-z])\b`)
	kindWord    = regexp.MustCompile(`(?i)\b(?:type|tipo|tipologia|class|classe|category|categoria|kind)\b`)
)

// nameOf makes a name of a heading, or returns "". A short name leaves out asides and late words.
func nameOf(c cell, short bool) string {
	text := c.text
	if c.chosen && isName.MatchString(text) || isCode.MatchString(text) {
		return text
	}
	if short {
		if m := columnLabel.FindStringSubmatch(text); m != nil {
			return "column_" + m[1] + strings.ToLower(m[2])
		}
		text = aside.ReplaceAllString(text, " ")
	}
	words := sheet.Words(text)
	if short {
		words = words[:min(len(words), 6)]
	}
	if name := strings.Join(words, "_"); isName.MatchString(name) {
		return name
	}
	return ""
}

// fieldNames names the columns of a table with one key, each differently.
func fieldNames(columns []column) []string {
	counts := map[string]int{}
	for _, c := range columns {
		counts[nameOf(c.heading, true)]++
	}
	names, taken := make([]string, len(columns)), map[string]bool{}
	for i, c := range columns {
		name := cmp.Or(nameOf(c.heading, counts[nameOf(c.heading, true)] == 1), fmt.Sprintf("column_%d", i+1))
		for taken[name] {
			name = fmt.Sprintf("%s_%d", name, i+1)
		}
		names[i], taken[name] = name, true
	}
	return names
}

// nameKeys fills in the table's keys, and declares the enums among them that have no type yet.
func (im *importer) nameKeys(t *Table, headings []string, axes []axis) {
	// A corner reads "rows \ columns" as often as the reverse; "type" is said of names, not figures.
	if len(headings) == 2 && len(axes) == 2 && axes[0].typ != "" && axes[1].typ == "" && kindWord.MatchString(headings[0]) {
		headings = []string{headings[1], headings[0]}
	}
	for i, a := range axes {
		key := Key{Name: []string{"key", "column"}[i]}
		if i < len(im.By) {
			key = im.By[i]
		} else if i < len(headings) {
			if name := nameOf(cell{text: headings[i]}, true); name != "" && (i == 0 || name != t.By[0].Name) {
				key.Name = name
			}
		}
		if key.Type = cmp.Or(key.Type, a.typ); key.Type == "" {
			enum := Enum{Name: key.Name}
			if slices.Contains([]string{"number", "integer", "bool", "text", "currency", "date", "time", "duration"}, enum.Name) {
				enum.Name += "_kind"
			}
			for _, e := range a.entries {
				enum.Values = append(enum.Values, e.key)
			}
			key.Type, t.Types = enum.Name, append(t.Types, enum)
		}
		t.By = append(t.By, key)
	}
}
