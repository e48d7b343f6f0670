//! Takes the `init` and `step` out of a loop, for a target whose loops cannot hold them.

use super::rewrite_stmts;
use crate::ir::analysis::flow;
use crate::ir::{Block, Loop, StmtKind};

/// Puts `init` before each loop that `is_wanted` picks, and `step` wherever a round of it ends.
pub fn inline_steps(body: &mut Block, is_wanted: impl Fn(&Loop) -> bool) {
    rewrite_stmts(body, &mut |mut stmt, out| {
        if let StmtKind::Loop(repeat) = &mut stmt.kind
            && is_wanted(repeat)
        {
            out.append(&mut repeat.init);
            let step = std::mem::take(&mut repeat.step);
            if !step.is_empty() {
                rewrite_stmts(&mut repeat.body, &mut |inner, out| {
                    if matches!(inner.kind, StmtKind::Continue(label) if label == repeat.label) {
                        out.extend(step.iter().cloned());
                    }
                    out.push(inner);
                });
                repeat.body.extend(step);
            }
        }
        out.push(stmt);
    });
    // A body that never reaches its end needs no step there.
    flow::prune(body);
}
