package vocab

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

	// These are for tables of printed numbers.
	TableRole  Role = "table"
	MetricRole Role = "metric"
	ValueRole  Role = "value"
	NoteRole   Role = "note"
)

var roleNames = map[Role][]string{
	AlgorithmRole: {
		"algorithm", "alg", "algo", "algid", "algorithmname", "method",
		"optimizer", "optimiser", "solver",
	},
	ProblemRole: {
		"problem", "function", "func", "fun", "fn", "funcid", "fid", "functionid", "functionname",
		"benchmark",
	},
	DimRole:     {"dim", "dimension", "dimensions", "dims", "d"},
	SettingRole: {"setting"},
	RunRole:     {"run", "runid", "trial", "rep", "repeat", "repetition", "replicate", "seed"},
	ErrorRole: {
		"error", "err", "finalerror", "besterror", "value", "fitness", "bestfitness", "result",
		"objective", "best", "y", "besty",
	},
	TableRole:  {"table"},
	MetricRole: {"metric"},
	ValueRole:  {"value"},
	NoteRole:   {"note", "notes", "remark", "remarks", "comment", "comments"},
}

// Names returns what a column of the role may be called, the likeliest first.
func (r Role) Names() []string { return roleNames[r] }
