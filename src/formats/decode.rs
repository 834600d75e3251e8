//! Bytes to text, for scripts and tables alike.

use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252};

use crate::algebra::LimitExceeded;
use crate::control::checkpoint;
use crate::limits::FILE_BYTES;
use crate::memory;

#[derive(Debug, thiserror::Error)]
pub(crate) enum DecodeError {
    #[error("{}", describe(.0))]
    Io(#[from] io::Error),
    #[error(transparent)]
    Limit(#[from] LimitExceeded),
    #[error("it is {0}, not text; save it as CSV or plain text")]
    Binary(&'static str),
}

/// The system's message without its error number.
pub(crate) fn describe(error: &io::Error) -> String {
    let text = error.to_string();
    let words = match text.split_once(" (os error") {
        Some((words, _number)) => words,
        None => &text,
    };
    words.to_lowercase()
}

/// Why a text may not be what its author wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
pub(crate) enum Doubt {
    #[error(
        "the file is not Unicode, so it was read as Windows-1252; save it as UTF-8 if its labels look wrong"
    )]
    CodePage,
    #[error(
        "the file is not valid Unicode (UTF-16), so some characters were replaced by \u{fffd}; it may be cut short"
    )]
    BadUtf16,
}

/// Text whose lines end in `\n`.
#[derive(Debug)]
pub(crate) struct Decoded {
    pub(crate) text: String,
    pub(crate) doubt: Option<Doubt>,
}

/// Reads in pieces, so that an endless stream meets a limit and a slow one can be interrupted.
pub(super) fn read_bytes(mut stream: impl Read, expected: usize) -> Result<Vec<u8>, DecodeError> {
    const PIECE: u64 = 1 << 24;
    memory::require::<u8>(expected);
    // The spare byte lets the end of the stream be found without growing the block.
    let mut bytes = Vec::with_capacity(expected + 1);
    loop {
        let piece_len = stream.by_ref().take(PIECE).read_to_end(&mut bytes)?;
        if piece_len == 0 {
            return Ok(bytes);
        }
        checkpoint();
        FILE_BYTES.allow(bytes.len())?;
        if bytes.len() > expected {
            memory::require_growth(&bytes, PIECE as usize);
        }
    }
}

/// The whole stream as text. `expected` is its likely size, in bytes.
pub(crate) fn read_stream(stream: impl Read, expected: usize) -> Result<Decoded, DecodeError> {
    decode(read_bytes(stream, expected)?)
}

/// The first bytes of files that cannot be read as text, and what to call such a file.
const SIGNATURES: [(&[u8], &str); 6] = [
    (b"PK\x03\x04", "a workbook or a zip archive"),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
    (b"\x1f\x8b", "compressed with gzip"),
    (b"%PDF", "a PDF"),
    (b"\xff\xfe\0\0", "in UTF-32"),
    (b"\0\0\xfe\xff", "in UTF-32"),
];

/// The text in these bytes, which may be UTF-8, UTF-16 or Windows-1252, with any system's line ends.
pub(crate) fn decode(mut bytes: Vec<u8>) -> Result<Decoded, DecodeError> {
    for (signature, kind) in SIGNATURES {
        if bytes.starts_with(signature) {
            return Err(DecodeError::Binary(kind));
        }
    }
    let encoding = match Encoding::for_bom(&bytes) {
        Some((encoding, mark_len)) => {
            bytes.drain(..mark_len);
            encoding
        }
        None => unmarked_encoding(&bytes),
    };
    let Decoded { mut text, doubt } = if encoding == UTF_8 {
        utf8_or_code_page(bytes)
    } else {
        utf16(&bytes, encoding)
    };

    // DOS ends a file with Ctrl-Z, and some tools pad it with zeros.
    let content_len = text.trim_end_matches(['\x1a', '\0']).len();
    text.truncate(content_len);
    // Most files have neither character, and one pass shows that.
    let has_zero_or_return = memchr::memchr2(0, b'\r', text.as_bytes()).is_some();
    if has_zero_or_return {
        let has_zero = memchr::memchr(0, text.as_bytes()).is_some();
        if has_zero {
            return Err(DecodeError::Binary("binary data"));
        }
        text = unix_line_ends(text);
    }
    Ok(Decoded { text, doubt })
}

/// The encoding of bytes that have no byte-order mark.
///
/// UTF-16 writes an ASCII character as two bytes of which one is zero: the first if it is big-endian, and else the
/// second. So it shows as many zeros at offsets of one parity, and few at the others.
fn unmarked_encoding(bytes: &[u8]) -> &'static Encoding {
    const SAMPLE_BYTES: usize = 4096;
    let sample = &bytes[..bytes.len().min(SAMPLE_BYTES)];
    let mut zeros_by_parity = [0_usize; 2];
    for (offset, &byte) in sample.iter().enumerate() {
        if byte == 0 {
            zeros_by_parity[offset % 2] += 1;
        }
    }
    let dominate = |zeros: usize, other_zeros: usize| {
        let are_in_a_third_of_pairs = zeros * 6 > sample.len();
        let are_lopsided = zeros > other_zeros * 4;
        are_in_a_third_of_pairs && are_lopsided
    };
    let [even, odd] = zeros_by_parity;
    if dominate(even, odd) {
        UTF_16BE
    } else if dominate(odd, even) {
        UTF_16LE
    } else {
        UTF_8
    }
}

/// Bytes that are not UTF-8 are read as Windows-1252, in which any bytes are some text.
fn utf8_or_code_page(bytes: Vec<u8>) -> Decoded {
    match String::from_utf8(bytes) {
        Ok(text) => Decoded { text, doubt: None },
        Err(error) => {
            let (text, _) = WINDOWS_1252.decode_without_bom_handling(error.as_bytes());
            Decoded {
                text: text.into(),
                doubt: Some(Doubt::CodePage),
            }
        }
    }
}

fn utf16(bytes: &[u8], encoding: &'static Encoding) -> Decoded {
    let (text, has_errors) = encoding.decode_without_bom_handling(bytes);
    Decoded {
        text: text.into(),
        doubt: has_errors.then_some(Doubt::BadUtf16),
    }
}

/// Turns `\r\n` and a lone `\r` into `\n`. It works in place, since the text may fill much of the memory.
fn unix_line_ends(text: String) -> String {
    let mut bytes = text.into_bytes();
    let mut follows_return = false;
    bytes.retain_mut(|byte| {
        let is_second_half = follows_return && *byte == b'\n';
        follows_return = *byte == b'\r';
        if *byte == b'\r' {
            *byte = b'\n';
        }
        !is_second_half
    });
    String::from_utf8(bytes).expect("only ASCII bytes changed")
}
