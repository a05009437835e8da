//! The checksum in the last line of an export, by which a later export knows that nobody has edited
//! it.

use super::Format;

fn checksum_line(body: &[u8], format: Format) -> String {
    let words = format!(
        "Exported by classwatch, checksum {:08x}.",
        crc32fast::hash(body)
    );
    match format {
        Format::Html => format!("<!-- {words} -->\n"),
        Format::Tex => format!("% {words}\n"),
    }
}

pub(crate) fn with_checksum(body: String, format: Format) -> String {
    let checksum_line = checksum_line(body.as_bytes(), format);
    body + &checksum_line
}

/// Whether `file` is an export to the last byte.
pub(crate) fn is_unedited(file: &[u8], format: Format) -> bool {
    let Some(length) = file.len().checked_sub(checksum_line(&[], format).len()) else {
        return false;
    };
    let (body, last_line) = file.split_at(length);
    last_line == checksum_line(body, format).as_bytes()
}
