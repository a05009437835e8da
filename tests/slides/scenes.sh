#!/usr/bin/env bash
# Prints the names of the scenes in order, from the table in the manual.
set -euo pipefail
sed -n '/^| part | | name |/,/^$/p' "$(dirname "$0")/../../docs/talks.md" | cut -d '|' -f 4 | grep -o '`[a-z]*`' | tr -d '`'
