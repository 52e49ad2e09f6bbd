//! What each name stands for, and the values of expressions.
//!
//! Ranges are written out, so their ends and all indices must be known before a run. Each node
//! visited and each turn of a loop costs a step, whether or not it emits anything.

use std::collections::BTreeMap;

use super::error::{Checked, Mistake, Span, meant};
use super::program::{Operation, Program, Value};
use super::syntax::{Expr, Kind, Level, Name, Node, Operator, Range};
use super::vocabulary::{Fold, Form, Function, constant, modulo};
use crate::invalid::grouped;
use crate::{limits, math};

const FALSE: Value = Value::Known(0.0);
const TRUE: Value = Value::Known(1.0);
const POWER_NANOSECONDS: f64 = 50.0;

#[derive(Clone)]
enum Binding {
    Undefined,
    One(Value),
    Row(BTreeMap<i32, Value>),
}

pub struct Scope<'a> {
    pub program: Program,
    names: &'a [&'a str],
    bindings: Vec<Binding>,
    steps: usize,
    /// The outermost range being written out, which gets the blame for too many steps.
    outermost: Option<Span>,
}

impl<'a> Scope<'a> {
    pub fn new(names: &'a [&'a str]) -> Self {
        let bindings = vec![Binding::Undefined; names.len()];
        Self { program: Program::default(), names, bindings, steps: 0, outermost: None }
    }

    fn spend(&mut self, steps: usize, span: Span) -> Checked<()> {
        self.steps += steps;
        if self.steps > limits::FORMULA_STEPS {
            Err(too_long(self.outermost.unwrap_or(span)))
        } else {
            Ok(())
        }
    }

    /// "g" or "x[3]".
    pub fn label(&self, name: Name, index: Option<i32>) -> String {
        let name = self.names[name.id];
        index.map_or_else(|| name.to_owned(), |index| format!("{name}[{index}]"))
    }

    pub fn define(&mut self, name: Name, index: Option<i32>, value: Value) -> Checked<()> {
        match (&mut self.bindings[name.id], index) {
            (free @ Binding::Undefined, None) => *free = Binding::One(value),
            (free @ Binding::Undefined, Some(index)) => {
                *free = Binding::Row([(index, value)].into())
            }
            (Binding::Row(row), Some(index)) if !row.contains_key(&index) => {
                _ = row.insert(index, value)
            }
            (taken, _) => {
                let index = index.filter(|_| matches!(taken, Binding::Row(_)));
                let label = self.label(name, index);
                return Err(name.span.mistake(format_args!("{label} is already defined.")));
            }
        }
        Ok(())
    }

    /// Calls `body` for each index of `range`, or without one just once.
    pub fn each(
        &mut self,
        range: Option<&Range>,
        body: &mut dyn FnMut(&mut Self, Option<i32>) -> Checked<()>,
    ) -> Checked<()> {
        let Some(Range { counter, first, last }) = range else { return body(self, None) };
        let span = first.span.to(last.as_ref().unwrap_or(first).span);
        let first = self.index(first)?;
        let last = last.as_ref().map_or(Ok(first), |last| self.index(last))?;
        let outer = self.outermost;
        self.outermost = outer.or(Some(span));
        for index in first..=last {
            self.spend(1, span)?;
            if let Some(counter) = *counter {
                self.define(counter, None, Value::Known(index.into()))?;
            }
            body(self, Some(index))?;
            if let Some(counter) = counter {
                self.bindings[counter.id] = Binding::Undefined;
            }
        }
        self.outermost = outer;
        Ok(())
    }

    /// `what` starts a sentence.
    pub fn known(&mut self, node: &Node, what: &str) -> Checked<f64> {
        match self.value(node)? {
            Value::Known(number) => Ok(number),
            Value::Slot(_) => {
                Err(node.span.mistake(format_args!("{what} cannot depend on a variable.")))
            }
        }
    }

    fn index(&mut self, node: &Node) -> Checked<i32> {
        let number = self.known(node, "An index")?;
        if f64::from(number as i32) == number {
            Ok(number as i32)
        } else {
            Err(no_index(node.span, number))
        }
    }

    pub fn value(&mut self, node: &Node) -> Checked<Value> {
        self.spend(1, node.span)?;
        match &node.kind {
            Kind::Number(number) => Ok(Value::Known(*number)),
            Kind::Name(name) => self.named(*name),
            Kind::Element(name, index) => self.element(*name, index),
            Kind::Negative(inner) => self.with(Operator::Multiply, inner, Value::Known(-1.0)),
            Kind::Not(inner) => self.with(Operator::Equal, inner, FALSE),
            Kind::Power(base, exponent) => self.power(base, exponent),
            Kind::Chain(first, rest) => self.chain(first, rest),
            Kind::Call(function, arguments) => self.call(function, arguments, node.span),
            Kind::Over(function, range, term) => self.over(function, range, term, node.span),
            Kind::If { condition, then, otherwise } => self.choice(condition, then, otherwise),
        }
    }

    fn named(&self, name: Name) -> Checked<Value> {
        match &self.bindings[name.id] {
            Binding::One(value) => Ok(*value),
            Binding::Undefined => {
                constant(self.names[name.id]).map(Value::Known).ok_or_else(|| self.undefined(name))
            }
            Binding::Row(row) => {
                let first = self.label(name, row.keys().next().copied());
                let message = format!(
                    "{} has several values. Choose one, such as {first}.",
                    self.names[name.id]
                );
                Err(name.span.fixable(message, first))
            }
        }
    }

    fn element(&mut self, name: Name, index: &Node) -> Checked<Value> {
        let at = self.index(index)?;
        match &self.bindings[name.id] {
            Binding::Row(row) if let Some(value) = row.get(&at) => Ok(*value),
            _ => Err(self.no_element(name, at, index.span)),
        }
    }

    #[cold]
    fn no_element(&self, name: Name, index: i32, span: Span) -> Box<Mistake> {
        let text = self.names[name.id];
        match &self.bindings[name.id] {
            Binding::Row(row) => {
                let [first, last] =
                    [row.keys().next(), row.keys().next_back()].map(|i| i.unwrap_or(&0));
                span.mistake(format_args!(
                    "There is no {text}[{index}]: {text} runs from {first} to {last}."
                ))
            }
            Binding::One(_) => {
                name.span.mistake(format_args!("{text} is one value, and takes no index."))
            }
            Binding::Undefined => self.undefined(name),
        }
    }

    #[cold]
    fn undefined(&self, name: Name) -> Box<Mistake> {
        let text = self.names[name.id];
        let bound = || self.names.iter().zip(&self.bindings);
        // x1 or x_1 for x[1].
        let element = bound().find_map(|(row, binding)| {
            let index: u32 = text.strip_prefix(row)?.trim_start_matches('_').parse().ok()?;
            matches!(binding, Binding::Row(_)).then(|| format!("{row}[{index}]"))
        });
        let defined = bound().filter(|(_, binding)| !matches!(binding, Binding::Undefined));
        let similar =
            || meant(text, defined.map(|(name, _)| *name).chain(["pi"])).map(str::to_owned);
        match (Function::find(text), element.or_else(similar)) {
            (Some(function), _) => {
                name.span.mistake(format_args!("{text} is a function. Write {}.", function.usage()))
            }
            (_, Some(fix)) => {
                name.span.fixable(format!("{text} is not defined. Did you mean {fix}?"), fix)
            }
            _ => name
                .span
                .mistake(format_args!("{text} is not defined. Declare it above with var or let.")),
        }
    }

    fn with(&mut self, operator: Operator, left: &Node, right: Value) -> Checked<Value> {
        let left = self.value(left)?;
        Ok(self.binary(operator, left, right))
    }

    pub fn binary(&mut self, operator: Operator, a: Value, b: Value) -> Value {
        let operation = match operator {
            Operator::Add => Operation::Add,
            Operator::Subtract => Operation::Subtract,
            Operator::Multiply => Operation::Multiply,
            Operator::Divide => Operation::Divide,
            Operator::Modulo => Operation::Two(modulo),
            Operator::Less => Operation::Two(|a, b| (a < b).into()),
            Operator::AtMost => Operation::Two(|a, b| (a <= b).into()),
            Operator::Equal => Operation::Two(|a, b| (a == b).into()),
            Operator::Unequal => Operation::Two(|a, b| (a != b).into()),
            Operator::AtLeast => Operation::Two(|a, b| (a >= b).into()),
            Operator::Greater => Operation::Two(|a, b| (a > b).into()),
            // As choices, so that `x > 0 and ln(x) < 1` does not fail where x is negative.
            Operator::And | Operator::Or => {
                let b = self.binary(Operator::Unequal, b, FALSE);
                let operands = if operator == Operator::And { [a, b, FALSE] } else { [a, TRUE, b] };
                return self.program.emit(Operation::Choose, &operands, 0.0);
            }
        };
        self.program.emit(operation, &[a, b], 0.0)
    }

    fn power(&mut self, base: &Node, exponent: &Node) -> Checked<Value> {
        Ok(match (self.value(base)?, self.value(exponent)?) {
            (base, Value::Known(2.0)) => self.binary(Operator::Multiply, base, base),
            (a, b) => self.program.emit(Operation::Two(math::pow), &[a, b], POWER_NANOSECONDS),
        })
    }

    fn chain(&mut self, first: &Node, rest: &[(Operator, Expr)]) -> Checked<Value> {
        let mut left = self.value(first)?;
        let mut holds = None;
        for &(operator, ref right) in rest {
            // What is settled needs no more, so that `i > 1 and x[i - 1] > 0` has no x[0].
            match (operator, left) {
                (Operator::And, Value::Known(0.0)) => return Ok(FALSE),
                (Operator::Or, Value::Known(number)) if number.abs() > 0.0 => return Ok(TRUE),
                _ => {}
            }
            let right = self.value(right)?;
            let result = self.binary(operator, left, right);
            if operator.level() == Level::Comparison {
                // `a < b < c` is `a < b and b < c`.
                holds =
                    Some(holds.map_or(result, |so_far| self.binary(Operator::And, so_far, result)));
                left = right;
            } else {
                left = result;
            }
        }
        Ok(holds.unwrap_or(left))
    }

    fn choice(&mut self, condition: &Node, then: &Node, otherwise: &Node) -> Checked<Value> {
        match self.value(condition)? {
            Value::Known(0.0) => self.value(otherwise),
            Value::Known(number) if !number.is_nan() => self.value(then),
            condition => {
                let operands = [condition, self.value(then)?, self.value(otherwise)?];
                Ok(self.program.emit(Operation::Choose, &operands, 0.0))
            }
        }
    }

    fn call(&mut self, function: &Function, arguments: &[Expr], span: Span) -> Checked<Value> {
        let mut values = Vec::new();
        for argument in arguments {
            // `sum(x)` takes the whole row.
            if let (Form::Fold(_), Kind::Name(name)) = (function.form, &argument.kind)
                && let Binding::Row(row) = &self.bindings[name.id]
            {
                values.extend(row.values());
                self.spend(row.len(), argument.span)?;
            } else {
                values.push(self.value(argument)?);
            }
        }
        self.apply(function, &values, span)
    }

    fn over(
        &mut self,
        function: &Function,
        range: &Range,
        term: &Node,
        span: Span,
    ) -> Checked<Value> {
        let mut values = Vec::new();
        self.each(Some(range), &mut |scope, _| scope.value(term).map(|value| values.push(value)))?;
        self.apply(function, &values, span)
    }

    fn apply(&mut self, function: &Function, values: &[Value], span: Span) -> Checked<Value> {
        let extra = function.nanoseconds;
        let fold = match function.form {
            Form::One(one) => return Ok(self.program.emit(Operation::One(one), values, extra)),
            Form::Two(two) => return Ok(self.program.emit(Operation::Two(two), values, extra)),
            Form::Choice => return Ok(self.program.emit(Operation::Choose, values, 0.0)),
            Form::Fold(fold) => fold,
        };
        let operation = match fold {
            Fold::Sum | Fold::Mean => Operation::Add,
            Fold::Product => Operation::Multiply,
            Fold::Least => Operation::Two(math::min),
            Fold::Greatest => Operation::Two(math::max),
        };
        let folded =
            values.iter().copied().reduce(|a, b| self.program.emit(operation, &[a, b], 0.0));
        match (fold, folded) {
            (Fold::Mean, Some(sum)) => {
                Ok(self.binary(Operator::Divide, sum, Value::Known(values.len() as f64)))
            }
            (_, Some(value)) => Ok(value),
            (Fold::Sum, None) => Ok(Value::Known(0.0)),
            (Fold::Product, None) => Ok(Value::Known(1.0)),
            (_, None) => Err(span.mistake("The range is empty, so this has no value.")),
        }
    }
}

#[cold]
fn too_long(span: Span) -> Box<Mistake> {
    let limit = grouped(limits::FORMULA_STEPS as u64);
    span.mistake(format_args!("Written out in full, a formula may take at most {limit} steps."))
}

#[cold]
fn no_index(span: Span, number: f64) -> Box<Mistake> {
    span.mistake(format_args!("An index must be a whole number within ±2 billion, not {number:?}."))
}
