//! Spares the copy of an instance's field in a statement that calls a method, where that method leaves the field alone.
//!
//! To the later rewrites, a call that reaches an instance reaches all of it. So the calls that give what is appended to a
//! field are made first, and a field that is an argument is moved to a local for the call, and back.

use std::collections::HashSet;

use super::{Abilities, rewrite_stmts};
use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::members::{Member, Members, Use};
use crate::ir::{
    Block, CellId, Expr, ExprKind, Membership, Op, Program, RoutineId, Stmt, StmtKind, Type, VarId, Vars,
    visit_exprs_mut,
};

pub fn spare_copies(program: &mut Program, abilities: &Abilities) {
    let classes = HashSet::from_iter(program.routines.iter().filter_map(|it| Some(it.membership?.cell())));
    if !classes.iter().any(|&cell| program.cell(cell).can_grow()) {
        return;
    }
    let by_pointer = program.routines.iter().filter(|it| matches!(it.membership, Some(Membership::ByPointer(_))));
    let is_constructor = |id: &RoutineId| matches!(program.routine(*id).membership, Some(Membership::Constructor(_)));
    let mut loans = Loans {
        classes,
        receivers: by_pointer.filter_map(|method| method.params.first().copied()).collect(),
        constructors: program.routine_ids().filter(is_constructor).collect(),
        members: Members::new(program),
        summaries: Summaries::new(program),
        // After a fault, an epilogue would find the field empty.
        may_take: program.epilogue.is_none(),
    };
    program.for_each_body(|body, vars| {
        rewrite_stmts(body, &mut |mut stmt, out| {
            if let StmtKind::Assign(place, value) = &mut stmt.kind {
                loans.call_before_appending(place, value, vars, out);
                loans.send_on_trip(place, value, vars, out);
            }
            out.push(stmt);
        });
        // Without ownership, an argument that may change is counted, not copied.
        if abilities.has_ownership {
            loans.lend_arguments(body, vars);
        }
    });
}

struct Loans {
    classes: HashSet<CellId>,
    /// These are never null.
    receivers: HashSet<VarId>,
    /// These keep their arguments, and so copy them anyway.
    constructors: HashSet<RoutineId>,
    members: Members,
    summaries: Summaries,
    may_take: bool,
}

impl Loans {
    /// The member that `place` is, if it is costly to copy and stays the same place while `value` is evaluated.
    fn member<'e>(&self, place: &'e Expr, value: &Expr, vars: &Vars) -> Option<(Member, &'e Expr)> {
        let (member, pointer) = Member::at(place).filter(|_| place.ty.can_grow())?;
        let var = pointer.var().filter(|_| self.classes.contains(&member.cell))?;
        (!self.summaries.of_expr(value, vars).writes.contains(var)).then_some((member, pointer))
    }

    fn is_receiver(&self, expr: &Expr) -> bool {
        expr.var().is_some_and(|var| self.receivers.contains(&var))
    }

    /// For `p.text = p.text + p.next()`, and the same on `p.lines[i]`.
    fn call_before_appending(&mut self, place: &Expr, value: &mut Expr, vars: &mut Vars, setup: &mut Block) {
        let Some(member) = Member::around(place).filter(|member| self.classes.contains(&member.cell)) else { return };
        let (Some(Op::Concat), [read, ..]) = (value.op(), value.operands()) else { return };
        let changed = self.summaries.of_expr(value, vars).writes;
        let may_move = |index: &&Expr| self.summaries.of_expr(index, vars).reads.meets(&changed);
        if !read.same_as(place)
            || !changed.contains_cell(member.cell)
            || place.indices().iter().any(may_move)
            || self.members.is_in(Use::Change(member), value)
        {
            return;
        }
        setup.extend(match Member::at(read) {
            Some((_, pointer)) if self.is_receiver(pointer) => None,
            Some((_, pointer)) => Some(Stmt::look_for(
                &Expr { line: read.line, ..pointer.clone() }.wrapped(Op::Checked, pointer.ty.clone()),
            )),
            None => Some(Stmt::look_for(read)),
        });
        let pieces = value.operands_mut()[1..].iter_mut().filter(|piece| piece.literal().is_none());
        pieces.for_each(|piece| vars.spill(piece, "more", setup));
    }

    /// For `p.items = p.with(p.items, x)`.
    fn send_on_trip(&mut self, place: &Expr, call: &mut Expr, vars: &mut Vars, setup: &mut Block) {
        let Some((member, _)) = Member::at(place).filter(|_| call.ty == place.ty) else { return };
        let ExprKind::Call(_, arguments) = &call.kind else { return };
        let is_reached = arguments.iter().any(|argument| argument.ty == Type::Pointer(member.cell))
            || self.summaries.calls(call, |effects| effects.touches_cell(member.cell));
        if let Some(position) = arguments.iter().position(|argument| is_reached && argument.same_as(place))
            && let Some(local) = self.move_out(call, position, vars, setup)
        {
            setup.push(Stmt::new(call.line, StmtKind::Assign(local.clone(), std::mem::replace(call, local))));
        }
    }

    /// For `p.search(p.items, x)`, where `search` changes another field.
    fn lend_arguments(&mut self, body: &mut Block, vars: &mut Vars) {
        visit_exprs_mut(body, &mut |call| {
            if call.ty != Type::Nothing
                && let Some((mut setup, store)) = self.surround(call, vars)
            {
                vars.spill(call, "value", &mut setup);
                setup.push(store);
                *call = call.take().after(setup);
            }
        });
        rewrite_stmts(body, &mut |mut stmt, out| {
            let around = if let StmtKind::Eval(call) = &mut stmt.kind { self.surround(call, vars) } else { None };
            let (setup, store) = around.unzip();
            out.extend(setup.into_iter().flatten().chain([stmt]).chain(store));
        });
    }

    /// Lends `call` a local in place of a field, and gives what must come before it and after it.
    fn surround(&mut self, call: &mut Expr, vars: &mut Vars) -> Option<(Block, Stmt)> {
        let ExprKind::Call(callee, arguments) = &call.kind else { return None };
        let changed = &self.summaries.of(*callee).effects.writes;
        (!self.constructors.contains(callee)).then_some(())?;
        let is_copied =
            |it: &Expr| it.ty.can_grow() && Member::at(it).is_some_and(|(it, _)| changed.contains_cell(it.cell));
        let position = arguments.iter().position(is_copied)?;
        let (place, mut setup) = (arguments[position].clone(), Block::new());
        let local = self.move_out(call, position, vars, &mut setup)?;
        Some((setup, Stmt::new(place.line, StmtKind::Assign(place, local))))
    }

    /// Moves the field that is an argument of `call` to a local, and gives that, if nothing will look for it meanwhile.
    fn move_out(&mut self, call: &mut Expr, position: usize, vars: &mut Vars, setup: &mut Block) -> Option<Expr> {
        let place = call.operands()[position].clone();
        let (member, pointer) = self.member(&place, call, vars).filter(|_| self.may_take)?;
        let changed = self.summaries.of_expr(call, vars).writes;
        // Lending a variable does not read it.
        let is_steady = |it: &Expr| {
            it.literal().is_some() || it.lent().is_some() || it.var().is_some_and(|var| !changed.contains(var))
        };
        call.operands().iter().filter_map(Expr::lent).all(|lent| lent.var().is_some()).then_some(())?;
        let is_check = |it: &Expr| it.op() == Some(&Op::Checked) && it.operands()[0].same_as(pointer);
        // The move goes first, and faults on a null pointer.
        let earlier = &call.operands()[..position];
        let may_go_first = self.is_receiver(pointer)
            || earlier.iter().all(|it| is_steady(it) || (is_check(it) && it.line == place.line));

        let with_local = |local: &Expr| {
            let mut call = call.clone();
            for argument in call.operands_mut() {
                if is_check(argument) {
                    *argument = pointer.clone();
                } else if argument.is_repeatable() {
                    argument.visit_mut(&mut |part| {
                        if part.spelled_as(&place) {
                            part.kind = local.kind.clone();
                        }
                    });
                }
            }
            call
        };
        let stand_in = place.with(ExprKind::Default, place.ty.clone());
        (may_go_first && !self.members.is_in(Use::Any(member), &with_local(&stand_in))).then_some(())?;

        let hint = place.operands()[0].ty.fields()[member.position].name.clone().unwrap_or_else(|| "field".into());
        let local = vars.hold(place.clone().moved_out(), &hint, setup);
        *call = with_local(&local);
        if !call.operands().iter().all(Expr::is_repeatable) {
            let others = call.operands_mut().iter_mut().filter(|argument| !is_steady(argument));
            others.for_each(|argument| vars.spill(argument, "value", setup));
        }
        Some(local)
    }
}
