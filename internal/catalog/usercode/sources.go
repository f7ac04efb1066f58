package usercode

import (
	"crypto/sha256"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"sync"
	"time"
)

// The digests that are no hash.
const (
	unreadable = "unreadable"
	// edited matches no file, since nobody knows which of its states a run has loaded.
	edited = "edited"
)

// sources gathers the user's files that the runs of a Function have loaded.
type sources struct {
	mutex   sync.Mutex
	began   time.Time
	read    map[string]*source // by absolute path
	written map[string]bool
}

type source struct {
	info   fs.FileInfo // when it was digested
	digest string
}

// begin marks the time before which no file was loaded.
func (s *sources) begin() {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.began.IsZero() {
		s.began = time.Now()
		s.read = map[string]*source{}
		s.written = map[string]bool{}
	}
}

// noteSources takes in the notes of a report.
func (f *Function) noteSources(notes []string) {
	noted := map[string][]string{}
	for _, note := range notes {
		kind, text, _ := strings.Cut(note, " ")
		noted[kind] = append(noted[kind], text)
	}
	read := append(noted["read"], f.path())
	read = append(read, octaveFiles(f.folder(), noted["folder"], noted["names"])...)

	s := &f.sources
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, path := range noted["wrote"] {
		s.written[path] = true
	}
	for _, path := range read {
		s.note(path)
	}
}

func (s *sources) note(path string) {
	info, err := os.Stat(path)
	known := s.read[path]
	switch {
	case err != nil:
		s.read[path] = &source{digest: edited}
	case known == nil:
		digest := digestOf(path)
		// A date in the future is the fault of a clock, and no edit.
		if modified := info.ModTime(); modified.After(s.began) && modified.Before(time.Now()) {
			digest = edited
		}
		s.read[path] = &source{info: info, digest: digest}
	case known.info == nil || !known.info.ModTime().Equal(info.ModTime()):
		if digestOf(path) != known.digest {
			known.digest = edited
		}
		known.info = info
	}
}

// Sources returns the digest of each of the user's files that a run has loaded so far. The names are
// relative to the function's own file, so that a copy of a project is judged by its own files. What
// the function writes is left out.
func (f *Function) Sources() map[string]string {
	folder := f.folder()
	s := &f.sources
	s.mutex.Lock()
	defer s.mutex.Unlock()
	digests := map[string]string{}
	for path, source := range s.read {
		name, err := filepath.Rel(folder, path)
		if err != nil { // on another drive
			name = path
		}
		if !s.written[path] {
			digests[filepath.ToSlash(name)] = source.digest
		}
	}
	return digests
}

// Digest returns the present digest of a file that Sources has named.
func (f *Function) Digest(name string) string {
	path := filepath.FromSlash(name)
	if !filepath.IsAbs(path) {
		path = filepath.Join(f.folder(), path)
	}
	return digestOf(path)
}

func digestOf(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return unreadable // and a pipe or a device might never end
	}
	file, err := os.Open(path)
	if err != nil {
		return unreadable
	}
	defer func() { _ = file.Close() }() // only read from
	hash := sha256.New()
	if _, err := io.Copy(hash, file); err != nil {
		return unreadable
	}
	return fmt.Sprintf("%x", hash.Sum(nil))
}

// noteUnknownSources is for a run that is whole, but lost its report. It must never be reused.
func (f *Function) noteUnknownSources() {
	path := f.path()
	f.sources.mutex.Lock()
	defer f.sources.mutex.Unlock()
	f.sources.read[path] = &source{digest: edited}
}
