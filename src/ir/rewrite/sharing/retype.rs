//! Gives the shared arrays their type, and each operation on an array the form that its type takes.

use super::classes::{Classes, Holder};
use super::parameters::Parameters;
use crate::ir::rewrite::replace;
use crate::ir::{Block, Change, Expr, ExprKind, Op, Program, Stmt, StmtKind, Storage, Type, VarId, Vars};

pub fn apply(program: &mut Program, mut classes: Classes, parameters: &Parameters) {
    let ids: Vec<VarId> = program.vars.iter().map(|(id, _)| id).collect();
    for &id in &ids {
        let var = &mut program.vars[id];
        var.ty = classes.settled_type(Holder::Var(id), &var.ty);
        if let Some(access) = parameters.access(id, &var.ty) {
            var.storage = Storage::Lent(access);
        }
    }
    for (id, routine) in program.routine_ids().zip(&mut program.routines) {
        routine.result = classes.settled_type(Holder::Result(id), &routine.result);
    }
    program.aliases.iter_mut().for_each(|alias| alias.ty = classes.settled_record(&alias.ty));

    let signatures = program.routines.iter().map(|routine| (routine.params.clone(), routine.result.clone())).collect();
    let mut retype = Retype { classes, signatures, vars: &mut program.vars, result: Type::Nothing };
    for id in ids {
        if let Storage::Global(mut initial) = retype.vars[id].storage.clone() {
            retype.stored(&mut initial, &retype.vars[id].ty.clone());
            retype.vars[id].storage = Storage::Global(initial);
        }
    }
    for routine in &mut program.routines {
        retype.result = routine.result.clone();
        retype.block(&mut routine.body);
    }
    retype.block(&mut program.main);
}

struct Retype<'a> {
    classes: Classes,
    /// Each routine's parameters and result.
    signatures: Vec<(Vec<VarId>, Type)>,
    vars: &'a mut Vars,
    /// That of the routine being rewritten.
    result: Type,
}

impl Retype<'_> {
    fn block(&mut self, block: &mut Block) {
        for stmt in std::mem::take(block) {
            replace(stmt, block, |stmt, out| self.statement(stmt, out));
        }
    }

    fn statement(&mut self, mut stmt: Stmt, out: &mut Block) {
        stmt.blocks_mut().into_iter().for_each(|inner| self.block(inner));
        match &mut stmt.kind {
            StmtKind::Let(var, Some(value)) => self.stored(value, &self.vars[*var].ty.clone()),
            StmtKind::Return(Some(value)) => self.stored(value, &self.result.clone()),
            StmtKind::Assign(place, value) => {
                self.expr(place);
                self.stored(value, &place.ty);
                if place.root().is_none() {
                    stmt.kind = StmtKind::Eval(self.shared_store(place.take(), value.take(), out));
                }
            }
            _ => stmt.exprs_mut().into_iter().for_each(|expr| self.expr(expr)),
        }
        if let StmtKind::Eval(Expr { kind: ExprKind::Op(Op::Push, operands), .. }) = &mut stmt.kind
            && let Some(place) = operands[0].lent()
        {
            stmt.kind = StmtKind::Modify(place.clone(), Change::Push, operands[1].take());
        }
        out.push(stmt);
    }

    /// A literal is shared or not as its destination is.
    fn stored(&mut self, value: &mut Expr, destination: &Type) {
        let (Some(Op::Array), Some(element)) = (value.op(), destination.element()) else { return self.expr(value) };
        value.operands_mut().iter_mut().for_each(|part| self.stored(part, element));
        value.ty = Type::array_of(element.clone());
        if destination.is_shared() {
            *value = value.take().wrapped(Op::Share, destination.clone());
        }
    }

    fn expr(&mut self, expr: &mut Expr) {
        let element = |array: &Expr| array.ty.element().cloned().unwrap_or(Type::Unknown);
        match &mut expr.kind {
            ExprKind::Var(var) | ExprKind::Move(var) => expr.ty = self.vars[*var].ty.clone(),
            ExprKind::Call(callee, arguments) => {
                let (params, result) = self.signatures[callee.0 as usize].clone();
                for (argument, param) in arguments.iter_mut().zip(params) {
                    self.passed(argument, &self.vars[param].ty.clone());
                }
                expr.ty = result;
            }
            ExprKind::After(setup, value) => {
                self.block(setup);
                self.expr(value);
                expr.ty = value.ty.clone();
            }
            ExprKind::Op(Op::Record(order), values) => {
                expr.ty = self.classes.settled_record(&expr.ty);
                values
                    .iter_mut()
                    .zip(order.iter())
                    .for_each(|(value, &at)| self.stored(value, &expr.ty.fields()[at].ty));
            }
            ExprKind::Op(Op::Push, operands) => {
                self.expr(&mut operands[0]);
                let element = element(&operands[0]);
                self.stored(&mut operands[1], &element);
            }
            ExprKind::Op(op, operands) => {
                operands.iter_mut().for_each(|operand| self.expr(operand));
                match op {
                    Op::Index | Op::TakeAt => expr.ty = element(&operands[0]),
                    Op::Field(position) => expr.ty = operands[0].ty.fields()[*position].ty.clone(),
                    Op::Duplicate if !operands[0].ty.contains(&Type::is_shared) => *expr = operands.remove(0),
                    Op::Lend(_) if !operands[0].ty.holds_array() => *expr = operands.remove(0),
                    Op::Duplicate | Op::Lend(_) | Op::OnBehalf => expr.ty = operands[0].ty.clone(),
                    _ => {}
                }
            }
            // A shared array has no default, so each field is spelled out.
            ExprKind::Default if expr.ty.holds_array() => {
                let fields = expr.ty.fields().iter().map(|field| Expr::default_of(&field.ty, expr.span, expr.line));
                expr.kind = ExprKind::Op(Op::Record((0..fields.len()).collect()), fields.collect());
                self.expr(expr);
            }
            ExprKind::Literal(_) | ExprKind::Default | ExprKind::Wrong => {}
        }
    }

    /// What is lent and is no variable's gets a variable to be in.
    fn passed(&mut self, argument: &mut Expr, param: &Type) {
        let Some(is_place) = argument.lent().map(|lent| lent.root().is_some()) else {
            return self.stored(argument, param);
        };
        argument.ty = param.clone();
        self.stored(&mut argument.operands_mut()[0], param);
        if !param.holds_array() {
            *argument = argument.operands_mut()[0].take();
        } else if !is_place {
            let mut setup = Block::new();
            self.vars.spill(&mut argument.operands_mut()[0], "copy", &mut setup);
            argument.kind = ExprKind::After(setup, Box::new(argument.clone()));
        }
    }

    /// An assignment to `place`, which is in an element of a shared array. The array is found last.
    fn shared_store(&mut self, mut place: Expr, mut value: Expr, setup: &mut Block) -> Expr {
        if !place.is_repeatable() || !value.is_repeatable() {
            self.spill_all_indices(&mut place, setup);
        }
        if !value.is_repeatable() {
            self.vars.spill(&mut value, "value", setup);
        }
        let mut fields = Vec::new();
        while let Some(&Op::Field(position)) = place.op() {
            fields.insert(0, position);
            place = place.operands_mut()[0].take();
        }
        let operands = place.operands_mut().iter_mut().map(Expr::take).chain([value]).collect();
        place.with(ExprKind::Op(Op::Store(fields.into()), operands), Type::Nothing)
    }

    fn spill_all_indices(&mut self, place: &mut Expr, setup: &mut Block) {
        let Some((base, indices)) = place.operands_mut().split_first_mut() else { return };
        self.spill_all_indices(base, setup);
        for index in indices {
            if index.literal().is_none() && index.var().is_none_or(|var| self.vars[var].is_global()) {
                self.vars.spill(index, "index", setup);
            }
        }
    }
}
