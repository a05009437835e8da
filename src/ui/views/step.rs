//! The step view: the working for one discriminant, beside the algorithm and the real roots.

use ratatui::layout::Rect;

use crate::{
    notation::grouped,
    run::illustrations::POLYNOMIAL_LIMIT_EXPONENT,
    ui::{
        draw::{Canvas, cut_left, cut_top, dim, strong},
        panels::{header, hints, latest, pairings, phrases, progress, pseudocode, roots, story, summary},
        state::{App, LiveRun},
    },
};

/// The working needs this many columns before the algorithm is shown beside it.
const NARROWEST_STORY: usize = 44;

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    let width = usize::from(area.width);
    let status = status(canvas, live, width - 4);
    let (top, rest) = cut_top(area, status.len() + 2);
    let inside = header::render(canvas, top, app, live);
    canvas.put_lines(inside, &status);

    let mut sentence = canvas.wrap(&sentence(live), width - 4);
    sentence.resize(sentence.len().max(2), String::new());
    let (middle, bottom) = cut_top(rest, usize::from(rest.height) - sentence.len() - 1);
    let side_width = (pseudocode::width(canvas) + 4).max(width / 3);
    let has_side =
        width >= side_width + NARROWEST_STORY && usize::from(middle.height) >= pseudocode::HEIGHT + 5;
    let (left, right) = cut_left(middle, if has_side { width + 1 - side_width } else { width });

    if live.illustrations.has_polynomials && live.progress.end > 0 {
        let roots_height = (usize::from(left.height) * 2 / 5).max(5);
        let (upper, lower) = cut_top(left, usize::from(left.height) + 1 - roots_height);
        render_story(canvas, upper, app, live);
        let inside = canvas.panel(lower, &[format!("H_D mod {} and the j-invariants", grouped(live.p))]);
        roots::render(canvas, inside, live);
    } else {
        render_story(canvas, left, app, live);
    }
    if has_side {
        let (upper, mut lower) = cut_top(right, pseudocode::HEIGHT + 2);
        let inside = canvas.panel(upper, &["Algorithm 3".into()]);
        pseudocode::render(canvas, inside, live);
        if lower.height >= 14 {
            let above;
            (above, lower) = cut_top(lower, usize::from(lower.height) / 2);
            let inside = canvas.panel(above, &latest::titles());
            latest::render(canvas, inside, live);
        }
        let inside = canvas.panel(lower, &pairings::titles(live));
        pairings::render(canvas, inside, live);
    }
    let inside = canvas.panel(bottom, &[]);
    canvas.put_lines(inside, &sentence);

    let play = ("space", if live.is_moving() { "pause" } else { "play" });
    let selection = live.selected.map(|_| ("1 2", "go to D₁, D₂"));
    let usual = [
        ("←/→", "step"),
        ("e", "split in E"),
        ("p", "pairing"),
        ("g", "go to"),
        play,
        ("d", "dashboard"),
        ("v", "picture"),
        ("f", "full speed"),
        ("↑↓", "select"),
    ];
    hints::render(canvas, area, app, &selection.into_iter().chain(usual).collect::<Vec<_>>());
}

fn status(canvas: &Canvas, live: &LiveRun, width: usize) -> Vec<String> {
    let [s, t] = summary::totals(live);
    let figures = format!("{}   {s}   {t}", progress::position(live));
    // Leave room for the figures at their longest, so that the bar keeps its length.
    let longest = (4 * grouped(live.progress.end).len() + 27).max(canvas.width(&figures) + 2);
    match width.checked_sub(longest).filter(|&room| room >= 16) {
        Some(room) => vec![format!("{}  {figures}", progress::bar(live, room))],
        None => [vec![progress::bar(live, width)], canvas.flow(&[progress::position(live), s, t], width, 3)]
            .concat(),
    }
}

fn sentence(live: &LiveRun) -> String {
    match live.result() {
        Some(answer) if live.progress.end == 0 => {
            format!("{}: h = {}.", summary::derivation(answer)[0][0], answer.h())
        }
        Some(answer) => {
            let conclusion = format!("That was the last: {}.", summary::derivation(answer)[1][0]);
            format!("{} {}", story::sentence(live), strong(conclusion))
        }
        None => story::sentence(live),
    }
}

fn render_story(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    let Some(step) = live.current_step() else {
        let inside = canvas.panel(area, &["before the first discriminant".into()]);
        return canvas.put_lines(inside, &canvas.wrap(&introduction(live), inside.width.into()));
    };
    let heading = strong(format!("D = {}", phrases::with_factors(step)));
    let is_in_title = canvas.width(&heading) + 4 <= area.width.into();
    let inside = canvas.panel(area, &[heading.clone(), strong(format!("D = {}", phrases::d(step.d)))]);
    let (width, height) = (usize::from(inside.width), usize::from(inside.height));
    let mut paragraphs = story::paragraphs(canvas, live, step, width);
    if !is_in_title {
        paragraphs.insert(0, canvas.wrap_hanging(&format!("D = {}", phrases::factored(step)), width, 2));
    }
    let spaced = paragraphs.join(&String::new());
    let lines = if spaced.len() <= height { spaced } else { paragraphs.concat() };

    let hidden = lines.len().saturating_sub(height);
    app.step_scroll.set(app.step_scroll.get().min(hidden));
    let first = app.step_scroll.get();
    // The note takes the place of the last line while there is more below it.
    let shown = if first < hidden { height.saturating_sub(1) } else { height.min(lines.len()) };
    canvas.put_lines(inside, &lines[first..first + shown]);
    if first < hidden {
        canvas.put_right(inside, shown, &strong(format!("↓ {} more lines: j k scroll", hidden - first + 1)));
    }
}

fn introduction(live: &LiveRun) -> String {
    if live.progress.end == 0 {
        return phrases::not_covered();
    }
    let limit =
        dim(format!(" Class polynomials are shown for p\u{a0}<\u{a0}10^{POLYNOMIAL_LIMIT_EXPONENT}."));
    format!(
        "Algorithm 3 goes through every D\u{a0}≡\u{a0}0,\u{a0}1 (mod\u{a0}4) with 3·D²\u{a0}<\u{a0}16p, here from −3 to −{}. It adds up in s the roots \
         of each class polynomial H_D in F_p, and in t the roots met twice.{}",
        grouped(live.progress.end),
        if live.illustrations.has_polynomials { "" } else { &limit },
    )
}
