//! `upgrading` and `repairing`.

use super::aggregates::Operand;
use super::conversions::converts;
use super::lowering::{Lowering, Typed, unfold};
use super::places::unparenthesized;
use super::types::Ty;
use super::variables::Lock;
use crate::check::helpers::each_position;
use crate::check::nodes::At;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::errors;
use crate::ir::analysis::constants::integer;
use crate::ir::builtin::ZERO_STEP;
use crate::ir::{Block, Comparison, Expr, Loop, Op, Stmt, StmtKind, Type, VarId, visit_exprs, visit_stmts};
use crate::syntax::Node;

/// The variables that `block` stores into or lends.
fn changed_in(block: &[Stmt]) -> Vec<VarId> {
    let mut changed = Vec::new();
    visit_stmts(block, &mut |stmt| changed.extend(stmt.target()));
    visit_exprs(block, &mut |expr| changed.extend(expr.lent().and_then(Expr::root)));
    changed
}

impl<'t> Lowering<'t> {
    fn loop_variable(&mut self, node: Node<'t>) -> Typed {
        let path = self.writable(node.field("variable"));
        self.read(path)
    }

    fn locked_body(&mut self, node: Node<'t>, locks: Vec<(VarId, Lock)>) -> Block {
        let outer = self.locks.len();
        self.locks.extend(locks);
        let body = self.block(node.field("body"));
        self.locks.truncate(outer);
        self.line = node.line();
        body
    }

    /// Whether `value` is the same each time round a loop that changes these variables.
    fn is_invariant(&self, value: &Expr, changed: &[VarId]) -> bool {
        match (value.op(), value.operands()) {
            // Nothing changes the length of a chest.
            (Some(Op::Length), [chest]) if matches!(chest.ty, Type::Array(_)) && chest.root().is_some() => {
                chest.indices().into_iter().all(|index| self.is_invariant(index, changed))
            }
            _ if !value.is_repeatable() || self.may_be_aliased(value) => false,
            (_, operands) => {
                value.var().is_none_or(|var| !changed.contains(&var))
                    && operands.iter().all(|operand| self.is_invariant(operand, changed))
            }
        }
    }

    pub fn for_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, mut counter) = (self.at(node), self.loop_variable(node));
        if !counter.ty.is_integer() {
            counter = self.bad_operand(node.field("variable"), "upgrading", &counter.ty);
        }
        let [mut step, mut limit] = ["step", "limit"].map(|field| self.stored(node.field(field), &Ty::Int).expr);
        let body = self.locked_body(
            node,
            Vec::from_iter(self.var_named(node.field("variable")).map(|var| (var, Lock::LoopVariable))),
        );

        let changed = [changed_in(&body), Vec::from_iter(counter.expr.var())].concat();
        let (known, is_eventful) = (integer(&step, &self.walk.vars), !limit.is_repeatable());
        if known.is_none() && (is_eventful || step.var().is_none() || !self.is_invariant(&step, &changed)) {
            self.hold(&mut step, "step", out);
        }
        if !self.is_invariant(&limit, &changed) || (known.is_none_or(|size| size == 0) && limit.var().is_none()) {
            self.hold(&mut limit, "limit", out);
        }

        let counter_is = |test| at.compare(counter.expr.clone(), test, limit.clone());
        let step_is = |test| at.compare(step.clone(), test, at.int32(0));
        let both = |step_test, counter_test| at.binary(step_is(step_test), Op::And, counter_is(counter_test));
        if known.is_none_or(|size| size == 0) {
            let fault = at.eval(at.builtin(&ZERO_STEP, [], Type::Nothing));
            out.push(Stmt::when(both(Comparison::Equal, Comparison::Less), vec![fault]));
        }
        let test = match known {
            Some(size) => counter_is(if size < 0 { Comparison::Greater } else { Comparison::Less }),
            None => at.binary(
                both(Comparison::Greater, Comparison::Less),
                Op::Or,
                both(Comparison::Less, Comparison::Greater),
            ),
        };
        let next = match known.and_then(|size| i32::try_from(-size).ok()).filter(|down| *down > 0) {
            Some(down) => at.binary(counter.expr.clone(), Op::Subtract, at.int32(down.into())),
            None => at.binary(counter.expr.clone(), Op::Add, step),
        };
        let next = self.convert(node, Typed { expr: next, ty: counter.ty.clone(), is_unchecked: true }, &counter.ty);
        let (label, step) = (self.walk.exits.unused(), vec![at.assign(counter.expr, next.expr)]);
        out.push(at.stmt(StmtKind::Loop(Loop { label, init: Block::new(), test: Some(test), body, step })));
    }

    fn var_named(&self, name: Node) -> Option<VarId> {
        self.variables.get(name.text())?.value.expr.var()
    }

    pub fn each_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (variable, written) = (self.loop_variable(node), node.field("collection"));
        let mut items = match self.operand(written) {
            literal @ Operand::Collection(node, _) => {
                let ty = self.collection_of(node, &variable.ty);
                self.coerce(literal, &ty)
            }
            other => self.settled(other),
        };
        let element = match &items.ty {
            Ty::Miracle(_) => Ty::Sign,
            other => other.element().cloned().unwrap_or_else(|| self.bad_operand(written, "repairing", other).ty),
        };
        let is_wrong = !converts(&element, &variable.ty);
        if is_wrong {
            self.refuse(
                node.field("variable"),
                errors::mismatch(self.describe(&element), self.describe(&variable.ty)),
                None,
            );
        }
        let named = [(node.field("variable"), Lock::LoopVariable), (unparenthesized(written), Lock::RunOver)];
        let locks = named.into_iter().filter_map(|(name, lock)| Some((self.var_named(name)?, lock))).collect();
        let mut body = self.locked_body(node, locks);
        if is_wrong || element == Ty::Unknown || variable.ty == Ty::Unknown {
            return out.push(Stmt::when(Typed::wrong(node).expr, body));
        }

        let is_keyed = matches!(items.ty, Ty::Armor(_)) && element.needs_key();
        if let Type::Set(element) = &items.expr.ty {
            items.expr = items.expr.clone().wrapped(Op::Convert, Type::Array(element.clone()));
        }
        let changed = [changed_in(&body), Vec::from_iter(variable.expr.var())].concat();
        if items.expr.root().is_none() || !self.is_invariant(&items.expr, &changed) {
            unfold(&mut items.expr, out);
            self.walk.vars.spill(&mut items.expr, "items", out);
        }
        let (at, is_text) = (At::like(&items.expr), items.expr.ty == Type::Text);
        let repeat =
            each_position(self, &items.expr, if is_text { Type::Int64 } else { Type::Int32 }, |this, index| {
                let item = if is_text {
                    at.op(Op::CharAt, [items.expr.clone(), index], Type::Char)
                } else {
                    at.element(items.expr.clone(), index)
                };
                let (mut item, mut round) =
                    (Typed::new(if is_keyed { item.field(0) } else { item }, element), Block::new());
                if item.ty != variable.ty && variable.ty != Ty::Sign {
                    this.hold(&mut item.expr, "item", &mut round);
                }
                let item = this.convert(written, item, &variable.ty);
                this.store(variable, item, &mut round);
                round.append(&mut body);
                round
            });
        out.push(repeat);
    }
}
