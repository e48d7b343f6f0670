//! `--keep-going`: makes a program that has errors into one that runs without the statements that have them.
//!
//! A variable whose declaration is left out has no value until it is assigned; [`guards`] make reading it
//! before then a fault at the error. A statement that cannot be compiled for another's error is that fault.

mod guards;
mod mistakes;

use std::collections::{HashMap, HashSet};

use super::names::words;
use crate::ir::analysis::flow;
use crate::ir::rewrite::replace;
use crate::ir::{
    Block, Expr, ExprKind, Failure, Op, Program, RoutineId, Stmt, StmtKind, Storage, Type, Value, VarId, Vars, builtin,
    visit_exprs, visit_exprs_mut,
};
use crate::source::{Line, Source, Span};
pub use mistakes::Mistakes;

/// The status of a run that had errors and no fault.
const STATUS: i64 = 1;

pub fn leave_out(program: &mut Program, source: &Source, mistakes: &Mistakes) {
    let mut salvage = Salvage {
        source,
        mistakes,
        vars: &mut program.vars,
        broken_routines: HashSet::new(),
        lost_names: HashMap::new(),
        left_out: HashMap::new(),
        function: None,
    };
    for (id, routine) in (0..).map(RoutineId).zip(&mut program.routines) {
        if is_broken(&routine.result) || routine.params.iter().any(|&param| is_broken(&salvage.vars[param].ty)) {
            (routine.params, routine.result, routine.result_alias) = (Vec::new(), Type::Nothing, None);
            routine.body.clear();
            salvage.broken_routines.insert(id);
            salvage.lost_names.insert(routine.name.to_lowercase(), mistakes.nearest(routine.line));
        }
    }
    // The main program is first, since it declares the globals.
    salvage.block(&mut program.main);
    flow::prune(&mut program.main);
    for routine in &mut program.routines {
        salvage.function = (routine.result != Type::Nothing).then(|| routine.name.clone());
        salvage.block(&mut routine.body);
        if flow::prune(&mut routine.body).reaches_end && routine.result != Type::Nothing {
            routine.body.push(fail(&routine.name, mistakes.first_from(routine.line)));
        }
    }

    let left_out = salvage.left_out;
    for id in Vec::from_iter(program.vars.iter().filter(|(_, var)| is_broken(&var.ty)).map(|(id, _)| id)) {
        (program.vars[id].storage, program.vars[id].top_level) = (Storage::Local, None);
    }
    program.aliases.iter_mut().filter(|alias| is_broken(&alias.ty)).for_each(|alias| alias.ty = Type::Bool);
    program
        .cells
        .iter_mut()
        .filter(|content| is_broken(content))
        .for_each(|content| *content = Type::record_of(Vec::new()));
    guards::add(program, &left_out);
    // The status is this one, whichever the program asks for.
    let set_status = Op::Builtin(&builtin::SET_STATUS);
    let status = Expr::default_of(&Type::Int64, Span::default(), 1).with_value(Value::Int(STATUS));
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            if expr.op() == Some(&set_status) {
                let asked = Stmt::new(expr.line, StmtKind::Eval(expr.operands_mut()[0].take()));
                expr.operands_mut()[0] = status.clone().after(vec![asked]);
            }
        })
    });
    program.main.insert(0, Stmt::new(1, StmtKind::Eval(status.wrapped(set_status, Type::Nothing))));
}

struct Salvage<'a> {
    source: &'a Source,
    mistakes: &'a Mistakes,
    vars: &'a mut Vars,
    broken_routines: HashSet<RoutineId>,
    /// The variables and routines, in lower case, that have no usable type; and the line of the error to blame.
    lost_names: HashMap<String, Line>,
    /// The variables that have a type but were given no value, and the line to blame.
    left_out: HashMap<VarId, Line>,
    /// The routine being looked at, if it gives a value.
    function: Option<String>,
}

impl Salvage<'_> {
    fn block(&mut self, block: &mut Block) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |stmt, out| out.extend(self.statement(stmt)));
        }
    }

    fn statement(&mut self, mut stmt: Stmt) -> Option<Stmt> {
        if let Some(line) = self.mistakes.own_line(&stmt) {
            return self.without(stmt, line);
        }
        let mut is_spoiled = matches!(stmt.kind, StmtKind::Let(var, _) if is_broken(&self.vars[var].ty));
        let mut lost = None;
        visit_own_exprs(&stmt, &mut |expr| {
            let calls_broken = matches!(expr.kind, ExprKind::Call(callee, _) if self.broken_routines.contains(&callee));
            let reads_broken = expr.var().is_some_and(|var| is_broken(&self.vars[var].ty));
            if calls_broken || reads_broken || matches!(expr.kind, ExprKind::Wrong) || is_broken(&expr.ty) {
                is_spoiled = true;
                let blamed = |word| Some((word, *self.lost_names.get(&str::to_lowercase(word))?));
                lost = lost.or_else(|| words(self.source.slice(expr.span)).find_map(blamed));
            }
        });
        match lost {
            Some((name, line)) => {
                self.without(stmt, line);
                Some(fail(name, line))
            }
            None if is_spoiled => {
                let line = self.mistakes.nearest(stmt.line);
                self.without(stmt, line)
            }
            None => {
                stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
                Some(stmt)
            }
        }
    }

    /// What stands in place of a statement that is left out because of an error on `line`.
    fn without(&mut self, stmt: Stmt, line: Line) -> Option<Stmt> {
        match stmt.kind {
            StmtKind::Let(id, _) if is_broken(&self.vars[id].ty) => {
                self.lost_names.insert(self.vars[id].name.to_lowercase(), line);
                None
            }
            StmtKind::Let(id, _) => {
                let var = &mut self.vars[id];
                (var.is_read_only, var.top_level, var.is_left_out) = (false, None, true);
                self.left_out.insert(id, line);
                Some(Stmt::new(
                    stmt.line,
                    StmtKind::Let(id, Some(Expr::default_of(&var.ty, Span::default(), stmt.line))),
                ))
            }
            StmtKind::Return(_) => self.function.as_ref().map(|function| fail(function, line)),
            _ => None,
        }
    }
}

/// The expressions of a statement, and of a loop's head, but not of their bodies.
fn visit_own_exprs<'a>(stmt: &'a Stmt, action: &mut impl FnMut(&'a Expr)) {
    stmt.exprs().into_iter().for_each(|expr| expr.visit(action));
    if let StmtKind::Loop(repeat) = &stmt.kind {
        [&repeat.init, &repeat.step].into_iter().for_each(|part| visit_exprs(part, action));
    }
}

fn is_broken(ty: &Type) -> bool {
    ty.contains(&Type::is_undecided)
}

fn fail(name: &str, line: Line) -> Stmt {
    Stmt::new(line, StmtKind::Fail(Failure::LeftOut(name.into())))
}
