#!/usr/bin/env bash
# Compiles the Beamer export and the worked example. The argument is the folder of the binary. Needs TeX Live and poppler-utils from Debian.
set -euo pipefail
classwatch=$(cd "$1" && pwd)/classwatch
here=$(cd "$(dirname "$0")" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

fail() { echo "beamer.sh: $*" >&2; exit 1; }

# compile ENGINE NAME [TEX]: TEX is read before the file. Nothing may overflow, and no letter may be missing.
compile() {
    "$1" -interaction=nonstopmode -halt-on-error -recorder -jobname "$2" "${3:-}\\input{$2.tex}" > /dev/null ||
        fail "$1 refuses $2.tex: $(grep -A4 -E '^(!|Missing)' "$2.log")"
    if grep -E '^(Overfull|Missing character)' "$2.log"; then fail "$2.tex does not fit"; fi
    pdftotext "$2.pdf" "$2.text"
}
expect_pages() { pdfinfo "$1.pdf" | grep -qE "^Pages: +$2$" || fail "$1.pdf has not $2 pages"; }
expect_text() { grep -qF -- "$2" "$1.text" || fail "$1.pdf lacks '$2'"; }
last_states='\PassOptionsToClass{handout}{beamer}'

scenes=$(wc -l < "$here/../data/scenes.txt")
before_plan=$(sed '/^plan$/,$d' "$here/../data/scenes.txt" | wc -l)

# There is a page for each click. The title and the finale have one, and every other scene has three.
"$classwatch" talk 607 --export talk.tex
compile pdflatex talk
expect_pages talk $((3 * scenes - 4))
expect_text talk 191025
page=$((3 * before_plan - 1))
pdftotext -f $page -l $page talk.pdf first.text
expect_text first '16 short sides'
if grep -q 'counted twice' first.text; then fail "the first click of 'plan' shows the second"; fi
[ "$(grep -c 'More scenes follow' talk.text)" = 3 ] || fail "not just the last slide says that more follow"

sed 's/^% \(\\setbeameroption{show notes}\)/\1/' talk.tex > notes.tex
compile pdflatex notes "$last_states"
expect_pages notes $((2 * scenes))
expect_text notes 'goes back to Gauss'

# expect_shape NAME RATIO SIZE: with this class option the talk fits, on pages of this size in points.
expect_shape() {
    sed "s/aspectratio=169/aspectratio=$2/" "$1.tex" > shape.tex
    compile pdflatex shape "$last_states"
    pdfinfo shape.pdf | grep -qE "^Page size: +$3" || fail "$1.tex with aspectratio=$2 has another shape: $(pdfinfo shape.pdf)"
}
expect_shape notes 43 '453\.5[0-9]* x 340\.1'
expect_shape notes 1610 '453\.5[0-9]* x 283\.4'

for p in 2 5 13 83 113 3299 4751 10000019 1000000000547; do
    "$classwatch" talk $p --export $p.tex
    compile pdflatex $p "$last_states"
done
expect_pages 3299 "$scenes"

# Every figure goes into a paper, with the block of the preamble that says so, beside the author's own macros.
{
    echo '\documentclass[11pt]{article}\usepackage[margin=2cm]{geometry}'
    echo '\newcommand{\legendre}[2]{\left(\frac{#1}{#2}\right)}\newcommand{\disc}{\mathrm{disc}}'
    sed -n '/^% To put a figure into a paper/,/^% The block for a paper ends/p' talk.tex
    echo '\begin{document}'
    sed -n '/\\begin{tikzpicture}/,/\\end{tikzpicture}/{p;/\\end{tikzpicture}/{s/.*//;p}}' talk.tex
    sed -n '/^ *\\begin{figuretable}/,/\\end{figuretable}/{p;/\\end{figuretable}/{s/.*//;p}}' talk.tex
    echo '\end{document}'
} > paper.tex
compile pdflatex paper
expect_text paper 'shared ends'
expect_text paper 191025

"$classwatch" talk --captions "$here/awkward.txt" --export awkward.tex 2> remarks
compile pdflatex awkward "$last_states"
for text in '100% & more: a_b $x$ \LaTeX #1' '<b>50%</b> \input{Other} &amp;' '[1] costs $5 & is 10% off; \end{Frame}' --ascii 'Line 7'; do
    expect_text awkward "$text"
done

# The title also names the PDF, where no sign can be drawn and no formula set.
title='● ○ ◆ ✗ ✓ Größe 5% \x #1: Q(√−p), F_p, 2^(μ−1)'
printf '[title]\n%s\nA line\n[question]\n● ○ ◆ ✗ `● ✗`\nA line\n' "${title/: /: \`}\`" > title.txt
"$classwatch" talk 2 --captions title.txt --export title.tex
sed -i 's/^% \(\\setbeameroption{show notes}\)/\1/' title.tex
compile pdflatex title
if grep 'Token not allowed' title.log; then fail "the title of title.pdf is not plain"; fi
pdfinfo title.pdf | grep -qxF "Title:           $title" || fail "title.pdf has another title: $(pdfinfo title.pdf)"

"$classwatch" talk --captions "$here/../data/stored/captions-v1.txt" --export first-format.tex
compile pdflatex first-format "$last_states"

# The export follows a speaker's order. It has a page for each click, and no label twice.
"$classwatch" talk --captions "$here/../data/stored/captions-v3.txt" --export seminar.tex
compile pdflatex seminar
compile pdflatex seminar
if grep 'multiply defined' seminar.log; then fail "seminar.tex has a label twice"; fi
expect_pages seminar 21
for text in '12. Januar' 'finden wir s = 16' 'Vielen Dank'; do
    expect_text seminar "$text"
done
"$classwatch" talk --captions "$here/own-slides.txt" --export own-slides.tex
compile pdflatex own-slides "$last_states"
expect_text own-slides 'Line 12'
expect_shape own-slides 43 '453\.5[0-9]* x 340\.1'

# The worked example has at most two pages for p < 1,000. Those from 719 on take the most room.
for p in 5 83 223 719 839 887 971 983; do
    "$classwatch" step $p --export example.tex
    compile pdflatex example
    expect_pages example '[12]'
done
expect_text example 'h = 31 − 4 = 27'
"$classwatch" step 99991 --export long-example.tex
compile pdflatex long-example
expect_text long-example 'not to scale'

# All of that read no file but those of the three promised packages and what they depend on.
allowed='^(texlive-(base|binaries|latex-base|latex-recommended|pictures)|lmodern|tex-common)$'
read_files=$(sed -n 's|^INPUT \(/usr/share/\)|\1|p' talk.fls awkward.fls notes.fls example.fls | sort -u)
xargs dpkg -S <<< "$read_files" | cut -d: -f1 | sort -u > packages
if grep -vE "$allowed" packages; then fail "other packages were needed"; fi

"$classwatch" talk --captions "$here/scripts.txt" --export scripts.tex 2> remarks
grep -q 'compile it with lualatex' remarks || fail "no engine was named for scripts.tex"
if pdflatex -interaction=nonstopmode -halt-on-error scripts.tex > refusal; then fail "pdflatex took scripts.tex"; fi
grep -q 'LuaTeX is required' refusal || fail "pdflatex does not say which engine scripts.tex needs"
compile lualatex scripts "$last_states"
expect_text scripts 'однозначно'
echo "beamer.sh: every export compiles and fits"
