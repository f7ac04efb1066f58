package vocab

// A Direction says which values are the better ones. The zero value means that nobody has said.
type Direction string

// The directions, as --better takes them.
const (
	Lower  Direction = "lower"
	Higher Direction = "higher"
)

// higherWords name the measures of which more is better.
var higherWords = []string{
	"accuracy", "acc", "hypervolume", "hv", "auc", "f1score", "fscore", "fmeasure", "recall",
	"reward", "profit", "psnr", "ssim",
}

// IsHigherBetter reports whether a name has a word such as accuracy, and none such as error.
func IsHigherBetter(name string) bool {
	if hasAny(name, []string{"error", "loss", "gap", "difference", "diff", "regret"}) {
		return false
	}
	return hasAny(name, higherWords) || spells(Plain(name), higherWords, measureWords)
}
