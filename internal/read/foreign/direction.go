package foreign

import (
	"cmp"
	"math"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// maximising reports whether higher values are better in the file that is being read.
func (im *importer) maximising() bool {
	return cmp.Or(im.Options.Better, im.Results.Better) == vocab.Higher
}

// keepOwnDirections gives the cells of a file that Antipode wrote the direction of their rows.
func (im *importer) keepOwnDirections(tables []*tabular.Table) {
	if im.Options.Better != "" {
		return
	}
	for _, t := range tables {
		header := t.Rows[0]
		column := header.Column(recorded.BetterColumn)
		problem := header.Column("problem")
		setting := header.Column("setting")
		if min(column, problem, setting) < 0 {
			continue
		}
		maximised := map[recorded.Case]bool{} // in any dimension
		for _, row := range t.Rows[1:] {
			c := recorded.Case{Problem: row.At(problem), Setting: vocab.Setting(row.At(setting))}
			maximised[c] = vocab.Plain(row.At(column)) == string(vocab.Higher)
		}
		for i := len(im.origins); i < len(im.Cells); i++ {
			cell := &im.Cells[i]
			cell.Better = vocab.Lower
			if maximised[recorded.Case{Problem: cell.Problem, Setting: cell.Setting}] {
				cell.Better = vocab.Higher
				turnInfinities(cell)
			}
		}
	}
}

// turnInfinities keeps the empty value of a run that found nothing the worst of all.
func turnInfinities(cell *recorded.Cell) {
	for i := range cell.Records {
		if math.IsInf(cell.Records[i].Error, 1) {
			cell.Records[i].Error = math.Inf(-1)
		}
	}
}

// settleDirection refuses a case whose files disagree on the direction.
func (im *importer) settleDirection() error {
	maximised := lists.Where(im.Cells, recorded.Cell.Maximised)
	if len(maximised) == 0 {
		return nil
	}
	for _, rivals := range lists.GroupBy(im.Cells, recorded.CaseOf) {
		higher := slices.IndexFunc(rivals, recorded.Cell.Maximised)
		lower := slices.IndexFunc(rivals, func(c recorded.Cell) bool { return !c.Maximised() })
		if higher >= 0 && lower >= 0 {
			return usage.Errorf("on %s, higher values seem better for %s and lower ones for %s; "+
				"if they measure the same, give --better higher or --better lower",
				rivals[0].Problem, rivals[higher].Algorithm, rivals[lower].Algorithm)
		}
	}
	if len(maximised) == len(im.Cells) {
		im.Results.Better = vocab.Higher
	}
	if im.Floor != nil && *im.Floor > 0 {
		im.warn("--floor does not apply where higher values are better")
	}
	return nil
}
