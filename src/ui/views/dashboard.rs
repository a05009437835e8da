//! The dashboard, and any one of its panels zoomed to the full screen.

use ratatui::layout::Rect;

use crate::{
    run::State,
    ui::{
        draw::{Canvas, Role, cut_left, cut_top},
        panels::{
            chart, genus, header,
            hints::{self, Hint},
            latest, mu, pairings,
            poster::Poster,
            progress, summary,
        },
        state::{App, LiveRun, Panel},
    },
};

/// A frame takes this many columns for its borders and their margins, and two rows.
const FRAME_WIDTH: usize = 4;
const NARROWEST_CHART: usize = 19;
/// From this height on there is room for h in large digits, and for μ as bars.
const TALL: u16 = 38;

pub(super) fn render(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    match app.zoom {
        Some(Panel::Summary) => {
            let inside = header::render(canvas, area, app, live);
            summary::poster(canvas, live, usize::from(inside.width).min(100)).render(canvas, inside);
        }
        Some(panel) => {
            let (top, rest) = cut_top(area, 3);
            let inside = header::render(canvas, top, app, live);
            canvas.put(inside, 0, &progress::bar(live, inside.width.into()));
            render_panel(canvas, rest, live, panel);
        }
        None => render_all(canvas, area, app, live),
    }
    hints::render(canvas, area, app, &key_hints(app, live));
}

fn render_all(canvas: &mut Canvas, area: Rect, app: &App, live: &LiveRun) {
    let (width, is_tall) = (usize::from(area.width), area.height >= TALL);
    let inner_width = width - FRAME_WIDTH;
    let lines = summary::lines(canvas, live, inner_width);
    let big_height = if is_tall { 6 } else { 0 };
    let (top, rest) = cut_top(area, lines.len() + big_height + 2);
    let inside = header::render(canvas, top, app, live);
    canvas.put_lines(inside, &lines);
    let (headlines, role) = summary::headlines(live);
    let below = Rect { y: inside.y + lines.len() as u16, height: big_height as u16, ..inside };
    Poster { headlines, role, lines: Vec::new() }.render(canvas, below);

    let table_width = (genus::width(canvas, live) + FRAME_WIDTH).max(width * 9 / 20);
    let chart_width = (width + 1).checked_sub(table_width).filter(|&room| room >= NARROWEST_CHART);
    let mu_height = mu::lines(canvas, live, inner_width).len() + 1;
    let (table_height, height) = (genus::HEIGHT + 2, usize::from(rest.height));
    // On a small screen the lists go first, then μ, then the chart; zooming still shows each.
    let has_mu = height >= table_height + mu_height;
    let list_height = height.saturating_sub(table_height + mu_height);
    let has_lists = list_height >= 3;
    let middle_height = match (is_tall, has_lists) {
        (true, _) => (height * 2 / 3).max(table_height + 7).min(height - 6),
        (false, true) => table_height + list_height.saturating_sub(8) / 2,
        (false, false) => height - if has_mu { mu_height } else { 0 },
    };
    let (middle, mut rest) = cut_top(rest, middle_height);
    let (left, right) = cut_left(middle, chart_width.unwrap_or(1));
    if chart_width.is_some() {
        render_panel(canvas, left, live, Panel::Chart);
    }
    if is_tall {
        let (table, bars) = cut_top(right, table_height);
        render_panel(canvas, table, live, Panel::Genus);
        render_panel(canvas, bars, live, Panel::Mu);
    } else {
        render_panel(canvas, right, live, Panel::Genus);
        if has_mu {
            let counts;
            (counts, rest) = cut_top(rest, mu_height + 1);
            render_panel(canvas, counts, live, Panel::Mu);
        }
    }
    if has_lists {
        let needed = pairings::table_width(live) + FRAME_WIDTH;
        let (left, right) = cut_left(
            rest,
            width + 1 - if needed + 32 <= width { needed.max(width * 9 / 20) } else { width / 2 + 1 },
        );
        render_panel(canvas, left, live, Panel::Latest);
        render_panel(canvas, right, live, Panel::Pairings);
    }
}

fn render_panel(canvas: &mut Canvas, area: Rect, live: &LiveRun, panel: Panel) {
    let titles = match panel {
        Panel::Summary => Vec::new(),
        Panel::Chart => chart::titles(),
        Panel::Genus => genus::titles(),
        Panel::Mu => mu::titles(),
        Panel::Latest => latest::titles(),
        Panel::Pairings => pairings::titles(live),
    };
    let inside = canvas.panel(area, &titles);
    match panel {
        Panel::Summary => {}
        Panel::Chart => chart::render(canvas, inside, live),
        Panel::Genus => {
            let lines = genus::lines(canvas, live, inside.width.into());
            Poster { headlines: Vec::new(), role: Role::Plain, lines }.render(canvas, inside);
        }
        Panel::Mu => mu::render(canvas, inside, live),
        Panel::Latest => latest::render(canvas, inside, live),
        Panel::Pairings => pairings::render(canvas, inside, live),
    }
}

fn key_hints(app: &App, live: &LiveRun) -> Vec<Hint> {
    let zoom = if app.zoom.is_some() { [("z", "next panel"), ("Esc", "all panels")].as_slice() } else { &[] };
    let by_state: &[Hint] = match live.progress.state {
        State::Finished => {
            &[("↑↓", "pairings"), ("s", "steps"), ("v", "picture"), ("z", "zoom"), ("←", "back")]
        }
        State::Paused => &[
            ("space", "play"),
            ("←/→", "step"),
            ("↑↓", "pairings"),
            ("s", "steps"),
            ("v", "picture"),
            ("z", "zoom"),
            ("f", "full speed"),
        ],
        State::Running | State::Seeking(_) => &[
            ("space", "pause"),
            ("→", "step"),
            ("+/−", "speed"),
            ("s", "steps"),
            ("v", "picture"),
            ("z", "zoom"),
            ("n", "new prime"),
        ],
    };
    zoom.iter().chain(by_state.iter().filter(|(key, _)| app.zoom.is_none() || *key != "z")).copied().collect()
}
