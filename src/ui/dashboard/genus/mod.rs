//! The table by genus type: what share of each type's discriminants is split.

mod columns;

use ratatui::macros::line;

use self::columns::Columns;
use super::{bar::Share, count::Count};
use crate::{
    figure::phrases::{genus_condition, genus_name, listed},
    method::{GenusType, Outcome},
    ui::widgets::prelude::*,
};

const OUTCOMES: [Outcome; 3] = [Outcome::Split, Outcome::Inert, Outcome::Skipped];
/// In a tall panel the types stand up to this many rows apart.
const MOST_PITCH: u16 = 5;
const SECOND_ROW_WIDTH: u16 = "odd, 12, 28 mod 32".len() as u16;

pub(super) struct Genus<'a> {
    pub charset: Charset,
    pub count: &'a Count<'a>,
    pub precision: Precision,
}

impl Genus<'_> {
    /// The rows that the table takes if the types stand `pitch` rows apart. From two on, each has a
    /// second row.
    pub fn height(pitch: u16) -> u16 {
        1 + 4 * pitch + if pitch > 1 { 2 } else { 1 }
    }

    /// The rows for each type, if the table has these `rows`.
    pub fn pitch(rows: u16) -> u16 {
        let mut pitches = (1..=MOST_PITCH).rev();
        pitches
            .find(|&pitch| Self::height(pitch) <= rows)
            .unwrap_or(1)
    }

    fn number(&self, genus_type: GenusType, outcome: Outcome) -> Option<u64> {
        self.count.details.count(genus_type, outcome)
    }

    /// Shards tell no inert D from a skipped one.
    fn has_inert(&self) -> bool {
        self.count.details.inert.is_some()
    }

    fn write(&self, line: impl Into<Line<'static>>, place: Rect, buffer: &mut Buffer) {
        if !place.is_empty() {
            Prose::line(self.charset, line).render(place, buffer);
        }
    }

    fn draw_headings(&self, columns: Columns, row: Rect, buffer: &mut Buffer) {
        let [_, classes, _, _, split, inert, skipped] = columns.cells(row);
        self.write("|D| mod 32".fg(FAINT), classes, buffer);
        for (outcome, place) in OUTCOMES.into_iter().zip([split, inert, skipped]) {
            let heading = outcome.to_string().fg(outcome_colour(outcome));
            self.write(heading.into_right_aligned_line(), place, buffer);
        }
    }

    fn draw_row(&self, genus_type: GenusType, columns: Columns, row: Rect, buffer: &mut Buffer) {
        let [name, classes, bar, percent, split, inert, skipped] = columns.cells(row);
        self.write(genus_name(genus_type), name, buffer);
        self.write(classes_in_short(genus_type).fg(FAINT), classes, buffer);
        for (outcome, place) in OUTCOMES.into_iter().zip([split, inert, skipped]) {
            if let Some(number) = self.number(genus_type, outcome) {
                let text = self.precision.write(number).fg(outcome_colour(outcome));
                self.write(text.into_right_aligned_line(), place, buffer);
            }
        }

        let part = self.number(genus_type, Outcome::Split).unwrap_or(0);
        let whole = self
            .number(genus_type, Outcome::Inert)
            .map(|inert| part + inert);
        let instead = match (genus_condition(genus_type), whole) {
            (Some(condition), _) if !genus_type.can_split(self.count.p) => {
                format!("needs p {condition}")
            }
            (_, None) => "can split".into(),
            (_, Some(0)) if self.count.answer.is_some() => "none".into(),
            (_, Some(0)) => "none yet".into(),
            (_, Some(whole)) => {
                let share = Share { part, whole };
                self.write(share.bar(bar.width), bar, buffer);
                return self.write(line![share.percentage()].right_aligned(), percent, buffer);
            }
        };
        let width = split.right().saturating_sub(bar.x + 2);
        self.write(instead, Rect { width, ..bar }, buffer);
    }

    /// Draws what has no column: which |D| have the type and, if need be, how many were skipped.
    fn draw_second_row(
        &self,
        genus_type: GenusType,
        columns: Columns,
        row: Rect,
        buffer: &mut Buffer,
    ) {
        let skipped = self
            .number(genus_type, Outcome::Skipped)
            .filter(|_| columns.skipped == 0)
            .map(|number| format!("{} skipped", self.precision.write(number)))
            .unwrap_or_default();
        let [left, right] = horizontal![*=1, ==skipped.len() as u16 + 1].areas(row);
        // It stands under the bar, unless even the shortest wording would not fit there.
        let indent = columns
            .name
            .min(left.width.saturating_sub(SECOND_ROW_WIDTH));
        let [_, left] = horizontal![==indent, *=1].areas(left);
        let wordings = [
            classes_in_full(genus_type),
            format!("{} mod 32", classes_in_short(genus_type)),
        ];
        Prose::best(self.charset, left, wordings.map(|words| words.fg(FAINT))).render(left, buffer);
        self.write(skipped.fg(FAINT).into_right_aligned_line(), right, buffer);
    }
}

/// The values of |D| mod 32 that the even D of `genus_type` have. The odd D are all of type Q.
fn even_classes(genus_type: GenusType) -> String {
    let quarters = (0..8).filter(|&n| GenusType::of_even(n) == genus_type);
    listed(quarters.map(|n| 4 * n))
}

fn classes_in_full(genus_type: GenusType) -> String {
    let even = even_classes(genus_type);
    match genus_type {
        GenusType::Q => format!("|D| odd, or ≡ {even} (mod 32)"),
        _ => format!("|D| ≡ {even} (mod 32)"),
    }
}

fn classes_in_short(genus_type: GenusType) -> String {
    let even = even_classes(genus_type);
    match genus_type {
        GenusType::Q => format!("odd, {even}"),
        _ => even,
    }
}

impl Panel for Genus<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let title = "by genus type";
        if let Some(title) = self.count.partial_title(title) {
            return vec![title.into()];
        }
        let mut titles = vec![line![title]];
        if self.has_inert() {
            titles.insert(0, line![title, ": how often p splits in E".fg(FAINT)]);
        }
        titles
    }

    fn notes(&self) -> Vec<Line<'static>> {
        match self.count.with_outcome(Outcome::Skipped) {
            _ if self.count.discriminants == 0 => Vec::new(),
            Some(skipped) => {
                let skipped = format!("{} skipped", self.precision.write(skipped));
                vec![
                    format!("the bars leave out the {skipped}").into(),
                    skipped.into(),
                ]
            }
            None => vec!["shards do not count the inert D".into()],
        }
    }
}

impl Widget for Genus<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        if let Some(reason) = self.count.why_no_details() {
            return Prose::notice(self.charset, area, [reason]).render(area, buffer);
        }
        let pitch = Self::pitch(area.height);
        let columns = Columns::fitting(&self, area.width, pitch > 1);
        let area = area.centered_vertically(Constraint::Length(Self::height(pitch)));
        let row = |index: u16| Rect::new(area.x, area.y + index, area.width, 1).intersection(area);
        self.draw_headings(columns, row(0), buffer);
        for (index, genus_type) in (0..).zip(GenusType::ALL) {
            self.draw_row(genus_type, columns, row(1 + index * pitch), buffer);
            if pitch > 1 {
                self.draw_second_row(genus_type, columns, row(2 + index * pitch), buffer);
            }
        }
    }
}
