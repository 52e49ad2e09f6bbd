//! From bytes to text, or to the name of what they are instead.

use std::borrow::Cow;

use super::Remark;
use crate::limits;

const AS_CSV: &str = "Save the table as CSV.";
const UNPACK: &str = "Unpack it first.";

/// How a file starts, what it then is, and what to do about it.
const SIGNATURES: &[(&[u8], &str, &str)] = &[
    (b"PK\x03\x04", "an Excel workbook (.xlsx) or another zip archive", AS_CSV),
    (b"\xd0\xcf\x11\xe0", "an Excel workbook (.xls)", AS_CSV),
    (b"MATLAB 5.0", "a MATLAB file (.mat)", "Save the matrix with writematrix."),
    (b"MATLAB 7.3", "a MATLAB file (.mat)", "Save the matrix with writematrix."),
    (b"\x89HDF", "an HDF5 file (.h5 or .mat)", AS_CSV),
    (b"\x93NUMPY", "a NumPy array (.npy)", "Save it with numpy.savetxt."),
    (b"\x80\x04\x95", "a Python pickle", AS_CSV),
    (b"\x80\x05\x95", "a Python pickle", AS_CSV),
    (b"PAR1\x15", "a Parquet file", AS_CSV),
    (b"SQLite format 3", "an SQLite database", AS_CSV),
    (b"%PDF-", "a PDF document", AS_CSV),
    (b"\x89PNG", "a PNG image", AS_CSV),
    (b"\x1f\x8b", "compressed with gzip", UNPACK),
    (b"\xfd7zXZ", "compressed with xz", UNPACK),
];

/// Windows-1252 from 0x80 to 0x9F. Elsewhere its bytes are Unicode's first code points.
const WINDOWS_1252: [char; 32] = [
    '€', '�', '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', '�', 'Ž', '�', '�', '‘', '’',
    '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', '�', 'ž', 'Ÿ',
];

/// The text without its byte-order mark, and the name of its encoding.
pub fn text(bytes: &[u8]) -> Result<(Cow<'_, str>, &'static str), Remark> {
    if bytes.len() > limits::IMPORT_BYTES {
        return Err(Remark::over(limits::IMPORT_BYTES >> 20, "MB"));
    }
    if let Some((_, kind, advice)) = SIGNATURES.iter().find(|entry| bytes.starts_with(entry.0)) {
        return Err(unsupported(kind, advice));
    }
    let (text, encoding) = match bytes {
        [0xff, 0xfe, 0, 0, rest @ ..] => (utf32(rest, u32::from_le_bytes)?, "UTF-32"),
        [0, 0, 0xfe, 0xff, rest @ ..] => (utf32(rest, u32::from_be_bytes)?, "UTF-32"),
        [0xff, 0xfe, rest @ ..] => (utf16(rest, u16::from_le_bytes)?, "UTF-16"),
        [0xfe, 0xff, rest @ ..] => (utf16(rest, u16::from_be_bytes)?, "UTF-16"),
        _ if mostly_zero(bytes, 1) => (utf16(bytes, u16::from_le_bytes)?, "UTF-16"),
        _ if mostly_zero(bytes, 0) => (utf16(bytes, u16::from_be_bytes)?, "UTF-16"),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => match str::from_utf8(rest) {
            Ok(text) => (text.into(), "UTF-8"),
            // Numbers are the same in every code page, so a wrong guess only garbles names.
            Err(_) => (rest.iter().copied().map(windows_1252).collect(), "Windows-1252"),
        },
    };
    if text.trim_end_matches('\0').bytes().any(|byte| byte < b'\t') {
        return Err(unsupported("a binary file", AS_CSV));
    }
    let start: String = text.trim_start().chars().take(9).collect();
    let is_markup = |tag: &&str| start.to_ascii_lowercase().starts_with(tag);
    if ["<?xml", "<!doctype", "<html", "<svg", "<table"].iter().any(is_markup) {
        return Err(unsupported("HTML or XML", AS_CSV));
    }
    Ok((text, encoding))
}

fn unsupported(kind: &str, advice: &str) -> Remark {
    Remark::new(format_args!("This is {kind}, which cannot be read. {advice}"))
}

/// Digits in UTF-16 leave every other byte zero.
fn mostly_zero(bytes: &[u8], half: usize) -> bool {
    let units = || bytes.as_chunks::<2>().0.iter().take(1_000);
    2 * units().filter(|unit| unit[half] == 0 && unit[1 - half] != 0).count() > units().count()
}

fn units<const N: usize>(bytes: &[u8]) -> Result<impl Iterator<Item = [u8; N]>, Remark> {
    match bytes.as_chunks::<N>() {
        (units, []) => Ok(units.iter().copied()),
        _ => Err(Remark::new("The file ends in the middle of a character: it was cut short.")),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<Cow<'static, str>, Remark> {
    let characters = char::decode_utf16(units(bytes)?.map(unit));
    Ok(characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

fn utf32(bytes: &[u8], unit: fn([u8; 4]) -> u32) -> Result<Cow<'static, str>, Remark> {
    let characters = units(bytes)?.map(unit).map(char::from_u32);
    Ok(characters.map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER)).collect())
}

fn windows_1252(byte: u8) -> char {
    if (0x80..0xa0).contains(&byte) { WINDOWS_1252[usize::from(byte - 0x80)] } else { byte.into() }
}
