//! A block of a table in HTML.

use super::{text, timing};
use crate::{
    figure::Align,
    talk::export::{
        layout::{Page, PlacedBlock},
        text::TypeSize,
    },
};

pub(super) fn block(placed: &PlacedBlock, size: TypeSize, page: &Page) -> String {
    let PlacedBlock { block, rows } = placed;
    let boxed = if block.is_boxed { " boxed" } else { "" };
    let mut html = format!(
        r#"<table class="{}{boxed}"{}>"#,
        size.name(),
        timing(placed.appears(), page)
    );
    for (index, row) in rows.iter().enumerate() {
        let tag = if index == 0 && block.has_header {
            "th"
        } else {
            "td"
        };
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
