//! The discriminants around the present one, each marked with its outcome once that is known.

use ratatui::macros::line;

use crate::{
    figure::phrases::fine_percentage,
    method::{Bounds, Discriminant, Outcome, Span as Discriminants, Step},
    run::Progress,
    ui::widgets::{prelude::*, status},
};

const NAME: &str = "|D|";
/// The room for the share that is counted, and for that with the status of a run that moves.
const SHARE_WIDTH: u16 = "<0.001%".len() as u16;
const STATUS_WIDTH: u16 = 32;

pub(super) struct Strip<'a> {
    pub charset: Charset,
    pub progress: &'a Progress,
    /// The latest steps, oldest first.
    pub steps: &'a [Step],
    /// Whether the last of them is still being worked, so that it has no mark yet.
    pub is_unfinished: bool,
}

impl Strip<'_> {
    /// As many discriminants as `places`, most of which lie behind.
    fn shown(&self, places: u64) -> Discriminants {
        let all = Discriminant::count_up_to(self.progress.end);
        let here = Discriminant::count_up_to(self.progress.position);
        let earliest_known = here - self.steps.len() as u64;
        let first = (here + places / 4)
            .min(all)
            .saturating_sub(places)
            .max(earliest_known);
        Discriminants {
            after: Discriminant::position_after(first),
            last: Discriminant::position_after(all.min(first + places)),
        }
    }

    fn entry(&self, d: Discriminant, digits: usize) -> Line<'static> {
        let is_present = d.abs() == self.progress.position;
        let step = self.steps.iter().find(|step| step.d == d);
        let mark = match step {
            Some(step) if !(is_present && self.is_unfinished) => mark(step),
            _ if is_present => " ".into(),
            _ => " ".fg(LINE),
        };
        let number = d.abs().to_string();
        let padding = " ".repeat(digits - number.len());
        let style = if is_present {
            mark.style.patch(SELECTED)
        } else {
            mark.style
        };
        line![padding, mark, Span::styled(number, style)]
    }
}

/// The sign of a step's outcome, in its colour. A skipped one has no sign.
fn mark(step: &Step) -> Span<'static> {
    let colour = outcome_colour(step.outcome);
    match step.outcome {
        Outcome::Skipped => " ".fg(colour),
        Outcome::Inert => "○".fg(colour),
        Outcome::Split if step.pairings().next().is_some() => "◆".fg(PAIR),
        Outcome::Split => "●".fg(colour),
    }
}

impl Widget for Strip<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self {
            charset, progress, ..
        } = self;
        if !progress.p.is_covered() {
            return;
        }
        let share = fine_percentage(progress.p, progress.share());
        let mut notes = vec![line![share.clone().fg(FAINT)]];
        let mut note_width = SHARE_WIDTH;
        if progress.is_moving() {
            let with_share = |status: Line<'static>| status + format!("  {share}").bold();
            notes = status(progress)
                .into_iter()
                .map(with_share)
                .chain(notes)
                .collect();
            note_width = STATUS_WIDTH;
        }
        let [entries, note] = horizontal![*=1, ==note_width].spacing(1).areas(area);
        fit::best(charset, note.width, notes)
            .right_aligned()
            .render(note, buffer);

        // No |D| on the strip is further ahead than it has columns.
        let largest = progress.end.min(progress.position + u64::from(area.width));
        let digits = largest.to_string().len();
        let places = (usize::from(entries.width) - NAME.len()) / (digits + 2);
        let before_zone = Bounds::of(progress.p).before_pairing_zone;
        let first_of_zone = Discriminant::at_least(before_zone + 1);
        let mut strip = line![NAME.fg(FAINT)];
        for d in self.shown(places as u64).discriminants() {
            strip.push_span(if d == first_of_zone {
                "┊".fg(PAIR).bold()
            } else {
                " ".into()
            });
            strip.spans.extend(self.entry(d, digits).spans);
        }
        Prose::line(charset, strip).render(entries, buffer);
    }
}
