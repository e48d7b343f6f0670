//! For a target that copies what a function returns: in `list.items()[i]` or `row(m, k)[i]`, looks straight at what the
//! getter would copy.

use crate::ir::analysis::faults::fault_line;
use crate::ir::{Block, Expr, ExprKind, Op, Program, Routine, Stmt, StmtKind, Type, VarId, Vars, visit_exprs_mut};

/// A routine that does nothing but return a place.
struct Getter {
    params: Vec<VarId>,
    place: Expr,
}

pub fn look_through(program: &mut Program) {
    let getters = Vec::from_iter(program.routines.iter().map(Getter::of));
    if getters.iter().all(Option::is_none) {
        return;
    }
    let inline = |call: &mut Expr, vars: &mut Vars| {
        if let ExprKind::Call(callee, _) = call.kind
            && let Some(place) = getters[callee.0 as usize].as_ref().and_then(|getter| getter.inlined(call, vars))
        {
            *call = place;
        }
    };
    program.for_each_body(|body, vars| {
        visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
            ExprKind::Op(Op::Index | Op::CharAt | Op::Field(_) | Op::Length | Op::IsEmpty | Op::Contains, operands) => {
                inline(&mut operands[0], vars)
            }
            // `greet(person.name())` is worth more as it was written.
            ExprKind::Call(_, arguments) => {
                arguments.iter_mut().filter(|it| it.ty != Type::Text).for_each(|argument| inline(argument, vars))
            }
            _ => {}
        })
    });
}

impl Getter {
    fn of(routine: &Routine) -> Option<Getter> {
        let [Stmt { kind: StmtKind::Return(Some(place)), .. }] = &routine.body[..] else { return None };
        let is_getter = place.ty.can_grow() && place.is_place() && place.indices().into_iter().all(is_simple);
        (is_getter && !routine.blames_caller).then(|| Getter { params: routine.params.clone(), place: place.clone() })
    }

    /// The place that `call` would copy. Its faults stay at the getter's line.
    fn inlined(&self, call: &Expr, vars: &mut Vars) -> Option<Expr> {
        let mut arguments = call.operands().to_vec();
        let whole = self.params.iter().position(|&param| self.place.root() == Some(param));
        let faulting = Vec::from_iter((0..arguments.len()).filter(|&at| fault_line([&arguments[at]], vars).is_some()));
        // The others go beforehand, and so may not overtake the whole.
        let overtakes = whole.is_some_and(|whole| faulting.contains(&whole) && faulting.last() != Some(&whole));
        if overtakes || !arguments.iter().all(|it| it.is_repeatable() && (it.is_place() || it.ty.is_number())) {
            return None;
        }
        let mut setup = Block::new();
        for position in faulting.into_iter().filter(|&position| Some(position) != whole) {
            if self.place.mentions(self.params[position]) {
                let name = vars[self.params[position]].name.clone();
                vars.spill(&mut arguments[position], &name, &mut setup);
            } else {
                setup.push(Stmt::look_for(&arguments[position]));
            }
        }
        let mut place = self.place.clone();
        place.visit_mut(&mut |part| match self.params.iter().position(|&param| part.var() == Some(param)) {
            Some(position) => *part = arguments[position].clone(),
            None => part.span = call.span,
        });
        // On a line of its own it would go into a temporary, which cannot borrow from a cell for long.
        if self.place.cell().is_some() {
            setup.push(Stmt::look_for(&place));
            place.visit_mut(&mut |part| part.line = call.line);
        }
        Some(place.after(setup))
    }
}

/// A variable or a literal, perhaps converted.
fn is_simple(index: &Expr) -> bool {
    match (index.op(), index.operands()) {
        (Some(Op::Convert | Op::Builtin(_)), [number]) => index.is_repeatable() && is_simple(number),
        _ => index.var().is_some() || index.literal().is_some(),
    }
}
