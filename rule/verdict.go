package rule

import (
	"iter"
	"slices"
)

// A Breach is a requirement that an input failed.
type Breach struct {
	Code   string
	Clause string // the number in force of the clause that sets the requirement
	Notice string // the notice that last changed that clause
}

func (b Breach) String() string {
	return b.Code + " (clause " + b.Clause + ", notice " + b.Notice + ")"
}

// A Site is a breach that a rule can raise, with the clause that it then cites.
type Site struct {
	Code   string
	Clause int // in Book.Clauses
}

// Sites lists a rule's breaches in declared order.
type Sites []Site

// A Verdict holds the breaches of one call as a set of bits over static data,
// so that raising one allocates nothing. Every result embeds one.
type Verdict struct {
	version *Version
	sites   *Sites
	raised  uint64
	more    *raisedSite // those past the 64th site
}

type raisedSite struct {
	site int
	next *raisedSite
}

// Verdict returns a verdict with no breach, for a rule with the given sites.
func (v *Version) Verdict(sites *Sites) Verdict { return Verdict{version: v, sites: sites} }

// With returns the verdict with the breach at a site raised.
func (v Verdict) With(site int) Verdict {
	if site < 64 {
		v.raised |= 1 << site
	} else {
		v.more = &raisedSite{site, v.more}
	}
	return v
}

func (v Verdict) raisedAt(site int) bool {
	if site < 64 {
		return v.raised&(1<<site) != 0
	}
	for r := v.more; r != nil; r = r.next {
		if r.site == site {
			return true
		}
	}
	return false
}

// OK reports whether the rule ran and found no breach. It is false for the
// empty result that comes with an error.
func (v Verdict) OK() bool { return v.raised == 0 && v.more == nil && v.version != nil }

// All yields the breaches in declared order, without allocating.
func (v Verdict) All() iter.Seq[Breach] {
	return func(yield func(Breach) bool) {
		if v.sites == nil {
			return
		}
		for i, site := range *v.sites {
			if v.raisedAt(i) && !yield(v.version.breach(site)) {
				return
			}
		}
	}
}

func (v *Version) breach(site Site) Breach {
	c := &v.Book.Clauses[site.Clause]
	return Breach{site.Code, c.Number.At(v.State), c.Notice.At(v.State)}
}

// Breaches returns the breaches in declared order.
func (v Verdict) Breaches() []Breach { return slices.Collect(v.All()) }

// Has reports whether the breach with the code was raised.
func (v Verdict) Has(code string) bool {
	for b := range v.All() {
		if b.Code == code {
			return true
		}
	}
	return false
}

// Version returns the name of the version that gave the verdict.
func (v Verdict) Version() string {
	if v.version == nil {
		return ""
	}
	return v.version.Name()
}

// Unverified reports whether that version lies past the last day for which
// the book is known to hold every notice.
func (v Verdict) Unverified() bool { return v.version != nil && v.version.Unverified() }
