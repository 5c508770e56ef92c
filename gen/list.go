package gen

import (
	"strconv"

	"github.com/dave/jennifer/jen"

	"github.com/avviso/avviso/internal/builtin"
	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/rule"
)

// stackItems is the capacity of a list that is not returned. A constant
// capacity lets Go keep it on the stack, so short lists allocate nothing.
const stackItems = 32

// keep notes that e is returned, so that its list is made once at the right size.
func (f *function) keep(e *check.Expr) {
	switch {
	case e.Op == check.OpVar:
		f.kept[e.Var] = true
	case e.Op == check.OpIf || e.Op == check.OpBind:
		for _, arm := range e.Args[1:] {
			f.keep(arm)
		}
	case e.Func == builtin.Some:
		f.keep(e.Args[0])
	default:
		f.keptAs[e] = true
	}
}

// collect makes a list of what an each or a take yields.
func (f *function) collect(e *check.Expr, t target) operand {
	list := variable(f.nameFor(t, "items"))
	f.loopAfter(e, func(source operand) {
		capacity := integer(stackItems)
		if f.keptAs[e] {
			capacity = jen.Len(source.code)
		}
		f.emit(jen.Id(list.name).Op(":=").Make(f.goType(e.Type), integer(0), capacity))
	}, func(item *check.Expr) {
		f.emit(jen.Id(list.name).Op("=").Append(list.code, f.value(item, target{}).code))
	})
	return list
}

func (f *function) fold(e *check.Expr, t target) operand {
	acc := f.store(e, f.value(e.Args[0], target{}), f.nameFor(t, e.Acc.Name))
	f.vars[e.Acc] = acc
	f.loop(e.Args[1], func(item *check.Expr) {
		f.bind(e.Var, item, func() { f.branch(e.Args[2], func(next *check.Expr) { f.assign(acc, next) }) })
	})
	return acc
}

// loop writes a for statement, and in it consume of each item of a list.
func (f *function) loop(list *check.Expr, consume func(item *check.Expr)) {
	f.loopAfter(list, func(operand) {}, consume)
}

// loopAfter is loop with a step before it that knows the list being walked.
func (f *function) loopAfter(list *check.Expr, prepare func(source operand), consume func(item *check.Expr)) {
	switch list.Op {
	case check.OpTake:
		f.take(list, prepare, consume)
	case check.OpEach:
		source := f.stored(list.Args[0], "list")
		if prepare(source); list.Keys != nil {
			f.sorted(list, source, consume)
			return
		}
		f.over(source, list.Var, false, func(string) { f.filter(list); consume(list.Args[1]) })
	default:
		item := &check.Var{Name: "item", Type: list.Type.Elem, Slot: len(f.inputs)}
		f.over(f.stored(list, "list"), item, false, func(string) { consume(use(item)) })
	}
}

func use(v *check.Var) *check.Expr { return &check.Expr{Op: check.OpVar, Type: v.Type, Var: v} }

func (f *function) filter(each *check.Expr) {
	if each.Filter != nil {
		f.emit(jen.If(f.negation(each.Filter).code).Block(jen.Continue()))
	}
}

// over writes a loop over source. body gets the name of the index, which it
// may use only if indexed is set.
func (f *function) over(source operand, item *check.Var, indexed bool, body func(index string)) {
	var index string
	statements := f.block(func() {
		index = f.local("i")
		indexed = f.withItem(source, jen.Id(index), item, func() { body(index) }) || indexed
	})
	if indexed {
		f.emit(jen.For(jen.Id(index).Op(":=").Range().Add(source.code)).Block(statements...))
	} else {
		f.emit(jen.For(jen.Range().Add(source.code)).Block(statements...))
	}
}

// withItem writes body with item set to an element of source, and reports
// whether body used it. A record is reached by pointer, and so not copied.
func (f *function) withItem(source operand, index jen.Code, item *check.Var, body func()) bool {
	name, element := f.local(item.Name), source.receiver().Index(index)
	if f.vars[item] = variable(name); item.Type.Kind == rule.KindRecord {
		f.vars[item], element = pointer(name), jen.Op("&").Add(element)
	}
	delete(f.used, item)
	statements := f.capture(body)
	if f.used[item] {
		f.emit(jen.Id(name).Op(":=").Add(element))
	}
	f.emit(statements...)
	return f.used[item]
}

// sorted sorts the keys with each item's index, which makes the order stable
// in n log n, and leaves the caller's slice as it is.
func (f *function) sorted(e *check.Expr, source operand, consume func(item *check.Expr)) {
	keyType, keys := f.local("sortKey"), f.local("order")
	var fields, compare []jen.Code
	for i, key := range e.Keys {
		field := "by" + strconv.Itoa(i+1)
		a, b := jen.Id("a").Dot(field), jen.Id("b").Dot(field)
		if key.Descending {
			a, b = b, a
		}
		fields = append(fields, jen.Id(field).Add(f.goType(key.Expr.Type)))
		compare = append(compare, jen.If(jen.Id("c").Op(":=").Add(builtin.Comparator(key.Expr.Type.Kind)).Call(a, b), jen.Id("c").Op("!=").Lit(0)).Block(
			jen.Return(jen.Id("c")),
		))
	}
	f.emit(
		jen.Type().Id(keyType).Struct(append(fields, jen.Id("at").Int())...),
		jen.Id(keys).Op(":=").Make(jen.Index().Id(keyType), integer(0), integer(stackItems)),
	)
	f.over(source, e.Var, true, func(index string) {
		f.filter(e)
		values := each(e.Keys, func(key check.SortKey) *jen.Statement { return f.value(key.Expr, target{}).code })
		f.emit(jen.Id(keys).Op("=").Append(jen.Id(keys), jen.Id(keyType).Values(append(values, jen.Id(index))...)))
	})
	f.emit(jen.Qual("slices", "SortFunc").Call(jen.Id(keys), jen.Func().Params(jen.List(jen.Id("a"), jen.Id("b")).Id(keyType)).Int().Block(
		append(compare, jen.Return(jen.Id("a").Dot("at").Op("-").Id("b").Dot("at")))...,
	)))
	key := &check.Var{Name: "key", Type: &rule.Type{Kind: rule.KindRecord}}
	f.over(variable(keys), key, false, func(string) {
		f.used[key] = f.withItem(source, f.vars[key].receiver().Dot("at"), e.Var, func() { consume(e.Args[1]) })
	})
}

func (f *function) take(e *check.Expr, prepare func(source operand), consume func(item *check.Expr)) {
	amount := f.value(e.Args[0], target{})
	source := f.stored(e.Args[1], "list")
	prepare(source)
	left := f.store(e.Args[0], amount, f.local(e.Acc.Name))
	f.vars[e.Acc] = left
	var item operand
	statements := f.block(func() {
		item = variable(f.local(e.Var.Name))
		f.vars[e.Var] = item
		f.emit(jen.If(jen.Add(left.code).Dot("Sign").Call().Op("<=").Lit(0)).Block(jen.Break()))
		rest := f.value(e.Args[4], hint("rest"))
		f.when(e.Args[2], f.block(func() {
			f.emit(item.field(e.Var.Type.Fields[e.Index].Name).code.Op("=").Add(f.value(e.Args[3], target{}).code))
		}), nil)
		f.emit(jen.Add(left.code).Op("=").Add(rest.code))
		consume(use(e.Var))
	})
	f.emit(jen.For(jen.List(jen.Id("_"), item.code).Op(":=").Range().Add(source.code)).Block(statements...))
}
