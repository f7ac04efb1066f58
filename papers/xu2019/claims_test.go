package xu2019

import (
	"slices"
	"testing"

	"github.com/antipode-bench/antipode/internal/judge/measure"
	"github.com/antipode-bench/antipode/internal/read/recorded"
	"github.com/antipode-bench/antipode/internal/read/vocab"
	"github.com/antipode-bench/antipode/internal/testkit/papertest"
)

type (
	patch = papertest.Patch
	views = []measure.View
)

// counts is a table in which DE needs 1000 evaluations, and the others what the patches say.
func counts(patches ...patch) measure.View {
	return papertest.Patched(papertest.Constant(1000), patches...)
}

func with(base measure.View, patches ...patch) measure.View {
	return papertest.Patched(base, patches...)
}

func on(functions []string, algorithm string, value float64) patch {
	return patch{Functions: functions, Algorithm: algorithm, Value: value}
}

func at(s setting, functions []string, algorithm string, value float64) patch {
	return patch{Functions: functions, Algorithm: algorithm, Setting: s.name, Value: value}
}

func of(metric vocab.Metric, functions []string, algorithm string, value float64) patch {
	return patch{Functions: functions, Algorithm: algorithm, Metric: metric, Value: value}
}

// sloping is a table in which AR(0:Tr) is Tr times a slope: 0.1, 0.2 and 0.4 for DE, ODE and QODE,
// unless the patches say otherwise.
func sloping(patches ...patch) measure.View {
	slopes := with(counts(on(nil, de, 0.1), on(nil, ode, 0.2), on(nil, qode, 0.4)), patches...)
	return func(cell recorded.Key, metric vocab.Metric) float64 {
		rate := slopes(cell, metric) * settingNamed(cell.Setting).tr
		if rate < 0 {
			return 1000 / (1 - rate)
		}
		return 1000 * (1 + rate)
	}
}

// byJumpingRate is a table with these counts at the six jumping rates.
func byJumpingRate(values ...float64) measure.View {
	return func(cell recorded.Key, _ vocab.Metric) float64 {
		return values[slices.Index(jumpingRates, settingNamed(cell.Setting))]
	}
}

// The paper has a count of DE and QODE on 52 functions, 45 of them of types I and II, where F25 has
// none at Tr = 30%. ODE and ODE(Ind) also have one on F22, which is of type I.
func TestClaims(t *testing.T) {
	qodeFirst := counts(on(nil, qode, 500), on(nil, ode, 2000))
	shrinking := counts(on(typeI.functions, qode, 500), on(typeIIWhole.functions, qode, 800), on(typeIII.functions, qode, 1100))
	f1 := []string{"F1"}
	sharing := counts(on(nil, ode, 2000), on(nil, odeInd, 3000), on(solvedByDE[:26], ode, 500))
	pooling := counts(on(nil, odeInd, 1100), on(typeI.functions, odeInd, 1200))
	keeping := counts(of(nfe, nil, odeInd, 1200), of(ur, nil, odeInd, 17))
	surviving := counts(of(urAtStart, nil, "", 50), of(urAtStart, f1, odeInd, 0), of(urInJumps, nil, "", 30))
	narrowing := counts(on(nil, ode, -8), on(nil, odeInd, -2))
	linear := byJumpingRate(1000, 1100, 1200, 1300, 1400, 1500)
	rates := papertest.Constant(0.8)

	papertest.Claims(t, description, map[string]papertest.ClaimCase{
		"1": {Holds: qodeFirst, Shows: "DE 0, ODE 4, QODE 179", Fails: views{
			with(qodeFirst, at(plain, nil, de, 1), at(farthest, nil, ode, 1)),
		}},
		"2": {Holds: shrinking, Shows: "−1.000, −0.250, 0.000, +0.100; type III without F4, +0.100", Fails: views{
			with(shrinking, on(typeIIWhole.functions, qode, 400)), with(shrinking, on(typeIII.functions, qode, 900)),
		}},
		"3": {Holds: with(qodeFirst, at(farthest, f1, de, 1)), Shows: "QODE 45 → 43; DE 0 → 1", Fails: views{
			qodeFirst, with(qodeFirst, at(farthest, f1, de, 1), at(plain, solvedCentral[:3], ode, 1)),
		}},
		"4": {Holds: sloping(on(f1, qode, 1)), Shows: "+0.300, +0.120, +0.120", Fails: views{
			sloping(on(f1, qode, -1)),
			sloping(on(f1, qode, 1), on(typeIIWhole.functions, de, -2)),
			sloping(on(f1, qode, 1), on(typeIIPart.functions, de, -2)),
		}},
		"5": {
			Holds: sloping(on(typeIIPart.functions, de, -0.2)),
			Shows: "I: +0.10, +0.20, +0.40; II (whole): +0.10, +0.20, +0.40; II (part): −0.20, +0.20, +0.40",
			Fails: views{
				sloping(on(typeI.functions, de, -0.1)),
				sloping(on(typeIIWhole.functions, ode, -0.1)),
				sloping(on(typeIIPart.functions, "", -0.2), on(typeIIPart.functions, qode, -0.1)),
				sloping(on(typeI.functions, ode, 0.5)),
				sloping(on(typeIIWhole.functions, de, 0.5)),
				sloping(on(typeIIPart.functions, de, 0.5)),
			},
		},
		// 0.1, 0.2 and 0.3, some twenty times each, have an sd of 0.082.
		"6": {Holds: sloping(), Shows: "0.008, 0.016, 0.033", Fails: views{sloping(on(nil, de, 0.3)), sloping(on(nil, ode, 0.5))}},
		"7": {Holds: with(rates, on(nil, ode, 0.7), on(allFunctions[:11], qode, 0.69)), Shows: "46 of 57", Fails: views{
			with(rates, on(allFunctions[:12], qode, 0.69)),
		}},
		"8": {Holds: sharing, Shows: "26, 27, 0", Fails: views{
			with(sharing, on(solvedByDE[:35], ode, 500)), with(sharing, on(solvedByDE[:10], ode, 2000)), with(sharing, on(solvedByDE[:6], odeInd, 1)),
		}},
		"9":  {Holds: counts(on(nil, ode, 875)), Shows: "−0.143", Fails: views{counts(on(nil, ode, 865)), counts(on(nil, ode, 1001))}},
		"10": {Holds: counts(on(nil, odeInd, 1010)), Shows: "+0.010", Fails: views{counts(on(nil, odeInd, 999))}},
		"11": {Holds: counts(on(solvedByDE[:27], odeInd, 1001)), Shows: "27 of 53", Fails: views{counts(on(solvedByDE[:26], odeInd, 1001))}},
		"12": {Holds: pooling, Shows: "+0.200, +0.100, +0.100, +0.100", Fails: views{
			with(pooling, on(typeIII.functions, odeInd, 999)), with(pooling, on(typeIIPart.functions, odeInd, 1300)),
		}},
		"13": {Holds: counts(of(ur, solvedByDE[:48], odeInd, 1)), Shows: "48 of 53", Fails: views{counts(of(ur, solvedByDE[:47], odeInd, 1))}},
		"14": {Holds: keeping, Shows: "200 more evaluations at a UR of 17.00", Fails: views{
			with(keeping, of(nfe, f1, odeInd, 999)), with(keeping, of(ur, f1, odeInd, 0)),
		}},
		"15": {Holds: counts(on(nil, odeInd, 3000)), Shows: "1000 against 3000", Fails: views{
			counts(on(nil, odeInd, 2490)), counts(on(nil, odeInd, 3510)),
		}},
		"16": {Holds: linear, Shows: "0.100, 0.200, 0.300, 0.400, 0.500; R² = 1.000", Fails: views{
			byJumpingRate(1000, 990, 1100, 1200, 1300, 1400),
			byJumpingRate(1000, 1100, 1250, 1245, 1400, 1500),
			byJumpingRate(1000, 1100, 1110, 1120, 1130, 1500),
		}},
		"17": {Holds: surviving, Shows: "initially 50.0 to 50.0, and 0.0 for ODE(Ind) on F1; later 30.0 to 30.0", Fails: views{
			with(surviving, of(urAtStart, f1, ode, 44)), with(surviving, of(urAtStart, []string{"F52"}, odeInd, 56)),
			with(surviving, of(urAtStart, f1, odeInd, 1)), with(surviving, of(urInJumps, f1, odeInd, 50)),
		}},
		"18": {Holds: with(rates, on(allFunctions[:5], odeInd, 0.69)), Shows: "52 of 57", Fails: views{with(rates, on(allFunctions[:6], odeInd, 0.69))}},
		"19": {Holds: with(linear, at(plain, solvedByDE[:5], odeInd, 9000)), Shows: "48 of 53", Fails: views{
			with(linear, at(plain, solvedByDE[:6], odeInd, 9000)),
		}},
		"20": {Holds: narrowing, Shows: "percent a step: ODE −8.0, −8.0, −8.0, −8.0; ODE(Ind) −2.0, −2.0, −2.0, −2.0", Fails: views{
			with(narrowing, on(f1, odeInd, -9)), with(narrowing, on(f1, ode, 1), on(f1, odeInd, 2)),
		}},
		"21": {
			Holds: counts(at(oftenJumping, nil, ode, 800)), Shows: "a gain of 0.0% at a jumping rate of 0.05, and of 25.0% at 0.3",
			Fails: views{counts(at(oftenJumping, nil, ode, 825)), counts(at(oftenJumping, nil, ode, 800), at(plain, nil, ode, 900))},
		},
	})
}
