//! Classes: each is a record in a kind of cell, with a constructor and methods.

use std::collections::HashMap;
use std::rc::Rc;

use super::lowering::{Frame, Lowering};
use super::routines::{Signature, bare_name};
use crate::check::nodes::At;
use crate::check::walk::FrontEnd;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{
    Alias, CellId, Expr, ExprKind, Membership, Op, RecordKind, Routine, RoutineId, Stmt, StmtKind, Trivia, Type, Var,
};
use crate::syntax::Node;

pub struct Class<'t> {
    pub node: Node<'t>,
    pub name: Node<'t>,
    pub members: HashMap<&'t str, Member<'t>>,
    fields: Vec<Node<'t>>,
    methods: Vec<Rc<Signature<'t>>>,
    pub constructor: Option<Rc<Signature<'t>>>,
    /// It makes an instance, with or without a constructor.
    pub maker: RoutineId,
}

pub struct Member<'t> {
    name: Node<'t>,
    pub is_private: bool,
    pub kind: MemberKind<'t>,
}

#[derive(Clone)]
pub enum MemberKind<'t> {
    Field(usize),
    Method(Rc<Signature<'t>>),
}

impl<'t> Lowering<'t> {
    pub fn declare_classes(&mut self) {
        for node in self.walk.tree.nodes().filter(|node| node.kind() == "class" && node.children().next().is_some()) {
            let (name, cell) = (node.field("name"), CellId(self.classes.len() as u32));
            match self.class_ids.get(name.text()) {
                Some(earlier) => self.walk.report_duplicate(name, self.classes[earlier.0 as usize].name),
                None => self.class_ids.declare(name.text(), cell),
            }
            let maker = Routine {
                membership: Some(Membership::Constructor(cell)),
                ..Routine::new("new", Type::Pointer(cell), node.line())
            };
            let (maker, members) = (self.walk.add_routine(maker), HashMap::new());
            self.classes.push(Class {
                node,
                name,
                members,
                fields: Vec::new(),
                methods: Vec::new(),
                constructor: None,
                maker,
            });
        }
        (0..self.classes.len() as u32).for_each(|cell| self.declare_members(CellId(cell)));
    }

    fn declare_members(&mut self, cell: CellId) {
        let (number, mut fields) = (cell.0 as usize, Vec::new());
        for node in self.classes[number].node.fields("member") {
            let (name, word) = (node.field("name"), bare_name(node));
            let class = &self.classes[number];
            let is_constructor = node.kind() == "method" && word == "constructor";
            let constructor =
                class.constructor.as_ref().filter(|_| is_constructor).map(|earlier| earlier.node.field("name"));
            if let Some(earlier) = constructor.or(class.members.get(word).map(|member| member.name)) {
                self.walk.report_duplicate(name, earlier);
                continue;
            }
            let kind = if node.kind() == "field" {
                let ty = node.optional("type").map_or(Type::Dynamic, |ty| self.value_type(ty));
                fields.push((word, if node.is_damaged() { Type::Unknown } else { ty }));
                self.classes[number].fields.push(node);
                MemberKind::Field(fields.len() - 1)
            } else if is_constructor {
                let signature = Signature { id: self.classes[number].maker, ..self.signature(node) };
                self.walk.routines.pop();
                self.classes[number].constructor = Some(signature.into());
                continue;
            } else {
                let method = Rc::new(self.signature(node));
                self.walk.routines[method.id.0 as usize].membership = Some(Membership::ByPointer(cell));
                self.classes[number].methods.push(method.clone());
                MemberKind::Method(method)
            };
            let is_private = node.tokens().any(|token| token.kind() == "#");
            self.classes[number].members.insert(word, Member { name, is_private, kind });
        }
        let name = self.classes[number].name.text();
        let ty = Type::named_record(name, RecordKind::Usual, fields);
        self.walk.aliases.push(Alias { name: name.to_owned(), ty: ty.clone(), trivia: Trivia::default() });
        self.walk.cells.push(ty);
    }

    /// The member that `access` names, if it may be used here.
    pub fn member(&mut self, cell: CellId, access: Node) -> Option<MemberKind<'t>> {
        let (class, name, word) = (&self.classes[cell.0 as usize], access.field("name"), bare_name(access));
        let Some(member) = class.members.get(word) else {
            let help = self.walk.names.suggest(word, class.members.keys().copied());
            let unknown = if access.kind() == "method_call" {
                errors::unknown_method(class.name.text(), word)
            } else {
                errors::unknown_field(class.name.text(), word)
            };
            self.walk.report_unknown(name, unknown, help);
            return None;
        };
        if member.is_private && self.frame.class != Some(cell) {
            let error = errors::private_member(word, class.name.text()).at(name.span());
            self.walk.report_misplaced(error.with_related(member.name.span(), hints::declared_here()));
            return None;
        }
        Some(member.kind.clone())
    }

    pub fn field_position(&mut self, cell: CellId, access: Node) -> Option<usize> {
        if let MemberKind::Field(position) = self.member(cell, access)? {
            return Some(position);
        }
        let error = errors::unknown_field(self.describe(&Type::Pointer(cell)), bare_name(access));
        self.walk.refuse(access.field("name"), error, hints::call_needs_parentheses(bare_name(access)));
        None
    }

    fn new_this(&mut self, at: At, cell: CellId) -> Expr {
        let var = self.walk.vars.add(Var { is_temporary: true, ..Var::new("this", Type::Pointer(cell)) });
        at.expr(ExprKind::Var(var), Type::Pointer(cell))
    }

    pub fn class_body(&mut self, cell: CellId) {
        let class = &self.classes[cell.0 as usize];
        let (node, routines) = (class.node, Vec::from_iter(class.methods.iter().chain(&class.constructor).cloned()));
        let routines: HashMap<u32, RoutineId> =
            routines.iter().map(|routine| (routine.node.id(), routine.id)).collect();
        self.apart(node, |this| {
            for member in node.fields("member") {
                let trivia = this.walk.comments_outside(member);
                routines
                    .get(&member.id())
                    .into_iter()
                    .for_each(|id| this.walk.routines[id.0 as usize].trivia = trivia.clone());
            }
        });
        self.frame = Frame { class: Some(cell), ..Frame::default() };
        self.maker(cell);
        for method in self.classes[cell.0 as usize].methods.clone() {
            let this = self.new_this(At::of(method.node), cell);
            self.walk.routines[method.id.0 as usize].params.extend(this.var());
            self.frame.this = Some(this);
            self.function_body(&method);
        }
    }

    fn maker(&mut self, cell: CellId) {
        let class = &self.classes[cell.0 as usize];
        let (at, id, constructor, record) =
            (At::of(class.node), class.maker, class.constructor.clone(), self.walk.cells[cell.0 as usize].clone());
        let fields = class.fields.clone();
        let initial = |(node, ty): (Node<'t>, &Type)| {
            node.optional("value").map_or_else(|| at.default_of(ty), |value| self.stored(value, ty))
        };
        let mut values = Vec::from_iter(fields.into_iter().zip(record.parts()).map(initial).enumerate());

        let this = self.new_this(at, cell);
        let frame =
            Frame { result: Some(Type::Nothing), this: Some(this.clone()), is_constructor: true, ..self.frame.clone() };
        let (params, mut rest) = constructor.map(|constructor| self.body(&constructor, frame)).unwrap_or_default();
        let folded = rest
            .iter()
            .take_while(|stmt| !self.walk.tree.is_damaged(stmt.span) && fold(stmt, &this, &mut values))
            .count();
        rest.drain(..folded);

        let (order, values): (Vec<usize>, Vec<Expr>) = values.into_iter().unzip();
        let made = at.op(Op::Record(order.into()), values, record).wrapped(Op::New, Type::Pointer(cell));
        let mut body = match this.var().filter(|_| !rest.is_empty()) {
            Some(var) => [vec![at.stmt(StmtKind::Let(var, Some(made)))], rest].concat(),
            None => vec![at.returning(made)],
        };
        if self.walk.prune(&mut body) {
            body.push(at.returning(this));
        }
        (self.walk.routines[id.0 as usize].params, self.walk.routines[id.0 as usize].body) = (params, body);
    }
}

/// Makes `este.field = value` a part of the instance's first value, if nothing could tell. Says whether it did.
fn fold(stmt: &Stmt, this: &Expr, values: &mut Vec<(usize, Expr)>) -> bool {
    let StmtKind::Assign(place, value) = &stmt.kind else { return false };
    let (Some(Op::Field(position)), [content]) = (place.op(), place.operands()) else { return false };
    let is_own_field = content.op() == Some(&Op::Deref) && content.operands()[0].same_as(this);
    let is_plain = |part: &Expr| !part.same_as(this) && !matches!(part.kind, ExprKind::Wrong | ExprKind::Call(..));
    let replaced =
        values.iter().position(|(field, old)| field == position && old.operands().is_empty() && old.is_repeatable());
    let Some(replaced) =
        replaced.filter(|_| is_own_field && !stmt.trivia.has_comments() && !value.any(|part| !is_plain(part)))
    else {
        return false;
    };
    values.remove(replaced);
    values.push((*position, value.clone()));
    true
}
