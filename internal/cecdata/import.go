package cecdata

import (
	"archive/zip"
	"bytes"
	"cmp"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/antipode-bench/antipode/internal/base/atomicfile"
	"github.com/antipode-bench/antipode/internal/base/limits"
	"github.com/antipode-bench/antipode/internal/base/usage"
	"github.com/antipode-bench/antipode/internal/cecfiles"
	"github.com/antipode-bench/antipode/suites/cec2013"
)

// The organisers' archive, at a fixed commit of their repository.
const (
	ArchiveURL    = "https://github.com/P-N-Suganthan/CEC2013/raw/d087389fded052af4f127b23efaeb13120b7ea15/cec13-c-code.zip"
	ArchiveSHA256 = "b69e44417fb4107223cf62fe51e2aa3394925a2a7c5ed263b83928679a73c409"
)

// The environment variables that name a mirror of the archive.
const (
	URLVariable      = "ANTIPODE_CEC_URL"
	ChecksumVariable = "ANTIPODE_CEC_SHA256"
)

// Archive returns the address and checksum of the archive to fetch.
func Archive() (url, checksum string) {
	return cmp.Or(os.Getenv(URLVariable), ArchiveURL), cmp.Or(os.Getenv(ChecksumVariable), ArchiveSHA256)
}

// Import checks the data in a folder or ZIP file, copies them into the cache, and returns their dimensions.
func Import(from, cache string) (dims []int, err error) {
	info, err := os.Stat(from)
	if err != nil {
		return nil, usage.Errorf("%w", err)
	}
	files := os.DirFS(from)
	if !info.IsDir() {
		if info.Size() > limits.File { // more than a download, since a copy may hold the organisers' other files
			return nil, limits.TooLarge(from, limits.File)
		}
		archive, openErr := zip.OpenReader(from)
		if openErr != nil {
			return nil, usage.Errorf("%s is neither a folder nor a ZIP file: %w", from, openErr)
		}
		defer func() { err = errors.Join(err, archive.Close()) }()
		files = archive
	}
	return store(files, from, cache)
}

// store checks every file before it writes any. It writes the numbers under our own names, so no path in an
// archive ever reaches the disk.
func store(files fs.FS, from, cache string) (dims []int, err error) {
	if files, err = dataFolder(files); err != nil {
		return nil, usage.Errorf("%s: %w", from, err)
	}
	checked := map[string][]float64{}
	if checked[cecfiles.Shifts], err = cecfiles.Read(files, cecfiles.Shifts); err != nil {
		return nil, usage.Errorf("%s: %w", from, err)
	}
	for _, dim := range cec2013.OfficialDims() {
		numbers, err := cecfiles.Read(files, cecfiles.Matrices(dim))
		if err == nil {
			checked[cecfiles.Matrices(dim)], dims = numbers, append(dims, dim)
		} else if !errors.Is(err, fs.ErrNotExist) {
			return nil, usage.Errorf("%s: %w", from, err)
		}
	}
	if dims == nil {
		return nil, usage.Errorf("%s has no file of matrices, such as %s", from, cecfiles.Matrices(2))
	}
	for name, numbers := range checked {
		if err := atomicfile.Write(filepath.Join(cache, name), func(w io.Writer) error {
			for _, v := range numbers {
				fmt.Fprintln(w, v)
			}
			return nil
		}); err != nil {
			return nil, err
		}
	}
	return dims, nil
}

// Fetch downloads an archive, checks it against a SHA-256 sum, and imports it. Nothing else uses the network.
func Fetch(ctx context.Context, url, checksum, cache string) ([]int, error) {
	content, err := download(ctx, url)
	if err != nil {
		return nil, fmt.Errorf("downloading %s: %w; with a copy from elsewhere, use `antipode data import`", url, err)
	}
	if sum := sha256.Sum256(content); !strings.EqualFold(hex.EncodeToString(sum[:]), checksum) {
		return nil, fmt.Errorf("%s has the checksum %x, not %s; nothing was stored", url, sum, checksum)
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", url, err)
	}
	return store(archive, url, cache)
}

func download(ctx context.Context, url string) (content []byte, err error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return nil, err
	}
	response, err := (&http.Client{Timeout: 5 * time.Minute}).Do(request)
	if err != nil {
		return nil, err
	}
	defer func() { err = errors.Join(err, response.Body.Close()) }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("the server answered %s", response.Status)
	}
	if content, err = io.ReadAll(io.LimitReader(response.Body, limits.CECArchive+1)); err != nil {
		return nil, fmt.Errorf("the reply was cut off after %d bytes: %w", len(content), err)
	}
	if len(content) > limits.CECArchive {
		return nil, fmt.Errorf("the reply is larger than %d MB", limits.CECArchive>>20)
	}
	return content, nil
}
