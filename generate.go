// Package avviso is the root of a rulebook compiler. The command is in
// cmd/avviso, the runtime in rule, and the compiled books in generated.
package avviso

//go:generate go run ./cmd/avviso generate
