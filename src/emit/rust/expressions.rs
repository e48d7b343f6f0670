//! Expressions, in each of the ways that their surroundings may want them: owned, borrowed or displayed.

use proc_macro2::Literal;
use quote::{ToTokens, quote};

use super::code::{Code, Form, Precedence};
use super::layout::MARKER;
use super::records::default_piece;
use super::typing::{Context, is_bare_integer, is_small};
use super::{Emitter, ident};
use crate::ir::analysis::constants::evaluate;
use crate::ir::{Access, Expr, ExprKind, Op, RoutineId, Scale, Storage, Type, Value, VarId};

/// A longer sum would be too deep for rustc.
const MAX_ADDED_PIECES: usize = 24;

/// What a part of a text is given as. The runtime has a type with the same variants.
#[derive(Debug)]
enum Piece {
    Letter,
    Integer,
    Literal,
    Letters,
}

impl Emitter<'_> {
    /// `expr` in whichever [`Form`] costs nothing.
    pub fn expr(&mut self, expr: &Expr, context: Context) -> Code {
        match &expr.kind {
            ExprKind::Literal(value) => self.literal(value, &expr.ty, context),
            ExprKind::Var(var) | ExprKind::Move(var) => self.variable(*var),
            ExprKind::Default if expr.is_null() => self.null(&expr.ty, context),
            ExprKind::Default if let Type::Flat(element, length) = &expr.ty => {
                self.filled(&Expr::default_of(element, expr.span, expr.line), *length, context)
            }
            ExprKind::Default => self.default_value(&expr.ty),
            ExprKind::Call(routine, arguments) => self.call(*routine, arguments),
            ExprKind::Op(op, operands) => self.operation(expr, op, operands, context),
            ExprKind::After(..) | ExprKind::Wrong => unreachable!("no back end is given {expr:?}"),
        }
    }

    /// A value to keep, where its type is known.
    pub fn value(&mut self, expr: &Expr) -> Code {
        self.owned(expr, Context::Typed)
    }

    pub fn owned(&mut self, expr: &Expr, context: Context) -> Code {
        let code = self.expr(expr, context);
        match code.form {
            _ if expr.op() == Some(&Op::Fit) => code.method("into_owned", []),
            Form::Owned => code,
            Form::Place if expr.ty.is_plain() || matches!(expr.kind, ExprKind::Move(_)) => code,
            Form::Reference if matches!(expr.ty, Type::Array(_)) => code.method("to_vec", []),
            Form::Place | Form::Reference => code.method("clone", []),
            Form::Str => match self.latin_literal(expr) {
                Some(letters) => self.shared_literal(&letters),
                None => self.text_from(code),
            },
        }
    }

    /// The letters of a constant text, if an optimised build can keep them as bytes.
    fn latin_literal(&self, text: &Expr) -> Option<Vec<u8>> {
        let Value::Text(text) = self.is_release.then(|| evaluate(text, &self.program.vars))?? else { return None };
        text.chars().map(|letter| u8::try_from(letter).ok()).collect()
    }

    /// A text that needs no allocation until it is changed.
    fn shared_literal(&mut self, letters: &[u8]) -> Code {
        let (text, length) = (self.runtime("Text"), letters.len());
        if length == 0 {
            return Code::call(quote!(#text::default), []);
        }
        let letters = Literal::byte_string(letters);
        Code::atom(quote!(#text::Latin({
            static __LETTERS: runtime::Lasting<#length> = runtime::Lasting::new(#letters);
            __LETTERS.letters()
        })))
    }

    /// A place, to be changed.
    pub fn place(&mut self, place: &Expr) -> Code {
        match (place.op(), place.operands()) {
            (Some(Op::Field(position)), [record]) => {
                let field = self.field(&record.ty, *position);
                self.place(record).projected(quote!(.#field))
            }
            (Some(Op::Index), [array, index]) if place.is_projection() => {
                let array = self.place(array);
                self.element(array, index, "get_unchecked_mut")
            }
            (Some(Op::CharAt), [text, index]) => {
                self.used.runtime.insert(".at_mut");
                Code::behind(self.place(text).method("at_mut", [self.value(index)]), true)
            }
            (Some(Op::Deref), [pointer]) => self.opened(pointer, ["Ref::borrow_mut", "Ref::get_mut"]),
            (Some(Op::Content(member)), [holder, _]) => {
                super::pointers::content(self.place(holder), "content_mut", member.as_deref())
            }
            (Some(Op::Part(builtin)), [whole, index @ ..]) => {
                let operands = [&[whole.clone().lend()], index].concat();
                Code::behind(self.builtin(builtin, &operands), true)
            }
            _ => self.expr(place, Context::Typed),
        }
    }

    /// What a method is called on, or an element or field is picked from.
    pub fn receiver(&mut self, expr: &Expr) -> Code {
        let code = self.expr(expr, Context::Untyped);
        match code.form {
            Form::Str if self.is_release => self.lasting_text(code),
            Form::Str => self.text_from(code),
            _ => code,
        }
    }

    /// A reference to a constant text, which is decoded only the first time.
    fn lasting_text(&mut self, constant: Code) -> Code {
        let (ty, text) = (self.runtime("Text"), self.text_from(constant));
        let cached = quote!(({
            static __TEXT: std::sync::OnceLock<#ty> = std::sync::OnceLock::new();
            __TEXT.get_or_init(|| #text)
        }));
        Code::atom(cached).with_form(Form::Reference)
    }

    pub fn borrowed(&mut self, expr: &Expr, context: Context) -> Code {
        let code = match expr.op() {
            Some(Op::Array) if context == Context::Typed || !expr.operands().is_empty() => {
                let elements = self.elements(expr.operands(), context);
                Code::atom(quote!([#(#elements),*]))
            }
            _ => self.expr(expr, context),
        };
        match code.form {
            Form::Reference => code,
            Form::Str if self.is_release => self.lasting_text(code),
            Form::Str => self.text_from(code).prefixed(quote!(&)),
            _ if expr.op() == Some(&Op::Fit) && context == Context::Untyped => code.prefixed(quote!(&*)),
            Form::Owned | Form::Place if context == Context::Typed => code.referenced(quote!(&)),
            Form::Owned | Form::Place => code.prefixed(quote!(&)),
        }
    }

    /// The elements of a collection. The first one settles the type of the rest.
    pub fn elements(&mut self, elements: &[Expr], context: Context) -> Vec<Code> {
        let contexts = std::iter::once(context).chain(std::iter::repeat(Context::Typed));
        elements.iter().zip(contexts).map(|(element, context)| self.owned(element, context)).collect()
    }

    /// An operand of which only the value matters, so that small integers need no suffix.
    pub fn compared(&mut self, expr: &Expr) -> Code {
        let is_harmless = is_bare_integer(expr) && is_small(expr, &self.program.vars);
        self.expr(expr, if is_harmless { Context::Typed } else { Context::Untyped })
    }

    /// A text, as anything that Rust's `Display` prints the same.
    fn displayable(&mut self, text: &Expr) -> Code {
        match (text.op(), text.operands()) {
            (Some(Op::Show), [length]) if length.op() == Some(&Op::Length) && length.operands()[0].ty != Type::Text => {
                self.length(&length.operands()[0])
            }
            (Some(Op::Show), [value]) if self.displays_as_it_prints(&value.ty) => self.compared(value),
            (Some(Op::Show), [value]) => {
                let shown = self.showable(value);
                Code::call(self.runtime("show"), [shown])
            }
            (Some(Op::Concat), [only]) => self.displayable(only),
            _ => {
                let code = self.expr(text, Context::Typed);
                if code.form != Form::Str {
                    self.used.runtime.insert("Display for Text");
                }
                code
            }
        }
    }

    fn displays_as_it_prints(&self, ty: &Type) -> bool {
        let notation = self.program.notation;
        ty.is_integer()
            || *ty == Type::Char
            || (*ty == Type::Bool && [notation.true_word, notation.false_word] == ["true", "false"])
    }

    /// A text, as an `impl Display` argument.
    pub fn displayed(&mut self, text: &Expr) -> Code {
        let code = self.displayable_quickly(text);
        let is_copied = text.op() == Some(&Op::Show);
        if code.form == Form::Place && !is_copied { code.prefixed(quote!(&)) } else { code }
    }

    /// A text, as the key of a table, which may have to keep it.
    pub fn key(&mut self, text: &Expr, may_be_kept: bool) -> Code {
        let code = self.displayable_quickly(text);
        match (self.is_lent_as_utf8(text), may_be_kept) {
            _ if code.form == Form::Str => code,
            (true, false) => code,
            (true, true) => Code::call(self.runtime("LentKey"), [code]),
            (false, _) => code.method("to_string", []),
        }
    }

    fn is_lent_as_utf8(&self, text: &Expr) -> bool {
        self.is_release && !matches!(text.op(), Some(Op::Show | Op::Concat))
    }

    fn displayable_quickly(&mut self, text: &Expr) -> Code {
        let code = self.displayable(text);
        if code.form == Form::Str || !self.is_lent_as_utf8(text) {
            return code;
        }
        self.used.runtime.insert(".in_utf8");
        code.method("in_utf8", [])
    }

    /// A text, as what `+` or `+=` adds to another.
    pub fn appended(&mut self, text: &Expr) -> Code {
        if let Some(letters) = self.latin_literal(text).filter(|letters| letters.len() > 1) {
            self.used.runtime.insert("AddAssign<&[u8; N]> for Text");
            return Code::atom(Literal::byte_string(&letters).into_token_stream());
        }
        let (code, piece) = self.piece(text);
        self.used.runtime.insert(match piece {
            Piece::Letter => "AddAssign<char> for Text",
            Piece::Integer => "AddAssign<i64> for Text",
            Piece::Literal => "AddAssign<&str> for Text",
            Piece::Letters => "AddAssign<&Text> for Text",
        });
        code
    }

    fn piece(&mut self, text: &Expr) -> (Code, Piece) {
        match text.shown_char() {
            Some(letter) => (self.value(&letter), Piece::Letter),
            None if self.is_release && is_shown_integer(text) => {
                (self.receiver(&text.operands()[0]).cast(quote!(i64)), Piece::Integer)
            }
            None if self.is_release && text.op() == Some(&Op::Show) => {
                let value = self.showable(&text.operands()[0]);
                (Code::call(self.runtime("show"), [value]).method("as_str", []), Piece::Literal)
            }
            None => match self.expr(text, Context::Typed) {
                code if code.form == Form::Str => (code, Piece::Literal),
                code if code.form == Form::Reference => (code, Piece::Letters),
                code => (code.prefixed(quote!(&)), Piece::Letters),
            },
        }
    }

    /// Prints some pieces of text. Listing them is quicker than `say!`, which is easier to read.
    pub fn printed(&mut self, pieces: &[Expr], ends_line: bool) -> Code {
        if !self.is_release {
            return self.formatted(if ends_line { "say!" } else { "put!" }, pieces);
        }
        let mut listed = Vec::from_iter(pieces.iter().map(|text| self.piece(text)));
        listed.extend(ends_line.then(|| (Code::character('\n'), Piece::Letter)));
        let (ty, print) = (self.runtime("Piece"), self.runtime("print_pieces"));
        let listed = listed.into_iter().map(|(code, piece)| {
            let variant = ident(&format!("{piece:?}"));
            Code::call(quote!(#ty::#variant), [code])
        });
        Code::call(print, [Code::atom(quote!(&[#(#listed),*]))])
    }

    /// A value, as an `impl Show` argument.
    pub fn showable(&mut self, value: &Expr) -> Code {
        self.need_show(&value.ty);
        if value.ty.is_plain() {
            return self.expr(value, Context::Untyped);
        }
        let code = self.receiver(value);
        match code.form {
            Form::Place => code.prefixed(quote!(&)),
            Form::Reference if value.var().is_some_and(|var| self.program.vars[var].is_lent()) => {
                code.prefixed(quote!(&*))
            }
            _ => code,
        }
    }

    /// A new text of some pieces. Adding them one by one is quicker than `text!`, which is easier to read.
    pub fn joined_text(&mut self, pieces: &[Expr]) -> Code {
        if !self.is_release || pieces.len() > MAX_ADDED_PIECES {
            return self.formatted("text!", pieces);
        }
        self.used.runtime.extend([".roomy", "Add<More> for Text"]);
        let text = self.runtime("Text");
        let add = |sum: Code, piece| sum.binary(quote!(+), Precedence::Sum, self.appended(piece));
        pieces.iter().fold(Code::call(quote!(#text::roomy), []), add)
    }

    /// `say!(…)` or `text!(…)` of some pieces of text.
    pub fn formatted(&mut self, macro_name: &'static str, pieces: &[Expr]) -> Code {
        self.used.runtime.insert(macro_name);
        let (mut format, mut arguments) = (String::new(), Vec::new());
        for piece in pieces {
            if let Some(Value::Text(text)) = piece.literal() {
                format += &text.replace('{', "{{").replace('}', "}}");
                continue;
            }
            let argument = self.displayable(piece);
            let is_bare = piece.op() == Some(&Op::Show) && self.displays_as_it_prints(&piece.operands()[0].ty);
            let shown = if is_bare { &piece.operands()[0] } else { piece };
            match shown.var().filter(|&var| !self.program.vars[var].is_global()) {
                Some(var) => format += &format!("{{{}}}", self.names.var(var)),
                None => {
                    format += "{}";
                    arguments.push(argument);
                }
            }
        }
        let format = (!format.is_empty() || macro_name != "say!").then(|| Code::string(&format));
        let name = ident(&macro_name.replace('!', &MARKER.to_string()));
        Code::call(quote!(#name), format.into_iter().chain(arguments))
    }

    fn text_from(&mut self, string: Code) -> Code {
        self.used.runtime.insert(".from");
        let text = self.runtime("Text");
        Code::call(quote!(#text::from), [string])
    }

    pub fn literal(&mut self, value: &Value, ty: &Type, context: Context) -> Code {
        match *value {
            Value::Int(whole) if context == Context::Untyped => Code::number(&format!("{whole}_{}", self.ty(ty))),
            Value::Int(whole) => Code::number(&whole.to_string()),
            Value::Float(number) => Code::number(&format!("{number:?}")),
            Value::Bool(truth) => Code::atom(quote!(#truth)),
            Value::Fate(truth) => {
                let (fate, value) = (
                    self.runtime("Fate"),
                    truth.map_or(quote!(Unknown), |truth| if truth { quote!(True) } else { quote!(False) }),
                );
                Code::atom(quote!(#fate::#value))
            }
            Value::Char(letter) => Code::character(letter),
            Value::Text(ref text) => Code::string(text),
            Value::Temperature(degrees, scale) => {
                let constructor = match scale {
                    Scale::Celsius => "celsius",
                    Scale::Fahrenheit => "fahrenheit",
                    Scale::Kelvin => "kelvin",
                };
                Code::call(self.runtime(constructor), [Code::number(&format!("{degrees:?}"))])
            }
        }
    }

    fn variable(&mut self, id: VarId) -> Code {
        let (var, name) = (&self.program.vars[id], ident(self.names.var(id)));
        let code = Code::atom(if var.is_global() { quote!(g.#name) } else { quote!(#name) });
        if let Storage::Lent(Access::Whole) = var.storage {
            return Code::behind(code, true);
        }
        code.with_form(match (&var.storage, &var.ty) {
            (Storage::Constant(..), Type::Text) => Form::Str,
            (Storage::Borrowed | Storage::Lent(_), _) | (Storage::Constant(..), Type::Array(_)) => Form::Reference,
            _ => Form::Place,
        })
    }

    pub fn need_default(&mut self, ty: &Type) {
        self.used.runtime.extend(default_piece(ty));
        self.used.built_records.insert(ty.clone());
        self.used.defaulted_records.insert(ty.clone());
    }

    pub fn default_value(&mut self, ty: &Type) -> Code {
        self.need_default(ty);
        let (is_generic, ty) = (ty.is_shared(), self.ty(ty));
        Code::atom(if is_generic { quote!(<#ty>::default()) } else { quote!(#ty::default()) })
    }

    fn call(&mut self, routine: RoutineId, arguments: &[Expr]) -> Code {
        let (program, effects) = (self.program, &self.summaries.of(routine).effects);
        let callee = program.routine(routine);
        let receiver = callee.receiver().map(|_| match arguments[0].lent() {
            Some(place) => self.place(place),
            None => self.receiver(&arguments[0]),
        });
        let mut passed = Vec::from_iter(effects.uses_globals().then(|| Code::atom(quote!(g))));
        for (argument, &param) in arguments.iter().zip(&callee.params).skip(receiver.iter().count()) {
            let is_in_globals = argument.root().is_some_and(|root| program.vars[root].is_global());
            passed.push(match program.vars[param].storage {
                // The routine has all the globals to itself, so it cannot also be lent one.
                Storage::Borrowed if is_in_globals && effects.writes.has_globals() => {
                    self.expr(argument, Context::Typed).method("clone", []).prefixed(quote!(&))
                }
                Storage::Borrowed => self.borrowed(argument, Context::Typed),
                _ => self.value(argument),
            });
        }
        let name = ident(self.names.routine(routine));
        if let Some(receiver) = receiver {
            return receiver.method(&name.to_string(), passed);
        }
        let owner = callee.membership.map(|membership| self.ty(program.cell(membership.cell()))).into_iter();
        Code::call(quote!(#(#owner::)* #name), passed)
    }
}

fn is_shown_integer(text: &Expr) -> bool {
    text.op() == Some(&Op::Show) && text.operands()[0].ty.is_integer()
}
