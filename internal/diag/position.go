// Package diag holds places in a book's files, and messages about them.
package diag

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"
)

// A File is the decoded text of one file, with lines that end in LF.
type File struct {
	Path   string
	Text   string
	starts []int
}

// NewFile indexes the lines of text.
func NewFile(path, text string) *File {
	f := &File{Path: path, Text: text, starts: []int{0}}
	for i := range len(text) {
		if text[i] == '\n' {
			f.starts = append(f.starts, i+1)
		}
	}
	return f
}

// At returns the position of a byte.
func (f *File) At(offset int) Pos { return Pos{f, min(offset, len(f.Text))} }

// A Pos is a place in a file. The zero Pos is nowhere.
type Pos struct {
	File   *File
	Offset int
}

// Line returns the line's number, from 1.
func (p Pos) Line() int {
	n, _ := slices.BinarySearch(p.File.starts, p.Offset+1)
	return n
}

// Column returns the column in characters, from 1.
func (p Pos) Column() int {
	before, _ := p.split()
	return utf8.RuneCountInString(before) + 1
}

// split returns the parts of the line before and from the position.
func (p Pos) split() (before, after string) {
	after, _, _ = strings.Cut(p.File.Text[p.Offset:], "\n")
	return p.File.Text[p.File.starts[p.Line()-1]:p.Offset], after
}

// String returns file:line:column.
func (p Pos) String() string { return fmt.Sprintf("%s:%d:%d", p.File.Path, p.Line(), p.Column()) }
