//! Lends a copy of each argument that is no place, or that the call could reach by another way. That of a place is
//! stored back afterwards.

use std::collections::HashSet;

use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::rewrite::{Abilities, replace};
use crate::ir::{Block, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, VarId, Vars};

pub fn add(program: &mut Program, params: &[Vec<VarId>], exact: &HashSet<VarId>, abilities: &Abilities) {
    let summaries = &Summaries::new(program);
    // After a fault an epilogue looks at the globals, and must see the same on every target.
    let has_epilogue = program.epilogue.is_some();
    let holds_all_globals = abilities.has_ownership || has_epilogue;
    program.for_each_body(|body, vars| {
        Copies { vars, summaries, params, exact, holds_all_globals, has_epilogue }.block(body);
    });
}

struct Copies<'a> {
    vars: &'a mut Vars,
    summaries: &'a Summaries,
    params: &'a [Vec<VarId>],
    /// The parameters whose arguments are fit to be lent as they are.
    exact: &'a HashSet<VarId>,
    /// Whether a routine that uses any global cannot be lent another.
    holds_all_globals: bool,
    has_epilogue: bool,
}

#[derive(Clone, Copy, PartialEq)]
enum Passing {
    AsItIs,
    Copied,
    /// Moved out of its place for the call, since nothing will look there.
    Moved,
}

impl Copies<'_> {
    fn block(&mut self, block: &mut Block) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |mut stmt, out| {
                stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
                let mut stores = Block::new();
                match &mut stmt.kind {
                    StmtKind::Eval(value) => stores = self.inside(value),
                    _ => stmt.exprs_mut().into_iter().for_each(|expr| self.expr(expr)),
                }
                out.push(stmt);
                out.append(&mut stores);
            });
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        let mut stores = self.inside(expr);
        if !stores.is_empty() {
            let mut setup = Block::new();
            self.vars.spill(expr, "value", &mut setup);
            setup.append(&mut stores);
            *expr = expr.take().after(setup);
        }
    }

    /// Rewrites the operands of `expr`, and gives the stores that must follow it.
    fn inside(&mut self, expr: &mut Expr) -> Block {
        if let ExprKind::After(setup, _) = &mut expr.kind {
            self.block(setup);
        }
        expr.operands_mut().iter_mut().for_each(|operand| self.expr(operand));
        let mut stores = Block::new();
        let ExprKind::Call(callee, arguments) = &mut expr.kind else { return stores };
        let (params, effects) = (&self.params[callee.0 as usize], &self.summaries.of(*callee).effects);
        let passings = Vec::from_iter((0..params.len()).map(|at| self.passing(arguments, at, params[at], effects)));
        if passings.iter().all(|passing| *passing == Passing::AsItIs) {
            return stores;
        }
        let mut changed = effects.clone();
        arguments.iter().for_each(|argument| changed.extend(&self.summaries.of_expr(argument, self.vars)));
        let is_steady =
            |index: &Expr| index.literal().is_some() || index.var().is_some_and(|var| !changed.writes.contains(var));
        for ((argument, &param), passing) in arguments.iter_mut().zip(params).zip(passings) {
            let (Storage::Lent(access), false) = (self.vars[param].storage.clone(), passing == Passing::AsItIs) else {
                continue;
            };
            let (mut setup, is_place) = (Block::new(), argument.lent().is_some());
            let mut value = if is_place { argument.operands_mut()[0].take() } else { argument.take() };
            let place = is_place.then(|| {
                for index in value.indices_mut().into_iter().filter(|index| !is_steady(index)) {
                    self.vars.spill(index, "index", &mut setup);
                }
                value.clone()
            });
            let ty = value.ty.clone();
            if passing == Passing::Moved {
                value = value.moved_out();
            }
            self.vars.spill(&mut value, &self.vars[param].name.clone(), &mut setup);
            stores.extend(place.map(|place| Stmt::new(place.line, StmtKind::Assign(place, value.clone()))));
            *argument = value.wrapped(Op::Lend(access), ty).after(setup);
        }
        stores
    }

    fn passing(&self, arguments: &[Expr], position: usize, param: VarId, callee: &Effects) -> Passing {
        if !self.vars[param].is_lent() || self.exact.contains(&param) {
            return Passing::AsItIs;
        }
        if let Some(cell) = arguments[position].lent().and_then(Expr::cell) {
            let is_alone =
                arguments.iter().filter(|argument| argument.lent().is_some() || !argument.is_repeatable()).count() == 1;
            return if is_alone && !callee.touches_cell(cell) { Passing::AsItIs } else { Passing::Copied };
        }
        let Some((place, root)) = arguments[position].lent().and_then(|place| Some((place, place.root()?))) else {
            return Passing::Copied;
        };
        let mut later = Effects::default();
        for argument in &arguments[position + 1..] {
            let evaluated = argument.lent().map_or_else(|| vec![argument], Expr::indices);
            evaluated.into_iter().for_each(|expr| later.extend(&self.summaries.of_expr(expr, self.vars)));
        }
        let mut others = arguments.iter().enumerate().filter(|(at, _)| *at != position).filter_map(|(_, it)| it.lent());
        let may_fault_too_late = later.does_io && !place.indices().is_empty();
        if callee.touches(root)
            || later.writes.contains(root)
            || may_fault_too_late
            || others.any(|it| it.may_overlap(place))
        {
            return Passing::Copied;
        }
        let is_alone = arguments.iter().filter(|argument| argument.mentions(root)).count() == 1 && !later.touches(root);
        match self.holds_all_globals && self.vars[root].is_global() && callee.uses_globals() {
            false => Passing::AsItIs,
            true if is_alone && !place.ty.is_plain() && !self.has_epilogue => Passing::Moved,
            true => Passing::Copied,
        }
    }
}
