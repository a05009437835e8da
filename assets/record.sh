#!/usr/bin/env bash
# Remakes the recording and the stills of the README and the manual from real runs. Needs tmux,
# asciinema, agg, ImageMagick and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release
work=$(mktemp -d)
terminal() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'terminal kill-server 2>/dev/null || true; kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT
export LC_ALL=C.UTF-8
await() { until terminal capture-pane -p | grep -q "$1"; do sleep 0.2; done; }

# begin COLUMNS ROWS ARGUMENTS
begin() {
    terminal new-session -d -x "$1" -y "$2" "asciinema rec --quiet --overwrite --command 'target/release/classwatch $3 --theme dark' $work/whole.cast"
}

# Ends the run, and leaves it in shown.gif.
end() {
    terminal send-keys C-c
    while terminal has-session 2>/dev/null; do sleep 0.2; done
    # The recording ends on the last screen, not on the shell after quitting.
    sed '/?1049l/,$d' "$work/whole.cast" > "$work/shown.cast"
    agg --renderer resvg --font-family 'DejaVu Sans Mono,DejaVu Sans' --font-size 15 --line-height 1.2 --fps-cap 3 --last-frame-duration 6 \
        --theme 121212,e4e4e4,000000,cd0000,00cd00,cdcd00,0000ee,cd00cd,00cdcd,e5e5e5 "$@" "$work/shown.cast" "$work/shown.gif"
}

# still NAME: ends the run, and keeps its last screen.
still() {
    end --speed 20
    convert "$work/shown.gif" -coalesce -delete 0--2 -strip "assets/$1.png"
}

press() { for key in "$@"; do terminal send-keys "$key"; sleep 0.2; done; }

begin 120 36 '1e19+51 --no-checkpoint'; await finished; end
mv "$work/shown.gif" assets/dashboard.gif
[ "$(wc -c < assets/dashboard.gif)" -lt 2000000 ] || { echo "the recording is over 2 MB" >&2; exit 1; }

begin 80 24 'step 607 --no-checkpoint'; await Algorithm; press p; await 'j = 543'; still step
begin 80 24 '607 --no-checkpoint'; await finished; press v Up Up; await backwards; still picture
begin 80 24 'talk --scene plan'; await '16 short sides'; press Right Right; await polynomial; still talk

for size in '80 24' '160 45'; do
    for seconds in 3 60; do
        begin $size '1e24+7 --no-checkpoint'; await Dashboard; sleep "$seconds"; still "long-run/${seconds}s-${size/ /x}"
    done
done

# Six of eight shards begin one after another, and the third is stopped.
for size in '80 24' '160 45'; do
    folder=$(mktemp -d -p "$work")
    begin $size "watch $folder"
    shards=()
    for shard in 1 2 3 4 5 6; do
        target/release/classwatch compute 1e22+9 --shard "$shard/8" --threads 1 --checkpoint "$folder/$shard" >/dev/null 2>&1 &
        shards+=($!)
        sleep 3
    done
    kill "${shards[2]}"
    await 'stalled: 3'
    still "long-run/watch-${size/ /x}"
    kill "${shards[@]}" 2>/dev/null || true
    wait
done

assets/annotate.sh
