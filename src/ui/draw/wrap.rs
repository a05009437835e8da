//! Fitting text to a width without cutting any of it.

use super::{Canvas, markup::carry_roles};

impl Canvas<'_> {
    /// The first of `candidates` that fits in `width`.
    pub fn first_fit(&self, candidates: &[String], width: usize) -> Option<String> {
        candidates.iter().find(|text| self.width(text) <= width).cloned()
    }

    /// The first of `candidates` that fits on a line, or else the last one wrapped.
    pub fn fit(&self, candidates: &[String], width: usize) -> Vec<String> {
        let wrapped = || candidates.last().map(|text| self.wrap(text, width)).unwrap_or_default();
        self.first_fit(candidates, width).map_or_else(wrapped, |line| vec![line])
    }

    pub fn wrap(&self, text: &str, width: usize) -> Vec<String> {
        self.wrap_hanging(text, width, 0)
    }

    /// Wraps into lines of about equal length, as centred text needs.
    pub fn wrap_evenly(&self, text: &str, width: usize) -> Vec<String> {
        let height = self.wrap(text, width).len();
        let longest_word = self.widest(text.split(' ')).min(width);
        let narrower: Vec<usize> = (longest_word..width).collect();
        self.wrap(
            text,
            longest_word + narrower.partition_point(|&width| self.wrap(text, width).len() > height),
        )
    }

    /// Breaks at spaces, and indents every line but the first by `indent`.
    pub fn wrap_hanging(&self, text: &str, width: usize, indent: usize) -> Vec<String> {
        if self.width(text) <= width {
            return vec![text.to_owned()];
        }
        let (mut lines, mut line) = (Vec::new(), String::new());
        for piece in
            text.split_inclusive(' ').flat_map(|word| self.pieces(word, width.saturating_sub(indent)))
        {
            if self.width(line.trim()) > 0 && self.width(format!("{line}{piece}").trim_end()) > width {
                lines.push(std::mem::replace(&mut line, " ".repeat(indent)).trim_end().to_owned());
            }
            line += piece;
        }
        lines.push(line.trim_end().to_owned());
        carry_roles(&mut lines);
        lines
    }

    /// `word` whole if it fits a line; else its parts between operators; else its characters.
    fn pieces<'t>(&self, word: &'t str, width: usize) -> Vec<&'t str> {
        let fits = |text: &str| self.width(text.trim_end()) <= width;
        if fits(word) {
            return vec![word];
        }
        let parts = word.split_inclusive(['\u{a0}', '·', '/']);
        parts
            .flat_map(|part| if fits(part) { vec![part] } else { part.split_inclusive(|_| true).collect() })
            .collect()
    }

    /// Packs `items` into lines with `gap` spaces between them. Only an item too wide for a line is broken.
    pub fn flow<T: AsRef<str>>(&self, items: &[T], width: usize, gap: usize) -> Vec<String> {
        let mut lines: Vec<String> = Vec::new();
        for item in items.iter().map(AsRef::as_ref) {
            match lines.last_mut().filter(|line| self.width(line) + gap + self.width(item) <= width) {
                Some(line) => *line += &format!("{:gap$}{item}", ""),
                None => lines.extend(self.wrap(item, width)),
            }
        }
        lines
    }

    pub fn pad_left(&self, text: &str, width: usize) -> String {
        " ".repeat(width.saturating_sub(self.width(text))) + text
    }

    pub fn pad_right(&self, text: &str, width: usize) -> String {
        text.to_owned() + &" ".repeat(width.saturating_sub(self.width(text)))
    }
}
