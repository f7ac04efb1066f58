package study

import (
	_ "embed"
	"encoding/json"
	"regexp"
	"strings"
)

// Template is the commented study file that `antipode init` writes.
//
//go:embed template.toml
var Template string

// TemplateWith returns the Template with other algorithms and problems, where some are given.
func TemplateWith(algorithms, problems []string) string {
	return withList(withList(Template, "algorithms", algorithms), "problems", problems)
}

func withList(file, key string, items []string) string {
	if len(items) == 0 {
		return file
	}
	var list strings.Builder
	list.WriteString(key + " = [\n")
	quoter := json.NewEncoder(&list) // a string of JSON is one of TOML
	quoter.SetEscapeHTML(false)
	for _, item := range items {
		list.WriteString("  ")
		_ = quoter.Encode(item) // a string cannot fail
	}
	text := strings.ReplaceAll(list.String(), "\"\n", "\",\n") + "]"
	return regexp.MustCompile(`(?m)^`+key+` = \[[^\]]*\]`).ReplaceAllLiteralString(file, text)
}
