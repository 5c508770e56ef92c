// Avviso compiles a market's notices into Go, and reads its rules as they
// stood on any day. Run it with --help for its commands.
package main

import (
	"os"

	"github.com/avviso/avviso/internal/cli"
)

func main() { os.Exit(cli.Run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr)) }
