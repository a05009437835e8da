//! Algorithm 3 with the count beside each line. At the end it is the derivation of the answer.

use std::time::Duration;

use super::count::{Count, Zone};
use crate::{
    arith::Prime,
    figure::{
        listing::Statement,
        phrases::{percentage, time_left},
        text::{math, words},
    },
    method::{Bounds, Formula, Outcome},
    ui::widgets::{ListingForm, figure::typeset, prelude::*},
};

const GAP: u16 = 2;
/// Line 5 needs these columns to say when it begins.
const WAIT_WIDTH: u16 = "begins in 26h 32m".len() as u16;
/// The remarks are left out if they have fewer columns than these.
const REMARK_WIDTH: u16 = 15;
/// The columns that the longest remarks are given before the listing is centred.
const LONG_REMARK_WIDTH: u16 = 50;

pub(super) struct Algorithm<'a> {
    pub charset: Charset,
    pub count: &'a Count<'a>,
    pub precision: Precision,
}

struct Row {
    statement: Statement,
    words: Line<'static>,
}

/// The rows of the listing in this `form`, which has one for each statement at most. Line 1 is left
/// out, as it would say s = 0 beside a count that says otherwise. Line 6 has only the formula for p.
fn rows(charset: Charset, p: Prime, form: ListingForm, indent: usize) -> Vec<Row> {
    let mut rows = Vec::new();
    for statement in Statement::ALL {
        let words = match statement {
            Statement::Start => None,
            Statement::Answer => {
                let rule = math(phrases::rule_from_totals(Formula::of(p)));
                let mut words = typeset(charset, &rule);
                words.spans.insert(0, "6 ".fg(FAINT));
                Some(words)
            }
            _ => form.rows(charset, statement, indent).pop(),
        };
        rows.extend(words.map(|words| Row { statement, words }));
    }
    rows
}

fn words_width(charset: Charset, p: Prime, form: ListingForm, indent: usize) -> u16 {
    let rows = rows(charset, p, form, indent).into_iter();
    rows.map(|row| charset.width(row.words)).fold(0, u16::max)
}

/// The columns for the longest count. They follow from p, so that the counts stand still.
fn count_width(p: Prime) -> u16 {
    let longest = format!("s = {}", grouped(Bounds::of(p).last()));
    longest.len().max("at the end".len()) as u16
}

/// The columns for a listing whose `words` take that many, with its counts and no remarks.
fn with_counts(p: Prime, words: u16) -> u16 {
    words + 1 + count_width(p).max(WAIT_WIDTH)
}

impl Algorithm<'_> {
    /// The rows that the listing takes in this `form`.
    pub fn height(form: ListingForm) -> u16 {
        form.height() - form.texts(Statement::Start).len() as u16
    }

    /// The columns that the listing needs in this `form`, without remarks.
    pub fn least_width(charset: Charset, p: Prime, form: ListingForm) -> u16 {
        with_counts(p, words_width(charset, p, form, 1))
    }

    fn form(&self, room: Size) -> ListingForm {
        let width = Self::least_width(self.charset, self.count.p, ListingForm::Brief);
        if Self::height(ListingForm::Brief) <= room.height && width <= room.width {
            ListingForm::Brief
        } else {
            ListingForm::Outline
        }
    }

    /// The count that stands beside `statement`, if it has one.
    fn count_of(&self, statement: Statement) -> Option<Span<'static>> {
        let count = self.count;
        let write = |number| self.precision.write(number);
        let if_kept = |number: Option<u64>, colour: Color| {
            number.map_or("not kept".fg(FAINT), |number| write(number).fg(colour))
        };
        Some(match statement {
            Statement::ForEach => write(count.discriminants).into(),
            Statement::IfInert => {
                let skipped = count.with_outcome(Outcome::Skipped);
                let taken = skipped.map(|skipped| count.discriminants - skipped);
                if_kept(taken, Color::Reset)
            }
            Statement::IfSplit => if_kept(count.with_outcome(Outcome::Split), SPLIT),
            Statement::AddToS => format!("s = {}", write(count.s)).fg(SPLIT).bold(),
            Statement::AddToT => format!("t = {}", write(count.t)).fg(PAIR).bold(),
            Statement::Answer => match count.answer {
                Some(answer) => format!("h = {}", grouped(answer.h())).bold(),
                None => "at the end".fg(FAINT),
            },
            _ => return None,
        })
    }

    /// What `statement` and its count mean, in wordings from long to short.
    fn remarks(&self, statement: Statement) -> Vec<String> {
        let p = self.count.p;
        let fixed = |wordings: &[&str]| wordings.iter().map(|&words| words.into()).collect();
        match statement {
            Statement::ForEach => {
                let all = self.precision.write(Bounds::of(p).all().len());
                vec![format!("of {all} in all"), format!("of {all}")]
            }
            Statement::IfInert => fixed(&["the others are skipped", "others skipped"]),
            Statement::IfSplit => fixed(&["split; the others are inert", "split"]),
            Statement::AddToS => fixed(&["roots of their class polynomials", "roots"]),
            Statement::IfInZone => {
                let condition = format!("|D| > {}", ungrouped(Bounds::of(p).before_pairing_zone));
                vec![format!("that is, {condition}"), condition]
            }
            Statement::AddToT => fixed(&["pairings: roots that came twice", "pairings"]),
            Statement::Answer => {
                let condition = format!("p {}", phrases::congruence(Formula::of(p)));
                vec![format!("as {condition}"), condition]
            }
            _ => Vec::new(),
        }
    }

    /// When line 5 begins, which is after `wait` if that is known, in wordings from long to short.
    fn beginning(&self, wait: Option<Duration>) -> Vec<String> {
        let bounds = Bounds::of(self.count.p);
        let edge = bounds.before_pairing_zone;
        let mut wordings = match wait.map(time_left) {
            Some(wait) => vec![format!("begins in {wait}"), format!("in {wait}")],
            None => vec![format!("begins after |D| = {}", ungrouped(edge))],
        };
        if let Some(share) = bounds.share_before_zone().map(percentage) {
            wordings.extend([format!("begins at {share}"), format!("at {share}")]);
        }
        wordings
    }

    fn draw_row(&self, row: Row, form: ListingForm, cells: [Rect; 4], buffer: &mut Buffer) {
        let charset = self.charset;
        let [words, number, _, remark] = cells;
        let mut count = self.count_of(row.statement).map(Line::from);
        let remarks = self.remarks(row.statement);
        let mut remarks = fit::first(charset, remark.width, remarks).map(|line| line.fg(FAINT));
        if form.line_number(row.statement) == Some(5)
            && let Zone::Ahead(wait) = self.count.zone
        {
            let beginning = self.beginning(wait);
            if remark.is_empty() {
                count = Some(fit::best(charset, number.width - 1, beginning).fg(PAIR));
            } else {
                remarks = Some(fit::best(charset, remark.width, beginning).fg(PAIR));
            }
        }
        Prose::line(charset, row.words).render(words, buffer);
        if let Some(count) = count {
            Prose::line(charset, count.right_aligned()).render(number, buffer);
        }
        if let Some(remarks) = remarks {
            Prose::line(charset, remarks).render(remark, buffer);
        }
    }

    fn draw_notice(&self, area: Rect, buffer: &mut Buffer) {
        let mut lines = vec![NOT_COVERED.fg(FAINT)];
        if let Some(answer) = self.count.answer {
            let forms = counted(answer.h(), "reduced form");
            let discriminant = ungrouped(answer.discriminant());
            lines.push(format!("The discriminant {discriminant} has {forms}.").into());
        }
        Prose::new(self.charset, lines).render(area, buffer);
    }
}

impl Panel for Algorithm<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        let title = match self.count.answer {
            Some(_) => "Algorithm 3 gives the answer",
            None => "Algorithm 3, so far",
        };
        let is_covered = self.count.p.is_covered();
        vec![if is_covered { title } else { "Algorithm 3" }.into()]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        let found = self.count.s - self.count.t;
        if found == 0 {
            return Vec::new();
        }
        let found = self.precision.write(found);
        [" supersingular `j` in `F_p`", " supersingular `j`", ""]
            .map(|what| words(format!("`s − t` = {found}{what}")).faint())
            .map(|text| typeset(self.charset, &text))
            .into()
    }
}

impl Widget for Algorithm<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let Self { charset, count, .. } = self;
        let p = count.p;
        if !p.is_covered() {
            return self.draw_notice(area, buffer);
        }
        let form = self.form(area.as_size());
        let [narrow, wide] = [1, 2].map(|indent| words_width(charset, p, form, indent));
        let before_remarks = |words: u16| words + count_width(p) + 2 * GAP;
        let has_remarks = before_remarks(narrow) + REMARK_WIDTH <= area.width;
        let room_for_indent = if has_remarks {
            before_remarks(wide) + 2 * REMARK_WIDTH
        } else {
            with_counts(p, narrow) + 4
        };
        let (indent, words) = if room_for_indent <= area.width {
            (2, wide)
        } else {
            (1, narrow)
        };
        let columns = if has_remarks {
            horizontal![==words, ==GAP + count_width(p), ==GAP, *=1]
        } else {
            horizontal![==words, *=1, ==0, ==0]
        };

        // A tall panel parts the paper's lines by empty rows.
        let rows = rows(charset, p, form, indent);
        let begins_line = |row: &Row| form.line_number(row.statement).is_some();
        let spaced = (rows.len() + rows.iter().filter(|row| begins_line(row)).count() - 1) as u16;
        let is_spaced = spaced <= area.height;
        let area = area.centered(
            Constraint::Max(before_remarks(words) + LONG_REMARK_WIDTH),
            Constraint::Length(if is_spaced { spaced } else { rows.len() as u16 }),
        );
        let mut places = area.rows();
        for (index, row) in rows.into_iter().enumerate() {
            let skipped = usize::from(is_spaced && index > 0 && begins_line(&row));
            if let Some(place) = places.nth(skipped) {
                self.draw_row(row, form, columns.areas(place), buffer);
            }
        }
    }
}
