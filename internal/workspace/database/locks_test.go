//go:build unix

package database

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/antipode-bench/antipode/internal/testkit"
)

// This machine has locks, and must still heed the kind that the store was made with.
func TestAMarkedStoreIsLockedByAFolder(t *testing.T) {
	path := filepath.Join(t.TempDir(), FileName)
	testkit.Write(t, path+markerSuffix, "")
	s := testkit.Must(Open(path))
	defer func() { must(t, s.Close()) }()
	must(t, os.Mkdir(path+LockSuffix, 0o777))

	s.WaitWhile(func(time.Duration, string) bool { return false })
	err := s.SavePlan("p", "")
	if err == nil || !strings.Contains(err.Error(), "remove the folder "+path+LockSuffix) {
		t.Errorf("a locked store gives %v", err)
	}
	s.WaitWhile(func(time.Duration, string) bool { return os.Remove(path+LockSuffix) == nil })
	must(t, s.SavePlan("p", ""))
}
