//! From a file's bytes to the text that its author saw, however the editor saved it.

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};
use unicode_normalization::{UnicodeNormalization, is_nfc};

/// What a file is, when it is not plain text.
#[derive(Debug, PartialEq, Eq)]
pub enum NotText {
    Pdf,
    RichText,
    /// A zip file, as `.docx` and `.odt` are, or an old `.doc`.
    Document,
    Binary,
}

/// Decodes `bytes` into composed (NFC) text with line feeds for line endings.
pub fn decode(bytes: &[u8]) -> Result<String, NotText> {
    match bytes {
        [b'%', b'P', b'D', b'F', b'-', ..] => return Err(NotText::Pdf),
        [b'{', b'\\', b'r', b't', b'f', ..] => return Err(NotText::RichText),
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => return Err(NotText::Document),
        _ => {}
    }
    // A byte-order mark overrules the guess.
    let (text, _, _) = guess_encoding(bytes).decode(bytes);
    if looks_binary(&text) {
        return Err(NotText::Binary);
    }
    Ok(normalise(&text))
}

/// The same for text that an editor has already decoded.
pub fn normalise(text: &str) -> String {
    let text = text.replace("\r\n", "\n").replace('\r', "\n");
    if is_nfc(&text) { text } else { text.nfc().collect() }
}

fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    // Programs are mostly ASCII, which in UTF-16 leaves every other byte zero.
    let mostly_zero = |first: usize| {
        let zeros = bytes.iter().skip(first).step_by(2).filter(|&&byte| byte == 0).count();
        zeros * 4 > bytes.len()
    };
    if mostly_zero(1) {
        UTF_16LE
    } else if mostly_zero(0) {
        UTF_16BE
    } else if std::str::from_utf8(bytes).is_ok() {
        UTF_8
    } else {
        WINDOWS_1252
    }
}

/// A stray control character is a lexical error, but one in twenty is not a program.
fn looks_binary(text: &str) -> bool {
    let controls = text.chars().filter(|c| c.is_control() && !c.is_whitespace()).count();
    controls > 3 && controls * 20 > text.chars().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_save_gives_the_same_text() {
        let clean = "año\nñu\n";
        let little: Vec<u8> = clean.encode_utf16().flat_map(u16::to_le_bytes).collect();
        let big: Vec<u8> = clean.encode_utf16().flat_map(u16::to_be_bytes).collect();
        let saved: [&[u8]; 8] = [
            "\u{feff}año\r\nñu\r\n".as_bytes(),
            "año\rñu\r".as_bytes(),
            "an\u{303}o\nn\u{303}u\n".as_bytes(),
            b"a\xF1o\n\xF1u\n",
            &little,
            &big,
            &[&[0xFF, 0xFE], &little[..]].concat(),
            &[&[0xFE, 0xFF], &big[..]].concat(),
        ];
        for bytes in saved {
            assert_eq!(decode(bytes).as_deref(), Ok(clean), "{bytes:?}");
        }
    }

    #[test]
    fn other_kinds_of_file_are_named() {
        assert_eq!(decode(b"%PDF-1.7"), Err(NotText::Pdf));
        assert_eq!(decode(b"{\\rtf1"), Err(NotText::RichText));
        assert_eq!(decode(b"PK\x03\x04"), Err(NotText::Document));
        assert_eq!(decode(b"\x7fELF\x02\x01\x01\x03 and so on"), Err(NotText::Binary));
    }
}
