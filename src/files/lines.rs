//! The lines of a text file as they arrive, in whichever encoding it was saved.

use std::io::{self, ErrorKind, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE};

use super::code_page::CodePage;

/// A longer line comes in pieces, each cut after a separator.
pub(crate) const LONGEST_PIECE: usize = 1 << 20;

/// The pieces of such a line are about this long, because their tokens take many times as much
/// memory as their text.
const SHORT_PIECE: usize = 1 << 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    /// The number of the line, counted from 1.
    pub number: usize,
    pub text: String,
    /// Whether this is a piece of a long line, and not its last.
    pub is_continued: bool,
}

enum Encoding {
    /// The first bytes, which tell the encoding, have not been read yet.
    Unknown,
    Utf16(Decoder),
    /// UTF-8 or a legacy code page, which is decided for each line.
    Bytes,
}

/// An iterator over the lines of a reader. They may end in LF, CRLF or CR.
pub(crate) struct Lines<R> {
    reader: R,
    encoding: Encoding,
    code_page: CodePage,
    /// What is read and not yet given out begins at `start`.
    pending: Vec<u8>,
    start: usize,
    number: usize,
    follows_return: bool,
    is_inside_line: bool,
    has_ended: bool,
    /// The bytes taken from the reader.
    pub bytes_read: u64,
}

impl<R: Read> Lines<R> {
    pub fn new(reader: R) -> Self {
        Self {
            reader,
            encoding: Encoding::Unknown,
            code_page: CodePage::new(),
            pending: Vec::new(),
            start: 0,
            number: 1,
            follows_return: false,
            is_inside_line: false,
            has_ended: false,
            bytes_read: 0,
        }
    }

    /// Whether the bars of some line so far may be parts of letters as well as separators.
    pub fn has_doubtful_bars(&self) -> bool {
        self.code_page.is_in_doubt
    }

    /// Waits until some more bytes have come, and takes those without waiting for a full buffer.
    fn fill(&mut self) -> io::Result<()> {
        let mut chunk = [0; 1 << 14];
        let mut length = 0;
        let is_first = matches!(self.encoding, Encoding::Unknown);
        let least = if is_first { 2 } else { 1 };
        while !self.has_ended && length < least {
            match self.reader.read(&mut chunk[length..]) {
                Ok(count) => (length, self.has_ended) = (length + count, count == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        let chunk = &chunk[..length];
        self.bytes_read += length as u64;
        self.pending.drain(..std::mem::take(&mut self.start));
        if is_first {
            self.encoding = detect_encoding(chunk)?;
        }
        match &mut self.encoding {
            Encoding::Utf16(decoder) => {
                let mut text = String::with_capacity(2 * length + 16);
                let _ = decoder.decode_to_string(chunk, &mut text, self.has_ended);
                self.pending.extend(text.bytes());
            }
            Encoding::Unknown | Encoding::Bytes => self.pending.extend(chunk),
        }
        Ok(())
    }

    fn take(&mut self, length: usize, is_continued: bool) -> Line {
        let bytes = &self.pending[self.start..][..length];
        // Files joined with `cat` have byte-order marks inside too.
        let text = self.code_page.decode(bytes).replace('\u{feff}', "");
        let line = Line {
            number: self.number,
            text,
            is_continued,
        };
        self.start += length;
        self.is_inside_line = is_continued;
        if !is_continued {
            self.number += 1;
        }
        line
    }

    fn next_line(&mut self) -> io::Result<Option<Line>> {
        let mut searched = 0;
        loop {
            if self.start < self.pending.len()
                && std::mem::take(&mut self.follows_return)
                && self.pending[self.start] == b'\n'
            {
                self.start += 1;
            }
            let rest = &self.pending[self.start..];
            if let Some(offset) = rest[searched..]
                .iter()
                .position(|byte| matches!(byte, b'\n' | b'\r'))
            {
                self.follows_return = rest[searched + offset] == b'\r';
                let line = self.take(searched + offset, false);
                self.start += 1;
                return Ok(Some(line));
            }
            searched = rest.len();
            let is_long = searched > LONGEST_PIECE || self.is_inside_line && searched > SHORT_PIECE;
            if is_long
                && let Some(cut) = cut(&rest[..SHORT_PIECE]).or_else(|| cut(&rest[..searched - 1]))
            {
                return Ok(Some(self.take(cut, true)));
            }
            if searched > LONGEST_PIECE {
                let reason = format!(
                    "line {} goes on for over 1 MiB without a separator",
                    self.number
                );
                return Err(io::Error::other(reason));
            }
            if self.has_ended {
                return Ok((searched > 0).then(|| self.take(searched, false)));
            }
            self.fill()?;
        }
    }

    /// All of a text that is known to be short, with every line ending in LF.
    pub fn into_text(self) -> io::Result<String> {
        self.map(|line| line.map(|line| line.text + if line.is_continued { "" } else { "\n" }))
            .collect()
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<Line>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}

/// The place after the last separator in `bytes`. The first kinds are the least likely to be inside
/// an item.
fn cut(bytes: &[u8]) -> Option<usize> {
    let after = |mark: &str| {
        let at = bytes
            .windows(mark.len())
            .rposition(|window| window == mark.as_bytes())?;
        Some(at + mark.len())
    };
    ["}, ", "},", ", ", ",", ";", "\t", " "]
        .into_iter()
        .find_map(after)
}

pub(super) fn is_utf16(first: &[u8]) -> bool {
    matches!(detect_encoding(first), Ok(Encoding::Utf16(_)))
}

fn detect_encoding(first: &[u8]) -> io::Result<Encoding> {
    let refuse = |reason| Err(io::Error::other(reason));
    match first {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [0x1F, 0x8B, ..] => {
            refuse("it is a workbook or an archive; save it as CSV or plain text")
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => {
            refuse("it is in UTF-32; save it as UTF-8")
        }
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => Ok(Encoding::Utf16(UTF_16LE.new_decoder())),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => Ok(Encoding::Utf16(UTF_16BE.new_decoder())),
        _ => Ok(Encoding::Bytes),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Gives one byte at a time, as a slow pipe may.
    struct Trickle<'a>(&'a [u8]);

    impl Read for Trickle<'_> {
        fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
            self.0.read(&mut buffer[..1])
        }
    }

    #[test]
    fn encodings_and_line_endings_are_undone() {
        let utf16 = |text: &str, order: fn(u16) -> [u8; 2]| {
            text.encode_utf16().flat_map(order).collect::<Vec<u8>>()
        };
        let files = [
            b"\xEF\xBB\xBF\xC3\xA9\r\n7\r\n".to_vec(),
            b"\xE9\r7\r".to_vec(),
            utf16("\u{feff}é\r\n7\r\n", u16::to_le_bytes),
            utf16("\u{feff}é\n7\n", u16::to_be_bytes),
            utf16("é\n7", u16::to_le_bytes),
        ];
        for bytes in files {
            assert_eq!(
                Lines::new(&bytes[..]).into_text().unwrap(),
                "é\n7\n",
                "{bytes:?}"
            );
            assert_eq!(
                Lines::new(Trickle(&bytes)).into_text().unwrap(),
                "é\n7\n",
                "{bytes:?}"
            );
        }
        assert!(
            Lines::new(&b"PK\x03\x04"[..])
                .into_text()
                .unwrap_err()
                .to_string()
                .contains("save it as CSV")
        );
    }

    #[test]
    fn a_long_line_comes_in_pieces_that_cut_no_number() {
        let text = "10007, ".repeat(400_000) + "163\nend";
        let lines: Vec<Line> = Lines::new(text.as_bytes()).map(Result::unwrap).collect();
        assert!(lines.len() > 3 && lines.iter().all(|line| line.text.len() < 2 * LONGEST_PIECE));
        assert!(
            lines
                .iter()
                .filter(|line| line.is_continued)
                .all(|line| line.text.ends_with(", ") && line.number == 1)
        );
        assert_eq!(
            Lines::new(text.as_bytes()).into_text().unwrap(),
            text + "\n"
        );
    }
}
