//! What a column's name says about its use.

use serde::Serialize;

use super::{Goal, Selection, cell};
use crate::limits;

#[derive(Clone, Debug, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Column {
    /// Without a prefix such as `values_`; "column 3" if the file gives none.
    pub name: String,
    /// As the file has it; empty if it has none.
    pub heading: String,
    pub role: Role,
    /// How many of its cells are finite numbers.
    pub numbers: usize,
    /// How many are text.
    pub texts: usize,
    /// How many are empty.
    pub blanks: usize,
    /// The first cell with a digit that is not a number, and its line.
    #[serde(skip)]
    pub(super) garbled: Option<(usize, String)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Role {
    Minimised,
    Maximised,
    Variable,
    /// Probably a constraint, but in another tool's convention.
    Constraint,
    /// 0 for a feasible solution.
    Violation,
    /// Says which run a row belongs to.
    Run,
    /// Numbers the rows.
    Index,
    Unknown,
}

/// Our own exports' prefixes, then Optuna's.
const PREFIXES: &[(&str, Role)] = &[
    ("min:", Role::Minimised),
    ("max:", Role::Maximised),
    ("var:", Role::Variable),
    ("values_", Role::Minimised),
    ("params_", Role::Variable),
];

impl Column {
    pub(super) fn new(name: &str, role: Role) -> Self {
        let name = cell::label(name);
        Self { heading: name.clone(), name, role, numbers: 0, texts: 0, blanks: 0, garbled: None }
    }

    pub(super) fn unnamed(index: usize, role: Role) -> Self {
        Self { heading: String::new(), ..Self::new(&format!("column {}", index + 1), role) }
    }

    pub(super) fn headed(index: usize, heading: &str) -> Self {
        if heading.is_empty() {
            return Self::unnamed(index, if index == 0 { Role::Index } else { Role::Unknown });
        }
        let mut column = Self::new(heading, Role::Unknown);
        let lower = column.heading.to_ascii_lowercase();
        let prefixed = PREFIXES.iter().find(|(prefix, _)| lower.starts_with(prefix));
        column.role = prefixed.map_or_else(|| role(&lower), |&(_, role)| role);
        if let Some((prefix, _)) = prefixed
            && !lower[prefix.len()..].bytes().all(|byte| byte.is_ascii_digit())
        {
            column.name = column.heading[prefix.len()..].to_owned();
        }
        column
    }

    /// Whether it holds values, and is not a column of labels or the trace of a stray separator.
    pub(super) fn is_numeric(&self, rows: usize) -> bool {
        self.blanks < rows && (self.numbers > 0 || self.texts == 0)
    }
}

fn role(heading: &str) -> Role {
    let stem = heading.trim_end_matches(|c: char| c.is_ascii_digit() || "_ []():".contains(c));
    let numbered = stem.len() < heading.len();
    match stem {
        "f" | "obj" | "objective" if numbered => Role::Minimised,
        "x" | "var" | "variable" | "dec" if numbered => Role::Variable,
        "g" | "con" | "constraint" if numbered => Role::Constraint,
        "unnamed" => Role::Index,
        _ if numbered => Role::Unknown,
        "cv" | "system_attrs_constraints" => Role::Constraint,
        "violation" => Role::Violation,
        "run" | "algorithm" | "algo" | "seed" | "set" => Role::Run,
        "#" | "index" | "id" | "number" | "no" | "no." | "row" | "trial" | "solution" => {
            Role::Index
        }
        _ => Role::Unknown,
    }
}

/// Columns named as objectives if there are enough, else those of unknown use too, else all.
pub(super) fn suggest(columns: &[Column], rows: usize) -> Selection {
    let having = |roles: &[Role]| -> Vec<usize> {
        let fits = |column: &Column| {
            let is_objective = matches!(column.role, Role::Minimised | Role::Maximised);
            roles.contains(&column.role) && (is_objective || column.is_numeric(rows))
        };
        (0..columns.len()).filter(|&index| fits(&columns[index])).collect()
    };
    let roles = [Role::Minimised, Role::Maximised, Role::Unknown, Role::Variable];
    let mut choices = (2..=roles.len()).map(|count| having(&roles[..count]));
    let objectives = choices.find(|found| found.len() >= limits::MIN_OBJECTIVES);
    let objectives = objectives.unwrap_or_else(|| having(&roles));
    let mut variables = having(&[Role::Variable]);
    variables.retain(|column| !objectives.contains(column));
    variables.truncate(limits::VARIABLES);
    let goal = |column: usize| Goal { column, maximised: columns[column].role == Role::Maximised };
    Selection {
        objectives: objectives.into_iter().map(goal).collect(),
        constraints: having(&[Role::Violation]),
        variables,
    }
}
