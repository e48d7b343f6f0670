//! Declaring constants and variables.

use super::conversions::to_float;
use super::lowering::{Binding, Level, Lowering, Typed, Wanted};
use super::types::{OMITTED, Ty, written_sizes};
use crate::check::nodes::At;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::{Block, Expr, ExprKind, Stmt, StmtKind, Storage, Var, VarId};
use crate::syntax::Node;

impl<'t> Lowering<'_, 't> {
    /// A new variable, which hides any other of its name.
    pub fn bind(&mut self, name: Node<'t>, ty: Ty) -> VarId {
        let ir_type = self.ir_type(&ty);
        let var = self.walk.vars.add(Var::new(name.text(), ir_type.clone()));
        let described = self.describe(&ty);
        self.walk.naming.declare(name.span(), var, described);
        match self.variables.get_here(name.text()) {
            Some(earlier) => self.walk.report_duplicate(name, earlier.name),
            None => self
                .variables
                .declare(name.text(), Binding { name, place: At::of(name).expr(ExprKind::Var(var), ir_type), ty }),
        }
        var
    }

    fn declare(&mut self, name: Node<'t>, Typed { expr, ty, .. }: Typed, out: &mut Block) -> VarId {
        let default = (self.level == Level::Global).then(|| self.default_value(At::of(name), &ty, &[]));
        let var = self.bind(name, ty);
        self.walk.vars[var].top_level = (self.level != Level::Inner).then(|| name.span());
        self.walk.vars[var].storage = default.map_or(Storage::Local, Storage::Global);
        out.push(Stmt::new(name.line(), StmtKind::Let(var, Some(expr))));
        var
    }

    pub fn constant(&mut self, node: Node<'t>, out: &mut Block) {
        let value = self.value(node.field("value"), Wanted::Nothing);
        let known = self.constant_value(node.field("value"), &value.expr);
        let var = self.declare(node.field("name"), value, out);
        self.walk.vars[var].is_read_only = true;
        self.constants.insert(var, known);
    }

    pub fn declaration(&mut self, node: Node<'t>, out: &mut Block) {
        // `structure S = …` has its type's name and its value in place of a declarator.
        let items = if node.optional("value").is_some() { vec![node] } else { node.fields("item").collect() };
        let name_of = |item: Node<'t>| item.optional("name").unwrap_or_else(|| item.field("type").field("name"));
        let mut items = items.into_iter().peekable();
        let ty = match (node.optional("type"), items.peek().and_then(|first| first.optional("value"))) {
            (Some(ty), _)
                if self.walk.tree.is_edited(node.span().through(ty.span())) && ty.kind() != "structure_definition" =>
            {
                Ty::Unknown
            }
            (Some(ty), Some(literal)) if self.is_defined_by(ty, literal) => {
                let value = self.defining_literal(ty, literal);
                items.next().map(|first| self.declare(name_of(first), value.clone(), out));
                value.ty
            }
            (Some(ty), _) => self.written_type(ty),
            (None, _) => OMITTED,
        };
        let sizes = self.sizes(node, out);

        while let Some(item) = items.next() {
            if !matches!(item.kind(), "declarator" | "declaration") {
                self.walk.report(errors::expected(terms::a_name(), terms::quoted(item.text())).at(item.span()));
                continue;
            }
            let (name, own_type) = (name_of(item), ty.owned_by(item));
            let value = match item.optional("value") {
                None => self.default_value(At::of(name), &own_type, &sizes),
                Some(value) if ty == OMITTED => {
                    let value = self.value(value, Wanted::Nothing);
                    self.declare(name, value, out);
                    continue;
                }
                Some(value) => {
                    let first = self.destined(value, &own_type);
                    let is_pair = ty == Ty::Compass && (first.ty.is_number() || first.ty.is_undecided());
                    let value = match items.next_if(|next| is_pair && self.second_coordinate(*next).is_some()) {
                        Some(next) => self.pair(first, self.second_coordinate(next).unwrap_or(next)),
                        None => first,
                    };
                    let value = self.store(value, &own_type);
                    self.fitted(value, &own_type, &sizes, true)
                }
            };
            self.declare(name, Typed::new(value, own_type), out);
        }
    }

    fn is_defined_by(&self, ty: Node, literal: Node) -> bool {
        ty.kind() == "structure_type"
            && literal.kind() == "structure_value"
            && self.structures.get(ty.field("name").text()).is_none()
    }

    /// The sizes of a declaration's type, evaluated once where that can matter.
    fn sizes(&mut self, declaration: Node<'t>, out: &mut Block) -> Vec<Expr> {
        let written = Vec::from_iter(declaration.optional("type").into_iter().flat_map(written_sizes));
        let items = Vec::from_iter(declaration.fields("item"));
        let is_used_once = written.len() == 1 && matches!(items[..], [only] if only.optional("value").is_none());
        let size = |node| match self.exactly(node, &Ty::Int) {
            size if is_used_once || self.known_value(&size).is_some() => size,
            size if size.var().is_some()
                && items.len() == 1
                && !declaration.descendants().any(may_change_variables) =>
            {
                size
            }
            size => self.walk.vars.hold(size, "length", out),
        };
        written.into_iter().map(size).collect()
    }

    /// What `item` is as the `y` of `x, y`, unless it declares a variable.
    fn second_coordinate(&self, item: Node<'t>) -> Option<Node<'t>> {
        if item.kind() != "declarator" {
            return Some(item);
        }
        Some(item.field("name")).filter(|name| item.optional("value").is_none() && !self.is_symbol(*name))
    }

    /// The compass `first, second`.
    pub fn pair(&mut self, first: Typed, second: Node<'t>) -> Typed {
        let at = At::like(&first.expr);
        let coordinates = [first, self.value(second, Wanted::Nothing)].map(|number| match number.ty.is_number() {
            true => to_float(number),
            false => self.require(number, &Ty::Float),
        });
        Typed::new(at.record(coordinates, self.ir_type(&Ty::Compass)), Ty::Compass)
    }
}

fn may_change_variables(node: Node) -> bool {
    matches!(node.kind(), "call" | "prefix_step" | "postfix_step")
}
