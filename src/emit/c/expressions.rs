//! Expressions: C's own operators where they mean the same, else calls of the runtime.

use super::Emitter;
use super::code::{Code, Precedence, string};
use super::flat::is_borrowed_by_address;
use super::texts::MOST_PIECES_IN_TURN;
use super::types::is_struct;
use crate::ir::analysis::faults::is_positive;
use crate::ir::{Expr, ExprKind, Op, Scale, Storage, TemperatureOp, Type, Value, VarId};

/// `array_of` repeats its arguments, so each one inside another doubles the preprocessor's work.
const MAX_NESTED_ARRAYS: usize = 3;

impl Emitter<'_> {
    pub fn expr(&mut self, expr: &Expr) -> Code {
        match &expr.kind {
            // Its digits alone are too large for the type.
            ExprKind::Literal(Value::Int(whole)) if expr.ty == Type::Int32 && *whole == i64::from(i32::MIN) => {
                Code::atom("INT32_MIN")
            }
            ExprKind::Literal(Value::Text(text)) if self.is_release && text.is_empty() => Code::atom("(Text)NULL"),
            ExprKind::Literal(value) => literal(value),
            ExprKind::Var(var) | ExprKind::Move(var) => self.variable(*var),
            ExprKind::Default => self.default_value(&expr.ty),
            ExprKind::Op(op, operands) => self.operation(expr, op, operands),
            ExprKind::Call(routine, arguments) => {
                let (vars, params) = (&self.program.vars, &self.program.routine(*routine).params);
                let pass = |(argument, &param): (&Expr, &VarId)| match vars[param].storage {
                    Storage::Borrowed => self.borrowed(argument),
                    _ => self.handed_on(argument),
                };
                let mut arguments: Vec<Code> = arguments.iter().zip(params).map(pass).collect();
                arguments.extend(self.program.routine(*routine).blames_caller.then(|| Code::atom("HERE")));
                Code::call(self.names.routine(*routine), arguments)
            }
            ExprKind::After(..) | ExprKind::Wrong => unreachable!("no back end is given {expr:?}"),
        }
    }

    pub fn variable(&self, var: VarId) -> Code {
        let name = self.names.var(var);
        match self.program.vars[var].storage {
            Storage::Global(_) => Code::atom("g").field(name),
            Storage::Lent(_) => Code::atom(name).prefixed("*"),
            Storage::Borrowed if is_borrowed_by_address(&self.program.vars[var].ty) => Code::atom(name).prefixed("*"),
            _ => Code::atom(name),
        }
    }

    /// A value for something that may change it. At a variable's last use, that then needs no copy.
    pub fn handed_on(&mut self, expr: &Expr) -> Code {
        match (&expr.kind, &expr.ty) {
            (&ExprKind::Move(var), ty) if self.may_move && self.is_worth_moving(ty) => {
                self.may_move = false;
                self.manage("move", ty, [self.variable(var).address()])
            }
            _ => self.expr(expr),
        }
    }

    pub fn all(&mut self, exprs: &[Expr]) -> Vec<Code> {
        exprs.iter().map(|expr| self.expr(expr)).collect()
    }

    fn operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr]) -> Code {
        if let (Some((sign, level)), [left, right]) = (self.native_operator(expr), operands) {
            return self.expr(left).binary(sign, level, self.expr(right));
        }
        let function = match (op, operands) {
            _ if let Some(code) = self.flat_operation(expr) => return code,
            (Op::Compare(test), [left, right]) => return self.comparison(*test, left, right),
            (Op::Proven, [formula]) => return self.proven(formula, &expr.ty),
            (Op::OnBehalf, [call]) => return self.expr(call),
            (Op::Convert, [operand]) if operand.ty.cell().is_some() => "boxed_instance",
            (Op::Convert | Op::Holds(_), [value]) if value.ty == Type::Dynamic => {
                let (function, cell) =
                    if let Op::Holds(cell) = op { ("holds", Some(*cell)) } else { ("as_instance", expr.ty.cell()) };
                let class = cell.map(|cell| self.described(self.program.cell(cell)));
                return Code::call(function, class.into_iter().chain([self.expr(value)]));
            }
            (Op::New, [content]) => return Code::call("new_cell", [self.described(&content.ty), self.expr(content)]),
            (Op::Deref, [pointer]) if pointer.op() == Some(&Op::Checked) => {
                return Code::call("live", [Code::atom(self.ty(&expr.ty)), self.expr(&pointer.operands()[0])]);
            }
            (Op::Fit, [_, _, filler]) => {
                return Code::call("fit", [self.described(&filler.ty)].into_iter().chain(self.all(operands)));
            }
            (Op::Deref, [pointer]) => return Code::call("cell", [Code::atom(self.ty(&expr.ty)), self.expr(pointer)]),
            (Op::TakeLast, [array]) => return Code::call("take_last", [self.described(&expr.ty), self.expr(array)]),
            (Op::Table, []) => return Code::atom("table_from(0, NULL)"),
            (Op::Table, _) => {
                // An empty key must have a buffer too.
                let entry = |pair: &[Expr]| {
                    [pair[0].literal().map_or_else(|| self.expr(&pair[0]), literal), self.expr(&pair[1])]
                };
                let entries = Vec::from_iter(operands.chunks(2).flat_map(entry));
                return Code::call("table", [Code::atom(operands.len() / 2)].into_iter().chain(entries));
            }
            (Op::Content(member), [holder, _]) => {
                let holder = self.expr(holder);
                return self.content(&expr.ty, holder, member.as_deref());
            }
            (Op::Convert | Op::Box, [operand]) if expr.ty == Type::Mixed || expr.ty.is_box() => {
                return Code::call("boxed", [self.described(&operand.ty), self.expr(operand)]);
            }
            (Op::Convert, [operand]) => return self.conversion(operand, &expr.ty),
            (Op::Record(order), _) => return self.record_literal(&expr.ty, order, operands),
            (Op::Field(position), [record]) => return self.expr(record).field(&self.field_name(&record.ty, *position)),
            (Op::Temperature(op), _) => return self.temperature(*op, operands),
            (Op::Not, [operand]) => return self.expr(operand).prefixed("!"),
            (Op::Negate, [operand]) => match expr.ty {
                Type::Int64 | Type::Int32 => {
                    return Code::call(checked(&Op::Subtract, &expr.ty), [Code::integer(0), self.expr(operand)]);
                }
                Type::Float => return self.expr(operand).prefixed("-"),
                _ => "negate_temperature",
            },
            (Op::Show, [value]) => match value.ty {
                Type::Int64 | Type::Int32 => "show_int",
                Type::Char => "show_char",
                _ => return Code::call("show", [self.described(&value.ty), self.expr(value)]),
            },
            (Op::Concat, [_, _, ..]) if self.is_release && operands.len() <= MOST_PIECES_IN_TURN => {
                return self.piece_by_piece(operands);
            }
            (Op::Concat, [first, last]) if let Some(letter) = last.shown_char().filter(|_| first.var().is_some()) => {
                return Code::call("plus_char", [self.handed_on(first), self.expr(&letter)]);
            }
            (Op::Find, [text, wanted]) if let Some(letter) = wanted.shown_char() => {
                return Code::call("index_of_char", [self.expr(text), self.expr(&letter)]);
            }
            (Op::Concat, [first, rest @ ..]) if first.var().is_some() && !rest.is_empty() => {
                return Code::call("concat", [self.handed_on(first)].into_iter().chain(self.pieces(rest)));
            }
            (Op::Repeat, _) if self.is_release && matches!(expr.ty.element(), Some(Type::Array(_))) => {
                return Code::call("with_own_rows", [Code::call("repeat", self.all(operands))]);
            }
            (Op::Unfilled, [count]) if let Some(element) = expr.ty.element() => {
                return Code::call("zeroed", [self.described(element), self.expr(count)]);
            }
            (Op::Union, [set, more]) => return Code::call("set_union", [self.handed_on(set), self.expr(more)]),
            (Op::Concat, _) => return Code::call("concat", self.pieces(operands)),
            (Op::Take, [place]) => {
                let address = self.expr(place);
                return self.manage("move", &expr.ty, [address]);
            }
            (Op::Builtin(builtin), [first, rest @ ..]) if builtin.kept == Some(0) => {
                return Code::call(builtin.name, [self.handed_on(first)].into_iter().chain(self.all(rest)));
            }
            (Op::Length, [set]) if matches!(set.ty, Type::Set(_)) => "set_size",
            (Op::Print | Op::Write, [text]) => {
                let is_list = text.op() == Some(&Op::Concat);
                return Code::call(
                    if *op == Op::Print { "say" } else { "put" },
                    self.pieces(if is_list { text.operands() } else { operands }),
                );
            }
            (Op::ReadLine, []) => return Code::call("read_line", [text_literal("")]),
            (Op::Prefix, [text, length]) => {
                return Code::call("slice", [self.expr(text), Code::integer(0), self.expr(length)]);
            }
            (Op::Report(name), [value]) => {
                return Code::call("report", [text_literal(name), self.described(&value.ty), self.expr(value)]);
            }
            (Op::Lend(_), [place]) => return self.place(place).address(),
            (Op::Duplicate, [value]) => return Code::call("deep_copy", [self.described(&value.ty), self.expr(value)]),
            (Op::Length, [measured]) => return Code::call("length", [self.items_of(measured)]),
            (
                Op::TakeAt
                | Op::Push
                | Op::Array
                | Op::Set
                | Op::Index
                | Op::Join
                | Op::With
                | Op::Without
                | Op::Contains
                | Op::IsEmpty,
                _,
            ) => {
                return self.collection_operation(expr, op, operands);
            }
            _ => function_name(expr, op),
        };
        Code::call(function, self.all(operands))
    }

    /// The value of type `ty` in a box.
    pub fn content(&self, ty: &Type, holder: Code, member: Option<&str>) -> Code {
        match member {
            Some(member) => Code::call("in_box", [Code::atom(self.ty(ty)), holder, Code::atom(string(member))]),
            None => Code::call("boxed_items", [holder]),
        }
    }

    /// The C operator that does just what `expr` does with its two operands.
    pub fn native_operator(&self, expr: &Expr) -> Option<(&'static str, Precedence)> {
        Some(match (expr.op()?, &expr.ty) {
            (Op::Add, Type::Float) => ("+", Precedence::Sum),
            (Op::Subtract, Type::Float) => ("-", Precedence::Sum),
            (Op::Multiply, Type::Float) => ("*", Precedence::Product),
            (Op::Divide | Op::Quotient, _) if is_positive(&expr.operands()[1], &self.program.vars) => {
                ("/", Precedence::Product)
            }
            (Op::Remainder, Type::Int32 | Type::Int64) if is_positive(&expr.operands()[1], &self.program.vars) => {
                ("%", Precedence::Product)
            }
            (Op::And, _) => ("&&", Precedence::And),
            (Op::Or, _) => ("||", Precedence::Or),
            (Op::Xor, _) => ("!=", Precedence::Comparison),
            _ => return None,
        })
    }

    /// The pieces of a text, with literals that follow each other made one.
    fn pieces(&mut self, pieces: &[Expr]) -> Vec<Code> {
        let written =
            |piece: &Expr| if let Some(Value::Text(text)) = piece.literal() { Some(text.to_string()) } else { None };
        let mut codes = Vec::new();
        for run in pieces.chunk_by(|a, b| a.literal().is_some() && b.literal().is_some()) {
            let joined: Option<String> = run.iter().map(written).collect();
            codes.push(joined.map_or_else(|| self.expr(&run[0]), |text| text_literal(&text)));
        }
        if codes.is_empty() { vec![text_literal("")] } else { codes }
    }

    fn conversion(&mut self, operand: &Expr, to: &Type) -> Code {
        let value = self.expr(operand);
        let number = match (&operand.ty, to) {
            (_, Type::Set(_)) => return Code::call("to_set", [value]),
            (Type::Text, Type::Array(_)) => return Code::call("characters", [value]),
            (_, Type::Array(_)) => return Code::call("to_array", [value]),
            (_, Type::Fate) => return Code::call("fate", [value]),
            (Type::Int32, Type::Int64) => return value,
            (_, Type::Char) => return Code::call("character", [value]),
            (Type::Float | Type::Temperature, _) => {
                let number = if operand.ty == Type::Float { value } else { value.field("degrees") };
                let function = match to {
                    Type::Int64 => "whole_part",
                    Type::Int32 => "whole_part32",
                    _ => "only_finite",
                };
                Code::call(function, [number])
            }
            (_, Type::Bool) => value,
            (_, Type::Int64 | Type::Int32) => value.prefixed(&format!("({})", self.ty(to))),
            _ => value.prefixed("(double)"),
        };
        match to {
            Type::Bool => number.binary("!=", Precedence::Comparison, Code::integer(0)),
            Type::Temperature => Code::call("temperature", [number, scale(Scale::Celsius)]),
            _ => number,
        }
    }

    fn collection_operation(&mut self, expr: &Expr, op: &Op, operands: &[Expr]) -> Code {
        match (op, operands) {
            (Op::Array | Op::Set, []) => Code::atom("NULL"),
            (Op::Array, _) => self.array(operands),
            (Op::Set, _) => Code::call("to_set", [self.array(operands)]),
            (Op::IsEmpty, [set]) => {
                Code::call("length", [self.expr(set)]).binary("==", Precedence::Comparison, Code::integer(0))
            }
            (Op::Index, [table, index]) if index.is_proven() && table.op() == Some(&Op::Array) => {
                let first = [Code::atom(self.ty(&expr.ty)), self.expr(index)];
                Code::call("table_at", first.into_iter().chain(self.all(table.operands())))
            }
            (Op::Index, [array, index]) => {
                let (function, array) = match index.op() {
                    Some(Op::Proven) => ("proven_at", self.items_of(array)),
                    _ => (if array.ty.is_shared() { "shared_at" } else { "at" }, self.expr(array)),
                };
                Code::call(function, [Code::atom(self.ty(&expr.ty)), array, self.expr(index)])
            }
            (Op::TakeAt, [array, index]) => {
                let place = if array.ty.is_shared() { self.items_of(array).address() } else { self.expr(array) };
                Code::call("take_at", [Code::atom(self.ty(&expr.ty)), place, self.expr(index)])
            }
            (Op::Push, [array, item]) => {
                Code::call("push", [self.described(&item.ty), self.items_of(array).address(), self.expr(item)])
            }
            (Op::Join, [first, second]) => Code::call("joined", [self.handed_on(first), self.expr(second)]),
            (Op::Contains, [set, item]) => {
                let function = match set.ty {
                    Type::Set(_) if self.is_release && set.root().is_some() && item.ty.is_plain() => "is_member",
                    Type::Set(_) => "contains",
                    _ => "includes",
                };
                Code::call(function, [self.described(&item.ty), self.items_of(set), self.expr(item)])
            }
            (_, [set, item]) => {
                let function = if *op == Op::With { "set_with" } else { "set_without" };
                Code::call(function, [self.described(&item.ty), self.handed_on(set), self.expr(item)])
            }
            _ => unreachable!("{op:?} does not take {} operands", operands.len()),
        }
    }

    /// A collection itself, where it may be shared.
    fn items_of(&mut self, collection: &Expr) -> Code {
        let code = self.expr(collection);
        if collection.ty.is_shared() { Code::call("items_of", [code]) } else { code }
    }

    /// An array of one or more elements.
    fn array(&mut self, elements: &[Expr]) -> Code {
        let (ty, codes) = (self.described(&elements[0].ty), self.all(elements));
        // tcc cannot count the structs in an initialiser.
        let are_structs = is_struct(&elements[0].ty) || elements[0].ty == Type::Temperature;
        if !are_structs && elements.iter().all(|element| nested_arrays(element) < MAX_NESTED_ARRAYS) {
            return Code::call("array_of", [ty].into_iter().chain(codes));
        }
        Code::call("array_of_n", [ty, Code::atom(elements.len())].into_iter().chain(codes))
    }

    fn temperature(&mut self, op: TemperatureOp, operands: &[Expr]) -> Code {
        let (function, scales) = op.function();
        let arguments =
            if matches!(op, TemperatureOp::Mean(_)) { vec![self.array(operands)] } else { self.all(operands) };
        Code::call(function, arguments.into_iter().chain(scales.into_iter().map(scale)))
    }
}

/// The function of the runtime that takes an operation's operands just as they are.
fn function_name(expr: &Expr, op: &Op) -> &'static str {
    match (op, &expr.ty) {
        (Op::Add | Op::Subtract | Op::Multiply, ty) => checked(op, ty),
        (Op::Share, _) => "new_shared",
        (Op::Checked, _) => "checked",

        (Op::CharAt, _) if expr.operands()[1].is_proven() => "proven_char",
        (Op::CharAt, _) => "char_at",
        (Op::Slice, _) => "slice",
        (Op::Find, _) => "index_of",
        (Op::IsDigit, _) => "is_digit",
        (Op::IsLetter, _) => "is_letter",
        (Op::IsUpper, _) => "is_upper",
        (Op::IsLower, _) => "is_lower",
        (Op::Repeat, _) => "repeat",

        (Op::Intersection, _) => "set_intersection",
        (Op::Difference, _) => "set_difference",
        (Op::ReadLine, _) => "read_line",
        (Op::Builtin(builtin), _) => builtin.name,
        (Op::NameFile, _) => "file_named",
        (Op::OpenFile, _) => "open_file",
        (Op::CloseFile, _) => "close_file",
        (Op::ReadFile, _) => "read_file",
        (Op::WriteFile, _) => "write_file",
        (Op::CreateFile, _) => "create_file",
        (Op::RebindFile, _) if expr.operands()[1].ty == Type::File => "point_file_like",
        (Op::RebindFile, _) => "point_file_at",
        (_, ty) => op.function(ty),
    }
}

/// The function that adds, subtracts or multiplies integers of type `ty`.
pub fn checked(op: &Op, ty: &Type) -> &'static str {
    let [wide, narrow] = match op {
        Op::Add => ["add", "add32"],
        Op::Subtract => ["sub", "sub32"],
        _ => ["mul", "mul32"],
    };
    if *ty == Type::Int32 { narrow } else { wide }
}

fn nested_arrays(expr: &Expr) -> usize {
    let is_array = matches!(expr.op(), Some(Op::Array | Op::Set | Op::Temperature(TemperatureOp::Mean(_))));
    usize::from(is_array) + expr.operands().iter().map(nested_arrays).max().unwrap_or(0)
}

fn scale(scale: Scale) -> Code {
    Code::character(scale.letter())
}

pub fn literal(value: &Value) -> Code {
    match *value {
        Value::Int(whole) => Code::integer(whole),
        Value::Float(number) => Code::float(number),
        Value::Bool(truth) => Code::atom(truth),
        Value::Fate(truth) => {
            Code::atom(truth.map_or("FATE_UNKNOWN", |truth| if truth { "FATE_TRUE" } else { "FATE_FALSE" }))
        }
        Value::Char(letter) => Code::character(letter),
        Value::Text(ref text) => text_literal(text),
        Value::Temperature(degrees, in_scale) => Code::call("temperature", [Code::float(degrees), scale(in_scale)]),
    }
}

fn text_literal(text: &str) -> Code {
    Code::atom(format!("text({})", string(text)))
}
