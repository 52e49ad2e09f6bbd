//! From text to tokens. The spellings of other languages and of typeset text end here.

use std::collections::BTreeMap;

use super::error::{Checked, Span};
use super::vocabulary::{constant, keyword};
use crate::limits;

#[derive(Clone, Copy, PartialEq)]
pub enum Lexeme {
    Number(f64),
    /// An index into the list of names.
    Name(usize),
    /// Punctuation or a keyword, in its usual spelling.
    Sign(&'static str),
    End,
}

#[derive(Clone, Copy)]
pub struct Token {
    pub lexeme: Lexeme,
    pub span: Span,
    pub starts_line: bool,
}

/// Each sign's spellings, the usual one first. The longest that fits is taken.
const SIGNS: &[&[&str]] = &[
    &["subject to", "s.t."],
    &["..", "…"],
    &["^", "**", ".^"],
    &["<=", "≤", "⩽", "≦"],
    &[">=", "≥", "⩾", "≧"],
    &["!=", "!==", "~=", "<>", "≠"],
    &["=", "===", "==", ":="],
    &["and", "&&", "∧"],
    &["or", "||", "∨"],
    &["not", "!", "¬"],
    &["within", "±"],
    &["in", "∈"],
    &["-", "−", "–"],
    &["*", ".*", "×", "·", "⋅", "∗"],
    &["/", "./", "÷", "∕"],
];
const PLAIN_SIGNS: &[&str] = &["+", "%", "<", ">", "(", ")", "[", "]", ",", ";", ":", "?", "√"];

const LIBRARIES: &[&str] = &["np.", "numpy.", "math.", "Math.", "jnp.", "torch."];
const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

fn continues_name(c: char) -> bool {
    // Accents, and the vowel and tone marks of Indic scripts, Thai and kana.
    let is_mark =
        matches!(c, '\u{300}'..='\u{36f}' | '\u{900}'..='\u{eff}' | '\u{3099}' | '\u{309a}');
    (c.is_alphanumeric() || c == '_' || is_mark) && !SUPERSCRIPTS.contains(&c)
}

/// The length of the start of `text` whose characters all pass `test`.
fn run(text: &str, test: impl Fn(char) -> bool) -> usize {
    text.find(|c| !test(c)).unwrap_or(text.len())
}

struct Lexer<'a> {
    text: &'a str,
    at: usize,
    starts_line: bool,
    tokens: Vec<Token>,
    names: Vec<&'a str>,
    known: BTreeMap<&'a str, usize>,
}

/// The tokens, which finish with [`Lexeme::End`], and the distinct names.
pub fn tokens(text: &str) -> Checked<(Vec<Token>, Vec<&str>)> {
    let (tokens, names, known) = Default::default();
    let mut lexer = Lexer { text, at: 0, starts_line: true, tokens, names, known };
    while let Some(first) = text[lexer.at..].chars().next() {
        lexer.step(first)?;
    }
    lexer.starts_line = true;
    lexer.push(Lexeme::End, 0);
    Ok((lexer.tokens, lexer.names))
}

impl<'a> Lexer<'a> {
    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn span(&self, length: usize) -> Span {
        Span { start: self.at, end: self.at + length }
    }

    fn push(&mut self, lexeme: Lexeme, length: usize) {
        let starts_line = std::mem::take(&mut self.starts_line);
        self.tokens.push(Token { lexeme, span: self.span(length), starts_line });
        self.at += length;
    }

    fn step(&mut self, first: char) -> Checked<()> {
        let rest = self.rest();
        let starts_number = |text: &str| text.starts_with(|c: char| c.is_ascii_digit());
        match first {
            '#' => self.at += run(rest, |c| c != '\n' && c != '\r'),
            '/' | '%' if self.starts_line && (first == '%' || rest.starts_with("//")) => {
                self.at += run(rest, |c| c != '\n' && c != '\r');
            }
            '/' if rest.starts_with("//") => {
                let message =
                    "// is ambiguous. Start a comment with #, or divide with floor(a / b).";
                return Err(self.span(2).mistake(message));
            }
            _ if first.is_whitespace() || matches!(first, '\u{feff}' | '\u{200b}') => {
                self.starts_line |= matches!(first, '\n' | '\r');
                self.at += first.len_utf8();
            }
            _ if starts_number(rest.strip_prefix('.').unwrap_or(rest)) => self.number()?,
            _ if first == '⁻' || SUPERSCRIPTS.contains(&first) => self.superscript()?,
            '"' | '“' => self.quoted(first)?,
            '∑' | '∏' => self.name(&rest[..first.len_utf8()], first.len_utf8())?,
            _ if (first.is_alphabetic() || first == '_') && !rest.starts_with("s.t.") => {
                self.word()?
            }
            _ => self.sign(first)?,
        }
        Ok(())
    }

    fn number(&mut self) -> Checked<()> {
        let rest = self.rest();
        let digits = |from: usize| from + run(&rest[from..], |c| c.is_ascii_digit());
        let mut end = digits(0);
        if rest[end..].starts_with('.') && !rest[end..].starts_with("..") {
            end = digits(end + 1);
        }
        if let Some(exponent) = rest[end..].strip_prefix(['e', 'E']) {
            let from =
                rest.len() - exponent.strip_prefix(['+', '-', '−']).unwrap_or(exponent).len();
            end = if digits(from) > from { digits(from) } else { end };
        }
        match rest[..end].replace('−', "-").parse::<f64>() {
            Ok(number) if number.is_finite() => self.push(Lexeme::Number(number), end),
            _ => return Err(self.span(end).mistake("This number is too large.")),
        }
        Ok(())
    }

    /// `x²` is `x^2`.
    fn superscript(&mut self) -> Checked<()> {
        let rest = self.rest();
        let digits = rest.strip_prefix('⁻').unwrap_or(rest);
        let (sign, length) =
            (rest.len() - digits.len(), run(digits, |c| SUPERSCRIPTS.contains(&c)));
        let values =
            digits[..length].chars().flat_map(|c| SUPERSCRIPTS.iter().position(|&s| s == c));
        let power = values.fold(0.0, |power, digit| 10.0 * power + digit as f64);
        if length == 0 || !power.is_finite() {
            return Err(self.span(sign + length).mistake("Write this power with ^."));
        }
        self.push(Lexeme::Sign("^"), 0);
        self.push(Lexeme::Number(if sign > 0 { -power } else { power }), sign + length);
        Ok(())
    }

    fn quoted(&mut self, mark: char) -> Checked<()> {
        let inside = &self.rest()[mark.len_utf8()..];
        let (name, after) =
            inside.split_at(run(inside, |c| !matches!(c, '"' | '”') && !c.is_control()));
        let length = mark.len_utf8() + name.len();
        match after.chars().next() {
            Some(end @ ('"' | '”')) if !name.trim().is_empty() => {
                self.name(name.trim(), length + end.len_utf8())
            }
            _ => Err(self.span(length).mistake("A name in quotes needs text and a closing \".")),
        }
    }

    fn word(&mut self) -> Checked<()> {
        let rest = self.rest();
        let mut stripped = LIBRARIES.iter().filter_map(|library| rest.strip_prefix(library));
        let qualified = stripped.find(|name| name.starts_with(char::is_alphabetic));
        let from = qualified.unwrap_or(rest);
        let word = &from[..run(from, continues_name)];
        let length = rest.len() - from.len() + word.len();
        let number = qualified.and_then(|_| constant(&word.to_lowercase()));
        match (number, keyword(word)) {
            (Some(number), _) => self.push(Lexeme::Number(number), length),
            (_, Some("subject to")) => {
                let next = rest[length..].trim_start_matches([' ', '\t', '\u{a0}']);
                if !next[..run(next, continues_name)].eq_ignore_ascii_case("to") {
                    return self.name(word, length);
                }
                self.push(Lexeme::Sign("subject to"), rest.len() - next.len() + 2);
            }
            (_, Some(keyword)) => self.push(Lexeme::Sign(keyword), length),
            _ => self.name(word, length)?,
        }
        Ok(())
    }

    fn name(&mut self, name: &'a str, length: usize) -> Checked<()> {
        if name.chars().count() > limits::NAME_LENGTH {
            let message = format!("A name may have at most {} characters.", limits::NAME_LENGTH);
            return Err(self.span(length).mistake(message));
        }
        let id = *self.known.entry(name).or_insert(self.names.len());
        if id == self.names.len() {
            self.names.push(name);
        }
        self.push(Lexeme::Name(id), length);
        Ok(())
    }

    fn sign(&mut self, first: char) -> Checked<()> {
        let rest = self.rest();
        let spelled = SIGNS.iter().flat_map(|all| all.iter().map(|&spelling| (all[0], spelling)));
        let all = spelled.chain(PLAIN_SIGNS.iter().map(|&sign| (sign, sign)));
        let found = all.filter(|(_, spelling)| rest.starts_with(spelling));
        let Some((sign, spelling)) = found.max_by_key(|(_, spelling)| spelling.len()) else {
            let span = self.span(first.len_utf8());
            return Err(match first {
                '|' => span.mistake("Write abs(x) for |x|, and “or” between conditions."),
                '&' => span.fixable("Write “and” between conditions.", " and "),
                '{' => span.fixable("Use round brackets.", '('),
                '}' => span.fixable("Use round brackets.", ')'),
                _ => span.mistake(format_args!("{first:?} has no meaning in a formula.")),
            });
        };
        self.push(Lexeme::Sign(sign), spelling.len());
        Ok(())
    }
}
