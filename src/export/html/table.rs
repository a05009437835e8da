//! A block of a table in HTML.

use super::{text, timing};
use crate::{
    export::{
        layout::{Page, PlacedBlock, Row},
        text::TypeSize,
    },
    talk::figure::{Align, Appears},
};

pub(super) fn block(PlacedBlock { block, rows }: &PlacedBlock, size: TypeSize, page: &Page) -> String {
    // The rule under a header appears with the first of its cells.
    let click = |cell: &Row| if let Appears::Click(click) = cell.appears { click } else { 0 };
    let first_click = rows.iter().flatten().map(click).min().unwrap_or(0);
    let mut html = format!(r#"<table class="{}"{}>"#, size.name(), timing(Appears::Click(first_click), page));
    for (index, row) in rows.iter().enumerate() {
        let tag = if index == 0 && block.has_header { "th" } else { "td" };
        html += "\n<tr>";
        for (column, cell) in row.iter().enumerate() {
            let mut classes = vec![match block.columns[column] {
                Align::Left => "left",
                Align::Centre => "centre",
                Align::Right => "right",
            }];
            if block.close_columns.contains(&column) {
                classes.push("close");
            }
            let mut content = text::parts(&cell.parts);
            if cell.size != size {
                content = format!(r#"<span class="{}">{content}</span>"#, cell.size.name());
            }
            let timing = timing(cell.appears, page);
            if !timing.is_empty() {
                content = format!("<span{timing}>{content}</span>");
            }
            html += &format!(r#"<{tag} class="{}">{content}</{tag}>"#, classes.join(" "));
        }
        html += "</tr>";
    }
    html + "\n</table>"
}
