package studyreport

import "github.com/antipode-bench/antipode/internal/judge/placing"

var organisers = map[string]string{
	"cec2014": "Liang, Qu and Suganthan",
	"cec2017": "Awad, Ali, Liang, Qu and Suganthan",
	"cec2022": "Kumar, Price, Mohamed, Hadi and Suganthan",
}

// authors has the entrants whose authors we know.
var authors = map[string]string{
	// 2014
	"L-SHADE":              "Tanabe and Fukunaga",
	"UMOEAS":               "Elsayed et al.",
	"CMLSP":                "Chen et al.",
	"MVMO":                 "Erlich et al.",
	"GaAPADE":              "Mallipeddi et al.",
	"rmalschcma":           "Molina et al.",
	"DE_b6e6rlwithrestart": "Poláková et al.",
	"b3e3pbest":            "Bujok et al.",
	"FERDE":                "Qu et al.",
	"FCDE":                 "Li et al.",
	"RSDE":                 "Xu et al.",
	"FWA-DM":               "Yu et al.",
	"OptBees":              "Maia et al.",
	"SOO":                  "Preux et al.",
	"SOO+BOBYQA":           "Preux et al.",
	"POBL_ADE":             "Hu et al.",
	"NRGA":                 "Yashesh et al.",
	// 2017
	"EBOwithCMAR":    "Kumar et al.",
	"jSO":            "Brest et al.",
	"LSHADE-cnEpSin": "Awad et al.",
	"LSHADE_SPACMA":  "Mohamed et al.",
	"DES":            "Jagodziński and Arabas",
	"MM_OED":         "Sallam et al.",
	"IDEbestNsize":   "Bujok and Tvrdík",
	"RB-IPOP-CMA-ES": "Biedrzycki",
	"MOS-SOCO2011":   "LaTorre and Peña",
	"MOS-SOCO2013":   "LaTorre and Peña",
	"PPSO":           "Tangherloni et al.",
	"DYYPO":          "Maharana et al.",
	"TLBO-FL":        "Kommadath and Kotecha",
	// 2022
	"EA4eig":           "Bujok and Kolenovsky",
	"jSObinexpEig":     "Bujok and Kolenovsky",
	"NL-SHADE-LBC":     "Stanovov et al.",
	"NL-SHADE-RSP-MID": "Biedrzycki et al.",
	"S-LSHADE-DP":      "Le Van Cuong et al.",
	"MTT-SHADE":        "Sun et al.",
	"Co-PPSO":          "Sun et al.",
	"IUMOEAII":         "Sallam et al.",
	"SPHH-Ensemble":    "Pillay and Gerber",
}

func authorsOf(e *placing.Entry) string {
	if e.Yours {
		return "yours"
	}
	return authors[e.Name]
}
