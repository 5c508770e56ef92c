// Package compile takes a book from its files to its checked form.
package compile

import (
	"github.com/avviso/avviso/internal/amend"
	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/internal/diag"
	"github.com/avviso/avviso/internal/goname"
	"github.com/avviso/avviso/internal/source"
)

// Book compiles one book of a shelf, and returns its faults and warnings in
// order. The book is nil if there is a fault. The error is for a file that
// could not be read.
func Book(shelf source.Shelf, name string) (*check.Book, []*diag.Message, error) {
	var faults diag.List
	src, err := shelf.Read(name, &faults)
	if err != nil || src.Languages == nil {
		return nil, faults.Sorted(), err
	}
	book := check.Check(amend.Fold(src, &faults), &faults)
	if goname.Check(book, &faults); faults.Faults() > 0 {
		book = nil
	}
	return book, faults.Sorted(), nil
}
