//! Finds the programs that gcc would take minutes over, if it had to inline all that the runtime marks `INLINE`.

use crate::ir::{Program, Stmt, Type, visit_exprs};

/// With this many in one function, gcc takes a few seconds. Its time then grows with about their square.
const MOST_BUFFERS: usize = 400;

pub fn is_crowded(program: &Program) -> bool {
    let squares = program.bodies().map(|body| buffers_handled(body).saturating_pow(2));
    squares.fold(0, usize::saturating_add) > MOST_BUFFERS.pow(2)
}

/// How often a buffer is made, counted or passed on. Looking into one takes little code.
fn buffers_handled(body: &[Stmt]) -> usize {
    let (mut mentioned, mut looked_into) = (0, 0);
    visit_exprs(body, &mut |expr| {
        mentioned += buffers_in(&expr.ty);
        looked_into += if expr.is_projection() { buffers_in(&expr.operands()[0].ty) } else { 0 };
    });
    mentioned - looked_into
}

fn buffers_in(ty: &Type) -> usize {
    if let Type::Record(_) = ty { ty.parts().map(buffers_in).sum() } else { usize::from(!ty.is_plain()) }
}
