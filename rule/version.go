package rule

import (
	"cmp"
	"slices"
)

// A Version is one period of a book. A generated package wraps it, and adds
// the book's rules, tables and values as methods.
type Version struct {
	Book  *Book
	Index int32 // in Book.Periods
	State int32 // the period's State, kept here for speed
}

func (v *Version) period() *Period {
	if v.Book == nil {
		return &Period{}
	}
	return &v.Book.Periods[v.Index]
}

// Name returns the id of the last notice that the version applies.
func (v *Version) Name() string { return v.period().Name }

// FirstDay returns the first day of the version.
func (v *Version) FirstDay() Date { return v.period().First }

// LastDay returns the last day of the version, if an end is known.
func (v *Version) LastDay() (Date, bool) { return v.period().Last, v.period().Last != 0 }

// NextChange returns the next day on which a notice takes effect or lapses,
// if one is known.
func (v *Version) NextChange() (Date, bool) { return v.period().Next, v.period().Next != 0 }

// Unverified reports whether the version lies past the last day for which the
// book is known to hold every notice.
func (v *Version) Unverified() bool {
	return v.Book != nil && v.FirstDay() > v.Book.CompleteThrough
}

// Strict returns [ErrNotCovered] if the version is unverified.
func (v *Version) Strict() error {
	if v.Unverified() {
		return notCovered("%s is complete only through %s: later days are unverified, and strict mode refuses them",
			v.Book.Name, v.Book.CompleteThrough)
	}
	return nil
}

// NoVersion is the error of a method called on a version that no resolver returned.
func NoVersion() error {
	return Invalid("the version is not set: get one from AsOf or On, and check their error")
}

// NotInForce reports that what, such as "rule dues", is outside its time.
func (v *Version) NotInForce(what string) error {
	return &Error{ErrNotInForce, what + " is not in force in version " + v.Name() + " of " + v.Book.Name +
		", which begins on " + v.FirstDay().String()}
}

// A NoticeRecord is a notice that changes the book, with its fate.
type NoticeRecord struct {
	ID                 string
	Published, Through Date
	Subject, Condition []string // by language
	// Standings begins on the day of publication, and has an entry for each
	// day on which another notice postponed, confirmed or withdrew this one.
	Standings []Standing
}

// A Standing is the fate of a notice, as known from a day.
type Standing struct {
	Known, Effective     Date
	Confirmed, Withdrawn bool
}

// StandingOn returns the notice's fate as known on a day, and false before
// it was published.
func (n *NoticeRecord) StandingOn(known Date) (Standing, bool) {
	for _, s := range slices.Backward(n.Standings) {
		if s.Known <= known {
			return s, true
		}
	}
	return Standing{}, false
}

// A Notice is one of those that a version applies.
type Notice struct {
	ID string
	// Effective allows for postponements. Through is zero unless the notice is temporary.
	Published, Effective, Through Date
	Subject, Condition            Text
	Confirmed                     bool
}

// Open reports whether the notice has a condition that no notice has confirmed.
func (n Notice) Open() bool { return n.Condition.String() != "" && !n.Confirmed }

// Notices returns the notices that the version applies, in the order that it applies them.
func (v *Version) Notices() []Notice {
	if v.Book == nil {
		return nil
	}
	p := v.period()
	var applied []Notice
	for i := range v.Book.Notices {
		n := &v.Book.Notices[i]
		s, published := n.StandingOn(p.KnownFrom)
		if published && !s.Withdrawn && s.Effective <= p.First && (n.Through == 0 || p.First <= n.Through) {
			applied = append(applied, Notice{
				n.ID, n.Published, s.Effective, n.Through, v.text(n.Subject), v.text(n.Condition), s.Confirmed,
			})
		}
	}
	slices.SortFunc(applied, func(a, b Notice) int {
		return cmp.Or(cmp.Compare(a.Effective, b.Effective), cmp.Compare(a.Published, b.Published), CompareNatural(a.ID, b.ID))
	})
	return applied
}

// OpenConditions returns the notices that the version applies although their
// condition is unconfirmed.
func (v *Version) OpenConditions() []Notice {
	return slices.DeleteFunc(v.Notices(), func(n Notice) bool { return !n.Open() })
}
