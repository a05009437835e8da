#!/usr/bin/env bash
# Installs classwatch in each of the three ways, and runs every mode outside the checkout.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$project"
# Unoptimised and in one shared folder, so that the dependencies are built once.
export CARGO_TARGET_DIR="${CARGO_TARGET_DIR:-$project/target}/install" CARGO_PROFILE_DEV_OPT_LEVEL=0

install() { cargo install --quiet --debug --locked --root "$work/$1" "${@:2}"; }
install path --path .
install git --git "file://$project"
cargo package --quiet --allow-dirty --no-verify
tar -xzf "$CARGO_TARGET_DIR"/package/classwatch-*.crate -C "$work"
install crate --path "$work"/classwatch-*/
rm -r "$work"/classwatch-*/

cd "$work"
export XDG_STATE_HOME="$work" TERM=xterm-256color

# expect TEXT COMMAND...
expect() {
    "${@:2}" > output
    grep -qF -- "$1" output || { echo "install.sh: no '$1' from ${*:2}" >&2; exit 1; }
}

# screen TEXT KEYS ARGUMENTS: waits in a pseudo-terminal for TEXT to be drawn, then presses KEYS.
screen() {
    rm -f drawn
    { timeout 60 bash -c 'until grep -qsF "$0" drawn; do sleep 0.05; done' "$1"; printf %s "$2"; } |
        timeout 90 script --quiet --return --flush --command "stty cols 80 rows 24; $binary $3" drawn > /dev/null
    expect "$1" cat drawn
}

for way in path git crate; do
    binary=$work/$way/bin/classwatch
    expect 'h(-607) = 13' "$binary" compute 607
    expect 'D1 = -44, x = 6' "$binary" trace 607
    expect 'j = 384' "$binary" roots 607
    expect 'h(-607) = 13' "$binary" merge <("$binary" compute 607 --shard 1/2) <("$binary" compute 607 --shard 2/2)
    expect '.TH classwatch' "$binary" man
    expect '_classwatch' "$binary" completions bash
    screen Mersenne q ''
    screen twice q 607
    screen surface q curves
    screen Algorithm q 'step 607'
    screen Xiao qy talk
    echo "installed from $way: every mode runs"
done
