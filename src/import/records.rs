//! From text to rows of cells, with the comments and blank lines between them.

use std::borrow::Cow;

use csv_core::{ReadFieldResult, Reader, ReaderBuilder};

use super::cell::means_no_value;
use super::{Remark, Separator};
use crate::limits;

pub type Cells<'a> = Vec<Cow<'a, str>>;

pub enum Record<'a> {
    Blank,
    /// Without its mark.
    Comment(&'a str),
    /// Trimmed. All are empty in a spreadsheet's empty row.
    Row(Cells<'a>),
}

/// Yields each record with the line on which it starts.
pub struct Records<'a> {
    rest: &'a str,
    line: usize,
    separator: Separator,
    /// Slow to build, so it waits for the first quotation mark.
    reader: Option<Reader>,
}

impl Separator {
    fn byte(self) -> u8 {
        match self {
            Self::Semicolon => b';',
            Self::Tab => b'\t',
            Self::Comma => b',',
            Self::Bar => b'|',
            Self::Space => b' ',
        }
    }

    /// Stops one cell beyond the limit.
    pub fn split(self, line: &str) -> Cells<'_> {
        let most = limits::IMPORT_COLUMNS + 1;
        if self == Self::Space {
            let cells = line.split([' ', '\t']).map(trim).filter(|cell| !cell.is_empty());
            cells.take(most).map(Cow::from).collect()
        } else {
            line.split(char::from(self.byte())).take(most).map(|cell| trim(cell).into()).collect()
        }
    }
}

fn trim(text: &str) -> &str {
    text.trim_matches(|c: char| {
        c <= ' ' || c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}')
    })
}

/// The number of cells up to the last that is not empty.
pub fn filled(cells: &Cells) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

impl<'a> Records<'a> {
    pub fn new(text: &'a str, separator: Separator, skip: usize) -> Self {
        let mut records = Self { rest: text, line: 0, separator, reader: None };
        while records.line < skip && !records.rest.is_empty() {
            records.take_line();
        }
        records
    }

    fn take_line(&mut self) -> &'a str {
        let end = self.rest.bytes().position(|byte| byte == b'\n' || byte == b'\r');
        let (line, rest) = self.rest.split_at(end.unwrap_or(self.rest.len()));
        // Python's csv module ends lines with the first of these on Windows.
        let mut endings = ["\r\r\n", "\r\n", "\r", "\n"].into_iter();
        self.rest = endings.find_map(|ending| rest.strip_prefix(ending)).unwrap_or(rest);
        self.line += 1;
        line
    }

    /// A row with quotes, inside which separators and line breaks are text.
    fn quoted(&mut self, first_line: &'a str) -> Result<Cells<'a>, Remark> {
        let (start, mut cells, mut cell) = (self.line, Cells::new(), Vec::new());
        let (mut input, mut line_ended) = (first_line.as_bytes(), false);
        let mut buffer = [0; 256];
        let build = || ReaderBuilder::new().delimiter(self.separator.byte()).build();
        let mut reader = self.reader.take().unwrap_or_else(build);
        while cells.len() <= limits::IMPORT_COLUMNS {
            if input.is_empty() {
                if line_ended && self.rest.is_empty() {
                    return Err(Remark::at(start, "a quotation mark is never closed."));
                }
                input = if line_ended { self.take_line().as_bytes() } else { b"\n" };
                line_ended = !line_ended;
                continue;
            }
            let (result, read, written) = reader.read_field(input, &mut buffer);
            input = &input[read..];
            cell.extend_from_slice(&buffer[..written]);
            if let ReadFieldResult::Field { record_end } = result {
                let text = trim(&String::from_utf8_lossy(&cell)).to_owned();
                if self.separator != Separator::Space || !text.is_empty() {
                    cells.push(text.into());
                }
                cell.clear();
                if record_end {
                    break;
                }
            }
        }
        reader.reset();
        self.reader = Some(reader);
        Ok(cells)
    }

    fn record(&mut self) -> Result<Record<'a>, Remark> {
        let line = self.take_line();
        let content = trim(line);
        if content.is_empty() && !(self.separator == Separator::Tab && line.contains('\t')) {
            return Ok(Record::Blank);
        }
        // Pasted from Markdown.
        if content.starts_with("```") {
            return Ok(Record::Blank);
        }
        let first_word = || content.split([',', ';', '\t', '|', ' ']).next().unwrap_or_default();
        if let Some(comment) = content.strip_prefix(['#', '%'])
            && !means_no_value(first_word())
            // A column of row numbers is often headed "#".
            && !(comment.starts_with([',', ';']) && comment.contains(char::is_alphabetic))
        {
            return Ok(Record::Comment(trim(comment)));
        }
        let cells = self.separator.split(line);
        let has_quotes = cells.iter().any(|cell| cell.starts_with('"'));
        let cells = if has_quotes { self.quoted(line)? } else { cells };
        if cells.len() > limits::IMPORT_COLUMNS {
            return Err(Remark::over(limits::IMPORT_COLUMNS, "columns"));
        }
        Ok(Record::Row(cells))
    }
}

impl<'a> Iterator for Records<'a> {
    type Item = Result<(usize, Record<'a>), Remark>;

    fn next(&mut self) -> Option<Self::Item> {
        if self.rest.is_empty() {
            return None;
        }
        let line = self.line + 1;
        if line > 2 * limits::IMPORT_ROWS {
            self.rest = "";
            return Some(Err(Remark::over(2 * limits::IMPORT_ROWS, "lines")));
        }
        Some(self.record().map(|record| (line, record)))
    }
}
