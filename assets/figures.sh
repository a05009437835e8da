#!/usr/bin/env bash
# Remakes the README's slide and the figures of docs/method.md from the Beamer export. Needs pdflatex and poppler-utils.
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

# figure P SCENE: lifts the scene's tikzpicture as one would for a paper, onto a white page of its own size.
figure() {
    "$classwatch" talk "$1" --export talk.tex
    {
        echo '\documentclass[11pt]{article}\usepackage[T1]{fontenc}\usepackage{lmodern}'
        sed -n '/^% To put a figure into a paper/,/^% The block for a paper ends/p' talk.tex
        echo '\begin{document}\sffamily\setlength{\fboxsep}{6pt}\sbox0{\colorbox{paper}{%'
        sed -n "/\\[label=$2\\]/,/\\\\end{frame}/p" talk.tex | sed -n '/\\begin{tikzpicture}/,/\\end{tikzpicture}/p'
        echo '\unskip}}\pdfpagewidth=\wd0 \pdfpageheight=\dimexpr\ht0+\dp0\relax'
        echo '\hoffset=-1in \voffset=-1in \shipout\box0 \end{document}'
    } > figure.tex
    compile figure.tex
    pdftocairo -svg figure.pdf "$figures/$2.svg"
}

figure 607 repeats
figure 607 picture
figure 607 mirror
figure 71 cycles
figure 3299 estimate

"$classwatch" talk 607 --export talk.tex
compile '\PassOptionsToClass{handout}{beamer}\AtBeginDocument{\includeonlyframes{repeats}}\input{talk.tex}'
pdftocairo -svg talk.pdf "$figures/slide.svg"
