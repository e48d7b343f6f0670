//! The conversions that happen by themselves.
//!
//! An array literal is *loose* at first: its elements are as they were written, until it is converted or settled.

use super::lowering::Lowering;
use crate::check::helpers::{self, Helper, each_position};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Change, Expr, ExprKind, Op, OpenId, StmtKind, Type, builtin};
use crate::syntax::Node;

/// What `[]` holds: anything.
const ANY: Type = Type::Open(OpenId(0));
/// What `nulo` is: an instance of any class, or an `Objeto`.
const NULLABLE: Type = Type::Open(OpenId(1));

pub fn loose_array(at: At, elements: Vec<Expr>) -> Expr {
    at.op(Op::Array, elements, Type::array_of(ANY))
}

fn is_loose(value: &Expr) -> bool {
    value.ty.element() == Some(&ANY)
}

/// The type that a value has by itself, with open parts where anything would do. Else, the element that disagrees.
fn own_type(value: &Expr) -> Result<Type, (&Expr, Type)> {
    if !is_loose(value) {
        return Ok(if value.is_null() { NULLABLE } else { value.ty.clone() });
    }
    let element = value
        .operands()
        .iter()
        .try_fold(ANY, |so_far, next| merged(&so_far, &own_type(next)?).ok_or((next, so_far)))?;
    Ok(Type::array_of(element))
}

fn merged(a: &Type, b: &Type) -> Option<Type> {
    match (a, b) {
        (Type::Unknown, _) | (_, Type::Unknown) => Some(Type::Unknown),
        (Type::Array(a), Type::Array(b)) => merged(a, b).map(Type::array_of),
        (&ANY, other) | (other, &ANY) => Some(other.clone()),
        (&NULLABLE, other) | (other, &NULLABLE) if other.is_nullable() => Some(other.clone()),
        _ => (a == b).then(|| a.clone()),
    }
}

fn closed(ty: &Type) -> Type {
    match ty {
        Type::Open(_) => Type::Dynamic,
        Type::Array(element) if **element != Type::Unknown => Type::array_of(closed(element)),
        Type::Array(_) => Type::Unknown,
        _ => ty.clone(),
    }
}

/// The type that a value takes where none is expected, if its elements agree.
pub fn settled_type(value: &Expr) -> Option<Type> {
    own_type(value).ok().as_ref().map(closed)
}

/// Takes a number, a text or a boolean of type `ty` out of the box that it is being put in.
pub fn content_of(boxed: &mut Expr, ty: &Type) -> Option<Expr> {
    (ty.fits_in_box() && boxed.ty == Type::Dynamic && boxed.op() == Some(&Op::Convert) && boxed.operands()[0].ty == *ty)
        .then(|| boxed.operands_mut()[0].take())
}

fn is_convertible(from: &Type, to: &Type) -> bool {
    match (from, to) {
        (Type::Array(from), Type::Array(to)) => is_convertible(from, to),
        _ => from == to || *from == Type::Dynamic || *to == Type::Dynamic,
    }
}

impl<'t> Lowering<'t> {
    /// An expression where no type is expected.
    pub fn value(&mut self, node: Node<'t>) -> Expr {
        let value = self.loose(node);
        match own_type(&value) {
            Ok(ty) => self.convert(value, &closed(&ty)),
            Err((odd, expected)) => {
                let error = errors::mismatch(self.describe(&closed(&expected)), self.describe_value(odd));
                self.walk.report(error.at(odd.span).with_help(hints::mixed_elements("Objeto[]")));
                value.with(ExprKind::Wrong, Type::Unknown)
            }
        }
    }

    pub fn converted(&mut self, node: Node<'t>, to: &Type) -> Expr {
        let value = self.loose(node);
        self.convert(value, to)
    }

    /// A whole initialiser, right side, argument or result. There `entrada` gives what is expected.
    pub fn stored(&mut self, node: Node<'t>, to: &Type) -> Expr {
        let is_input = node.kind() == "call" && node.field("name").text().trim_start_matches('$') == "entrada";
        let value = self.loose(node);
        if is_input && matches!(to, Type::Float | Type::Bool) {
            self.cast(At::of(node), value, to)
        } else {
            self.convert(value, to)
        }
    }

    pub fn convert(&mut self, mut value: Expr, to: &Type) -> Expr {
        let (at, objects) = (At::like(&value), Type::array_of(Type::Dynamic));
        if let Some(content) = content_of(&mut value, to) {
            return content;
        }
        match (&value.ty, to) {
            (Type::Unknown, _) | (_, Type::Unknown) => return at.expr(ExprKind::Wrong, Type::Unknown),
            (_, Type::Array(element)) if is_loose(&value) => {
                value.operands_mut().iter_mut().for_each(|part| *part = self.convert(part.take(), element));
                return Expr { ty: to.clone(), ..value };
            }
            (from, _) if from == to => return value,
            _ if value.is_null() && to.is_nullable() => return at.default_of(to),
            (Type::Array(_), Type::Dynamic) => {
                return self.convert(value, &objects).wrapped(Op::Convert, Type::Dynamic);
            }
            (from, _) if value.is_null() || is_loose(&value) || !is_convertible(from, to) => {}
            (_, Type::Dynamic) | (Type::Dynamic, Type::Pointer(_)) => return value.wrapped(Op::Convert, to.clone()),
            (Type::Dynamic, Type::Array(_)) => {
                return self.convert(at.builtin(&builtin::AS_ARRAY, [value], objects), to);
            }
            (Type::Dynamic, Type::Float) if value.op() == Some(&Op::Builtin(&builtin::LENGTH_OR_ENTRY)) => {
                let operands = Vec::from_iter(value.operands_mut().iter_mut().map(Expr::take));
                return at.builtin(&builtin::LENGTH_OR_NUMBER, operands, Type::Float);
            }
            (Type::Dynamic, Type::Float) => return at.builtin(&builtin::AS_NUMBER, [value], Type::Float),
            (Type::Dynamic, Type::Text) => return at.builtin(&builtin::AS_TEXT, [value], Type::Text),
            (Type::Dynamic, _) => return at.builtin(&builtin::AS_BOOL, [value], Type::Bool),
            _ => return self.convert_elements(value, to),
        }
        let help = match (&value.ty, to) {
            (Type::Float, Type::Bool) => Some(hints::compare_with_zero()),
            (Type::Text | Type::Bool, Type::Float) => Some(hints::convert_with("aNum(…)")),
            (Type::Float | Type::Bool, Type::Text) => Some(hints::convert_with("aTxt(…)")),
            (Type::Text, Type::Bool) => Some(hints::convert_with("aBool(…)")),
            _ => None,
        };
        let found = match settled_type(&value) {
            Some(ty) if is_loose(&value) => self.describe(&ty),
            _ => self.describe_value(&value),
        };
        self.walk.report(errors::mismatch(self.describe(to), found).at(value.span).with_help(help));
        at.expr(ExprKind::Wrong, Type::Unknown)
    }

    fn convert_elements(&mut self, array: Expr, to: &Type) -> Expr {
        let name = format!("{}_to_{}", self.describe(&array.ty), self.describe(to)).replace("[]", "_array");
        let helper = Helper { name: &name, comment: "Converts each element.", params: &["items"], result: to.clone() };
        let call = helpers::call(self, At::like(&array), helper, vec![array], |this, params| {
            let (at, mut body) = (At::NOWHERE, Block::new());
            let converted = this.walk.vars.hold(at.default_of(to), "converted", &mut body);
            body.push(each_position(this, &params[0], Type::Int64, |this, index| {
                let element = this.convert(at.element(params[0].clone(), index), to.element().unwrap_or(to));
                vec![at.stmt(StmtKind::Modify(converted.clone(), Change::Push, element))]
            }));
            body.push(at.returning(converted));
            body
        });
        let bare = if call.op() == Some(&Op::OnBehalf) { &call.operands()[0] } else { &call };
        if let ExprKind::Call(id, _) = bare.kind {
            self.walk.routines[id.0 as usize].converts_elements = true;
        }
        call
    }
}
