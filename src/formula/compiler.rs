//! From statements to a problem.

use std::sync::Arc;

use super::error::{Checked, Span};
use super::program::{Operation, Value};
use super::scope::Scope;
use super::syntax::{Constraint, Node, Operator, Source, Statement, Target};
use crate::invalid::grouped;
use crate::limits;
use crate::population::Bounds;
use crate::problems::{Objective, Problem};

/// So that the width of a range, and its square, stay finite.
const LARGEST_BOUND: f64 = 1e100;

/// Copying the variables in and the results out.
const CALL_NANOSECONDS: f64 = 30.0;

/// What the statements so far have declared.
#[derive(Default)]
struct Parts {
    variables: Vec<String>,
    bounds: Vec<(f64, f64)>,
    objectives: Vec<Objective>,
    f: Vec<Value>,
    g: Vec<Value>,
}

/// Makes the problem, as often as it is asked and at little cost.
pub type Recipe = Box<dyn Fn() -> Problem>;

pub fn compile(source: &Source) -> Checked<Recipe> {
    let (mut scope, mut parts) = (Scope::new(&source.names), Parts::default());
    source.statements.iter().try_for_each(|statement| parts.add(&mut scope, statement))?;
    let Parts { variables, bounds, objectives, f, g } = parts;
    if variables.is_empty() {
        return Err(source.end.mistake("A problem needs a variable, such as var x in [0, 1]."));
    } else if f.len() < limits::MIN_OBJECTIVES {
        let message = "A problem needs at least 2 objectives, each on a line with min or max.";
        return Err(source.end.mistake(message));
    }
    let nanoseconds = CALL_NANOSECONDS + variables.len() as f64 + scope.program.nanoseconds;
    let (function, constraints) = (Arc::new(scope.program.finish(&f, &g)), g.len());
    let bounds = Bounds::from_ranges(bounds);
    Ok(Box::new(move || {
        let function = Arc::clone(&function);
        let evaluate = move |x: &[f64], f: &mut [f64], g: &mut [f64]| function(x, f, g);
        let mut problem =
            Problem::constrained(objectives.len(), constraints, bounds.clone(), evaluate);
        (problem.objectives, problem.variable_names) = (objectives.clone(), variables.clone());
        problem.nanoseconds = nanoseconds;
        problem
    }))
}

/// Refuses one more than `limit`.
fn make_room(count: usize, limit: usize, what: &str, span: Span) -> Checked<()> {
    if count < limit {
        return Ok(());
    }
    Err(span.mistake(format_args!("A problem may have at most {} {what}.", grouped(limit as u64))))
}

/// Defines each element of `target` as what `value` gives for its index.
fn define(
    scope: &mut Scope,
    Target { name, range }: &Target,
    mut value: impl FnMut(&mut Scope, Option<i32>) -> Checked<Value>,
) -> Checked<()> {
    let mut is_empty = true;
    scope.each(range.as_ref(), &mut |scope, index| {
        is_empty = false;
        let value = value(scope, index)?;
        scope.define(*name, index, value)
    })?;
    match range {
        Some(range) if is_empty => {
            Err(range.first.span.mistake("The range is empty: it ends below this start."))
        }
        _ => Ok(()),
    }
}

impl Parts {
    fn add(&mut self, scope: &mut Scope, statement: &Statement) -> Checked<()> {
        match statement {
            Statement::Variables { targets, lower, upper } => {
                targets.iter().try_for_each(|target| {
                    define(scope, target, |scope, index| {
                        make_room(
                            self.bounds.len(),
                            limits::VARIABLES,
                            "variables",
                            target.name.span,
                        )?;
                        self.variable(scope, scope.label(target.name, index), lower, upper)
                    })
                })
            }
            Statement::Let { target, value } => {
                define(scope, target, |scope, _| scope.value(value))
            }
            Statement::List { name, values } => (1..).zip(values).try_for_each(|(index, value)| {
                let value = scope.value(value)?;
                scope.define(*name, Some(index), value)
            }),
            Statement::Objective { maximised, target: Some(target), value } => {
                define(scope, target, |scope, index| {
                    self.objective(scope, scope.label(target.name, index), *maximised, value)
                })
            }
            Statement::Objective { maximised, target: None, value } => {
                self.objective(scope, format!("f{}", self.f.len() + 1), *maximised, value).map(drop)
            }
            Statement::Constraint(constraint) => scope
                .each(constraint.each.as_ref(), &mut |scope, _| self.constraint(scope, constraint)),
        }
    }

    fn variable(
        &mut self,
        scope: &mut Scope,
        name: String,
        lower: &Node,
        upper: &Node,
    ) -> Checked<Value> {
        let mut bound = |node: &Node| match scope.known(node, "A bound")? {
            number if number.abs() <= LARGEST_BOUND => Ok(number + 0.0),
            _ => Err(node
                .span
                .mistake(format_args!("The bounds of {name} must be numbers within ±1e100."))),
        };
        let (low, high) = (bound(lower)?, bound(upper)?);
        if low > high {
            let message = format!("The bounds of {name} are reversed: {low} is above {high}.");
            return Err(lower.span.to(upper.span).mistake(message));
        }
        self.variables.push(name);
        self.bounds.push((low, high));
        Ok(scope.program.variable())
    }

    /// Returns the value in the user's sign, as later lines see it.
    fn objective(
        &mut self,
        scope: &mut Scope,
        name: String,
        maximised: bool,
        node: &Node,
    ) -> Checked<Value> {
        make_room(self.f.len(), limits::OBJECTIVES, "objectives", node.span)?;
        let value = scope.value(node)?;
        self.f.push(match maximised {
            true => scope.binary(Operator::Subtract, Value::Known(0.0), value),
            false => value,
        });
        self.objectives.push(Objective { name, maximised });
        Ok(value)
    }

    fn constraint(&mut self, scope: &mut Scope, constraint: &Constraint) -> Checked<()> {
        let mut left = scope.value(&constraint.first)?;
        for (operator, node) in &constraint.rest {
            make_room(self.g.len(), limits::CONSTRAINTS, "constraints", node.span)?;
            let right = scope.value(node)?;
            self.g.push(match (operator, &constraint.tolerance) {
                (Operator::Equal, Some(tolerance)) => {
                    let allowed = scope.known(tolerance, "A tolerance")?;
                    if !(0.0..f64::INFINITY).contains(&allowed) {
                        return Err(tolerance.span.mistake("A tolerance must be 0 or more."));
                    }
                    let difference = scope.binary(Operator::Subtract, left, right);
                    let distance = scope.program.emit(Operation::One(f64::abs), &[difference], 0.0);
                    scope.binary(Operator::Subtract, distance, Value::Known(allowed))
                }
                (Operator::Less | Operator::AtMost, _) => {
                    scope.binary(Operator::Subtract, left, right)
                }
                _ => scope.binary(Operator::Subtract, right, left),
            });
            left = right;
        }
        Ok(())
    }
}
