//! A table as one `tabular` for each of its blocks.

use crate::{
    figure::{Align, Block, text::Tone},
    talk::export::{
        layout::{Page, PlacedBlock, PlacedTable, Row},
        tex::{Source, source::overlay, text},
        text::TypeSize,
    },
};

pub(super) fn write(source: &mut Source, table: &PlacedTable, page: &Page) {
    source.line(format!(r"\{}", table.type_size.name()));
    for (index, block) in table.blocks.iter().enumerate() {
        if index > 0 {
            source.line(r"\figureskip");
        }
        let first_click = page.click_of(block.appears());
        source.at_click(first_click, |source| {
            let cell = |cell: &Row| {
                let tex = in_its_size(cell, table.type_size);
                let click = page.click_of(cell.appears);
                if click > first_click && !cell.is_empty() {
                    format!(r"\visible{}{{{tex}}}", overlay(click))
                } else {
                    tex
                }
            };
            if block.block.is_boxed {
                source.between(r"\figurebox{%", "}%", |source| {
                    tabular(source, block, &cell)
                });
            } else {
                tabular(source, block, &cell);
            }
        });
    }
}

fn tabular(
    source: &mut Source,
    PlacedBlock { block, rows }: &PlacedBlock,
    cell: &dyn Fn(&Row) -> String,
) {
    if let [row] = &rows[..]
        && let [only] = &row[..]
    {
        return source.line(format!(r"\figureline{{{}}}%", cell(only)));
    }
    source.between(
        format!(r"\begin{{figuretable}}{{{}}}", columns(block)),
        r"\end{figuretable}%",
        |source| {
            for (index, row) in rows.iter().enumerate() {
                source.line(row.iter().map(cell).collect::<Vec<_>>().join(" & ") + r" \\");
                if index == 0 && block.has_header {
                    source.line(r"\midrule");
                }
            }
        },
    );
}

fn columns(block: &Block) -> String {
    let mut columns = String::new();
    for (index, align) in block.columns.iter().enumerate() {
        if block.close_columns.contains(&index) {
            columns += r"@{\ }";
        }
        columns.push(match align {
            Align::Left => 'l',
            Align::Centre => 'c',
            Align::Right => 'r',
        });
    }
    columns
}

fn in_its_size(cell: &Row, usual_size: TypeSize) -> String {
    let tex = text::parts(&cell.parts, Tone::Plain);
    if cell.size == usual_size {
        tex
    } else {
        format!(r"{{\{} {tex}}}", cell.size.name())
    }
}
