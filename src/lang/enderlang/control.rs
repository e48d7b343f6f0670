//! `jukebox` and `painting`.

use std::collections::HashMap;

use super::lowering::{Binding, Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::exits::Exit;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Case, Stmt, StmtKind, Switch};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    pub fn switch_statement(&mut self, node: Node<'t>) -> StmtKind {
        let mut subject = self.value(node.field("subject"), Wanted::Nothing);
        if !matches!(subject.ty, Ty::Int | Ty::Char | Ty::Text | Ty::Bool) && !subject.ty.is_undecided() {
            let error = errors::bad_operand("jukebox", self.describe(&subject.ty));
            subject = self.refuse(node.field("subject"), error, None);
        }
        let (mut cases, mut otherwise, mut seen) = (Vec::new(), Block::new(), HashMap::new());
        let (label, ()) = self.with_exit(Exit::Choice, |this| {
            for arm in node.fields("arm") {
                let (written, head) =
                    (arm.optional("value"), arm.optional("value").or(arm.tokens().next()).unwrap_or(arm));
                let value = written.map(|value| match this.value(value, Wanted::Nothing) {
                    value if subject.ty.is_undecided() => value.expr,
                    value => this.require(value, &subject.ty),
                });
                let known = value.as_ref().map(|value| this.constant_value(head, value).literal().cloned());
                let first = *seen.entry(format!("{known:?}")).or_insert(head);
                if first.id() != head.id() && known != Some(None) {
                    let error = errors::repeated_case(format!("`{}`", head.text())).at(head.span());
                    this.walk.report(error.with_related(first.span(), hints::first_here()));
                }
                let body = this.block(arm.field("body"));
                match value {
                    Some(value) => cases.push(Case { labels: vec![value], body }),
                    None => otherwise = body,
                }
            }
        });
        let switch = Switch { subject: subject.expr, cases, otherwise };
        StmtKind::Scope(Some(label), vec![Stmt::new(node.line(), StmtKind::Switch(switch))])
    }

    pub fn with_statement(&mut self, node: Node<'t>, out: &mut Block) {
        let (subject, mut body) = (node.field("subject"), Block::new());
        let by_type =
            self.structures.get(subject.text()).filter(|_| self.is_symbol(subject)).map(|(id, _)| Ty::Struct(*id));
        let record = match &by_type {
            Some(ty) => self.only_variable_of(ty),
            None => Some(self.painted_place(subject, &mut body)),
        };
        let fields = match record.as_ref().map(|record| &record.ty) {
            Some(Ty::Struct(id)) => self.memory.structure(*id).map(|structure| structure.fields),
            // Any unknown name in the block may be one of its fields.
            Some(_) => return out.push(Stmt::new(node.line(), StmtKind::Eval(Typed::wrong(subject).expr))),
            None => None,
        };
        self.in_scope(|this| {
            for (record, fields) in record.iter().zip(&fields) {
                for (position, field) in fields.iter().enumerate() {
                    if by_type.is_none() || this.is_symbol(field.name) {
                        let binding = Binding {
                            name: field.name,
                            place: record.expr.clone().field(position),
                            ty: field.ty.clone(),
                        };
                        this.variables.declare(field.name.text(), binding);
                    }
                }
            }
            body.append(&mut this.block(node.field("body")));
        });
        let declares = body.iter().any(|stmt| matches!(stmt.kind, StmtKind::Let(..)));
        if declares { out.push(Stmt::new(node.line(), StmtKind::Scope(None, body))) } else { out.append(&mut body) }
    }

    fn only_variable_of(&mut self, ty: &Ty) -> Option<Typed> {
        let mut found = self.variables.meanings().filter(|binding| self.memory.resolve(&binding.ty) == *ty);
        found.next().filter(|_| found.next().is_none()).map(|only| Typed::new(only.place.clone(), ty.clone()))
    }

    fn painted_place(&mut self, node: Node<'t>, setup: &mut Block) -> Typed {
        let mut place = self.value(node, Wanted::Nothing);
        let error = match &place.ty {
            ty if ty.is_undecided() => return place,
            Ty::Struct(_) if place.form == Form::Place => {
                self.walk.vars.spill_indices(&mut place.expr, setup);
                return place;
            }
            Ty::Struct(_) => errors::not_assignable(),
            other => errors::no_fields(self.describe(other)),
        };
        self.refuse(node, error, None)
    }
}
