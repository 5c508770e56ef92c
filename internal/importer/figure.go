package importer

import (
	"fmt"
	"regexp"
	"strings"

	"github.com/shopspring/decimal"

	"github.com/avviso/avviso/internal/sheet"
	"github.com/avviso/avviso/rule"
)

// A figure is a number as printed, with its unit.
type figure struct {
	digits   string
	negative bool
	unit     string // as in units
}

// units gives each printed unit its usual name. Those in keptUnits stay in the YAML.
var units = map[string]string{
	"%": "%", "€": "EUR", "eur": "EUR", "euro": "EUR", "euros": "EUR", "$": "USD", "usd": "USD",
	"£": "GBP", "gbp": "GBP", "¥": "JPY", "jpy": "JPY", "chf": "CHF",
	"ms": "ms", "milliseconds": "ms", "millisecondi": "ms",
	"s": "s", "sec": "s", "second": "s", "seconds": "s", "secondo": "s", "secondi": "s",
	"min": "m", "minute": "m", "minutes": "m", "minuto": "m", "minuti": "m",
	"h": "h", "hour": "h", "hours": "h", "ora": "h", "ore": "h",
	"day": "days", "days": "days", "giorno": "days", "giorni": "days",
	"month": "months", "months": "months", "mese": "months", "mesi": "months",
	"year": "years", "years": "years", "anno": "years", "anni": "years",
}

var keptUnits = map[string]string{"%": "number", "ms": "duration", "s": "duration", "m": "duration", "h": "duration"}

var (
	figurePattern = regexp.MustCompile(`(?:([€$£¥]|\b(?:eur|euro|usd|gbp|jpy|chf)) ?)?(\d+(?:[.,'’]\d+| \d{3}\b)*(?:e[-+]?\d+)?)(?: ?([%€$£¥]|[a-z]+))?`)
	minusBefore   = regexp.MustCompile(`- ?$`)
)

// shapeOf returns the figures in a cell, and its text in lower case with # in the place of each.
func shapeOf(text string) (shape string, figures []figure) {
	const longest = 2000
	if len(text) > longest || strings.Contains(text, "#") {
		return "", nil
	}
	rest := lookalike.Replace(strings.ToLower(text))
	for {
		m := figurePattern.FindStringSubmatchIndex(rest)
		if m == nil {
			return shape + rest, figures
		}
		f, before, end := figure{digits: rest[m[4]:m[5]]}, rest[:m[0]], m[5]
		if m[2] >= 0 {
			f.unit = units[rest[m[2]:m[3]]]
		} else if m[6] >= 0 && units[rest[m[6]:m[7]]] != "" {
			f.unit, end = units[rest[m[6]:m[7]]], m[7]
		}
		// A dash alone between two figures joins them; anywhere else it is a sign.
		if unsigned := minusBefore.ReplaceAllString(before, ""); unsigned != before && (figures == nil || strings.TrimSpace(unsigned) != "") {
			f.negative, before = true, unsigned
		}
		shape, figures, rest = shape+before+"#", append(figures, f), rest[end:]
	}
}

func tally(t *sheet.Tally, cells ...cell) {
	for _, c := range cells {
		if c.typed || !strings.ContainsAny(c.text, ".,") {
			continue
		}
		_, figures := shapeOf(c.text)
		for _, f := range figures {
			t.Add(sheet.ReadNumber(f.digits), f.digits, c.line)
		}
	}
}

// decimals settles a column's decimal mark, and says so where only other columns decide a figure.
func (im *importer) decimals(cells []cell, file sheet.Tally) sheet.Settlement {
	var own sheet.Tally
	tally(&own, cells...)
	settled, alone := sheet.Decimals.Settle(im.Decimal, own, file), sheet.Decimals.Settle(im.Decimal, own)
	if !alone.Open() {
		return settled
	}
	for _, c := range cells {
		_, figures := shapeOf(c.text)
		for _, f := range figures {
			_, doubt := alone.Read(f.digits)
			if text, err := settled.Read(f.digits); doubt != nil && err == nil && !c.typed {
				im.note(c, "read %q as %s, going by the other columns; if that is wrong, remove its mark or add a decimal", f.digits, text)
				return settled
			}
		}
	}
	return settled
}

// An amount is a figure once read. Its exponent is that of the last digit printed.
type amount struct {
	decimal.Decimal
	unit string
}

func (a amount) String() string {
	text := a.StringFixed(max(0, -a.Exponent()))
	if keptUnits[a.unit] != "" {
		text += a.unit
	}
	return text
}

// amounts reads a cell's figures, or records a fault.
func (im *importer) amounts(c cell, figures []figure, decimals sheet.Settlement) ([]amount, bool) {
	if c.typed {
		decimals = sheet.Decimals.Settle(sheet.Point)
	}
	var amounts []amount
	for _, f := range figures {
		d, err := f.read(decimals)
		if err != nil {
			im.fault(c, "%v", err)
			return nil, false
		}
		amounts = append(amounts, amount{d, f.unit})
	}
	return amounts, true
}

func (f figure) read(decimals sheet.Settlement) (decimal.Decimal, error) {
	text, err := decimals.Read(f.digits)
	if err != nil {
		return decimal.Zero, err
	}
	if f.negative {
		text = "-" + text
	}
	if _, err := rule.Parse(text); err != nil {
		return decimal.Zero, err
	}
	d, err := decimal.NewFromString(text)
	if err != nil || max(d.Exponent(), -d.Exponent()) > rule.MaxExponent {
		return decimal.Zero, fmt.Errorf("%s is too large or too small for a number", sheet.Quote(f.digits))
	}
	return d, nil
}

// A unitCheck holds the figures of one column to one unit, since the YAML keeps few units.
type unitCheck struct {
	first cell
	unit  string
}

// see notes a unit that is left out, and refuses one that differs from the column's.
func (u *unitCheck) see(im *importer, c cell, unit string) {
	switch {
	case unit == "" || unit == u.unit:
	case u.unit != "":
		im.fault(c, "%s is in another unit than %s on line %d; write the whole column in one unit", c, u.first, u.first.line)
	default:
		if u.first, u.unit = c, unit; keptUnits[unit] == "" {
			im.note(c, "left out the unit: the figures of this column are in %s", unit)
		}
	}
}
