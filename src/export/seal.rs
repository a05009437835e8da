//! The last line of an export holds a checksum of the rest, by which a later export knows that nobody has edited it.

use super::Format;

fn seal(body: &[u8], format: Format) -> String {
    let words = format!("Exported by classwatch, checksum {:08x}.", crc32fast::hash(body));
    match format {
        Format::Html => format!("<!-- {words} -->\n"),
        Format::Beamer => format!("% {words}\n"),
    }
}

pub(super) fn sealed(body: String, format: Format) -> String {
    let seal = seal(body.as_bytes(), format);
    body + &seal
}

/// Whether `file` is an export to the last byte.
pub(crate) fn is_unedited(file: &[u8], format: Format) -> bool {
    let Some(length) = file.len().checked_sub(seal(&[], format).len()) else { return false };
    let (body, last_line) = file.split_at(length);
    last_line == seal(body, format).as_bytes()
}
