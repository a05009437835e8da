#!/usr/bin/env bash
# Remakes dashboard.gif from a real run. Needs tmux, asciinema, agg and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release
work=$(mktemp -d)
terminal() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
export LANG=C.UTF-8

program='target/release/classwatch 1e19+51 --no-checkpoint --theme dark'
terminal new-session -d -x 100 -y 28 "asciinema rec --quiet --command '$program' $work/whole.cast"
until terminal capture-pane -p | grep -q finished; do sleep 0.2; done
terminal send-keys q
while terminal has-session 2>/dev/null; do sleep 0.2; done

# The recording ends on the result, not on the shell after quitting.
sed '/?1049l/,$d' "$work/whole.cast" > "$work/shown.cast"
agg --font-family 'DejaVu Sans Mono,DejaVu Sans' --font-size 15 --line-height 1.3 --fps-cap 3 --last-frame-duration 6 \
    --theme 121212,e4e4e4,000000,cd0000,00cd00,cdcd00,0000ee,cd00cd,00cdcd,e5e5e5 "$work/shown.cast" assets/dashboard.gif
[ "$(wc -c < assets/dashboard.gif)" -lt 2000000 ] || { echo "the recording is over 2 MB" >&2; exit 1; }
