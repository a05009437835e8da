//! A plot in braille dots, or in one character for each cell when only ASCII is allowed.

use ratatui::layout::Rect;

use super::{Canvas, Role};

/// A place in the plot, from (0, 0) at the top left to (1, 1) at the bottom right.
type Place = (f64, f64);

#[derive(Clone, Copy)]
enum Ink {
    /// Braille dots, and the character that stands for them in ASCII.
    Dots(u8, char),
    Symbol(char),
}

/// What is drawn later covers what was drawn before, cell by cell.
pub(in crate::ui) struct Plot {
    area: Rect,
    cells: Vec<Option<(Ink, Role)>>,
}

impl Plot {
    pub fn new(area: Rect) -> Self {
        Self { area, cells: vec![None; area.area() as usize] }
    }

    /// The width in dots.
    pub fn resolution(&self) -> usize {
        2 * usize::from(self.area.width)
    }

    /// The index of the cell at `place`, and the bit of its dot.
    fn locate(&self, (x, y): Place) -> Option<(usize, u8)> {
        const BITS: [[u8; 2]; 4] = [[0x01, 0x08], [0x02, 0x10], [0x04, 0x20], [0x40, 0x80]];
        let dot = |share: f64, dots: usize| {
            (dots > 0 && (0.0..=1.0).contains(&share)).then(|| (share * (dots - 1) as f64).round() as usize)
        };
        let (column, row) = (dot(x, self.resolution())?, dot(y, 4 * usize::from(self.area.height))?);
        Some((row / 4 * usize::from(self.area.width) + column / 2, BITS[row % 4][column % 2]))
    }

    pub fn dot(&mut self, place: Place, role: Role, ascii: char) {
        if let Some((index, bit)) = self.locate(place) {
            let kept = match self.cells[index] {
                Some((Ink::Dots(bits, _), earlier)) if earlier == role => bits,
                _ => 0,
            };
            self.cells[index] = Some((Ink::Dots(kept | bit, ascii), role));
        }
    }

    pub fn line(&mut self, from: Place, to: Place, role: Role, ascii: char) {
        // Only the part inside the plot is walked, as a line may begin very far outside it.
        let inside =
            |y: f64| if from.1 == to.1 { y } else { ((y - from.1) / (to.1 - from.1)).clamp(0.0, 1.0) };
        let at = |share: f64| (from.0 + share * (to.0 - from.0), from.1 + share * (to.1 - from.1));
        let (first, last) = (inside(0.0), inside(1.0));
        let (a, b) = (at(first), at(last));
        let dots = ((b.0 - a.0).abs() * self.resolution() as f64)
            .max((b.1 - a.1).abs() * 4.0 * f64::from(self.area.height));
        let steps = dots.ceil().max(1.0) as usize;
        (0..=steps).for_each(|k| self.dot(at(first + (last - first) * k as f64 / steps as f64), role, ascii));
    }

    /// Fills the whole cell at `place` with `symbol`.
    pub fn symbol(&mut self, place: Place, role: Role, symbol: char) {
        if let Some((index, _)) = self.locate(place) {
            self.cells[index] = Some((Ink::Symbol(symbol), role));
        }
    }

    /// Writes `text` beside the cell at `place`, on whichever side has no symbol in the way.
    pub fn label(&mut self, place: Place, text: &str) {
        let Some((index, _)) = self.locate(place) else { return };
        let (width, length) = (usize::from(self.area.width), text.chars().count());
        let row = index / width * width..(index / width + 1) * width;
        let is_free = |i: usize| row.contains(&i) && !matches!(self.cells[i], Some((Ink::Symbol(_), _)));
        let has_room = |&start: &usize| (start..start + length).all(is_free);
        if let Some(start) = [index + 2, index.saturating_sub(length + 1)].into_iter().find(has_room) {
            for (cell, c) in self.cells[start..].iter_mut().zip(text.chars()) {
                *cell = Some((Ink::Symbol(c), Role::Dim));
            }
        }
    }

    pub fn draw(self, canvas: &mut Canvas) {
        for (at, cell) in self.area.positions().zip(self.cells) {
            let Some((ink, role)) = cell else { continue };
            let symbol = match ink {
                Ink::Symbol(symbol) => symbol,
                Ink::Dots(_, ascii) if canvas.theme.ascii => ascii,
                Ink::Dots(bits, _) => char::from_u32(0x2800 + u32::from(bits)).unwrap_or(' '),
            };
            canvas.put_cell(at.x, at.y, symbol, role);
        }
    }
}
