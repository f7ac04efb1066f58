package workspace

import (
	"os"
	"path/filepath"

	"github.com/antipode-bench/antipode/internal/paper/fromfiles"
)

// Audit checks a built-in paper, or a typed-in table, against itself. It runs nothing, and opens no
// store.
func (w Workspace) Audit(name string, typed fromfiles.Typed) error {
	p, err := builtIn(name)
	var assumed []string
	_, statErr := os.Stat(name)
	looksLikeFile := statErr == nil || filepath.Ext(name) != ""
	if err != nil && looksLikeFile {
		p, assumed, err = typed.Read(name)
	}
	if err != nil {
		return err
	}
	audit, err := p.Audit(assumed)
	if err != nil {
		return err
	}
	return w.publish(w.Dir, audit)
}
