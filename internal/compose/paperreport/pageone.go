package paperreport

import (
	"fmt"
	"slices"

	"github.com/antipode-bench/antipode/internal/base/lists"
	"github.com/antipode-bench/antipode/internal/base/words"
	"github.com/antipode-bench/antipode/internal/read/design"
	"github.com/antipode-bench/antipode/reports"
)

// frontPage says what the paper claims, whether that held and what we found; then come the counts.
func (o *Report) frontPage() reports.Section {
	var blocks []reports.Block
	add := func(lead, text string) {
		if text != "" {
			blocks = append(blocks, reports.Paragraph{Lead: lead, Text: text})
		}
	}
	add("Background: what the paper claims.", o.Story.Thesis)
	add("Does it hold up? "+o.Answer()+".", o.Reasons())
	add("What we found.", o.Finding())
	add("How near we come.", o.agreement())

	picture := reports.Block(o.picture())
	if o.Rulings != nil {
		picture = reports.Beside{
			LeftShare: 0.38,
			Left:      []reports.Block{picture},
			Right:     []reports.Block{o.briefClaims()},
		}
	}
	blocks = append(blocks, o.scoreTable(), picture)
	differences := slices.Concat(o.Differences(), o.failedClaims(), o.selfContradictions())
	if differences != nil {
		blocks = append(blocks, reports.Paragraph{Lead: "What does not reproduce"}, differences)
	}
	return reports.Section{Title: "In short", Blocks: append(blocks, o.caveat())}
}

// Finding says the one thing that a reader should take away, if the runs give it.
func (o *Report) Finding() string {
	if o.Story.Finding == nil {
		return ""
	}
	return o.Story.Finding(o)
}

func (o *Report) agreement() string {
	if o.Story.Agreement == nil {
		return ""
	}
	return o.Story.Agreement(o)
}

func (o *Report) caveat() reports.Paragraph {
	var sentences []string
	fitted := lists.Where(o.Design.Readings, func(r design.Reading) bool { return r.Fitted })
	if len(fitted) > 0 {
		sentences = append(sentences, fmt.Sprintf("We settled %s by the fit to these same tables "+
			"(see “Readings”), so agreement shows that one consistent reading exists, and is no "+
			"blind test.",
			words.Count(len(fitted), "open point")))
	}
	sentences = append(sentences, o.Story.Caveat)
	if o.Design.Source == "" {
		sentences = append(sentences,
			"The published numbers are model-transcribed from our copy of the paper.")
	}
	sentences = append(sentences,
		"A difference shows that we could not regenerate a number; it says nothing about "+
			"anyone's conduct.")
	return reports.Paragraph{
		Lead:  "Background: read with care.",
		Text:  words.Sentences(sentences...),
		Small: true,
	}
}
