//! Spares copies where two records of one array are copied for a call and then stored back.
//!
//! If they are one element, the second is what ends up there. So that is lent as it is, and the first is stored back only if
//! they are two. Then it is lent as it is too, where the target allows that.

use super::formulas::comparison;
use crate::ir::analysis::effects::Summaries;
use crate::ir::rewrite::Abilities;
use crate::ir::{Block, Branch, Comparison, Expr, ExprKind, Op, Stmt, StmtKind, Type, VarId, Vars};

/// The program must have no epilogue, which would see a record half changed after a fault.
pub fn lend_in_place(block: &mut Block, vars: &Vars, summaries: &Summaries, abilities: &Abilities) {
    for mut stmt in std::mem::take(block) {
        stmt.blocks_mut().into_iter().for_each(|inner| lend_in_place(inner, vars, summaries, abilities));
        block.push(stmt);
        let pair = block.last_chunk().and_then(|last| Pair::new(last, vars));
        if let Some(pair) = pair.filter(|pair| pair.can_be_lent(vars, summaries, abilities)) {
            block.truncate(block.len() - 5);
            block.extend(pair.rewritten(abilities));
        }
    }
}

struct Pair {
    call: Expr,
    first: Copied,
    second: Copied,
}

/// A record of an array, and the variable that stands in for it during the call.
struct Copied {
    var: VarId,
    element: Expr,
    declaration: Stmt,
    store: Stmt,
}

impl Copied {
    fn new(declaration: &Stmt, store: &Stmt, vars: &Vars) -> Option<Copied> {
        let (&StmtKind::Let(var, Some(ref element)), StmtKind::Assign(place, value)) = (&declaration.kind, &store.kind)
        else {
            return None;
        };
        // Copying a mere number costs less than a test.
        let is_record = element.op() == Some(&Op::Index) && matches!(element.ty, Type::Record(_));
        (is_record && vars[var].is_temporary && value.var() == Some(var) && place.same_as(element)).then(|| Copied {
            var,
            element: element.clone(),
            declaration: declaration.clone(),
            store: store.clone(),
        })
    }

    fn is_lent_by(&self, argument: &Expr) -> bool {
        argument.lent().and_then(Expr::var) == Some(self.var)
    }

    /// `call`, lent the record instead of its copy.
    fn bypassed_in(&self, mut call: Expr) -> Expr {
        for argument in call.operands_mut().iter_mut().filter(|argument| self.is_lent_by(argument)) {
            argument.operands_mut()[0] = self.element.clone();
        }
        call
    }
}

impl Pair {
    fn new([first, second, call, first_store, second_store]: &[Stmt; 5], vars: &Vars) -> Option<Pair> {
        let StmtKind::Eval(call) = &call.kind else { return None };
        let (first, second) = (Copied::new(first, first_store, vars)?, Copied::new(second, second_store, vars)?);
        Some(Pair { call: call.clone(), first, second })
    }

    fn can_be_lent(&self, vars: &Vars, summaries: &Summaries, abilities: &Abilities) -> bool {
        let Pair { call, first, second } = self;
        let (ExprKind::Call(callee, arguments), [array, i], [other, j], Some(root)) =
            (&call.kind, first.element.operands(), second.element.operands(), first.element.root())
        else {
            return false;
        };
        let effects = &summaries.of(*callee).effects;
        let is_undisturbed = |it: &Copied| {
            it.element.line == call.line && !it.element.any(|part| part.var().is_some_and(|var| effects.touches(var)))
        };
        let may_be_in_array = |part: &Expr| part.var().is_some_and(|var| var == root || vars[var].lender.is_some());
        let is_apart = |argument: &Expr| {
            first.is_lent_by(argument)
                || second.is_lent_by(argument)
                || (argument.is_repeatable() && !argument.any(may_be_in_array))
        };
        array.same_as(other)
            && i.ty == j.ty
            && [first, second].into_iter().all(is_undisturbed)
            && arguments.iter().all(is_apart)
            && !(abilities.has_ownership && vars[root].is_global() && effects.uses_globals())
    }

    fn rewritten(self, abilities: &Abilities) -> Block {
        let Pair { call, first, second } = self;
        let [i, j] = [&first, &second].map(|it| it.element.operands()[1].clone());
        let (are_two, call) = (comparison(i, Comparison::NotEqual, j), second.bypassed_in(call));
        let (line, body) = (call.line, vec![Stmt::new(call.line, StmtKind::Eval(first.bypassed_in(call.clone())))]);
        let mut copying = vec![first.declaration, Stmt::new(line, StmtKind::Eval(call))];
        if abilities.has_ownership {
            copying.push(Stmt::when(are_two, vec![first.store]));
            return copying;
        }
        vec![Stmt::new(line, StmtKind::If(vec![Branch { condition: are_two, body }], copying))]
    }
}
