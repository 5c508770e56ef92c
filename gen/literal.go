package gen

import (
	"fmt"
	"strconv"
	"time"

	"github.com/dave/jennifer/jen"

	"github.com/avviso/avviso/internal/builtin"
	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/internal/goname"
	"github.com/avviso/avviso/rule"
)

// integer returns an untyped constant; jen.Lit would wrap it in a conversion.
func integer[T ~int | ~int32 | ~int64](n T) *jen.Statement {
	return jen.Op(strconv.FormatInt(int64(n), 10))
}

func text(s string) *jen.Statement { return jen.Lit(s) }

func texts(list []string) *jen.Statement { return jen.Index().String().Values(each(list, text)...) }

func date(d rule.Date) *jen.Statement {
	if d == 0 {
		return integer(0)
	}
	year, month, day := d.Date()
	return jen.Op(fmt.Sprintf("%d_%02d_%02d", year, int(month), day))
}

// goType returns the Go type of a value.
func (g *generator) goType(t *rule.Type) *jen.Statement {
	switch t.Kind {
	case rule.KindNumber, rule.KindCurrency, rule.KindDate:
		return runtime(goname.Exported(t.Name))
	case rule.KindTime, rule.KindDuration:
		return jen.Qual("time", goname.Exported(t.Name))
	case rule.KindInteger:
		return jen.Int64()
	case rule.KindBool:
		return jen.Bool()
	case rule.KindText:
		return jen.String()
	case rule.KindList:
		return jen.Index().Add(g.goType(t.Elem))
	case rule.KindOptional:
		return runtime("Optional").Types(g.goType(t.Elem))
	}
	decl := g.book.Declaration(t)
	if decl.Role != check.Outputs {
		return jen.Id(goname.Type(decl))
	}
	if g.structs[t] == "" {
		g.structs[t] = g.global(t.Name, "Outputs")
		g.shared = append(g.shared, jen.Type().Id(g.structs[t]).Struct(each(t.Fields, func(field rule.Field) *jen.Statement {
			return jen.Id(goname.Exported(field.Name)).Add(g.goType(field.Type))
		})...))
	}
	return jen.Id(g.structs[t])
}

// constant returns a scalar, none, an empty list, or a type's zero value if v is not given.
func (g *generator) constant(t *rule.Type, v rule.Value) operand {
	c := operand{constant: true}
	switch t.Kind {
	case rule.KindBool:
		c.code = jen.Lit(v.Bool())
	case rule.KindText:
		c.code = text(v.Text)
	case rule.KindCurrency:
		c.code, c.untyped = text(v.Text), true
	case rule.KindInteger:
		c.code, c.untyped = integer(v.Int), true
	case rule.KindDate:
		c.code, c.untyped = date(rule.Date(v.Int)), true
	case rule.KindDuration:
		return duration(time.Duration(v.Int))
	case rule.KindEnum:
		if c.code, c.untyped = integer(0), !v.Given; v.Given {
			c.code = jen.Id(goname.EnumValue(t, t.EnumName(v.Int)))
		}
	case rule.KindList:
		return operand{code: jen.Nil(), untyped: true}
	case rule.KindOptional:
		return operand{code: runtime("None").Types(g.goType(t.Elem)).Call()}
	default:
		return operand{code: g.construct(t, v), composite: !v.Given}
	}
	return c
}

// construct returns a number, a time, or the zero value of a struct.
func (g *generator) construct(t *rule.Type, v rule.Value) *jen.Statement {
	if !v.Given {
		return g.goType(t).Values()
	}
	if t == rule.TimeType {
		return jen.Qual("time", "Unix").Call(integer(v.Int), integer(v.Nanos)).Dot("UTC").Call()
	}
	switch c := check.AsConstant(v.Num); c.Den {
	case 0:
		return runtime("MustParse").Call(text(c.Wide))
	case 1:
		return runtime("Int").Call(integer(c.Num))
	default:
		return runtime("Frac").Call(integer(c.Num), integer(c.Den))
	}
}

func (g *generator) zero(t *rule.Type) *jen.Statement { return g.constant(t, rule.Value{}).code }

var durationUnits = []struct {
	name   string
	length time.Duration
}{
	{"Hour", time.Hour}, {"Minute", time.Minute}, {"Second", time.Second},
	{"Millisecond", time.Millisecond}, {"Microsecond", time.Microsecond}, {"Nanosecond", time.Nanosecond},
}

func duration(d time.Duration) operand {
	for _, unit := range durationUnits {
		if d != 0 && d%unit.length == 0 {
			return operand{code: integer(d/unit.length).Op("*").Qual("time", unit.name), precedence: builtin.Product, constant: true}
		}
	}
	return operand{code: integer(0), untyped: true, constant: true}
}
