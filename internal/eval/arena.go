package eval

import "github.com/avviso/avviso/rule"

// An arena lends the memory of lists and records for the length of one row.
type arena struct {
	block []rule.Value
	lend  func(n int) []rule.Value // values, bound once because binding allocates
}

const blockSize = 128

// values returns n zero Values, valid until restart.
func (a *arena) values(n int) []rule.Value {
	if n > blockSize {
		return make([]rule.Value, n)
	}
	if n > cap(a.block)-len(a.block) {
		a.block = make([]rule.Value, 0, blockSize)
	}
	start := len(a.block)
	a.block = a.block[:start+n]
	return a.block[start : start+n : start+n]
}

// restart takes back all that was lent, and returns d set to borrow from the arena.
func (a *arena) restart(d rule.Decoder) rule.Decoder {
	clear(a.block)
	if a.block = a.block[:0]; a.lend == nil {
		a.lend = a.values
	}
	d.Make = a.lend
	return d
}
