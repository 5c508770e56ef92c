// Package schema holds the JSON Schema of a book's files.
package schema

import _ "embed"

// FileName is the name under which books refer to the schema.
const FileName = "avviso.schema.json"

// JSON is the schema.
//
//go:embed avviso.schema.json
var JSON string
