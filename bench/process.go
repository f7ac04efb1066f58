package main

import (
	"fmt"
	"log"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

const (
	budget  = 150_000
	repeats = 3
	program = "bin/antipode"
)

// A cost is what one process took.
type cost struct {
	cpu, wall float64 // seconds
	megabytes float64 // at its peak; 0 where the system does not say
	output    string
}

func measure(environment []string, command ...string) cost {
	process := exec.Command(command[0], command[1:]...)
	process.Env = append(os.Environ(), environment...)
	var complaints strings.Builder
	process.Stderr = &complaints
	start := time.Now()
	output, err := process.Output()
	if err != nil {
		log.Fatalf("%s: %v\n%s", strings.Join(command, " "), err, &complaints)
	}
	state := process.ProcessState
	return cost{
		cpu:       (state.UserTime() + state.SystemTime()).Seconds(),
		wall:      time.Since(start).Seconds(),
		megabytes: peakMegabytes(state),
		output:    string(output),
	}
}

// antipode runs the program into an empty folder, so that no run is found stored.
func antipode(environment []string, args ...string) cost {
	return inEmptyFolder(program, environment, args...)
}

func inEmptyFolder(binary string, environment []string, args ...string) cost {
	dir, err := os.MkdirTemp("", "antipode-bench")
	check(err)
	defer func() { check(os.RemoveAll(dir)) }()
	command := slices.Concat([]string{binary}, args, []string{"--out", dir})
	return measure(environment, command...)
}

func runDE(environment []string, problem string, runs, jobs int) cost {
	return runDEWith(program, environment, problem, runs, jobs)
}

func runDEWith(binary string, environment []string, problem string, runs, jobs int) cost {
	return inEmptyFolder(binary, environment, "run",
		"--algorithm", "de", "--problem", problem, "--dim", "30", "--format", "csv",
		"--runs", fmt.Sprint(runs), "--budget", fmt.Sprint(budget), "--jobs", fmt.Sprint(jobs))
}

// median repeats a measurement.
func median(measurement func() float64) float64 {
	values := make([]float64, repeats)
	for i := range values {
		values[i] = measurement()
	}
	slices.Sort(values)
	return values[repeats/2]
}
