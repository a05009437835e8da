//! The talk: a title, the idea in large letters, a figure, and a caption that grows by a line at each click.

mod facts;
mod figure;
mod pictures;
mod tables;

use ratatui::{
    buffer::Buffer,
    layout::{Constraint, Margin, Rect, Size},
    macros::{horizontal, line, vertical},
    style::Stylize,
    text::Line,
    widgets::{LineGauge, Widget},
};

use self::facts::Facts;
pub(in crate::ui) use self::figure::Figure;
use super::shell::footer;
use crate::{
    method::Outcome,
    notation::compact,
    ui::{
        look::{BigText, FAINT, LINE, PAIR, Prose, SPLIT, fit},
        script::Scene,
        state::{App, LiveRun, Talk},
    },
};

/// Longer lines of a caption are hard to follow from a seat.
const WIDEST_CAPTION: u16 = 84;

/// One scene with everything filled in, for the screen or for a page.
pub(in crate::ui) struct Slide<'a> {
    pub title: String,
    /// Which prime it is about, in wordings from long to short.
    pub corner: Vec<String>,
    pub headline: Option<String>,
    pub lines: Vec<Line<'static>>,
    facts: Facts<'a>,
}

impl<'a> Slide<'a> {
    pub fn of(talk: &'a Talk, live: &'a LiveRun) -> Self {
        let (section, facts) = (talk.captions.section(&talk.section(live)), Facts::new(talk, live));
        let value = |name: &str| facts.value(name).unwrap_or("…".into());
        let prime = format!("p = {}", compact(facts.p));
        let remark = (facts.p != live.progress.p).then(|| format!("a small example: {prime}"));
        Self {
            title: section.title.as_ref().map(|title| title.plain(&value)).unwrap_or_default(),
            corner: remark.into_iter().chain([prime]).collect(),
            headline: section.headline.as_ref().map(|headline| headline.plain(&value)),
            lines: section.lines.iter().map(|line| line.filled(&value)).collect(),
            facts,
        }
    }

    /// The figure for `room`, after `beat` clicks.
    pub fn figure(&self, room: Size, beat: usize) -> Figure<'a> {
        let facts = self.facts;
        let beat = if beat >= self.lines.len() - 1 { usize::MAX } else { beat };
        let figure = match facts.scene {
            Scene::Question => None,
            Scene::Curve => pictures::curve(facts),
            Scene::Surprise => tables::two_counts(facts, room, beat),
            Scene::Rings => pictures::rings(facts),
            Scene::Formulas => Some(tables::formulas(facts)),
            Scene::Polynomial => tables::polynomials(facts, room),
            Scene::Bound => tables::discriminants(facts, room),
            Scene::Generators => Some(tables::genus_types()),
            Scene::Rule => {
                Some(tables::flow(Outcome::ALL.into_iter().take(beat.saturating_add(1)).collect()))
            }
            Scene::Example(_) => tables::reduction(facts, room, beat),
            Scene::Board => tables::board(facts, room),
            Scene::Collision => tables::pairings(facts, room),
            Scene::Picture => Some(pictures::picture(facts)),
            Scene::Answer => Some(pictures::answer(facts)),
            Scene::Finale | Scene::Audience => Some(pictures::finale(facts)),
        };
        figure.unwrap_or_default()
    }
}

pub(super) fn render(app: &App, live: &LiveRun, area: Rect, buffer: &mut Buffer) {
    let Some(talk) = app.talk() else { return };
    let slide = Slide::of(talk, live);
    let page = area.inner(if area.height >= 30 { Margin::new(4, 1) } else { Margin::new(1, 0) });
    let [top, rule, body, bottom] = vertical![==1, ==1, *=1, ==1].areas(page);

    let corner =
        fit::first(top.width.saturating_sub(fit::width(slide.title.as_str()) + 2), slide.corner.clone())
            .unwrap_or_default();
    corner.right_aligned().render(top, buffer);
    Prose::line(slide.title.clone().bold()).render(top, buffer);
    // The rule under the title doubles as the place in the talk.
    let place = LineGauge::default().ratio((talk.index + 1) as f64 / talk.scenes.len() as f64).label("");
    place
        .filled_symbol("━")
        .filled_style(SPLIT)
        .unfilled_style(LINE)
        .render(Rect { x: rule.x - 1, width: rule.width + 1, ..rule }, buffer);

    render_body(&slide, talk.beat, body, buffer);

    let number = match talk.typed.as_str() {
        "" => line![format!("{}/{}", talk.index + 1, talk.scenes.len()).fg(FAINT)],
        typed => line![format!("scene {typed}, then Enter").fg(PAIR).bold()],
    };
    let [left, right] = horizontal![==number.width() as u16, *=1].spacing(2).areas(bottom);
    number.render(left, buffer);
    // The keys are for the speaker, so after the first scene the audience is spared them.
    let hints: &[_] = match talk.scene() {
        Scene::Question => &[("→", "next"), ("n", "your prime"), ("d s v c", "views"), ("t", "theme")],
        Scene::Audience => &[("→", "back to the talk")],
        _ => &[],
    };
    footer(app, hints, right, buffer);
}

/// The figure has first claim on the room, then the caption, then the headline. All three are laid
/// out for the last click, so that nothing moves before it.
fn render_body(slide: &Slide, beat: usize, area: Rect, buffer: &mut Buffer) {
    let width = area.width.min(WIDEST_CAPTION);
    let heights: Vec<u16> = slide.lines.iter().map(|line| Prose::line(line.clone()).height(width)).collect();
    let (caption_rows, tallest) = (heights.iter().sum::<u16>(), heights.iter().copied().max().unwrap_or(0));
    let figure = slide.figure(
        Size::new(area.width, area.height.saturating_sub(caption_rows.min(area.height / 2).max(tallest) + 1)),
        beat,
    );

    let gap = u16::from(figure.least_rows > 0);
    let spare = area.height.saturating_sub(figure.least_rows + gap + caption_rows);
    let headline_room = Size::new(
        area.width,
        spare.saturating_sub(1).min((area.height / if figure.grows { 5 } else { 3 }).max(4)),
    );
    let headline = slide.headline.as_ref().and_then(|text| BigText::fitting(text, headline_room, SPLIT));
    let headline_rows = headline.as_ref().map_or(0, |big| big.height() + 1);
    let spacing =
        u16::from(spare >= headline_rows + heights.len() as u16 + if figure.grows { 12 } else { 1 });
    let wanted = caption_rows + spacing * (heights.len() as u16 - 1);
    let caption_rows = wanted.min(area.height.saturating_sub(figure.least_rows + gap)).max(tallest);

    let (figure_rows, air) =
        if figure.grows { (Constraint::Fill(1), 0) } else { (Constraint::Length(figure.least_rows), 1) };
    let rows = [
        Constraint::Fill(air),
        Constraint::Length(headline_rows),
        Constraint::Fill(air * gap),
        figure_rows,
        Constraint::Length(gap),
        Constraint::Fill(air),
        Constraint::Length(caption_rows),
        Constraint::Fill(air),
    ];
    let [_, above, _, middle, _, _, below, _] = ratatui::layout::Layout::vertical(rows).areas(area);
    headline.render(above, buffer);
    figure.render(middle, buffer);

    // Where the whole caption has no room, its earliest lines give way.
    let shown = beat.saturating_add(1).min(heights.len());
    let kept =
        fit::most(shown, |count| heights[shown - count..shown].iter().sum::<u16>() <= below.height).max(1);
    let lines = slide.lines[shown - kept..shown]
        .iter()
        .flat_map(|line| [Line::default()].into_iter().take(spacing.into()).chain([line.clone()]));
    let width = Prose::new(slide.lines.clone()).width().min(width);
    Prose::new(lines.skip(spacing.into()))
        .render(below.centered_horizontally(Constraint::Length(width)), buffer);
}
