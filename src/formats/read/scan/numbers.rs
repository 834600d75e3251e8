//! The loop in which a large table spends its time: runs of small numbers.

use crate::formats::read::cells::{Cell, FIRST_WORD};
use crate::memory;

/// The number that eight bytes start with, and its length, if it has one to five digits.
///
/// The bytes are taken as one word. A mask finds the first that is no digit, and three multiplications add up the
/// digits in pairs, in fours and in all.
#[inline]
fn leading_number(chunk: [u8; 8]) -> Option<(Cell, usize)> {
    let word = u64::from_le_bytes(chunk) ^ 0x3030_3030_3030_3030;
    let not_digits = (word | word.wrapping_add(0x0606_0606_0606_0606)) & 0xf0f0_f0f0_f0f0_f0f0;
    let len = not_digits.trailing_zeros() as usize / 8;
    if !(1..=5).contains(&len) {
        return None;
    }
    let digits = word << (64 - 8 * len);
    let pairs = (digits.wrapping_mul(0x0a01) >> 8) & 0x00ff_00ff_00ff_00ff;
    let fours = (pairs.wrapping_mul(0x0064_0001) >> 16) & 0x0000_ffff_0000_ffff;
    Some(((fours.wrapping_mul(0x2710_0000_0001) >> 32) as Cell, len))
}

/// Takes small numbers from `at` on, with commas and spaces between them, and gives the offset of the first thing that
/// is anything else. It leaves the last seven bytes of the text to a slower reader.
#[inline]
pub(in crate::formats::read) fn take(bytes: &[u8], mut at: usize, cells: &mut Vec<Cell>) -> usize {
    loop {
        if matches!(bytes.get(at), Some(b' ' | b',')) {
            at += 1;
            continue;
        }
        let Some(chunk) = bytes[at..].first_chunk::<8>() else {
            return at;
        };
        let Some((value, len)) = leading_number(*chunk).filter(|&(value, _)| value < FIRST_WORD)
        else {
            return at;
        };
        let separator_len = match (chunk[len], chunk[len + 1], chunk[len + 2]) {
            (b',', b' ', _) => 2,
            // This may be a decimal comma, as in `1,0;3,0`.
            (b',', b'0', b'0' | b';' | b'\t' | b'\n') => return at,
            // This may be a sum, as in `1 + a`.
            (b' ', b'+', b' ') => return at,
            (b',' | b' ' | b'\t' | b';', ..) => 1,
            (b']' | b'\n', ..) => 0,
            _ => return at,
        };
        memory::require_growth(cells, 1);
        cells.push(value);
        at += len + separator_len;
    }
}
