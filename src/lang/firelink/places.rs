//! Indexing, fields, members and `throw`.
//!
//! The indices of a place are all evaluated before any is checked, and a member is tested or activated on the way. So a
//! place is first gathered as a [`Path`], and only then made an expression.

use super::lowering::{Lowering, Typed, unfold};
use super::types::{Form, Length, Ty};
use crate::check::nodes::At;
use crate::diagnostics::Message;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::builtin::{EXPECT_ACTIVE, EXPECT_INDEX};
use crate::ir::{Block, Comparison, Expr, ExprKind, Op, Stmt, Storage, Type};
use crate::syntax::Node;

#[derive(Clone)]
pub struct Path<'t> {
    /// Where it starts: a name, a `throw`, or what is no place.
    root: Node<'t>,
    /// A variable or any other value; or, for a `throw`, its arrow.
    base: Typed,
    pub is_in_cell: bool,
    /// Whether it goes through a link.
    pub has_members: bool,
    steps: Vec<Step>,
    /// What must run before the indices that are left.
    setup: Block,
    /// With no more lengths than a value of it can be relied on to keep.
    pub ty: Ty,
}

#[derive(Clone)]
enum Step {
    Element(Expr),
    Character(Expr),
    Member(usize),
}

/// A link's member on the way to a place.
pub struct Member {
    pub tag: Expr,
    /// What the tag is while the member is active.
    pub number: Expr,
    pub name: Expr,
    pub member: Typed,
    pub is_last_step: bool,
}

pub struct Resolved {
    pub place: Typed,
    pub members: Vec<Member>,
    /// Everything that makes sure of the place, for when that cannot wait until it is used.
    checks: Block,
}

impl Member {
    pub fn expectation(self) -> Stmt {
        let at = At::like(&self.tag);
        let is_active = at.compare(self.tag, Comparison::Equal, self.number);
        at.eval(at.builtin(&EXPECT_ACTIVE, [is_active, self.name], Type::Nothing))
    }
}

impl<'t> Path<'t> {
    fn of(root: Node<'t>, base: Typed) -> Path<'t> {
        Path {
            root,
            ty: base.ty.clone(),
            base,
            is_in_cell: false,
            has_members: false,
            steps: Vec::new(),
            setup: Block::new(),
        }
    }

    pub fn start(&mut self, out: &mut Block) {
        out.append(&mut self.setup);
    }

    pub fn is_character(&self) -> bool {
        matches!(self.steps.last(), Some(Step::Character(_)))
    }

    /// The expressions in it, in the order of their evaluation, and where to put what comes before them.
    fn operands(&mut self) -> (Vec<(&mut Expr, &'static str)>, &mut Block) {
        let hint = if self.is_in_cell { "target" } else { "value" };
        let base = (self.is_in_cell || self.root.kind() != "identifier").then_some((&mut self.base.expr, hint));
        let indices = self.steps.iter_mut().filter_map(|step| match step {
            Step::Element(index) | Step::Character(index) => Some((index, "index")),
            Step::Member(_) => None,
        });
        (base.into_iter().chain(indices).collect(), &mut self.setup)
    }
}

pub fn unparenthesized(node: Node) -> Node {
    if node.kind() == "parenthesized" { unparenthesized(node.field("value")) } else { node }
}

pub fn is_throw(node: Node) -> bool {
    node.kind() == "unary_expression" && node.field("operator").kind() == "throw"
}

impl<'t> Lowering<'t> {
    pub fn path(&mut self, node: Node<'t>) -> Path<'t> {
        match node.kind() {
            "index_expression" => self.indexed(node),
            "field_expression" => {
                let mut path = self.base_path(node.field("record"));
                match self.member_position(&path.ty, node) {
                    Some(position) => self.enter(&mut path, position),
                    None => return Path::of(node, Typed::wrong(node)),
                }
                path
            }
            _ if is_throw(node) => {
                let arrow = self.value(node.field("operand"));
                let Ty::Arrow(cell, target) = &arrow.ty else {
                    return Path::of(node, self.bad_operand(node, "throw", &arrow.ty));
                };
                let pointed = self.pointed(arrow.expr.with(ExprKind::Default, arrow.ty.ir()), *cell, target.0);
                let ty =
                    pointed.ty.map_lengths(&mut |length, _| length.count().map(Length::counted).unwrap_or_default());
                Path { is_in_cell: true, ty, ..Path::of(node, arrow) }
            }
            _ => Path::of(node, self.value(node)),
        }
    }

    /// What an element or a field is picked from.
    pub fn base_path(&mut self, node: Node<'t>) -> Path<'t> {
        let inner = unparenthesized(node);
        if is_throw(inner) { self.path(inner) } else { self.path(node) }
    }

    fn indexed(&mut self, node: Node<'t>) -> Path<'t> {
        let (mut path, written) = (self.base_path(node.field("collection")), node.field("index"));
        let mut index = self.stored(written, &Ty::Int);
        if !index.expr.is_repeatable() {
            self.hold_operands(&mut path, |this, _| this.has_call(written));
            unfold(&mut index.expr, &mut path.setup);
            if !index.expr.is_repeatable() {
                self.hold(&mut index.expr, "index", &mut path.setup);
            }
        }
        let (step, ty) = match &path.ty {
            _ if index.ty == Ty::Unknown => return Path::of(node, Typed::wrong(node)),
            Ty::Chest(element, _) => (Step::Element(index.expr), (**element).clone()),
            Ty::Miracle(_) => (Step::Character(index.expr), Ty::Sign),
            other => return Path::of(node, self.bad_operand(node, "<$ $>", &other.clone())),
        };
        path.steps.push(step);
        Path { ty, ..path }
    }

    /// Which member of `ty` the field expression `node` names.
    pub fn member_position(&mut self, ty: &Ty, node: Node) -> Option<usize> {
        let name = node.field("name");
        match ty.record(Form::Bezel).or(ty.record(Form::Link)) {
            Some(record) => record.position(name.text()).or_else(|| self.unknown_member(ty, name)),
            None if *ty == Ty::Unknown => None,
            None => {
                let help = matches!(ty, Ty::Arrow(..)).then(|| hints::form(format!("(throw a p)~>{}", name.text())));
                self.refuse(node, errors::no_fields(self.describe(ty)), help);
                None
            }
        }
    }

    pub fn unknown_member(&mut self, ty: &Ty, name: Node) -> Option<usize> {
        let Ty::Record(record) = ty else { return None };
        let help = self.walk.names.suggest(name.text(), record.members.iter().map(|(member, _)| &**member));
        self.refuse(name, errors::unknown_field(self.describe(ty), name.text()), help);
        None
    }

    fn enter(&mut self, path: &mut Path, position: usize) {
        if path.ty.record(Form::Link).is_some() {
            self.hold_operands(path, |_, _| false);
            path.has_members = true;
        }
        path.steps.push(Step::Member(position));
        let member = path.ty.parts().nth(position).cloned();
        path.ty = member.unwrap_or(Ty::Unknown);
    }

    /// Evaluates ahead the operands that `must_hold`, or all if any cannot be repeated.
    fn hold_operands(&mut self, path: &mut Path, must_hold: impl Fn(&Self, &Expr) -> bool) {
        let (operands, setup) = path.operands();
        let is_eventful = operands.iter().any(|(operand, _)| !operand.is_repeatable());
        for (operand, hint) in operands {
            let is_held = operand.var().is_some_and(|var| self.walk.vars[var].is_temporary);
            if !is_held && (is_eventful || must_hold(self, operand)) {
                self.hold(operand, hint, setup);
            }
        }
    }

    /// Makes `path` name one place from here on, however often it is evaluated and whatever is stored into it.
    pub fn steady(&mut self, path: &mut Path, calls_follow: bool, out: &mut Block) {
        let base = path.base.expr.clone();
        let (root, is_exposed) =
            (base.var().filter(|_| !path.is_in_cell), path.is_in_cell || self.may_be_aliased(&base));
        self.hold_operands(path, |this, operand| {
            calls_follow
                || operand
                    .any(|part| (root.is_some() && part.var() == root) || (is_exposed && this.may_be_aliased(part)))
        });
        path.start(out);
    }

    /// Whether a place may have another name.
    pub fn may_be_aliased(&self, place: &Expr) -> bool {
        place.cell().is_some()
            || place
                .root()
                .is_some_and(|root| matches!(self.walk.vars[root].storage, Storage::Aliased | Storage::CopiedBack))
    }

    /// `is_checked` says whether the place itself faults on a cell that has been freed.
    pub fn resolve(&self, path: Path, is_checked: bool) -> Resolved {
        let (at, mut members, mut checks) = (At::on_line(path.root.span(), self.line), Vec::new(), Block::new());
        let mut place = match &path.base.ty {
            Ty::Arrow(cell, target) if path.is_in_cell => {
                let alive = at.op(Op::Checked, [path.base.expr.clone()], path.base.ty.ir());
                checks.push(at.eval(alive.clone()));
                self.pointed(if is_checked { alive } else { path.base.expr }, *cell, target.0)
            }
            _ => path.base,
        };
        let count = path.steps.len();
        for (number, step) in (1..).zip(path.steps) {
            place = match (step, &place.ty) {
                (Step::Element(index), Ty::Chest(element, _)) => {
                    let length = place.expr.clone().wrapped(Op::Length, Type::Int32);
                    checks.push(at.eval(at.builtin(&EXPECT_INDEX, [index.clone(), length], Type::Nothing)));
                    Typed::new(at.element(place.expr, index), (**element).clone())
                }
                (Step::Character(index), _) => {
                    Typed::new(at.op(Op::CharAt, [place.expr, index.widened()], Type::Char), Ty::Sign)
                }
                (Step::Member(position), Ty::Record(record)) => {
                    let ((name, ty), field) = (&record.members[position], record.field(position));
                    let member = Typed::new(place.expr.clone().field(field), ty.clone());
                    if record.form == Form::Link {
                        let (tag, is_last_step) = (place.expr.field(0), number == count);
                        members.push(Member {
                            tag,
                            number: at.int32(field as i64),
                            name: at.text(name),
                            member: member.clone(),
                            is_last_step,
                        });
                    }
                    member
                }
                _ => place.spoiled(),
            };
        }
        Resolved { place, members, checks }
    }

    /// The place, once `out` has made sure that its members are active.
    pub fn reach(&self, mut path: Path, out: &mut Block) -> Typed {
        path.start(out);
        let Resolved { place, members, .. } = self.resolve(path, true);
        out.extend(members.into_iter().map(Member::expectation));
        place
    }

    /// The same for a place that is lent, whose parts may be evaluated once to check them and again to pass them.
    pub fn reach_to_lend(&mut self, mut path: Path, out: &mut Block) -> Typed {
        self.hold_operands(&mut path, |_, _| false);
        self.reach(path, out)
    }

    /// The same for a place that is used only after some call, by when it must have been checked.
    pub fn reach_early(&mut self, mut path: Path, out: &mut Block) -> Typed {
        self.steady(&mut path, true, out);
        let Resolved { place, members, mut checks } = self.resolve(path, false);
        out.append(&mut checks);
        out.extend(members.into_iter().map(Member::expectation));
        place
    }

    pub fn read(&self, path: Path) -> Typed {
        let (mut setup, ty, is_unchecked) = (Block::new(), path.ty.clone(), path.base.is_unchecked);
        Typed { expr: self.reach(path, &mut setup).expr.after(setup), ty, is_unchecked }
    }

    /// Why nothing can be stored into `path`.
    pub fn obstacle(&self, path: &Path) -> Option<Message> {
        match path.root.kind() {
            _ if path.is_in_cell || path.ty == Ty::Unknown => None,
            "identifier" => self.lock_on(path.root, path.steps.is_empty()),
            _ => Some(errors::not_assignable()),
        }
    }

    pub fn writable(&mut self, node: Node<'t>) -> Path<'t> {
        let path = self.path(node);
        match self.obstacle(&path) {
            Some(error) => Path::of(node, self.refuse(node, error, None)),
            None => path,
        }
    }
}
