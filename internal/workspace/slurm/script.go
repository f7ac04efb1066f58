package slurm

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/workspace/database"
)

// script returns the shell script that submits both jobs, and prints their numbers.
func (s Submission) script() string {
	folder := string(s.Folder)
	return lines(
		"#!/bin/sh",
		"set -e",
		// The first would make an array of the merge. The second may be left from an outer job.
		"unset SBATCH_ARRAY_INX SLURM_CPUS_PER_TASK",
		"mkdir -p "+words.Shell(filepath.Dir(folder)),
		"mkdir "+words.Shell(folder), // fails if the script is run twice
		"cd "+words.Shell(folder),
		withInput("cat >"+orderFile, s.Order),
		s.submitShards(),
		"array="+jobNumberIn(arrayFile),
		`echo "Job ${array:?sbatch printed no job number} runs the shards."`,
		s.submitMerge(),
		"merge="+jobNumberIn(mergeFile),
		`echo "Job $merge then merges them, and writes the reports."`,
		"",
	)
}

// submitShards returns the command that submits the array. Each task writes to a folder of its own.
func (s Submission) submitShards() string {
	array := fmt.Sprintf("--array=1-%d", s.Shards)
	if s.Throttle > 0 {
		array += fmt.Sprintf("%%%d", s.Throttle)
	}
	job := []string{"cd " + words.Shell(s.WorkDir)}
	for _, name := range slices.Sorted(maps.Keys(s.Environment)) {
		job = append(job, "export "+name+"="+words.Shell(s.Environment[name]))
	}
	out := words.Shell(string(s.Folder)) + `/"$SLURM_ARRAY_TASK_ID"`
	subcommand := words.Shell(s.Command[:2]...)
	arguments := words.Shell(s.Command[2:]...)
	job = append(job,
		unlock(out+"/"+database.FileName), // for a task that Slurm has killed and queued again
		fmt.Sprintf(`exec %s --order %s --shard "$SLURM_ARRAY_TASK_ID/%d" --out %s %s`,
			subcommand, words.Shell(s.Folder.Order()), s.Shards, out, arguments))
	log := logName{"%A_%a.log", "${SLURM_ARRAY_JOB_ID}_$SLURM_ARRAY_TASK_ID.log"}
	return s.sbatch("antipode", log, array+" >"+arrayFile, job)
}

// submitMerge returns the command that submits the merge, to follow the job numbered $array.
func (s Submission) submitMerge() string {
	// afterany, since what a killed task had finished is worth merging.
	awaited := append([]string{"$array"}, s.After...)
	dependency := `--dependency="afterany:` + strings.Join(awaited, ":") + `"`
	job := []string{
		"for store in " + words.Shell(string(s.Folder)) + "/*/" + database.FileName + "; do",
		"  " + unlock(`"$store"`),
		`  [ ! -s "$store" ] || set -- "$@" "${store%/*}"`,
		"done",
		`[ $# -gt 0 ] || { echo "No shard has stored anything; see their logs." >&2; exit 1; }`,
		fmt.Sprintf(`%s --out %s "$@"`, words.Shell(s.Merge...), words.Shell(s.Out)),
		": >" + words.Shell(s.Folder.file(mergedFile)),
	}
	log := logName{"%j.log", "$SLURM_JOB_ID.log"}
	return s.sbatch("antipode-merge", log, dependency+" >"+mergeFile, job)
}

// unlock returns the command that frees a store whose only writer is known to have ended.
func unlock(store string) string {
	return "rmdir " + store + database.LockSuffix + " 2>/dev/null || true"
}

// A logName is the name of a job's log, as Slurm and as the job's shell would spell it.
type logName struct{ pattern, expression string }

// sbatch returns a call of sbatch. What we end it with comes after the user's options, so it holds.
func (s Submission) sbatch(name string, log logName, ending string, job []string) string {
	folder := string(s.Folder)
	// Slurm reads the whole path as a pattern, and would add the working folder to a relative one.
	output := strings.ReplaceAll(folder, "%", "%%") + "/" + log.pattern
	start := []string{"#!/bin/sh", "set -e"}
	if strings.Contains(folder, `\`) {
		// No pattern can spell a backslash, so the job opens its log itself.
		output = "/dev/null"
		redirect := fmt.Sprintf(`exec >>%s/"%s" 2>&1`, words.Shell(folder), log.expression)
		start = append(start, redirect)
	}
	call := []string{"sbatch", "--parsable", "--job-name=" + name, "--output=" + output}
	call = append(call, s.Sbatch...)
	return withInput(words.Shell(call...)+" "+ending, lines(append(start, job...)...))
}

// withInput returns a command with a here-document. The quoted delimiter keeps the shell's hands
// off the text.
func withInput(command, text string) string {
	delimiter := "END"
	for strings.Contains(text, delimiter) {
		delimiter += "_"
	}
	return lines(command+" <<'"+delimiter+"'", text, delimiter)
}

func lines(each ...string) string { return strings.Join(each, "\n") }

// jobNumberIn returns the expression for the number in a file of what sbatch has printed.
func jobNumberIn(file string) string {
	return `$(sed -n 's/;.*//; /^[0-9][0-9]*$/p' ` + file + `)`
}
