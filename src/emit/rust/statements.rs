//! Blocks and statements.

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use super::code::{Code, Form, Precedence};
use super::layout::{BATCH, Mark};
use super::pointers::borrows_local;
use super::typing::Context;
use super::{Emitter, ident};
use crate::ir::analysis::faults::fault_line;
use crate::ir::{Block, Branch, Change, Expr, ExprKind, Op, Stmt, StmtKind, Switch, Trivia, Type, Value, VarId};

/// Whether a block's end is also the end of its function, where `return` goes without saying.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    Inner,
    Tail,
}

impl Emitter<'_> {
    pub fn block(&mut self, block: &[Stmt], position: Position) -> TokenStream {
        self.statements(without_blank_end(block), position)
    }

    /// A function's statements, which will be `depth` blocks deep.
    pub fn body(&mut self, body: &[Stmt], depth: usize) -> TokenStream {
        let (mut tokens, mut rest) = (TokenStream::new(), without_blank_end(body));
        while rest.len() > BATCH {
            let batch = self.statements(&rest[..BATCH], Position::Inner);
            tokens.extend(self.marks.finish(batch, depth));
            rest = &rest[BATCH..];
        }
        tokens.extend(self.statements(rest, Position::Tail));
        tokens
    }

    fn statements(&mut self, block: &[Stmt], position: Position) -> TokenStream {
        let mut tokens = TokenStream::new();
        for (index, stmt) in block.iter().enumerate() {
            let (trivia, line) = (stmt.comments(), stmt.fault_line(&self.program.vars));
            if trivia != Trivia::default() || !stmt.is_nothing() {
                tokens.extend(self.marks.statement(Mark { trivia, line, origin: stmt.line, ..Mark::default() }));
            }
            tokens.extend(self.statement(stmt, if index + 1 == block.len() { position } else { Position::Inner }));
        }
        tokens
    }

    fn statement(&mut self, stmt: &Stmt, position: Position) -> TokenStream {
        match &stmt.kind {
            StmtKind::Nothing => TokenStream::new(),
            StmtKind::Let(var, value) => self.declaration(*var, value.as_ref()),
            StmtKind::If(branches, otherwise) => self.if_chain(branches, otherwise, position),
            StmtKind::Switch(switch) => self.switch(switch, position),
            StmtKind::Descend => {
                let descend = self.runtime("descend");
                quote!(let _depth = #descend();)
            }
            StmtKind::Count(count) => self.count(count),
            StmtKind::Loop(repeat) => {
                let test = repeat.test.as_ref().map(|test| self.value(test).grouped());
                let (label, body) = self.labelled(repeat.label, true, &repeat.body);
                test.map_or_else(|| quote!(#label loop { #body }), |test| quote!(#label while #test { #body }))
            }
            StmtKind::Scope(Some(label), body) => {
                let (label, body) = self.labelled(*label, false, body);
                quote!(#label { #body })
            }
            StmtKind::Scope(None, body) => {
                let body = self.block(body, Position::Inner);
                quote!({ #body })
            }
            StmtKind::Eval(value)
                if value.ty != Type::Nothing
                    && !matches!(
                        value.kind,
                        ExprKind::Call(..) | ExprKind::Op(Op::TakeAt | Op::TakeLast | Op::OnBehalf | Op::Checked, _)
                    ) =>
            {
                let value = match value.cell() {
                    _ if !value.is_place() || value.ty.is_plain() => self.owned(value, Context::Untyped),
                    // A reference would keep the cell open until the end of the block.
                    Some(_) => self.expr(value, Context::Untyped),
                    None => self.borrowed(value, Context::Untyped),
                };
                quote!(let _ = #value;)
            }
            StmtKind::Return(value) if position == Position::Tail && !self.needs_return(value.as_ref()) => {
                value.as_ref().map(|value| self.value(value)).into_token_stream()
            }
            StmtKind::Halt if self.in_main && position == Position::Tail => TokenStream::new(),
            _ => {
                let action = self.action(stmt);
                quote!(#action;)
            }
        }
    }

    fn needs_return(&self, value: Option<&Expr>) -> bool {
        value.is_some_and(|value| !self.program.cells.is_empty() && borrows_local(value, &self.program.vars))
    }

    /// A statement that is an expression in Rust, without its `;`.
    fn action(&mut self, stmt: &Stmt) -> TokenStream {
        match &stmt.kind {
            StmtKind::Assign(place, value) => self.assignment(place, value),
            StmtKind::Modify(place, change, value) => self.modification(place, *change, value),
            StmtKind::Eval(value) => self.expr(value, Context::Typed).into_token_stream(),
            StmtKind::Break(label) => self.jump(quote!(break), *label),
            StmtKind::Continue(label) => self.jump(quote!(continue), *label),
            StmtKind::Fail(failure) => {
                let (function, name) = failure.call();
                Code::call(self.runtime(function), [Code::string(name)]).into_token_stream()
            }
            StmtKind::Halt if !self.in_main => Code::call(self.runtime("halt"), []).into_token_stream(),
            _ => {
                let value = stmt.exprs().pop().map(|value| self.value(value));
                quote!(return #value)
            }
        }
    }

    fn declaration(&mut self, id: VarId, value: Option<&Expr>) -> TokenStream {
        let var = &self.program.vars[id];
        if var.constant().is_some() {
            return self.constant_item(id);
        }
        if let Some(value) = value.filter(|_| var.lender.is_some()) {
            let (pattern, ty) = (self.binding(id), self.borrowed_type(&var.ty, var.alias));
            let value = self.borrowed(value, Context::Typed);
            return quote!(let #pattern: #ty = #value;);
        }
        let names_its_type = |value: &Expr| {
            (matches!(value.kind, ExprKind::Default | ExprKind::Literal(Value::Text(_))) && value.ty.cell().is_none())
                || (value.op() == Some(&Op::New) && value.operands()[0].ty.name().is_some())
                || matches!(value.op(), Some(Op::Record(_) | Op::NameFile | Op::Concat))
        };
        let is_evident =
            value.is_some_and(names_its_type) && (var.alias.is_none() || matches!(var.ty, Type::Record(_)));
        let ty = (!is_evident).then(|| self.written_type(&var.ty, var.alias)).into_iter();
        let (pattern, value) = (self.binding(id), value.map(|value| self.value(value)).into_iter());
        quote!(let #pattern #(: #ty)* #(= #value)*;)
    }

    pub fn binding(&self, var: VarId) -> TokenStream {
        let name = ident(self.names.var(var));
        if self.bindings.is_mutable(var) { quote!(mut #name) } else { quote!(#name) }
    }

    fn assignment(&mut self, place: &Expr, value: &Expr) -> TokenStream {
        let (vars, target) = (&self.program.vars, self.place(place));
        if let (Some((sign, Precedence::Sum | Precedence::Product)), [old, more]) = (self.native_operator(value), value.operands())
            && old.same_as(place)
            // `+=` looks at its right side first.
            && !self.summaries.of_expr(old, vars).is_ordered_with(&self.summaries.of_expr(more, vars))
        {
            let (sign, more): (TokenStream, _) = (format!("{sign}=").parse().unwrap_or_default(), self.value(more));
            return quote!(#target #sign #more);
        }
        // `=` would set the new value aside while it drops the old, and each copy of a fresh set waits for its stores.
        if self.is_release
            && matches!((&value.kind, &value.ty), (ExprKind::Move(_), Type::Set(_)))
            && place.is_projection()
        {
            let (target, value) = (target.referenced(quote!(&mut)), self.value(value));
            return quote!(drop(std::mem::replace(#target, #value)));
        }
        let is_borrowed = place.var().is_some_and(|var| vars[var].lender.is_some());
        let value = if is_borrowed { self.borrowed(value, Context::Typed) } else { self.value(value) };
        quote!(#target = #value)
    }

    fn modification(&mut self, place: &Expr, change: Change, value: &Expr) -> TokenStream {
        let target = self.place(place);
        let (method, argument) = match change {
            Change::Append => {
                let more = self.appended(value);
                return quote!(#target += #more);
            }
            Change::RemoveAll => {
                let arguments = [target.referenced(quote!(&mut)), self.borrowed(value, Context::Typed)];
                return Code::call(self.runtime("remove_all"), arguments).into_token_stream();
            }
            Change::Prepend => {
                let (piece, more) = match value.shown_char() {
                    Some(letter) => (".prepend_char", self.value(&letter)),
                    None => (".prepend", self.borrowed(value, Context::Typed)),
                };
                self.used.runtime.insert(piece);
                (&piece[1..], more)
            }
            Change::PushFront => {
                return target.method("insert", [Code::number("0"), self.value(value)]).into_token_stream();
            }
            Change::Push => ("push", self.value(value)),
            Change::Reserve => {
                let count = self.value(value).cast(quote!(usize));
                return quote!(#target = Vec::with_capacity(#count));
            }
            Change::Insert => ("insert", self.value(value)),
            Change::Gather => ("gather", self.value(value)),
            Change::Remove => ("remove", self.borrowed(value, Context::Typed)),
            Change::Extend if matches!(place.ty, Type::Array(_)) => {
                ("extend_from_slice", self.borrowed(value, Context::Typed))
            }
            Change::Extend if self.is_release && value.is_place() && !value.is_handed_on() => {
                ("add_all", self.borrowed(value, Context::Typed))
            }
            Change::Extend => ("extend", self.owned(value, Context::Untyped)),
        };
        target.method(method, [argument]).into_token_stream()
    }

    fn if_chain(&mut self, branches: &[Branch], otherwise: &Block, position: Position) -> TokenStream {
        let mut arms = Vec::new();
        for (index, Branch { condition, body }) in branches.iter().enumerate() {
            // Every arm of a chain gets a mark, which keeps its condition on a line of its own.
            let else_if_line = fault_line([condition], &self.program.vars).filter(|_| index > 0);
            let mark = (branches.len() > 1).then(|| {
                self.marks.statement(Mark {
                    else_if_line,
                    else_if_origin: (index > 0).then_some(condition.line),
                    ..Mark::default()
                })
            });
            let (condition, body) = (self.value(condition).grouped(), self.block(body, position));
            arms.push(quote!(if #condition { #mark #body }));
        }
        let otherwise = self.block(otherwise, position);
        arms.extend((!otherwise.is_empty()).then(|| quote!({ #otherwise })));
        quote!(#(#arms)else*)
    }

    fn switch(&mut self, switch: &Switch, position: Position) -> TokenStream {
        let mut subject = self.expr(&switch.subject, Context::Untyped);
        if switch.subject.ty == Type::Text && subject.form != Form::Str {
            self.used.runtime.insert("Display for Text");
            subject = subject.method("to_string", []).method("as_str", []);
        }
        let mut arms = Vec::new();
        for case in &switch.cases {
            let labels: Vec<Code> = case.labels.iter().map(|label| self.expr(label, Context::Typed)).collect();
            arms.push(self.arm(quote!(#(#labels)|*), &case.body, position));
        }
        arms.push(self.arm(quote!(_), &switch.otherwise, position));
        let subject = subject.grouped();
        quote!(match #subject { #(#arms)* })
    }

    fn arm(&mut self, pattern: TokenStream, body: &Block, position: Position) -> TokenStream {
        let mut said = body.iter().filter(|stmt| !stmt.is_nothing() || stmt.trivia.has_comments());
        let only = said.next().filter(|_| said.next().is_none());
        let short = only.and_then(|stmt| match &stmt.kind {
            StmtKind::Return(Some(value)) if position == Position::Tail => Some(self.value(value).into_token_stream()),
            StmtKind::Eval(value) if value.ty != Type::Nothing => None,
            StmtKind::Modify(_, Change::Insert | Change::Gather | Change::Remove, _)
            | StmtKind::Let(..)
            | StmtKind::Nothing => None,
            _ => stmt.blocks().is_empty().then(|| self.action(stmt)),
        });
        if let (Some(stmt), Some(short)) = (only, short) {
            let mark = self.marks.attribute(Mark {
                trivia: stmt.trivia.clone(),
                origin: stmt.line,
                line: stmt.fault_line(&self.program.vars),
                ..Mark::default()
            });
            return quote!(#mark #pattern => #short,);
        }
        let body = self.block(body, position);
        quote!(#pattern => { #body })
    }
}

fn without_blank_end(block: &[Stmt]) -> &[Stmt] {
    &block[..block.iter().rposition(|stmt| !stmt.is_nothing() || stmt.trivia.has_comments()).map_or(0, |last| last + 1)]
}
