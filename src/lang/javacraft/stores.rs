//! Storing a value: the conversions that happen by themselves, and the literals that take their target's type.

use super::lowering::{Lowering, Typed, key};
use super::numbers::{to_float, to_integer};
use super::types::{Member, Ty};
use crate::check::nodes::{op_at, unknown};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::diagnostics::{Message, Phrase};
use crate::ir::{Expr, Op};
use crate::syntax::Node;

/// How a message shows a literal that needs a target, if `node` is one, and a declaration that would give it one.
pub fn literal_form(node: Node) -> Option<(&'static str, &'static str)> {
    match node.kind() {
        "vector" => Some(("[…]", "var v: int[] = [1, 2];")),
        "struct_value" => Some(("{…}", "var p: Punto = { x: 1, y: 2 };")),
        "new_list" => Some(("new List()", "List<int> l = new List();")),
        _ => None,
    }
}

/// `value`, sharing no vector or list with anything.
pub fn duplicated(mut value: Expr) -> Expr {
    match value.op() {
        _ if !value.ty.holds_array() => value,
        Some(Op::Duplicate) => value,
        Some(Op::Array | Op::Record(_)) => {
            value.operands_mut().iter_mut().for_each(|part| *part = duplicated(part.take()));
            value
        }
        _ => {
            let ty = value.ty.clone();
            value.wrapped(Op::Duplicate, ty)
        }
    }
}

/// Those who are to be given one value each, by name or in order: a struct's fields, or a routine's parameters.
pub struct Recipients<'a, 't> {
    pub owner: &'a str,
    pub members: &'a [Member<'t>],
    pub unknown_member: fn(&str, &str) -> Message,
}

impl<'t> Lowering<'t> {
    pub fn stored(&mut self, node: Node<'t>, target: &Ty) -> Expr {
        let operands = match (node.kind(), target) {
            ("parenthesized", _) => return self.stored(node.field("value"), target),
            ("vector", Ty::Vector(element)) => node.children().map(|part| self.stored(part, element)).collect(),
            ("new_list", Ty::List(_)) => Vec::new(),
            ("struct_value", Ty::Struct(number)) => return self.struct_value(node, *number),
            _ => match literal_form(node) {
                Some((form, _)) => {
                    if *target != Ty::Unknown {
                        self.walk.report(errors::literal_mismatch(self.describe(target), form).at(node.span()));
                    }
                    return self.check_parts(node);
                }
                None => {
                    let value = self.value(node);
                    return self.converted(value, target);
                }
            },
        };
        op_at(node, Op::Array, operands, self.ir_type(target))
    }

    /// Looks for errors inside a literal that is wrong as a whole.
    pub fn check_parts(&mut self, literal: Node<'t>) -> Expr {
        for part in literal.children() {
            self.stored(if part.kind() == "field_value" { part.field("value") } else { part }, &Ty::Unknown);
        }
        unknown(literal)
    }

    pub fn converted(&mut self, Typed { expr, ty, is_formula }: Typed, target: &Ty) -> Expr {
        let help = match (&ty, target) {
            _ if ty == *target && expr.root().is_some_and(|root| self.walk.vars[root].is_read_only) => {
                return duplicated(expr);
            }
            _ if ty == *target => return expr,
            (Ty::Unknown, _) | (_, Ty::Unknown) => return expr,
            (Ty::Int, Ty::Double) => return to_float(expr),
            (Ty::Bool, Ty::Int) => return to_integer(expr),
            (Ty::Double, Ty::Int) if is_formula => return to_integer(expr),
            _ => conversion_advice(&ty, target),
        };
        self.walk.report(errors::mismatch(self.describe(target), self.describe(&ty)).at(expr.span).with_help(help));
        expr
    }

    fn struct_value(&mut self, node: Node<'t>, number: usize) -> Expr {
        let (owner, members) = (self.walk.aliases[number].name.clone(), self.structs[number].fields.clone());
        let fields = Recipients {
            owner: &owner,
            members: &members,
            unknown_member: |owner, name| errors::unknown_field(owner, name),
        };
        if self.structs[number].node.is_damaged() {
            return self.check_parts(node);
        }
        let Some(given) = self.give(node, node.children(), &fields) else { return unknown(node) };
        let (order, values): (Vec<usize>, Vec<Expr>) = given.into_iter().unzip();
        op_at(node, Op::Record(order.into()), values, self.ir_type(&Ty::Struct(number)))
    }

    /// Stores each of `entries` for its recipient. Gives their positions and values as written, unless one is wrong.
    pub fn give(
        &mut self,
        whole: Node<'t>,
        entries: impl Iterator<Item = Node<'t>>,
        Recipients { owner, members, unknown_member }: &Recipients<'_, 't>,
    ) -> Option<Vec<(usize, Expr)>> {
        let (mut given, mut is_given) = (Vec::new(), vec![None::<Node>; members.len()]);
        let (mut is_right, mut has_names) = (true, false);
        for (count, entry) in entries.enumerate() {
            let position = match entry.optional("name") {
                Some(name) => {
                    has_names = true;
                    let wanted = key(name);
                    let position = members.iter().position(|member| member.key == wanted);
                    if position.is_none() {
                        let help =
                            self.walk.names.suggest(name.text(), members.iter().map(|member| member.name.text()));
                        self.walk.report_unknown(name, unknown_member(owner, name.text()), help);
                    }
                    position
                }
                None if has_names => {
                    self.walk.report(errors::unnamed_after_named().at(entry.span()));
                    None
                }
                None if count < members.len() => Some(count),
                None => {
                    self.walk.report(
                        errors::argument_count(owner, members.len(), terms::at_least(count + 1)).at(entry.span()),
                    );
                    None
                }
            };
            let value = self.stored(entry.field("value"), position.map_or(&Ty::Unknown, |at| &members[at].ty));
            match position.map(|at| (at, is_given[at].replace(entry))) {
                Some((at, None)) => given.push((at, value)),
                Some((at, Some(first))) => {
                    let error = errors::given_twice(members[at].name.text()).at(entry.span());
                    self.walk.report(error.with_related(first.span(), hints::first_here()));
                    is_right = false;
                }
                None => is_right = false,
            }
        }
        let missing = members.iter().zip(is_given).filter(|(_, entry)| entry.is_none());
        // A misspelled name is most likely the one that is missing.
        if let Some(names) = terms::all_of(missing.map(|(member, _)| terms::quoted(member.name.text())).collect())
            && std::mem::take(&mut is_right)
        {
            self.walk.report(errors::missing_values(owner, names).at(whole.span()));
        }
        is_right.then_some(given)
    }
}

fn conversion_advice(found: &Ty, wanted: &Ty) -> Option<Phrase> {
    let call = match (found, wanted) {
        (Ty::Int | Ty::Double, Ty::Bool) => return Some(hints::compare_with_zero()),
        (Ty::Double | Ty::Char, Ty::Int) => "(int) …",
        (Ty::Char, Ty::Double) => "(double) …",
        (Ty::Int, Ty::Char) => "(char) …",
        (Ty::Int | Ty::Double | Ty::Bool | Ty::Char | Ty::Struct(_), Ty::String) => "toString(…)",
        _ => return None,
    };
    Some(hints::convert_with(call))
}
