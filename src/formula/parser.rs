//! From tokens to statements. Their expressions are read in `expression`.

use super::error::{Checked, Mistake, Span, meant};
use super::lexer::{self, Lexeme, Token};
use super::syntax::{Constraint, Kind, Level, Name, Operator, Range, Source, Statement, Target};
use crate::limits;

const STARTS: [&str; 5] = ["var", "let", "min", "max", "subject to"];

pub struct Parser<'a> {
    pub text: &'a str,
    pub names: Vec<&'a str>,
    tokens: Vec<Token>,
    at: usize,
    pub depth: usize,
    /// Open brackets, inside which line breaks mean nothing.
    brackets: usize,
    /// After `subject to`, each further line is a constraint too.
    pub in_constraints: bool,
}

pub fn parse(text: &str) -> Checked<Source<'_>> {
    if text.len() > limits::FORMULA_BYTES {
        let message = format!("A formula may hold at most {} kB.", limits::FORMULA_BYTES / 1024);
        return Err(Span::default().mistake(message));
    }
    let (tokens, names) = lexer::tokens(text)?;
    let mut parser =
        Parser { text, names, tokens, at: 0, depth: 0, brackets: 0, in_constraints: false };
    let mut statements = Vec::new();
    while parser.peek().lexeme != Lexeme::End {
        if !parser.eat(";") {
            statements.push(parser.statement()?);
            parser.end_of_statement()?;
        }
    }
    Ok(Source { statements, end: parser.gap(), names: parser.names })
}

impl Parser<'_> {
    pub fn ahead(&self, count: usize) -> Token {
        self.tokens[(self.at + count).min(self.tokens.len() - 1)]
    }

    pub fn peek(&self) -> Token {
        self.ahead(0)
    }

    pub fn advance(&mut self) -> Span {
        self.at += 1;
        self.last()
    }

    /// The token just read.
    pub fn last(&self) -> Span {
        self.at.checked_sub(1).map_or(Span::default(), |last| self.tokens[last].span)
    }

    /// The place just after it.
    fn gap(&self) -> Span {
        Span { start: self.last().end, ..self.last() }
    }

    pub fn is(&self, count: usize, sign: &'static str) -> bool {
        self.ahead(count).lexeme == Lexeme::Sign(sign)
    }

    /// Whether no line break that matters comes before the next token.
    pub fn continues(&self) -> bool {
        self.brackets > 0 || !self.peek().starts_line
    }

    pub fn eat(&mut self, sign: &'static str) -> bool {
        let found = self.is(0, sign);
        self.at += usize::from(found);
        found
    }

    pub fn expect(&mut self, sign: &'static str, usage: &str) -> Checked<()> {
        if self.eat(sign) {
            Ok(())
        } else {
            Err(self.expected(&format!("“{sign}”, as in {usage}")))
        }
    }

    pub fn at_statement(&self) -> bool {
        let starts = STARTS.iter().any(|start| self.is(0, start));
        self.peek().lexeme == Lexeme::End || (starts && self.peek().starts_line)
    }

    #[cold]
    pub fn expected(&self, what: &str) -> Box<Mistake> {
        let Token { span, .. } = self.peek();
        if self.at_statement() {
            return self.gap().mistake(format_args!("The line ends too early: expected {what}."));
        }
        let found: String = self.text[span.start..span.end].chars().take(20).collect();
        span.mistake(format_args!("Found “{found}”, but expected {what}."))
    }

    /// Reads the opening bracket.
    pub fn open(&mut self) -> Span {
        self.brackets += 1;
        self.advance()
    }

    pub fn close(&mut self, opening: Span, sign: &'static str) -> Checked<()> {
        self.brackets -= 1;
        if self.eat(sign) {
            Ok(())
        } else if self.at_statement() {
            Err(opening.mistake(format_args!("This bracket is never closed. Add “{sign}”.")))
        } else {
            Err(self.missing_operator().unwrap_or_else(|| self.expected(&format!("“{sign}”"))))
        }
    }

    /// For `2x` and `(a)(b)`.
    fn missing_operator(&self) -> Option<Box<Mistake>> {
        let Token { lexeme, span, .. } = self.peek();
        let is_operand =
            matches!(lexeme, Lexeme::Number(_) | Lexeme::Name(_) | Lexeme::Sign("(" | "√"));
        let fix = format!("* {}", &self.text[span.start..span.end]);
        is_operand.then(|| span.fixable("An operator is missing here. To multiply, write *.", fix))
    }

    fn end_of_statement(&mut self) -> Checked<()> {
        let is_separated = self.eat(";") || (self.in_constraints && self.eat(","));
        if is_separated || !self.continues() || STARTS.iter().any(|start| self.is(0, start)) {
            return Ok(());
        }
        let span = self.peek().span;
        Err(self.missing_operator().unwrap_or_else(|| match self.peek().lexeme {
            Lexeme::Sign(")" | "]") => span.fixable("This bracket was never opened.", ""),
            Lexeme::Sign(",") => {
                span.mistake("Write decimals with a point, and one statement a line.")
            }
            _ => self.expected("the end of the line"),
        }))
    }

    pub fn name(&mut self) -> Checked<Name> {
        match self.peek().lexeme {
            Lexeme::Name(id) => Ok(Name { id, span: self.advance() }),
            _ => Err(self.expected("a name")),
        }
    }

    fn statement(&mut self) -> Checked<Statement> {
        let start = STARTS.into_iter().find(|start| self.eat(start));
        self.in_constraints = start.map_or(self.in_constraints, |start| start == "subject to");
        if start.is_some() {
            self.eat(":");
        }
        match start {
            Some("var") => self.variables(),
            Some("let") => self.definition(),
            Some(direction @ ("min" | "max")) => self.objective(direction == "max"),
            _ if self.in_constraints => self.constraint().map(Statement::Constraint),
            _ => Err(self.no_statement()),
        }
    }

    fn no_statement(&self) -> Box<Mistake> {
        let (span, message) =
            (self.peek().span, "A line starts with var, let, min, max or subject to.");
        let word = &self.text[span.start..span.end];
        if self.is_target() {
            return span.fixable(
                format_args!("{message} Did you mean let {word}?"),
                format_args!("let {word}"),
            );
        }
        match meant(word, STARTS.into_iter()) {
            Some(start) => span.fixable(format_args!("{message} Did you mean {start}?"), start),
            None => span.mistake(message),
        }
    }

    /// Whether `name =` or `name[...] =` comes next.
    fn is_target(&self) -> bool {
        let mut open = 0;
        let mut after = self.tokens[self.at..].iter().skip(1).skip_while(|token| {
            let was_open = open > 0;
            open += i32::from(token.lexeme == Lexeme::Sign("["))
                - i32::from(token.lexeme == Lexeme::Sign("]"));
            was_open || open > 0
        });
        matches!(self.peek().lexeme, Lexeme::Name(_))
            && after.next().is_some_and(|token| matches!(token.lexeme, Lexeme::Sign("=" | ":")))
    }

    fn target(&mut self) -> Checked<Target> {
        let name = self.name()?;
        if !self.is(0, "[") {
            return Ok(Target { name, range: None });
        }
        let opening = self.open();
        let counter = if self.at_counter() { Some(self.counter()?) } else { None };
        let first = self.chain(Level::Sum)?;
        let last =
            if self.eat("..") || self.eat(":") { Some(self.chain(Level::Sum)?) } else { None };
        self.close(opening, "]")?;
        Ok(Target { name, range: Some(Range { counter, first, last }) })
    }

    pub fn at_counter(&self) -> bool {
        matches!(self.peek().lexeme, Lexeme::Name(_)) && (self.is(1, "=") || self.is(1, "in"))
    }

    fn counter(&mut self) -> Checked<Name> {
        let name = self.name()?;
        if !self.eat("in") {
            self.expect("=", "i = 1..10")?;
        }
        Ok(name)
    }

    /// `i = 1..n`.
    pub fn range(&mut self) -> Checked<Range> {
        let (counter, first) = (Some(self.counter()?), self.chain(Level::Sum)?);
        if !self.eat(":") {
            self.expect("..", "i = 1..10")?;
        }
        Ok(Range { counter, first, last: Some(self.chain(Level::Sum)?) })
    }

    fn variables(&mut self) -> Checked<Statement> {
        const USAGE: &str = "var x in [0, 1]";
        let mut targets = vec![self.target()?];
        while self.eat(",") {
            targets.push(self.target()?);
        }
        self.expect("in", USAGE)?;
        if !self.is(0, "[") {
            return Err(self.expected(&format!("bounds, as in {USAGE}")));
        }
        let (opening, lower) = (self.open(), self.expression()?);
        self.expect(",", USAGE)?;
        let upper = self.expression()?;
        self.close(opening, "]")?;
        Ok(Statement::Variables { targets, lower, upper })
    }

    fn definition(&mut self) -> Checked<Statement> {
        let target = self.target()?;
        self.expect("=", "let g = 1 + x")?;
        if target.range.is_some() || !self.is(0, "[") {
            return Ok(Statement::Let { target, value: self.expression()? });
        }
        let (opening, mut values) = (self.open(), vec![self.expression()?]);
        while self.eat(",") && !self.is(0, "]") {
            values.push(self.expression()?);
        }
        self.close(opening, "]")?;
        Ok(Statement::List { name: target.name, values })
    }

    fn objective(&mut self, maximised: bool) -> Checked<Statement> {
        let target = if self.is_target() { Some(self.target()?) } else { None };
        if target.is_some() && !self.eat(":") {
            self.expect("=", "min cost = x")?;
        }
        let value = self.expression()?;
        if let Kind::Chain(first, rest) = &value.kind
            && rest[0].0 == Operator::Equal
        {
            let message = "An objective is a plain name and its value, as in min f1 = x.";
            return Err(first.span.mistake(message));
        }
        Ok(Statement::Objective { maximised, target, value })
    }

    fn constraint(&mut self) -> Checked<Constraint> {
        let relation = self.expression()?;
        let span = relation.span;
        let is_relation = |(operator, _): &(Operator, _)| {
            operator.level() == Level::Comparison && *operator != Operator::Unequal
        };
        let (first, rest) = match relation.kind {
            Kind::Chain(first, rest) if rest.iter().all(is_relation) => (first, rest),
            _ => {
                let message =
                    "A constraint is one comparison with <=, >= or =, such as x + y <= 1.";
                let slip = self.missing_operator().filter(|_| self.continues());
                return Err(slip.unwrap_or_else(|| span.mistake(message)));
            }
        };
        let tolerance = if self.eat("within") { Some(self.chain(Level::Sum)?) } else { None };
        match (rest.iter().any(|(operator, _)| *operator == Operator::Equal), &tolerance) {
            (true, None) => {
                let message = "An equality needs a tolerance, because no search hits it exactly. \
                               Add “within 0.001”.";
                return Err(self.gap().fixable(message, " within 0.001"));
            }
            (false, Some(t)) => return Err(t.span.mistake("Only an equality takes a tolerance.")),
            _ => {}
        }
        let each = if self.eat("for") { Some(self.range()?) } else { None };
        Ok(Constraint { first, rest, tolerance, each })
    }
}
