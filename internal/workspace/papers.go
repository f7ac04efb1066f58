package workspace

import (
	"maps"
	"path/filepath"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/paper"
	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
	"github.com/antipode-bench/antipode/internal/read/study"
	"github.com/antipode-bench/antipode/papers"
)

// Papers lists the built-in papers.
var Papers = lists.Each(papers.All, paper.Unseal)

func builtIn(name string) (*paper.Paper, error) {
	return usage.Pick("paper", name, Papers, func(p *paper.Paper) string { return p.Name })
}

// pickPapers finds papers by name, and takes a name with an extension for a study file. files has
// the study file of each paper that came from one.
func pickPapers(
	names []string,
) (chosen []*paper.Paper, files map[*paper.Paper]*study.File, err error) {
	if len(names) == 0 {
		return Papers, nil, nil
	}
	files = map[*paper.Paper]*study.File{}
	namedBy := map[string]string{} // of each paper's folder
	for _, name := range names {
		var p *paper.Paper
		if filepath.Ext(name) == "" {
			p, err = builtIn(name)
		} else {
			var file study.File
			p, file, err = readPaper(name)
			files[p] = &file
		}
		if err != nil {
			return nil, nil, err
		}
		earlier, taken := namedBy[p.Name]
		switch {
		case !taken:
			chosen = append(chosen, p)
			namedBy[p.Name] = name
		case p.Source != "" && !sameFile(earlier, name):
			return nil, nil, usage.Errorf("%s and %s would share the folder %q; rename one",
				earlier, name, p.Name)
		}
	}
	return chosen, files, nil
}

// reservedNames are those of the study's plan, and of the folders that are not a paper's.
var reservedNames = []string{studyName, "figures", shardsFolder, "export"}

func readPaper(path string) (*paper.Paper, study.File, error) {
	file, err := study.ReadFile(path)
	if err != nil {
		return nil, file, err
	}
	p, err := fromfiles.New(file)
	if err != nil {
		return nil, file, err
	}
	_, notBuiltIn := builtIn(p.Name)
	if notBuiltIn == nil || slices.Contains(reservedNames, p.Name) {
		return nil, file, usage.Errorf("%s: the name %q is taken by Antipode's own outputs; "+
			"rename the file", p.Source, p.Name)
	}
	return p, file, nil
}

// paperNames lists the stored papers: the built-in ones in their order, then those from files.
func paperNames(latest map[string]stored) []string {
	known := lists.Each(Papers, func(p *paper.Paper) string { return p.Name })
	all := lists.Unique(append(known, slices.Sorted(maps.Keys(latest))...))
	return lists.Where(all, func(name string) bool { return latest[name].Options != nil })
}
