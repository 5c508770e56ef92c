//go:build tools

package avviso

// This import pins the linter's version in go.mod.
import _ "honnef.co/go/tools/cmd/staticcheck"
