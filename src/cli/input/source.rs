//! Reading a text file in whichever encoding it was saved.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::cli::failure::Failure;

const LARGEST_MIB: u64 = 256;

/// The text of a file or of stdin, with every line ending in `\n`.
pub(in crate::cli) struct Source {
    pub name: String,
    pub text: String,
}

impl Source {
    /// Reads `path`, or stdin for `-`.
    pub fn read(path: &Path) -> Result<Self, Failure> {
        let is_stdin = path == Path::new("-");
        let name = if is_stdin { "stdin".to_owned() } else { path.display().to_string() };
        let mut bytes = Vec::new();
        let mut read = |reader: &mut dyn Read| reader.take((LARGEST_MIB << 20) + 1).read_to_end(&mut bytes);
        let length = if is_stdin {
            read(&mut io::stdin())
        } else {
            File::open(path).and_then(|mut file| read(&mut file))
        };
        let text = match length {
            Err(error) => Err(error.to_string()),
            Ok(length) if length as u64 > LARGEST_MIB << 20 => {
                Err(format!("it is over {LARGEST_MIB} MiB; split it"))
            }
            Ok(_) => decode(&bytes),
        };
        let text = text.map_err(|reason| Failure::BadInput(format!("cannot read {name}: {reason}")))?;
        Ok(Self { name, text })
    }

    pub fn place(&self, line: usize) -> String {
        format!("{}, line {line}", self.name)
    }
}

pub(super) fn decode(bytes: &[u8]) -> Result<String, String> {
    if [&b"PK\x03\x04"[..], b"\xD0\xCF\x11\xE0", b"\x1F\x8B"].iter().any(|magic| bytes.starts_with(magic)) {
        return Err("it is a workbook or an archive; save it as CSV or plain text".into());
    }
    if bytes.starts_with(b"\xFF\xFE\0\0") || bytes.starts_with(b"\0\0\xFE\xFF") {
        return Err("it is in UTF-32; save it as UTF-8".into());
    }
    // `decode` lets a byte-order mark overrule this guess. Digits read the same in every legacy code page.
    let encoding: &Encoding = match bytes {
        [1..=255, 0, ..] => UTF_16LE,
        [0, 1..=255, ..] => UTF_16BE,
        _ if str::from_utf8(bytes).is_ok() => UTF_8,
        _ => WINDOWS_1252,
    };
    // Files joined with `cat` have byte-order marks inside too.
    Ok(encoding.decode(bytes).0.replace("\r\n", "\n").replace('\r', "\n").replace('\u{feff}', ""))
}
