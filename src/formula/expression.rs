//! Reading expressions, by precedence climbing. Every recursion passes through `nested`.

use super::error::{Checked, Mistake, Span, meant};
use super::lexer::Lexeme;
use super::parser::Parser;
use super::syntax::{Expr, Kind, Level, Name, Node, Operator};
use super::vocabulary::{Form, Function};
use crate::limits;

const CONDITIONAL: &str = "if x > 0 then a else b";

impl Parser<'_> {
    /// What was read from `start` up to here.
    fn node(&self, start: Span, kind: Kind) -> Checked<Expr> {
        Ok(Box::new(Node { kind, span: start.to(self.last()) }))
    }

    fn nested<T>(&mut self, read: impl FnOnce(&mut Self) -> Checked<T>) -> Checked<T> {
        if self.depth == limits::FORMULA_DEPTH {
            return Err(too_deep(self.last()));
        }
        self.depth += 1;
        let inside = read(self);
        self.depth -= 1;
        inside
    }

    pub fn expression(&mut self) -> Checked<Expr> {
        let first = self.chain(Level::Or)?;
        if self.is(0, "?") || (self.is(0, "if") && self.continues()) {
            self.nested(|parser| parser.trailing_conditional(first))
        } else {
            Ok(first)
        }
    }

    /// C's `condition ? a : b`, and Python's `a if condition else b`.
    fn trailing_conditional(&mut self, first: Expr) -> Checked<Expr> {
        let (start, is_python) = (first.span, self.is(0, "if"));
        self.advance();
        let second = self.expression()?;
        match is_python {
            true => self.expect("else", "a if x > 0 else b")?,
            false => self.expect(":", "x > 0 ? a : b")?,
        }
        let (condition, then) = if is_python { (second, first) } else { (first, second) };
        let otherwise = self.expression()?;
        self.node(start, Kind::If { condition, then, otherwise })
    }

    /// A line that starts with an operator continues the one above, except among constraints,
    /// where `-x <= 1` is the next one.
    fn operator(&self) -> Option<Operator> {
        let Lexeme::Sign(sign) = self.peek().lexeme else { return None };
        Operator::spelled(sign).filter(|_| self.continues() || !self.in_constraints)
    }

    /// Operands joined by operators of level `loosest` or tighter.
    pub fn chain(&mut self, loosest: Level) -> Checked<Expr> {
        let mut left = self.operand()?;
        while let Some(level) = self.operator().map(Operator::level).filter(|&l| l >= loosest) {
            let mut rest = Vec::new();
            while let Some(operator) = self.operator().filter(|next| next.level() == level) {
                self.advance();
                rest.push((operator, self.chain(level.tighter())?));
            }
            left = self.node(left.span, Kind::Chain(left, rest))?;
        }
        Ok(left)
    }

    /// A power binds more tightly than a sign on its left, and groups to the right.
    fn operand(&mut self) -> Checked<Expr> {
        if let Lexeme::Sign(sign @ ("-" | "+" | "√" | "not")) = self.peek().lexeme {
            return self.prefixed(sign);
        }
        let base = self.primary()?;
        if !self.eat("^") {
            return Ok(base);
        }
        let exponent = self.nested(Self::operand)?;
        self.node(base.span, Kind::Power(base, exponent))
    }

    fn prefixed(&mut self, sign: &str) -> Checked<Expr> {
        let start = self.advance();
        let level = if sign == "not" { Level::Comparison } else { Level::Operand };
        let inner = self.nested(|parser| parser.chain(level))?;
        match (sign, Function::find(sign)) {
            ("-", _) => self.node(start, Kind::Negative(inner)),
            ("not", _) => self.node(start, Kind::Not(inner)),
            (_, Some(root)) => self.node(start, Kind::Call(root, vec![inner])),
            _ => Ok(inner),
        }
    }

    fn primary(&mut self) -> Checked<Expr> {
        let is_call = self.is(1, "(") && !self.ahead(1).starts_line;
        match self.peek().lexeme {
            Lexeme::Number(number) => {
                let span = self.advance();
                self.node(span, Kind::Number(number))
            }
            Lexeme::Sign("(") => {
                let opening = self.open();
                let mut inner = self.nested(Self::expression)?;
                self.close(opening, ")")?;
                inner.span = opening.to(self.last());
                Ok(inner)
            }
            Lexeme::Sign("if") if !(is_call && self.has_arguments()) => {
                let start = self.advance();
                self.nested(|parser| parser.conditional(start))
            }
            Lexeme::Sign(name @ ("min" | "max" | "if")) if is_call => self.call(name),
            Lexeme::Name(id) if is_call => self.call(self.names[id]),
            Lexeme::Name(_) => self.reference(),
            _ => Err(self.expected("a number, a name or a bracket")),
        }
    }

    fn reference(&mut self) -> Checked<Expr> {
        let name: Name = self.name()?;
        if !(self.is(0, "[") && self.continues()) {
            return self.node(name.span, Kind::Name(name));
        }
        let opening = self.open();
        // The brackets of a plain x[1] or x[i] hold nothing to nest.
        let is_plain = self.is(1, "]") && !matches!(self.peek().lexeme, Lexeme::Sign(_));
        let index = if is_plain { self.expression()? } else { self.nested(Self::expression)? };
        self.close(opening, "]")?;
        self.node(name.span, Kind::Element(name, index))
    }

    fn conditional(&mut self, start: Span) -> Checked<Expr> {
        let condition = self.chain(Level::Or)?;
        self.expect("then", CONDITIONAL)?;
        let then = self.expression()?;
        self.expect("else", CONDITIONAL)?;
        let otherwise = self.expression()?;
        self.node(start, Kind::If { condition, then, otherwise })
    }

    /// Tells `if(c, a, b)` from `if (c) then a else b`, by a comma in the bracket.
    fn has_arguments(&self) -> bool {
        let mut open = 0;
        for count in 1.. {
            match self.ahead(count).lexeme {
                Lexeme::Sign("(" | "[") => open += 1,
                Lexeme::Sign(")" | "]") if open > 1 => open -= 1,
                Lexeme::Sign(",") if open == 1 => return true,
                Lexeme::Sign(")" | "]") | Lexeme::End => break,
                _ => {}
            }
        }
        false
    }

    fn call(&mut self, name: &str) -> Checked<Expr> {
        let start = self.advance();
        let function = Function::find(name).ok_or_else(|| unknown_function(name, start))?;
        let opening = self.open();
        let kind = self.nested(|parser| parser.arguments(function))?;
        self.close(opening, ")")?;
        self.node(start, applied(kind, start.to(self.last()))?)
    }

    fn arguments(&mut self, function: &'static Function) -> Checked<Kind> {
        let folds = matches!(function.form, Form::Fold(_));
        if folds && self.at_counter() {
            let range = self.range()?;
            self.expect(",", "sum(i = 1..n, x[i])")?;
            return Ok(Kind::Over(function, range, self.expression()?));
        }
        let first = self.expression()?;
        if folds && self.eat("for") {
            return Ok(Kind::Over(function, self.range()?, first));
        }
        let mut arguments = vec![first];
        while self.eat(",") {
            arguments.push(self.expression()?);
        }
        Ok(Kind::Call(function, arguments))
    }
}

/// Checks the number of arguments, and gives `if(...)` and `pow(...)` their usual form.
fn applied(kind: Kind, span: Span) -> Checked<Kind> {
    let Kind::Call(function, mut arguments) = kind else { return Ok(kind) };
    let count = arguments.len();
    let mut next = || arguments.remove(0);
    match (function.form, count) {
        (Form::Choice, 3) => Ok(Kind::If { condition: next(), then: next(), otherwise: next() }),
        (Form::Two(_), 2) if function.names[0] == "pow" => Ok(Kind::Power(next(), next())),
        (Form::One(_), 1) | (Form::Two(_), 2) | (Form::Fold(_), _) => {
            Ok(Kind::Call(function, arguments))
        }
        _ => {
            Err(span
                .mistake(format_args!("Wrong number of arguments. Write {}.", function.usage())))
        }
    }
}

#[cold]
fn too_deep(span: Span) -> Box<Mistake> {
    span.mistake(format_args!("A formula may be nested at most {} deep.", limits::FORMULA_DEPTH))
}

#[cold]
fn unknown_function(name: &str, span: Span) -> Box<Mistake> {
    match meant(name, Function::all_names()) {
        Some(known) => span.fixable(format_args!("There is no function {name}. Did you mean {known}?"), known),
        None => span.mistake(format_args!(
            "There is no function {name}. Write {name}[…] for an element, or {name} * (…) to multiply."
        )),
    }
}
