//! What each routine does with the arrays that it is passed.

use std::collections::HashSet;

use crate::ir::analysis::contagion::Contagion;
use crate::ir::{
    Access, Expr, ExprKind, Op, Program, StmtKind, Type, VarId, visit_exprs, visit_exprs_mut, visit_stmts,
};

pub struct Parameters {
    /// Those that some call passes an array which the caller keeps. Any other owns its argument, as a local would.
    guests: HashSet<VarId>,
    /// Those that have something stored inside an array of theirs.
    changed: HashSet<VarId>,
    /// Those that are an array, and gain or lose elements.
    resized: HashSet<VarId>,
    /// Those that are replaced, or have a field replaced, which the caller must not see.
    replaced: HashSet<VarId>,
}

impl Parameters {
    pub fn new(program: &Program) -> Parameters {
        let mut passed: Vec<(&Expr, VarId, VarId)> = Vec::new();
        let [mut guests, mut changed, mut resized] = std::array::from_fn(|_| Contagion::default());
        let mut replaced = HashSet::new();
        for body in program.bodies() {
            visit_stmts(body, &mut |stmt| match &stmt.kind {
                StmtKind::Assign(place, _) if place.indices().is_empty() => replaced.extend(place.root()),
                _ => changed.infect(stmt.target()),
            });
            visit_exprs(body, &mut |expr| match &expr.kind {
                ExprKind::Op(Op::Push | Op::TakeAt, operands) => {
                    changed.infect(operands[0].root());
                    resized.infect(operands[0].var());
                }
                ExprKind::Call(callee, arguments) => {
                    let pairs = arguments.iter().zip(&program.routine(*callee).params);
                    let with_arrays = pairs.filter(|(argument, _)| argument.ty.holds_array());
                    passed
                        .extend(with_arrays.filter_map(|(argument, &param)| Some((argument, argument.root()?, param))));
                }
                _ => {}
            });
        }
        for (argument, root, param) in passed {
            if is_last_use(argument) {
                guests.connect(root, param)
            } else {
                guests.infect([param])
            }
            changed.connect(param, root);
            argument.var().into_iter().for_each(|whole| resized.connect(param, whole));
        }
        Parameters { guests: guests.spread(), changed: changed.spread(), resized: resized.spread(), replaced }
    }

    /// Whether the arrays in `value` still have a name after it is stored.
    pub fn is_named(&self, value: &Expr) -> bool {
        value.root().is_some_and(|root| !is_last_use(value) || self.guests.contains(&root))
    }

    /// Whether `param` stands for its argument without a copy or a second name being needed.
    pub fn can_stand_in(&self, param: VarId) -> bool {
        !self.replaced.contains(&param)
    }

    /// How the argument of `param` must be lent, if it is to be an array of values.
    pub fn access(&self, param: VarId, ty: &Type) -> Option<Access> {
        let keeps_length = matches!(ty, Type::Array(_)) && !self.resized.contains(&param);
        (ty.holds_array() && self.guests.contains(&param) && self.changed.contains(&param)).then_some(if keeps_length {
            Access::Elements
        } else {
            Access::Whole
        })
    }

    /// Wraps in a loan each operand whose arrays are changed.
    pub fn lend_all(&self, program: &mut Program) {
        let params = program.parameter_lists();
        let lend = |operand: &mut Expr, access| {
            let ty = operand.ty.clone();
            *operand = operand.take().wrapped(Op::Lend(access), ty);
        };
        program.for_each_body(|body, _| {
            visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
                ExprKind::Op(Op::Push | Op::TakeAt, operands) => lend(&mut operands[0], Access::Whole),
                ExprKind::Call(callee, arguments) => {
                    for (argument, &param) in arguments.iter_mut().zip(&params[callee.0 as usize]) {
                        self.access(param, &argument.ty).into_iter().for_each(|access| lend(argument, access));
                    }
                }
                _ => {}
            })
        });
    }
}

/// Whether the variable that `place` is in is never read again.
fn is_last_use(place: &Expr) -> bool {
    if place.is_projection() { is_last_use(&place.operands()[0]) } else { matches!(place.kind, ExprKind::Move(_)) }
}
