package main

import (
	"cmp"
	"fmt"
	"io"
	"strconv"

	"github.com/spf13/cobra"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/catalog"
	"github.com/antipode-bench/antipode/internal/catalog/dataset"
)

func dataCommand() *cobra.Command {
	var source *catalog.Data
	command := &cobra.Command{
		Use:   "data",
		Short: "Show, import or fetch the official data of the CEC suites",
		Long: `The official data of the CEC suites may not be shipped. They are taken from the cache that "fetch"
and "import" fill. For CEC-2013 alone, --cec-data or ` + dataset.Variable + ` may name another
folder, and without data a generated stand-in serves.`,
		Example: `  antipode data
  antipode data fetch cec2017 cec2022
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

	command.AddCommand(fetchCommand(), importCommand())
	return command
}

func fetchCommand() *cobra.Command {
	var mirror dataset.Archive
	command := &cobra.Command{
		Use:   "fetch [SUITE...]",
		Short: "Download the organisers' archive, check it and cache it",
		Example: `  antipode data fetch    CEC-2013
  antipode data fetch cec2014 cec2017 cec2022`,
		Args: cobra.ArbitraryArgs,
		RunE: func(command *cobra.Command, names []string) error {
			sets, err := pickSets(names)
			if err != nil {
				return err
			}
			if len(sets) > 1 && mirror != (dataset.Archive{}) {
				return usage.Errorf("--url and --sha256 name one archive, so name one suite")
			}
			for _, set := range sets {
				from := set.Source()
				from.URL = cmp.Or(mirror.URL, from.URL)
				from.SHA256 = cmp.Or(mirror.SHA256, from.SHA256)
				err := fillCache(command, func(cache dataset.Cache) ([]dataset.Stored, error) {
					return cache.Fetch(command.Context(), set, from)
				})
				if err != nil {
					return err
				}
			}
			return nil
		},
	}
	command.Flags().StringVar(&mirror.URL, "url", "", "the archive's address, for a mirror")
	command.Flags().StringVar(&mirror.SHA256, "sha256", "",
		"the mirror's checksum; the numbers in it are checked in any case")
	return command
}

func importCommand() *cobra.Command {
	return &cobra.Command{
		Use:     "import DIR|ZIP",
		Short:   "Recognise a copy of any year's data, check it and cache it",
		Example: "  antipode data import cec13-c-code.zip",
		Args:    cobra.ExactArgs(1),
		RunE: func(command *cobra.Command, args []string) error {
			return fillCache(command, func(cache dataset.Cache) ([]dataset.Stored, error) {
				return cache.Import(args[0], allSets())
			})
		},
	}
}

func allSets() []*dataset.Set {
	setOf := func(s catalog.Suite) *dataset.Set { return s.Data }
	return lists.Each(catalog.SuitesWithData(), setOf)
}

// pickSets finds data sets by their suites' names. No name means the default one.
func pickSets(names []string) (sets []*dataset.Set, err error) {
	if len(names) == 0 {
		return lists.Where(allSets(), func(s *dataset.Set) bool { return s.Default }), nil
	}
	nameOf := func(s *dataset.Set) string { return s.Name }
	for _, name := range names {
		set, err := usage.Pick("suite with data", name, allSets(), nameOf)
		if err != nil {
			return nil, err
		}
		sets = append(sets, set)
	}
	return sets, nil
}

func showData(w io.Writer, data *catalog.Data) error {
	for _, suite := range catalog.SuitesWithData() {
		dims, err := data.OfficialDims(suite)
		if err != nil {
			return err
		}
		set := suite.Data
		var instead, forOthers string
		if set.HasStandIn {
			instead = ", so the stand-in is in use"
			forOthers = ", and the stand-in for any other"
		}
		if dims == nil {
			fmt.Fprintf(w, "%s: no official data%s.\n", set.Title, instead)
			fmt.Fprintf(w, "`%s` or `antipode data import DIR|ZIP` brings them.\n", set.Mend())
			continue
		}
		folder := data.Folder(set)
		fmt.Fprintf(w, "%s: official data for D = %s%s.\n", set.Title, listDims(dims), forOthers)
		fmt.Fprintf(w, "From %s (%s).\n", folder.Dir, cmp.Or(folder.Origin, "the cache"))
	}
	return nil
}

func listDims(dims []int) string { return words.List(lists.Each(dims, strconv.Itoa)) }

func fillCache(command *cobra.Command, fill func(dataset.Cache) ([]dataset.Stored, error)) error {
	cache, err := dataset.UserCache()
	if err != nil {
		return fmt.Errorf("there is no folder for a cache; use --cec-data: %w", err)
	}
	stored, err := fill(cache)
	if err != nil {
		return err
	}
	for _, found := range stored {
		fmt.Fprintf(command.OutOrStdout(),
			"%s: checked and cached the official data for D = %s in %s.\n",
			found.Set.Title, listDims(found.Dims), cache.Dir(found.Set))
	}
	return nil
}
