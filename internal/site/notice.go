package site

import (
	"slices"

	"github.com/avviso/avviso/internal/edition"
)

type noticePage struct {
	Frame frame
	*edition.Notice
	Previous, Next *edition.Notice
	// Before and After are the versions around the day on which the notice applies, where they exist.
	Before, After *version
	Clauses       []changedClause
}

type changedClause struct {
	*edition.ClauseChange
	Href string
}

func (v *volume) noticePages() {
	for i, n := range v.notices {
		p := noticePage{Frame: v.frame("Notice "+n.ID+" · "+v.summary.Title, noticeFile(n.ID)), Notice: n}
		if i > 0 {
			p.Previous = v.notices[i-1]
		}
		if i+1 < len(v.notices) {
			p.Next = v.notices[i+1]
		}
		if n.Effective != 0 && !n.Withdrawn {
			p.Before, p.After = v.versionOn(n.Effective.AddDays(-1)), v.versionOn(n.Effective)
		}
		if n.State != nil {
			// A clause that only follows a renumbering is not the notice's doing.
			for _, c := range slices.DeleteFunc(v.reader.Compare(n.State.Parent, n.State), func(c *edition.ClauseChange) bool { return c.Change == "references" }) {
				x := p.After
				if c.Change == "struck" {
					x = p.Before
				}
				p.Clauses = append(p.Clauses, changedClause{c, v.link(x, c.ID)})
			}
		}
		v.page(v.dir+"/"+noticeFile(n.ID), "notice", p)
	}
}

// A pair is a changed table: its old edition beside its new.
type pair struct {
	Sides   []side
	Figures []*picture
}

// A side is one edition of a changed table, with the cells that differ in the other marked.
type side struct {
	Caption string
	Mark    edition.Mark
	Corner  string
	Columns []edition.Run
	Rows    [][]edition.Run // each begins with its key
}

// comparison sets out a table that a notice adds, changes or strikes.
func comparison(t *edition.TableChange) (p pair) {
	if t.Old != nil {
		p.Sides = append(p.Sides, tableSide(t, "Before", edition.Struck, edition.Added))
	}
	if t.New != nil {
		p.Sides = append(p.Sides, tableSide(t, "After", edition.Added, edition.Struck))
	}
	if len(p.Sides) == 1 {
		p.Sides[0].Caption = ""
	}
	p.Figures = figures(t.Old, t.New)
	return p
}

// tableSide keeps what has the mark or none, and leaves out what has the other.
func tableSide(t *edition.TableChange, caption string, mark, other edition.Mark) side {
	s := side{Caption: caption, Mark: mark, Corner: t.Corner()}
	run := func(text string, differs bool) edition.Run {
		if differs && t.Old != nil && t.New != nil {
			return edition.Run{Mark: mark, Text: text}
		}
		return edition.Run{Mark: edition.Kept, Text: text}
	}
	for _, column := range t.Columns {
		if column.Mark != other {
			s.Columns = append(s.Columns, run(column.Text, column.Mark == mark))
		}
	}
	for _, row := range t.Rows {
		cells := []edition.Run{run(row.Key, row.Change == mark)}
		for j, cell := range row.Cells {
			text := cell.New
			if mark == edition.Struck {
				text = cell.Old
			}
			if j >= len(t.Columns) || t.Columns[j].Mark != other {
				cells = append(cells, run(text, cell.Changed))
			}
		}
		if row.Change != other {
			s.Rows = append(s.Rows, cells)
		}
	}
	return s
}
