//! TeX source, indented and wrapped as a person would write it.

const INDENT: &str = "  ";
const WIDTH: usize = 110;

#[derive(Default)]
pub(crate) struct Source {
    pub text: String,
    depth: usize,
}

impl Source {
    /// Adds a line, which is wrapped at its spaces if it is long. To TeX a line's end is a space.
    pub fn line(&mut self, line: impl AsRef<str>) {
        let mut row = INDENT.repeat(self.depth);
        for (index, word) in line.as_ref().split(' ').enumerate() {
            if index > 0
                && !word.is_empty()
                && row.chars().count() + 1 + word.chars().count() > WIDTH
            {
                self.end_row(&row);
                row = INDENT.repeat(self.depth + 1);
            } else if index > 0 {
                row.push(' ');
            }
            row += word;
        }
        self.end_row(&row);
    }

    /// Adds a line that must stay one, such as a comment.
    pub fn unbroken(&mut self, line: impl AsRef<str>) {
        self.end_row(&(INDENT.repeat(self.depth) + line.as_ref()));
    }

    fn end_row(&mut self, row: &str) {
        self.text += row.trim_end_matches(' ');
        self.text.push('\n');
    }

    /// Adds what `inside` writes, indented between two lines.
    pub fn between(&mut self, first: impl AsRef<str>, last: &str, inside: impl FnOnce(&mut Self)) {
        self.line(first);
        self.depth += 1;
        inside(self);
        self.depth -= 1;
        self.line(last);
    }

    /// Adds an environment with what `inside` writes. `arguments` come with their brackets.
    pub fn environment(&mut self, name: &str, arguments: &str, inside: impl FnOnce(&mut Self)) {
        self.between(
            format!(r"\begin{{{name}}}{arguments}"),
            &format!(r"\end{{{name}}}"),
            inside,
        );
    }

    /// Adds what `inside` writes, to be seen from this click on.
    pub fn at_click(&mut self, click: usize, inside: impl FnOnce(&mut Self)) {
        if click == 0 {
            inside(self);
        } else {
            self.between(format!(r"\visible{}{{%", overlay(click)), "}", inside);
        }
    }
}

/// The overlay specification for a part that is seen from `click` on. Beamer counts from 1.
pub(in crate::talk) fn overlay(click: usize) -> String {
    format!("<{}->", click + 1)
}
