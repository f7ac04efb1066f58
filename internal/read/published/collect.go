package published

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/read/tabular"
	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// The parts of a cell such as "1.2E-03 ± 4.5E-04 +".
const (
	unsigned = `[\d.,]+(?:[eE][-−+]?\d+)?`
	meanPart = `(?P<mean>[-−+]?` + unsigned + `)`
	sdPart   = `(?:(?:±|\+/?-|\()\s*(?P<sd>` + unsigned + `)\s*\)?)?`
	markPart = `\(?(?P<mark>[-+−–~≈=])?\)?`
)

var (
	// packed is a mean, perhaps an sd after ± or in brackets, and perhaps a mark. Each group is
	// named after its metric.
	packed = regexp.MustCompile(`^` + meanPart + `\s*` + sdPart + `\s*` + markPart + `$`)
	// twoPart is a head such as "jDE mean".
	twoPart = regexp.MustCompile(`^(.+?)[ _.:]+\(?(\pL+)\)?$`)
)

// A collector gathers the fields of a table.
type collector struct {
	*tabular.Table
	header tabular.Row
	at     map[vocab.Role]int // the column of each role, or -1
	fields []field
}

// labelRoles are those of the columns that say what a number is, and hold none.
var labelRoles = []vocab.Role{
	vocab.TableRole, vocab.ProblemRole, vocab.AlgorithmRole, vocab.SettingRole,
	vocab.DimRole, vocab.MetricRole, vocab.NoteRole,
}

// collect finds every printed number, and gives it its address.
func collect(t *tabular.Table, header tabular.Row, body []tabular.Row) ([]field, error) {
	c := collector{Table: t, header: header, at: map[vocab.Role]int{}}
	for _, role := range labelRoles {
		c.at[role] = header.Column(role.Names()...)
	}
	c.at[vocab.ProblemRole] = header.Column(functionNames...)
	c.at[vocab.ValueRole] = header.Column(vocab.ValueRole.Names()...)
	for _, line := range body {
		if err := c.addLine(line); err != nil {
			return nil, err
		}
	}
	if c.fields == nil {
		return nil, usage.Errorf("%s has no numbers", t.Name)
	}
	return c.fields, nil
}

func (c *collector) has(role vocab.Role) bool { return c.at[role] >= 0 }

func (c *collector) isLabel(column int) bool {
	return slices.ContainsFunc(labelRoles, func(r vocab.Role) bool { return c.at[r] == column })
}

func (c *collector) addLine(line tabular.Row) error {
	if c.has(vocab.MetricRole) && c.has(vocab.ValueRole) {
		column := c.at[vocab.ValueRole]
		algorithm := line.At(c.at[vocab.AlgorithmRole])
		c.add(line, column, algorithm, line.At(c.at[vocab.MetricRole]), line.At(column))
		return nil
	}
	for column := range c.header.Fields {
		if line.At(column) == "" || c.isLabel(column) {
			continue
		}
		if err := c.addCell(line, column); err != nil {
			return err
		}
	}
	return nil
}

// addCell takes from a column's head whatever its line does not say: the algorithm, the metric, or
// both.
func (c *collector) addCell(line tabular.Row, column int) error {
	head := c.header.Fields[column]
	text := line.At(column)
	headParts := twoPart.FindStringSubmatch(head)
	cellParts := packed.FindStringSubmatch(text)
	switch {
	case c.has(vocab.AlgorithmRole) && isMetric(tabular.Plain(head)):
		c.add(line, column, line.At(c.at[vocab.AlgorithmRole]), tabular.Plain(head), text)
	case c.has(vocab.AlgorithmRole):
		return c.Errorf(c.header, column,
			"%q is none of mean, sd, mark, median, best, worst, rank, sr and nfe", head)
	case c.has(vocab.MetricRole):
		c.add(line, column, head, line.At(c.at[vocab.MetricRole]), text)
	case headParts != nil && isMetric(strings.ToLower(headParts[2])):
		c.add(line, column, headParts[1], headParts[2], text)
	case cellParts != nil:
		for group, metric := range packed.SubexpNames() {
			if metric != "" && cellParts[group] != "" {
				c.add(line, column, head, metric, cellParts[group])
			}
		}
	case !tabular.Missing(text):
		return c.Errorf(line, column, "%.40q is not a cell such as 1.2E-03 ± 4.5E-04 +", text)
	}
	return nil
}

func (c *collector) add(line tabular.Row, column int, algorithm, metric, text string) {
	label := func(role vocab.Role) string { return line.At(c.at[role]) }
	address := Address{
		Table:     label(vocab.TableRole),
		Function:  label(vocab.ProblemRole),
		Algorithm: algorithm,
		Setting:   vocab.Setting(label(vocab.SettingRole)),
		Metric:    vocab.Metric(strings.ToLower(metric)),
	}
	if !c.has(vocab.TableRole) {
		address.Table = "1"
	}
	if dim := label(vocab.DimRole); dim != "" && !c.has(vocab.SettingRole) {
		address.Setting = vocab.Set("dim", dim)
	}
	if usual, known := vocab.MetricNamed(string(address.Metric)); known {
		address.Metric = usual
	}
	row := Row{Address: address, Text: text, Note: label(vocab.NoteRole)}
	c.fields = append(c.fields, field{Row: row, line: line, column: column})
}

func isMetric(name string) bool {
	_, known := vocab.MetricNamed(name)
	return known
}
