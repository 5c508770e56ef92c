package rule

import (
	"math"
	"slices"
)

// NA is the cell that a table prints as n.a.
const NA = math.MinInt64

// A Table is one edition of a table as plain integers, which compile quickly
// and need no work at start.
type Table struct {
	Rows, Columns Key
	// Cells holds the rows in turn, Width cells each. A number is a count of
	// 1/Den. A text or a currency is an index in Texts, and so is a number
	// when Den is 0. Any other value is its own integer.
	Cells []int64
	Width int
	Den   int64
	Texts []string
}

// A Key finds the row, or the column, for a value. Each method returns -1 if
// there is none.
type Key struct {
	Labels []string // as the book writes them, one for each row or column
	Axis   Axis
	Names  []string
	// Slots gives the row or column for each stretch between the cuts of
	// Axis, for each of Names, or for each enum value or bool.
	Slots []int32
}

// Number finds a number.
func (k *Key) Number(n Number) int { return int(k.Slots[k.Axis.Find(n)]) }

// Int finds an integer, a duration or a date.
func (k *Key) Int(n int64) int { return int(k.Slots[k.Axis.FindInt(n)]) }

// Ordinal finds an enum value, or the [Ordinal] of a bool.
func (k *Key) Ordinal(n int64) int {
	if uint64(n) >= uint64(len(k.Slots)) {
		return -1
	}
	return int(k.Slots[n])
}

// Text finds a text or a currency.
func (k *Key) Text(s string) int { return k.Ordinal(int64(slices.Index(k.Names, s))) }

// Cell returns a cell, and false where the table does not apply.
func (t *Table) Cell(row, column int) (int64, bool) {
	if row|column < 0 {
		return 0, false
	}
	cell := t.Cells[row*t.Width+column]
	return cell, cell != NA
}

// Row returns the cells of a row, and false unless all of them apply.
func (t *Table) Row(row int) ([]int64, bool) {
	if row < 0 {
		return nil, false
	}
	cells := t.Cells[row*t.Width:][:t.Width]
	return cells, !slices.Contains(cells, NA)
}

// Number returns the number that a cell holds.
func (t *Table) Number(cell int64) Number {
	if t.Den == 0 {
		return MustParse(t.Texts[cell])
	}
	return Frac(cell, t.Den)
}

// A Constant is a number as static data: Num/Den, or Wide where those would overflow.
type Constant struct {
	Num, Den int64
	Wide     string
}

// Number returns the constant's value.
func (c Constant) Number() Number {
	if c.Den == 0 {
		return MustParse(c.Wide)
	}
	return Frac(c.Num, c.Den)
}
