package source

import (
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/diag"
)

var (
	noticeForm = form{"a notice", []string{"notice", "published", "changes"}, []string{"effective", "through", "subject", "condition"}}

	bodyKeys    = []string{"title", "text", "reading", "types", "values", "tables", "rules"}
	changeForms = map[Op]form{
		Add:      {"an add", []string{"add", "number"}, bodyKeys},
		Amend:    {"an amend", []string{"amend"}, append([]string{"number"}, bodyKeys...)},
		Strike:   {"a strike", []string{"strike"}, nil},
		Renumber: {"a renumber", []string{"renumber"}, nil},
		Postpone: {"a postpone", []string{"postpone", "to"}, nil},
		Withdraw: {"a withdraw", []string{"withdraw"}, nil},
		Confirm:  {"a confirm", []string{"confirm"}, nil},
	}
	ops = []string{"add", "amend", "strike", "renumber", "postpone", "withdraw", "confirm"}
)

func (r *reader) notice(root *node) {
	if root.isList() {
		r.lose(root, "a notice must be keys with values, not a list: a file of tests needs a name that ends in .test.yaml")
		return
	}
	f := r.fields(root, noticeForm)
	n := &Notice{
		ID:        r.label(f["notice"], "the notice's id"),
		Published: r.date(f["published"], "published"),
		Effective: r.date(f["effective"], "effective"),
		Through:   r.date(f["through"], "through"),
		Subject:   r.text(f["subject"], "subject"),
		Condition: r.text(f["condition"], "condition"),
	}
	for _, item := range r.items(f["changes"], "changes") {
		for _, c := range r.changes(item) {
			if c.Op == Postpone || c.Op == Withdraw || c.Op == Confirm {
				n.Fates = append(n.Fates, c)
			} else {
				n.Changes = append(n.Changes, c)
			}
		}
	}
	switch onlyFates := n.Fates != nil && n.Changes == nil; {
	case onlyFates && f["through"] != nil:
		r.lose(f["through"], "a postponement, withdrawal or confirmation cannot be temporary: remove through")
	case onlyFates:
		n.Effective = 0 // it counts from its publication, and for every day
	case f["effective"] == nil && root.isMap() && !slices.Contains(root.keys(), "effective"):
		r.lose(root, "a notice that changes clauses needs the key effective: add the day from which it applies")
	case n.Through != 0 && n.Through < n.Effective:
		r.lose(f["through"], "impossible dates: the notice would end on %s, before it takes effect on %s", n.Through, n.Effective).
			Also(f["effective"].Pos, "correct one of the two")
		n.Through = 0
	}
	if n.ID.Text != "" && n.Published != 0 && (n.Effective != 0 || n.Changes == nil) {
		r.book.Notices = append(r.book.Notices, n)
	}
}

// changes reads one entry of a notice, which may name several clauses.
func (r *reader) changes(item *node) (changes []*Change) {
	op := r.opOf(item)
	if op == "" {
		return nil
	}
	f := r.fields(item, changeForms[op])
	target := f[string(op)]
	switch op {
	case Add, Amend:
		c := &Change{Op: op, Target: r.label(target, "the clause's id"), Number: r.label(f["number"], "the clause's number"), Body: r.body(f)}
		if op == Amend {
			r.redlines(&c.Body)
		}
		return []*Change{c}
	case Renumber:
		for id, number := range r.pairs(target, "renumber, as in {clause_id: 1.2},") {
			changes = append(changes, &Change{Op: op, Target: r.label(id, "the clause's id"), Number: r.label(number, "the clause's number")})
		}
	default:
		to := r.date(f["to"], "to")
		for _, id := range r.oneOrMore(target, string(op)) {
			changes = append(changes, &Change{Op: op, Target: r.label(id, "the id after "+string(op)), To: to})
		}
	}
	return changes
}

func (r *reader) opOf(item *node) Op {
	keys := item.keys()
	named := slices.DeleteFunc(slices.Clone(ops), func(op string) bool { return !slices.Contains(keys, op) })
	if len(named) == 1 {
		return Op(named[0])
	}
	if len(named) > 1 {
		r.lose(item, "one change cannot both %s: begin each with its own dash", strings.Join(named, " and "))
		return ""
	}
	for _, key := range keys {
		if near := diag.Nearest(key, ops); near != "" && homeOf(key) == "" {
			return Op(near) // fields reports the spelling
		}
	}
	r.lose(item, "a change begins with one of %s, then a colon and an id", strings.Join(ops, ", "))
	return ""
}

func (r *reader) body(f map[string]*node) Body {
	b := Body{
		Title:  r.text(f["title"], "title"),
		Text:   r.text(f["text"], "text"),
		Types:  entries(r, f["types"], "types", "a type", r.typ),
		Values: entries(r, f["values"], "values", "a value", r.value),
		Tables: entries(r, f["tables"], "tables", "a table", r.table),
		Rules:  entries(r, f["rules"], "rules", "a rule", r.rule),
	}
	if n := f["reading"]; n != nil {
		b.Readings = []Text{}
		if !n.isStruck() {
			for _, item := range r.oneOrMore(n, "reading") {
				b.Readings = append(b.Readings, r.text(item, "reading"))
			}
		}
	}
	return b
}

// Named is a pointer to a definition, or to a part of one.
type Named interface{ Head() *Entry }

// entries reads a map from names to definitions, each of which may be "struck".
func entries[T any, P interface {
	*T
	Named
}](r *reader, n *node, section, what string, read func(P, *node)) (list []P) {
	for key, value := range r.pairs(n, section) {
		entry := P(new(T))
		*entry.Head() = Entry{r.name(key, what), value.isStruck()}
		if !value.isStruck() {
			read(entry, value)
		}
		list = append(list, entry)
	}
	return list
}
