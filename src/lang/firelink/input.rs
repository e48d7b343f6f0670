//! `transpose into`.

use super::logic::TRUTH_WORDS;
use super::lowering::{Lowering, Typed};
use super::types::{Length, Ty};
use crate::check::helpers::{self, Helper};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::builtin::{CUT, INTEGER_OF, NARROWED, NEXT_CHARACTER, NEXT_WORD, NUMBER_OF, REST_OF_LINE, UNREADABLE};
use crate::ir::{Block, Case, Expr, Op, StmtKind, Switch, Type, Value};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn read_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (at, target) = (self.at(node), node.field("target"));
        let mut path = self.writable(target);
        let value = match path.ty.clone() {
            ty @ (Ty::Small | Ty::Int) => {
                let whole = at.builtin(&INTEGER_OF, [at.builtin(&NEXT_WORD, [], Type::Text)], Type::Int64);
                Typed { expr: at.builtin(&NARROWED, [whole], Type::Int32), ty, is_unchecked: true }
            }
            Ty::Float => Typed::new(self.read_hollow(at), Ty::Float),
            ty @ (Ty::Bool | Ty::Fate) => Typed::new(self.read_truth(at, &ty), ty),
            Ty::SmallSign | Ty::Sign => Typed::new(at.builtin(&NEXT_CHARACTER, [], Type::Char), Ty::Sign),
            Ty::Miracle(_) => {
                self.steady(&mut path, false, out);
                let capacity = self.resolve(path.clone(), true).place.ty.capacities().remove(0).expr(at);
                let line = at.builtin(&CUT, [at.builtin(&REST_OF_LINE, [], Type::Text), capacity.clone()], Type::Text);
                Typed::new(line, Ty::Miracle(Length::of(capacity)))
            }
            Ty::Unknown => Typed::wrong(target),
            other => self.refuse(
                target,
                errors::wrong_kind("transpose into", terms::a_single_value(), self.describe(&other)),
                None,
            ),
        };
        let value = self.convert(target, value, &path.ty);
        self.assign(path, value, false, out);
    }

    fn read_hollow(&mut self, at: At) -> Expr {
        let comment = "Reads a number that has digits on both sides of any point.";
        let helper = Helper { name: "read_hollow", comment, params: &[], result: Type::Float };
        helpers::call(self, at, helper, Vec::new(), |this, _| {
            let (at, mut body) = (At::NOWHERE, Block::new());
            let word = this.walk.vars.hold(at.builtin(&NEXT_WORD, [], Type::Text), "word", &mut body);
            // Each refuses something that the other takes: `0x1F`, and `.5`.
            body.push(at.eval(at.builtin(&NUMBER_OF, [word.clone()], Type::Float)));
            body.push(at.returning(word.wrapped(Op::Parse, Type::Float)));
            body
        })
    }

    fn read_truth(&mut self, at: At, ty: &Ty) -> Expr {
        let helper = Helper {
            name: "read_truth",
            comment: "Reads a truth value, by any of its names.",
            params: &[],
            result: ty.ir(),
        };
        helpers::call(self, at, helper, Vec::new(), |this, _| {
            let (at, mut body) = (At::NOWHERE, Block::new());
            let word = this.walk.vars.hold(at.builtin(&NEXT_WORD, [], Type::Text), "word", &mut body);
            let case = |(words, truth): ([&str; 3], Option<bool>)| {
                let value = if *ty == Ty::Fate { Value::Fate(truth) } else { Value::Bool(truth?) };
                let digit = truth.map(|truth| if truth { "1" } else { "0" });
                let labels = words.into_iter().chain(digit).map(|word| at.text(word)).collect();
                Some(Case { labels, body: vec![at.returning(at.value(value))] })
            };
            let otherwise = vec![
                at.eval(at.builtin(&UNREADABLE, [word.clone(), at.text("lit")], Type::Nothing)),
                at.returning(ty.default_value(at)),
            ];
            let cases = TRUTH_WORDS.into_iter().filter_map(case).collect();
            body.push(at.stmt(StmtKind::Switch(Switch { subject: word, cases, otherwise })));
            body
        })
    }
}
