//! What stands in the place of the triangles while there are none to draw: a few sentences, with a
//! sketch if there is room.

use crate::{
    figure::{text::Text, triangle::Sketch},
    ui::widgets::{
        figure::{Shelves, Tile, typeset_all},
        prelude::*,
    },
};

const LEAST_ROWS: u16 = 4;
const MOST_ROWS: u16 = 10;
const GAP: u16 = 2;

pub(super) struct Explanation {
    pub charset: Charset,
    pub titles: Vec<String>,
    pub wordings: Vec<Text>,
    pub sketch: Sketch,
}

impl Explanation {
    fn prose(&self, area: Rect) -> Prose<'static> {
        let wordings = typeset_all(self.charset, self.wordings.clone());
        Prose::wrapped(self.charset, area, wordings)
    }
}

impl Panel for Explanation {
    fn titles(&self) -> Vec<Line<'static>> {
        self.titles.iter().cloned().map(Line::from).collect()
    }
}

impl Widget for Explanation {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        // An empty row sets the words off from the caption below.
        let [inside, _] = vertical![*=1, ==1].areas(area);
        let alone = self.prose(inside);
        for rows in (LEAST_ROWS..=MOST_ROWS).rev() {
            let tile = Tile::new(
                self.charset,
                self.sketch.drawing(),
                Tile::scale_for(rows, 1.0),
            );
            let Size { width, height } = tile.size;
            if width > area.width || height > area.height {
                continue;
            }
            let text_rows = alone.height(area.width);
            let above = vertical![*=1, ==text_rows].spacing(1).areas(area);
            let beside = horizontal![==width, *=1].spacing(GAP).areas(area);
            for [picture, text] in [above, beside] {
                // The sketch must not force a shorter wording, which would have another width.
                let prose = self.prose(text);
                if picture.height >= height && prose.width() == alone.width() && prose.fits(text) {
                    Shelves(vec![tile]).render(picture, buffer);
                    let rows = Constraint::Length(prose.height(text.width));
                    return prose.render(text.centered_vertically(rows), buffer);
                }
            }
        }
        alone.render(area, buffer);
    }
}
