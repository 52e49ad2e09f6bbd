//! Working out a text table's separator, header and decimal mark.

use std::cmp::Reverse;

use super::cell::{self, Cell};
use super::records::{Cells, Record, Records, filled};
use super::{Decimal, ImportOptions, Remark, Separator, Setting};
use crate::limits;
use crate::sorting;

/// How many rows the separator and the header are judged by.
const SAMPLE: usize = 100;

pub struct Layout<'a> {
    pub separator: Separator,
    pub decimal: Decimal,
    pub header: Option<Cells<'a>>,
    /// The line of the first row of values.
    pub start: usize,
    /// Rows above it that are not the header.
    pub titles: usize,
    pub notes: Vec<Remark>,
}

struct Row<'a> {
    line: usize,
    cells: Cells<'a>,
    numbers: usize,
    texts: usize,
}

/// The first rows of a file, split at one separator.
struct Sample<'a> {
    separator: Separator,
    rows: Vec<Row<'a>>,
    /// The most frequent number of cells among the rows of values.
    width: usize,
    /// What ended the sample early.
    error: Option<Remark>,
}

impl<'a> Sample<'a> {
    fn new(text: &'a str, separator: Separator, skip: usize) -> Self {
        let mut sample = Self { separator, rows: Vec::new(), width: 0, error: None };
        for record in Records::new(text, separator, skip) {
            match record {
                Ok((line, Record::Row(cells))) if filled(&cells) > 0 => {
                    let kinds: Vec<_> = cells.iter().map(|cell| Cell::guess(cell)).collect();
                    let numbers = kinds.iter().filter(|k| matches!(k, Cell::Number(_))).count();
                    let texts = kinds.iter().filter(|&&kind| kind == Cell::Text).count();
                    sample.rows.push(Row { line, cells, numbers, texts });
                }
                Ok(_) => {}
                Err(error) => sample.error = Some(error),
            }
            if sample.rows.len() == SAMPLE || sample.error.is_some() {
                break;
            }
        }
        let widths = || sample.rows.iter().filter(|row| row.numbers >= 2).map(|r| r.cells.len());
        let usual = widths().max_by_key(|&width| widths().filter(|&other| other == width).count());
        Self { width: usual.unwrap_or(0), ..sample }
    }

    /// The right separator gives the most rows of equal length, with the least text left in them.
    fn merit(&self) -> (usize, Reverse<usize>) {
        let rows = || self.rows.iter().filter(|r| r.numbers >= 2 && r.cells.len() == self.width);
        (rows().count(), Reverse(rows().map(|row| row.texts).sum()))
    }

    fn holds_values(&self, row: &Row) -> bool {
        match row.texts {
            0 => self.width > 0,
            _ => row.numbers >= 2 && row.cells.len() == self.width,
        }
    }

    /// Which row is the header, given the first that clearly holds values.
    fn header(&self, first: usize, notes: &mut Vec<Remark>) -> Result<Option<usize>, Remark> {
        let values = &self.rows[first];
        let fits = |row: &Row| {
            row.cells.len() >= filled(&values.cells) && filled(&row.cells) <= values.cells.len()
        };
        let above = &self.rows[..first];
        let names = above.iter().rposition(|row| fits(row) && row.texts >= 2 && row.numbers == 0);
        let names = names.or_else(|| {
            let mixed = above.iter().rposition(|row| fits(row) && row.texts + row.numbers >= 2)?;
            let message = "it is read as the header, although it holds a number.";
            notes.push(Remark::at(above[mixed].line, message).settled_by(Setting::Header));
            Some(mixed)
        });
        match above.last() {
            _ if names.is_some() => Ok(names),
            Some(row) if row.texts >= 2 && self.separator != Separator::Space => {
                let (names, cells) = (filled(&row.cells), filled(&values.cells));
                let message = format!(
                    "the header has {names} names, but line {} has {cells} cells. Skip it if it \
                     is a title.",
                    values.line
                );
                Err(Remark::at(row.line, message).settled_by(Setting::Skip))
            }
            _ => Ok(self.is_numbered_header(first, notes)?.then_some(first)),
        }
    }

    /// pandas names columns 0, 1, 2, ... and writes every value with a decimal mark.
    fn is_numbered_header(&self, first: usize, notes: &mut Vec<Remark>) -> Result<bool, Remark> {
        let (row, below) = (&self.rows[first], &self.rows[first + 1..]);
        let counts = |cells: &[_]| (0..).zip(cells).all(|(i, cell)| *cell == i.to_string());
        if below.is_empty() {
            return Ok(false);
        }
        if row.cells[0].is_empty() {
            return Ok(counts(&row.cells[1..]) && !below[0].cells[0].is_empty());
        }
        let is_whole = |cell: &str| cell.parse::<i64>().is_ok();
        if !counts(&row.cells) || below.iter().flat_map(|row| &row.cells).any(|c| is_whole(c)) {
            return Ok(false);
        }
        // (0, 1) is the end of many a true front, so two columns get the benefit of the doubt.
        if let [_, _] = row.cells[..] {
            let message = "0 and 1 are read as a solution, not as the numbers of the columns.";
            notes.push(Remark::at(row.line, message).settled_by(Setting::Header));
            return Ok(false);
        }
        let message = "0, 1, 2, … may be a solution or the numbers of the columns. Say whether it \
                       is a header.";
        Err(Remark::at(row.line, message).settled_by(Setting::Header))
    }
}

impl<'a> Layout<'a> {
    pub fn detect(text: &'a str, options: ImportOptions) -> Result<Self, Remark> {
        use Separator::{Bar, Comma, Semicolon, Space, Tab};
        let separators =
            options.separator.map_or(vec![Semicolon, Tab, Comma, Bar, Space], |s| vec![s]);
        let mut samples: Vec<_> =
            separators.into_iter().map(|s| Sample::new(text, s, options.skip)).collect();
        sorting::sort_by(&mut samples, |a, b| b.merit().cmp(&a.merit()));
        let sample = &samples[0];
        let Some(first) = sample.rows.iter().position(|row| sample.holds_values(row)) else {
            let error = samples.iter().find_map(|sample| sample.error.clone());
            return Err(error.unwrap_or_else(|| no_table(sample)));
        };
        let mut notes = Vec::new();
        let header = match options.header {
            None => sample.header(first, &mut notes)?,
            Some(true) => sample.header(first, &mut Vec::new()).ok().flatten().or(Some(first)),
            Some(false) => None,
        };
        let start = header.map_or(sample.rows[first].line, |row| sample.rows[row].line + 1);
        // A header with a line break in it ends further down.
        let start = sample.rows.iter().map(|row| row.line).find(|&l| l >= start).unwrap_or(start);
        let separator = sample.separator;
        let decimal = match options.decimal {
            Some(decimal) => decimal,
            None => decimal_mark(Records::new(text, separator, start - 1), separator)?,
        };
        let titles = header.unwrap_or(first);
        let header = header.map(|row| sample.rows[row].cells.clone());
        Ok(Self { separator, decimal, header, start, titles, notes })
    }
}

fn no_table(sample: &Sample) -> Remark {
    Remark::new(match sample.rows.last() {
        None => "The file is empty: it holds no solutions.".to_owned(),
        Some(row) => format!(
            "No row holds two or more numbers, one for each objective. Line {} reads “{}”.",
            row.line,
            cell::label(&row.cells.join(" "))
        ),
    })
}

/// Cells that are numbers with only one of the marks decide. 1,234 and 1.234 are numbers with both.
fn decimal_mark(records: Records, separator: Separator) -> Result<Decimal, Remark> {
    // Semicolons are the custom where commas are decimal marks.
    let usual = if separator == Separator::Semicolon { ',' } else { '.' };
    let (mut points, mut commas, mut seen) = (0, 0, 0);
    let (mut doubt, mut custom) = (None, false);
    for record in records {
        let (line, Record::Row(cells)) = record? else { continue };
        for text in cells.iter().filter(|text| text.contains(['.', ','])) {
            match (cell::number(text, Decimal::Point), cell::number(text, Decimal::Comma)) {
                (Some(_), None) => points += 1,
                (None, Some(_)) => commas += 1,
                (Some(_), Some(_)) if text.contains(usual) => custom = true,
                (Some(_), Some(_)) => _ = doubt.get_or_insert_with(|| (line, cell::label(text))),
                (None, None) => {}
            }
        }
        seen += cells.len();
        if points + commas >= SAMPLE || seen > limits::IMPORT_CELLS {
            break;
        }
    }
    match doubt {
        _ if commas > points => Ok(Decimal::Comma),
        _ if points > 0 => Ok(Decimal::Point),
        Some((line, text)) => {
            let message = format!(
                "“{text}” is ambiguous: its mark may be a decimal mark or separate thousands. Say \
                 which is the decimal mark."
            );
            Err(Remark::at(line, message).settled_by(Setting::Decimal))
        }
        None if custom && usual == ',' => Ok(Decimal::Comma),
        None => Ok(Decimal::Point),
    }
}
