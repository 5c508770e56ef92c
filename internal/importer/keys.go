package importer

import (
	"regexp"
	"slices"
	"strings"

	"github.com/avviso/avviso/internal/sheet"
)

// An axis is the keys of a table's rows, or of its columns.
type axis struct {
	entries []entry
	typ     string // empty for an enum
}

// An entry is a key as the book writes it, and the row or column that it came from.
type entry struct {
	key    string
	source int
}

// added is the source of a band that the table does not print, whose cells are all n.a.
const added = -1

// A keyForm is how a key's figures are to be read.
type keyForm struct {
	lower, upper string // a band's edges, as > >= < <= or empty
	bothSigns    bool   // the figures stand for themselves and their negatives
	negative     bool
}

func (f keyForm) isBand() bool { return f.lower != "" || f.upper != "" }

// comparisons are ordered so that a phrase comes before any that it contains.
var comparisons = []struct {
	phrase *regexp.Regexp
	sign   string
}{
	{regexp.MustCompile(`# ?\(?(?:\+|(?:or|and) (?:more|above|over|higher|greater)|(?:o|e|ed) (?:più|piu'?|superior[ei]|oltre)|in (?:su|poi))\)?$`), ">= #"},
	{regexp.MustCompile(`# \(?(?:(?:or|and) (?:less|below|under|lower|fewer)|o (?:meno|inferior[ei]))\)?$`), "<= #"},
	{regexp.MustCompile(`\b(?:(?:less|lower) (?:than )?or equal(?: to)?|equal to or (?:less|lower) than|not? (?:more|higher|greater) than|not (?:above|over|exceeding)|up to(?: and including)?|at most|(?:inferior|minor)[ei] o (?:ugual[ei]|pari)(?: a| di)?|(?:uguale|pari) o inferiore a|non (?:superiore a|oltre)|[fs]ino ad?|al massimo)\b|=<`), "<="},
	{regexp.MustCompile(`\b(?:(?:more|greater|higher) (?:than )?or equal(?: to)?|equal to or (?:more|greater|higher) than|not? (?:less|lower) than|not below|at least|(?:superior|maggior)[ei] o (?:ugual[ei]|pari)(?: a| di)?|(?:uguale|pari) o superiore a|non inferiore a|almeno)\b|=>`), ">="},
	{regexp.MustCompile(`\b(?:(?:less|lower|fewer) than|below|under|inferior[ei] ad?|minor[ei] di|meno di|(?:al di )?sotto(?: di| a)?)\b`), "<"},
	{regexp.MustCompile(`\b(?:(?:from )?(?:(?:more|greater|higher) than|above|over)|exceeding|superior[ei] ad?|maggior[ei] di|(?:più|piu'?) di|(?:da )?oltre|(?:al di )?sopra(?: di| a)?)\b`), ">"},
	{regexp.MustCompile(`^(?:from|between|(?:a partire )?da|(?:compreso )?[tf]ra)\b`), ">="},
}

var (
	inclusive   = regexp.MustCompile(` \(?(?:inclusive|included|inclus[oi]|compres[oi])\)?$`)
	listShape   = regexp.MustCompile(`^\+?#(?:(?:[,;] | (?:or|and|o|e) )\+?#)*$`)
	sidesShape  = regexp.MustCompile(`^(?:± ?#x?|\+?#x? ?\(?(?:(long|short)|(?:long|short) ?(?:/|and|e|or|o) ?(?:long|short))\)?)$`)
	edgeShape   = regexp.MustCompile(`^(?:[a-z]+ ?)?([<>]=?) ?#$`)
	rangeShape  = regexp.MustCompile(`^(?:(>=?) ?)?# ?(-|to|ad?|and|e|but|ma|,|;|\.\.\.?|…|÷)? ?(?:(<=?) ?)?#$`)
	aroundShape = regexp.MustCompile(`^# ?<(=?) ?[a-z]+ ?(<=?) ?#$`)
	negated     = regexp.MustCompile(`^(?:not?|non)\b`)
)

// formOf reads a key that is made of figures.
func formOf(text string) (form keyForm, figures []figure, ok bool) {
	shape, figures := shapeOf(text)
	if figures == nil {
		return form, nil, false
	}
	if listShape.MatchString(shape) {
		return form, figures, true
	}
	if m := sidesShape.FindStringSubmatch(shape); m != nil {
		return keyForm{bothSigns: m[1] == "", negative: m[1] == "short"}, figures, m[1] != "long" || !figures[0].negative
	}
	stated := inclusive.MatchString(shape)
	shape = inclusive.ReplaceAllString(shape, "")
	for _, c := range comparisons {
		shape = c.phrase.ReplaceAllString(shape, c.sign)
	}
	if m := edgeShape.FindStringSubmatch(shape); m != nil && !negated.MatchString(shape) {
		if form.upper = m[1]; m[1][0] == '>' {
			form = keyForm{lower: m[1]}
		}
		return form, figures, !stated || len(m[1]) == 2
	}
	if m := aroundShape.FindStringSubmatch(shape); m != nil {
		return keyForm{lower: ">" + m[1], upper: m[2]}, figures, true
	}
	if m := rangeShape.FindStringSubmatch(shape); m != nil && m[2]+m[3] != "" {
		form = keyForm{lower: ">=", upper: "<="}
		if m[1] != "" {
			form.lower = m[1]
		}
		if m[3] != "" {
			form.upper = m[3]
		}
		return form, figures, !stated || form.upper == "<="
	}
	return form, nil, false
}

func isFigureKey(text string) bool {
	_, _, ok := formOf(text)
	return ok
}

// A figureKey is a key of figures, once read.
type figureKey struct {
	keyForm
	amounts []amount
	cell    cell
	source  int
}

func (im *importer) axis(cells []cell, decimals sheet.Settlement) axis {
	if !slices.ContainsFunc(cells, func(c cell) bool { return isFigureKey(c.text) }) {
		return im.namedAxis(cells)
	}
	var keys []figureKey
	var unit unitCheck
	whole := true
	for i, c := range cells {
		form, figures, ok := formOf(c.text)
		if !ok {
			im.fault(c, `cannot read the key %s; write a number, a band such as "0.5 - 3", "up to 3" or "more than 3", or remove the row`, c)
			continue
		}
		amounts, ok := im.amounts(c, figures, decimals)
		if !ok {
			continue
		}
		if form.negative || form.bothSigns {
			amounts[0].Decimal = amounts[0].Abs().Neg()
		}
		if form.bothSigns && !amounts[0].IsZero() {
			amounts = []amount{{amounts[0].Abs(), amounts[0].unit}, amounts[0]}
		}
		for _, a := range amounts {
			unit.see(im, c, a.unit)
			whole = whole && a.Exponent() >= 0
		}
		keys = append(keys, figureKey{form, amounts, c, i})
	}
	im.spreadUnit(keys, unit)
	a := axis{typ: "number"}
	if typ := keptUnits[unit.unit]; typ != "" {
		a.typ, whole = typ, false
	}
	if slices.ContainsFunc(keys, figureKey.isBand) {
		a.entries = im.bands(keys, len(keys) == len(cells))
		return a
	}
	if whole {
		a.typ = "integer"
	}
	seen := map[string]cell{}
	for _, k := range keys {
		var list []string
		for _, amount := range k.amounts {
			im.claim(seen, amount.Decimal.String(), k.cell)
			list = append(list, amount.String())
		}
		a.entries = append(a.entries, entry{strings.Join(list, ", "), k.source})
	}
	return a
}

// spreadUnit gives the column's unit to the figures printed without it, as the first of "1 - 5%".
func (im *importer) spreadUnit(keys []figureKey, unit unitCheck) {
	for _, k := range keys {
		if keptUnits[unit.unit] != "" && !slices.ContainsFunc(k.amounts, func(a amount) bool { return a.unit != "" || a.IsZero() }) {
			im.fault(k.cell, "%s lacks the unit that %s on line %d has; add it", k.cell, unit.first, unit.first.line)
		}
		for i := range k.amounts {
			k.amounts[i].unit = unit.unit
		}
	}
}

// claim records that a cell has a key, and refuses a second claim.
func (im *importer) claim(seen map[string]cell, key string, c cell) {
	if first, ok := seen[key]; ok {
		im.fault(c, "%s repeats the key of %s on line %d; remove one, and import one table at a time", c, first, first.line)
	}
	seen[key] = c
}

// bandLike matches a key that was meant as a band, though in words that we do not know.
var bandLike = regexp.MustCompile(`^[^\pL]*\d|\d[.,]\d|[<>≤≥]|\d ?[-–%]`)

func (im *importer) namedAxis(cells []cell) axis {
	var a axis
	for _, kind := range wordKinds {
		if !slices.ContainsFunc(cells, func(c cell) bool { return kind.read(c.text) == "" }) {
			a.typ = kind.name
			for i, c := range cells {
				a.entries = append(a.entries, entry{kind.read(c.text), i})
			}
			break
		}
	}
	for i := len(a.entries); i < len(cells); i++ {
		c := cells[i]
		key := nameOf(c, false)
		if key == "" || bandLike.MatchString(c.text) {
			im.fault(c, `cannot read the key %s; write a name that starts with a letter, a number, or a band such as "up to 3"`, c)
		}
		a.entries = append(a.entries, entry{key, i})
	}
	seen := map[string]cell{}
	for _, e := range a.entries {
		if e.key != "" {
			im.claim(seen, strings.ToLower(e.key), cells[e.source])
		}
	}
	return a
}
