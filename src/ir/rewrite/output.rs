//! Joins the pieces that a program writes one after another, so that a line is one format string.

use crate::ir::analysis::faults::fault_line;
use crate::ir::{Block, Expr, ExprKind, Op, Stmt, StmtKind, Trivia, Value, Vars};

/// Beyond this many, a format string is harder to read than the statements were.
const MOST_PIECES: usize = 12;

pub fn join_writes(block: &mut Block, vars: &Vars) {
    for mut stmt in std::mem::take(block) {
        stmt.blocks_mut().into_iter().for_each(|inner| join_writes(inner, vars));
        let is_bare = stmt.trivia == Trivia::default();
        let earlier = block.last_mut().filter(|last| last.trivia.beside.is_none()).and_then(written);
        match (earlier, written(&mut stmt)) {
            (Some(earlier), Some(later))
                if is_bare && earlier.len() < MOST_PIECES && later.iter().all(|piece| is_quiet(piece, vars)) =>
            {
                earlier.append(later);
            }
            _ => block.push(stmt),
        }
        block.last_mut().into_iter().for_each(end_line);
    }
}

/// The pieces that `stmt` writes, if it writes no line break of its own.
fn written(stmt: &mut Stmt) -> Option<&mut Vec<Expr>> {
    let StmtKind::Eval(Expr { kind: ExprKind::Op(Op::Write, text), .. }) = &mut stmt.kind else { return None };
    if let ExprKind::Op(Op::Concat, pieces) = &mut text[0].kind { Some(pieces) } else { None }
}

/// Whether it can be worked out before what comes earlier is written. Only a language whose floats always print has `Write`.
fn is_quiet(piece: &Expr, vars: &Vars) -> bool {
    let value = if piece.op() == Some(&Op::Show) { &piece.operands()[0] } else { piece };
    value.is_repeatable() && fault_line([value], vars).is_none()
}

fn end_line(stmt: &mut Stmt) {
    let Some(pieces) = written(stmt) else { return };
    let Some(Expr { kind: ExprKind::Literal(Value::Text(text)), .. }) = pieces.last_mut() else { return };
    let Some(line) = text.strip_suffix('\n') else { return };
    *text = line.into();
    if let StmtKind::Eval(Expr { kind: ExprKind::Op(op, _), .. }) = &mut stmt.kind {
        *op = Op::Print;
    }
}
