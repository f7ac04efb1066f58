package paperreport

import (
	"math"

	"github.com/antipode-bench/antipode/internal/compose/parts"
	"github.com/antipode-bench/antipode/internal/judge"
	"github.com/antipode-bench/antipode/internal/judge/audit"
	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/judge/verdict"
	"github.com/antipode-bench/antipode/internal/read/published"
	"github.com/antipode-bench/antipode/reports"
)

// field returns a value of some kind as a dataset holds it.
func field(k *judge.Kind, value float64) any {
	if k.Statistic == judge.Mark && !math.IsNaN(value) {
		return judge.MarkSymbols[value]
	}
	return parts.Field(value)
}

// Datasets returns the CSV files of a reproduction.
func (o *Report) Datasets() []reports.Dataset {
	own := []reports.Dataset{
		o.cellsDataset(), o.claimsDataset(), o.answerDataset(), auditDataset(o.Audit.Rows),
	}
	return append(own, parts.Datasets(o.Results)...)
}

func (o *Report) cellsDataset() reports.Dataset {
	var rows [][]any
	for _, f := range o.Findings {
		rows = append(rows, []any{
			f.Table, f.Function, f.Algorithm, string(f.Setting), string(f.Metric),
			field(f.Meaning.Kind, f.Value), field(f.Meaning.Kind, f.Measured),
			parts.Field(f.Interval.Low), parts.Field(f.Interval.High),
			f.Runs, string(f.Verdict), o.notes(f), int(measure.Indicator(f.Repeats == nil)),
		})
	}
	return parts.Dataset("cells", []string{
		"table", "function", "algorithm", "setting", "metric",
		"published", "measured",
		"low", "high",
		"runs", "verdict", "note", "counted",
	}, rows)
}

func (o *Report) claimsDataset() reports.Dataset {
	var rows [][]any
	for _, r := range o.Rulings {
		rows = append(rows, []any{
			r.ID, title(r.Claim), r.Published, Measured(r),
			string(r.Verdict), r.Rule, parts.Field(r.Support),
		})
	}
	columns := []string{"id", "claim", "published", "measured", "verdict", "rule", "support"}
	return parts.Dataset("claims", columns, rows)
}

// answerDataset is answer.csv.
func (o *Report) answerDataset() reports.Dataset {
	g := o.Grounds()
	notCheckable := o.Score(nil)[verdict.NotCheckable]
	return parts.Dataset("answer",
		[]string{"paper", "answer", "checked", "not_checkable", "differs"},
		[][]any{{o.Design.Name, string(g.Answer()), g.Checked, notCheckable, g.Differing}})
}

// auditDataset is audit.csv.
func auditDataset(checks []audit.Row) reports.Dataset {
	var rows [][]any
	for _, r := range checks {
		rows = append(rows, []any{
			r.Table, r.Function, r.Algorithm, string(r.Setting), string(r.Metric) + " " + r.Check,
			field(r.Meaning.Kind, r.Value), field(r.Meaning.Kind, r.Recomputed),
			string(r.Answer), r.Remark,
		})
	}
	return parts.Dataset("audit", []string{
		"table", "function", "algorithm", "setting", "check",
		"printed", "recomputed",
		"verdict", "note",
	}, rows)
}

// readDataset is read.csv, the table as it was understood. Values keep their printed digits.
func readDataset(read []published.Row) reports.Dataset {
	var rows [][]any
	for _, r := range read {
		rows = append(rows, []any{
			r.Function, r.Algorithm, string(r.Setting), string(r.Metric), r.Text,
		})
	}
	columns := []string{"function", "algorithm", "setting", "metric", "value"}
	return parts.Dataset("read", columns, rows)
}
