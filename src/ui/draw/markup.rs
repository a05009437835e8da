//! Styled text as plain strings, so that `format!` can put it together.
//!
//! A private-use character opens a role and another closes it; the canvas turns them into styles.

use std::fmt::Display;

/// What a piece of text means. The theme decides how that looks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::ui) enum Role {
    Plain,
    Strong,
    Dim,
    /// Roots, and the discriminants that have them.
    Split,
    /// Pairings, and warnings.
    Pair,
    Selected,
}

const ROLES: [Role; 6] = [Role::Plain, Role::Strong, Role::Dim, Role::Split, Role::Pair, Role::Selected];
const OPENERS: [char; 6] = ['\u{f0000}', '\u{f0001}', '\u{f0002}', '\u{f0003}', '\u{f0004}', '\u{f0005}'];
const CLOSER: char = '\u{f000f}';

impl Role {
    pub fn mark(self, text: impl Display) -> String {
        format!("{}{text}{CLOSER}", OPENERS[self as usize])
    }
}

pub(in crate::ui) fn strong(text: impl Display) -> String {
    Role::Strong.mark(text)
}

pub(in crate::ui) fn dim(text: impl Display) -> String {
    Role::Dim.mark(text)
}

pub(in crate::ui) fn split(text: impl Display) -> String {
    Role::Split.mark(text)
}

pub(in crate::ui) fn pair(text: impl Display) -> String {
    Role::Pair.mark(text)
}

pub(in crate::ui) fn selected(text: impl Display) -> String {
    Role::Selected.mark(text)
}

/// `text` with spaces at which a line does not break.
pub(in crate::ui) fn unbroken(text: impl Display) -> String {
    text.to_string().replace(' ', "\u{a0}")
}

fn is_marker(c: char) -> bool {
    c == CLOSER || OPENERS.contains(&c)
}

/// Calls `visit` with each stretch of `text` and the roles open there, outermost first.
pub(super) fn for_each_run(text: &str, mut visit: impl FnMut(&str, &[Role])) {
    let mut open = Vec::new();
    for piece in text.split_inclusive(is_marker) {
        visit(piece.trim_end_matches(is_marker), &open);
        match piece
            .chars()
            .next_back()
            .filter(|&c| is_marker(c))
            .map(|c| OPENERS.iter().position(|&opener| opener == c))
        {
            Some(Some(index)) => open.push(ROLES[index]),
            Some(None) => drop(open.pop()),
            None => {}
        }
    }
}

/// Reopens on each line the roles that the line before left open.
pub(super) fn carry_roles(lines: &mut [String]) {
    let mut open = String::new();
    for line in lines {
        line.insert_str(0, &std::mem::take(&mut open));
        for c in line.chars().filter(|&c| is_marker(c)) {
            if c == CLOSER {
                open.pop();
            } else {
                open.push(c);
            }
        }
    }
}
