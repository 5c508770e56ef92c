package cli

import "github.com/spf13/cobra"

func init() { register(diffCommand) }

func diffCommand(a *app) *cobra.Command {
	cmd := &cobra.Command{
		Use:   "diff BOOK FROM TO",
		Short: "Print the redline of a book between two days",
		Long: `Diff prints what differs between two days: words [-struck-] and {+added+}, clauses
added, struck and renumbered, rules line by line, and tables cell by cell. On a
terminal it adds colour, unless NO_COLOR is set. A difference is no fault, so the
exit status is 0.`,
		Example: `  avviso diff harbour 2024-02-29 2024-03-01
  avviso diff harbour 2024-01-01 today --format markdown`,
		Args: cobra.ExactArgs(3),
	}
	var f readFlags
	f.add(a, cmd)
	f.addKnownAt(cmd)
	f.addStrict(cmd)
	cmd.RunE = func(_ *cobra.Command, args []string) error {
		r, err := f.reader(a, args[0])
		if err != nil {
			return err
		}
		from, err := f.day(r, "FROM", args[1])
		if err != nil {
			return err
		}
		to, err := f.day(r, "TO", args[2])
		if err != nil {
			return err
		}
		diff, err := r.Diff(from, to)
		if err != nil {
			return err
		}
		return f.print(a, diff)
	}
	return cmd
}
