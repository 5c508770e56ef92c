package sheet

import (
	"archive/zip"
	"encoding/xml"
	"fmt"
	"io"
	"path"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// A mark is what tells the number 1.234 from the text "1.234", and a date from its serial number.
// The streaming reader of excelize drops it, and its other calls hold the whole sheet in memory.
type mark struct {
	kind         string // the cell's t attribute
	style        int
	uncalculated bool // a formula saved without its value
}

// markReader streams the marks of a sheet's cells.
type markReader struct {
	part  io.ReadCloser
	xml   *xml.Decoder
	line  int
	marks []mark
}

func newMarkReader(archive *zip.Reader, name string) (*markReader, error) {
	part, err := archive.Open(name)
	if err != nil {
		return nil, err
	}
	return &markReader{part: part, xml: xml.NewDecoder(part)}, nil
}

// next returns the number of the next stored row, and its marks by column until the next call.
func (m *markReader) next() (int, []mark, error) {
	m.marks = m.marks[:0]
	inValue := false
	for {
		token, err := m.xml.Token()
		if err != nil {
			return 0, nil, err
		}
		switch t := token.(type) {
		case xml.StartElement:
			if err := m.open(t); err != nil {
				return 0, nil, err
			}
			inValue = t.Name.Local == "v"
		case xml.CharData:
			if inValue && len(m.marks) > 0 {
				m.marks[len(m.marks)-1].uncalculated = false
			}
		case xml.EndElement:
			switch inValue = false; t.Name.Local {
			case "row":
				return m.line, m.marks, nil
			case "sheetData":
				return 0, nil, io.EOF
			}
		}
	}
}

func (m *markReader) open(e xml.StartElement) (err error) {
	switch e.Name.Local {
	case "row":
		line := m.line + 1
		if r := attribute(e, "r"); r != "" {
			line, _ = strconv.Atoi(r)
		}
		if line <= m.line || line > excelize.TotalRows {
			return fmt.Errorf("the row after row %d is misnumbered", m.line)
		}
		m.line = line
	case "c":
		column := len(m.marks) + 1
		if r := attribute(e, "r"); r != "" {
			if column, _, err = excelize.CellNameToCoordinates(r); err != nil {
				return err
			}
		}
		if column <= len(m.marks) || column > MaxColumns {
			return fmt.Errorf("the cells of row %d are misnumbered", m.line)
		}
		m.marks = append(m.marks, make([]mark, column-len(m.marks))...)
		style, _ := strconv.Atoi(attribute(e, "s"))
		m.marks[column-1] = mark{kind: attribute(e, "t"), style: style}
	case "f", "v":
		// A formula that gives a text may rightly store an empty one.
		if last := len(m.marks) - 1; last >= 0 && (e.Name.Local == "f" || m.marks[last].kind == "str") {
			m.marks[last].uncalculated = e.Name.Local == "f"
		}
	}
	return nil
}

func attribute(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}

// sheetPaths returns where each worksheet is in the archive, by name.
func sheetPaths(archive *zip.Reader) (map[string]string, error) {
	var book struct {
		Sheets []struct {
			Name string `xml:"name,attr"`
			ID   string `xml:"id,attr"`
		} `xml:"sheets>sheet"`
	}
	var links struct {
		List []struct {
			ID     string `xml:"Id,attr"`
			Type   string `xml:"Type,attr"`
			Target string `xml:"Target,attr"`
		} `xml:"Relationship"`
	}
	if err := decodePart(archive, "xl/workbook.xml", &book); err != nil {
		return nil, err
	}
	if err := decodePart(archive, "xl/_rels/workbook.xml.rels", &links); err != nil {
		return nil, err
	}
	targets := map[string]string{}
	for _, link := range links.List {
		if !strings.HasSuffix(link.Type, "/worksheet") {
			continue
		}
		target, absolute := strings.CutPrefix(link.Target, "/")
		if !absolute {
			target = path.Join("xl", target)
		}
		targets[link.ID] = target
	}
	paths := map[string]string{}
	for _, s := range book.Sheets {
		paths[s.Name] = targets[s.ID]
	}
	return paths, nil
}

func decodePart[T any](archive *zip.Reader, name string, into *T) error {
	part, err := archive.Open(name)
	if err != nil {
		return err
	}
	defer part.Close()
	return xml.NewDecoder(io.LimitReader(part, 16<<20)).Decode(into)
}
