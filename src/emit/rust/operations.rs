//! Each operation of the IR: as a Rust operator or method where that means the same, else as a call of the runtime.

use proc_macro2::TokenStream;
use quote::quote;

use super::code::{Code, Form, Precedence};
use super::typing::{Context, is_bare_integer};
use super::{Emitter, ident};
use crate::ir::analysis::constants::integer;
use crate::ir::analysis::faults::{is_positive, is_small_repeat};
use crate::ir::builtin::{self, Builtin};
use crate::ir::{Expr, ExprKind, Op, TemperatureOp, Type};

impl Emitter<'_> {
    pub fn operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr], context: Context) -> Code {
        if let (Some((sign, level)), [left, right]) = (self.native_operator(expr), operands) {
            // One typed operand settles the other.
            let context = if is_bare_integer(right) { context } else { Context::Typed };
            return self.expr(left, context).binary(sign, level, self.value(right));
        }
        match (op, operands) {
            (Op::Negate, [operand]) => {
                if operand.ty == Type::Temperature {
                    self.used.runtime.insert("Neg for Temperature");
                }
                self.expr(operand, context).prefixed(quote!(-))
            }
            (Op::Not, [operand]) => self.value(operand).prefixed(quote!(!)),
            (Op::Divide | Op::FloorDivide | Op::FloorModulo | Op::Quotient | Op::Remainder, [left, right]) => {
                self.division(op, left, right)
            }
            (Op::Power | Op::Round, _) => self.runtime_call(op.function(&expr.ty), &Vec::from_iter(operands)),
            (Op::Lend(_), [place]) => {
                let code = self.place(place);
                if code.form == Form::Reference { code.with_form(Form::Owned) } else { code.referenced(quote!(&mut)) }
            }
            (Op::Take, [place]) => {
                self.need_default(&place.ty);
                Code::call(quote!(std::mem::take), [self.value(place)])
            }
            (Op::Proven, [formula]) => self.proven(formula).cast(self.ty(&expr.ty)),
            (Op::OnBehalf, [call]) => self.expr(call, context),
            (Op::Builtin(builtin), _) => self.builtin(builtin, operands),
            (Op::Convert, [operand]) if expr.ty == Type::Mixed => {
                let tag = match operand.ty {
                    Type::Int64 => quote!(Integer),
                    Type::Float => quote!(Float),
                    _ => quote!(Text),
                };
                let mixed = self.runtime("Mixed");
                Code::call(quote!(#mixed::#tag), [self.value(operand)])
            }
            (Op::Length, [text]) if text.ty == Type::Text => {
                let length =
                    self.shared_text_length(text).unwrap_or_else(|| self.runtime_method(text, ".length", Vec::new()));
                if expr.ty == Type::Int64 { length } else { length.cast(self.ty(&expr.ty)) }
            }
            (Op::Length, [measured]) => self.length(measured).cast(self.ty(&expr.ty)),
            _ if super::shared::is_operation(expr) => self.shared_operation(expr, op, operands),
            _ if super::pointers::is_operation(expr) => self.pointer_operation(expr, op, operands),
            (Op::Fit, [array, length, filler]) => Code::call(
                self.runtime("fit"),
                [self.borrowed(array, Context::Typed), self.value(length), self.value(filler)],
            ),
            (Op::TakeLast, [array]) => self.runtime_call("take_last", &[array]),
            (Op::Compare(test), [left, right]) => self.comparison(*test, left, right),
            (Op::Convert, [operand]) => self.conversion(operand, &expr.ty),
            (Op::Record(order), _) => self.record_literal(&expr.ty, order, operands),
            (Op::Field(position), [record]) => {
                if !self.program.cells.is_empty() {
                    self.used.read_fields.insert((record.ty.clone(), *position));
                }
                let field = self.field(&record.ty, *position);
                self.receiver(record).projected(quote!(.#field))
            }
            (Op::Temperature(op), _) => self.temperature(*op, operands),
            (Op::Array | Op::Index | Op::Repeat | Op::Unfilled | Op::Join | Op::TakeAt, _) => {
                self.array_operation(expr, op, operands, context)
            }
            (
                Op::Set
                | Op::With
                | Op::Without
                | Op::Contains
                | Op::Union
                | Op::Intersection
                | Op::Difference
                | Op::IsEmpty,
                _,
            ) => self.set_operation(expr, op, operands, context),
            _ if op.does_io() || *op == Op::NameFile => self.io_operation(op, operands),
            _ => self.text_operation(expr, op, operands),
        }
    }

    /// The Rust operator that does just what `expr` does with its two operands.
    pub fn native_operator(&self, expr: &Expr) -> Option<(TokenStream, Precedence)> {
        Some(match expr.op()? {
            Op::Add => (quote!(+), Precedence::Sum),
            Op::Subtract => (quote!(-), Precedence::Sum),
            Op::Multiply => (quote!(*), Precedence::Product),
            Op::Divide | Op::Quotient if is_positive(&expr.operands()[1], &self.program.vars) => {
                (quote!(/), Precedence::Product)
            }
            Op::Remainder if expr.ty.is_integer() && is_positive(&expr.operands()[1], &self.program.vars) => {
                (quote!(%), Precedence::Product)
            }
            Op::And => (quote!(&&), Precedence::And),
            Op::Or => (quote!(||), Precedence::Or),
            Op::Xor => (quote!(^), Precedence::BitXor),
            _ => return None,
        })
    }

    fn runtime_call(&mut self, function: &'static str, operands: &[&Expr]) -> Code {
        let arguments: Vec<Code> = operands.iter().map(|operand| self.value(operand)).collect();
        Code::call(self.runtime(function), arguments)
    }

    pub fn builtin(&mut self, builtin: &Builtin, operands: &[Expr]) -> Code {
        let only_reads = || operands.iter().all(Expr::is_repeatable);
        let pass = |(position, operand): (usize, &Expr)| match &operand.ty {
            ty if ty.is_plain() || operand.lent().is_some() || builtin.kept == Some(position) => self.value(operand),
            Type::Text if builtin.takes_key => self.key(operand, *builtin == builtin::ENTRY_SLOT),
            Type::Text => self.displayed(operand),
            Type::Dynamic
                if only_reads()
                    && let Some(entry) = self.entry_in_place(operand) =>
            {
                entry
            }
            _ => self.borrowed(operand, Context::Typed),
        };
        let arguments: Vec<Code> = operands.iter().enumerate().map(pass).collect();
        let function = match builtin {
            _ if *builtin == builtin::ROUNDED => quote!(f64::round),
            _ if *builtin == builtin::SQUARE_ROOT => quote!(f64::sqrt),
            _ => self.runtime(builtin.name),
        };
        Code::call(function, arguments)
    }

    /// `name` is that of a method of the runtime, with its dot.
    pub fn runtime_method(&mut self, receiver: &Expr, name: &'static str, arguments: Vec<Code>) -> Code {
        self.used.runtime.insert(name);
        self.receiver(receiver).method(&name[1..], arguments)
    }

    fn division(&mut self, op: &Op, left: &Expr, right: &Expr) -> Code {
        // With a positive divisor, Euclid's division is floor division.
        let is_euclidean = left.ty == Type::Int64 && is_positive(right, &self.program.vars);
        match op {
            Op::FloorDivide if is_euclidean => self.receiver(left).method("div_euclid", [self.value(right)]),
            Op::FloorModulo if is_euclidean => self.receiver(left).method("rem_euclid", [self.value(right)]),
            _ => self.runtime_call(op.function(&left.ty), &[left, right]),
        }
    }

    fn conversion(&mut self, operand: &Expr, to: &Type) -> Code {
        let checked = match (&operand.ty, to) {
            (_, Type::Fate) => return self.runtime_call("fate", &[operand]),
            (Type::Int32, Type::Int64) => return self.receiver(operand).cast(quote!(i64)),
            (Type::Int64, Type::Char) => return self.runtime_call("character", &[operand]),
            (Type::Int32, Type::Char) => {
                return Code::call(self.runtime("character"), [self.receiver(operand).cast(quote!(i64))]);
            }
            (Type::Int64, Type::Bool) => {
                return self.compared(operand).binary(quote!(!=), Precedence::Comparison, Code::number("0"));
            }
            (Type::Char | Type::Bool, Type::Int64 | Type::Int32) => return self.value(operand).cast(self.ty(to)),
            (Type::Char | Type::Bool, _) => return self.value(operand).cast(quote!(i64)).cast(quote!(f64)),
            (Type::Int32, _) if operand.op() == Some(&Op::Length) && operand.operands()[0].ty != Type::Text => {
                self.length(&operand.operands()[0]).cast(quote!(f64))
            }
            (Type::Int64 | Type::Int32, _) => self.receiver(operand).cast(quote!(f64)),
            (Type::Float | Type::Temperature, _) => {
                let number = self.value(operand);
                let number = if operand.ty == Type::Float { number } else { number.projected(quote!(.degrees)) };
                let function = match to {
                    Type::Int64 => "truncate",
                    Type::Int32 => "truncate32",
                    _ => "finite",
                };
                Code::call(self.runtime(function), [number])
            }
            (Type::Set(_), _) if self.is_release => return self.receiver(operand).method("to_vec", []),
            (from, _) => {
                let (source, target) = (self.receiver(operand), self.ty(to));
                let source = if *from == Type::Text {
                    self.used.runtime.insert(".characters");
                    source.projected(quote!(.characters::<#target>()))
                } else {
                    source.method("iter", []).method("cloned", []).projected(quote!(.collect::<#target>()))
                };
                return source.with_form(Form::Owned);
            }
        };
        match to {
            Type::Bool => checked.binary(quote!(!=), Precedence::Comparison, Code::number("0.0")),
            Type::Temperature => Code::call(self.runtime("celsius"), [checked]),
            _ => checked,
        }
    }

    fn text_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr]) -> Code {
        let (method, arguments) = match (op, operands) {
            // At a text's last use, it grows where it is.
            (Op::Concat, [first, rest @ ..]) if is_handed_through(first) && !rest.is_empty() => {
                self.used.runtime.insert("Add<More> for Text");
                let more = match rest {
                    [only] => only.clone(),
                    _ => expr.with(ExprKind::Op(Op::Concat, rest.to_vec()), Type::Text),
                };
                return self.value(first).binary(quote!(+), Precedence::Sum, self.appended(&more));
            }
            (Op::Concat, pieces) => return self.joined_text(pieces),
            (Op::Show, _) => return self.joined_text(std::slice::from_ref(expr)),
            (Op::Parse, [text]) => return Code::call(self.runtime(op.function(&expr.ty)), [self.displayed(text)]),
            (Op::IsDigit, [letter]) => return self.value(letter).method("is_ascii_digit", []),
            (Op::IsLetter, [letter]) => return self.value(letter).method("is_alphabetic", []),
            (Op::IsUpper, [letter]) => return self.value(letter).method("is_uppercase", []),
            (Op::IsLower, [letter]) => return self.value(letter).method("is_lowercase", []),

            (Op::CharAt, [text, index]) if index.is_proven() => return self.proven_char(text, index),
            (Op::CharAt, [_, index]) => (".at", vec![self.value(index)]),
            (Op::Slice, [_, start, end]) => (".slice", vec![self.value(start), self.value(end)]),
            (Op::Prefix, [_, length]) => (".slice", vec![Code::number("0"), self.value(length)]),
            (Op::Find, [_, wanted]) if let Some(letter) = wanted.shown_char() => {
                (".index_of_char", vec![self.value(&letter)])
            }
            (Op::Find, [_, wanted]) if self.is_release => {
                (".index_of_text", vec![self.borrowed(wanted, Context::Typed)])
            }
            (Op::Find, [_, wanted]) => (".index_of", vec![self.displayed(wanted)]),
            _ => unreachable!("{op:?} does not take {} operands", operands.len()),
        };
        self.runtime_method(&operands[0], method, arguments)
    }

    fn array_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr], context: Context) -> Code {
        match (op, operands) {
            (Op::Array, _) if expr.ty.is_flat() => {
                let elements = self.elements(operands, context);
                Code::atom(quote!([#(#elements),*]))
            }
            (Op::Repeat, [single, _]) if let Type::Flat(_, length) = expr.ty => {
                self.filled(&single.operands()[0], length, context)
            }
            (Op::Unfilled, [count]) if let Some(element) = expr.ty.element() => {
                let blank = Expr::default_of(element, expr.span, expr.line);
                if let Type::Flat(_, length) = expr.ty {
                    return self.filled(&blank, length, context);
                }
                let (blank, count) = (self.owned(&blank, context), self.position(count));
                Code::atom(quote!(vec![#blank; #count]))
            }
            (Op::Array, []) => self.empty_collection(quote!(Vec), &expr.ty, context),
            (Op::Array, _) => {
                let elements = self.elements(operands, context);
                Code::atom(quote!(vec![#(#elements),*]))
            }
            (Op::Index, [array, index]) => {
                let is_table = index.is_proven() && array.op() == Some(&Op::Array);
                let array = if is_table { self.borrowed(array, Context::Untyped) } else { self.receiver(array) };
                self.element(array, index, "get_unchecked")
            }
            (Op::TakeAt, [array, index]) => {
                Code::call(self.runtime("take_at"), [self.value(array), self.position(index)])
            }
            (Op::Repeat, [array, count]) if is_small_repeat(expr, &self.program.vars) => {
                let (element, count) = (self.owned(&array.operands()[0], context), self.position(count));
                Code::atom(quote!(vec![#element; #count]))
            }
            (Op::Repeat, [array, count]) => {
                let levels = std::iter::successors(Some(&array.ty), |ty| ty.element())
                    .take_while(|ty| matches!(ty, Type::Array(_)));
                let function = ["repeat", "repeat_rows", "repeat_tables"][levels.take(3).count() - 1];
                Code::call(self.runtime(function), [self.borrowed(array, context), self.value(count)])
            }
            (_, [first, second]) => {
                Code::call(self.runtime("joined"), [self.owned(first, context), self.borrowed(second, Context::Typed)])
            }
            _ => unreachable!("{op:?} does not take {} operands", operands.len()),
        }
    }

    /// A flat array with `element` in each place.
    pub fn filled(&mut self, element: &Expr, length: usize, context: Context) -> Code {
        let (value, filled) = (self.owned(element, context), self.runtime("filled"));
        Code::call(quote!(#filled::<_, #length>), [value])
    }

    /// Of an array or a set, as a `usize`.
    pub fn length(&mut self, collection: &Expr) -> Code {
        self.used.runtime.extend(collection.ty.is_shared().then_some("Shared::len"));
        self.receiver(collection).method("len", [])
    }

    /// An index or a length, as a `usize`. A negative index wraps around to one that is out of bounds.
    pub fn position(&mut self, index: &Expr) -> Code {
        let is_plain =
            index.literal().is_some() && integer(index, &self.program.vars).is_some_and(|at| u32::try_from(at).is_ok());
        if is_plain { self.value(index) } else { self.receiver(index).cast(quote!(usize)) }
    }

    fn empty_collection(&mut self, name: TokenStream, ty: &Type, context: Context) -> Code {
        let element = ty.element().filter(|_| context == Context::Untyped).map(|element| self.ty(element)).into_iter();
        Code::atom(quote!(#name #(::<#element>)* ::new()))
    }

    fn set_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr], context: Context) -> Code {
        let (sign, level) = match (op, operands) {
            (Op::Set, _) => {
                self.need_order(&expr.ty);
                let (set, elements) = (self.runtime("BTreeSet"), self.elements(operands, context));
                let filled = Code::atom(quote!(#set::from([#(#elements),*])));
                return if elements.is_empty() { self.empty_collection(set, &expr.ty, context) } else { filled };
            }
            (Op::IsEmpty, [set]) => return self.receiver(set).method("is_empty", []),
            (Op::Contains, [set, element]) => {
                return self.receiver(set).method("contains", [self.borrowed(element, Context::Typed)]);
            }
            (Op::With, [set, element]) => {
                return Code::call(self.runtime("set_with"), [self.owned(set, context), self.value(element)]);
            }
            (Op::Without, [set, element]) => {
                return Code::call(
                    self.runtime("set_without"),
                    [self.owned(set, context), self.borrowed(element, Context::Typed)],
                );
            }
            (Op::Union, [set, more]) if set.is_handed_on() => {
                return Code::call(self.runtime("set_union"), [self.value(set), self.borrowed(more, Context::Typed)]);
            }
            (Op::Union, _) => (quote!(|), Precedence::BitOr),
            (Op::Intersection, _) => (quote!(&), Precedence::BitAnd),
            _ => (quote!(-), Precedence::Sum),
        };
        self.borrowed(&operands[0], Context::Untyped).binary(sign, level, self.borrowed(&operands[1], Context::Untyped))
    }

    fn io_operation(&mut self, op: &Op, operands: &[Expr]) -> Code {
        let (method, arguments) = match (op, operands) {
            (Op::Print | Op::Write, [text]) => {
                let pieces = if text.op() == Some(&Op::Concat) { text.operands() } else { operands };
                return self.printed(pieces, *op == Op::Print);
            }
            (Op::ReadLine, prompt) => {
                let prompt = prompt.first().map_or_else(|| Code::string(""), |prompt| self.displayed(prompt));
                return Code::call(self.runtime("read_line"), [prompt]);
            }
            (Op::Report(name), [value]) => {
                return Code::call(self.runtime("report"), [Code::string(name), self.showable(value)]);
            }

            (Op::CreateFile, [path]) => return Code::call(self.runtime("create_file"), [self.displayed(path)]),
            (Op::NameFile, [path, mode]) => {
                self.used.runtime.insert(".named");
                let file = self.runtime("File");
                return Code::call(quote!(#file::named), [self.displayed(path), self.value(mode)]);
            }
            (Op::OpenFile, _) => (".open_file", Vec::new()),
            (Op::CloseFile, _) => (".close", Vec::new()),
            (Op::ReadFile, _) => (".read_all", Vec::new()),
            (Op::WriteFile, [_, text]) => (".add", vec![self.displayed(text)]),
            (_, [_, other]) if other.ty == Type::File => (".point_like", vec![self.borrowed(other, Context::Typed)]),
            (_, [_, path]) => (".point_at", vec![self.displayed(path)]),
            _ => unreachable!("{op:?} does not take {} operands", operands.len()),
        };
        self.runtime_method(&operands[0], method, arguments)
    }

    fn temperature(&mut self, op: TemperatureOp, operands: &[Expr]) -> Code {
        let mut arguments = self.elements(operands, Context::Typed);
        if let TemperatureOp::Mean(_) = op {
            arguments = vec![Code::atom(quote!(&[#(#arguments),*]))];
        }
        let (function, scales) = op.function();
        for scale in scales {
            let (ty, letter) = (self.runtime("Scale"), ident(&scale.letter().to_string()));
            arguments.push(Code::atom(quote!(#ty::#letter)));
        }
        Code::call(self.runtime(function), arguments)
    }
}

/// Whether `text` is handed on, or is the result of a call that a text is handed to.
fn is_handed_through(text: &Expr) -> bool {
    let is_given_text = |argument: &Expr| argument.ty == Type::Text && is_handed_through(argument);
    text.is_handed_on() || (matches!(text.kind, ExprKind::Call(..)) && text.operands().iter().any(is_given_text))
}
