//! The strip of many points with its axes and legend, as the picture view shows it.

use ratatui::{
    macros::line,
    widgets::{Block, Borders},
};

use super::strip::{RunPicture, Strip};
use crate::{
    curves::{
        ShownRange,
        picture::{TOP_OF_MIRRORS, depth},
    },
    ui::widgets::prelude::*,
};

/// The strip with its axes and a legend. The arc is a sliver at the bottom, so once
/// the picture reaches that far, that part is drawn again, magnified.
pub(super) struct LabelledStrip<'a> {
    pub charset: Charset,
    pub picture: RunPicture<'a>,
}

impl LabelledStrip<'_> {
    /// Draws axes from the depth `top` down, and returns the room between them.
    fn axes(&self, top: f64, titles: [Line<'static>; 2], area: Rect, buffer: &mut Buffer) -> Rect {
        let [top_label, bottom_label] = [top, self.picture.bottom()].map(depth_label);
        let [labels, plot] =
            horizontal![==self.charset.width(bottom_label.as_str()), *=1].areas(area);
        let axes = Block::new()
            .borders(Borders::LEFT | Borders::BOTTOM)
            .border_style(LINE)
            .title_top(fit::best(self.charset, plot.width.saturating_sub(1), titles).fg(FAINT))
            .title_bottom(line!["0 "].fg(FAINT))
            .title_bottom(self.charset.spell(" Re τ ").fg(FAINT).centered())
            .title_bottom(self.charset.spell(" ½").fg(FAINT).right_aligned());
        let inside = axes.inner(plot);
        axes.render(plot, buffer);
        for (y, label) in [
            (inside.top(), top_label),
            (inside.bottom().saturating_sub(1), bottom_label),
        ] {
            line![label.fg(FAINT)].right_aligned().render(
                Rect {
                    y,
                    height: 1,
                    ..labels
                },
                buffer,
            );
        }
        inside
    }

    /// Wordings, longest first, for a picture of this many `rows`.
    fn legends(&self, rows: u16) -> [Line<'static>; 2] {
        let is_sample = self.picture.all().len() > usize::from(rows) * 20
            || self.picture.sample.is_some_and(|sample| sample.one_in > 1);
        let disc = "●".fg(SPLIT);
        let diamond = "◆".fg(PAIR);
        let keys = if ShownRange::of(self.picture.progress) == ShownRange::WHOLE {
            [
                line![
                    disc.clone(),
                    " a new j, above the arc |τ| = 1   ",
                    diamond.clone(),
                    " a pairing, below"
                ],
                line![disc, " a new j   ", diamond, " a pairing"],
            ]
        } else {
            [
                line![
                    disc.clone(),
                    " a new j; the pairings lie deeper, from 1/Im τ = 1 on"
                ],
                line![disc, " a new j"],
            ]
        };
        keys.map(|key| {
            if is_sample {
                key + "   (a sample)".fg(FAINT)
            } else {
                key
            }
        })
    }

    fn draw_bottom_quarter(&self, area: Rect, buffer: &mut Buffer) {
        let titles = ["the bottom quarter, magnified", "magnified"].map(Line::from);
        let inside = self.axes(TOP_OF_MIRRORS, titles, area, buffer);
        Strip::from_depth(self.charset, self.picture, TOP_OF_MIRRORS).render(inside, buffer);
        if depth(self.picture.p(), self.picture.progress.position) < TOP_OF_MIRRORS {
            let [_, place] = vertical![==1, *=1].areas(inside);
            Prose::notice(self.charset, place, ["The run gets here at 75%."])
                .centered()
                .render(place, buffer);
        }
    }
}

/// Two decimals, or as many more as give two significant digits.
fn depth_label(depth: f64) -> String {
    if depth == 0.0 {
        return "0".into();
    }
    let decimals = (1.0 - depth.log10().floor()).max(2.0) as usize;
    format!("{depth:.decimals$}")
}

impl Widget for LabelledStrip<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if let Some(reason) = self.picture.why_empty() {
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        let [mut plot, legend] = vertical![*=1, ==1].areas(area);
        let shown_range = ShownRange::of(self.picture.progress);
        let axis = "↓ 1/Im τ, for τ = (x + 2i√p)/|D|";
        let titles = if shown_range == ShownRange::WHOLE {
            let [left, right] = horizontal![*=1, *=1].spacing(1).areas(plot);
            self.draw_bottom_quarter(right, buffer);
            plot = left;
            [axis.into(), "↓ 1/Im τ".into()]
        } else {
            [axis, "↓ 1/Im τ"].map(|axis| {
                format!("{axis}, in the first {}% of the run", shown_range.percent()).into()
            })
        };
        let inside = self.axes(0.0, titles, plot, buffer);
        Strip::new(self.charset, self.picture).render(inside, buffer);
        Prose::best(self.charset, legend, self.legends(area.height))
            .centered()
            .render(legend, buffer);
    }
}
