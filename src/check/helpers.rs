//! Routines that the compiler writes, for what depends too much on types to be in a runtime.

use super::nodes::At;
use super::walk::FrontEnd;
use crate::ir::analysis::faults::fault_line;
use crate::ir::{
    Block, Count, Expr, ExprKind, Note, Op, Routine, Stmt, StmtKind, Storage, Type, Value, Var, visit_stmts,
};
use crate::source::Line;

pub struct Helper<'a> {
    /// With the types of its parameters and result, this tells it from any other.
    pub name: &'a str,
    pub comment: &'a str,
    pub params: &'a [&'a str],
    pub result: Type,
}

/// A call of `helper`. The first time, `write` gives its body from a read of each parameter.
/// The helper can change an argument that is lent.
pub fn call<'t, F: FrontEnd<'t>>(
    front_end: &mut F,
    at: At,
    helper: Helper,
    arguments: Vec<Expr>,
    write: impl FnOnce(&mut F, &[Expr]) -> Block,
) -> Expr {
    let types: Vec<Type> =
        arguments.iter().map(|argument| argument.ty.clone()).chain([helper.result.clone()]).collect();
    if types.iter().any(|ty| ty.contains(&Type::is_undecided)) {
        return at.expr(ExprKind::Wrong, Type::Unknown);
    }
    let (key, walk) = ((helper.name.to_owned(), types), front_end.walk());
    let id = walk.helpers.get(&key).copied().unwrap_or_else(|| {
        let walk = front_end.walk();
        let declare = |(name, argument): (&&str, &Expr)| {
            let storage = if argument.lent().is_some() { Storage::CopiedBack } else { Storage::Local };
            let var = walk.vars.add(Var { storage, ..Var::new(name, argument.ty.clone()) });
            (var, At::NOWHERE.expr(ExprKind::Var(var), argument.ty.clone()))
        };
        let (params, reads): (Vec<_>, Vec<_>) = helper.params.iter().zip(&arguments).map(declare).unzip();
        let mut routine = Routine {
            params,
            body: write(front_end, &reads),
            ..Routine::new(helper.name, helper.result.clone(), Line::MAX)
        };
        let walk = front_end.walk();
        visit_stmts(&routine.body, &mut |stmt| {
            routine.blames_caller |= fault_line(stmt.exprs(), &walk.vars).is_some();
        });
        routine.trivia.above.push(Note::Comment(helper.comment.to_owned()));
        let id = walk.add_routine(routine);
        walk.helpers.insert(key, id);
        id
    });
    let call = at.expr(ExprKind::Call(id, arguments), helper.result.clone());
    if front_end.walk().routines[id.0 as usize].blames_caller {
        call.wrapped(Op::OnBehalf, helper.result)
    } else {
        call
    }
}

/// A loop over the positions of an array or a text. `body` gets each, as an integer of type `ty`.
pub fn each_position<'t, F: FrontEnd<'t>>(
    front_end: &mut F,
    of: &Expr,
    ty: Type,
    body: impl FnOnce(&mut F, Expr) -> Block,
) -> Stmt {
    let var = front_end.walk().vars.add(Var { is_temporary: true, ..Var::new("i", ty.clone()) });
    let read = of.with(ExprKind::Var(var), ty.clone());
    let (from, to) = (read.with_value(Value::Int(0)), of.clone().wrapped(Op::Length, ty));
    let (label, body) = (front_end.walk().exits.unused(), body(front_end, read));
    Stmt::new(
        of.line,
        StmtKind::Count(Count { label, var, from, to, includes_end: false, step: 1, may_overflow: false, body }),
    )
}
