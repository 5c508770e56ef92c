// Package builtin defines each primitive operation once: how the evaluator
// works it out, and beside that the Go that the generator writes for it.
// The checker builds every operator and function of the language from these.
package builtin

import (
	"fmt"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/avviso/avviso/rule"
)

// RulePath is the import path of the runtime.
const RulePath = "github.com/avviso/avviso/rule"

// ZoneVar is the name of a generated package's rule.Zone.
const ZoneVar = "zone"

// A Precedence says how tightly a Go expression binds.
type Precedence uint8

// The precedences, tightest first.
const (
	Primary Precedence = iota
	Unary
	Product
	Sum
	Comparison
	Conjunction
	Disjunction
)

// A Func is an operation on one or two operands, both always evaluated.
type Func struct {
	// Name is what generated code calls the result, where it needs a variable.
	Name string
	// Fails, if set, is the message for an operation without a result. Then
	// Eval may return none, and the Go has a second, bool value.
	Fails string
	Eval  func(x, y *rule.Value) rule.Value
	Go    func(x, y *jen.Statement) *jen.Statement
	// Precedence is that of the Go. Operator is set if x and y are operands
	// of a Go operator, and may need brackets.
	Precedence Precedence
	Operator   bool
	// Opposite, if set, gives the negation on the same operands.
	Opposite *Func
}

func method(name string) func(x, y *jen.Statement) *jen.Statement {
	return func(x, y *jen.Statement) *jen.Statement { return jen.Add(x).Dot(name).Call(y) }
}

func function(name string) func(x, y *jen.Statement) *jen.Statement {
	return func(x, y *jen.Statement) *jen.Statement { return jen.Qual(RulePath, name).Call(x, y) }
}

func operator(op string) func(x, y *jen.Statement) *jen.Statement {
	return func(x, y *jen.Statement) *jen.Statement { return jen.Add(x).Op(op).Add(y) }
}

func provided(ok bool, v rule.Value) rule.Value {
	v.Given = ok
	return v
}

func arithmetic(name string, op func(x, y rule.Number) rule.Number) *Func {
	return &Func{Go: method(name), Eval: func(x, y *rule.Value) rule.Value { return rule.NumberValue(op(x.Num, y.Num)) }}
}

func partial(name, result, fails string, op func(x, y rule.Number) (rule.Number, bool)) *Func {
	return &Func{Name: result, Fails: fails, Go: method(name), Eval: func(x, y *rule.Value) rule.Value {
		n, ok := op(x.Num, y.Num)
		return provided(ok, rule.NumberValue(n))
	}}
}

const badStep = "the step must be above zero"

// Operations on numbers.
var (
	Add   = arithmetic("Add", rule.Number.Add)
	Sub   = arithmetic("Sub", rule.Number.Sub)
	Mul   = arithmetic("Mul", rule.Number.Mul)
	Min   = arithmetic("Min", rule.Number.Min)
	Max   = arithmetic("Max", rule.Number.Max)
	Neg   = arithmetic("Neg", func(x, _ rule.Number) rule.Number { return x.Neg() })
	Abs   = arithmetic("Abs", func(x, _ rule.Number) rule.Number { return x.Abs() })
	Div   = partial("Div", "quotient", "division by zero", rule.Number.Div)
	Round = partial("Round", "rounded", badStep, rule.Number.Round)
	Floor = partial("Floor", "floor", badStep, rule.Number.Floor)
	Ceil  = partial("Ceil", "ceiling", badStep, rule.Number.Ceil)

	AtLeastZero = arithmetic("AtLeastZero", func(x, _ rule.Number) rule.Number { return x.AtLeastZero() })

	// Guard stops a number that repeated arithmetic has made huge.
	Guard = &Func{
		Name: "bounded", Fails: fmt.Sprintf("a number grows past %d bits", rule.MaxBits), Go: function("Bounded"),
		Eval: func(x, _ *rule.Value) rule.Value { return provided(x.Num.Valid(), *x) },
	}
)

func fromInt(x, _ *rule.Value) rule.Value { return rule.NumberValue(rule.Int(x.Int)) }

func toInt(x, _ *rule.Value) rule.Value {
	n, ok := x.Num.Int64()
	return provided(ok, rule.IntValue(n))
}

// Conversions.
var (
	FromInteger  = &Func{Eval: fromInt, Go: function("Int")}
	FromDuration = &Func{Eval: fromInt, Go: function("Nanoseconds")}
	ToInteger    = &Func{Name: "whole", Fails: "the integer does not fit in 64 bits", Eval: toInt, Go: method("Int64")}
	ToDuration   = &Func{
		Name: "duration", Fails: "the duration is not a whole number of nanoseconds within 292 years",
		Eval: toInt, Go: function("DurationOf"),
	}
)

// Operations on times.
var (
	AddTime = &Func{
		Name: "instant", Fails: "the time falls outside the years 1 to 9999", Go: function("AddTime"),
		Eval: func(x, y *rule.Value) rule.Value {
			t, ok := rule.AddTime(x.Time(), time.Duration(y.Int))
			return provided(ok, rule.TimeValue(t))
		},
	}
	SubTimes = &Func{
		Name: "elapsed", Fails: "the times are more than 292 years apart", Go: function("SubTimes"),
		Eval: func(x, y *rule.Value) rule.Value {
			d, ok := rule.SubTimes(x.Time(), y.Time())
			return provided(ok, rule.IntValue(int64(d)))
		},
	}
)

// Day returns the operation that finds the day of a time in a zone.
func Day(zone *rule.Zone) *Func {
	return &Func{
		Name: "day", Fails: "the day falls outside the years 1 to 9999",
		Go: func(x, _ *jen.Statement) *jen.Statement { return jen.Id(ZoneVar).Dot("Day").Call(x) },
		Eval: func(x, _ *rule.Value) rule.Value {
			day, ok := zone.Day(x.Time())
			return provided(ok, rule.IntValue(int64(day)))
		},
	}
}

func itself(x, _ *rule.Value) rule.Value { return *x }

// Operations on bools and optionals.
var (
	Not = &Func{
		Precedence: Unary, Operator: true,
		Go:   func(x, _ *jen.Statement) *jen.Statement { return jen.Op("!").Add(x) },
		Eval: func(x, _ *rule.Value) rule.Value { return rule.BoolValue(!x.Bool()) },
	}
	Given  = &Func{Go: method("Given"), Eval: func(x, _ *rule.Value) rule.Value { return rule.BoolValue(x.Given) }}
	Some   = &Func{Go: function("Some"), Eval: itself}
	Unwrap = &Func{Go: method("Value"), Eval: itself}
)

func pick(i func(length int) int) func(x, _ *rule.Value) rule.Value {
	return func(x, _ *rule.Value) rule.Value {
		if len(x.Items) == 0 {
			return rule.Value{}
		}
		return x.Items[i(len(x.Items))]
	}
}

// Operations on lists.
var (
	First = &Func{Go: function("First"), Eval: pick(func(int) int { return 0 })}
	Last  = &Func{Go: function("Last"), Eval: pick(func(length int) int { return length - 1 })}
	Count = &Func{Go: function("Count"), Eval: func(x, _ *rule.Value) rule.Value { return rule.IntValue(rule.Count(x.Items)) }}
	// Tally adds to a count of items, which cannot overflow.
	Tally = &Func{
		Go: operator("+"), Precedence: Sum, Operator: true,
		Eval: func(x, y *rule.Value) rule.Value { return rule.IntValue(x.Int + y.Int) },
	}
	Join = &Func{
		Name: "joined", Fails: fmt.Sprintf("the lists together have more than %d items", rule.MaxItems), Go: function("Join"),
		Eval: func(x, y *rule.Value) rule.Value {
			items, ok := rule.Join(x.Items, y.Items)
			return provided(ok, rule.ItemsValue(items))
		},
	}
)

// Distinct returns the operation that drops the repeats from a list of scalars.
func Distinct(kind rule.Kind) *Func {
	return &Func{
		Go: func(x, _ *jen.Statement) *jen.Statement { return function("Distinct")(x, Comparator(kind)) },
		Eval: func(x, _ *rule.Value) rule.Value {
			return rule.ItemsValue(rule.Distinct(x.Items, rule.Value.Compare))
		},
	}
}
