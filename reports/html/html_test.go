package html_test

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/antipode-bench/antipode/internal/testkit"
	"github.com/antipode-bench/antipode/reports/html"
	"github.com/antipode-bench/antipode/reports/internal/rendertest"
)

// userScript sorts the first table by its last column, filters it, and reports through the page's
// title.
const userScript = `<script>
const first = document.querySelector("table"), seen = [];
const head = first.querySelector("thead tr:last-child th:last-child button");
for (let click = 0; click < 3; click++) {
  head.click();
  seen.push(first.tBodies[0].rows[0].cells[2].dataset.value);
}
const menu = document.querySelector("select");
for (const verdict of ["differs", ""]) {
  menu.value = verdict; menu.dispatchEvent(new Event("change"));
  seen.push([...first.tBodies].filter((group) => group.offsetHeight > 0).length);
}
document.title = seen.join(" ");
</script>`

func TestHTML(t *testing.T) {
	dir, content := rendertest.Render(t, "r.html", html.Render)
	unwanted := regexp.MustCompile(`(src|href)="(http|//)|NaN`)
	if page := string(content); strings.Count(page, "<script") != 1 || unwanted.MatchString(page) {
		t.Error("want one script, no outside file and no NaN")
	}
	used := filepath.Join(dir, "used.html")
	testkit.Write(t, used, string(content)+userScript)
	args := []string{
		"--headless", "--disable-gpu", "--disable-quic", "--no-first-run",
		"--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--user-data-dir=" + t.TempDir(), "--dump-dom",
	}
	if os.Geteuid() == 0 {
		args = append(args, "--no-sandbox") // Chromium does not start as root without it
	}
	dom := testkit.Tool(t, dir, "chromium", append(args, "file://"+used)...)
	rendertest.Contains(t, dom, "<title>0.125 149.125 0.125 7 150</title>")
}
