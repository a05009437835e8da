#!/usr/bin/env bash
# Drives the Windows binary's screens under Wine, in tmux.
# Usage: wine.sh CLASSWATCH_EXE, with WINEPREFIX set
set -euo pipefail
work=$(mktemp -d)
cp "$1" "$work/classwatch.exe"
x86_64-w64-mingw32-gcc "$(dirname "$0")/console_events.c" -o "$work/console_events.exe"
cd "$work"
terminal() { tmux -u -S "$work/socket" -f /dev/null "$@"; }
trap 'terminal kill-server 2>/dev/null || true; rm -rf "$work"' EXIT
fail() { terminal capture-pane -p >&2; echo "wine.sh: $1" >&2; exit 1; }

# Wine's console knows no escape sequences. It passes them on as text, with line breaks of its own, which are taken out again.
start_program() {
    rm -f status
    terminal new-session -d -x 80 -y 24 "{ script -qfec 'stty cols 80 rows 24; exec wine $1' /dev/null; echo \$? > status; } | stdbuf -o0 tr -d '\r\n'; sleep 600"
}
start() { start_program "classwatch.exe $1"; }
await() {
    for _ in $(seq 600); do "${@:2}" && return; sleep 0.1; done
    fail "waited in vain for $1"
}
shows() { terminal capture-pane -p | grep -qF -- "$1"; }
expect() { await "'$1'" shows "$1"; }
press() { terminal send-keys "$@"; }
ends_with() {
    await "the end" test -s status
    [ "$(cat status)" = "$1" ] || fail "the status is $(cat status), not $1"
    [ "$(terminal display -p '#{alternate_on}')" = 0 ] || fail "the screen was not given back"
}
close() { terminal kill-server; while terminal has-session 2>/dev/null; do sleep 0.1; done; }
saved_at() { sed -n 's/.*"furthest":{"at":\([0-9]*\).*/\1/p' "$1"; }

start ''
expect Mersenne; press '10^11+283' Enter; expect 'paced to'; press f; expect 'h(−p) = 88,847'
press n; expect Another; press 607 Enter; expect 'p = 607'; press f; expect 'h(−p) = 13'
press v; expect '543'; press c; expect 'j = 514, surface'; press Right; expect '1 step'; press s; expect 'counted at'
press q; ends_with 0; expect 'h(-607) = 13'; close

start 'talk --scene repeats'
expect '16 lines'; press q; expect 'End the talk?'; press y; ends_with 0; close

# The speaker's window follows a talk in another console, turns its pages, and sees it end.
start 'talk --notes'
expect 'No talk is running'
terminal new-window -d -n talk "script -qfec 'stty cols 80 rows 24; exec wine classwatch.exe talk --scene plan' /dev/null > /dev/null"
expect 'drawn to one scale'; press Right; expect 'line 3 of 3'
terminal send-keys -t :talk Right; expect 'scene 10'
terminal send-keys -t :talk q y; expect 'No talk is running'; press q; ends_with 0; close

# Ctrl-C as a key on a screen, and as the console's event without one.
start 'step 607 --checkpoint steps'
expect 'Algorithm 3'; press p; expect 'D = −52'; press C-c; ends_with 130; close
[ "$(saved_at steps)" = 52 ] || fail "Ctrl-C on a screen did not save"
start 'compute 1e24+7 --checkpoint run'
expect ETA; press C-c; ends_with 130; expect 'saved to run'; close
start 'watch run'
expect heuristic; press q; ends_with 0; close

start_program 'console_events.exe paste classwatch.exe'
expect Mersenne; touch go; expect 'p = 10^11−23'; press q; ends_with 0; close
start_program 'console_events.exe interrupt classwatch.exe\ compute\ 1e24+7\ --checkpoint\ twice'
expect ETA; touch go; ends_with 130; expect 'saved to twice'; close

automatic=$(echo "$WINEPREFIX"/drive_c/users/*/AppData/Local)/classwatch/1000000000000000000000007.checkpoint
rm -f "$automatic"
start '1e24+7'
await "the automatic checkpoint" test -s "$automatic"; press q; ends_with 0; close
start '1e24+7'
expect 'Resume?'; press q; ends_with 0; close
echo "Windows, under Wine: every screen runs, Alt codes type, and Ctrl-C saves"
