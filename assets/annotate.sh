#!/usr/bin/env bash
# Numbers the parts of a still of the dashboard, for the table in docs/usage.md. Needs ImageMagick
# and the DejaVu fonts.
set -euo pipefail
cd "$(dirname "$0")"

# The still is 80×24 cells, with a border of one column and half a row.
cell_width=9
cell_height=18
still_width=$((82 * cell_width))
margin=56
drawing=()

# callout NUMBER SIDE ROW COLUMN: a number in the margin on that side, with a line to that cell.
callout() {
    local y=$((($3 + 1) * cell_height))
    local tip=$((margin + ($4 + 1) * cell_width))
    local x=$((margin / 2 - 6))
    if [ "$2" = right ]; then
        x=$((2 * margin + still_width - x))
    fi
    drawing+=(-stroke '#ffd75f' -strokewidth 1.5 -fill '#ffd75f')
    drawing+=(-draw "line $x,$y $tip,$y" -draw "circle $x,$y $((x + 11)),$y")
    drawing+=(-stroke none -fill black -annotate "+$((x - 5))+$((y + 6))" "$1")
}

callout 1 left 2 4
callout 2 left 6 0
callout 3 left 10 0
callout 4 right 10 80
callout 5 left 18 0
callout 6 right 18 80

convert long-run/60s-80x24.png -fuzz 8% -fill '#121212' -opaque black +fuzz \
    -bordercolor '#121212' -border "${margin}x0" \
    -font DejaVu-Sans-Bold -pointsize 16 "${drawing[@]}" -strip annotated.png
