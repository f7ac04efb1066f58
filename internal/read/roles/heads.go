package roles

import (
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

var (
	statisticFirst = regexp.MustCompile(`^(\pL+)[ _.:(-]+(.+?)\)?$`)
	statisticGlued = regexp.MustCompile(`^(.+?)(Mean|Avg|Std|StdDev|Median|Best|Worst)$`)
)

// A partedHead is a head that can be read as a name and its statistics.
type partedHead struct {
	column  *column
	name    string
	metrics []vocab.Metric
}

// splitHeads parts heads such as "jDE mean". A statistic's word may also be part of a name, as in
// DE-best and Mean-Shift, so it counts only where other heads bear it out.
func splitHeads(columns []*column, printed bool) {
	var heads []partedHead
	ofName := map[string]int{}
	ofMetric := map[vocab.Metric]int{}
	isBare := map[string]bool{}
	for _, c := range columns {
		name, metrics := partHead(c.name)
		if c.metrics != nil {
			ofMetric[c.metric()]++
			continue
		}
		if metrics == nil {
			isBare[strings.ToLower(c.name)] = true
			continue
		}
		heads = append(heads, partedHead{column: c, name: name, metrics: metrics})
		ofName[strings.ToLower(name)]++
		ofMetric[metrics[0]]++
	}
	telling := []vocab.Metric{vocab.Mean, vocab.SD, vocab.Median, vocab.Worst}
	isSure := map[string]bool{}
	for _, h := range heads {
		key := strings.ToLower(h.name)
		isSuffix := strings.HasPrefix(h.column.name, h.name)
		followsMean := isBare[key] && h.metrics[0] == vocab.SD && (isSuffix || len(isBare) == 1)
		isSetApart := isSuffix && strings.ContainsAny(h.column.name[len(h.name):], " _(") &&
			h.metrics[0] == vocab.Mean
		repeats := ofMetric[h.metrics[0]] > 1 && h.metrics[0] != vocab.Worst
		isBorneOut := ofName[key] > 1 || repeats || len(isBare) == 0 || followsMean || isSetApart
		isSure[key] = isSure[key] || isBorneOut && slices.Contains(telling, h.metrics[0])
	}
	for _, h := range heads {
		// Beside PSO, which holds the means, PSO-Mean is another algorithm.
		if key := strings.ToLower(h.name); isBare[key] && h.metrics[0] == vocab.Mean {
			isSure[key] = false
		}
	}
	for _, h := range heads {
		isApart := printed && strings.HasPrefix(h.column.name, h.name+" ")
		isUsual := printed && strings.Contains(h.column.name, " ") && ofMetric[h.metrics[0]] > 1
		isLikeAll := printed && len(heads) == len(columns)
		if isSure[strings.ToLower(h.name)] || isApart || isUsual || isLikeAll {
			h.column.name = h.name
			h.column.metrics = h.metrics
		}
	}
}

// partHead returns the shortest name that leaves a statistic after it, or else the one after a
// statistic.
func partHead(head string) (name string, metrics []vocab.Metric) {
	const separators = " _.:-(["
	const longest = 100
	if len(head) > longest {
		return head, nil
	}
	for i := 1; i < len(head)-1; i++ {
		if strings.IndexByte(separators, head[i]) < 0 {
			continue
		}
		if metrics := metricsIn(head[i+1:]); metrics != nil {
			return strings.TrimRight(head[:i], separators), metrics
		}
	}
	if match := statisticGlued.FindStringSubmatch(head); match != nil {
		return match[1], metricsIn(match[2])
	}
	if match := statisticFirst.FindStringSubmatch(head); match != nil {
		return match[2], metricsIn(match[1])
	}
	return head, nil
}
