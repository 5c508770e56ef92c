package rule

import (
	"encoding/json"
	"fmt"
	"strings"
	"unicode/utf8"
)

// A NodeKind is a kind of JSON value.
type NodeKind uint8

// The kinds of node. The zero Node is null.
const (
	NodeNull NodeKind = iota
	NodeBool
	NodeNumber
	NodeString
	NodeArray
	NodeObject
)

// A Node is a row, or a part of one, before it has a type. Scalars keep their
// text, so no number passes through a float, and objects keep repeated keys,
// so none is lost. Readers of other formats build Nodes too.
type Node struct {
	Kind  NodeKind
	Key   string // within an object
	Text  string // of a scalar
	Items []Node // of an array or object
}

// MaxDepth is how deep JSON may nest.
const MaxDepth = 200

// ParseJSON reads one JSON value. Its errors are [ErrInvalidInput].
func ParseJSON(text string) (Node, error) { return new(Parser).Parse(text) }

// A Parser reads JSON values in turn and reuses its memory: a Node is valid
// until the next call of Parse. The zero Parser is ready.
type Parser struct {
	text        string
	at          int
	open, arena []Node
}

// Parse is [ParseJSON].
func (p *Parser) Parse(text string) (Node, error) {
	p.text, p.at, p.open, p.arena = text, 0, p.open[:0], p.arena[:0]
	if err := p.value("", 0); err != nil {
		return Node{}, err
	}
	if p.peek(); p.at < len(text) {
		return Node{}, p.fail("nothing more after the value")
	}
	return p.open[0], nil
}

func (p *Parser) fail(want string) error {
	if p.at >= len(p.text) {
		return Invalid("not valid JSON: it ends where it needs " + want)
	}
	return Invalid(fmt.Sprintf("not valid JSON: expected %s at byte %d, found %s", want, p.at+1, quote(p.text[p.at:])))
}

// peek skips white space and returns the next byte, or 0 at the end.
func (p *Parser) peek() byte {
	for ; p.at < len(p.text); p.at++ {
		if c := p.text[p.at]; c > ' ' || c != ' ' && c != '\t' && c != '\n' && c != '\r' {
			return c
		}
	}
	return 0
}

// value reads a value and pushes it on p.open.
func (p *Parser) value(key string, depth int) (err error) {
	node := Node{Key: key}
	switch c := p.peek(); {
	case c == '"':
		node.Kind = NodeString
		node.Text, err = p.quoted()
	case c == '{':
		node.Kind = NodeObject
		node.Items, err = p.items('}', depth+1)
	case c == '[':
		node.Kind = NodeArray
		node.Items, err = p.items(']', depth+1)
	case c == '-' || '0' <= c && c <= '9':
		node.Kind = NodeNumber
		node.Text, err = p.number()
	case p.word("true"):
		node.Kind, node.Text = NodeBool, "true"
	case p.word("false"):
		node.Kind, node.Text = NodeBool, "false"
	case !p.word("null"):
		err = p.fail("a value")
	}
	p.open = append(p.open, node)
	return err
}

func (p *Parser) word(w string) bool {
	found := strings.HasPrefix(p.text[p.at:], w)
	if found {
		p.at += len(w)
	}
	return found
}

func (p *Parser) items(closer byte, depth int) ([]Node, error) {
	if depth > MaxDepth {
		return nil, Invalid(fmt.Sprintf("the JSON nests more than %d deep", MaxDepth))
	}
	p.at++
	base := len(p.open)
	for p.peek() != closer {
		if len(p.open) > base && !p.word(",") {
			return nil, p.fail("a comma or " + string(closer))
		}
		var key string
		if closer == '}' {
			if p.peek() != '"' {
				return nil, p.fail("a key in double quotes")
			}
			var err error
			if key, err = p.quoted(); err != nil {
				return nil, err
			}
			if p.peek() != ':' {
				return nil, p.fail("a colon")
			}
			p.at++
		}
		if err := p.value(key, depth); err != nil {
			return nil, err
		}
	}
	p.at++
	start := len(p.arena)
	p.arena, p.open = append(p.arena, p.open[base:]...), p.open[:base]
	return p.arena[start:len(p.arena):len(p.arena)], nil
}

func (p *Parser) number() (string, error) {
	start := p.at
	p.word("-")
	ok := p.word("0") || p.digits()
	if ok && p.word(".") {
		ok = p.digits()
	}
	if ok && (p.word("e") || p.word("E")) {
		_ = p.word("+") || p.word("-")
		ok = p.digits()
	}
	if !ok {
		return "", p.fail("a digit")
	}
	return p.text[start:p.at], nil
}

func (p *Parser) digits() bool {
	start := p.at
	for p.at < len(p.text) && p.text[p.at]-'0' < 10 {
		p.at++
	}
	return p.at > start
}

func (p *Parser) quoted() (string, error) {
	plain := true
	for i := p.at + 1; i < len(p.text); i++ {
		switch c := p.text[i]; {
		case c == '"':
			s := p.text[p.at+1 : i]
			if !plain {
				var ok bool
				if s, ok = unquote(p.text[p.at : i+1]); !ok {
					return "", p.fail("a string of UTF-8 with valid escapes")
				}
			}
			p.at = i + 1
			return s, nil
		case c == '\\':
			plain = false
			i++
		case c < ' ' || c >= utf8.RuneSelf:
			plain = false
		}
	}
	p.at = len(p.text)
	return "", p.fail("a closing quote")
}

func unquote(quoted string) (string, bool) {
	var s string
	err := json.Unmarshal([]byte(quoted), &s)
	return s, err == nil && utf8.ValidString(quoted)
}
