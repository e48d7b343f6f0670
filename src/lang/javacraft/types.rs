//! Types as JavaCraft sees them, and the declarations of structs. The IR does not tell a vector from a list.

use std::rc::Rc;

use petgraph::algo::kosaraju_scc;
use petgraph::graph::DiGraph;

use super::lowering::{Lowering, key};
use crate::check::inference::{MAX_TYPE_SIZE, size};
use crate::check::nodes::{expr_at, literal, op_at};
use crate::diagnostics::catalogue::errors;
use crate::ir::{Alias, Expr, Op, RecordKind, Trivia, Type, Value};
use crate::syntax::Node;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Ty {
    Int,
    Double,
    Bool,
    Char,
    String,
    /// What a method gives.
    Void,
    Vector(Rc<Ty>),
    List(Rc<Ty>),
    /// By its number.
    Struct(usize),
    /// The type of something already reported as wrong.
    Unknown,
}

impl Ty {
    pub fn element(&self) -> Option<&Ty> {
        if let Ty::Vector(element) | Ty::List(element) = self { Some(element) } else { None }
    }

    pub fn is_number(&self) -> bool {
        matches!(self, Ty::Int | Ty::Double)
    }

    /// Whether it takes part in arithmetic.
    pub fn is_numeric(&self) -> bool {
        self.is_number() || *self == Ty::Char
    }

    pub fn is_basic(&self) -> bool {
        self.is_numeric() || matches!(self, Ty::Bool | Ty::String)
    }

    pub fn is_comparable_with(&self, other: &Ty) -> bool {
        (self.is_numeric() && other.is_numeric()) || (self == other && self.is_basic())
    }

    /// The struct that it is, or is a collection of.
    fn innermost_struct(&self) -> Option<usize> {
        if let Ty::Struct(number) = self { Some(*number) } else { self.element()?.innermost_struct() }
    }
}

pub struct Struct<'t> {
    pub node: Node<'t>,
    pub fields: Vec<Member<'t>>,
}

/// A field or a parameter.
#[derive(Clone)]
pub struct Member<'t> {
    pub name: Node<'t>,
    pub key: String,
    pub ty: Ty,
}

impl<'t> Lowering<'t> {
    pub fn declare_structs(&mut self) {
        for node in self.walk.tree.nodes().filter(|node| node.kind() == "struct_declaration") {
            let name = node.field("name");
            let first = *self.struct_numbers.entry(key(name)).or_insert(self.structs.len());
            if let Some(earlier) = self.structs.get(first) {
                self.walk.report_duplicate(name, earlier.node.field("name"));
            }
            self.structs.push(Struct { node, fields: Vec::new() });
            self.walk.aliases.push(Alias {
                name: name.text().to_owned(),
                ty: Type::Unknown,
                trivia: Trivia::default(),
            });
        }

        let mut containment = DiGraph::<(), ()>::new();
        let vertices: Vec<_> = self.structs.iter().map(|_| containment.add_node(())).collect();
        for (number, &vertex) in vertices.iter().enumerate() {
            let declared =
                self.structs[number].node.fields("field").map(|field| (field.field("name"), field.field("type")));
            self.structs[number].fields = self.members(declared.collect());
            for inner in self.structs[number].fields.iter().filter_map(|field| field.ty.innermost_struct()) {
                containment.add_edge(vertex, vertices[inner], ());
            }
        }
        // Each struct comes after those inside it, unless they are in a circle.
        for circle in kosaraju_scc(&containment) {
            let mut circle: Vec<usize> = circle.into_iter().map(|vertex| vertex.index()).collect();
            circle.sort();
            circle.iter().for_each(|&number| self.define_struct(number, &circle));
        }
    }

    /// Of two with one name, the first stands.
    pub fn members(&mut self, declared: Vec<(Node<'t>, Node<'t>)>) -> Vec<Member<'t>> {
        let (mut members, mut seen) = (Vec::new(), std::collections::HashMap::new());
        for (name, ty) in declared {
            let ty = if ty.is_damaged() { Ty::Unknown } else { self.written_type(ty) };
            match *seen.entry(key(name)).or_insert(name) {
                first if first.id() == name.id() => members.push(Member { name, key: key(name), ty }),
                first => self.walk.report_duplicate(name, first),
            }
        }
        members
    }

    fn define_struct(&mut self, number: usize, circle: &[usize]) {
        let name = self.structs[number].node.field("name");
        let mut fields = Vec::new();
        for position in 0..self.structs[number].fields.len() {
            let field = &mut self.structs[number].fields[position];
            let field_name = field.name;
            if field.ty.innermost_struct().is_some_and(|inner| circle.binary_search(&inner).is_ok()) {
                field.ty = Ty::Unknown;
                self.walk.report(errors::circular_type(name.text()).at(field_name.span()));
            }
            let ty = self.ir_type(&self.structs[number].fields[position].ty);
            fields.push((field_name.text(), ty));
        }
        let ty = Type::named_record(name.text(), RecordKind::Usual, fields);
        if size(&ty) < MAX_TYPE_SIZE {
            self.walk.aliases[number].ty = ty;
        } else {
            self.walk.report(errors::type_too_large(MAX_TYPE_SIZE).at(name.span()));
            self.structs[number].fields.iter_mut().for_each(|field| field.ty = Ty::Unknown);
        }
    }

    pub fn written_type(&mut self, node: Node) -> Ty {
        if node.descendants().nth(4 * MAX_TYPE_SIZE).is_some() {
            return self.refuse(node, errors::type_too_large(MAX_TYPE_SIZE), None).ty;
        }
        let element = node.optional("element").map(|element| self.written_type(element)).map(Rc::new);
        match (node.kind(), element) {
            (_, Some(element)) if *element == Ty::Unknown => Ty::Unknown,
            ("list_type", Some(element)) => Ty::List(element),
            (_, Some(element)) if node.optional("rows").is_some() => Ty::Vector(Rc::new(Ty::Vector(element))),
            (_, Some(element)) => Ty::Vector(element),
            ("builtin_type", _) => match key(node).as_str() {
                "int" => Ty::Int,
                "double" => Ty::Double,
                "bool" => Ty::Bool,
                "char" => Ty::Char,
                _ => Ty::String,
            },
            _ => self.struct_numbers.get(&key(node)).copied().map_or_else(|| self.unknown_type(node), Ty::Struct),
        }
    }

    fn unknown_type(&mut self, name: Node) -> Ty {
        let help = self.walk.names.suggest(name.text(), self.walk.aliases.iter().map(|alias| alias.name.as_str()));
        self.walk.report_unknown(name, errors::unknown_type(name.text()), help);
        Ty::Unknown
    }

    pub fn ir_type(&self, ty: &Ty) -> Type {
        match ty {
            Ty::Int => Type::Int32,
            Ty::Double => Type::Float,
            Ty::Bool => Type::Bool,
            Ty::Char => Type::Char,
            Ty::String => Type::Text,
            Ty::Void => Type::Nothing,
            Ty::Vector(element) | Ty::List(element) => Type::array_of(self.ir_type(element)),
            Ty::Struct(number) => self.walk.aliases[*number].ty.clone(),
            Ty::Unknown => Type::Unknown,
        }
    }

    /// As its author would write it.
    pub fn describe(&self, ty: &Ty) -> String {
        match ty {
            Ty::Vector(element) => format!("{}[]", self.describe(element)),
            Ty::List(element) => format!("List<{}>", self.describe(element)),
            Ty::Struct(number) => self.walk.aliases[*number].name.clone(),
            simple => format!("{simple:?}").to_lowercase(),
        }
    }
}

/// What a variable holds when it is declared with no value.
pub fn default_value(ty: &Type, node: Node) -> Expr {
    match ty {
        Type::Bool => literal(node, Some(Value::Bool(true))),
        Type::Char => literal(node, Some(Value::Char('\0'))),
        Type::Record(record) => {
            let fields = ty.parts().map(|part| default_value(part, node)).collect();
            op_at(node, Op::Record((0..record.fields.len()).collect()), fields, ty.clone())
        }
        _ => expr_at(node, Expr::default_of(ty, node.span(), node.line()).kind, ty.clone()),
    }
}
