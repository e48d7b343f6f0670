//! `summon` and `cast`, and binding their arguments.

use std::rc::Rc;

use super::aggregates::Operand;
use super::lowering::{Item, Lowering, Typed, unfold};
use super::places::is_throw;
use super::routines::{Parameter, Signature};
use super::types::Ty;
use super::variables::Binding;
use crate::check::scopes::Scopes;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, ExprKind};
use crate::syntax::Node;

/// A parameter's length is worked out at each call, and so are those of any call in it. This is how deep that goes.
const MOST_NESTED_BINDINGS: usize = 3;

enum Argument {
    Place(Typed),
    /// It has been evaluated, as far as the order of evaluation can tell, but not yet stored.
    Value(Typed),
}

impl<'t> Lowering<'t> {
    pub fn call(&mut self, node: Node<'t>) -> Typed {
        let written = Vec::from_iter(node.fields("argument"));
        let Some(signature) = self.callee(node, written.len()) else {
            written.into_iter().for_each(|argument| drop(self.operand(argument)));
            return Typed::wrong(node);
        };
        // Otherwise the arguments can stay where they are, since nothing can tell in what order the work on them is done.
        let is_in_order = {
            let is_involved = |param: &Parameter| {
                param.is_ref
                    || !param.ty.lengths().is_empty()
                    || param.ty.contains(&|ty| matches!(ty, Ty::Small | Ty::SmallSign | Ty::Record(_)))
            };
            let has_call = written.iter().any(|argument| self.has_call(*argument));
            (has_call && written.len() > 1 && signature.params.iter().any(is_involved))
                || signature.params.iter().any(|param| self.has_call(param.node))
        };
        let mut setup = Block::new();
        let evaluate = |(&argument, param)| self.argument(argument, param, is_in_order, &mut setup);
        let arguments = Vec::from_iter(written.iter().zip(&signature.params).map(evaluate));
        let Some(arguments) = self.bound(&signature, &written, arguments, is_in_order, &mut setup) else {
            return Typed::wrong(node);
        };
        let call = self.at(node).expr(ExprKind::Call(signature.id, arguments), signature.result.ir());
        Typed::new(call.after(setup), signature.result.clone())
    }

    fn callee(&mut self, node: Node<'t>, count: usize) -> Option<Rc<Signature<'t>>> {
        let (name, hider) = (node.field("name"), self.variables.get(node.field("name").text()));
        let Some((Item::Routine(signature), _)) =
            self.items.get(name.text()).filter(|_| hider.is_none() || !self.is_draft)
        else {
            let routines =
                self.items.iter().filter(|(_, (item, _))| matches!(item, Item::Routine(_))).map(|(name, _)| *name);
            let help = match hider {
                Some(variable) => Some(hints::is_a_variable(name.text(), variable.node.line())),
                None => self.walk.names.suggest(name.text(), routines),
            };
            self.walk.report_unknown(name, errors::unknown_routine(name.text()), help);
            return None;
        };
        let signature = Some(signature.clone()).filter(|signature| !signature.is_doubtful)?;
        if count != signature.params.len() {
            let error = errors::argument_count(name.text(), signature.params.len(), count).at(node.span());
            self.walk.report(error.with_related(signature.node.field("name").span(), hints::declared_here()));
            return None;
        }
        Some(signature)
    }

    fn argument(&mut self, node: Node<'t>, param: &Parameter, is_in_order: bool, setup: &mut Block) -> Argument {
        let may_be_place =
            matches!(node.kind(), "identifier" | "index_expression" | "field_expression") || is_throw(node);
        let operand = if param.is_ref && may_be_place {
            let path = self.path(node);
            match self.obstacle(&path) {
                _ if path.ty == Ty::Unknown || param.ty == Ty::Unknown => return Argument::Value(Typed::wrong(node)),
                Some(_) => Operand::Typed(node, self.read(path)),
                None if path.is_character() => {
                    return Argument::Value(self.refuse(node, errors::lent_character(), None));
                }
                None if path.ty != param.ty => {
                    let error = errors::mismatch(self.describe(&param.ty), self.describe(&path.ty));
                    return Argument::Value(self.refuse(node, error, hints::exact_for_ref()));
                }
                None => {
                    return Argument::Place(if is_in_order {
                        self.reach_early(path, setup)
                    } else {
                        self.reach_to_lend(path, setup)
                    });
                }
            }
        } else {
            self.operand(node)
        };
        let mut value = if let Operand::Typed(_, value) = operand { value } else { self.coerce(operand, &param.ty) };
        if is_in_order && value.ty != Ty::Abyss {
            self.hold(&mut value.expr, param.node.field("name").text(), setup);
        }
        Argument::Value(value)
    }

    /// The arguments as the routine takes them, if none is wrong.
    fn bound(
        &mut self,
        signature: &Signature<'t>,
        written: &[Node],
        arguments: Vec<Argument>,
        is_in_order: bool,
        setup: &mut Block,
    ) -> Option<Vec<Expr>> {
        let (mut earlier, mut bound, mut is_wrong) = (Scopes::default(), Vec::new(), false);
        for (position, (argument, param)) in arguments.into_iter().zip(&signature.params).enumerate() {
            let name = param.node.field("name").text();
            let mut is_lent = true;
            let mut value = match argument {
                Argument::Place(place) => place,
                Argument::Value(value) => {
                    let value = self.convert(written[position], value, &param.ty);
                    is_wrong |= value.ty == Ty::Unknown;
                    let ty = if is_wrong { Ty::Unknown } else { self.parameter_type(param, &mut earlier, setup) };
                    is_wrong |= ty == Ty::Unknown;
                    is_lent = param.is_ref;
                    let mut expr = self.initialised(value, &ty, name);
                    if param.is_ref {
                        unfold(&mut expr, setup);
                        self.walk.vars.spill(&mut expr, name, setup);
                    }
                    Typed::new(expr, ty)
                }
            };
            let is_mentioned = |later: &Parameter| {
                later.node.field("type").descendants().any(|node| node.kind() == "identifier" && node.text() == name)
            };
            let is_needed = signature.params[position + 1..].iter().any(is_mentioned);
            if !is_lent && value.expr.var().is_none() && (is_in_order || (is_needed && !value.expr.is_repeatable())) {
                self.hold(&mut value.expr, name, setup);
            }
            if is_needed {
                earlier.declare(name, Binding { node: param.node, value: value.clone() });
            }
            let at = self.at(written[position]);
            let capacities = param.ty.capacities().into_iter().zip(value.ty.capacities());
            bound.push(if is_lent { value.expr.lend() } else { value.expr });
            bound.extend(capacities.filter(|(known, _)| known.0.is_none()).map(|(_, length)| length.expr(at)));
        }
        (!is_wrong).then_some(bound)
    }

    /// Its type with the lengths of this call, in which the parameters before it are the `earlier` arguments.
    fn parameter_type(&mut self, param: &Parameter<'t>, earlier: &mut Scopes<Binding<'t>>, setup: &mut Block) -> Ty {
        if param.ty.lengths().iter().all(|(length, _)| length.0.is_some()) {
            return param.ty.clone();
        }
        if self.nested_bindings == MOST_NESTED_BINDINGS {
            return self
                .refuse(param.node.field("type"), errors::circular_type(param.node.field("type").text()), None)
                .ty;
        }
        std::mem::swap(&mut self.variables, earlier);
        self.nested_bindings += 1;
        let ty = self.evaluated_type(param.node, setup);
        self.nested_bindings -= 1;
        std::mem::swap(&mut self.variables, earlier);
        ty
    }
}
