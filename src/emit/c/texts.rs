//! Adds characters, integers and short literals to a text without making a text of each.

use super::Emitter;
use super::code::{Code, string};
use crate::ir::{Expr, Op, Value};

/// A longer literal gains nothing from being copied by a size that the compiler knows.
const MOST_LETTERS_IN_PLACE: usize = 32;
/// Each is a level of calls, and inline code.
pub const MOST_PIECES_IN_TURN: usize = 8;

/// The runtime has `add_…` and `plus_…` for each kind.
pub enum Piece<'a> {
    Char(Expr),
    Integer(&'a Expr),
    Ascii(&'a str),
}

impl Piece<'_> {
    pub fn kind(&self) -> &'static str {
        match self {
            Piece::Char(_) => "char",
            Piece::Integer(_) => "integer",
            Piece::Ascii(_) => "ascii",
        }
    }
}

impl Emitter<'_> {
    pub fn bare_piece<'e>(&self, text: &'e Expr) -> Option<Piece<'e>> {
        text.shown_char().map(Piece::Char).or_else(|| match (text.literal(), text.op(), text.operands()) {
            (_, Some(Op::Show), [number]) if number.ty.is_integer() => Some(Piece::Integer(number)),
            (Some(Value::Text(letters)), ..) if self.is_release && letters.is_ascii() => {
                (letters.len() <= MOST_LETTERS_IN_PLACE).then_some(Piece::Ascii(letters))
            }
            _ => None,
        })
    }

    pub fn piece(&mut self, piece: Piece) -> Code {
        match piece {
            Piece::Char(letter) => self.expr(&letter),
            Piece::Integer(number) => self.expr(number),
            Piece::Ascii(letters) => Code::atom(string(letters)),
        }
    }

    /// The texts joined, by one call for each.
    pub fn piece_by_piece(&mut self, texts: &[Expr]) -> Code {
        let (mut so_far, rest) = match texts {
            [first, rest @ ..] if self.bare_piece(first).is_none() => (self.handed_on(first), rest),
            _ => (Code::atom("NULL"), texts),
        };
        for text in rest {
            so_far = match self.bare_piece(text) {
                Some(piece) => Code::call(&format!("plus_{}", piece.kind()), [so_far, self.piece(piece)]),
                None => Code::call("joined", [so_far, self.expr(text)]),
            };
        }
        so_far
    }
}
