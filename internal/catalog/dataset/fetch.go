package dataset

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
	"net/http"
	"os"
	"strings"
	"time"

	"github.com/antipode-bench/antipode/internal/base/limits"
)

// The environment variables that name the default set's folder, and a mirror of its archive.
const (
	Variable         = "ANTIPODE_CEC_DATA"
	URLVariable      = "ANTIPODE_CEC_URL"
	ChecksumVariable = "ANTIPODE_CEC_SHA256"
)

// An Archive is a ZIP file on the web, with its checksum.
type Archive struct{ URL, SHA256 string }

// Source returns the archive to fetch: the organisers', or a mirror that the environment names.
func (s *Set) Source() Archive {
	url, checksum := URLVariable, ChecksumVariable
	if !s.Default {
		prefix := "ANTIPODE_" + strings.ToUpper(s.Name)
		url, checksum = prefix+"_URL", prefix+"_SHA256"
	}
	return Archive{
		URL:    cmp.Or(os.Getenv(url), s.Archive.URL),
		SHA256: cmp.Or(os.Getenv(checksum), s.Archive.SHA256),
	}
}

// Fetch downloads an archive of a set, checks it and imports it. Nothing else uses the network.
func (c Cache) Fetch(ctx context.Context, s *Set, from Archive) ([]Stored, error) {
	content, err := download(ctx, from.URL)
	if err != nil {
		return nil, fmt.Errorf(
			"downloading %s: %w; with a copy from elsewhere, use `antipode data import`",
			from.URL, err)
	}
	sum := sha256.Sum256(content)
	if !strings.EqualFold(hex.EncodeToString(sum[:]), from.SHA256) {
		return nil, fmt.Errorf("%s has the checksum %x, not %s; nothing was stored",
			from.URL, sum, from.SHA256)
	}
	archive, err := zip.NewReader(bytes.NewReader(content), int64(len(content)))
	if err != nil {
		return nil, fmt.Errorf("%s: %w", from.URL, err)
	}
	return c.storeAny(archive, from.URL, []*Set{s})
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
	content, err = io.ReadAll(io.LimitReader(response.Body, limits.CECArchive+1))
	if err != nil {
		return nil, fmt.Errorf("the reply was cut off after %d bytes: %w", len(content), err)
	}
	if len(content) > limits.CECArchive {
		return nil, fmt.Errorf("the reply is larger than %d MB", limits.CECArchive>>20)
	}
	return content, nil
}
