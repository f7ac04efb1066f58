#!/usr/bin/env bash
# Copies the overview and the first page of a full reproduction into the README. Needs pdftoppm.
set -euo pipefail
out=$1

if grep -q '^> ' <(grep -v 'A reconstruction' "$out/index.md"); then
  echo "$out is not a full run with the default readings and the official data" >&2
  exit 1
fi
table=$(mktemp)
trap 'rm -f "$table"' EXIT
sed -n '/^| Paper | Does it hold up/,/^$/p' "$out/index.md" | sed -E '/^$/d; s/\[([^]]*)\]\(<[^>]*>\)/\1/' >"$table"
sed -i -e '/^<!-- results/,/^<!-- end of results/{//!d}' README.md
sed -i -e "/^<!-- results/r $table" README.md
pdftoppm -png -singlefile -r 110 -y 40 -H 815 "$out/xu2019/report.pdf" docs/page-one
