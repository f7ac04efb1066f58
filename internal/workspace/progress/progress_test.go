package progress

import (
	"strings"
	"testing"
	"time"
)

func TestPlainLinesComeNowAndThenWithTheTimeLeft(t *testing.T) {
	var out strings.Builder
	var clock time.Time
	m := New(&out, "plan", 1100)
	m.now = func() time.Time { return clock }
	for done := range 70 {
		m.Update(done, 100)
		clock = clock.Add(time.Second)
	}
	m.Close()
	want := "plan: 100 runs to do, 1,000 already stored\nplan: 30%, 30 of 100, 1m10s left\nplan: 60%, 60 of 100, 40s left\n"
	if out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}
