#!/usr/bin/env bash
# Checks that PARI/GP makes the same tables again, in a copy of this folder.
set -euo pipefail
cd "$(dirname "$0")"
copy=$(mktemp -d)
trap 'rm -r "$copy"' EXIT
cp ./*.csv make.gp "$copy"
# Without recovery, an error ends gp with a failure. A table that it skipped would otherwise pass.
(cd "$copy" && gp -q -f --default recover=0 make.gp </dev/null)
for table in *.csv; do
    diff "$table" "$copy/$table"
done
