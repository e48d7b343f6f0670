//! Calls of routines and of the built-in functions.

use std::collections::HashSet;

use super::lowering::{Lowering, Typed, key};
use super::routines::Signature;
use super::stores::Recipients;
use super::types::Ty;
use crate::check::nodes::{expr_at, op_at, unknown};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::analysis::faults::fault_line;
use crate::ir::{Block, Expr, ExprKind, Op, RoutineId, Type};
use crate::syntax::Node;

pub const BUILT_INS: [&str; 3] = ["round", "length", "toString"];

impl<'t> Lowering<'t> {
    pub fn call(&mut self, node: Node<'t>) -> Typed {
        let (name, count) = (node.field("name"), node.fields("argument").count());
        let built_in = BUILT_INS.into_iter().find(|built_in| built_in.eq_ignore_ascii_case(&key(name)));
        match (built_in, self.routine_ids.get(&key(name)).copied()) {
            (Some(built_in), _) if count == 1 => return self.built_in(node, built_in),
            (Some(built_in), _) => self.walk.report(errors::argument_count(built_in, 1, count).at(node.span())),
            (_, Some(id)) => {
                let signature = self.signatures[id.0 as usize].clone();
                let has_names = node.fields("argument").any(|argument| argument.optional("name").is_some());
                if !signature.is_doubtful {
                    if has_names || count == signature.params.len() {
                        return Typed::new(self.routine_call(node, id, &signature), signature.result);
                    }
                    let error = errors::argument_count(name.text(), signature.params.len(), count).at(node.span());
                    self.walk.report(error.with_related(signature.name.span(), hints::declared_here()));
                }
            }
            (None, None) => {
                let known = self.signatures.iter().map(|signature| signature.name.text()).chain(BUILT_INS);
                let help = self.walk.names.suggest(name.text(), known);
                self.walk.report_unknown(name, errors::unknown_routine(name.text()), help);
            }
        }
        node.fields("argument").for_each(|argument| drop(self.stored(argument.field("value"), &Ty::Unknown)));
        Typed::wrong(node)
    }

    fn routine_call(&mut self, node: Node<'t>, id: RoutineId, signature: &Signature<'t>) -> Expr {
        let params = Recipients {
            owner: signature.name.text(),
            members: &signature.params,
            unknown_member: |owner, name| errors::unknown_parameter(owner, name),
        };
        let Some(mut given) = self.give(node, node.fields("argument"), &params) else { return unknown(node) };

        let mut setup = Block::new();
        if !given.is_sorted_by_key(|(position, _)| *position) && self.order_shows(&given) {
            for (position, argument) in &mut given {
                if argument.literal().is_none() && argument.var().is_none_or(|var| self.walk.vars[var].is_global()) {
                    self.walk.vars.spill(argument, signature.params[*position].name.text(), &mut setup);
                }
            }
        }
        given.sort_by_key(|(position, _)| *position);
        let arguments = given.into_iter().map(|(_, argument)| argument).collect();
        let call = expr_at(node, ExprKind::Call(id, arguments), self.ir_type(&signature.result));
        call.after(setup)
    }

    /// Whether it may matter which of these arguments is evaluated first.
    fn order_shows(&self, given: &[(usize, Expr)]) -> bool {
        let fault_lines: HashSet<_> =
            given.iter().filter_map(|(_, argument)| fault_line([argument], &self.walk.vars)).collect();
        fault_lines.len() > 1 || given.iter().any(|(_, argument)| !argument.is_repeatable())
    }

    fn built_in(&mut self, node: Node<'t>, name: &str) -> Typed {
        let argument = node.field("argument");
        if let Some(label) = argument.optional("name") {
            return self.refuse(label, errors::unknown_parameter(name, label.text()), None);
        }
        let Typed { expr, ty, .. } = self.value(argument.field("value"));
        let (expr, result) = match (name, &ty) {
            (_, Ty::Unknown) => return Typed::wrong(node),
            ("round", Ty::Int) => (expr, Ty::Int),
            ("round", Ty::Double) => (op_at(node, Op::Round, vec![expr], Type::Int32), Ty::Int),
            ("length", Ty::String | Ty::Vector(_) | Ty::List(_)) => {
                (op_at(node, Op::Length, vec![expr], Type::Int32), Ty::Int)
            }
            ("toString", Ty::Int | Ty::Double | Ty::Char | Ty::Bool | Ty::Struct(_)) => (expr.shown(), Ty::String),
            _ => return self.refuse(node, errors::bad_operand(name, self.describe(&ty)), None),
        };
        Typed::new(Expr { span: node.span(), ..expr }, result)
    }
}
