#!/usr/bin/env bash
# Remakes the README's slide and the figures of docs/method.md from the TeX exports. Needs pdflatex and poppler-utils.
set -euo pipefail
cd "$(dirname "$0")/.."
cargo build --release
classwatch=$(realpath "${CARGO_TARGET_DIR:-target}/release/classwatch")
figures=$PWD/assets/figures
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"
mkdir -p "$figures"

compile() { pdflatex -interaction=nonstopmode -halt-on-error "$1" > log || { cat log; exit 1; }; }

# lift NAME: sets the TeX on stdin on a white page of its own size, with the preamble for figures of talk.tex.
lift() {
    {
        echo '\documentclass[11pt]{article}\usepackage[T1]{fontenc}\usepackage{lmodern}'
        sed -n '/^% To put a figure into a paper/,/^% The block for a paper ends/p' talk.tex
        echo '\begin{document}\sffamily\setlength{\spaceskip}{1.5em}\setlength{\fboxsep}{6pt}\sbox0{\colorbox{paper}{%'
        sed -n '/\\begin{tikzpicture}/,/\\end{tikzpicture}/p'
        echo '\unskip}}\pdfpagewidth=\wd0 \pdfpageheight=\dimexpr\ht0+\dp0\relax'
        echo '\hoffset=-1in \voffset=-1in \shipout\box0 \end{document}'
    } > figure.tex
    compile figure.tex
    pdftocairo -svg figure.pdf "$figures/$1.svg"
}

# figure P SCENE: lifts the scene's tikzpicture, as one would for a paper.
figure() {
    "$classwatch" talk "$1" --export talk.tex
    sed -n "/\\[label=$2\\]/,/\\\\end{frame}/p" talk.tex | lift "$2"
}

figure 607 picture
figure 71 cycles
figure 3299 estimate
"$classwatch" step 223 --export example.tex
lift triangles < example.tex

"$classwatch" talk 607 --export talk.tex
compile '\PassOptionsToClass{handout}{beamer}\AtBeginDocument{\includeonlyframes{plan}}\input{talk.tex}'
pdftocairo -svg talk.pdf "$figures/slide.svg"
