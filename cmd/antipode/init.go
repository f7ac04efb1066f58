package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/read/study"
)

func initCommand() *cobra.Command {
	var algorithms, problems []string
	command := &cobra.Command{
		Use:   "init [FILE]",
		Short: "Write a commented study file, by default study.toml",
		Example: `  antipode init && antipode run study.toml
  antipode init --algorithm mine=python:heron.py:optimise --algorithm jso --problem cec2017`,
		Args: cobra.MaximumNArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			path := "study.toml"
			if len(args) == 1 {
				path = args[0]
			}
			if _, err := catalog.AlgorithmList(algorithms...); err != nil {
				return fmt.Errorf("--algorithm: %w", err)
			}
			file, err := os.OpenFile(path, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
			if errors.Is(err, fs.ErrExist) {
				return usage.Errorf("%s exists already; give another name", path)
			}
			if err != nil {
				return err
			}
			_, err = file.WriteString(study.TemplateWith(algorithms, problems))
			if err := errors.Join(err, file.Close()); err != nil {
				return err
			}
			fmt.Fprintf(command.OutOrStdout(), "Wrote %s. Edit it, then: antipode run %s\n",
				path, words.Shell(path))
			return nil
		},
	}
	command.Flags().StringArrayVar(&algorithms, "algorithm", nil,
		"a `SPEC` for the file to have; repeat it for more")
	problemFlag(command, &problems)
	return command
}
