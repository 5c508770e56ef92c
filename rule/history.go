package rule

// A History holds what one thing is in each state of a book. A state is the
// outcome of one set of notices, and states are numbered from 0. Only changes
// are stored, so a book's size grows with its changes.
type History[T any] []Since[T]

// Since gives a thing's value from one state until the next entry.
type Since[T any] struct {
	State int32
	Value T
}

// At returns the value in a state: T's zero value before the first entry.
func (h History[T]) At(state int32) (value T) {
	for len(h) > 1 {
		if half := len(h) / 2; h[half].State <= state {
			h = h[half:]
		} else {
			h = h[:half]
		}
	}
	if len(h) == 1 && h[0].State <= state {
		value = h[0].Value
	}
	return value
}
