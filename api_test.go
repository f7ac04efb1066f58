package antipode_test

import (
	"fmt"
	"go/importer"
	"go/token"
	"go/types"
	"io"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/testkit"
)

// features lists a public package's API, a line for each name, field and method.
func features(pkg *types.Package) (lines []string) {
	add := func(name string, what any) {
		lines = append(lines, fmt.Sprintf("%s.%s: %v", strings.TrimPrefix(pkg.Path(), module), name, what))
	}
	for _, name := range lists.Where(pkg.Scope().Names(), token.IsExported) {
		switch object := pkg.Scope().Lookup(name).(type) {
		case *types.Const:
			add(name, fmt.Sprint("const ", spell(object.Type()), " = ", object.Val()))
		case *types.TypeName:
			fields, isStruct := object.Type().Underlying().(*types.Struct)
			if !isStruct {
				add(name, "type "+spell(object.Type().Underlying())) // whole, since an interface may not grow
			} else {
				add(name, "type struct")
				for field := range fields.Fields() {
					if field.Exported() {
						add(name+"."+field.Name(), spell(field.Type()))
					}
				}
			}
			for method := range types.NewMethodSet(types.NewPointer(object.Type())).Methods() {
				if method.Obj().Exported() {
					add(name+"."+method.Obj().Name(), spell(method.Type()))
				}
			}
		default:
			add(name, spell(object.Type()))
		}
	}
	return lines
}

func spell(t types.Type) string {
	return types.TypeString(t, func(pkg *types.Package) string { return strings.TrimPrefix(pkg.Path(), module) })
}

func TestReleasedAPIStays(t *testing.T) {
	exports := map[string]string{}
	for line := range strings.Lines(testkit.Tool(t, ".", "go", "list", "-export", "-deps", "-f", "{{.ImportPath}} {{.Export}}", "./...")) {
		path, file, _ := strings.Cut(strings.TrimSpace(line), " ")
		exports[path] = file
	}
	compiled := importer.ForCompiler(token.NewFileSet(), "gc", func(path string) (io.ReadCloser, error) { return os.Open(exports[path]) })
	var api []string
	for _, path := range slices.Sorted(maps.Keys(exports)) {
		if strings.HasPrefix(path, module) && !regexp.MustCompile(`/(internal|cmd|bench|examples)\b`).MatchString(strings.TrimPrefix(path, module[:len(module)-1])) {
			api = append(api, features(testkit.Must(compiled.Import(path)))...)
		}
	}
	for _, line := range api {
		if strings.Contains(strings.ReplaceAll(line, "internal/paper.Sealed", ""), "internal/") {
			t.Errorf("an internal type would be released: %s", line)
		}
	}
	testkit.Released(t, "testdata/released/api.txt", api)
}
