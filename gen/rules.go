package gen

import (
	"cmp"
	"fmt"
	"slices"

	"github.com/dave/jennifer/jen"

	"github.com/avviso/avviso/internal/check"
	"github.com/avviso/avviso/internal/goname"
	"github.com/avviso/avviso/rule"
)

// A callee is a rule as one kind of call needs it. It takes its inputs as
// parameters, checks only those that the caller has not, raises no breaches,
// and works out only the outputs that the caller reads.
type callee struct {
	name    string
	rule    *check.Rule
	trusted []bool // by input
	wanted  []bool // by output
	// single is the output that it returns bare, or -1 if it returns a struct.
	single int
}

func (g *generator) callee(r *check.Rule, trusted, wanted []bool, single int) *callee {
	key := fmt.Sprint(r.Name, trusted, wanted, single)
	if g.callees[key] == nil {
		suffix := "Outputs"
		if single >= 0 {
			suffix = goname.Exported(r.Outputs.Parts[single].Name)
		}
		g.callees[key] = &callee{g.methods.take(unexported(r.Name) + suffix), r, trusted, wanted, single}
		g.pending = append(g.pending, g.callees[key])
	}
	return g.callees[key]
}

func (c *callee) result() *rule.Type {
	if c.single >= 0 {
		return c.rule.Outputs.Type.Fields[c.single].Type
	}
	return c.rule.Outputs.Type
}

// rulesFile writes the rules.
func (g *generator) rulesFile(f *jen.File) bool {
	var codes []string
	for _, r := range g.book.Rules {
		for _, code := range r.Breaches {
			codes = append(codes, code.Text)
		}
	}
	if slices.Sort(codes); codes != nil {
		declare(f, jen.Const().Defs(each(slices.Compact(codes), func(code string) *jen.Statement {
			return jen.Id(goname.Breach(code)).Op("=").Lit(code)
		})...), "The breach codes, for [rule.Verdict.Has].")
	}
	for _, r := range g.book.Rules {
		g.publicRule(f, r)
	}
	for i := 0; i < len(g.pending); i++ {
		g.calledRule(f, g.pending[i])
	}
	for _, code := range g.shared {
		declare(f, code)
	}
	return g.book.Rules != nil
}

func (g *generator) publicRule(f *jen.File, r *check.Rule) {
	name, in, result := goname.Exported(r.Name), goname.Type(r.Inputs), jen.Id(goname.Type(r.Outputs))
	zero, results := jen.Add(result).Values(), jen.Params(result, jen.Error())
	kept, which := distinct(r.Editions, false, func(e *check.Edition) []jen.Code {
		return g.body(r, e, zero, nil, func(*function) (inputs []operand) {
			for _, part := range r.Inputs.Parts {
				inputs = append(inputs, variable("in").field(part.Name))
			}
			return inputs
		})
	})
	guards := requireInForce(g, f, r.Editions, "rule", r.Name)(zero)
	body, editions := g.dispatch(r, kept, which, []jen.Code{jen.Id("in").Op("*").Id(in)}, []jen.Code{jen.Op("&").Id("in")}, results, unexported(r.Name))
	declare(f, method(name).Params(jen.Id("in").Id(in)).Add(results).Block(append(guards, body...)...),
		g.doc(name+" applies the rule "+r.Name+".", &r.Decl)...)
	editions(f)
}

func (g *generator) calledRule(f *jen.File, c *callee) {
	r, zero := c.rule, g.zero(c.result())
	var names []string
	var params []jen.Code
	scope := g.newFunction(zero)
	for _, field := range r.Inputs.Type.Fields {
		name, t := scope.local(field.Name), g.goType(field.Type)
		if field.Type.Kind == rule.KindRecord {
			t = jen.Op("*").Add(t)
		}
		names, params = append(names, name), append(params, jen.Id(name).Add(t))
	}
	kept, which := distinct(r.Editions, false, func(e *check.Edition) []jen.Code {
		return g.body(r, e, zero, c, func(fn *function) (inputs []operand) {
			for i, field := range r.Inputs.Type.Fields {
				x := variable(fn.names.take(names[i]))
				if field.Type.Kind == rule.KindRecord {
					x = pointer(names[i])
				}
				inputs = append(inputs, x)
			}
			return inputs
		})
	})
	results := jen.Params(g.goType(c.result()), jen.Error())
	body, editions := g.dispatch(r, kept, which, params, each(names, jen.Id), results, c.name)
	declare(f, method(c.name).Params(params...).Add(results).Block(body...), c.name+" is as much of the rule "+r.Name+" as its callers need.")
	editions(f)
}

// dispatch returns the body of a rule's method. For a rule that has changed,
// that picks an edition, and the function returned declares them.
func (g *generator) dispatch(
	r *check.Rule, kept []edition[check.Edition], which rule.History[int], params, args []jen.Code, results jen.Code, base string,
) (body []jen.Code, declareEditions func(*jen.File)) {
	if len(kept) == 1 {
		return kept[0].code, func(*jen.File) {}
	}
	variable := g.global(base, "History")
	var names []string
	var cases []jen.Code
	for i := range kept {
		label := jen.Case(integer(i + 1))
		if i == len(kept)-1 {
			label = jen.Default()
		}
		names = append(names, g.methods.take(fmt.Sprint(base, i+1)))
		cases = append(cases, label.Block(jen.Return(jen.Id("v").Dot(names[i]).Call(args...))))
	}
	return []jen.Code{jen.Switch(now(variable)).Block(cases...)}, func(f *jen.File) {
		declare(f, jen.Var().Id(variable).Op("=").Add(history(jen.Int(), which, integer)))
		for i, e := range kept {
			declare(f, method(names[i]).Params(params...).Add(results).Block(e.code...), names[i]+" is the rule "+r.Name+" "+g.since(e.state))
		}
	}
}

// body writes one edition, for a callee or, if that is nil, for the public method.
func (g *generator) body(r *check.Rule, e *check.Edition, zero jen.Code, c *callee, bindInputs func(*function) []operand) []jen.Code {
	begin := func() (*function, []input) {
		fn := g.newFunction(zero)
		fn.callee = c
		var inputs []input
		for i, x := range bindInputs(fn) {
			fn.inputs, inputs = append(fn.inputs, x), append(inputs, input{e.Inputs[i], x, c != nil && c.trusted[i]})
		}
		for _, step := range e.Steps {
			if step.Kind == check.Let {
				fn.vars[step.Var] = variable(fn.local(step.Name))
			}
		}
		return fn, inputs
	}
	// A first pass, from the last step back, finds what the others need.
	draft, _ := begin()
	for _, step := range slices.Backward(e.Steps) {
		draft.step(step)
	}
	fn, inputs := begin()
	fn.used, fn.read, fn.kept, fn.needsOK = draft.used, draft.read, draft.kept, draft.needsOK
	fn.validate(inputs)
	begun := false
	for _, step := range e.Steps {
		if step.Kind >= check.Require && !begun {
			begun = true
			fn.beginVerdict(r, e)
		}
		fn.step(step)
	}
	if !begun {
		fn.beginVerdict(r, e)
	}
	return append(fn.statements, jen.Return(fn.result(r), jen.Nil()))
}

func (f *function) beginVerdict(r *check.Rule, e *check.Edition) {
	if f.callee != nil {
		if f.needsOK {
			f.emit(jen.Id("passed").Op(":=").True())
		}
		return
	}
	sites := jen.Nil()
	if e.Sites != nil {
		key := fmt.Sprint(e.Sites)
		if f.sites[key] == "" {
			f.sites[key] = f.global(r.Name, "Sites")
			f.shared = append(f.shared, jen.Var().Id(f.sites[key]).Op("=").Add(runtime("Sites")).Custom(jen.Options{Open: "{", Close: "}", Multi: true},
				each(e.Sites, func(s rule.Site) *jen.Statement {
					return jen.Values(keyed("Code", jen.Id(goname.Breach(s.Code))), keyed("Clause", integer(s.Clause))).Op(",").
						Add(remark(f.book.Runtime.Clauses[s.Clause].ID))
				})...))
		}
		sites = jen.Op("&").Id(f.sites[key])
	}
	f.emit(jen.Id("verdict").Op(":=").Add(at()).Dot("Verdict").Call(sites))
}

func (f *function) step(step *check.Step) {
	switch {
	case step.Kind == check.Let && f.used[step.Var]:
		if f.kept[step.Var] {
			f.keep(step.Expr)
		}
		f.define(step.Var, step.Expr)
	case step.Kind == check.Assume:
		f.emit(jen.If(f.negation(step.Expr).code).Block(f.fail(runtime("Invalid").Call(text(step.Name)))))
	case step.Kind == check.Require:
		f.when(step.Expr, nil, f.block(func() { f.raise(step) }))
	case step.Kind == check.Output && (f.callee == nil || f.callee.wanted[step.Index]):
		f.keep(step.Expr)
		f.outputs = append(f.outputs, output{step.Index, f.value(step.Expr, hint(step.Name)).code})
	default:
		f.effect(step.Expr)
	}
}

func (f *function) raise(step *check.Step) {
	if f.callee == nil {
		f.branch(step.Cites, func(site *check.Expr) {
			f.emit(jen.Id("verdict").Op("=").Id("verdict").Dot("With").Call(integer(site.Const.Int)).Add(remark(step.Name)))
		})
		return
	}
	if f.effect(step.Cites); f.needsOK {
		f.emit(jen.Id("passed").Op("=").False())
	}
}

type output struct {
	index int
	code  jen.Code
}

func (f *function) result(r *check.Rule) jen.Code {
	slices.SortFunc(f.outputs, func(a, b output) int { return cmp.Compare(a.index, b.index) })
	fields := each(f.outputs, func(o output) *jen.Statement { return keyed(goname.Exported(r.Outputs.Parts[o.index].Name), o.code) })
	switch {
	case f.callee == nil:
		return composite(jen.Id(goname.Type(r.Outputs)), append([]jen.Code{keyed("Verdict", jen.Id("verdict"))}, fields...))
	case f.callee.single < 0:
		return composite(f.goType(r.Outputs.Type), fields)
	case f.outputs == nil: // this edition lacks the output
		return f.zero
	}
	return f.outputs[0].code
}

// composite returns a composite literal: on one line if it is short.
func composite(of *jen.Statement, items []jen.Code) *jen.Statement {
	if len(items) < 3 {
		return of.Values(items...)
	}
	return of.Add(lines(items...))
}
