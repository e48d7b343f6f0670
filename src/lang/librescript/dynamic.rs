//! Keys, members and methods of an `Objeto`. Only a name that some class makes public needs a look at the classes.

use std::rc::Rc;

use super::classes::MemberKind;
use super::conversions::content_of;
use super::lowering::Lowering;
use super::places::Place;
use crate::check::helpers::{self, Helper};
use crate::check::nodes::At;
use crate::ir::{Block, Branch, CellId, Expr, ExprKind, Op, Stmt, StmtKind, Type, builtin};

/// `[key]` or `.member`.
#[derive(Clone)]
pub struct Step {
    pub at: At,
    pub key: Expr,
    pub member: Option<Rc<str>>,
}

impl Step {
    fn slot(&self, whole: Expr) -> Expr {
        let function = match self.key.ty {
            Type::Text => &builtin::ENTRY_SLOT,
            Type::Float => &builtin::ITEM_SLOT,
            _ => &builtin::ENTRY_OR_ITEM_SLOT,
        };
        self.at.op(Op::Part(function), [whole, self.key.clone()], Type::Dynamic)
    }

    /// Has a table let go of the entry that `copy` will be stored back in, so that changing that copies nothing.
    fn vacate(&self, whole: &Both, copy: &Expr) -> Stmt {
        let [is_table, is_value] = [&whole.value, copy].map(|it| is_instance(self.at, it.clone()).negated());
        let null = self.at.default_of(&Type::Dynamic);
        Stmt::when(
            self.at.op(Op::And, [is_table, is_value], Type::Bool),
            vec![self.at.assign(self.slot(whole.slot.clone()), null)],
        )
    }
}

/// A place inside an `Objeto` in both its forms.
pub struct Both {
    pub slot: Expr,
    value: Expr,
}

pub fn is_instance(at: At, value: Expr) -> Expr {
    at.builtin(&builtin::IS_INSTANCE, [value], Type::Bool)
}

pub fn either(condition: Expr, body: Block, otherwise: Block) -> Stmt {
    Stmt::new(condition.line, StmtKind::If(vec![Branch { condition, body }], otherwise))
}

/// `if` the value is an instance of the class, with what `body` makes of that instance.
fn when_instance(object: &Expr, cell: CellId, body: impl FnOnce(Expr) -> Block) -> Stmt {
    let holds = object.clone().wrapped(Op::Holds(cell), Type::Bool);
    Stmt::when(holds, body(object.clone().wrapped(Op::Convert, Type::Pointer(cell))))
}

fn no_member(object: &Expr, name: &str) -> Stmt {
    let at = At::like(object);
    at.eval(at.builtin(&builtin::NO_MEMBER, [object.clone(), at.text(name)], Type::Nothing))
}

impl<'t> Lowering<'t> {
    fn public_members(&self, name: &str) -> impl Iterator<Item = (CellId, MemberKind<'t>)> {
        let members =
            (0..).map(CellId).zip(&self.classes).filter_map(|(cell, class)| Some((cell, class.members.get(name)?)));
        members.filter(|(_, member)| !member.is_private).map(|(cell, member)| (cell, member.kind.clone()))
    }

    /// The classes that have the step's member as a public field, and where.
    fn public_fields(&self, step: &Step) -> Vec<(CellId, usize)> {
        let members = step.member.iter().flat_map(|name| self.public_members(name));
        members
            .filter_map(
                |(cell, kind)| if let MemberKind::Field(position) = kind { Some((cell, position)) } else { None },
            )
            .collect()
    }

    pub fn has_public_method(&self, name: &str) -> bool {
        self.public_members(name).any(|(_, kind)| matches!(kind, MemberKind::Method(_)))
    }

    fn field_of(&self, instance: Expr, cell: CellId, position: usize) -> Expr {
        instance.wrapped(Op::Deref, self.walk.cells[cell.0 as usize].clone()).field(position)
    }

    pub fn read_step(&mut self, whole: Expr, step: Step) -> Expr {
        let function = match (&step.key.ty, step.member.as_deref()) {
            (_, Some("longitud")) => &builtin::LENGTH_OR_ENTRY,
            (Type::Text, _) => &builtin::ENTRY,
            (Type::Float, _) => &builtin::ITEM,
            _ => &builtin::ENTRY_OR_ITEM,
        };
        let fields = self.public_fields(&step);
        let Some(name) = step.member.filter(|_| !fields.is_empty()) else {
            return step.at.builtin(function, [whole, step.key], Type::Dynamic);
        };
        let comment = "A field of an instance, or an entry of a record.";
        let helper = Helper { name: &format!("get_{name}"), comment, params: &["object"], result: Type::Dynamic };
        helpers::call(self, step.at, helper, vec![whole], |this, params| {
            let at = At::NOWHERE;
            let of_class = |(cell, position)| {
                when_instance(&params[0], cell, |instance| {
                    vec![at.returning(this.convert(this.field_of(instance, cell, position), &Type::Dynamic))]
                })
            };
            let mut body = Vec::from_iter(fields.into_iter().map(of_class));
            body.push(at.returning(at.builtin(function, [params[0].clone(), at.text(&name)], Type::Dynamic)));
            body
        })
    }

    /// Whether changing `place` takes several statements, so that its parts must be evaluated beforehand.
    pub fn needs_classes(&self, place: &Place) -> bool {
        place.steps.iter().any(|step| !self.public_fields(step).is_empty())
    }

    /// Adds the statements that `change` gives for the place itself, and those that get there and back.
    pub fn change_inside(
        &mut self,
        Place { base, steps }: Place,
        out: &mut Block,
        change: impl FnOnce(&mut Self, Both, &mut Block),
    ) {
        let (mut current, mut taken) = (Both { slot: base.clone(), value: base }, Vec::new());
        for step in steps {
            let value = self.read_step(current.value.clone(), step.clone());
            if self.public_fields(&step).is_empty() {
                current = Both { slot: step.slot(current.slot), value };
            } else {
                let copy = self.walk.vars.hold(value, step.member.as_deref().unwrap_or_default(), out);
                out.push(step.vacate(&current, &copy));
                taken.push((
                    std::mem::replace(&mut current, Both { slot: copy.clone(), value: copy.clone() }),
                    step,
                    copy,
                ));
            }
        }
        change(self, current, out);
        for (whole, step, copy) in taken.into_iter().rev() {
            // An instance was changed where it is.
            let is_value = is_instance(step.at, copy.clone()).negated();
            out.push(Stmt::when(is_value, vec![self.store_step(whole, &step, copy)]));
        }
    }

    pub fn store_inside(&mut self, mut place: Place, value: Expr, at: At, out: &mut Block) {
        let Some(last) = place.steps.pop_if(|last| !self.public_fields(last).is_empty()) else {
            return self.change_inside(place, out, |_, found, out| out.push(at.assign(found.slot, value)));
        };
        self.change_inside(place, out, |this, whole, out| out.push(this.store_step(whole, &last, value)));
    }

    fn store_step(&mut self, whole: Both, step: &Step, value: Expr) -> Stmt {
        let (at, fields, name) = (step.at, self.public_fields(step), step.member.clone().unwrap_or_default());
        let comment = "Stores in a field of an instance.";
        let helper =
            Helper { name: &format!("set_{name}"), comment, params: &["object", "value"], result: Type::Nothing };
        let in_field = helpers::call(self, at, helper, vec![whole.value.clone(), value.clone()], |this, params| {
            let at = At::NOWHERE;
            let of_class = |(cell, position)| {
                when_instance(&params[0], cell, |instance| {
                    let field = this.field_of(instance, cell, position);
                    let value = this.convert(params[1].clone(), &field.ty);
                    vec![at.assign(field, value), at.stmt(StmtKind::Return(None))]
                })
            };
            fields.into_iter().map(of_class).chain([no_member(&params[0], &name)]).collect()
        });
        either(is_instance(at, whole.value), vec![at.eval(in_field)], vec![at.assign(step.slot(whole.slot), value)])
    }

    /// `object.name(arguments)`, all of them `Objeto`. What has one type in every such method is passed with no box.
    pub fn dispatch(&mut self, at: At, name: &str, object: Expr, mut arguments: Vec<Expr>) -> Expr {
        let count = arguments.len();
        let methods = Vec::from_iter(self.public_members(name).filter_map(|(cell, kind)| match kind {
            MemberKind::Method(method) if method.params.len() == count && !method.is_doubtful => Some((cell, method)),
            _ => None,
        }));
        for (position, argument) in arguments.iter_mut().enumerate() {
            let wanted = agreed(methods.iter().map(|(_, method)| &method.params[position].1));
            *argument = content_of(argument, &wanted).unwrap_or_else(|| argument.take());
        }
        let result = agreed(methods.iter().map(|(_, method)| &method.result));
        let names =
            Vec::from_iter((0..=count).map(|at| if at == 0 { "object".to_owned() } else { format!("argument_{at}") }));
        let params = Vec::from_iter(names.iter().map(String::as_str));
        let comment = "Calls the method of whichever class the object is of.";
        let helper = Helper { name: &format!("call_{name}"), comment, params: &params, result: result.clone() };
        let call = helpers::call(self, at, helper, [vec![object], arguments].concat(), |this, params| {
            let (at, mut body) = (At::NOWHERE, Block::new());
            let nothing = at.returning(at.default_of(&result));
            for (cell, method) in methods {
                body.push(when_instance(&params[0], cell, |instance| {
                    let converted =
                        params[1..].iter().zip(&method.params).map(|(value, (_, ty))| this.convert(value.clone(), ty));
                    let call = at.expr(
                        ExprKind::Call(method.id, [instance].into_iter().chain(converted).collect()),
                        method.result.clone(),
                    );
                    if call.ty == Type::Nothing {
                        vec![at.eval(call), nothing.clone()]
                    } else {
                        vec![at.returning(this.convert(call, &result))]
                    }
                }));
            }
            body.extend([no_member(&params[0], name), nothing]);
            body
        });
        self.convert(call, &Type::Dynamic)
    }
}

/// The simple type that they all are, or else `Objeto`.
fn agreed<'a>(mut types: impl Iterator<Item = &'a Type>) -> Type {
    let first = types.next().filter(|first| first.fits_in_box() && types.all(|ty| ty == *first));
    first.cloned().unwrap_or(Type::Dynamic)
}
