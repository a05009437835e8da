//! The lines of a text file as they arrive, in whichever encoding it was saved.

use std::io::{self, ErrorKind, Read};

use encoding_rs::{Decoder, UTF_16BE, UTF_16LE, WINDOWS_1252};

/// A longer line comes in pieces, each cut after a separator.
pub(crate) const LONGEST_PIECE: usize = 1 << 20;

/// The pieces of such a line are about this long, as their tokens take many times their room.
const SHORT_PIECE: usize = 1 << 14;

#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Line {
    /// From 1.
    pub number: usize,
    pub text: String,
    /// Whether this is a piece of a long line, and not its last.
    pub goes_on: bool,
}

/// Lines may end in LF, CRLF or CR.
pub(crate) struct Lines<R> {
    reader: R,
    /// `None` before the first bytes have told the encoding, and then `Some(None)` unless it is UTF-16.
    utf16: Option<Option<Decoder>>,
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
            utf16: None,
            pending: Vec::new(),
            start: 0,
            number: 1,
            follows_return: false,
            is_inside_line: false,
            has_ended: false,
            bytes_read: 0,
        }
    }

    /// Waits for more bytes, but for no more than are there.
    fn fill(&mut self) -> io::Result<()> {
        let (mut chunk, mut length) = ([0; 1 << 14], 0);
        while !self.has_ended && length < if self.utf16.is_none() { 2 } else { 1 } {
            match self.reader.read(&mut chunk[length..]) {
                Ok(count) => (length, self.has_ended) = (length + count, count == 0),
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(error),
            }
        }
        let chunk = &chunk[..length];
        self.bytes_read += length as u64;
        self.pending.drain(..std::mem::take(&mut self.start));
        if self.utf16.is_none() {
            self.utf16 = Some(utf16_decoder(chunk)?);
        }
        match self.utf16.as_mut().and_then(Option::as_mut) {
            Some(decoder) => {
                let mut text = String::with_capacity(2 * length + 16);
                let _ = decoder.decode_to_string(chunk, &mut text, self.has_ended);
                self.pending.extend(text.bytes());
            }
            None => self.pending.extend(chunk),
        }
        Ok(())
    }

    fn take(&mut self, length: usize, goes_on: bool) -> Line {
        let bytes = &self.pending[self.start..][..length];
        // Digits read the same in every legacy code page. Files joined with `cat` have byte-order marks inside too.
        let text = str::from_utf8(bytes)
            .map_or_else(|_| WINDOWS_1252.decode(bytes).0, Into::into)
            .replace('\u{feff}', "");
        let line = Line { number: self.number, text, goes_on };
        self.start += length;
        self.is_inside_line = goes_on;
        self.number += usize::from(!goes_on);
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
            if let Some(offset) = rest[searched..].iter().position(|byte| matches!(byte, b'\n' | b'\r')) {
                self.follows_return = rest[searched + offset] == b'\r';
                let line = self.take(searched + offset, false);
                self.start += 1;
                return Ok(Some(line));
            }
            searched = rest.len();
            let is_long = searched > LONGEST_PIECE || self.is_inside_line && searched > SHORT_PIECE;
            if is_long && let Some(cut) = cut(&rest[..SHORT_PIECE]).or_else(|| cut(&rest[..searched - 1])) {
                return Ok(Some(self.take(cut, true)));
            }
            if searched > LONGEST_PIECE {
                let reason = format!("line {} goes on for over 1 MiB without a separator", self.number);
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
        self.map(|line| line.map(|line| line.text + if line.goes_on { "" } else { "\n" })).collect()
    }
}

impl<R: Read> Iterator for Lines<R> {
    type Item = io::Result<Line>;

    fn next(&mut self) -> Option<Self::Item> {
        self.next_line().transpose()
    }
}

/// The place after the last separator in `bytes`. The first kinds are the least likely to be inside an item.
fn cut(bytes: &[u8]) -> Option<usize> {
    let after = |mark: &str| {
        let at = bytes.windows(mark.len()).rposition(|window| window == mark.as_bytes())?;
        Some(at + mark.len())
    };
    ["}, ", "},", ", ", ",", ";", "\t", " "].into_iter().find_map(after)
}

pub(super) fn is_utf16(first: &[u8]) -> bool {
    matches!(utf16_decoder(first), Ok(Some(_)))
}

fn utf16_decoder(first: &[u8]) -> io::Result<Option<Decoder>> {
    let refuse = |reason| Err(io::Error::other(reason));
    match first {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] | [0x1F, 0x8B, ..] => {
            refuse("it is a workbook or an archive; save it as CSV or plain text")
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse("it is in UTF-32; save it as UTF-8"),
        [0xFF, 0xFE, ..] | [1..=255, 0, ..] => Ok(Some(UTF_16LE.new_decoder())),
        [0xFE, 0xFF, ..] | [0, 1..=255, ..] => Ok(Some(UTF_16BE.new_decoder())),
        _ => Ok(None),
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
        let utf16 =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect::<Vec<u8>>();
        let files = [
            b"\xEF\xBB\xBF\xC3\xA9\r\n7\r\n".to_vec(),
            b"\xE9\r7\r".to_vec(),
            utf16("\u{feff}é\r\n7\r\n", u16::to_le_bytes),
            utf16("\u{feff}é\n7\n", u16::to_be_bytes),
            utf16("é\n7", u16::to_le_bytes),
        ];
        for bytes in files {
            assert_eq!(Lines::new(&bytes[..]).into_text().unwrap(), "é\n7\n", "{bytes:?}");
            assert_eq!(Lines::new(Trickle(&bytes)).into_text().unwrap(), "é\n7\n", "{bytes:?}");
        }
        assert!(
            Lines::new(&b"PK\x03\x04"[..]).into_text().unwrap_err().to_string().contains("save it as CSV")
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
                .filter(|line| line.goes_on)
                .all(|line| line.text.ends_with(", ") && line.number == 1)
        );
        assert_eq!(Lines::new(text.as_bytes()).into_text().unwrap(), text + "\n");
    }
}
