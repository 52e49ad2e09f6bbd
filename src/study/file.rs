//! The study file: lines of JSON, a header with the link and then one record for each run.
//!
//! It only ever grows at its end. A header may recur, so files of one study can be joined with
//! `cat`, and a study can gain seeds; the header with the most seeds counts.

use serde::{Deserialize, Serialize};

use super::{ResolvedStudy, Results, RunRecord, Study, read};

const FORMAT: &str = "paretoscope-study";
const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
struct Header {
    format: String,
    version: u32,
    #[serde(default)]
    link: String,
}

pub struct Contents {
    pub study: Study,
    pub records: Vec<RunRecord>,
    /// The bytes before a last line that was cut short, or all of them.
    pub intact: usize,
}

fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("records have plain fields") + "\n"
}

pub fn header(study: &Study) -> String {
    json_line(&Header { format: FORMAT.to_owned(), version: VERSION, link: study.link() })
}

pub fn line(record: &RunRecord) -> String {
    json_line(record)
}

pub fn write(results: &Results) -> String {
    std::iter::once(header(&results.study)).chain(results.all().map(line)).collect()
}

/// # Errors
/// If this is no study file, or a line other than an unfinished last one cannot be read.
pub fn parse(text: &str) -> Result<Contents, String> {
    let mut lines = text.split_inclusive('\n').zip(1..);
    let first = lines.next().map_or("", |(line, _)| line);
    let header = serde_json::from_str(first.trim_start_matches('\u{feff}')).ok();
    let study = described(header.ok_or("this is not a study file.")?)?;
    let mut contents = Contents { study, records: Vec::new(), intact: text.len() };
    for (line, number) in lines.filter(|(line, _)| !line.trim().is_empty()) {
        if let Ok(record) = serde_json::from_str(line) {
            contents.records.push(record);
        } else if let Ok(header) = serde_json::from_str(line) {
            let joined = described(header).and_then(|study| contents.join(study, Vec::new()));
            joined.map_err(|reason| format!("line {number}: {reason}"))?;
        } else if line.ends_with('\n') {
            return Err(format!("line {number} is damaged; delete it, and its run is made again."));
        } else {
            contents.intact -= line.len();
        }
    }
    Ok(contents)
}

fn described(header: Header) -> Result<Study, String> {
    if header.format != FORMAT {
        return Err("this is not a study file.".to_owned());
    }
    if header.version != VERSION {
        let version = header.version;
        return Err(format!("this file has version {version}, and this release reads {VERSION}."));
    }
    let ResolvedStudy { study, errors } = read(&header.link);
    errors.first().map_or(Ok(study), |error| Err(format!("its link is not valid: {error}")))
}

/// # Errors
/// If the study `found` in a file differs from `wanted` in more than its number of seeds.
pub fn check_same(found: &Study, wanted: &Study) -> Result<(), String> {
    if found.identity() == wanted.identity() {
        return Ok(());
    }
    Err(format!("it belongs to another study, {}", found.link()))
}

impl Contents {
    /// # Errors
    /// If `study` is another one.
    pub fn join(&mut self, study: Study, records: Vec<RunRecord>) -> Result<(), String> {
        check_same(&study, &self.study)?;
        if study.runs() > self.study.runs() {
            self.study = study;
        }
        self.records.extend(records);
        Ok(())
    }

    /// # Errors
    /// If a record is damaged or contradicts another.
    pub fn into_results(self) -> Result<Results, String> {
        let mut results = Results::new(self.study);
        results.add(self.records)?;
        Ok(results)
    }
}
