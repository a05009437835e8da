//! The cells of one record of a table.

use csv_core::{ReadFieldResult, ReaderBuilder};

/// A cell without the marks that keep a long number whole in a spreadsheet, ="123" and '123, or set
/// it off in Markdown.
pub(crate) fn bare(cell: &str) -> &str {
    let cell = cell
        .trim()
        .trim_start_matches(['=', '\''])
        .trim_matches(['"', '\'', '`'])
        .trim();
    cell.strip_prefix("**")
        .and_then(|cell| cell.strip_suffix("**"))
        .unwrap_or(cell)
}

/// The bare cells of `record` by the rules of CSV, or `None` if it ends inside quotes.
pub(crate) fn cells(record: &str, delimiter: char) -> Option<Vec<String>> {
    let owned = |cell: &str| bare(cell).to_owned();
    let record = record.trim_start_matches(' ');
    // Making a reader takes longer than splitting many records, so only a quote calls for one.
    if !record.contains('"') {
        return Some(record.split(delimiter).map(owned).collect());
    }
    let mut reader = ReaderBuilder::new().delimiter(delimiter as u8).build();
    // People type a space before a quote, where CSV allows none.
    let input = record.replace(&format!("{delimiter} \""), &format!("{delimiter}\"")) + "\n";
    let mut rest = input.as_bytes();
    let mut field = vec![0; input.len()];
    let mut cells = Vec::new();
    while let (ReadFieldResult::Field { record_end }, read, written) =
        reader.read_field(rest, &mut field)
    {
        cells.push(owned(&String::from_utf8_lossy(&field[..written])));
        if record_end {
            return Some(cells);
        }
        rest = &rest[read..];
    }
    None
}
