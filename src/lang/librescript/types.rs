//! How types are written, and named in messages.

use super::lowering::Lowering;
use crate::check::inference::MAX_TYPE_SIZE;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Expr, Type};
use crate::syntax::Node;

pub fn simple_type(spelling: &str) -> Option<Type> {
    Some(match spelling {
        "numero" | "número" | "Numero" | "Número" | "entero" | "flotante" | "number" | "int" | "float" => Type::Float,
        "texto" | "Texto" | "cadena" | "string" => Type::Text,
        "booleano" | "Booleano" | "boolean" => Type::Bool,
        "Objeto" | "objeto" => Type::Dynamic,
        "vacio" | "vacío" => Type::Nothing,
        _ => return None,
    })
}

/// How many arrays a type is, one inside another.
pub fn levels(ty: &Type) -> usize {
    ty.element().map_or(0, |element| 1 + levels(element))
}

impl Lowering<'_> {
    /// The type of a variable, a parameter or a field.
    pub fn value_type(&mut self, node: Node) -> Type {
        match self.written_type(node) {
            Type::Nothing => self.walk.refuse(node, errors::not_a_value_type(node.text()), None).ty,
            ty => ty,
        }
    }

    pub fn written_type(&mut self, node: Node) -> Type {
        if node.descendants().nth(2 * MAX_TYPE_SIZE).is_some() {
            return self.walk.refuse(node, errors::type_too_large(MAX_TYPE_SIZE), None).ty;
        }
        let Some(name) = node.optional("name") else { return self.named_type(node) };
        let (written, element) = (node.fields("level").count(), node.optional("element"));
        let (innermost, count) = match (self.array_word(name), element) {
            (Some(least), Some(element)) => (self.value_type(element), written.max(least)),
            (Some(least), None) => (Type::Dynamic, written.max(least)),
            (None, Some(element)) => {
                let error = errors::expected("`=`", format!("`{}`", element.text()));
                return self.walk.refuse(element, error, hints::form("$x: numero[] = [1, 2];")).ty;
            }
            (None, None) if written > 0 => (self.value_type(name), written),
            (None, None) => (self.named_type(name), 0),
        };
        if innermost == Type::Unknown { innermost } else { (0..count).fold(innermost, |ty, _| Type::array_of(ty)) }
    }

    /// How many levels `arreglo` and `matriz` stand for by themselves.
    fn array_word(&self, name: Node) -> Option<usize> {
        let position = ["arreglo", "matriz"].iter().position(|word| *word == name.text());
        position.filter(|_| self.class_ids.get(name.text()).is_none()).map(|position| position + 1)
    }

    /// Whether it is an `arreglo` or a `matriz` that does not say of what.
    pub fn lacks_element(&self, ty: Node) -> bool {
        ty.optional("element").is_none() && ty.optional("name").is_some_and(|name| self.array_word(name).is_some())
    }

    fn named_type(&mut self, node: Node) -> Type {
        let name = node.text().trim_start_matches('$');
        self.class_ids.get(name).map(|cell| Type::Pointer(*cell)).or_else(|| simple_type(name)).unwrap_or_else(|| {
            let known = self.class_ids.names().chain(["numero", "texto", "booleano", "Objeto", "arreglo", "vacio"]);
            let help = self.walk.names.suggest(name, known);
            self.walk.report_unknown(node, errors::unknown_type(name), help);
            Type::Unknown
        })
    }

    pub fn describe(&self, ty: &Type) -> String {
        let name = match ty {
            Type::Array(element) if !element.is_undecided() => return format!("{}[]", self.describe(element)),
            Type::Array(_) => "arreglo",
            Type::Pointer(cell) => self.classes[cell.0 as usize].name.text(),
            Type::Float => "numero",
            Type::Text => "texto",
            Type::Bool => "booleano",
            Type::Nothing => "vacio",
            _ => "Objeto",
        };
        name.to_owned()
    }

    pub fn describe_value(&self, value: &Expr) -> String {
        self.describe_kind(&value.ty, value.is_null())
    }

    pub fn describe_kind(&self, ty: &Type, is_null: bool) -> String {
        if is_null && *ty == Type::Dynamic { "nulo".to_owned() } else { self.describe(ty) }
    }
}
