package tabular

import "testing"

func TestPDFText(t *testing.T) {
	for name, c := range map[string]struct {
		text string
		want []string
	}{
		"heads that span tight columns": {`
                  Alg A                 L-SHADE
Function
             Mean        Std        Mean         Std
F1         1.19E-04 6.02E+01 1.29E+01 1.10E-03
F2         1.63E+00 2.04E+01 5.63E-05         1.69E-05
 More prose here, after it.
                                    1`, []string{
			"Function|Alg A|Alg A|L-SHADE|L-SHADE", "|Mean|Std|Mean|Std",
			"F1|1.19E-04|6.02E+01|1.29E+01|1.10E-03", "F2|1.63E+00|2.04E+01|5.63E-05|1.69E-05",
		}},
		"a label between its rows": {`
Function          Heron      Ours
         Mean   5.4 +       1.7
F1
         Std    5.9         9.2
Total                       3`, []string{
			"Function||Heron|Ours", "F1|Mean|5.4 +|1.7", "|Std|5.9|9.2", "Total|||3",
		}},
		"centred labels and stray exponents": {`
Function    Metric     Heron           Ours
            Best    9.27 × 10−5 5.91 × 100
F1          Mean     4.89 × 100     3.10 × 102
            Std      4.37 × 10 1
                                    2.30 × 100
                              −1
            Best    5.02 × 10       1.15 × 102
F2          Mean    1.10 × 100      5.15 × 10−1
            Std     0               NaN`, []string{
			"Function|Metric|Heron|Ours", "F1|Best|9.27E-05|5.91E+00", "F1|Mean|4.89E+00|3.10E+02",
			"F1|Std|4.37E+01|2.30E+00", "F2|Best|5.02E-01|1.15E+02", "F2|Mean|1.10E+00|5.15E-01",
			"F2|Std|0|NaN",
		}},
		"names with numbers, and decimal commas": {`
Function           Range    Heron
Sphere          [-100, 100] 1,67
Schwefel 2.22   [-100, 100] 4,74
Penalized 1     [-100, 100] 5,42`, []string{
			"Function|Range|Heron", "Sphere|[-100, 100]|1,67", "Schwefel 2.22|[-100, 100]|4,74",
			"Penalized 1|[-100, 100]|5,42",
		}},
		"a second page": {"F   A       B\nF1  1 ± 2   3 ± 4\n                  7\n" +
			"\fTable 2  (continued)\nF       A           B\nF2                  5 ± 6\n" +
			"F3      7 ± 8       9 ± 1\n", []string{
			"F|A|B", "F1|1 ± 2|3 ± 4", "F|A|B", "F2||5 ± 6", "F3|7 ± 8|9 ± 1",
		}},
		"single spaces": {"F A B\nF1 1.5 ± 2 + 3.5 ± 4\n", []string{
			"F|A|B", "F1|1.5 ± 2 +|3.5 ± 4",
		}},
	} {
		t.Run(name, func(t *testing.T) { wantGrid(t, c.text, Options{}, c.want...) })
	}
}

func TestPaddedTextIsNoPDF(t *testing.T) {
	for text, want := range map[string]string{
		"  1.5e+00 -2.0e+00\n  3.0e+00  4.0e+00  5\n": "separator space",
		"my runs here\n  1  2\n  3  4\n":              "separator space",
		"name  a b\nbowl  1 2\n":                      "separator space",
		"name,  sd (n),  b\nbowl,  1 (2),  2\n":       "separator comma",
		"name;  b\nbig bowl;  1,5 ± 2\n":              "separator semicolon",
		"My runs\nerror\n1\nNaN\n2\nInf\n3\nNA\n4\n":  "separator space",
	} {
		wantAssumed(t, tableOf(text, Options{}), want)
	}
}

func TestPDFTextThatIsRefused(t *testing.T) {
	wantRefusal(t, "F\nF1\nF2\n\nHeron\n1.5 ± 2\n2.5 ± 1\n\nLynx\n3.5\n4.5\n", "pdftotext -layout")
	wantRefusal(t, "F    A\nF1   1.5 × 10\nF2   2.5 × 102\n",
		`line 2: "1.5 × 10" has lost its exponent`)
	wantRefusal(t, "F    A  B  C\nF1   1.50 ± 2.00\n", `"A" and "B" stand over one column`)
}
