//! Reading a text table row by row, and keeping its runs apart.

use std::collections::BTreeMap;

use super::cell::{self, Cell};
use super::columns::{Column, Role};
use super::layout::Layout;
use super::records::{Cells, Record, Records, filled};
use super::table::{Detected, Table};
use super::{ImportOptions, Remark, Runs, Separator, Setting, report};

/// How our own exports mark their comments.
const LINK: &str = "link:";
const RUN: &str = "run:";

/// What lies between two rows.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
enum Gap {
    #[default]
    None,
    /// Separators without values, as a spreadsheet writes an empty row.
    EmptyRow,
    BlankLine,
    Comment,
    /// The header again, or the comment that names a run.
    Heading,
}

struct Reader<'a> {
    layout: Layout<'a>,
    table: Table,
    /// The least gap that starts a new run.
    divide: Option<Gap>,
    /// The line that sets the number of cells, and how many of them a row must have.
    model: (usize, usize),
    /// The columns that name a row's run, and the runs met so far.
    keys: Vec<usize>,
    known: BTreeMap<Vec<String>, usize>,
}

/// What the lines since the last row have said.
#[derive(Default)]
struct Margin<'a> {
    gap: Gap,
    link: Option<&'a str>,
    run_name: Option<String>,
    /// The last comment that is neither of those.
    comment: Option<&'a str>,
}

impl<'a> Margin<'a> {
    /// Passes on to the next row of values that starts at line `start` or later.
    fn next_row(
        &mut self,
        records: &mut Records<'a>,
        start: usize,
    ) -> Result<Option<(usize, Cells<'a>)>, Remark> {
        for record in records {
            let gap = match record? {
                (line, Record::Row(cells)) if line >= start && filled(&cells) > 0 => {
                    return Ok(Some((line, cells)));
                }
                (_, Record::Row(_)) => Gap::EmptyRow,
                (_, Record::Blank) => Gap::BlankLine,
                (_, Record::Comment(comment)) => self.note(comment),
            };
            self.gap = self.gap.max(gap);
        }
        Ok(None)
    }

    fn note(&mut self, comment: &'a str) -> Gap {
        if let Some(name) = comment.strip_prefix(RUN) {
            self.run_name = Some(cell::label(name.trim()));
            return Gap::Heading;
        }
        match comment.strip_prefix(LINK) {
            Some(link) => self.link = Some(link.trim()),
            None => self.comment = Some(comment),
        }
        Gap::Comment
    }
}

pub fn read(text: &str, options: ImportOptions) -> Result<Table, Remark> {
    let layout = Layout::detect(text, options)?;
    let mut records = Records::new(text, layout.separator, options.skip);
    let mut margin = Margin::default();
    let Some((line, first)) = margin.next_row(&mut records, layout.start)? else {
        return Err(Remark::new("The file has a header, but no solutions."));
    };
    let mut reader = Reader::new(layout, options, line, &first, &margin)?;
    reader.row(line, &first, Gap::None, margin.run_name)?;
    let (mut margin, mut widest_gap) = (Margin::default(), Gap::None);
    while let Some((line, cells)) = margin.next_row(&mut records, 0)? {
        if reader.is_header(&cells) {
            margin.gap = Gap::Heading;
        } else {
            let Margin { gap, run_name, .. } = std::mem::take(&mut margin);
            reader.row(line, &cells, gap, run_name)?;
            widest_gap = widest_gap.max(gap);
        }
    }
    reader.finish(options, widest_gap)
}

impl<'a> Reader<'a> {
    /// `first` is the first row of values, at `line`.
    fn new(
        mut layout: Layout<'a>,
        options: ImportOptions,
        line: usize,
        first: &Cells,
        &Margin { comment, link, .. }: &Margin,
    ) -> Result<Self, Remark> {
        // NumPy writes its header as a comment.
        let commented = comment.map(|comment| layout.separator.split(comment)).filter(|names| {
            let are_names = names.iter().all(|name| Cell::guess(name) == Cell::Text);
            are_names && names.len() == filled(first) && options.header != Some(false)
        });
        let names = layout.header.as_ref().or(commented.as_ref().filter(|_| link.is_none()));
        let mut columns: Vec<_> = match names {
            Some(names) => names.iter().enumerate().map(|(i, n)| Column::headed(i, n)).collect(),
            None => (0..first.len()).map(|i| Column::unnamed(i, Role::Unknown)).collect(),
        };
        if let Some((objectives, _)) = link.filter(|_| names.is_none()).and_then(report::columns)
            && objectives.len() == columns.len()
        {
            columns = objectives;
        }
        let mut keys: Vec<_> =
            (0..columns.len()).filter(|&i| columns[i].role == Role::Run).collect();
        // Blank lines part runs in moocore's layout, and mean nothing in a spreadsheet's.
        let is_plain = layout.separator == Separator::Space
            || (layout.separator == Separator::Tab && layout.header.is_none());
        let divide = match options.runs {
            Some(Runs::Columns) if keys.is_empty() => {
                let message = "No column is called run, algorithm, algo, seed or set.";
                return Err(Remark::new(message).settled_by(Setting::Runs));
            }
            Some(Runs::One | Runs::Columns) => None,
            Some(Runs::Gaps) => Some(Gap::EmptyRow),
            None if !keys.is_empty() => None,
            None if is_plain => Some(Gap::BlankLine),
            None if layout.header.is_none() => Some(Gap::Comment),
            None => Some(Gap::Heading),
        };
        keys.retain(|_| matches!(options.runs, None | Some(Runs::Columns)));
        let detected = Detected {
            encoding: "",
            separator: Some(layout.separator),
            decimal: layout.decimal,
            header: names.is_some(),
            titles: layout.titles,
            runs: if keys.is_empty() { Runs::One } else { Runs::Columns },
            link: link.map(str::to_owned),
        };
        let model = (line, filled(names.unwrap_or(first)));
        let mut table = Table::new(detected, columns);
        table.notes.append(&mut layout.notes);
        Ok(Self { layout, table, divide, model, keys, known: BTreeMap::new() })
    }

    /// Files that were joined end to end repeat their header.
    fn is_header(&self, cells: &Cells) -> bool {
        self.layout.header.as_ref().is_some_and(|header| header == cells)
    }

    fn row(
        &mut self,
        line: usize,
        cells: &Cells,
        gap: Gap,
        name: Option<String>,
    ) -> Result<(), Remark> {
        let (width, (model_line, least)) = (self.table.columns.len(), self.model);
        if cells.len() < least || filled(cells) > width {
            let model = match self.table.detected.header {
                true => "the header".to_owned(),
                false => format!("line {model_line}"),
            };
            let found = filled(cells);
            let message =
                format!("ragged rows: {model} has {least} cells, but this row has {found}.");
            return Err(Remark::at(line, message));
        }
        let text = |column: usize| cells.get(column).map_or("", |cell| cell);
        let decimal = self.layout.decimal;
        let values = self.table.columns.iter_mut().enumerate().map(|(index, column)| {
            let text = text(index);
            match Cell::read(text, decimal) {
                Cell::Number(number) => return number,
                Cell::Empty => column.blanks += 1,
                Cell::Text => match cell::violation(text) {
                    Some(violation) if column.role == Role::Constraint => return violation,
                    _ => column.texts += 1,
                },
            }
            if column.garbled.is_none() && text.contains(char::is_numeric) {
                column.garbled = Some((line, cell::label(text)));
            }
            f64::NAN
        });
        let mut values: Vec<f64> = values.collect();
        if cell::means_summary(text(0)) && !self.keys.contains(&0) {
            values.fill(f64::NAN);
        }
        if self.table.preview.len() < Table::PREVIEW_ROWS {
            self.table.preview.push((0..width).map(|column| cell::label(text(column))).collect());
        }
        let run = if !self.keys.is_empty() {
            self.named_run(self.keys.iter().map(|&column| cell::label(text(column))).collect())?
        } else if self.table.runs.is_empty() || self.divide.is_some_and(|divide| gap >= divide) {
            self.table.add_run(name)?
        } else {
            self.table.runs.len() - 1
        };
        self.table.add_row(run, line, &values)
    }

    fn named_run(&mut self, key: Vec<String>) -> Result<usize, Remark> {
        if let Some(&run) = self.known.get(&key) {
            return Ok(run);
        }
        let parts = self.keys.iter().zip(&key).map(|(&column, text)| match Cell::guess(text) {
            Cell::Text => text.clone(),
            _ => format!("{} {text}", self.table.columns[column].name),
        });
        let run = self.table.add_run(Some(cell::label(&parts.collect::<Vec<_>>().join(", "))))?;
        self.known.insert(key, run);
        Ok(run)
    }

    fn finish(self, options: ImportOptions, widest_gap: Gap) -> Result<Table, Remark> {
        let mut table = self.table;
        let runs = table.runs.len();
        if runs > 1 && self.keys.is_empty() {
            table.detected.runs = Runs::Gaps;
        }
        let about_runs = |message: &str| Remark::new(message).settled_by(Setting::Runs);
        if options.runs.is_none() && table.detected.link.is_none() && widest_gap <= Gap::BlankLine {
            if runs > 2 && runs == table.lines.len() {
                return Err(about_runs(
                    "Every row would be a run of its own. Say whether the file is one run.",
                ));
            }
            if widest_gap == Gap::BlankLine && self.keys.is_empty() {
                table.notes.push(about_runs(match runs {
                    1 => "Blank lines are ignored, so the file is one run.",
                    _ => "Blank lines are read as the ends of runs.",
                }));
            }
        }
        Ok(table.finished())
    }
}
