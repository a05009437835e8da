//! Questions in a box in front of the view, and the prompt that they share with the start screen.

use ratatui::{macros::line, widgets::Clear};

use crate::{
    figure::phrases::fine_percentage,
    notation::{NO_BREAK_SPACE, clock_time},
    quote::printable,
    run::Progress,
    ui::{
        app::{Dialog, Prompt},
        widgets::{
            page::{Hint, hint_line},
            prelude::*,
        },
    },
};

pub(super) fn render(
    charset: Charset,
    dialog: &Dialog,
    progress: Option<&Progress>,
    area: Rect,
    buffer: &mut Buffer,
) {
    let width = (area.width - 4).min(80);
    let open = |title: String, keys: &[Hint], rows: u16, buffer: &mut Buffer| {
        let place = area.centered(Constraint::Length(width), Constraint::Length(rows + 2));
        Clear.render(place, buffer);
        Border::Box.draw(
            charset,
            vec![line![title.bold()]],
            vec![hint_line(keys)],
            place,
            buffer,
        )
    };
    let ask = |title: String, name, prompt, buffer: &mut Buffer| {
        let prompt = PromptBox {
            charset,
            name,
            prompt,
        };
        let inside = open(
            title,
            &[("Enter", "go"), ("Esc", "cancel")],
            prompt.height(width - 4).min(area.height - 4),
            buffer,
        );
        prompt.render(inside, buffer);
    };
    match (dialog, progress) {
        (Dialog::Prime(prompt), _) => {
            ask("Another prime, such as 10^9+7".into(), "p", prompt, buffer)
        }
        (Dialog::Position(prompt), Some(progress)) => {
            ask(
                format!("Go to a discriminant, up to {}", ungrouped(progress.end)),
                "|D|",
                prompt,
                buffer,
            );
        }
        (Dialog::Resume, Some(progress)) => {
            let inside = open(
                "Resume?".into(),
                &[("Enter", "resume"), ("r", "start over"), ("q", "quit")],
                2,
                buffer,
            );
            let text = line![
                "A run for this prime was left at ",
                fine_percentage(progress.p, progress.share()).bold(),
                " after ",
                clock_time(progress.elapsed),
                "."
            ];
            Prose::line(charset, text).render(inside, buffer);
        }
        (Dialog::Position(_) | Dialog::Resume, None) => {}
        (Dialog::Quit, _) => {
            let inside = open("End the talk?".into(), &[], 1, buffer);
            Prose::line(
                charset,
                hint_line(&[("y", "end it"), ("any other key", "go on")]),
            )
            .render(inside, buffer);
        }
    }
}

/// The typed line, the error if there is one, and as many choices as there is room for.
pub(super) struct PromptBox<'a> {
    pub charset: Charset,
    pub name: &'static str,
    pub prompt: &'a Prompt,
}

impl PromptBox<'_> {
    fn entry(&self) -> Prose<'static> {
        let charset = self.charset;
        let text = |chars: &[char]| unbroken(printable(&String::from_iter(chars)));
        let (before, rest) = self.prompt.typed.split_at(self.prompt.cursor);
        let (under, after) = rest.split_at(rest.len().min(1));
        let cursor = if under.is_empty() {
            NO_BREAK_SPACE.into()
        } else {
            text(under)
        };
        let typed = line![
            unbroken(format!("{} = ", self.name)),
            text(before),
            cursor.reversed(),
            text(after)
        ]
        .bold();
        Prose::new(
            charset,
            [typed].into_iter().chain(
                self.prompt
                    .error
                    .iter()
                    .map(|error| line![error.clone().bold()]),
            ),
        )
    }

    fn height(&self, width: u16) -> u16 {
        let count = self.prompt.choices().len() as u16;
        self.entry().height(width) + count + u16::from(count > 0)
    }
}

impl Widget for PromptBox<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let charset = self.charset;
        let entry = self.entry();
        let choices = self.prompt.choices();
        let [top, _, list] = vertical![==entry.height(area.width), <=1, *=1].areas(area);
        entry.render(top, buffer);

        let column = choices
            .iter()
            .map(|choice| charset.width(choice.text.as_str()) + 3)
            .max()
            .unwrap_or(0);
        let first = (self.prompt.chosen.unwrap_or(0) + 1).saturating_sub(list.height.into());
        let mut grid = Grid::new(charset, [column], 1);
        for (index, choice) in choices
            .iter()
            .enumerate()
            .skip(first)
            .take(list.height.into())
        {
            let (mark, style) = if self.prompt.chosen == Some(index) {
                ("▶ ", SELECTED)
            } else {
                ("  ", Style::new())
            };
            let brief = choice.note.split([',', ';']).next().unwrap_or_default();
            let note = fit::first(
                charset,
                area.width.saturating_sub(column + 1),
                [choice.note.as_str(), brief],
            )
            .unwrap_or_default();
            grid.push([
                line![mark, choice.text.clone()].style(style),
                note.fg(FAINT),
            ]);
        }
        if grid.height() > 0 {
            grid.render(list, buffer);
        }
        scrollbar(first, list.height.into(), choices.len(), list, buffer);
    }
}
