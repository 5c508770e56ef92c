package importer

import (
	"slices"

	"github.com/shopspring/decimal"
)

// An edge is one end of a band, which an open-ended band lacks.
type edge struct {
	amount
	set, inclusive bool
}

// closing is the key of the band that ends at the edge, and opening of the one that starts there.
func (e edge) closing() string { return e.words("up to ", "below ") }
func (e edge) opening() string { return e.words("from ", "above ") }

func (e edge) words(inclusive, exclusive string) string {
	if e.inclusive {
		return inclusive + e.amount.String()
	}
	return exclusive + e.amount.String()
}

// complement is the same edge, as the neighbouring band has it.
func (e edge) complement() edge { return edge{e.amount, true, !e.inclusive} }

type band struct {
	lower, upper edge
	exact        bool
	cell         cell
	source       int
}

// at is a figure by which to order bands.
func (b band) at() decimal.Decimal {
	if b.lower.set {
		return b.lower.Decimal
	}
	return b.upper.Decimal
}

// bands writes printed bands with one edge each, so that they leave no gap. If keys is not
// complete, a row was refused, and the gap that it leaves is no further fault.
func (im *importer) bands(keys []figureKey, complete bool) []entry {
	var bands []band
	for _, k := range keys {
		first, last := k.amounts[0], k.amounts[len(k.amounts)-1]
		b := band{edge{first, k.lower != "", k.lower == ">="}, edge{last, k.upper != "", k.upper == "<="}, !k.isBand(), k.cell, k.source}
		switch {
		case b.exact && len(k.amounts) > 1:
			im.fault(k.cell, "the list %s stands among bands; give each of its values a row", k.cell)
			return nil
		case b.exact:
			b.lower, b.upper = edge{first, true, true}, edge{first, true, true}
		case len(k.amounts) == 2 && !first.LessThan(last.Decimal):
			im.fault(k.cell, "the band %s does not end above its start; check both edges", k.cell)
			complete = false
			continue
		}
		bands = append(bands, b)
	}
	if len(bands) == 0 {
		return nil
	}
	if descends(bands) {
		slices.Reverse(bands)
		im.note(cell{}, "put the bands in ascending order")
	}
	opening := !slices.ContainsFunc(bands, func(b band) bool { return b.upper.set })
	// Where the table itself ends a band below an edge, or starts the last one from an edge, the
	// printed starts are the true edges; otherwise the printed ends are.
	last := bands[len(bands)-1]
	startsRule := !last.upper.set && last.lower.inclusive && !(len(bands) > 1 && !bands[0].lower.set && bands[0].upper.inclusive)
	for i := 1; i < len(bands); i++ {
		im.join(&bands[i-1], &bands[i], startsRule, complete && len(im.Faults) == 0)
	}
	return im.entries(bands, opening)
}

func descends(bands []band) bool {
	for i := 1; i < len(bands); i++ {
		if bands[i].at().GreaterThan(bands[i-1].at()) {
			return false
		}
	}
	first, last := bands[0], bands[len(bands)-1]
	return first.at().GreaterThan(last.at()) || len(bands) == 2 && !first.upper.set && !last.lower.set
}

// join makes two neighbours meet at one edge.
func (im *importer) join(a, b *band, startsRule, reportGap bool) {
	switch {
	case !a.upper.set && b.lower.set && b.lower.GreaterThan(a.lower.Decimal):
		a.upper = b.lower.complement()
		return
	case !b.lower.set && a.upper.set && b.upper.GreaterThan(a.upper.Decimal):
		b.lower = a.upper.complement()
		return
	case !a.upper.set || !b.lower.set || b.lower.LessThan(a.upper.Decimal):
		im.fault(b.cell, "%s overlaps %s on line %d, or is out of order; check the edges of both", b.cell, a.cell, a.cell.line)
		return
	}
	gap := b.lower.Sub(a.upper.Decimal)
	lastDigit := decimal.New(1, min(0, a.upper.Exponent(), b.lower.Exponent()))
	switch {
	case gap.IsZero() && a.upper.inclusive && b.lower.inclusive:
		im.fault(b.cell, `%s overlaps %s on line %d: both hold %s; start this band with "above %[4]s", or end the other with "below %[4]s"`,
			b.cell, a.cell, a.cell.line, b.lower.amount)
	case gap.IsZero() && a.upper.inclusive != b.lower.inclusive, b.exact:
	case gap.GreaterThan(lastDigit) && !im.CloseGaps:
		if reportGap {
			im.fault(b.cell, "nothing covers the range from %s to %s, between %s and %s; add the missing row or correct the edge, or pass --close-gaps to put it in a band",
				a.upper.amount, b.lower.amount, a.cell, b.cell)
		}
	case startsRule && !a.exact:
		im.note(b.cell, "closed the gap between %s and %s: what lies there falls in the band before, %s", a.upper.amount, b.lower.amount, a.cell)
		a.upper = b.lower.complement()
	default:
		im.note(b.cell, "closed the gap between %s and %s: what lies there falls in the band %s", a.upper.amount, b.lower.amount, b.cell)
		b.lower = a.upper.complement()
	}
}

// entries writes the keys, and adds a band of n.a. for what lies beyond the printed ones.
func (im *importer) entries(bands []band, opening bool) []entry {
	var entries []entry
	switch first := bands[0]; {
	case opening || !first.lower.set || first.exact:
	case first.lower.IsZero() && first.upper.set:
		im.note(first.cell, "%s became %q, which has no lower edge", first.cell, first.upper.closing())
	default:
		entries = append(entries, entry{first.lower.complement().closing(), added})
		im.note(first.cell, "added %q as n.a., since the table starts there", entries[0].key)
	}
	for _, b := range bands {
		switch {
		case b.exact:
			entries = append(entries, entry{b.lower.amount.String(), b.source})
		case opening || !b.upper.set:
			entries = append(entries, entry{b.lower.opening(), b.source})
		default:
			entries = append(entries, entry{b.upper.closing(), b.source})
		}
	}
	if last := bands[len(bands)-1]; last.upper.set && !last.exact {
		key := last.upper.complement().opening()
		entries = append(entries, entry{key, added})
		im.note(last.cell, "added %q as n.a., since the table ends there", key)
	}
	return entries
}
