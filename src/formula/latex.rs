//! A formula typeset as it was understood, so that a slip in precedence can be seen.

use std::f64::consts::{E, PI};

use super::syntax::{
    Constraint, Expr, Kind, Level, Name, Node, Operator, Range, Source, Statement, Target,
};
use super::vocabulary::{Form, Function};

const GREEK: &str = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho \
                     sigma tau phi chi psi omega Gamma Delta Theta Lambda Sigma Phi Psi Omega";

/// One displayed line for each statement.
pub fn lines(source: &Source) -> Vec<String> {
    let line = |statement| {
        let mut writer = Writer { names: &source.names, out: String::new() };
        writer.statement(statement);
        writer.out
    };
    source.statements.iter().map(line).collect()
}

/// For use inside `\text`.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '\\' => r"\textbackslash{}".to_owned(),
        '^' => r"\textasciicircum{}".to_owned(),
        '~' => r"\textasciitilde{}".to_owned(),
        '<' => r"\textless{}".to_owned(),
        '>' => r"\textgreater{}".to_owned(),
        '{' | '}' | '$' | '&' | '#' | '_' | '%' => format!("\\{c}"),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}

/// A name that is a single letter, Latin or Greek.
fn letter(name: &str) -> Option<String> {
    let mut letters = name.chars();
    match (letters.next(), letters.next()) {
        (Some('a'..='z' | 'A'..='Z' | 'α'..='ω'), None) => Some(name.to_owned()),
        _ => GREEK.split(' ').any(|greek| greek == name).then(|| format!("\\{name} ")),
    }
}

fn sign(operator: Operator) -> &'static str {
    match operator {
        Operator::Or => r" \text{ or } ",
        Operator::And => r" \text{ and } ",
        Operator::Less => r" \lt ",
        Operator::AtMost => r" \le ",
        Operator::Equal => " = ",
        Operator::Unequal => r" \ne ",
        Operator::AtLeast => r" \ge ",
        Operator::Greater => r" \gt ",
        Operator::Add => " + ",
        Operator::Subtract => " - ",
        Operator::Multiply => r" \cdot ",
        Operator::Divide => " / ",
        Operator::Modulo => r" \bmod ",
    }
}

/// How tightly a node holds together as it is typeset.
fn level(node: &Node) -> Level {
    match &node.kind {
        Kind::Chain(_, rest) => rest[0].0.level(),
        Kind::Not(_) => Level::And,
        Kind::Negative(_) | Kind::If { .. } => Level::Sum,
        Kind::Over(..) => Level::Product,
        _ => Level::Operand,
    }
}

struct Writer<'a> {
    names: &'a [&'a str],
    out: String,
}

impl Writer<'_> {
    fn put(&mut self, text: &str) -> &mut Self {
        self.out.push_str(text);
        self
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Variables { targets, lower, upper } => {
                for (index, target) in targets.iter().enumerate() {
                    self.put(if index > 0 { r",\; " } else { "" }).target(target);
                }
                self.put(r" \in \left[").node(lower).put(r",\, ").node(upper).put(r"\right]");
                targets.iter().for_each(|target| self.condition(target.range.as_ref()));
            }
            Statement::Let { target, value } => {
                self.target(target).put(" = ").node(value).condition(target.range.as_ref());
            }
            Statement::List { name, values } => _ = self.name(*name).put(" = ").list(values),
            Statement::Objective { maximised, target, value } => {
                self.put(if *maximised {
                    r"\text{maximise}\quad "
                } else {
                    r"\text{minimise}\quad "
                });
                if let Some(target) = target {
                    self.target(target).put(" = ");
                }
                self.node(value)
                    .condition(target.as_ref().and_then(|target| target.range.as_ref()));
            }
            Statement::Constraint(Constraint { first, rest, tolerance, each }) => {
                self.put(r"\text{subject to}\quad ").chain(first, rest);
                if let Some(tolerance) = tolerance {
                    self.put(r" \pm ").at_least(Level::Product, tolerance);
                }
                self.condition(each.as_ref());
            }
        }
    }

    fn target(&mut self, Target { name, range }: &Target) -> &mut Self {
        match range {
            None => self.name(*name),
            Some(Range { counter: Some(counter), .. }) => {
                self.indexed(*name).name(*counter).put("}")
            }
            Some(Range { first, last: None, .. }) => self.indexed(*name).node(first).put("}"),
            Some(Range { first, last: Some(last), .. }) => self
                .indexed(*name)
                .node(first)
                .put(r"}, \dots, ")
                .indexed(*name)
                .node(last)
                .put("}"),
        }
    }

    /// ", i = 1, ..., n", if the range has a counter.
    fn condition(&mut self, range: Option<&Range>) {
        if let Some(Range { counter: Some(counter), first, last }) = range {
            self.put(r",\quad ").name(*counter).put(" = ").node(first);
            last.iter().for_each(|last| _ = self.put(r", \dots, ").node(last));
        }
    }

    fn name(&mut self, name: Name) -> &mut Self {
        let text = self.names[name.id];
        let stem = text.trim_end_matches(|c: char| c.is_ascii_digit());
        let (stem, index) = text.split_once('_').unwrap_or((stem, &text[stem.len()..]));
        match letter(stem) {
            Some(letter) if stem == text => self.put(&letter),
            Some(letter) if !index.is_empty() => {
                self.put(&format!(r"{letter}_{{\text{{{}}}}}", escaped(index)))
            }
            _ => self.put(&format!(r"\textit{{{}}}", escaped(text))),
        }
    }

    /// Leaves the subscript open.
    fn indexed(&mut self, name: Name) -> &mut Self {
        self.put("{").name(name).put("}_{")
    }

    fn number(&mut self, number: f64) -> &mut Self {
        let text = format!("{number:?}");
        match text.split_once('e') {
            _ if number == PI => self.put(r"\pi "),
            _ if number == E => self.put("e"),
            Some(("1", exponent)) => self.put(&format!("10^{{{exponent}}}")),
            Some((digits, exponent)) => self.put(&format!(r"{digits} \times 10^{{{exponent}}}")),
            None => self.put(text.trim_end_matches(".0")),
        }
    }

    fn bracketed(&mut self, node: &Node) -> &mut Self {
        self.put(r"\left(").node(node).put(r"\right)")
    }

    fn at_least(&mut self, least: Level, node: &Node) -> &mut Self {
        if level(node) < least { self.bracketed(node) } else { self.node(node) }
    }

    fn list(&mut self, nodes: &[Expr]) -> &mut Self {
        self.put(r"\left(");
        for (index, node) in nodes.iter().enumerate() {
            self.put(if index > 0 { r",\, " } else { "" }).node(node);
        }
        self.put(r"\right)")
    }

    fn node(&mut self, node: &Node) -> &mut Self {
        match &node.kind {
            Kind::Number(number) => self.number(*number),
            Kind::Name(name) => self.name(*name),
            Kind::Element(name, index) => self.indexed(*name).node(index).put("}"),
            Kind::Negative(inner) => self.put("-").at_least(Level::Product, inner),
            Kind::Not(inner) => self.put(r"\text{not } ").at_least(Level::Comparison, inner),
            Kind::Power(base, exponent) => self.base(base).put("^{").node(exponent).put("}"),
            Kind::Chain(first, rest) if level(node) == Level::Product => self.product(first, rest),
            Kind::Chain(first, rest) => self.chain(first, rest),
            Kind::Call(function, arguments) => self.call(function, arguments),
            Kind::Over(function, range, term) => self.over(function, range, term),
            Kind::If { .. } => self.cases(node),
        }
    }

    fn base(&mut self, base: &Node) -> &mut Self {
        match base.kind {
            Kind::Name(_) | Kind::Element(..) => self.node(base),
            Kind::Number(number) if (1e-4..1e16).contains(&number) => self.node(base),
            _ => self.bracketed(base),
        }
    }

    fn chain(&mut self, first: &Node, rest: &[(Operator, Expr)]) -> &mut Self {
        // Without brackets, (a < b) < c would read as a chain of comparisons.
        let level = rest[0].0.level();
        self.at_least(if level == Level::Comparison { Level::Sum } else { level }, first);
        for (operator, node) in rest {
            self.put(sign(*operator)).at_least(operator.level().tighter(), node);
        }
        self
    }

    /// `a * b / c * d` becomes a fraction, times d. Later divisions keep their slash.
    fn product(&mut self, first: &Node, rest: &[(Operator, Expr)]) -> &mut Self {
        let split = rest.iter().position(|(operator, _)| *operator != Operator::Multiply);
        let Some(split) = split.filter(|&split| rest[split].0 == Operator::Divide) else {
            return self.factors(first, rest);
        };
        self.put(r"\frac{");
        if split == 0 {
            self.node(first)
        } else {
            self.factors(first, &rest[..split])
        };
        self.put("}{").node(&rest[split].1).put("}");
        for (operator, node) in &rest[split + 1..] {
            self.put(sign(*operator)).at_least(Level::Operand, node);
        }
        self
    }

    fn factors(&mut self, first: &Node, rest: &[(Operator, Expr)]) -> &mut Self {
        let is_signed = matches!(first.kind, Kind::Negative(_));
        self.at_least(if is_signed { Level::Sum } else { Level::Operand }, first);
        for (index, (operator, node)) in rest.iter().enumerate() {
            // A sum sign reaches to the end of its product, so only the last needs no brackets.
            let is_open = matches!(node.kind, Kind::Over(..)) && index + 1 == rest.len();
            let least = if is_open { Level::Product } else { Level::Operand };
            self.put(sign(*operator)).at_least(least, node);
        }
        self
    }

    fn call(&mut self, function: &Function, arguments: &[Expr]) -> &mut Self {
        let (left, right) = match (function.form, function.names[0]) {
            (Form::One(_), "sqrt") => (r"\sqrt{", "}"),
            (Form::One(_), "cbrt") => (r"\sqrt[3]{", "}"),
            (Form::One(_), "abs") => (r"\left|", r"\right|"),
            (Form::One(_), "floor") => (r"\left\lfloor ", r"\right\rfloor "),
            (Form::One(_), "ceil") => (r"\left\lceil ", r"\right\rceil "),
            (_, name) => return self.put(r"\operatorname{").put(name).put("}").list(arguments),
        };
        self.put(left).node(&arguments[0]).put(right)
    }

    fn over(&mut self, function: &Function, range: &Range, term: &Node) -> &mut Self {
        let (name, is_sign) = (function.names[0], matches!(function.names[0], "sum" | "prod"));
        if is_sign {
            self.put("\\").put(name)
        } else {
            self.put(r"\operatorname*{").put(name).put("}")
        };
        self.put("_{");
        range.counter.iter().for_each(|counter| _ = self.name(*counter).put(" = "));
        self.node(&range.first).put(if is_sign { "}^{" } else { r", \dots, " });
        range.last.iter().for_each(|last| _ = self.node(last));
        self.put("} ").at_least(Level::Product, term)
    }

    fn cases(&mut self, mut node: &Node) -> &mut Self {
        self.put(r"\begin{cases} ");
        while let Kind::If { condition, then, otherwise } = &node.kind {
            self.node(then).put(r" & \text{if } ").node(condition).put(r" \\ ");
            node = otherwise;
        }
        self.node(node).put(r" & \text{otherwise} \end{cases}")
    }
}
