//! The latest roots, which stand in the pairings' place until those begin. Their M comes down to
//! meet |D|.

use ratatui::macros::line;

use crate::{
    curves::picture, figure::phrases::in_time, method::Step, run::Progress, ui::widgets::prelude::*,
};

pub(super) struct NewRoots<'a> {
    pub charset: Charset,
    /// The latest steps, oldest first.
    pub steps: &'a [Step],
    pub progress: &'a Progress,
}

impl NewRoots<'_> {
    /// The newest roots first, in at most `rows` rows with the heading.
    fn grid(&self, rows: u16) -> Grid<'static> {
        let Progress { p, end, .. } = *self.progress;
        // M is at most 4p/3, and so the columns stand still while it shrinks.
        let [width, m_width] = [end.to_string(), p.to_string()].map(|longest| longest.len() as u16);
        let mut grid = Grid::new(self.charset, [width, width, m_width + 1], 1);
        grid.push_styled(
            ["x", "|D|", "M"].map(|name| line![name].right_aligned()),
            FAINT.into(),
        );
        let roots = self
            .steps
            .iter()
            .rev()
            .flat_map(|step| picture::points(p, step));
        for root in roots.take(usize::from(rows.saturating_sub(1))) {
            let [x, n, m] = [
                root.x.to_string(),
                root.d.abs().to_string(),
                root.form(p).c.to_string(),
            ];
            grid.push([line![x], line![n], line![m.fg(SPLIT)]].map(Line::right_aligned));
        }
        grid
    }
}

impl Panel for NewRoots<'_> {
    fn titles(&self) -> Vec<Line<'static>> {
        vec![line![
            "no pairings yet".fg(PAIR),
            ": the latest roots are all new".fg(FAINT)
        ]]
    }

    fn notes(&self) -> Vec<Line<'static>> {
        vec![
            format!(
                "M comes down to |D| at ┊{}",
                in_time(self.progress.until_zone)
            )
            .into(),
        ]
    }
}

impl Widget for NewRoots<'_> {
    fn render(self, area: Rect, buffer: &mut Buffer) {
        let equation = unbroken("x² + 4p = |D|·M");
        let condition = unbroken("M < |D|");
        let rule = Prose::notice(
            self.charset,
            area,
            [format!(
                "A root solves {equation}. It pairs if {condition}."
            )],
        )
        .centered();
        let [top, below] = vertical![==rule.height(area.width), *=1].areas(area);
        rule.render(top, buffer);
        let grid = self.grid(below.height);
        if grid.height() == 1 {
            let reason = Prose::notice(
                self.charset,
                below,
                ["None of the latest discriminants has a root."],
            );
            return reason.centered().render(below, buffer);
        }
        let table = below.centered_horizontally(Constraint::Length(grid.width()));
        grid.render(table, buffer);
    }
}
