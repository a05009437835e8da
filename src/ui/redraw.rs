//! The bytes that turn one frame into the next.
//!
//! Writing only the cells that changed needs the terminal to agree on the width of every letter,
//! and for Thai, Hindi or emoji it may not. So a row with such text, or one that had it, is wiped
//! and written whole.

use std::io;

use crossterm::{
    queue,
    terminal::{DisableLineWrap, EnableLineWrap},
};
use ratatui::{
    backend::{Backend, CrosstermBackend},
    buffer::{Buffer, Cell, CellWidth},
};

/// Adds to `bytes` what turns the frame `shown` into `next`, which has the same size.
pub(super) fn redraw(shown: &Buffer, next: &Buffer, bytes: &mut Vec<u8>) -> io::Result<()> {
    let is_doubtful = |y: &u16| {
        !row(shown, *y)
            .iter()
            .chain(row(next, *y))
            .all(has_certain_width)
    };
    let doubtful: Vec<u16> = (0..next.area.height).filter(is_doubtful).collect();
    let changes = shown
        .diff(next)
        .into_iter()
        .filter(|(_, y, _)| !doubtful.contains(y));
    CrosstermBackend::new(&mut *bytes).draw(changes)?;
    for y in doubtful {
        if row(shown, y) != row(next, y) {
            rewrite(row(next, y), y, bytes)?;
        }
    }
    Ok(())
}

fn row(buffer: &Buffer, y: u16) -> &[Cell] {
    let width = usize::from(buffer.area.width);
    &buffer.content[usize::from(y) * width..][..width]
}

/// Whether every terminal gives `cell` one column. That holds for Latin, Greek and Cyrillic
/// letters, and for the signs of our own screens.
fn has_certain_width(cell: &Cell) -> bool {
    let is_certain = |c: char| {
        matches!(c, ' '..='\u{2ff}' | '\u{370}'..='\u{482}' | '\u{2010}'..='\u{2027}' | '\u{2030}'..='\u{205e}')
            || matches!(c, '\u{2070}'..='\u{20cf}' | '\u{2100}'..='\u{28ff}')
    };
    cell.symbol().chars().all(is_certain) && cell.cell_width() == 1
}

fn rewrite(cells: &[Cell], y: u16, bytes: &mut Vec<u8>) -> io::Result<()> {
    let mut blank = Cell::EMPTY;
    blank.set_bg(cells[0].bg);
    let mut writes: Vec<(u16, u16, &Cell)> =
        (0..cells.len() as u16).map(|x| (x, y, &blank)).collect();

    // The backend moves the cursor unless a cell's x follows the last one's. So the cells of a
    // phrase are numbered one by one, whatever their widths, and the terminal sets them as it
    // likes.
    let is_blank = |x: usize| {
        cells
            .get(x)
            .is_none_or(|cell| cell.symbol() == " " && cell.modifier.is_empty())
    };
    let mut x = 0;
    while x < cells.len() {
        let mut number = x as u16;
        let is_phrase = !is_blank(x);
        while is_phrase && !(is_blank(x) && is_blank(x + 1) && is_blank(x + 2)) {
            writes.push((number, y, &cells[x]));
            number += 1;
            x += usize::from(cells[x].cell_width().max(1));
        }
        x += 1;
    }
    // Should a phrase run past the edge all the same, it must not spill into the next row.
    queue!(bytes, DisableLineWrap)?;
    CrosstermBackend::new(&mut *bytes).draw(writes.into_iter())?;
    queue!(bytes, EnableLineWrap)
}

#[cfg(test)]
mod tests {
    use ratatui::{layout::Rect, style::Style};

    use super::*;

    /// `vt100` gives each code point its own width, as most terminals do.
    #[test]
    fn text_in_any_script_is_written_whole_and_leaves_nothing_behind() {
        let texts = [
            "ทำซ้ำ น้ำ 607",
            "x",
            "किताब में हिंदी 607",
            "y  z",
            "لا 607",
            "வணக்கம் பா 607",
            "类数 607",
            "👩‍🔬 607",
            "",
        ];
        let mut terminal = vt100::Parser::new(2.try_into().unwrap(), 40.try_into().unwrap(), 0);
        let mut shown = Buffer::empty(Rect::new(0, 0, 40, 2));
        for text in texts {
            let mut next = Buffer::empty(shown.area);
            let mut bytes = Vec::new();
            next.set_string(1, 0, text, Style::new());
            next.set_string(37, 0, "end", Style::new());
            redraw(&shown, &next, &mut bytes).unwrap();
            terminal.process(&bytes);
            let contents = terminal.screen().contents();
            assert_eq!(
                contents.trim().strip_suffix("end").map(str::trim),
                Some(text),
                "{contents}"
            );
            shown = next;
        }
    }
}
