package cli

import (
	"io"

	"github.com/spf13/cobra"

	"github.com/avviso/avviso/schema"
)

func init() { register(schemaCommand) }

func schemaCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "schema",
		Short: "Print the JSON Schema of a book's files, for editors",
		Long: `Schema prints one JSON Schema for book.yaml, notices and tests. An editor with a YAML
language server completes and flags keys in a file that begins with this line:

  # yaml-language-server: $schema=../avviso.schema.json`,
		Example: `  avviso schema > rulebook/avviso.schema.json`,
		Args:    cobra.NoArgs,
		RunE: func(*cobra.Command, []string) error {
			_, err := io.WriteString(a.stdout, schema.JSON)
			return err
		},
	}
	jsonFlag(cmd) // it always is
	return cmd
}
