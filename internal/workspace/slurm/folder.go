package slurm

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
)

// A Folder belongs to one submission. It holds a folder for each shard, the logs and these files.
type Folder string

const (
	orderFile  = "order.json"
	arrayFile  = "array.job" // what sbatch printed: the job's number, and perhaps ;CLUSTER
	mergeFile  = "merge.job"
	mergedFile = "merged" // is there once the shards' runs are in the main store
)

const folderPrefix = "submission-"

// Folders returns those submissions in a folder whose runs have not been merged, and the Folder
// for the next one.
func Folders(dir string) (unmerged []Folder, next Folder, err error) {
	entries, err := os.ReadDir(dir)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return nil, "", err
	}
	last := 0
	for _, entry := range entries {
		digits, isOurs := strings.CutPrefix(entry.Name(), folderPrefix)
		number, err := strconv.Atoi(digits)
		if !isOurs || err != nil {
			continue
		}
		last = max(last, number)
		folder := Folder(filepath.Join(dir, entry.Name()))
		if _, err := os.Stat(folder.file(mergedFile)); err != nil {
			unmerged = append(unmerged, folder)
		}
	}
	return unmerged, Folder(filepath.Join(dir, folderPrefix+strconv.Itoa(last+1))), nil
}

func (f Folder) file(name string) string { return filepath.Join(string(f), name) }

// Order returns the path of the file that holds the Submission's Order.
func (f Folder) Order() string { return f.file(orderFile) }

// MarkMerged records that the folder has nothing more to give.
func (f Folder) MarkMerged() error { return os.WriteFile(f.file(mergedFile), nil, 0o666) }

type job struct{ id, cluster, file string }

// jobs returns those that sbatch has accepted.
func (f Folder) jobs() (jobs []job, err error) {
	for _, name := range []string{arrayFile, mergeFile} {
		printed, err := os.ReadFile(f.file(name))
		if err != nil && !errors.Is(err, fs.ErrNotExist) {
			return nil, err
		}
		// A site's wrapper of sbatch may print more.
		for line := range strings.Lines(string(printed)) {
			id, cluster, _ := strings.Cut(strings.TrimSpace(line), ";")
			if _, err := strconv.ParseUint(id, 10, 64); err == nil {
				jobs = append(jobs, job{id: id, cluster: cluster, file: f.file(name)})
			}
		}
	}
	return jobs, nil
}

// Queued returns the numbers of the folder's jobs that wait or run.
func (f Folder) Queued(ctx context.Context) (ids []string, err error) {
	jobs, err := f.jobs()
	if err != nil {
		return nil, err
	}
	for _, j := range jobs {
		queued, err := j.isQueued(ctx)
		if err != nil {
			return nil, fmt.Errorf("cannot tell whether job %s has ended; "+
				"if it has, remove %s: %w", j.id, j.file, err)
		}
		if queued {
			ids = append(ids, j.id)
		}
	}
	return ids, nil
}

func (j job) isQueued(ctx context.Context) (bool, error) {
	// %F is the number of a task's array, or of a plain job.
	squeue := exec.CommandContext(ctx, "squeue", "--noheader", "--format=%F", "--jobs="+j.id)
	if j.cluster != "" {
		squeue.Args = append(squeue.Args, "--clusters="+j.cluster)
	}
	// A user's standing filters could hide the job, or show one that has ended.
	isFilter := func(variable string) bool { return strings.HasPrefix(variable, "SQUEUE_") }
	squeue.Env = slices.DeleteFunc(os.Environ(), isFilter)
	printed, err := squeue.CombinedOutput()
	text := strings.TrimSpace(string(printed))
	switch {
	case err == nil:
		return slices.Contains(strings.Fields(text), j.id), nil
	case strings.Contains(text, "Invalid job id"): // it ended so long ago that Slurm has forgotten
		return false, nil
	}
	return false, fmt.Errorf("squeue: %w\n%s", errors.Join(err, ctx.Err()), text)
}
