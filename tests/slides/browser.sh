#!/usr/bin/env bash
# Turns the web page in headless Chromium. The argument is the folder of the binary. Needs chromium, npm and poppler-utils.
set -euo pipefail
classwatch=$(cd "$1" && pwd)/classwatch
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

for p in 5 13 83 607 3299 10000019; do
    "$classwatch" talk $p --export $p.html
done
"$classwatch" talk --captions "$here/awkward.txt" --export awkward.html 2> remarks
"$classwatch" talk --captions "$here/scripts.txt" --export scripts.html
"$classwatch" talk --captions "$here/own-slides.txt" --export own-slides.html
"$classwatch" talk --captions "$here/../data/stored/captions-v3.txt" --export seminar.html

npm install --silent --no-audit --no-fund --prefix . playwright-core@1.66.1
cp "$here/browser.mjs" .
SCENES=$(cat "$here/../data/scenes.txt") CHROMIUM=$(command -v chromium) node --test-reporter=spec browser.mjs
