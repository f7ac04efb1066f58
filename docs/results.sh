#!/usr/bin/env bash
# Copies the findings and pictures of a full reproduction into the README. Needs pdftoppm.
set -euo pipefail
out=$1

if grep -qE 'Reduced scale|Unfinished|Stand-in data|Not the default' "$out/index.md"; then
  echo "$out is not a full run with the default readings and the official data" >&2
  exit 1
fi
table=$(mktemp)
trap 'rm -f "$table"' EXIT
sed -n '/^| Paper | What it claims/,/^$/p' "$out/index.md" | sed '/^$/d' >"$table"
sed -i -e '/^<!-- results/,/^<!-- end of results/{//!d}' README.md
sed -i -e "/^<!-- results/r $table" README.md
cp "$out/index.png" docs/moving-the-optimum.png
pdftoppm -png -singlefile -r 110 -y 40 -H 925 "$out/xu2019/report.pdf" docs/page-one
