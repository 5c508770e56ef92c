package sheet

import (
	"strings"
	"unicode"
)

// maxNumberText bounds the work on a cell that cannot be a number anyway.
const maxNumberText = 2000

// ReadNumber reads a number with a decimal point and with a decimal comma. It may have a sign, a
// currency symbol, thousands set apart, an exponent and a percent sign, which the readings keep.
func ReadNumber(text string) Reading {
	// Most cells are plain. Only three digits after a point could be thousands.
	if whole, fraction, point := strings.Cut(text, "."); whole != "" && digits(whole) && digits(fraction) {
		if !point {
			return Reading{text, text}
		} else if fraction != "" && len(fraction) != 3 {
			return Reading{text, ""}
		}
	}
	if len(text) > maxNumberText {
		return Reading{}
	}
	body, suffix := strings.TrimFunc(text, isPadding), ""
	if rest, ok := strings.CutSuffix(body, "%"); ok {
		body, suffix = strings.TrimFunc(rest, unicode.IsSpace), "%"
	}
	sign := ""
	for _, s := range [...]string{"-", "+", "−", "–"} {
		if rest, ok := strings.CutPrefix(body, s); ok {
			if body = strings.TrimFunc(rest, isPadding); s != "+" {
				sign = "-"
			}
			break
		}
	}
	grouped := true
	if at := strings.IndexAny(body, "eE"); at >= 0 {
		exponent := body[at+1:]
		if power := strings.TrimLeft(exponent, "+-"); power == "" || !digits(power) || len(exponent) > len(power)+1 {
			return Reading{}
		}
		body, suffix, grouped = body[:at], "e"+exponent+suffix, false
	}
	var r Reading
	for side, marks := range [2][2]string{{".", ","}, {",", "."}} {
		if plain := readDigits(body, marks[0], marks[1], grouped); plain != "" {
			r[side] = sign + plain + suffix
		}
	}
	return r
}

func isPadding(r rune) bool {
	return unicode.IsSpace(r) || r == '€' || r == '$' || r == '£' || r == '¥'
}

func readDigits(body, decimalMark, thousandsMark string, grouped bool) string {
	whole, fraction, hasFraction := strings.Cut(body, decimalMark)
	switch {
	case !digits(fraction), whole == "" && fraction == "", hasFraction && fraction == "":
		return ""
	case whole == "":
		whole = "0"
	case digits(whole):
		if decimalMark == "." {
			return body
		}
	case !grouped:
		return ""
	default:
		if whole = ungroup(whole, thousandsMark); whole == "" {
			return ""
		}
	}
	if hasFraction {
		return whole + "." + fraction
	}
	return whole
}

// ungroup removes the marks between thousands, or returns "" if the groups are not of three.
func ungroup(whole, thousandsMark string) string {
	for _, mark := range [...]string{thousandsMark, " ", "\u00a0", "\u202f", "\u2009", "'", "’"} {
		first, rest, found := strings.Cut(whole, mark)
		if !found {
			continue
		}
		if first == "" || len(first) > 3 || first[0] == '0' || !digits(first) {
			return ""
		}
		for group := range strings.SplitSeq(rest, mark) {
			if len(group) != 3 || !digits(group) {
				return ""
			}
		}
		return strings.ReplaceAll(whole, mark, "")
	}
	return ""
}

func digits(s string) bool {
	for i := range len(s) {
		if s[i] < '0' || s[i] > '9' {
			return false
		}
	}
	return true
}
