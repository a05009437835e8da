//! The first stage: a line of text becomes tokens.

use itertools::{Itertools, PeekNth};
use logos::Logos;

use super::{
    names::Name,
    token::{Kind, Separator, Start, Token},
};
use crate::{
    files::lines::{LONGEST_PIECE, Line},
    notation::MAX_LENGTH,
};

const MOST_QUOTED_LINES: usize = 200;

/// The rows in `line`, of which LaTeX may have several. There a row ends at `\\`, which elsewhere
/// begins a comment.
pub(super) fn rows(line: Line) -> Vec<Line> {
    let is_row = |(before, after): (&str, &str)| {
        let is_path =
            before.ends_with([',', ';', '\t', ':']) && after.starts_with(char::is_alphanumeric);
        before.contains('&') && is_bare(before) && !is_path
    };
    if !line.text.split_once("\\\\").is_some_and(is_row) {
        return vec![line];
    }
    let row = |text: &str| Line {
        text: text.into(),
        ..line
    };
    line.text.split_terminator("\\\\").map(row).collect()
}

/// Whether no quotation or comment begins in `before`.
fn is_bare(before: &str) -> bool {
    !before.contains(['"', '#', '%']) && !before.contains("//") && !before.contains("\\\\")
}

/// The tokens of `line`. A comment, a number or a quoted cell may go on in the `later` lines.
/// `depth` is how many brackets of a list are open.
pub(super) fn lex(
    mut line: String,
    depth: usize,
    later: &mut PeekNth<impl Iterator<Item = Line>>,
) -> Result<Vec<Token>, &'static str> {
    let mut start = 0;
    while let Some((before, _)) = line[start..].split_once("/*")
        && is_bare(before)
        && is_at_blank(&line[..start + before.len()])
    {
        start += before.len();
        let mut rest = line.split_off(start);
        while !rest.contains("*/") {
            let next = later.next_if(|_| line.len() < LONGEST_PIECE);
            rest = next
                .ok_or("the comment that begins with /* is never closed")?
                .text;
        }
        line += rest.split_once("*/").map_or("", |(_, after)| after);
    }
    if line.ends_with('\\')
        && let Some(next) = later.peek_mut()
        && let Some(start) = broken_item(&line[..line.len() - 1], &next.text, depth)
    {
        next.text.insert_str(0, &line[start..line.len() - 1]);
        line.truncate(start);
    }
    for count in 0..MOST_QUOTED_LINES {
        if let Some(tokens) = tokens(without_ending(&line), depth) {
            for _ in 0..count {
                later.next();
            }
            return Ok(tokens);
        }
        match later.peek_nth(count) {
            Some(next) if line.len() < LONGEST_PIECE => line = line + "\n" + &next.text,
            _ => break,
        }
    }
    Err("it has a quote that is never closed")
}

/// Where the item begins that goes on in the `next` line, if a backslash after `before` breaks one
/// off. Magma and Mathematica do that even inside a number.
fn broken_item(before: &str, next: &str, depth: usize) -> Option<usize> {
    let is_in_item = |c| !",;|\t[{".contains(c);
    let start = before.trim_end_matches(is_in_item).len();
    let item = &before[start..];
    let is_open = before.matches(['[', '{']).count() > before.matches([']', '}']).count();
    let is_row = !item.starts_with(' ') || before.matches(',').eq(next.matches(','));
    let is_cell = start > 0 && depth == 0 && !is_open && is_row;
    let ends_word = item.ends_with(|c: char| c.is_alphabetic() || !c.is_ascii());
    let is_text = item.contains('\\') || ends_word || !is_bare(before);
    (item.is_empty() || !is_cell && !is_text && item.len() < MAX_LENGTH).then_some(start)
}

/// The tokens of `text`. `None` if a cell opens a quote that is not closed, or is closed only by
/// another opening quote.
fn tokens(mut text: &str, depth: usize) -> Option<Vec<Token>> {
    let mut tokens = Vec::<Token>::new();
    let mut is_in_comment = false;
    while let Some((Ok(start), span)) = Start::lexer(text).spanned().next() {
        let (before, rest) = text.split_at(span.end);
        let has_item =
            rest.starts_with([' ', '\t']) && !rest.trim().starts_with(['+', '/', '#', '%', '\\']);
        let is_labelled = tokens.last().is_some_and(|token| token.kind == Kind::Label);
        let has_values = !before.ends_with(':') && rest.contains(['{', '=']);
        let is_path = rest.starts_with(['/', '\\']) && !has_values;
        match start {
            Start::Markup => {}
            Start::Marker if has_item && tokens.is_empty() => {
                tokens.push(Token::new(Kind::Marker, before))
            }
            Start::Label if !is_labelled && !is_path => {
                tokens.push(Token::new(Kind::Label, before))
            }
            _ => break,
        }
        text = rest;
    }
    // A line of dashes and bars only rules off rows. Dots stand for rows that are left out.
    if !text.contains(|c: char| c.is_alphanumeric() || "()[]{}<>.…⋮#%".contains(c)) {
        return Some(tokens);
    }
    let mut lexer = Kind::lexer_with_extras(text, depth > 0);
    let may_have_labels =
        text.len() < MAX_LENGTH && tokens.iter().any(|token| token.kind == Kind::Label);
    let has_absolute_value = has_absolute_value(text);
    let has_comma = text.contains(',');
    while let Some(kind) = lexer.next() {
        let span = lexer.span();
        let before = &text[..span.start];
        let word = &text[span.clone()];
        let after = &text[span.end..];
        let previous = before.trim_end_matches(' ');
        let follows_word = previous.ends_with(char::is_alphanumeric);
        let is_unclosed = kind.is_err() || after.starts_with(char::is_alphanumeric);
        if word.starts_with('"') && is_unclosed && !is_in_comment && !follows_word {
            return None;
        }
        if has_absolute_value && let Some(blanks) = word.strip_suffix('|') {
            let space = Token::new(Kind::Separator(Separator::Space), blanks);
            tokens.extend((!blanks.is_empty()).then_some(space));
            tokens.push(Token::new(Kind::Word, "|"));
            continue;
        }
        let touches_letter =
            || previous.ends_with(char::is_alphabetic) || after.starts_with(char::is_alphabetic);
        let kind = match kind {
            _ if begins_comment(before, word, after) => Kind::Comment,
            // In CSV, the commas of Chinese and Japanese belong to the text of a cell.
            _ if has_comma && word.ends_with(['，', '、']) && touches_letter() => Kind::Word,
            kind => kind.unwrap_or(Kind::Word),
        };
        lexer.extras |= kind == Kind::Open && before.trim_start().is_empty();
        is_in_comment |= kind == Kind::Comment;
        tokens.push(Token::new(kind, word));
        // After the value of one label and a separator, another label may come.
        if let [.., value, separator] = &tokens[..]
            && may_have_labels
            && !is_in_comment
            && value.kind != Kind::Label
            && separator.separator().is_some()
            && after.starts_with(|c: char| c.is_alphabetic() || c == '$')
            && let Some((Ok(Start::Label), span)) = Start::lexer(after).spanned().next()
        {
            tokens.push(Token::new(Kind::Label, &after[..span.end]));
            lexer.bump(span.end);
        }
    }
    Some(tokens)
}

/// Whether the only bars of `text` are those of `|D|`, which divide no cells.
fn has_absolute_value(text: &str) -> bool {
    let Some((before, name, after)) = text.split('|').collect_tuple() else {
        return false;
    };
    let touches =
        before.ends_with(char::is_alphanumeric) || after.starts_with(char::is_alphanumeric);
    let is_discriminant = || Name::of_column(&name.to_uppercase(), None) == Name::Discriminant;
    !touches && name == name.trim() && is_discriminant()
}

/// `line` without what ends a sentence, a statement of Maple or a list that could go on.
fn without_ending(line: &str) -> &str {
    let line = line.trim_end_matches(' ');
    let mut marks = ["...", "…", "."].into_iter();
    let before = marks.find_map(|mark| line.strip_suffix(mark));
    let before = before.or(line.strip_suffix(':').filter(|it| it.ends_with(']')));
    let is_content = |before: &&str| !before.trim().is_empty() && !before.ends_with('.');
    before.filter(is_content).unwrap_or(line)
}

/// Whether `word` begins a comment. Not every mark does: `#2` numbers a row, GP labels its output
/// `%1`, and a spreadsheet writes `#N/A` for a lost number.
fn begins_comment(before: &str, word: &str, after: &str) -> bool {
    let rest = word.strip_prefix(['#', '%']);
    let is_alone = after.is_empty() && !before.ends_with('\t');
    let is_cell = |rest: &str| rest.parse::<u64>().is_ok() && !is_alone;
    let is_lost =
        |rest: &str| rest == "N/A" || rest.ends_with(['!', '?']) && rest == rest.to_uppercase();
    let has_mark =
        word.starts_with("//") || rest.is_some_and(|rest| !is_cell(rest) && !is_lost(rest));
    has_mark && is_at_blank(before)
}

/// Whether a comment may begin after `before`, which is only at the start of a line or after a
/// blank.
fn is_at_blank(before: &str) -> bool {
    before.is_empty() || before.ends_with([' ', '\t'])
}
