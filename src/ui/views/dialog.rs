//! Questions in a box in front of the view, and the prompt that they share with the start screen.

use ratatui::layout::Rect;

use crate::{
    notation::{clock, grouped, printable},
    ui::{
        draw::{Canvas, dim, pair, selected, strong},
        panels::{hints, progress},
        state::{Dialog, LiveRun, Prompt},
    },
};

pub(super) fn render(canvas: &mut Canvas, area: Rect, dialog: &Dialog, live: &LiveRun) {
    let box_width = area.width.saturating_sub(4).min(76);
    let (width, room) = (usize::from(box_width) - 4, usize::from(area.height).saturating_sub(6));
    let typing = [("Enter", "go"), ("Esc", "cancel")];
    let (title, mut lines, keys): (String, _, &[_]) = match dialog {
        Dialog::Prime(prompt) => {
            ("Another prime, such as 10^9+7".into(), prompt_lines(canvas, "p", prompt, width, room), &typing)
        }
        Dialog::Position(prompt) => (
            format!("Go to a discriminant, up to {}", grouped(live.progress.end)),
            prompt_lines(canvas, "|D|", prompt, width, room),
            &typing,
        ),
        Dialog::Resume => {
            let (share, time) = (strong(progress::percentage(live)), clock(live.progress.elapsed));
            let text = format!("A run for this prime was left at {share} after {time}.");
            (
                "Resume?".into(),
                canvas.wrap(&text, width),
                &[("Enter", "resume"), ("r", "start over"), ("q", "quit")],
            )
        }
        Dialog::Quit => ("End the talk?".into(), Vec::new(), &[("y", "end it"), ("any other key", "go on")]),
    };
    lines.extend([String::new(), hints::line(keys)]);
    let height = (lines.len() as u16 + 2).min(area.height);
    let frame = Rect::new(
        area.x + (area.width - box_width) / 2,
        area.y + (area.height - height) / 2,
        box_width,
        height,
    );
    canvas.clear(frame);
    let inside = canvas.panel(frame, &[strong(title)]);
    canvas.put_lines(inside, &lines);
}

/// The typed line, the complaint if there is one, and as many choices as `height` has room for.
pub(super) fn prompt_lines(
    canvas: &Canvas,
    name: &str,
    prompt: &Prompt,
    width: usize,
    height: usize,
) -> Vec<String> {
    let text = |chars: &[char]| printable(&chars.iter().collect::<String>()).replace(' ', "\u{a0}");
    let (before, rest) = prompt.typed.split_at(prompt.cursor);
    let (under, after) = rest.split_at(rest.len().min(1));
    let cursor = selected(if under.is_empty() { "\u{a0}".into() } else { text(under) });
    let mut lines =
        canvas.wrap(&strong(format!("{name}\u{a0}=\u{a0}{}{cursor}{}", text(before), text(after))), width);
    lines.extend(prompt.complaint.iter().flat_map(|complaint| canvas.wrap(&pair(complaint), width)));

    let choices = prompt.choices();
    let visible = height.saturating_sub(lines.len() + 1).min(choices.len());
    if visible > 0 {
        lines.push(String::new());
    }
    let column = canvas.widest(choices.iter().map(|choice| &choice.text)) + 1;
    let first = (prompt.chosen.unwrap_or(0) + 1).saturating_sub(visible);
    for (index, choice) in choices.iter().enumerate().skip(first).take(visible) {
        let text = canvas.pad_right(&choice.text, column);
        let text =
            if prompt.chosen == Some(index) { selected(format!("▶ {text}")) } else { format!("  {text}") };
        let brief = choice.note.split([',', ';']).next().unwrap_or_default();
        lines.extend(
            canvas.fit(
                &[format!("{text} {}", dim(&choice.note)), format!("{text} {}", dim(brief)), text],
                width,
            ),
        );
    }
    lines.truncate(height);
    lines
}
