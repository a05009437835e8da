//! The cells of one record of a table.

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

/// Splits records at one delimiter, by the rules of CSV.
pub(crate) struct Splitter {
    delimiter: char,
    /// Made at the first quote, as that takes longer than many records do.
    reader: Option<Box<Reader>>,
}

/// A cell without the marks that keep a long number whole in a spreadsheet, ="123" and '123, or set it off in Markdown.
pub(crate) fn bare(cell: &str) -> &str {
    let cell = cell.trim().trim_start_matches(['=', '\'']).trim_matches(['"', '\'', '`']).trim();
    cell.strip_prefix("**").and_then(|cell| cell.strip_suffix("**")).unwrap_or(cell)
}

impl Splitter {
    pub fn new(delimiter: char) -> Self {
        Self { delimiter, reader: None }
    }

    /// The bare cells of `record`, or `None` if it ends inside quotes.
    pub fn cells(&mut self, record: &str) -> Option<Vec<String>> {
        let owned = |cell: &str| bare(cell).to_owned();
        let record = record.trim_start_matches(' ');
        if !record.contains('"') {
            return Some(record.split(self.delimiter).map(owned).collect());
        }
        let reader = self
            .reader
            .get_or_insert_with(|| Box::new(ReaderBuilder::new().delimiter(self.delimiter as u8).build()));
        reader.reset();
        // People type a space before a quote, where CSV allows none.
        let input =
            record.replace(&format!("{} \"", self.delimiter), &format!("{}\"", self.delimiter)) + "\n";
        let (mut rest, mut field, mut cells) = (input.as_bytes(), vec![0; input.len()], Vec::new());
        while let (ReadFieldResult::Field { record_end }, read, written) = reader.read_field(rest, &mut field)
        {
            cells.push(owned(&String::from_utf8_lossy(&field[..written])));
            if record_end {
                return Some(cells);
            }
            rest = &rest[read..];
        }
        None
    }
}
