package importer

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"golang.org/x/text/currency"

	"github.com/avviso/avviso/internal/sheet"
)

const notApplicable = "n.a."

var (
	naCell      = regexp.MustCompile(`(?i)^(?:n\. ?[ad]\.?|n/[ad]|na|not applicable|non applicabile)$`)
	valueShape  = regexp.MustCompile(`^(?:[±+] ?)?#$`)
	boundsShape = regexp.MustCompile(`^(?:(min)(?:imum|imo)?[.:]? ?#)?(?: ?[;,/]? ?(max|massimo)(?:imum)?[.:]? ?#)?$`)
	footnote    = regexp.MustCompile(`^\(?(?:[*†‡]+|[a-z])\)$|^[*†‡]+$|^\(\d\)$`)
	wordCell    = regexp.MustCompile(`^\pL`)
)

// wordKinds are the types whose values are not figures. read returns "" for a cell of another type.
var wordKinds = []struct {
	name string
	read func(text string) string
}{
	{"bool", func(text string) string {
		if value, ok := sheet.ReadBool(text); ok && len(text) > 1 {
			return strconv.FormatBool(value)
		}
		return ""
	}},
	{"currency", func(text string) string {
		if _, err := currency.ParseISO(text); err != nil {
			return ""
		}
		return strings.ToUpper(text)
	}},
	{"date", func(text string) string {
		if r := sheet.ReadDate(text); r[0] == r[1] && len(r[0]) == len("2006-01-02") {
			return r[0]
		}
		return ""
	}},
}

func isValue(text string) bool {
	shape, figures := shapeOf(text)
	return naCell.MatchString(text) || footnote.MatchString(text) ||
		figures != nil && (valueShape.MatchString(shape) || boundsShape.MatchString(shape))
}

func hasFigures(cells []cell) bool {
	return slices.ContainsFunc(cells, func(c cell) bool { return !naCell.MatchString(c.text) && isValue(c.text) })
}

// A column is a heading and its cells as the book writes them.
type column struct {
	heading cell
	cells   []string
}

// A value is a cell, once read. It has a literal, or bounds, or neither if it is refused.
type value struct {
	cell     cell
	literal  string
	min, max string
}

type values []value

func (im *importer) values(cells []cell, decimals sheet.Settlement, numeric, inPercent bool) values {
	read := make(values, len(cells))
	var unit unitCheck
	var bare []int // numbers without a unit
	for i, c := range cells {
		v := &read[i]
		v.cell = c
		shape, figures := shapeOf(c.text)
		bounds := boundsShape.FindStringSubmatch(shape)
		switch {
		case c.text == "":
			im.fault(c, "the cell is empty; fill it in, with n.a. if nothing applies")
		case naCell.MatchString(c.text):
			v.literal = notApplicable
		case figures != nil && (valueShape.MatchString(shape) || bounds != nil):
			amounts, ok := im.amounts(c, figures, decimals)
			if !ok {
				continue
			}
			for _, a := range amounts {
				if keptUnits[a.unit] == "duration" {
					a.unit = "s" // each keeps its own, so they may differ
				}
				unit.see(im, c, a.unit)
			}
			if bounds != nil {
				v.setBounds(bounds[1] != "", bounds[2] != "", amounts)
			} else if v.literal = amounts[0].String(); amounts[0].unit == "" {
				bare = append(bare, i)
			}
		case footnote.MatchString(c.text):
			im.fault(c, "%s points to a footnote; say what it stands for with --replace '%s=n.a.', or with a value, and put the footnote in a rule", c, c.text)
		default:
			if v.literal = word(c.text); numeric || v.literal == "" {
				im.fault(c, "%s is not a number or n.a.; correct the cell, or say what it stands for with --replace 'CELL=VALUE'", c)
			}
		}
	}
	for _, i := range bare {
		switch v := &read[i]; {
		case unit.unit == "" && inPercent:
			im.note(cells[bare[0]], "read this column as percentages, as its heading says")
			v.literal += "%"
		case keptUnits[unit.unit] != "" && v.literal == "0":
			v.literal += unit.unit
		case keptUnits[unit.unit] != "" && v.cell.typed && unit.unit == "%":
			im.note(v.cell, "%s is a plain number among percentages", v.cell)
		case keptUnits[unit.unit] != "":
			im.fault(v.cell, "%s lacks the unit that %s on line %d has; add it", v.cell, unit.first, unit.first.line)
		}
	}
	return read
}

func (v *value) setBounds(hasMin, hasMax bool, amounts []amount) {
	v.min, v.max = notApplicable, notApplicable
	if hasMin {
		v.min = amounts[0].String()
	}
	if hasMax {
		v.max = amounts[len(amounts)-1].String()
	}
}

// word returns the literal for a cell that is not a figure, or "" if it looks like a mistyped one.
func word(text string) string {
	for _, kind := range wordKinds {
		// "All" and "Top" are currency codes only in capitals.
		if literal := kind.read(text); literal != "" && (kind.name != "currency" || literal == text) {
			return literal
		}
	}
	if !wordCell.MatchString(text) {
		return ""
	}
	return strconv.Quote(text)
}

// split makes two columns of one whose cells all read like "min 1% ; max 3%", or else returns nil.
func (vs values) split(heading cell) []column {
	lower, upper := column{heading: heading}, column{heading: heading}
	found := false
	for _, v := range vs {
		if found = found || v.min != ""; v.literal == notApplicable {
			v.min, v.max = notApplicable, notApplicable
		} else if v.literal != "" {
			return nil
		}
		lower.cells, upper.cells = append(lower.cells, v.min), append(upper.cells, v.max)
	}
	if !found {
		return nil
	}
	lower.heading.text, upper.heading.text = "min_"+heading.text, "max_"+heading.text
	return []column{lower, upper}
}

func (im *importer) literals(vs values) []string {
	literals := make([]string, len(vs))
	for i, v := range vs {
		if literals[i] = v.literal; v.min != "" {
			im.fault(v.cell, "%s gives bounds where the rest of the table has single values; give the minimum and the maximum a column each", v.cell)
		}
	}
	return literals
}
