package vocab

import "slices"

// A Role is what a column is for, if it holds no metric.
type Role string

// The roles.
const (
	AlgorithmRole Role = "algorithm"
	ProblemRole   Role = "problem"
	DimRole       Role = "dim"
	SettingRole   Role = "setting"
	RunRole       Role = "run"
	ErrorRole     Role = "error"

	// MeanRole is for a column of means whose head does not say so.
	MeanRole       Role = "mean"
	OptimumRole    Role = "optimum"
	CheckpointRole Role = "checkpoint" // how far a run had come
	// DescriptorRole describes the problem or the budget, and may tell cases apart.
	DescriptorRole Role = "descriptor"
	// IncidentalRole says how a run went, such as its time, and tells no cases apart.
	IncidentalRole Role = "incidental"
	IndexRole      Role = "index" // numbers the rows

	// These are for tables of printed numbers.
	TableRole  Role = "table"
	MetricRole Role = "metric"
	ValueRole  Role = "value"
	NoteRole   Role = "note"
)

var roleNames = map[Role][]string{
	AlgorithmRole: {
		"algorithm", "alg", "algo", "algid", "algorithmname", "method",
		"optimizer", "optimiser", "solver", "classifier", "approach", "technique", "metaheuristic",
		"entrant",
		"heuristic",
	},
	ProblemRole: {
		"problem", "function", "func", "fun", "fn", "funcid", "fid", "functionid", "functionname",
		"benchmark", "dataset", "objf", "prob", "task",
	},
	DimRole: {
		"dim", "dimension", "dimensions", "dims", "d", "dimensionality", "nvar", "nvars", "numvars",
		"variables", "vars",
	},
	SettingRole: {"setting"},
	RunRole: {
		"run", "runid", "trial", "rep", "repeat", "repetition", "replicate", "execution",
		"replication", "fold", "seed",
	},
	ErrorRole: {
		"error", "err", "finalerror", "besterror", "value", "fitness", "bestfitness", "result",
		"objective", "best", "y", "besty", "loss", "cost", "fit", "fval", "fx", "fbest", "bestf",
		"gbest", "regret", "igd", "gd", "rmse", "mse", "mae", "makespan",
	},
	OptimumRole: {
		"optimum", "fmin", "fopt", "fstar", "optimal", "opt", "optima", "globalminimum",
		"globalmin", "knownminimum", "bestknown", "bks", "bias", "fbias",
	},
	CheckpointRole: {
		"checkpoint", "milestone", "evaluations", "evaluation", "evals", "eval", "nfe", "nfes",
		"nfev", "fes", "fe", "fevals", "iteration", "iterations", "iter", "iters", "generation",
		"generations", "gen", "epoch", "step",
	},
	DescriptorRole: {
		"m", "n", "np", "budget", "maxfe", "maxfes", "maxevals", "maxiter", "maxgen", "pop",
		"population", "popsize", "size", "objectives", "nobj", "runs", "range", "bounds", "lb",
		"ub", "lower", "upper", "domain", "type", "class", "category", "group", "suite", "noise",
		"shift", "constraints",
	},
	IncidentalRole: {
		"time", "seconds", "secs", "runtime", "elapsed", "duration", "cpu", "walltime", "date",
		"timestamp", "host", "hostname", "success", "status", "converged", "solved", "feasible",
		"termination", "stop", "reason", "message", "instance", "iid", "seed", "solution",
		"position", "improvement", "ratio", "speedup", "difference", "winner",
	},
	IndexRole:  {"index", "idx", "unnamed0", "no", "nr", "id", "sno", "row"},
	TableRole:  {"table"},
	MetricRole: {"metric", "statistic", "statistics", "stat", "indicator", "measure"},
	ValueRole:  {"value"},
	NoteRole:   {"note", "notes", "remark", "remarks", "comment", "comments"},
}

// Names returns what a column of the role may be called, the likeliest first.
func (r Role) Names() []string { return roleNames[r] }

var labelWords = []string{"name", "id", "no", "nr", "num", "number", "index", "idx", "label", "s"}

// companions are the words that may stand beside a role's name without changing its meaning.
var companions = map[Role][]string{
	AlgorithmRole: append([]string{"optimization", "optimisation", "compared"}, labelWords...),
	ProblemRole:   append([]string{"test", "objective", "obj", "cec", "instance"}, labelWords...),
	DimRole:       {"n", "nb", "num", "number", "no", "of", "problem", "func", "size", "decision"},
	RunRole:       {"id", "no", "nr", "num", "number", "index", "idx", "random", "rng"},
	ErrorRole:     measureWords,
	OptimumRole:   {"value", "f", "fitness", "known", "global", "true", "theoretical"},
	CheckpointRole: {
		"n", "num", "number", "of", "no", "count", "function", "func", "used", "total",
	},
	DescriptorRole: {"n", "num", "number", "of", "max", "search", "bound", "problem", "function"},
	IncidentalRole: {
		"s", "ms", "sec", "id", "execution", "exec", "run", "wall", "total", "start", "end",
		"mean", "avg", "average", "std", "best", "random", "computation", "training",
	},
	MetricRole: {"name", "quality", "performance", "s"},
}

// Fit says how well a head names the role: 0 for its likeliest name, more for the others, and most
// for a name inside a longer one, as in optimizer_name.
func (r Role) Fit(head string) (distance int, fits bool) {
	name := Plain(head)
	if r == OptimumRole && starred.MatchString(head) {
		return 0, true
	}
	names := roleNames[r]
	if i := slices.Index(names, name); i >= 0 {
		return i, true
	}
	if r == ErrorRole && spells(name, higherWords, measureWords) {
		return len(names), true
	}
	return len(names), spells(name, names, companions[r])
}

// IsIn reports whether a head names the role.
func (r Role) IsIn(head string) bool {
	_, fits := r.Fit(head)
	return fits
}
