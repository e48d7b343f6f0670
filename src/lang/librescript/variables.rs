//! Declaring variables and constants, and finding what a name means.

use super::conversions::settled_type;
use super::lowering::Lowering;
use super::types::levels;
use crate::check::nodes::{At, unknown};
use crate::diagnostics::catalogue::{errors, hints, terms};
use crate::ir::builtin::NUMBER_OF;
use crate::ir::{Expr, ExprKind, Stmt, StmtKind, Storage, Type, Value, Var, VarId};
use crate::source::Span;
use crate::syntax::Node;

/// A name with its sigil. A bare `x` is `$x`.
fn key(name: Node) -> String {
    format!("{}{}", if name.kind() == "identifier" { "$" } else { "" }, name.text())
}

impl<'t> Lowering<'t> {
    /// A new variable, which hides any other of its name.
    pub fn bind(&mut self, name: Node<'t>, ty: Type) -> VarId {
        let mut var =
            Var { is_read_only: name.kind() == "constant", ..Var::new(name.text().trim_start_matches('$'), ty) };
        if self.is_top_level {
            (var.storage, var.top_level) = (Storage::Global(At::of(name).default_of(&var.ty)), Some(name.span()));
        }
        let var = self.walk.vars.add(var);
        self.walk.naming.declare(name.span(), var, self.describe(&self.walk.vars[var].ty));
        match self.variables.get_here(&key(name)) {
            Some(&(_, earlier)) => self.walk.report_duplicate(name, earlier),
            None => self.variables.declare(&key(name), (var, name)),
        }
        var
    }

    pub fn is_visible(&self, name: Node) -> bool {
        self.variables.get(&key(name)).is_some()
    }

    pub fn variable(&mut self, node: Node) -> Expr {
        if let Some(&(var, _)) = self.variables.get(&key(node)) {
            let read = At::of(node).expr(ExprKind::Var(var), self.walk.vars[var].ty.clone());
            self.walk.naming.refer(node.span(), &read);
            return read;
        }
        let word = node.text().trim_start_matches('$');
        let is_member = self.frame.class.is_some_and(|cell| self.classes[cell.0 as usize].members.contains_key(word));
        let help = match self.functions.get(word) {
            _ if is_member => Some(hints::member_of_this(format!("este.{word}"))),
            Some(_) => Some(hints::call_needs_parentheses(word)),
            None => self.walk.names.suggest(node.text(), self.variables.names()),
        };
        self.walk.report_unknown(node, errors::unknown_name(node.text()), help);
        unknown(node)
    }

    pub fn declaration(&mut self, node: Node<'t>) -> StmtKind {
        let (name, written) = (node.field("name"), node.field("type"));
        let is_doubtful = self.walk.tree.is_edited(node.span().through(written.span()));
        let mut ty = if is_doubtful { Type::Unknown } else { self.value_type(written) };
        let value = match node.optional("value") {
            Some(value) if self.lacks_element(written) => {
                let value = self.loose(value);
                ty = settled_type(&value)
                    .filter(|own| levels(own) >= levels(&ty) || *own == Type::Unknown)
                    .unwrap_or(ty);
                self.convert(value, &ty)
            }
            Some(text) if name.kind() == "constant" && ty == Type::Float && text.kind() == "string" => {
                let text = self.loose(text);
                let number = if let Some(Value::Text(digits)) = text.literal() {
                    NUMBER_OF.fold.and_then(|fold| fold(digits))
                } else {
                    None
                };
                self.convert(number.map_or_else(|| text.clone(), |number| text.with_value(number)), &ty)
            }
            Some(value) => self.stored(value, &ty),
            None if name.kind() == "constant" => {
                let end = Span { start: node.span().end, ..node.span() };
                let error = errors::expected(terms::quoted("="), terms::end_of_line()).at(end);
                self.walk.report(error.with_help(hints::form("$$X: numero = 5;")));
                unknown(node)
            }
            None => At::of(name).default_of(&ty),
        };
        // With a bare name, declaring the same variable again assigns to it.
        let is_bare = name.kind() == "identifier" && name.id() < written.id();
        match self.variables.get_here(&key(name)) {
            Some(&(var, _)) if is_bare && self.walk.vars[var].ty == ty => StmtKind::Assign(self.variable(name), value),
            _ => StmtKind::Let(self.bind(name, ty), Some(value)),
        }
    }

    /// The declaration that `name = value` is, if the name is new.
    pub fn implicit_declaration(&mut self, node: Node<'t>, starts_loop: bool) -> Option<Stmt> {
        let (name, written) = (node.optional("target")?, node.optional("value")?);
        if node.field("operator").kind() != "="
            || !matches!(name.kind(), "variable" | "identifier")
            || self.is_visible(name)
        {
            return None;
        }
        let is_cast = written.kind() == "call" && matches!(written.field("name").text(), "aNum" | "aTxt" | "aBool");
        let mut value = self.value(written);
        let ty = value.ty.clone();
        if !(starts_loop || is_cast || written.kind() == "new" || name.kind() == "identifier") {
            let nearest = self.walk.names.suggest(name.text(), self.variables.names());
            let help =
                nearest.unwrap_or_else(|| hints::declare_like(format!("{}: {} = …", name.text(), self.describe(&ty))));
            self.walk.report_unknown(name, errors::unknown_name(name.text()), Some(help));
            value = unknown(name);
        }
        Some(Stmt::new(node.line(), StmtKind::Let(self.bind(name, value.ty.clone()), Some(value))))
    }
}
