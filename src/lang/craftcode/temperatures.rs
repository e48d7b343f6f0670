//! The built-in routines on temperatures, whose names end in their scales: `transfCK`.

use super::lowering::Lowering;
use crate::check::nodes::op_at;
use crate::diagnostics::catalogue::{errors, terms};
use crate::ir::{Expr, Op, Scale, TemperatureOp, Type};
use crate::syntax::Node;

type OfOneScale = fn(Scale) -> TemperatureOp;
type OfTwoScales = fn(Scale, Scale) -> TemperatureOp;

const TWO_SCALES: [(&str, OfTwoScales); 5] = [
    ("transf", TemperatureOp::Convert),
    ("ajus", TemperatureOp::Sum),
    ("red", TemperatureOp::Difference),
    ("difabs", TemperatureOp::Distance),
    ("comp", TemperatureOp::Same),
];

const ONE_SCALE: [(&str, OfOneScale); 3] = [
    ("promtemp", TemperatureOp::Mean),
    ("interptemp", |scale| TemperatureOp::Interpolate(Some(scale))),
    ("termtemp", TemperatureOp::FeelsLike),
];

pub const SCALES: [Scale; 3] = [Scale::Celsius, Scale::Fahrenheit, Scale::Kelvin];

fn all() -> impl Iterator<Item = (String, TemperatureOp)> {
    let scaled = SCALES.into_iter().flat_map(|first| {
        let x = first.letter();
        let one = ONE_SCALE.map(|(stem, op)| (format!("{stem}{x}"), op(first)));
        let two = SCALES
            .map(|second| TWO_SCALES.map(|(stem, op)| (format!("{stem}{x}{}", second.letter()), op(first, second))));
        one.into_iter().chain(two.into_iter().flatten())
    });
    scaled.chain(["intertemp", "interptemp"].map(|name| (name.to_owned(), TemperatureOp::Interpolate(None))))
}

pub fn names() -> Vec<String> {
    all().map(|(name, _)| name).collect()
}

pub fn operation(name: &str) -> Option<TemperatureOp> {
    all().find(|(known, _)| known == name).map(|(_, op)| op)
}

impl Lowering<'_, '_> {
    pub fn temperature_call(&mut self, node: Node, op: TemperatureOp, arguments: Vec<Expr>) -> Expr {
        use Type::{Float, Temperature};
        let name = node.field("name").text();
        let params = match op {
            TemperatureOp::Mean(_) if arguments.is_empty() => {
                return self.refuse(node, errors::argument_count(name, terms::at_least(1), 0));
            }
            TemperatureOp::Convert(..) => vec![Temperature],
            TemperatureOp::Mean(_) => vec![Temperature; arguments.len()],
            TemperatureOp::Interpolate(_) => vec![Temperature, Temperature, Float],
            TemperatureOp::FeelsLike(_) => vec![Temperature, Float, Float],
            _ => vec![Temperature, Temperature],
        };
        if arguments.len() != params.len() {
            return self.refuse(node, errors::argument_count(name, params.len(), arguments.len()));
        }
        let arguments = arguments.into_iter().zip(&params).map(|(value, ty)| self.coerce(value, ty)).collect();
        let result = if matches!(op, TemperatureOp::Same(..)) { Type::Bool } else { Temperature };
        op_at(node, Op::Temperature(op), arguments, result)
    }
}
