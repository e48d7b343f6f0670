//! Indexing vectors and lists, and their methods.

use super::lowering::{Lowering, Typed, key};
use super::numbers::{align, is_whole, to_float, to_integer};
use super::types::Ty;
use crate::check::nodes::{expr_at, op_at};
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{
    Comparison, Count, Expr, ExprKind, Label, Note, Op, Routine, RoutineId, Stmt, StmtKind, Trivia, Type, Value, Var,
};
use crate::syntax::Node;

impl<'t> Lowering<'t> {
    pub fn index_expression(&mut self, node: Node<'t>) -> Typed {
        let (collection, index) = (self.value(node.field("collection")), self.index(node.field("index")));
        match collection.ty.element() {
            Some(ty) => Typed::new(op_at(node, Op::Index, vec![collection.expr, index], self.ir_type(ty)), ty.clone()),
            None if collection.ty == Ty::Unknown => Typed::wrong(node),
            None => self.refuse(node, errors::not_indexable(self.describe(&collection.ty)), None),
        }
    }

    /// Unlike a variable, it takes no `bool`.
    fn index(&mut self, node: Node<'t>) -> Expr {
        let index = self.value(node);
        if index.ty == Ty::Bool {
            return self.refuse(node, errors::mismatch("int", "bool"), None).expr;
        }
        self.converted(index, &Ty::Int)
    }

    pub fn method_call(&mut self, node: Node<'t>) -> Typed {
        let (receiver, name, argument) =
            (self.value(node.field("receiver")), node.field("operator"), node.field("value"));
        let (op, argument, result) = match (key(name).as_str(), &receiver.ty) {
            ("append", Ty::List(element)) => (Op::Push, self.stored(argument, element), Ty::Void),
            ("remove", Ty::List(element)) => (Op::TakeAt, self.index(argument), Ty::clone(element)),
            ("find", Ty::List(_) | Ty::Vector(_)) => return self.find(node, receiver),
            (_, ty) => {
                self.stored(argument, &Ty::Unknown);
                if *ty != Ty::Unknown {
                    let help = self.names.suggest(name.text(), ["append", "remove", "find"].into_iter());
                    let error = errors::unknown_method(self.describe(ty), name.text());
                    self.refuse(name, error, help.unwrap_or_else(hints::methods));
                }
                return Typed::wrong(node);
            }
        };
        self.check_changeable(&receiver.expr);
        Typed::new(op_at(node, op, vec![receiver.expr, argument], self.ir_type(&result)), result)
    }

    fn find(&mut self, node: Node<'t>, collection: Typed) -> Typed {
        let wanted = self.value(node.field("value"));
        let cell = match &collection.ty {
            Ty::Vector(row) => row.element().unwrap_or(row),
            list => list.element().unwrap_or(list),
        };
        if wanted.ty == Ty::Unknown {
            return Typed::wrong(node);
        }
        if !cell.is_comparable_with(&wanted.ty) {
            let error = errors::bad_operands("find", self.describe(&collection.ty), self.describe(&wanted.ty));
            return self.refuse(node.field("operator"), error, None);
        }
        let wanted = match cell {
            Ty::Double => Typed::new(to_float(wanted.expr), Ty::Double),
            Ty::Int if is_whole(&wanted.expr) => Typed::new(to_integer(wanted.expr), Ty::Int),
            _ => wanted,
        };
        Typed::new(self.search(node, collection, wanted), Ty::Bool)
    }

    /// Whether `wanted` is equal to `within`, or to something in it.
    fn search(&mut self, node: Node, mut within: Typed, mut wanted: Typed) -> Expr {
        let kind = match within.ty.element() {
            None => {
                align(&mut [&mut within.expr, &mut wanted.expr]);
                ExprKind::Op(Op::Compare(Comparison::Equal), vec![within.expr, wanted.expr])
            }
            Some(element) if *element == wanted.ty => ExprKind::Op(Op::Contains, vec![within.expr, wanted.expr]),
            Some(element) => {
                let types = (within.ty.clone(), wanted.ty);
                let known = self.searches.get(&types).copied();
                let routine = known.unwrap_or_else(|| self.search_routine(node, element, &types));
                self.searches.insert(types, routine);
                ExprKind::Call(routine, vec![within.expr, wanted.expr])
            }
        };
        expr_at(node, kind, Type::Bool)
    }

    /// A routine that goes through the rows of a matrix, or through elements that must be converted.
    fn search_routine(&mut self, node: Node, element: &Ty, (within, wanted): &(Ty, Ty)) -> RoutineId {
        let [(items, read_items), (sought, read_sought), (counter, read_counter)] =
            [("items", within), ("wanted", wanted), ("i", &Ty::Int)].map(|(name, ty)| {
                let var = self.vars.add(Var::new(name, self.ir_type(ty)));
                (var, expr_at(node, ExprKind::Var(var), self.ir_type(ty)))
            });
        let answer = |truth| Stmt::new(node.line(), StmtKind::Return(Some(read_sought.with_value(Value::Bool(truth)))));
        let (from, to) = (read_counter.with_value(Value::Int(0)), read_items.clone().wrapped(Op::Length, Type::Int32));
        let item = op_at(node, Op::Index, vec![read_items, read_counter], self.ir_type(element));
        let is_found =
            self.search(node, Typed::new(item, element.clone()), Typed::new(read_sought.clone(), wanted.clone()));
        let body = vec![Stmt::when(is_found, vec![answer(true)])];
        let each =
            Count { label: Label(0), var: counter, from, to, includes_end: false, step: 1, may_overflow: false, body };

        let comment = format!("`find` in a `{}`.", self.describe(within));
        self.routines.push(Routine {
            name: "find".into(),
            params: vec![items, sought],
            result: Type::Bool,
            result_alias: None,
            body: vec![Stmt::new(node.line(), StmtKind::Count(each)), answer(false)],
            line: node.line(),
            trivia: Trivia { above: vec![Note::Comment(comment)], beside: None },
        });
        RoutineId(self.routines.len() as u32 - 1)
    }
}
