package roles

import (
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/read/vocab"
)

// An origin is where a table was found.
type origin struct {
	path  string
	sheet string // if several of the file are read
}

func stem(path string) string { return strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)) }

func folderOf(path string) string {
	absolute, err := filepath.Abs(path)
	if err != nil {
		absolute = path
	}
	return filepath.Base(filepath.Dir(absolute))
}

// siblings is what the names of all the files show.
type siblings struct {
	folders map[string][]string // of each name, in lower case
	metrics map[vocab.Metric]bool
	dims    map[int]bool
}

func (r *Reader) family() *siblings {
	if r.siblings != nil {
		return r.siblings
	}
	s := &siblings{
		folders: map[string][]string{},
		metrics: map[vocab.Metric]bool{},
		dims:    map[int]bool{},
	}
	for _, path := range r.paths {
		name := strings.ToLower(stem(path))
		if folder := filepath.Dir(path); !slices.Contains(s.folders[name], folder) {
			s.folders[name] = append(s.folders[name], folder)
		}
		if _, metric := withoutMetric(name); metric != "" {
			s.metrics[metric] = true
		}
		for _, name := range []string{name, folderOf(path)} {
			if _, dim := withoutDim(name); dim > 0 {
				s.dims[dim] = true
			}
		}
	}
	r.siblings = s
	return s
}

func withoutMetric(name string) (rest string, metric vocab.Metric) {
	if metric := vocab.MetricIn(name); metric != "" {
		return "", metric
	}
	if rest, metrics := partHead(name); metrics != nil {
		return rest, metrics[0]
	}
	return name, ""
}

var token = regexp.MustCompile(`[^_ ]+`)

// without takes the words that meet a condition out of a name, and returns the last of them.
func without(name string, isTaken func(word string) bool) (rest, taken string) {
	var kept []string
	for _, word := range token.FindAllString(name, -1) {
		if isTaken(word) {
			taken = word
		} else {
			kept = append(kept, word)
		}
	}
	if taken == "" {
		return name, ""
	}
	return strings.Join(kept, "_"), taken
}

func withoutDim(name string) (rest string, dim int) {
	if dim := vocab.DimIn(name); dim > 0 {
		return "", dim
	}
	rest, word := without(name, func(word string) bool { return vocab.DimIn(word) > 0 })
	return rest, vocab.DimIn(word)
}
