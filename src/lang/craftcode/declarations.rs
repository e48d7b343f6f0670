//! Declaring variables, constants and type names, and finding what a name means.

use super::advice;
use super::lowering::Lowering;
use super::types::{Shape, UNKNOWN_SHAPE};
use crate::check::inference::{Constraint, Site};
use crate::check::nodes::{expr_at, unknown};
use crate::diagnostics::catalogue::{errors, hints};

use crate::diagnostics::{Message, Phrase};
use crate::ir::{Block, Expr, ExprKind, Field, Stmt, StmtKind, Storage, Type, Var, VarId};
use crate::source::Span;
use crate::syntax::Node;

/// Where a statement stands. The default is inside a block.
#[derive(Clone, Copy, Default)]
pub struct Placement {
    pub is_top_level: bool,
    /// Routines see what it declares.
    pub is_global: bool,
    /// In `casa` or `aldea`.
    pub in_data_section: bool,
}

pub enum Binding {
    Variable {
        var: VarId,
        name: Span,
        placement: Placement,
    },
    /// A field of the record of an enclosing `yunque`, or the stand-in for a name already reported as unknown.
    Place(Expr),
}

#[derive(Clone, Copy)]
pub struct Global<'t> {
    var: VarId,
    statement: Node<'t>,
    name: Node<'t>,
    /// Whether this pass has reached its declaration.
    is_reached: bool,
}

/// The names of the variables that a statement may declare.
pub fn declared_names(statement: Node) -> Vec<Node> {
    match statement.kind() {
        "declaration" => declarators(statement).map(|declarator| declarator.field("name")).collect(),
        "type_declaration" if statement.field("type").text() == "shulker" => vec![statement.field("name")],
        "assignment" if statement.field("operator").kind() == ":=" => {
            statement.fields("target").filter(|target| target.kind() == "identifier").collect()
        }
        _ => Vec::new(),
    }
}

fn declarators(declaration: Node) -> impl Iterator<Item = Node> {
    declaration.children().filter(|child| child.kind() == "declarator")
}

impl<'t> Lowering<'_, 't> {
    pub fn declare_global(&mut self, statement: Node<'t>, name: Node<'t>) {
        if !self.globals.contains_key(name.text()) {
            let is_read_only = statement.starts_with("obsidiana");
            let var = self.vars.add(Var { is_read_only, ..Var::new(name.text(), Type::Unknown) });
            if statement.kind() == "type_declaration" {
                self.growing.insert(var, Site { instance: 0, node: statement.id() });
            }
            self.globals.insert(name.text(), Global { var, statement, name, is_reached: false });
        }
    }

    pub fn declaration(&mut self, node: Node<'t>, placement: Placement, out: &mut Block) {
        let written = self.shape(node.field("type"));
        let shape = if node.is_damaged() { UNKNOWN_SHAPE } else { written };
        for declarator in declarators(node) {
            let name = declarator.field("name");
            let mut value = match declarator.optional("value") {
                Some(value) => {
                    let value = self.value(value);
                    self.coerce_to_shape(value, &shape, declarator)
                }
                None => Expr::default_of(&self.instantiate(&shape, self.site(declarator)), name.span(), name.line()),
            };
            if shape == UNKNOWN_SHAPE {
                value.ty = Type::Unknown;
            }
            let var = self.initialise(name, value, placement, out);
            self.vars[var].alias = shape.alias();
            self.vars[var].is_read_only = node.starts_with("obsidiana");
        }
    }

    /// Declares `name` with the type of `value`.
    pub fn initialise(&mut self, name: Node<'t>, mut value: Expr, placement: Placement, out: &mut Block) -> VarId {
        let early = Site { instance: 0, node: name.id() };
        if self.memory.inference.is_asked_for(early) {
            let assumed = self.memory.inference.at(early, Constraint::Any);
            value = self.coerce(value, &assumed);
        }
        let var = self.declare(name, value.ty.clone(), placement);
        out.push(Stmt::new(name.line(), StmtKind::Let(var, Some(value))));
        var
    }

    pub fn declare(&mut self, name: Node<'t>, ty: Type, placement: Placement) -> VarId {
        self.check_redeclaration(name, placement);
        let mut var = Var { top_level: placement.is_top_level.then(|| name.span()), ..Var::new(name.text(), ty) };
        let id = match self.globals.get_mut(name.text()).filter(|global| global.name.id() == name.id()) {
            Some(global) => {
                global.is_reached = true;
                var.storage = Storage::Global(Expr::default_of(&var.ty, name.span(), name.line()));
                self.vars[global.var] = var;
                global.var
            }
            None => self.vars.add(var),
        };
        self.naming.declare(name.span(), id, String::new());
        self.frame.variables.declare(name.text(), Binding::Variable { var: id, name: name.span(), placement });
        id
    }

    /// A variable's type may be settled only after its declaration.
    pub fn describe_declarations(&mut self) {
        for (name, var, _) in std::mem::take(&mut self.naming.declarations) {
            let ty = self.resolve(&self.vars[var].ty.clone());
            let alias = self.vars[var].alias.map(|alias| self.aliases[alias.0 as usize].name.clone());
            self.naming.declare(name, var, alias.unwrap_or_else(|| self.describe(&ty)));
        }
    }

    fn check_redeclaration(&mut self, name: Node, placement: Placement) {
        let Some(&Binding::Variable { var, name: earlier, placement: before }) =
            self.frame.variables.get_here(name.text())
        else {
            return;
        };
        if self.growing.contains_key(&var) || self.input.tree.is_damaged(earlier) {
            return;
        }
        if placement.in_data_section && before.in_data_section {
            self.report_duplicate(name, earlier);
        } else if placement.is_global == before.is_global {
            self.report(errors::shadowed(name.text()).at(name.span()).with_related(earlier, hints::declared_here()));
        }
    }

    pub fn type_declaration(&mut self, node: Node<'t>, placement: Placement, out: &mut Block) {
        let name = node.field("name");
        self.declared_shape(node);
        if !placement.is_top_level {
            if let Some(earlier) = self.frame.types.get_here(name.text()) {
                self.report_duplicate(name, earlier.field("name").span());
            }
            self.frame.types.declare(name.text(), node);
        }
        if declared_names(node).is_empty() {
            return;
        }
        // `x => shulker` is also a variable, which is left out of the program unless it is used.
        let ty = self.grown_type(self.site(node));
        let var = self.declare(name, ty.clone(), placement);
        self.growing.insert(var, self.site(node));
        if self.memory.grown_fields.contains_key(&node.id()) {
            out.push(Stmt::new(node.line(), StmtKind::Let(var, Some(expr_at(name, ExprKind::Default, ty)))));
        } else {
            self.vars[var] = Var::new(name.text(), ty);
        }
    }

    /// The record of the fields that `x@field := …` assigns anywhere, for the `x => shulker` at `site`.
    fn grown_type(&mut self, site: Site) -> Type {
        let known = self.memory.grown_fields.get(&site.node).cloned().unwrap_or_default();
        let field = |(name, node): (String, u32)| Field {
            name: Some(name.into()),
            ty: self.memory.inference.at(Site { node, ..site }, Constraint::Any),
        };
        Type::record_of(known.into_iter().map(field).collect())
    }

    /// Adds a field to the variable of an `x => shulker`, if `record` is one. Fields keep source order.
    pub fn grow(&mut self, record: Node, field: Node) {
        let Some(site) = self.lookup(record).and_then(|found| self.growing.get(&found.var()?).copied()) else { return };
        let fields = self.memory.grown_fields.entry(site.node).or_default();
        if !fields.iter().any(|(name, first)| name == field.text() && *first <= field.id()) {
            fields.retain(|(name, _)| name != field.text());
            fields.insert(fields.partition_point(|(_, first)| *first < field.id()), (field.text().into(), field.id()));
            self.memory.record_grew = true;
        }
    }

    pub fn lookup(&mut self, name: Node) -> Option<Expr> {
        let (var, ty) = match self.frame.variables.get(name.text()) {
            Some(Binding::Place(place)) => return Some(relocated(place, name)),
            Some(&Binding::Variable { var, .. }) => (var, self.vars[var].ty.clone()),
            None if self.frame.result.is_none() => return None,
            None => {
                let global = *self.globals.get(name.text())?;
                (global.var, self.global_type(global))
            }
        };
        if let Some(site) = self.growing.get(&var).filter(|site| !self.memory.grown_fields.contains_key(&site.node)) {
            self.memory.grown_fields.insert(site.node, Vec::new());
            self.memory.record_grew = true;
        }
        Some(expr_at(name, ExprKind::Var(var), self.resolve(&ty)))
    }

    /// A routine may be lowered before the declaration of a global that it uses. Only that
    /// declaration may settle the global's type, so until it has, the routine makes do without.
    fn global_type(&mut self, global: Global<'t>) -> Type {
        if global.is_reached {
            return self.vars[global.var].ty.clone();
        }
        if let Some(&site) = self.growing.get(&global.var) {
            return self.grown_type(site);
        }
        let written = global.statement.optional("type").filter(|ty| ty.kind() == "builtin_type");
        let shape = written.map(|ty| self.shape(ty));
        let declarator = declarators(global.statement).find(|found| found.field("name").id() == global.name.id());
        if let (Some(shape), Some(declarator)) = (&shape, declarator) {
            // Declared empty, its contents are for its uses to say, this one included.
            let source = declarator.optional("value").unwrap_or(declarator);
            let is_empty = matches!(source.kind(), "array" | "set") && source.children().next().is_none();
            if shape.is_exact() || is_empty || source.id() == declarator.id() {
                return self.instantiate(shape, Site { instance: 0, node: source.id() });
            }
        }
        let inference = &mut self.memory.inference;
        let ty = inference.at(Site { instance: 0, node: global.name.id() }, Constraint::Any);
        if !matches!(ty, Type::Open(_)) {
            return ty;
        }
        inference.postpone(&ty);
        match shape {
            Some(Shape::AnyArray) => inference.suggest(&ty, &Type::array_of(Type::Int64)),
            Some(Shape::AnySet) => inference.suggest(&ty, &Type::set_of(Type::Int64)),
            _ => {}
        }
        Type::Unknown
    }

    pub fn identifier(&mut self, node: Node<'t>) -> Expr {
        if let Some(found) = self.lookup(node) {
            self.naming.refer(node.span(), &found);
            return found;
        }
        let name = node.text();
        let line = self.input.source.line_span(node.line());
        let before = self.input.source.slice(Span { start: line.start, end: node.span().start });
        let help = if self.declared_routines.contains_key(name) {
            Some(hints::call_needs_parentheses(name))
        } else {
            let globals = self.globals.keys().copied().filter(|_| self.frame.result.is_some());
            let known = self.frame.variables.names().chain(globals).chain(["Encendido", "Apagado"]);
            let is_comment = || advice::follows_floor_division(before).then(hints::comment_marker);
            let declared_later = || self.globals.get(name).map(|global| hints::declared_later(global.name.line()));
            declared_later().or_else(|| self.names.suggest(name, known)).or_else(is_comment)
        };
        let is_assigned = self.input.source.text[node.span().end as usize..]
            .trim_start()
            .strip_prefix('=')
            .is_some_and(|rest| !rest.starts_with('='));
        self.report_unknown(
            node,
            errors::unknown_name(name),
            help.or_else(|| is_assigned.then(|| hints::declare_it(name))),
        );
        // One error is enough for its uses in the rest of this scope.
        self.frame.variables.declare(name, Binding::Place(unknown(node)));
        unknown(node)
    }

    pub fn report_unknown(&mut self, name: Node, message: Message, help: Option<Phrase>) {
        self.names.unknown(name, message, help).into_iter().for_each(|error| self.report(error));
    }

    pub fn report_duplicate(&mut self, name: Node, earlier: Span) {
        self.names.duplicate(name, earlier).into_iter().for_each(|error| self.report(error));
    }
}

/// A copy of `place` whose faults are at `node`.
fn relocated(place: &Expr, node: Node) -> Expr {
    let mut moved = Expr { span: node.span(), line: node.line(), ..place.clone() };
    moved.operands_mut().iter_mut().for_each(|operand| *operand = relocated(operand, node));
    moved
}
