//! A headline in large letters over a few lines of text, centred in whatever room there is.

use ratatui::layout::Rect;

use crate::ui::draw::{Canvas, Role};

pub(in crate::ui) struct Poster {
    /// Wordings of the headline, longest first. It is left out where none fits, so `lines` must say it too.
    pub headlines: Vec<String>,
    pub role: Role,
    /// Already fitted to the width.
    pub lines: Vec<String>,
}

impl Poster {
    pub fn render(&self, canvas: &mut Canvas, area: Rect) {
        let (width, height, count) = (usize::from(area.width), usize::from(area.height), self.lines.len());
        let spacing = if height >= 2 * count + 18 { 2 } else { 1 };
        let text_height = (spacing * count + 1).saturating_sub(spacing);
        // A smaller headline with a blank row is better than a larger one without.
        let with_margin =
            |rows: usize| canvas.big_text(&self.headlines, width, height.saturating_sub(text_height + rows));
        let big = with_margin(usize::from(count > 0)).or_else(|| with_margin(0));
        let big_height = big.as_ref().map_or(0, |big| big.height());
        let spare = height.saturating_sub(big_height + text_height);
        let gap = if big.is_some() && count > 0 { spare.div_ceil(3).min(3) } else { 0 };
        let top = (spare - gap) / 2;
        big.inspect(|big| canvas.put_big(area, top, big, self.role));
        for (index, line) in self.lines.iter().enumerate() {
            canvas.put_centred(area, top + big_height + gap + spacing * index, line);
        }
    }
}
