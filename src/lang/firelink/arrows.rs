//! Arrow types, the cells that they point at, `aim` and `recover`.
//!
//! Arrows to miracles of different lengths are of one type, so a cell that has miracles is a record of its value and
//! their lengths. An alias that names itself has the same lengths everywhere, and needs none of that.

use std::collections::HashMap;

use super::lowering::{Lowering, Typed};
use super::types::{Ignored, Ty};
use super::written_types::Lengths;
use crate::diagnostics::catalogue::errors;
use crate::ir::builtin::RECOVER;
use crate::ir::{Block, CellId, Expr, Op, RecordKind, Type};
use crate::syntax::Node;

#[derive(Default)]
pub struct Cells {
    /// What each written arrow points at.
    targets: Vec<Ty>,
    ids: HashMap<Ty, CellId>,
    /// Whether each kind of cell is a record around its value.
    is_boxed: Vec<bool>,
    /// The targets that mention the alias being declared.
    pending: Vec<(usize, CellId)>,
}

impl Cells {
    pub fn target(&self, number: usize) -> &Ty {
        &self.targets[number]
    }

    pub fn has_pending(&self) -> bool {
        !self.pending.is_empty()
    }
}

fn has_identity(ty: &Ty) -> bool {
    matches!(ty, Ty::Record(record) if record.identity.is_some())
}

fn completed(ty: &Ty, alias: &Ty) -> Ty {
    if let Ty::Pending(_) = ty { alias.clone() } else { ty.map_parts(|part| completed(part, alias)) }
}

impl<'t> Lowering<'t> {
    pub fn arrow_type(&mut self, node: Node<'t>) -> Ty {
        let (target, number) =
            (self.written_type(node.field("element"), &mut Lengths::Constant), self.cells.targets.len());
        if target == Ty::Unknown {
            return target;
        }
        let next = CellId(self.walk.cells.len() as u32);
        let cell = *self.cells.ids.entry(target.clone()).or_insert(next);
        if cell == next {
            self.walk.cells.push(Type::Unknown);
            self.cells.is_boxed.push(false);
            self.fill_cell(cell, &target, false);
        }
        if target.contains(&|part| matches!(part, Ty::Pending(_))) {
            self.cells.pending.push((number, cell));
        }
        self.cells.targets.push(target);
        Ty::Arrow(cell, Ignored(number))
    }

    /// Puts the type of an alias behind the arrows inside it.
    pub fn complete_cells(&mut self, alias: &Ty) {
        for (number, cell) in std::mem::take(&mut self.cells.pending) {
            let target = completed(&self.cells.targets[number], alias);
            // In the generated code, only a record can mention itself.
            self.fill_cell(cell, &target, !has_identity(alias));
            self.cells.ids.insert(target.clone(), cell);
            self.cells.targets[number] = target;
        }
    }

    fn fill_cell(&mut self, cell: CellId, target: &Ty, must_box: bool) {
        let capacities = if has_identity(target) { 0 } else { target.capacities().len() };
        let fields = [("value", target.ir())].into_iter().chain(vec![("capacity", Type::Int32); capacities]);
        let is_boxed = must_box || capacities > 0;
        self.cells.is_boxed[cell.0 as usize] = is_boxed;
        self.walk.cells[cell.0 as usize] =
            if is_boxed { Type::named_record("Boxed", RecordKind::Usual, fields) } else { target.ir() };
    }

    /// The place that `pointer` leads to, which is of the type `Arrow(cell, target)`.
    pub fn pointed(&self, pointer: Expr, cell: CellId, target: usize) -> Typed {
        let (content, ty) =
            (pointer.wrapped(Op::Deref, self.walk.cells[cell.0 as usize].clone()), self.cells.target(target));
        let mut fields = 1..;
        let ty = match has_identity(ty) {
            true => ty.clone(),
            false => ty.with_capacities(|| content.clone().field(fields.next().unwrap_or_default())),
        };
        Typed::new(if self.cells.is_boxed[cell.0 as usize] { content.field(0) } else { content }, ty)
    }

    pub fn memory_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, word) = (self.at(node), if node.starts_with("aim") { "aim" } else { "recover" });
        let place = self.writable(node.field("target"));
        let &Ty::Arrow(cell, Ignored(target)) = &place.ty else {
            let error = errors::bad_operand(word, self.describe(&place.ty));
            let wrong = if place.ty == Ty::Unknown {
                Typed::wrong(node)
            } else {
                self.refuse(node.field("target"), error, None)
            };
            return out.push(at.eval(wrong.expr));
        };
        if word == "recover" {
            let pointer = self.reach(place, out).expr;
            return out.push(at.eval(at.builtin(&RECOVER, [pointer.lend()], Type::Nothing)));
        }
        let target = self.cells.target(target);
        let mut content = target.default_value(at);
        if self.cells.is_boxed[cell.0 as usize] {
            let fields = [content].into_iter().chain(target.capacities().into_iter().map(|length| length.expr(at)));
            content = at.record(Vec::from_iter(fields), self.walk.cells[cell.0 as usize].clone());
        }
        let fresh = Typed::new(content.wrapped(Op::New, place.ty.ir()), place.ty.clone());
        self.assign(place, fresh, false, out);
    }
}
