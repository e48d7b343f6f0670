//! What an expression does with the table or the array in a `Dynamic`.

use std::rc::Rc;

use crate::ir::builtin::{
    ARRAY_SLOT, AS_ARRAY, ENTRY, ENTRY_OR_ITEM, ENTRY_OR_ITEM_SLOT, ENTRY_SLOT, ITEM, ITEM_SLOT, LENGTHS,
};
use crate::ir::{Expr, Op, Type, Value};

#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
pub enum Key {
    Name(Rc<str>),
    /// All the elements of an array count as one entry.
    Items,
}

/// Of its first operand.
pub enum Use {
    Entry(Rc<str>),
    Item,
    /// The array itself.
    Items,
    Length,
}

impl Use {
    /// Its operands may have been given their shapes.
    pub fn of(expr: &Expr) -> Option<Use> {
        let (Op::Builtin(function) | Op::Part(function)) = expr.op()? else { return None };
        let is_one_of = |functions: &[_]| functions.contains(*function);
        match expr.operands() {
            [_, key] if is_one_of(&[ENTRY, ENTRY_SLOT]) => name(key).map(Use::Entry),
            [_, _] if is_one_of(&[ITEM, ENTRY_OR_ITEM, ITEM_SLOT, ENTRY_OR_ITEM_SLOT]) => Some(Use::Item),
            _ if is_one_of(&[AS_ARRAY, ARRAY_SLOT]) => Some(Use::Items),
            _ => is_one_of(&LENGTHS).then_some(Use::Length),
        }
    }

    pub fn key(self) -> Key {
        if let Use::Entry(name) = self { Key::Name(name) } else { Key::Items }
    }
}

pub fn name(key: &Expr) -> Option<Rc<str>> {
    if let Value::Text(name) = key.literal()? { Some(name.clone()) } else { None }
}

/// Whether it puts an array in a `Dynamic`.
pub fn boxes_array(expr: &Expr) -> bool {
    expr.op() == Some(&Op::Convert) && expr.ty == Type::Dynamic && matches!(expr.operands()[0].ty, Type::Array(_))
}

/// What `expr` compares with a `Dynamic` null.
pub fn tested_for_null(expr: &Expr) -> Option<&Expr> {
    match (expr.op()?, expr.operands()) {
        (Op::Compare(_), [tested, null]) if null.ty == Type::Dynamic && null.is_null() => Some(tested),
        _ => None,
    }
}
