//! Gives a method the record itself, in place of a pointer to it, where the cell can stay open for the whole call.
//!
//! It can if the method needs the pointer for nothing else, and either changes no cell of that kind or reaches none
//! by another way.

use std::collections::HashMap;

use crate::ir::analysis::effects::{Effects, Summaries};
use crate::ir::{
    Access, Block, CellId, Expr, ExprKind, Membership, Op, Program, Routine, RoutineId, Stmt, StmtKind, Storage, Vars,
    visit_exprs, visit_exprs_mut,
};

struct Method {
    cell: CellId,
    changes: bool,
    /// The methods that it calls on its own receiver.
    siblings: Vec<RoutineId>,
    needs_pointer: bool,
    reaches_others: bool,
}

impl Method {
    fn can_be_direct(&self) -> bool {
        !(self.needs_pointer || (self.changes && self.reaches_others))
    }
}

pub fn make_direct(program: &mut Program) {
    if program.cells.is_empty() {
        return;
    }
    let summaries = Summaries::assuming(program, opens_receiver);
    let mut methods: HashMap<RoutineId, Method> =
        program.routine_ids().filter_map(|id| Some((id, survey(program, id, &summaries)?))).collect();
    while spread(&mut methods) {}
    methods.retain(|_, method| method.can_be_direct());

    for (id, method) in &methods {
        let (routine, record) = (&mut program.routines[id.0 as usize], &program.cells[method.cell.0 as usize]);
        let receiver = &mut program.vars[routine.params[0]];
        routine.membership = Some(Membership::Direct(method.cell));
        receiver.storage = if method.changes { Storage::Lent(Access::Whole) } else { Storage::Borrowed };
        receiver.ty = record.clone();
    }
    // A call on the receiver changes it just where the method changes a cell, so the effects still hold.
    let cells = program.cells.clone();
    program.for_each_body(|body, vars| {
        visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
            ExprKind::Var(var) => expr.ty = vars[*var].ty.clone(),
            ExprKind::Op(Op::Deref, pointer) if pointer[0].ty.cell().is_none() => *expr = pointer.remove(0),
            ExprKind::Call(callee, arguments) => {
                if let Some(method) = methods.get(callee) {
                    let mut others = Effects::default();
                    arguments[1..].iter().for_each(|other| others.extend(&summaries.of_expr(other, vars)));

                    let (mut pointer, mut setup) = (arguments[0].take(), Block::new());
                    if pointer.op() == Some(&Op::Checked) {
                        pointer = unchecked(pointer, others.does_io, vars, &mut setup);
                    }
                    let record = &cells[method.cell.0 as usize];
                    let place =
                        if pointer.ty == *record { pointer } else { pointer.wrapped(Op::Deref, record.clone()) };
                    arguments[0] = if method.changes { place.lend() } else { place };
                    if !others.writes.is_empty() || !setup.is_empty() {
                        evaluate_before_opening(arguments, &others, vars, &mut setup);
                    }
                    *expr = expr.take().after(setup);
                }
            }
            _ => {}
        })
    });
}

/// A direct call opens the cell, even if the method never looks at it.
fn opens_receiver(routine: &Routine) -> Effects {
    match routine.membership {
        Some(Membership::ByPointer(cell)) => Effects::reading(cell),
        _ => Effects::default(),
    }
}

/// Opening the cell checks the pointer too, but only after the other arguments.
fn unchecked(mut checked: Expr, is_too_late: bool, vars: &mut Vars, setup: &mut Block) -> Expr {
    let pointer = &mut checked.operands_mut()[0];
    if !is_too_late {
        return pointer.take();
    }
    if pointer.var().is_none() {
        vars.spill(pointer, "target", setup);
    }
    let pointer = pointer.clone();
    setup.push(Stmt::new(checked.line, StmtKind::Eval(checked)));
    pointer
}

/// The arguments may change the record, and the method must see that.
fn evaluate_before_opening(arguments: &mut [Expr], effects: &Effects, vars: &mut Vars, setup: &mut Block) {
    let (receiver, others) = arguments.split_at_mut(1);
    let place = if receiver[0].lent().is_some() { &mut receiver[0].operands_mut()[0] } else { &mut receiver[0] };
    if place.indices().iter().any(|pointer| pointer.var().is_none_or(|var| effects.writes.contains(var))) {
        vars.spill_indices(place, setup);
    }
    others.iter_mut().filter(|other| other.literal().is_none()).for_each(|other| vars.spill(other, "value", setup));
}

fn survey(program: &Program, id: RoutineId, summaries: &Summaries) -> Option<Method> {
    let routine = program.routine(id);
    let (Some(Membership::ByPointer(cell)), Some(&receiver)) = (routine.membership, routine.params.first()) else {
        return None;
    };
    let (mut siblings, mut reaches_others, mut other_uses) = (Vec::new(), false, 0);
    visit_exprs(&routine.body, &mut |expr| {
        let is_on_receiver = expr.operands().first().and_then(Expr::var) == Some(receiver);
        match expr.kind {
            ExprKind::Var(var) if var == receiver => other_uses += 1,
            ExprKind::Op(Op::Deref, _) if is_on_receiver => other_uses -= 1,
            ExprKind::Op(Op::Deref, _) => reaches_others |= expr.cell() == Some(cell),
            ExprKind::Call(callee, _) if is_on_receiver && program.routine(callee).membership == routine.membership => {
                other_uses -= 1;
                siblings.push(callee);
            }
            ExprKind::Call(callee, _) => reaches_others |= summaries.of(callee).effects.touches_cell(cell),
            _ => {}
        }
    });
    let changes = summaries.of(id).effects.writes.contains_cell(cell);
    Some(Method { cell, changes, siblings, needs_pointer: other_uses != 0, reaches_others })
}

/// Passes on to each method what its siblings need, and says whether that changed anything.
fn spread(methods: &mut HashMap<RoutineId, Method>) -> bool {
    let mut has_changed = false;
    for id in Vec::from_iter(methods.keys().copied()) {
        let siblings = || methods[&id].siblings.iter().map(|sibling| methods.get(sibling));
        let needs_pointer = siblings().any(|sibling| sibling.is_none_or(|sibling| !sibling.can_be_direct()));
        let reaches_others = siblings().flatten().any(|sibling| sibling.reaches_others);
        methods.entry(id).and_modify(|method| {
            has_changed |= (needs_pointer && !method.needs_pointer) || (reaches_others && !method.reaches_others);
            method.needs_pointer |= needs_pointer;
            method.reaches_others |= reaches_others;
        });
    }
    has_changed
}
