#!/usr/bin/env bash
# Checks the web page's script, and uses the page in Chromium, Firefox and WebKit.
# The first argument is the folder of the binary, and any others name the browsers to use.
# Needs npm, poppler-utils, chromium-driver, firefox-esr, webkit2gtk-driver, xvfb and xauth.
set -euo pipefail
classwatch=$(cd "$1" && pwd)/classwatch
browsers=${*:2}
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

cd "$here/../.."
npm ci --silent --no-audit --no-fund --prefix "$here/browser"
PATH=$here/browser/node_modules/.bin:$PATH
tsc --project assets/export/script
eslint --config "$here/browser/eslint.config.js" --max-warnings 0 assets/export/script "$here/browser"

# Debian has Firefox, but not Mozilla's driver for it.
if ! command -v geckodriver >/dev/null; then
    cargo install --quiet --locked --debug --root "$work/driver" geckodriver@0.37.1
    PATH=$work/driver/bin:$PATH
fi

cd "$work"
for p in 5 13 83 607 3299 10000019; do
    "$classwatch" talk $p --export $p.html
done
"$classwatch" talk --captions "$here/awkward.txt" --export awkward.html 2> remarks
"$classwatch" talk --captions "$here/scripts.txt" --export scripts.html
"$classwatch" talk --captions "$here/own-slides.txt" --export own-slides.html
"$classwatch" talk --captions "$here/../data/stored/captions-v3.txt" --export seminar.html
{ printf 'format 3\n[plan]\n[notes]\n'; seq --format 'This is note %g.' 40; } > long-notes.txt
"$classwatch" talk --captions long-notes.txt --export long-notes.html

for browser in ${browsers:-chromium firefox webkit}; do
    suites=(turning speaker layout)
    [ "$browser" != chromium ] || suites+=(chromium)
    for suite in "${suites[@]}"; do
        echo "$suite in $browser"
        # WebKit has no way to run without a display.
        BROWSER=$browser xvfb-run --auto-servernum --server-args='-screen 0 1600x1200x24' \
            node --test-reporter=spec "$here/browser/$suite.test.js"
    done
done
