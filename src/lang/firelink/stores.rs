//! Storing, which never changes the lengths of its target, and activates the links on the way to it.

use super::defaults::fitted;
use super::lowering::{Lowering, Typed, unfold};
use super::places::{Member, Path};
use super::types::{Form, Ty};
use crate::check::helpers::{self, Helper};
use crate::check::nodes::At;
use crate::ir::builtin::{EXPECT_ROOM, FITTING, OVERWRITE};
use crate::ir::{Block, Case, Comparison, Expr, Op, Stmt, StmtKind, Switch, Type};

fn is_link(ty: &Ty) -> bool {
    matches!(ty, Ty::Record(record) if record.form != Form::Bezel)
}

/// Whether storing `value` leaves nothing of what `target` held.
fn replaces(value: &Typed, target: &Ty) -> bool {
    matches!(target, Ty::Miracle(_)) || value.ty.has_lengths_of(target)
}

impl<'t> Lowering<'t> {
    /// `value` has the type of `path`. `has_call` says whether evaluating it can change anything.
    pub fn assign(&mut self, mut path: Path<'t>, mut value: Typed, has_call: bool, out: &mut Block) {
        if path.ty == Ty::Unknown || value.ty == Ty::Unknown {
            return out.push(At::like(&value.expr).eval(value.spoiled().expr));
        }
        let is_one_step = !path.has_members && path.ty.lengths().is_empty() && !path.ty.contains(&is_link);
        if has_call && path.is_in_cell {
            // The call may free the cell, and the arrow is checked only after it.
            self.steady(&mut path, true, out);
            self.hold(&mut value.expr, "value", out);
        } else if is_one_step {
            path.start(out);
        } else {
            self.steady(&mut path, has_call, out);
        }
        let mut place = self.resolve(path, true);
        // The tag can be set last if nothing of the member is kept.
        let last = place.members.pop_if(|last| last.is_last_step && replaces(&value, &last.member.ty));
        if !place.members.is_empty() && !value.expr.var().is_some_and(|var| self.walk.vars[var].is_temporary) {
            self.hold(&mut value.expr, "value", out);
        }
        place.members.into_iter().for_each(|member| self.activate(member, out));
        if let Some(Member { member, .. }) = last.as_ref().filter(|last| last.member.ty.contains(&is_link)) {
            out.push(At::like(&member.expr).assign(member.expr.clone(), self.initialised(value, &member.ty, "value")));
        } else {
            self.store(place.place, value, out);
        }
        out.extend(last.map(|last| At::like(&last.tag).assign(last.tag, last.number)));
    }

    fn activate(&mut self, Member { tag, number, member, .. }: Member, out: &mut Block) {
        let (at, mut body) = (At::like(&tag), Block::new());
        self.reset(member, &mut body);
        body.push(at.assign(tag.clone(), number.clone()));
        out.push(Stmt::when(at.compare(tag, Comparison::NotEqual, number), body));
    }

    /// `target` is a place that can be evaluated again and again.
    pub fn store(&mut self, target: Typed, mut value: Typed, out: &mut Block) {
        let at = At::like(&target.expr);
        // An inactive member keeps its value for any `ref` to it.
        let keeps_members = self.may_be_aliased(&target.expr) && target.ty.contains(&is_link);
        if replaces(&value, &target.ty) && !keeps_members {
            let value = match &target.ty {
                Ty::Miracle(length) => fitted(&value, &target.ty)
                    .unwrap_or_else(|| at.builtin(&FITTING, [value.expr, length.expr(at)], Type::Text)),
                _ => value.expr,
            };
            return out.push(at.assign(target.expr, value));
        }
        unfold(&mut value.expr, out);
        if !value.expr.is_repeatable() {
            self.hold(&mut value.expr, "value", out);
        }
        let is_flat =
            value.ty.element().zip(target.ty.element()).is_some_and(|(given, kept)| given.has_lengths_of(kept));
        let call = if is_flat && !keeps_members {
            at.builtin(&OVERWRITE, [target.expr.lend(), value.expr], Type::Nothing)
        } else {
            let comment = "Stores `source` in `target`, which keeps its lengths.";
            self.call_on(target, Some(value.expr), ("store", comment), |this, target, source, out| {
                this.store_parts(target, source[0].clone(), out)
            })
        };
        out.push(at.eval(call));
    }

    fn store_parts(&mut self, target: Typed, source: Expr, out: &mut Block) {
        let at = At::NOWHERE;
        let store = |this: &mut Self, part: Typed, given: Expr| {
            let (mut block, ty) = (Block::new(), part.ty.without_lengths());
            this.store(part, Typed::new(given, ty), &mut block);
            block
        };
        match &target.ty {
            Ty::Chest(element, _) => {
                let lengths = [&source, &target.expr].map(|chest| chest.clone().wrapped(Op::Length, Type::Int32));
                out.push(at.eval(at.builtin(&EXPECT_ROOM, lengths, Type::Nothing)));
                out.push(helpers::each_position(self, &source, Type::Int32, |this, index| {
                    let part = Typed::new(at.element(target.expr.clone(), index.clone()), (**element).clone());
                    store(this, part, at.element(source.clone(), index))
                }));
            }
            Ty::Record(record) if record.form == Form::Bezel => {
                for (position, ty) in target.ty.parts().enumerate() {
                    let part = Typed::new(target.expr.clone().field(position), ty.clone());
                    out.append(&mut store(self, part, source.clone().field(position)));
                }
            }
            _ => {
                let (tag, mut cases) = (target.expr.clone().field(0), Vec::new());
                for (field, ty) in (1..).zip(target.ty.parts()) {
                    let (part, number) =
                        (Typed::new(target.expr.clone().field(field), ty.clone()), at.int32(field as i64));
                    let mut body = Block::new();
                    if ty.contains(&|ty| matches!(ty, Ty::Chest(..)) || is_link(ty)) {
                        self.reset(part.clone(), &mut body);
                        body = vec![Stmt::when(at.compare(tag.clone(), Comparison::NotEqual, number.clone()), body)];
                    }
                    body.append(&mut store(self, part, source.clone().field(field)));
                    cases.push(Case { labels: vec![number], body });
                }
                let subject = source.field(0);
                out.push(at.stmt(StmtKind::Switch(Switch {
                    subject: subject.clone(),
                    cases,
                    otherwise: Block::new(),
                })));
                out.push(at.assign(tag, subject));
            }
        }
    }

    fn reset(&mut self, target: Typed, out: &mut Block) {
        let at = At::like(&target.expr);
        if target.ty.lengths().iter().all(|(length, _)| length.0.is_some()) {
            return out.push(at.assign(target.expr, target.ty.default_value(at)));
        }
        // Two types may be alike in the IR, and then they have the same default too.
        let naming = ("reset", "Gives `target` its default value, and keeps its lengths.");
        let call = self.call_on(target, None, naming, |this, target, _, out| match &target.ty {
            Ty::Chest(element, _) => {
                out.push(helpers::each_position(this, &target.expr, Type::Int32, |this, index| {
                    let mut body = Block::new();
                    this.reset(
                        Typed::new(At::NOWHERE.element(target.expr.clone(), index), (**element).clone()),
                        &mut body,
                    );
                    body
                }))
            }
            Ty::Record(record) => {
                if record.form != Form::Bezel {
                    let first = At::NOWHERE.int32((record.form == Form::UnnamedLink).into());
                    out.push(At::NOWHERE.assign(target.expr.clone().field(0), first));
                }
                for (position, ty) in target.ty.parts().enumerate() {
                    this.reset(Typed::new(target.expr.clone().field(record.field(position)), ty.clone()), out);
                }
            }
            _ => {}
        });
        out.push(at.eval(call));
    }

    /// A call of a helper that is lent `target`, and given any `source` and the lengths of the target's miracles.
    fn call_on(
        &mut self,
        target: Typed,
        source: Option<Expr>,
        (name, comment): (&str, &str),
        write: impl FnOnce(&mut Self, Typed, &[Expr], &mut Block),
    ) -> Expr {
        let (at, capacities, sources) = (At::like(&target.expr), target.ty.capacities(), usize::from(source.is_some()));
        let params = [&["target", "source"][..=sources], &vec!["capacity"; capacities.len()]].concat();
        let arguments =
            [target.expr.lend()].into_iter().chain(source).chain(capacities.iter().map(|length| length.expr(at)));
        let helper = Helper { name, comment, params: &params, result: Type::Nothing };
        helpers::call(self, at, helper, arguments.collect(), |this, reads| {
            let (mut next, mut body) = (sources, Block::new());
            let ty = target.ty.with_capacities(|| {
                next += 1;
                reads[next].clone()
            });
            write(this, Typed::new(reads[0].clone(), ty), &reads[1..], &mut body);
            body
        })
    }
}
