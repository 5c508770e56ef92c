package rule

import (
	"fmt"
	"strings"
)

// A Currency is a code of three capital letters, such as "EUR". The zero
// Currency is not set.
type Currency string

// ParseCurrency reads a code in any letter case.
func ParseCurrency(s string) (Currency, error) {
	c := Currency(strings.ToUpper(s))
	if len(s) != len(c) || !c.Valid() {
		return "", fmt.Errorf("%s is not a currency: write its three letters, as in EUR", quote(s))
	}
	return c, nil
}

// Valid reports whether c is three capital letters.
func (c Currency) Valid() bool {
	return len(c) == 3 && c[0]-'A' < 26 && c[1]-'A' < 26 && c[2]-'A' < 26
}

func (c Currency) String() string { return string(c) }
