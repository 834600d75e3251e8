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
    text.split(" (os error")
        .next()
        .unwrap_or(&text)
        .to_lowercase()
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
    let mut bytes = Vec::with_capacity(expected + 1);
    while stream.by_ref().take(PIECE).read_to_end(&mut bytes)? > 0 {
        checkpoint();
        FILE_BYTES.allow(bytes.len())?;
        if bytes.len() > expected {
            memory::require_growth(&bytes, PIECE as usize);
        }
    }
    Ok(bytes)
}

/// `expected` is the likely size, in bytes.
pub(crate) fn read_stream(stream: impl Read, expected: usize) -> Result<Decoded, DecodeError> {
    decode(read_bytes(stream, expected)?)
}

/// Without a byte-order mark, UTF-16 shows in the zero bytes of its ASCII characters.
fn unmarked_utf16(bytes: &[u8]) -> Option<&'static Encoding> {
    let sample = &bytes[..bytes.len().min(4096)];
    let zeros = |parity: usize| {
        sample
            .iter()
            .skip(parity)
            .step_by(2)
            .filter(|&&byte| byte == 0)
            .count()
    };
    let mostly =
        |parity: usize| zeros(parity) * 6 > sample.len() && zeros(1 - parity) * 4 < zeros(parity);
    [UTF_16BE, UTF_16LE]
        .into_iter()
        .enumerate()
        .find(|&(parity, _)| mostly(parity))
        .map(|(_, encoding)| encoding)
}

pub(crate) fn decode(mut bytes: Vec<u8>) -> Result<Decoded, DecodeError> {
    let signatures: [(&[u8], &str); 6] = [
        (b"PK\x03\x04", "a workbook or a zip archive"),
        (b"\xd0\xcf\x11\xe0", "an Excel workbook"),
        (b"\x1f\x8b", "compressed with gzip"),
        (b"%PDF", "a PDF"),
        (b"\xff\xfe\0\0", "in UTF-32"),
        (b"\0\0\xfe\xff", "in UTF-32"),
    ];
    if let Some((_, kind)) = signatures
        .iter()
        .find(|(signature, _)| bytes.starts_with(signature))
    {
        return Err(DecodeError::Binary(kind));
    }
    let (encoding, mark) =
        Encoding::for_bom(&bytes).unwrap_or_else(|| (unmarked_utf16(&bytes).unwrap_or(UTF_8), 0));
    bytes.drain(..mark);
    let (mut text, doubt) = if encoding == UTF_8 {
        utf8_or_code_page(bytes)
    } else {
        utf16(&bytes, encoding)
    };
    // DOS ends a file with Ctrl-Z, and some tools pad it with zeros.
    let content = text.trim_end_matches(['\x1a', '\0']).len();
    text.truncate(content);
    if memchr::memchr2(0, b'\r', text.as_bytes()).is_some() {
        if memchr::memchr(0, text.as_bytes()).is_some() {
            return Err(DecodeError::Binary("binary data"));
        }
        text = unix_line_ends(text);
    }
    Ok(Decoded { text, doubt })
}

fn utf8_or_code_page(bytes: Vec<u8>) -> (String, Option<Doubt>) {
    match String::from_utf8(bytes) {
        Ok(text) => (text, None),
        Err(error) => (
            WINDOWS_1252
                .decode_without_bom_handling(error.as_bytes())
                .0
                .into(),
            Some(Doubt::CodePage),
        ),
    }
}

fn utf16(bytes: &[u8], encoding: &'static Encoding) -> (String, Option<Doubt>) {
    let (text, has_errors) = encoding.decode_without_bom_handling(bytes);
    (text.into(), has_errors.then_some(Doubt::BadUtf16))
}

/// In place, since the text may fill much of the memory.
fn unix_line_ends(text: String) -> String {
    let (mut bytes, mut previous) = (text.into_bytes(), 0);
    bytes.retain_mut(|byte| {
        let is_second_half = std::mem::replace(&mut previous, *byte) == b'\r' && *byte == b'\n';
        if *byte == b'\r' {
            *byte = b'\n';
        }
        !is_second_half
    });
    String::from_utf8(bytes).expect("only ASCII bytes changed")
}
