#!/bin/sh
# Renews reports/audit.md, and the table of results in the README.
# Usage: reports/keep.sh [FOLDER]. Without the folder of a finished audit, it runs one.
set -eu
folder=$(realpath "${1:-$(dirname "$0")/../audit-report}")
cd "$(dirname "$0")/.."
[ $# -gt 0 ] || ./run audit --out "$folder"
cp "$folder/audit.md" reports/audit.md

# The README gets all from the headline to the first section.
sed -n '/^\*\*/,/^## /{/^## /q;p}' reports/audit.md |
  sed -i -e '/^<!-- results/r /dev/stdin' -e '/^<!-- results/,/^<!-- end/{/^<!--/!d}' README.md
