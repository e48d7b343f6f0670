//! Bundles: their literals, their sizes and their elements; and the defaults, which depend on sizes.

use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::helpers::each_position;
use crate::check::inference::MAX_TYPE_SIZE;
use crate::check::nodes::{At, op_at};
use crate::diagnostics::catalogue::errors;
use crate::ir::builtin::PADDED;
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Stmt, Type, Value};
use crate::syntax::Node;

/// A literal that is short by no more than this gets its defaults written out.
const MOST_WRITTEN_DEFAULTS: usize = 4;

impl<'t> Lowering<'_, 't> {
    pub fn bundle(&mut self, node: Node<'t>, wanted: Wanted) -> Typed {
        let element = match wanted {
            Wanted::Stored(Ty::Unknown) => return self.check_parts(node),
            Wanted::Stored(Ty::Bundle(element)) => Some(self.memory.resolve(element)),
            _ => None,
        };
        let (element, values) = match element {
            Some(ty) if !matches!(ty, Ty::Open(_)) || node.children().next().is_none() => {
                let values = node.children().map(|part| self.stored(part, &ty)).collect();
                (ty, values)
            }
            _ => self.elements_of_own_type(node),
        };
        if element.depth() >= MAX_TYPE_SIZE {
            return self.refuse(node, errors::type_too_large(MAX_TYPE_SIZE), None);
        }
        let ty = self.memory.resolve(&Ty::bundle_of(element));
        Typed::new(op_at(node, Op::Array, values, self.ir_type(&ty)), ty)
    }

    /// The first decides, unless integers and floats mix.
    fn elements_of_own_type(&mut self, node: Node<'t>) -> (Ty, Vec<Expr>) {
        let mut parts = node.children();
        let Some(first) = parts.next().map(|first| self.value(first, Wanted::Nothing)) else {
            return (Ty::Int, Vec::new());
        };
        if first.ty != Ty::Int {
            // To be in one literal is not to be stored in the first.
            let ty = if first.ty.innermost().is_undecided() { Ty::Unknown } else { first.ty };
            let values = [first.expr].into_iter().chain(parts.map(|part| self.stored(part, &ty))).collect();
            return (ty, values);
        }
        let all = Vec::from_iter([first].into_iter().chain(parts.map(|part| self.value(part, Wanted::Nothing))));
        let ty =
            match all.iter().map(|value| &value.ty).find(|ty| ty.is_undecided() || (ty.is_number() && **ty != Ty::Int))
            {
                Some(other) if other.is_undecided() => Ty::Unknown,
                Some(_) => Ty::Float,
                None => Ty::Int,
            };
        let values = all.into_iter().map(|value| self.store(value, &ty)).collect();
        (ty, values)
    }

    pub fn index_expression(&mut self, node: Node<'t>) -> Typed {
        let (collection, index) =
            (self.value(node.field("collection"), Wanted::Nothing), self.exactly(node.field("index"), &Ty::Int));
        let (op, ty) = match &collection.ty {
            Ty::Bundle(element) => (Op::Index, Ty::clone(element)),
            Ty::Text => (Op::CharAt, Ty::Char),
            other if other.is_undecided() => return Typed::wrong(node),
            other => {
                let error = errors::not_indexable(self.describe(other));
                return self.refuse(node, error, None);
            }
        };
        let form = if collection.form == Form::Place { Form::Place } else { Form::Other };
        Typed { expr: op_at(node, op, vec![collection.expr, index], self.ir_type(&ty)), ty, form }
    }

    pub fn constant_size(&mut self, node: Node<'t>) -> i64 {
        let written = self.exactly(node, &Ty::Int);
        let size = self.constant_value(node, &written);
        match size.literal() {
            Some(&Value::Int(size)) if size >= 0 => return size,
            Some(&Value::Int(size)) => self.walk.report(errors::negative_length(size).at(node.span())),
            _ if size.any(|part| matches!(part.kind, ExprKind::Wrong)) || size.ty != Type::Int64 => {}
            _ => self.walk.report(errors::not_constant().at(node.span())),
        }
        0
    }

    /// `sizes` must be repeatable. A bundle that has none is empty.
    pub fn default_value(&mut self, at: At, ty: &Ty, sizes: &[Expr]) -> Expr {
        let ir_type = self.ir_type(ty);
        match (self.memory.resolve(ty), sizes) {
            (Ty::Bundle(element), [size, inner @ ..]) => {
                let one = at.op(Op::Array, [self.default_value(at, &element, inner)], ir_type.clone());
                at.op(Op::Repeat, [one, size.clone()], ir_type)
            }
            (Ty::Measure, _) => at.record([at.value(Value::Float(0.0)), at.text("0.0")], ir_type),
            (Ty::Struct(id), _) if ir_type != Type::Unknown => {
                let fields = self.memory.structure(id).map(|structure| structure.fields).unwrap_or_default();
                let values =
                    Vec::from_iter(fields.iter().map(|field| self.default_value(at, &field.ty, &field.sizes_at(at))));
                let are_usual = values.iter().all(|value| value.operands().is_empty());
                if are_usual { at.default_of(&ir_type) } else { at.record(values, ir_type) }
            }
            _ => at.default_of(&ir_type),
        }
    }

    /// `value`, padded with defaults to `sizes` at every level. In a declaration, a literal that is too long is an error.
    pub fn fitted(&mut self, mut value: Expr, ty: &Ty, sizes: &[Expr], is_declared: bool) -> Expr {
        let (Ty::Bundle(element), [size, inner @ ..]) = (self.memory.resolve(ty), sizes) else { return value };
        let at = At::like(&value);
        if value.op() == Some(&Op::Array) {
            let count = value.operands().len();
            for part in value.operands_mut() {
                *part = self.fitted(part.take(), &element, inner, is_declared);
            }
            let room =
                if let Some(Value::Int(size)) = self.known_value(size) { usize::try_from(size).ok() } else { None };
            match (room.map(|room| (room, room.checked_sub(count))), &mut value.kind) {
                (Some((_, Some(missing @ ..=MOST_WRITTEN_DEFAULTS))), ExprKind::Op(_, parts)) => {
                    parts.extend(vec![self.default_value(at, &element, inner); missing]);
                    return value;
                }
                (Some((room, None)), _) if is_declared => {
                    self.walk.report(errors::too_many_elements(count, room).at(value.span))
                }
                _ => {}
            }
        } else if !inner.is_empty() {
            let mut setup = Block::new();
            let rows = self.walk.vars.hold(value, "rows", &mut setup);
            setup.extend(self.fit_in_place(&rows, ty, sizes));
            return rows.after(setup);
        }
        self.padded(value, ty, sizes)
    }

    /// Most rows have their size already, and are left alone.
    fn fit_in_place(&mut self, place: &Expr, ty: &Ty, sizes: &[Expr]) -> Block {
        let (Ty::Bundle(element), [size, inner @ ..]) = (self.memory.resolve(ty), sizes) else { return Block::new() };
        let (at, mut steps) = (At::like(place), Block::new());
        if !inner.is_empty() {
            steps.push(each_position(self, place, Type::Int64, |this, index| {
                this.fit_in_place(&at.element(place.clone(), index), &element, inner)
            }));
        }
        let differs = at.compare(place.clone().wrapped(Op::Length, Type::Int64), Comparison::NotEqual, size.clone());
        steps.push(Stmt::when(differs, vec![at.assign(place.clone(), self.padded(place.clone(), ty, sizes))]));
        steps
    }

    fn padded(&mut self, value: Expr, ty: &Ty, sizes: &[Expr]) -> Expr {
        let at = At::like(&value);
        at.builtin(&PADDED, [value, self.default_value(at, ty, sizes)], self.ir_type(ty))
    }
}
