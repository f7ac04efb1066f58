package main

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/harness"
	"github.com/antipode-bench/antipode/internal/base/version"
	"github.com/antipode-bench/antipode/internal/numeric/vec"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

func versionCommand() *cobra.Command {
	return &cobra.Command{
		Use: "version",
		Short: "Show the version, the numerical revision, " +
			"the kernels in use and the store's format",
		Example: "  antipode version",
		Args:    cobra.NoArgs,
		Run: func(command *cobra.Command, _ []string) {
			w := command.OutOrStdout()
			fmt.Fprintf(w, "antipode %s\n", version.String())
			fmt.Fprintf(w, "numerical revision %s\n", harness.Revision())
			fmt.Fprintf(w, "kernels %s (of %s)\n", vec.Path(), strings.Join(vec.Paths(), ", "))
			fmt.Fprintf(w, "store format %d\n", database.FormatVersion)
			fmt.Fprintf(w, "%s %s/%s\n", runtime.Version(), runtime.GOOS, runtime.GOARCH)
		},
	}
}
