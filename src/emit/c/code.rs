//! A C expression, with what must be known to put it inside another; and C's literals.

use std::fmt::{self, Display};

use crate::diagnostics::render::is_control;

/// C's levels, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    /// It is a postfix expression to C, but its commas would split a macro's arguments.
    CompoundLiteral,
    Postfix,
}

#[derive(Clone)]
pub struct Code {
    text: String,
    precedence: Precedence,
}

impl Code {
    pub fn atom(text: impl Display) -> Code {
        Code { text: text.to_string(), precedence: Precedence::Postfix }
    }

    pub fn call(function: &str, arguments: impl IntoIterator<Item = Code>) -> Code {
        Code::atom(format!("{function}({})", list(arguments)))
    }

    pub fn compound(ty: &str, fields: impl IntoIterator<Item = impl Display>) -> Code {
        Code { text: format!("({ty}){{{}}}", list(fields)), precedence: Precedence::CompoundLiteral }
    }

    pub fn integer(value: i64) -> Code {
        if value == i64::MIN { Code::atom("INT64_MIN") } else { Code::signed(&value.to_string()) }
    }

    pub fn float(value: f64) -> Code {
        Code::signed(&format!("{value:?}"))
    }

    fn signed(number: &str) -> Code {
        number.strip_prefix('-').map_or_else(|| Code::atom(number), |digits| Code::atom(digits).prefixed("-"))
    }

    pub fn character(letter: char) -> Code {
        Code::atom(match letter {
            '\'' | '\\' | '\n' | '\t' | '\r' => format!("'{}'", letter.escape_default()),
            ' '..='~' => format!("'{letter}'"),
            // A wide character has only 16 bits on Windows.
            '\u{A1}'..='\u{FFFD}' if !is_control(letter) => format!("L'{letter}'"),
            _ => format!("{:#X}", letter as u32),
        })
    }

    fn at(&self, level: Precedence) -> String {
        if self.precedence < level { format!("({})", self.text) } else { self.text.clone() }
    }

    /// Also a cast.
    pub fn prefixed(self, operator: &str) -> Code {
        let would_fuse = operator == "-" && self.text.starts_with('-');
        let operand = self.at(if would_fuse { Precedence::Postfix } else { Precedence::Prefix });
        Code { text: format!("{operator}{operand}"), precedence: Precedence::Prefix }
    }

    pub fn field(self, name: &str) -> Code {
        match self.pointer() {
            Some(pointer) => Code::atom(format!("{pointer}->{name}")),
            None => Code::atom(format!("{}.{name}", self.at(Precedence::Postfix))),
        }
    }

    /// An element of a flat array.
    pub fn item(self, index: Code) -> Code {
        self.field(&format!("items[{index}]"))
    }

    pub fn address(self) -> Code {
        self.pointer().map_or_else(|| self.clone().prefixed("&"), Code::atom)
    }

    /// The `p` of `*p`.
    fn pointer(&self) -> Option<&str> {
        self.text.strip_prefix('*').filter(|_| self.precedence == Precedence::Prefix)
    }

    /// A left-associative operator, with the parentheses that compilers advise as well as those that C needs.
    pub fn binary(self, operator: &str, level: Precedence, right: Code) -> Code {
        let side = |operand: &Code, is_left: bool| {
            let is_advised = match level {
                Precedence::Or => operand.precedence == Precedence::And,
                Precedence::Comparison => operand.precedence == level || operand.text.starts_with('!'),
                _ => false,
            };
            let is_needed = operand.precedence < level || (operand.precedence == level && !is_left);
            if is_needed || is_advised { format!("({operand})") } else { operand.text.clone() }
        };
        Code { text: format!("{} {operator} {}", side(&self, true), side(&right, false)), precedence: level }
    }
}

impl Display for Code {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(&self.text)
    }
}

pub fn list(items: impl IntoIterator<Item = impl Display>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", ")
}

/// A string literal with the UTF-8 of `text`.
pub fn string(text: &str) -> String {
    let mut literal = String::from('"');
    for letter in text.chars() {
        match letter {
            '"' | '\\' | '\n' | '\t' | '\r' => literal.extend(letter.escape_default()),
            // Two in a row could start a trigraph.
            '?' if literal.ends_with('?') => literal += "\\?",
            // Three octal digits, so that a digit after them is not taken in.
            _ if is_control(letter) => literal.extend(letter.to_string().bytes().map(|byte| format!("\\{byte:03o}"))),
            _ => literal.push(letter),
        }
    }
    literal + "\""
}
