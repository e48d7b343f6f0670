//! Storing a value, and converting one.

use super::anvils::Mode;
use super::inference::Fit;
use super::lowering::{Form, Lowering, Typed, Wanted};
use super::types::Ty;
use crate::check::helpers::{self, Helper};
use crate::check::nodes::At;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Comparison, Expr, ExprKind, Op, Stmt, Type, Value, builtin};
use crate::syntax::Node;

/// 2 to the 63rd: the first float that is no integer of 64 bits.
const INTEGER_LIMIT: f64 = -(i64::MIN as f64);

const TRUE_WORDS: [&str; 3] = ["true", "lever_on", "1"];
const FALSE_WORDS: [&str; 3] = ["false", "lever_off", "0"];

fn is_implicit(from: &Ty, to: &Ty) -> bool {
    let is_wider = matches!(to, Ty::Float | Ty::Probability | Ty::Measure | Ty::Compass);
    (from.is_number() && is_wider) || matches!((from, to), (Ty::Char, Ty::Text) | (Ty::Text, Ty::Path))
}

pub fn is_possible(from: &Ty, to: &Ty) -> bool {
    match (from, to) {
        (Ty::Unknown, _) | (_, Ty::Unknown) => false,
        (_, Ty::Text) | (Ty::Compass, Ty::Float) | (Ty::Char | Ty::Bool, Ty::Int) | (Ty::Int, Ty::Char | Ty::Bool) => {
            true
        }
        (Ty::Text, Ty::Char | Ty::Bool | Ty::Compass) => true,
        _ => from == to || is_implicit(from, to) || ((from.is_number() || *from == Ty::Text) && to.is_number()),
    }
}

/// Any number as a `gold_nugget`.
pub fn to_float(Typed { expr, ty, .. }: Typed) -> Expr {
    match (ty, expr.literal()) {
        (Ty::Int, Some(&Value::Int(whole))) => expr.with_value(Value::Float(whole as f64)),
        (Ty::Int, _) => expr.wrapped(Op::Convert, Type::Float),
        (Ty::Measure, _) => expr.field(0),
        _ => expr,
    }
}

impl<'t> Lowering<'_, 't> {
    pub fn stored(&mut self, node: Node<'t>, target: &Ty) -> Expr {
        let value = self.destined(node, target);
        self.store(value, target)
    }

    /// The expression at `node`, not yet converted to `target`.
    pub fn destined(&mut self, node: Node<'t>, target: &Ty) -> Typed {
        match self.memory.resolve(target) {
            Ty::Open(_) => self.value(node, Wanted::Nothing),
            target => self.value(node, Wanted::Stored(&target)),
        }
    }

    pub fn store(&mut self, value: Typed, target: &Ty) -> Expr {
        let (at, span) = (At::like(&value.expr), value.expr.span);
        let fit = self.memory.store(target, &value.ty);
        let (from, to) = (&value.ty, &self.memory.resolve(target));
        match fit {
            Fit::Same => return value.expr,
            Fit::Undecided => {}
            Fit::Circular => {
                let error = errors::circular_type(self.describe(from)).at(span);
                self.memory.errors.push(error);
            }
            Fit::Different if is_implicit(from, to) || self.anvil_for(from, to).is_some() => {
                return self.convert(at, value, to);
            }
            Fit::Different => {
                let help = self.conversion_advice(from, to);
                let error = errors::mismatch(self.describe(to), self.describe(from));
                self.walk.report(error.at(span).with_help(help));
            }
        }
        at.expr(ExprKind::Wrong, Type::Unknown)
    }

    /// An index, a size or a condition, which no `anvil` converts.
    pub fn exactly(&mut self, node: Node<'t>, ty: &Ty) -> Expr {
        let value = self.value(node, Wanted::Nothing);
        self.require(value, ty)
    }

    pub fn require(&mut self, value: Typed, ty: &Ty) -> Expr {
        if value.ty == *ty {
            return value.expr;
        }
        if !value.ty.is_undecided() {
            let help = (*ty == Ty::Bool && value.ty.is_number()).then(hints::compare_with_zero);
            let error = errors::mismatch(self.describe(ty), self.describe(&value.ty));
            self.walk.report(error.at(value.expr.span).with_help(help));
        }
        value.expr.with(ExprKind::Wrong, Type::Unknown)
    }

    fn conversion_advice(&mut self, from: &Ty, to: &Ty) -> Option<Phrase> {
        let permit = format!("anvil {} -> {};", self.describe(from), self.describe(to));
        is_possible(from, to).then(|| hints::convert_or_permit("smithing_table(…)", permit))
    }

    /// A conversion that the program asks for at `node`.
    pub fn explicit(&mut self, node: Node, value: Typed, to: &Ty) -> Typed {
        if matches!(to, Ty::Bundle(_)) {
            self.memory.store(to, &value.ty);
        }
        let (from, to) = (self.memory.resolve(&value.ty), self.memory.resolve(to));
        if from.innermost().is_undecided() || to.innermost().is_undecided() {
            return Typed { ty: to, ..Typed::wrong(node) };
        }
        if !is_possible(&from, &to) {
            let error = errors::no_conversion(self.describe(&from), self.describe(&to));
            return self.refuse(node, error, None);
        }
        let expr = self.convert(At::of(node), Typed { ty: from, ..value }, &to);
        Typed::new(Expr { span: node.span(), ..expr }, to)
    }

    fn convert(&mut self, at: At, value: Typed, to: &Ty) -> Expr {
        let mode = self.anvil_for(&value.ty, to).map_or(Mode::Truncate, |anvil| anvil.mode);
        self.convert_in_mode(at, value, to, mode)
    }

    /// The conversion must be possible.
    pub fn convert_in_mode(&mut self, at: At, value: Typed, to: &Ty, mode: Mode) -> Expr {
        let ir_type = self.ir_type(to);
        match (&value.ty, to, &value.form) {
            (from, ..) if from == to => return value.expr,
            (_, Ty::Text | Ty::Path, _) => return value.expr.shown(),
            (_, Ty::Measure, Form::Decimal(spelling)) => return at.record([value.expr, at.text(spelling)], ir_type),
            _ => {}
        }
        let is_float = value.ty.is_number() && (value.ty != Ty::Int || !matches!(to, Ty::Char | Ty::Bool));
        let (from, value) = if is_float { (Ty::Float, to_float(value)) } else { (value.ty, value.expr) };
        if let (Ty::Probability, Some(&Value::Float(number))) = (to, value.literal()) {
            let fits = (0.0..=1.0).contains(&number);
            if !fits && mode != Mode::Safe {
                self.walk.report(errors::no_probability(number).at(value.span));
            }
            return if fits { value } else { at.default_of(&ir_type) };
        }
        if mode != Mode::Safe && self.known_value(&value).is_some_and(|known| is_sure_to_fail(&known, to)) {
            self.failing_conversions.push(value.span);
        }
        let example = match (&from, to) {
            (Ty::Text, Ty::Compass) => Some("3.0,4.5"),
            (Ty::Text, Ty::Bool) => Some("lever_on, lever_off"),
            _ => None,
        };
        let is_safe = mode == Mode::Safe && can_convert(at, &value, &from, to).is_some();
        if !is_safe && example.is_none() && *to != Ty::Measure {
            return self.converted(at, value, &from, to, mode);
        }
        let (from_name, to_name) = (self.describe(&from), self.describe(to));
        let name = format!("{}{from_name}_to_{to_name}", if is_safe { "safe_" } else { "" });
        let comment = if is_safe { "What cannot be converted gives the default." } else { "A conversion." };
        let helper = Helper { name: &name, comment, params: &["value"], result: ir_type };
        helpers::call(self, at, helper, vec![value], |this, params| {
            let (at, value) = (At::NOWHERE, &params[0]);
            let refusal = match example {
                _ if is_safe => Some(at.returning(this.default_value(at, to, &[]))),
                Some(example) => {
                    Some(at.eval(at.builtin(&builtin::UNREADABLE, [value.clone(), at.text(example)], Type::Nothing)))
                }
                None => None,
            };
            let guard = can_convert(at, value, &from, to).zip(refusal);
            let guard = guard.map(|(is_right, refusal)| Stmt::when(is_right.negated(), vec![refusal]));
            guard.into_iter().chain([at.returning(this.converted(at, value.clone(), &from, to, mode))]).collect()
        })
    }

    /// It may read `value` twice on the way to a `pumpkin`, or from text to a `compass` or a boolean.
    fn converted(&mut self, at: At, value: Expr, from: &Ty, to: &Ty, mode: Mode) -> Expr {
        let ty = self.ir_type(to);
        let decimal = |text: Expr| at.builtin(&builtin::DECIMAL_OF, [text], Type::Float);
        match (from, to) {
            (Ty::Float, Ty::Float) => value,
            (Ty::Float, Ty::Int) if mode == Mode::Round => {
                at.op(Op::Convert, [at.builtin(&builtin::ROUNDED, [value], Type::Float)], ty)
            }
            (Ty::Float, Ty::Probability) => at.builtin(&builtin::PROBABILITY, [value], ty),
            (Ty::Float, Ty::Measure) => at.record([value.clone(), value.shown()], ty),
            (Ty::Float, Ty::Compass) => at.record([value, at.value(Value::Float(0.0))], ty),
            (Ty::Compass, _) => {
                let origin = at.default_of(&value.ty);
                self.distance(at, value, origin)
            }
            (Ty::Text, Ty::Int) => at.builtin(&builtin::INTEGER_OF, [value], ty),
            (Ty::Text, Ty::Float) => decimal(value),
            (Ty::Text, Ty::Probability) => at.builtin(&builtin::PROBABILITY, [decimal(value)], ty),
            (Ty::Text, Ty::Measure) => {
                at.record([decimal(value.clone()), at.builtin(&builtin::TIDY_DECIMAL, [value], Type::Text)], ty)
            }
            (Ty::Text, Ty::Char) => at.op(Op::CharAt, [value, at.value(Value::Int(0))], ty),
            (Ty::Text, Ty::Bool) => is_one_of(at, &value, &TRUE_WORDS),
            (Ty::Text, _) => at.record(around_comma(at, &value).1.map(decimal), ty),
            _ => at.op(Op::Convert, [value], ty),
        }
    }
}

/// For the conversions that the IR cannot work out.
fn is_sure_to_fail(value: &Value, to: &Ty) -> bool {
    let decimal = |text: &str| builtin::DECIMAL_OF.fold.and_then(|fold| fold(text));
    match (value, to) {
        (Value::Float(number), Ty::Probability) => !(0.0..=1.0).contains(number),
        (Value::Text(text), Ty::Probability | Ty::Measure) => {
            decimal(text).is_none_or(|number| is_sure_to_fail(&number, to))
        }
        (Value::Text(text), Ty::Compass) => {
            text.split_once(',').and_then(|(x, y)| decimal(x).and(decimal(y))).is_none()
        }
        (Value::Text(text), Ty::Bool) => ![TRUE_WORDS, FALSE_WORDS].concat().contains(&text.trim_ascii()),
        _ => false,
    }
}

/// The test that a conversion will not fault, if it can.
fn can_convert(at: At, value: &Expr, from: &Ty, to: &Ty) -> Option<Expr> {
    let both = |a, b| at.binary(a, Op::And, b);
    let within = |value: &Expr, least: Value, test, most: Value| {
        both(
            at.compare(value.clone(), Comparison::GreaterOrEqual, at.value(least)),
            at.compare(value.clone(), test, at.value(most)),
        )
    };
    let is_probability = |value: &Expr| within(value, Value::Float(0.0), Comparison::LessOrEqual, Value::Float(1.0));
    let is_decimal = |text: Expr| at.builtin(&builtin::IS_DECIMAL_TEXT, [text], Type::Bool);
    Some(match (from, to) {
        (Ty::Float, Ty::Int) => {
            within(value, Value::Float(-INTEGER_LIMIT), Comparison::Less, Value::Float(INTEGER_LIMIT))
        }
        (Ty::Float, Ty::Probability) => is_probability(value),
        (Ty::Int, Ty::Char) => {
            let [low, high] = [(0, 0xD800), (0xE000, 0x11_0000)]
                .map(|(first, end)| within(value, Value::Int(first), Comparison::Less, Value::Int(end)));
            at.binary(low, Op::Or, high)
        }
        (Ty::Text, Ty::Int) => at.builtin(&builtin::IS_INTEGER_TEXT, [value.clone()], Type::Bool),
        (Ty::Text, Ty::Float | Ty::Measure) => is_decimal(value.clone()),
        (Ty::Text, Ty::Probability) => both(
            is_decimal(value.clone()),
            is_probability(&at.builtin(&builtin::DECIMAL_OF, [value.clone()], Type::Float)),
        ),
        (Ty::Text, Ty::Char) => at.compare(value.clone(), Comparison::NotEqual, at.text("")),
        (Ty::Text, Ty::Bool) => is_one_of(at, value, &[TRUE_WORDS, FALSE_WORDS].concat()),
        (Ty::Text, Ty::Compass) => {
            let (comma, halves) = around_comma(at, value);
            halves
                .map(is_decimal)
                .into_iter()
                .fold(at.compare(comma, Comparison::GreaterOrEqual, at.value(Value::Int(0))), both)
        }
        _ => return None,
    })
}

fn is_one_of(at: At, text: &Expr, words: &[&str]) -> Expr {
    let words = at.op(Op::Array, Vec::from_iter(words.iter().map(|word| at.text(word))), Type::array_of(Type::Text));
    at.op(Op::Contains, [words, at.builtin(&builtin::TRIMMED, [text.clone()], Type::Text)], Type::Bool)
}

/// Where the first comma of `text` is, and what is before and after it.
fn around_comma(at: At, text: &Expr) -> (Expr, [Expr; 2]) {
    let comma = at.op(Op::Find, [text.clone(), at.text(",")], Type::Int64);
    let (start, end) =
        (at.binary(comma.clone(), Op::Add, at.value(Value::Int(1))), text.clone().wrapped(Op::Length, Type::Int64));
    let before = at.op(Op::Prefix, [text.clone(), comma.clone()], Type::Text);
    (comma, [before, at.op(Op::Slice, [text.clone(), start, end], Type::Text)])
}
