package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/internal/workspace"
)

func flagsOf(command *cobra.Command) []string {
	lines := []string{command.CommandPath()}
	command.Flags().VisitAll(func(flag *pflag.Flag) { lines = append(lines, command.CommandPath()+" --"+flag.Name) })
	for _, sub := range command.Commands() {
		lines = append(lines, flagsOf(sub)...)
	}
	return lines
}

func TestReleasedCommandsNamesAndColumnsStay(t *testing.T) {
	t.Parallel()
	lines := append(flagsOf(rootCommand()), lists.Each(functionNames(), func(name string) string { return "function " + strings.Fields(name)[0] })...)
	for _, a := range catalog.Algorithms() {
		lines = append(append(lines, "algorithm "+a.Name), lists.Each(a.Defaults, func(pair string) string { return "algorithm " + a.Name + ":" + pair })...)
	}
	for _, p := range workspace.Papers {
		for key, values := range p.Choices() {
			lines = append(lines, lists.Each(values, func(value string) string { return "reading " + p.Name + " " + key + "=" + value })...)
		}
	}

	dir := t.TempDir()
	testkit.Tool(t, dir, "antipode", strings.Fields("bias --algorithm de --dim 2 --runs 2 --budget 100 --format csv")...)
	testkit.Tool(t, dir, "antipode", strings.Fields("reproduce guo2016 --functions f1 --runs 1 --format csv")...)
	testkit.Write(t, filepath.Join(dir, "means.csv"), "algorithm,problem,dim,mean\nmine,f1,10,1\n")
	testkit.Tool(t, dir, "antipode", strings.Fields("compare means.csv --competition cec2017 --out out/placed --format csv")...)
	testkit.Tool(t, dir, "antipode", strings.Fields("audit means.csv --out out/audited --format csv")...)
	for _, pattern := range []string{"out/*.csv", "out/*/*.csv"} {
		for _, path := range testkit.Must(filepath.Glob(filepath.Join(dir, pattern))) {
			header, _, _ := strings.Cut(string(testkit.Must(os.ReadFile(path))), "\n")
			for i, column := range strings.Split(header, ",") {
				lines = append(lines, fmt.Sprintf("column %s %02d %s", filepath.Base(path), i+1, column))
			}
		}
	}
	testkit.Released(t, "../../testdata/released/commands.txt", lines)
}
