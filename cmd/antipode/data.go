package main

import (
	"cmp"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/cecdata"
)

func dataCommand() *cobra.Command {
	var source *cecdata.Source
	command := &cobra.Command{
		Use:   "data",
		Short: "Show, import or fetch the official CEC-2013 data",
		Long: `The official CEC-2013 data may not be shipped. They are taken from --cec-data, else from
` + cecdata.Variable + `, else from the cache that "import" and "fetch" fill. Without them, a generated
stand-in serves.`,
		Example: `  antipode data
  antipode data fetch
  antipode data import cec13-c-code.zip`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, args []string) error {
			if len(args) > 0 {
				return suggestCommand(command, args)
			}
			return showData(command.OutOrStdout(), source)
		},
	}
	dataFlag(command, &source)

	url, checksum := cecdata.Archive()
	fetch := &cobra.Command{
		Use:     "fetch",
		Short:   "Download the organisers' archive, check it and cache it",
		Example: "  antipode data fetch",
		Args:    cobra.NoArgs,
		RunE: func(command *cobra.Command, _ []string) error {
			return fillCache(command, func(cache string) ([]int, error) { return cecdata.Fetch(command.Context(), url, checksum, cache) })
		},
	}
	fetch.Flags().StringVar(&url, "url", url, "the archive's address, for a mirror")
	fetch.Flags().StringVar(&checksum, "sha256", checksum, "the archive's checksum; the numbers in it are checked in any case")
	command.AddCommand(fetch, &cobra.Command{
		Use:     "import DIR|ZIP",
		Short:   "Check a copy of the data and cache it",
		Example: "  antipode data import cec13-c-code.zip",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			return fillCache(command, func(cache string) ([]int, error) { return cecdata.Import(args[0], cache) })
		},
	})
	return command
}

func showData(w io.Writer, source *cecdata.Source) error {
	dims, err := source.OfficialDims()
	switch {
	case err != nil:
		return err
	case dims == nil:
		fmt.Fprintf(w, "CEC-2013: no official data, so the stand-in is in use.\n`%s` or `antipode data import DIR|ZIP` brings them.\n", cecdata.Mend)
	default:
		fmt.Fprintf(w, "CEC-2013: official data for D = %s, and the stand-in for any other.\nFrom %s (%s).\n",
			words.List(lists.Each(dims, strconv.Itoa)), source.Dir, cmp.Or(source.Origin, "the cache"))
	}
	return nil
}

func fillCache(command *cobra.Command, fill func(cache string) ([]int, error)) error {
	cache, err := cecdata.CacheDir()
	if err != nil {
		return fmt.Errorf("there is no folder for a cache; use --cec-data: %w", err)
	}
	dims, err := fill(cache)
	if err == nil {
		fmt.Fprintf(command.OutOrStdout(), "Checked and cached the official data for D = %s in %s.\n", words.List(lists.Each(dims, strconv.Itoa)), cache)
	}
	return err
}
