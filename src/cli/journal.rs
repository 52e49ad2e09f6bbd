//! The study file that `--out` names, kept so that being killed loses only the runs in progress.

use std::fmt::Display;
use std::fs::{self, File, TryLockError};
use std::io::{ErrorKind, Read, Seek, SeekFrom, Write};
use std::path::{Path, PathBuf};
use std::sync::Mutex;

use crate::study::{Results, RunRecord, file};

pub struct Journal {
    path: PathBuf,
    file: Mutex<File>,
}

/// Prefixes an error with the file that it is about.
pub fn in_file<E: Display>(path: &Path) -> impl Fn(E) -> String {
    move |error| format!("{}: {error}", path.display())
}

/// Adds the records in `text` to `results`. Returns how many of its bytes to keep, and what has
/// to follow them before more records can.
fn resume(text: &str, results: &mut Results) -> Result<(usize, String), String> {
    let header = file::header(&results.study);
    if header.starts_with(text) {
        return Ok((0, header));
    }
    let contents = file::parse(text)?;
    file::check_same(&contents.study, &results.study)?;
    results.add(contents.records)?;
    let line_end = if text[..contents.intact].ends_with('\n') { "" } else { "\n" };
    let has_grown = results.study.runs() > contents.study.runs();
    Ok((contents.intact, format!("{line_end}{}", if has_grown { &header } else { "" })))
}

/// Adds what the file has to `results`, even while another process writes to it.
pub fn peek(path: &Path, results: &mut Results) -> Result<(), String> {
    match fs::read_to_string(path) {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(()),
        text => resume(&text.map_err(in_file(path))?, results).map(drop).map_err(in_file(path)),
    }
}

impl Journal {
    /// Creates the file, or adds what it has to `results`. A file that is refused is left as it is.
    pub fn open(path: &Path, results: &mut Results) -> Result<Self, String> {
        let mut options = File::options();
        let mut file =
            options.read(true).write(true).create(true).open(path).map_err(in_file(path))?;
        // Some cluster file systems have no locks, which is no reason to stop.
        if let Err(TryLockError::WouldBlock) = file.try_lock() {
            return Err(in_file(path)("another study is writing to it; give each its own file."));
        }
        let mut text = String::new();
        file.read_to_string(&mut text).map_err(in_file(path))?;
        let (intact, sequel) = resume(&text, results).map_err(in_file(path))?;
        file.set_len(intact as u64)
            .and_then(|()| file.seek(SeekFrom::End(0)))
            .and_then(|_| file.write_all(sequel.as_bytes()))
            .map_err(in_file(path))?;
        Ok(Self { path: path.to_owned(), file: Mutex::new(file) })
    }

    pub fn append(&self, record: &RunRecord) -> Result<(), String> {
        let line = file::line(record);
        let mut file = self.file.lock().expect("no writer panics");
        file.write_all(line.as_bytes()).map_err(in_file(&self.path))
    }
}
