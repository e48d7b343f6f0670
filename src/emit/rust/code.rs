//! A Rust expression, with what must be known to put it inside another.

use proc_macro2::{Delimiter, Group, Literal, TokenStream};
use quote::{ToTokens, quote};

use super::ident;
use super::layout::MARKER;

/// Rust's levels, loosest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Precedence {
    Range,
    Or,
    And,
    Comparison,
    BitOr,
    BitXor,
    BitAnd,
    Sum,
    Product,
    Cast,
    Prefix,
    Postfix,
}

/// How an expression holds its value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// It is the value, to keep.
    Owned,
    /// It names where the value is.
    Place,
    /// It is a reference to the value, or a slice of an array.
    Reference,
    /// It is a `&str` that stands for a `Text`.
    Str,
}

#[derive(Clone)]
pub struct Code {
    tokens: TokenStream,
    precedence: Precedence,
    pub form: Form,
    /// After `x as i64`, Rust reads `<` as the start of generics.
    ends_in_type: bool,
    /// The `x` of `*x`, and whether that is a reference.
    pointer: Option<(TokenStream, bool)>,
}

impl Code {
    /// A name, a literal or a call.
    pub fn atom(tokens: TokenStream) -> Code {
        Code { tokens, precedence: Precedence::Postfix, form: Form::Owned, ends_in_type: false, pointer: None }
    }

    /// The place that a mutable reference or, if not `is_reference`, a cell's guard points at.
    pub fn behind(pointer: Code, is_reference: bool) -> Code {
        let tokens = pointer.tokens.clone();
        Code { pointer: Some((tokens, is_reference)), ..pointer.prefixed(quote!(*)).with_form(Form::Place) }
    }

    /// `&` or `&mut` of it, where a reference of either kind is coerced.
    pub fn referenced(self, sign: TokenStream) -> Code {
        match self.pointer.clone() {
            Some((reference, true)) => Code::atom(reference),
            _ => self.prefixed(sign),
        }
    }

    /// What goes before a dot or a bracket, which look through a reference.
    fn base(self) -> TokenStream {
        self.pointer.clone().map_or_else(|| self.at(Precedence::Postfix), |(pointer, _)| pointer)
    }

    pub fn call(function: TokenStream, arguments: impl IntoIterator<Item = Code>) -> Code {
        let arguments = arguments.into_iter();
        Code::atom(quote!(#function(#(#arguments),*)))
    }

    /// A number, given as it is to be written.
    pub fn number(text: &str) -> Code {
        let digits: Literal = text.trim_start_matches('-').parse().expect("a number is a literal");
        let unsigned = Code::atom(quote!(#digits));
        if text.starts_with('-') { unsigned.prefixed(quote!(-)) } else { unsigned }
    }

    pub fn string(text: &str) -> Code {
        Code::escaped(Literal::string(text)).with_form(Form::Str)
    }

    pub fn character(letter: char) -> Code {
        Code::escaped(Literal::character(letter))
    }

    fn escaped(literal: Literal) -> Code {
        let escaped = literal.to_string().replace(MARKER, &MARKER.escape_unicode().to_string());
        Code::atom(escaped.parse().expect("an escape leaves a literal one"))
    }

    pub fn range(low: Code, high: Code, includes_high: bool) -> Code {
        let dots = if includes_high { quote!(..=) } else { quote!(..) };
        Code { precedence: Precedence::Range, ..Code::atom(quote!(#low #dots #high)) }
    }

    pub fn with_form(self, form: Form) -> Code {
        Code { form, ..self }
    }

    /// Its tokens, in parentheses if it binds less tightly than `level`.
    pub fn at(self, level: Precedence) -> TokenStream {
        if self.precedence < level { quote!((#self)) } else { self.tokens }
    }

    /// As one token, so that prettyplease adds the parentheses that a struct literal needs before a block.
    pub fn grouped(self) -> TokenStream {
        Group::new(Delimiter::None, self.tokens).into_token_stream()
    }

    pub fn method(self, name: &str, arguments: impl IntoIterator<Item = Code>) -> Code {
        let (receiver, name) = (self.base(), ident(name));
        Code::call(quote!(#receiver.#name), arguments)
    }

    /// `.field` or `[index]`.
    pub fn projected(self, projection: TokenStream) -> Code {
        let base = self.base();
        Code::atom(quote!(#base #projection)).with_form(Form::Place)
    }

    pub fn prefixed(self, operator: TokenStream) -> Code {
        // `--x` is legal, but rustc takes it for a slip.
        let is_doubled = operator.to_string() == "-" && self.precedence == Precedence::Prefix && self.pointer.is_none();
        let operand = self.at(if is_doubled { Precedence::Postfix } else { Precedence::Prefix });
        Code { precedence: Precedence::Prefix, ..Code::atom(quote!(#operator #operand)) }
    }

    pub fn cast(self, ty: TokenStream) -> Code {
        let value = self.at(Precedence::Cast);
        Code { precedence: Precedence::Cast, ends_in_type: true, ..Code::atom(quote!(#value as #ty)) }
    }

    /// A left-associative operator. Comparisons do not associate at all.
    pub fn binary(self, operator: TokenStream, level: Precedence, right: Code) -> Code {
        let is_misread = self.ends_in_type && operator.to_string() == "<";
        let is_loose = self.precedence < level || (self.precedence == level && level == Precedence::Comparison);
        // One token for the left side keeps a long chain from being copied at every step.
        let left = if is_misread || is_loose { quote!((#self)) } else { self.grouped() };
        let is_tight = right.precedence > level;
        let ends_in_type = is_tight && right.ends_in_type;
        let right = if is_tight { right.tokens } else { quote!((#right)) };
        Code { precedence: level, ends_in_type, ..Code::atom(quote!(#left #operator #right)) }
    }
}

impl ToTokens for Code {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.tokens.to_tokens(tokens);
    }
}
