//! The header of a table: which lines may be one, and which rows it can stand above.

use std::rc::Rc;

use itertools::Itertools;

use super::{
    cells::{cells, separator_of, trimmed},
    names::Name,
    record::{Form, Record},
    token::{Kind, Separator},
};
use crate::notation::reads_as_prime;

/// A line with spaces that has one of these words is a title, even if it has a word for each
/// column.
const TITLE_WORDS: [&str; 8] = [
    "primes", "numbers", "values", "list", "of", "the", "for", "is",
];

/// The names of a table's columns. For a file without a header, it has no cells.
#[derive(Default)]
pub(super) struct Header {
    pub record: Rc<Record>,
    pub separator: Separator,
    pub cells: Vec<String>,
    pub names: Vec<Name>,
}

impl Header {
    /// `record` as a header, if it can be one. It must have no numbers, and a comment or a lone
    /// word must also have a known name.
    pub fn of(record: &Rc<Record>, wanted: Option<&str>) -> Option<Self> {
        let tokens = match record.comment_after_space() {
            Some(comment) if record.is_comment() => comment,
            _ => record.uncommented(),
        };
        let separator = separator_of(trimmed(tokens), |cell| {
            Name::of_column(cell, wanted).is_of_primes()
        });
        let cells = cells(tokens, separator);
        if cells.iter().any(|cell| reads_as_prime(cell)) {
            return None;
        }
        let names: Vec<Name> = cells
            .iter()
            .map(|cell| Name::of_column(cell, wanted))
            .collect();
        let is_prose = separator == Separator::Space
            || separator == Separator::SpacedComma && !names.contains(&Name::ClassNumber);
        let is_title_word = |cell: &String| TITLE_WORDS.contains(&cell.to_lowercase().as_str());
        let is_title = is_prose && cells.len() > 1 && cells.iter().any(is_title_word);
        let is_likely =
            names.iter().any(Name::is_known) || !record.is_comment() && !cells.iter().all_equal();
        // Beside p, a heading may be like `2027` or `p mod 8`.
        let is_beside_p = record.body.start == 0 && names.iter().any(Name::is_of_primes);
        let is_data = record.is_row() && !is_beside_p;
        (is_likely && !is_title && !is_data).then(|| Self {
            record: record.clone(),
            separator,
            cells,
            names,
        })
    }

    pub fn has_columns(&self) -> bool {
        self.cells.len() > 1
    }

    /// Whether it is certainly the header, because it names p and is no comment. Whatever follows
    /// it is then a row.
    pub fn is_certain(&self) -> bool {
        self.names.iter().any(Name::is_of_primes) && !self.record.is_comment()
    }

    /// Whether this can be the header of `row`. It must have a name for each cell or a known name.
    /// In CSV it may have more names, and words above a list are only a title.
    pub fn suits(&self, row: &Record) -> bool {
        let is_prose = self.separator == Separator::Space || self.record.is_comment();
        // Below the header of a table, a bracket that stays open is more likely text in a cell.
        let may_be_title = is_prose || !self.is_certain() || self.separator != row.separator;
        let is_list = row.form == Form::ListPart && may_be_title
            || row.form == Form::Brackets && row.label.is_some();
        let is_unlike = cells(row.body(), self.separator).len() == 1
            || row.has(Kind::Label)
            || row.separator >= Separator::Ampersand && row.separator != self.separator;
        let is_title = self.has_columns() && (is_list || is_prose && is_unlike);
        let width = cells(&row.tokens, self.separator).len();
        let is_csv = row.separator == self.separator && self.separator != Separator::SpacedComma;
        let fits = width == self.cells.len() || is_csv && !is_prose && width < self.cells.len();
        !is_title
            && (fits && !(is_prose && row.is_marked()) || self.names.iter().any(Name::is_known))
    }
}
