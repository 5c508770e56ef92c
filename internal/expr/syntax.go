// Package expr parses the expressions of a book. It knows their syntax alone:
// names and types are the checker's.
package expr

import (
	"github.com/avviso/avviso/internal/diag"
	"github.com/avviso/avviso/rule"
)

// A Node is an expression.
type Node interface{ Where() *Span }

// A Span is where a node begins, and how it was written.
type Span struct {
	Pos  diag.Pos
	Text string
}

// Where returns the node's span.
func (s *Span) Where() *Span { return s }

type (
	// A Literal is a number, percentage, duration, date, text or bool.
	Literal struct {
		Span
		Type  *rule.Type
		Value rule.Value
	}

	// None is the optional that holds nothing.
	None struct{ Span }

	// A Name is a variable, a value, an enum value or a currency: its Text.
	Name struct{ Span }

	// A Field is Of.Name.
	Field struct {
		Span
		Of   Node
		Name *Name
	}

	// A Call applies a function, table or rule, or builds a record.
	Call struct {
		Span
		Name *Name
		Args []Arg
	}

	// A Unary is "not X" or "-X".
	Unary struct {
		Span
		Op string
		X  Node
	}

	// A Binary is arithmetic, "and", "or", "otherwise", "in" or "not in".
	Binary struct {
		Span
		Op   Span
		X, Y Node
	}

	// A Comparison is a chain such as a <= x < b.
	Comparison struct {
		Span
		Operands []Node
		Ops      []Span
	}

	// An If is "if Cond then Then else Else", or one of a list of cases.
	If struct {
		Span
		Cond, Then, Else Node
	}

	// A List is [a, b].
	List struct {
		Span
		Items []Node
	}

	// An Each is "each Var in List where Filter sorted by Keys give Give".
	// Filter, Keys and Give may be absent.
	Each struct {
		Span
		Var                *Name
		List, Filter, Give Node
		Keys               []SortKey
	}

	// A Take is "take Amount from List by Field".
	Take struct {
		Span
		Amount, List Node
		Field        *Name
	}

	// Bad stands for an expression whose fault has been reported.
	Bad struct{ Span }
)

// An Arg is an argument, by name or, when Name is nil, by position.
type Arg struct {
	Name  *Name
	Value Node
}

// A SortKey is one of the keys after "sorted by".
type SortKey struct {
	Key        Node
	Descending bool
}
