package cli

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/avviso/avviso/internal/source"
)

func init() { register(versionCommand) }

func version() string {
	release := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		release = info.Main.Version
	}
	return fmt.Sprintf("%s, book format %d", release, source.Format)
}

func versionCommand(a *app) *cobra.Command {
	return &cobra.Command{
		Use:     "version",
		Short:   "Print the release, and the newest book format that it reads",
		Example: "  avviso version",
		Args:    cobra.NoArgs,
		Run:     func(*cobra.Command, []string) { a.printf("avviso %s\n", version()) },
	}
}
