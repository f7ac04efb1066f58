package catalog

import "strings"

// Settings returns a built-in algorithm's description and all its parameters, as KEY=VALUE, for a
// canonical SPEC. It reports false for any other SPEC, such as a user's program.
func Settings(spec string) (about AlgorithmInfo, pairs []string, builtIn bool) {
	name, list, _ := strings.Cut(spec, ":")
	for _, entry := range algorithms {
		if entry.about().Name != name {
			continue
		}
		given, err := parseParameters(list)
		if err != nil {
			break
		}
		entry.optimizer(given)
		if given.check() != nil {
			break
		}
		for _, declared := range given.declared {
			pairs = append(pairs, declared.key+"="+declared.value)
		}
		return entry.about(), pairs, true
	}
	return AlgorithmInfo{}, nil, false
}
