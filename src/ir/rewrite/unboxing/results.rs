//! Finds the routines whose `Dynamic` result always holds one type.

use std::collections::HashMap;

use super::{Boxes, Content};
use crate::ir::builtin::DYNAMIC_SUM;
use crate::ir::{ExprKind, Op, Program, Routine, RoutineId, StmtKind, Type, visit_stmts};

/// `None` if it may be of several types.
pub type Results = HashMap<RoutineId, Option<Content>>;

pub fn find(boxes: &Boxes, program: &Program) -> Results {
    let is_candidate = |routine: &Routine| routine.result == Type::Dynamic && !routine.blames_caller;
    let candidates = || program.routine_ids().filter(|&id| is_candidate(program.routine(id)));
    let (mut pending, mut takers) = (Vec::new(), HashMap::<RoutineId, Vec<RoutineId>>::new());
    for id in candidates() {
        let mut values = Vec::new();
        visit_stmts(&program.routine(id).body, &mut |stmt| {
            if let StmtKind::Return(value) = &stmt.kind {
                values.extend(value);
            }
        });
        while let Some(value) = values.pop() {
            if let ExprKind::Call(callee, _) = value.kind {
                takers.entry(callee).or_default().push(id);
            } else if value.op() == Some(&Op::Builtin(&DYNAMIC_SUM)) {
                values.extend(value.operands());
                pending.push((id, Some(Content { ty: Type::Float, conversion: None })));
            } else {
                pending.push((id, boxes.content(value)));
            }
        }
    }
    let mut results = Results::new();
    let mut spread = |mut pending: Vec<(RoutineId, Option<Content>)>| {
        while let Some((id, found)) = pending.pop() {
            let merged = found.filter(|found| results.get(&id).is_none_or(|known| known.as_ref() == Some(found)));
            if results.insert(id, merged.clone()).as_ref() != Some(&merged) {
                pending.extend(takers.get(&id).into_iter().flatten().map(|&taker| (taker, merged.clone())));
            }
        }
        Vec::from_iter(candidates().filter(|id| !results.contains_key(id)).map(|id| (id, None)))
    };
    let never_return = spread(pending);
    spread(never_return);
    results
}
