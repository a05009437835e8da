//! Decoding a text whose letters matter, such as captions, only where its encoding leaves no doubt
//! about them.
//!
//! `Lines` guesses a code page only well enough to find the numbers in a file. Words could then
//! turn into other letters without a sign.

use std::io::Read;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::WINDOWS_1252;

use super::lines::{Lines, is_utf16};

/// No Western word has more accented letters in a row than this. The detector needs more text than
/// a title.
const LONGEST_ACCENTED_RUN: usize = 3;

/// The most that is read. Our own captions take less than a thirtieth of it.
const LARGEST_MIB: u64 = 1;

/// All the bytes of a file of words. An error says why not.
pub(crate) fn read_bytes(reader: impl Read) -> Result<Vec<u8>, String> {
    let limit = LARGEST_MIB << 20;
    let mut bytes = Vec::new();
    let length = reader
        .take(limit + 1)
        .read_to_end(&mut bytes)
        .map_err(|error| error.to_string())?;
    if length as u64 > limit {
        return Err(format!("it is over the limit of {LARGEST_MIB} MiB"));
    }
    Ok(bytes)
}

/// The text of `bytes` with every line ending in LF, if it is Unicode or plainly Western. An error
/// says why not.
pub(crate) fn decode_words(bytes: &[u8]) -> Result<String, String> {
    let text_of = |bytes: &[u8]| {
        Lines::new(bytes)
            .into_text()
            .map_err(|error| error.to_string())
    };
    let text = text_of(bytes)?;
    let lines = || bytes.split_inclusive(|byte| matches!(byte, b'\n' | b'\r'));
    let is_legacy = |line: &&[u8]| str::from_utf8(line).is_err();
    let legacy: Vec<&[u8]> = lines().filter(is_legacy).collect();
    if is_utf16(bytes) || legacy.is_empty() {
        return Ok(text);
    }
    if is_western(&legacy.concat()) {
        let western: String = lines()
            .map(|line| str::from_utf8(line).map_or(WINDOWS_1252.decode(line).0, Into::into))
            .collect();
        return text_of(western.as_bytes());
    }
    let valid = str::from_utf8(bytes)
        .err()
        .map_or(0, |error| error.valid_up_to());
    let number = 1 + bytes[..valid].iter().filter(|&&byte| byte == b'\n').count();
    Err(format!(
        "line {number} is neither Unicode nor plainly Western European; in your editor, choose Save As with the encoding UTF-8"
    ))
}

fn is_western(bytes: &[u8]) -> bool {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(bytes, true);
    let likeliest = detector.guess(None, Utf8Detection::Deny);
    let western = WINDOWS_1252.decode_without_bom_handling(bytes).0;

    let has_long_run = bytes
        .split(|&byte| byte < 0xC0)
        .any(|run| run.len() > LONGEST_ACCENTED_RUN);
    // These are how an accented letter and a mathematical sign of UTF-8 begin. No Western text has
    // them.
    let is_damaged_utf8 = bytes
        .windows(2)
        .any(|pair| matches!(pair, [0xC2 | 0xC3, 0x80..=0xBF] | [0xE2, 0x80..=0x89]));
    likeliest.decode_without_bom_handling(bytes).0 == western && !has_long_run && !is_damaged_utf8
}

#[cfg(test)]
mod tests {
    use encoding_rs::{
        BIG5, EUC_KR, Encoding, GBK, KOI8_R, SHIFT_JIS, WINDOWS_874, WINDOWS_1250, WINDOWS_1251,
        WINDOWS_1253, WINDOWS_1254, WINDOWS_1255, WINDOWS_1256,
    };

    use super::*;

    fn saved(words: &str, encoding: &'static Encoding) -> (String, Vec<u8>) {
        let text = format!("[bound]\n{words}\np = {{p}}\n");
        let (bytes, _, has_losses) = encoding.encode(&text);
        assert!(!has_losses, "{words}");
        (text.clone(), bytes.into_owned())
    }

    #[test]
    fn western_text_is_read_as_it_was_written() {
        for words in [
            "Kleine D genügen",
            "Für p ist die Klassenzahl „groß“",
            "Où est-ce ? Il a été créé à Paris – voilà",
            "«\u{a0}Été\u{a0}» et cœur",
            "¿Cuántas raíces pequeñas?",
            "A equação não tem solução",
            "È così: perché più",
            "Små diskriminanter räcker",
            "Pääsääntö",
            "Én rød løsning",
            "The paper’s bound: 3D² < 16p",
            "x² + 4p = |D|·M",
            "2 × 3 ± ½ … µ",
            "é",
        ] {
            let (text, bytes) = saved(words, WINDOWS_1252);
            assert_eq!(decode_words(&bytes), Ok(text), "{words}");
        }
    }

    #[test]
    fn other_code_pages_are_refused_and_the_same_words_in_unicode_are_not() {
        for (words, encoding) in [
            ("Малых дискриминантов достаточно", WINDOWS_1251),
            ("Итог", WINDOWS_1251),
            ("Малых дискриминантов достаточно", KOI8_R),
            ("小判别式就够了", GBK),
            ("类数", GBK),
            ("小判別式就夠了", BIG5),
            ("小さい判別式で十分", SHIFT_JIS),
            ("작은 판별식", EUC_KR),
            ("Małe wyróżniki wystarczą", WINDOWS_1250),
            ("Malé diskriminanty stačí, počet tříd", WINDOWS_1250),
            ("Küçük ayırtaçlar yeterli, sınıf sayısı", WINDOWS_1254),
            ("Μικρές διακρίνουσες", WINDOWS_1253),
            ("מספר המחלקות", WINDOWS_1255),
            ("عدد الأصناف", WINDOWS_1256),
            ("จำนวนชั้น", WINDOWS_874),
        ] {
            let (text, bytes) = saved(words, encoding);
            let reason = decode_words(&bytes).expect_err(words);
            assert!(
                reason.starts_with("line 2 ") && reason.ends_with("UTF-8"),
                "{reason}"
            );
            let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
            assert_eq!(
                [decode_words(text.as_bytes()), decode_words(&utf16)],
                [Ok(text.clone()), Ok(text)]
            );
        }
    }

    #[test]
    fn two_encodings_may_share_a_file_but_not_a_line() {
        let file = |between: &[u8]| ["Q(√−p)".as_bytes(), between, b"gen\xFCgt\n"].concat();
        assert_eq!(decode_words(&file(b"\n")).unwrap(), "Q(√−p)\ngenügt\n");
        assert!(decode_words(&file(b" ")).is_err());
    }
}
