//! A formula as it is written.

use super::error::Span;
use super::vocabulary::Function;

pub struct Source<'a> {
    pub statements: Vec<Statement>,
    /// What [`Name::id`] refers to.
    pub names: Vec<&'a str>,
    /// Where a missing statement is reported.
    pub end: Span,
}

pub enum Statement {
    Variables {
        targets: Vec<Target>,
        lower: Expr,
        upper: Expr,
    },
    Let {
        target: Target,
        value: Expr,
    },
    /// Numbered from 1.
    List {
        name: Name,
        values: Vec<Expr>,
    },
    Objective {
        maximised: bool,
        target: Option<Target>,
        value: Expr,
    },
    Constraint(Constraint),
}

/// `first <= a <= b`, and so on.
pub struct Constraint {
    pub first: Expr,
    pub rest: Vec<(Operator, Expr)>,
    /// Present if, and only if, it has an equality.
    pub tolerance: Option<Expr>,
    pub each: Option<Range>,
}

#[derive(Clone, Copy)]
pub struct Name {
    pub id: usize,
    pub span: Span,
}

/// What a statement defines: `g`, `x[3]`, `x[1..30]` or `y[i = 1..30]`.
pub struct Target {
    pub name: Name,
    pub range: Option<Range>,
}

/// With both ends included. Without `last` it is a single index.
pub struct Range {
    pub counter: Option<Name>,
    pub first: Expr,
    pub last: Option<Expr>,
}

pub type Expr = Box<Node>;

pub struct Node {
    pub kind: Kind,
    pub span: Span,
}

pub enum Kind {
    Number(f64),
    Name(Name),
    Element(Name, Expr),
    Negative(Expr),
    Not(Expr),
    Power(Expr, Expr),
    /// Operators of one level, from left to right. Being flat, a long sum needs no deep recursion.
    Chain(Expr, Vec<(Operator, Expr)>),
    Call(&'static Function, Vec<Expr>),
    /// `sum(i = 1..n, term)` and its like.
    Over(&'static Function, Range, Expr),
    If {
        condition: Expr,
        then: Expr,
        otherwise: Expr,
    },
}

#[derive(Clone, Copy, PartialEq)]
pub enum Operator {
    Or,
    And,
    Less,
    AtMost,
    Equal,
    Unequal,
    AtLeast,
    Greater,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}

/// How tightly something binds, from the loosest.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Level {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Operand,
}

impl Operator {
    pub fn spelled(sign: &str) -> Option<Self> {
        Some(match sign {
            "or" => Self::Or,
            "and" => Self::And,
            "<" => Self::Less,
            "<=" => Self::AtMost,
            "=" => Self::Equal,
            "!=" => Self::Unequal,
            ">=" => Self::AtLeast,
            ">" => Self::Greater,
            "+" => Self::Add,
            "-" => Self::Subtract,
            "*" => Self::Multiply,
            "/" => Self::Divide,
            "%" => Self::Modulo,
            _ => return None,
        })
    }

    pub fn level(self) -> Level {
        match self {
            Self::Or => Level::Or,
            Self::And => Level::And,
            Self::Add | Self::Subtract => Level::Sum,
            Self::Multiply | Self::Divide | Self::Modulo => Level::Product,
            _ => Level::Comparison,
        }
    }
}

impl Level {
    pub fn tighter(self) -> Self {
        match self {
            Self::Or => Self::And,
            Self::And => Self::Comparison,
            Self::Comparison => Self::Sum,
            Self::Sum => Self::Product,
            Self::Product | Self::Operand => Self::Operand,
        }
    }
}
