#!/usr/bin/env bash
# Remakes the recording and the stills of the README and the manual from real runs. Needs tmux, asciinema, agg, ImageMagick and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release
work=$(mktemp -d)
terminal() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
export LC_ALL=C.UTF-8
await() { until terminal capture-pane -p | grep -q "$1"; do sleep 0.2; done; }

# record COLUMNS ROWS ARGUMENTS FIRST_TEXT LAST_TEXT KEYS...: leaves the run in shown.gif.
record() {
    terminal new-session -d -x "$1" -y "$2" "asciinema rec --quiet --overwrite --command 'target/release/classwatch $3 --theme dark' $work/whole.cast"
    await "$4"
    for key in "${@:6}"; do terminal send-keys "$key"; sleep 0.2; done
    await "$5"
    terminal send-keys C-c
    while terminal has-session 2>/dev/null; do sleep 0.2; done
    # The recording ends on the last screen, not on the shell after quitting.
    sed '/?1049l/,$d' "$work/whole.cast" > "$work/shown.cast"
    agg --renderer resvg --font-family 'DejaVu Sans Mono,DejaVu Sans' --font-size 15 --line-height 1.2 --fps-cap 3 --last-frame-duration 6 \
        --theme 121212,e4e4e4,000000,cd0000,00cd00,cdcd00,0000ee,cd00cd,00cdcd,e5e5e5 "$work/shown.cast" "$work/shown.gif"
}
still() { convert "$work/shown.gif" -coalesce -delete 0--2 -strip "assets/$1.png"; }

record 126 34 '1e19+51 --no-checkpoint' Dashboard finished
mv "$work/shown.gif" assets/dashboard.gif
[ "$(wc -c < assets/dashboard.gif)" -lt 2000000 ] || { echo "the recording is over 2 MB" >&2; exit 1; }

record 80 24 'step 607 --no-checkpoint' Algorithm 'counted twice' p
still step
record 80 24 '607 --no-checkpoint' finished backwards v Up Up
still picture
record 80 24 'talk --scene repeats' '16 lines' never Right Right
still talk
