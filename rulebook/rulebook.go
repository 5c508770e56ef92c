// Package rulebook holds the books that are built into avviso, one folder each.
package rulebook

import "embed"

// FS has each book's YAML files.
//
//go:embed */*.yaml
var FS embed.FS
