//! Where a language gives a text of one character, as from an index, works with the character and makes no text.

use std::collections::HashSet;

use super::fields::{self, FieldId};
use crate::ir::analysis::contagion::Contagion;
use crate::ir::{
    Block, Expr, ExprKind, Op, Program, StmtKind, Storage, Type, VarId, visit_exprs, visit_exprs_mut, visit_stmts,
};

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Holder {
    Var(VarId),
    Field(FieldId),
}

fn holder(expr: &Expr) -> Option<Holder> {
    expr.var().map(Holder::Var).or_else(|| fields::named_by(expr).map(Holder::Field))
}

/// The holder that `place` is, or is a part of.
fn holder_around(place: &Expr) -> Option<Holder> {
    holder(place).or_else(|| holder_around(place.operands().first().filter(|_| place.is_projection())?))
}

pub fn use_characters(program: &mut Program) {
    let mut has_any = false;
    program.bodies().for_each(|body| visit_exprs(body, &mut |expr| has_any |= is_shown_char(expr)));
    if has_any {
        retype(program, &letter_holders(program, false));
    }
}

/// For tuning alone: a reader would be surprised to find that `nombre` is a character because all names happen to be short.
///
/// Until methods hold their cell open, a class's field is only ever reached through a pointer.
pub fn use_in_fields(program: &mut Program) {
    if program.routines.iter().any(|routine| routine.membership.is_some()) {
        retype(program, &letter_holders(program, true));
    }
}

fn retype(program: &mut Program, letters: &HashSet<Holder>) {
    let mut letter_fields = Vec::new();
    for &holder in letters {
        match holder {
            Holder::Var(var) => (program.vars[var].ty, program.vars[var].alias) = (Type::Char, None),
            Holder::Field(field) => letter_fields.push(field),
        }
    }
    let params = program.parameter_lists();
    let store = |(taker, value): (Holder, &mut Expr)| {
        if letters.contains(&taker) {
            unwrap(value)
        }
    };
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            if holder(expr).is_some_and(|holder| letters.contains(&holder)) {
                return *expr = Expr { ty: Type::Char, ..expr.take() }.shown();
            }
            fields::filled_by_mut(expr).for_each(|(field, value)| store((Holder::Field(field), value)));
            match &mut expr.kind {
                ExprKind::Call(callee, arguments) => {
                    params[callee.0 as usize].iter().copied().map(Holder::Var).zip(arguments).for_each(store)
                }
                ExprKind::Op(Op::Compare(_), pair) => unwrap_all(pair.iter_mut().collect()),
                ExprKind::After(setup, _) => statements(setup, letters),
                _ => {}
            }
        });
        statements(body, letters);
    });
    fields::retype(program, letter_fields.into_iter(), |_| Type::Char);
}

fn is_shown_char(expr: &Expr) -> bool {
    expr.op() == Some(&Op::Show) && expr.operands()[0].ty == Type::Char
}

fn is_letter(text: &Expr) -> bool {
    is_shown_char(text) || (text.literal().is_some() && text.shown_char().is_some())
}

fn unwrap(text: &mut Expr) {
    if let Some(letter) = text.shown_char() {
        *text = letter;
    }
}

/// For texts that are compared with one another.
fn unwrap_all(texts: Vec<&mut Expr>) {
    if texts.iter().all(|text| is_letter(text)) && texts.iter().any(|text| is_shown_char(text)) {
        texts.into_iter().for_each(unwrap);
    }
}

fn statements(block: &mut Block, letters: &HashSet<Holder>) {
    for stmt in block {
        match &mut stmt.kind {
            StmtKind::Let(var, Some(value)) if letters.contains(&Holder::Var(*var)) => unwrap(value),
            // The place has been wrapped, as at its other mentions.
            StmtKind::Assign(place, value) if is_shown_char(place) => [place, value].into_iter().for_each(unwrap),
            StmtKind::Switch(_) => unwrap_all(stmt.exprs_mut().into_vec()),
            _ => {}
        }
        stmt.blocks_mut().into_iter().for_each(|inner| statements(inner, letters));
    }
}

/// The locals and parameters that are only ever given one character, and not just literal ones unless those go on to a field.
fn letter_holders(program: &Program, takes_fields: bool) -> HashSet<Holder> {
    let [mut wanted, mut spoiled, mut feeders] = std::array::from_fn(|_| Contagion::default());
    let mut stores = Vec::new();
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| match &stmt.kind {
            StmtKind::Let(var, Some(value)) => stores.push((Holder::Var(*var), value)),
            StmtKind::Assign(place, value) if let Some(taker) = holder(place) => stores.push((taker, value)),
            _ => spoiled.infect(stmt.place().and_then(holder_around)),
        });
        visit_exprs(body, &mut |expr| {
            spoiled.infect(expr.lent().and_then(holder_around));
            if let ExprKind::Call(callee, arguments) = &expr.kind {
                stores.extend(program.routine(*callee).params.iter().copied().map(Holder::Var).zip(arguments));
            }
            stores.extend(fields::filled_by(expr).map(|(field, value)| (Holder::Field(field), value)));
        });
    }
    stores.retain(|(_, value)| value.ty == Type::Text);
    for &(taker, value) in &stores {
        wanted.infect(is_shown_char(value).then_some(taker));
        feeders.infect((takes_fields && matches!(taker, Holder::Field(_))).then_some(taker));
        match holder(value) {
            Some(source) => {
                [&mut wanted, &mut spoiled].into_iter().for_each(|it| it.connect(source, taker));
                feeders.connect(taker, source);
            }
            None => spoiled.infect((!is_letter(value)).then_some(taker)),
        }
    }
    wanted.infect(feeders.spread());
    let wanted = wanted.spread();
    let is_unfit = |holder: &Holder| match holder {
        _ if !wanted.contains(holder) => true,
        Holder::Var(var) => !matches!(program.vars[*var].storage, Storage::Local),
        Holder::Field(_) => !takes_fields,
    };
    spoiled.infect(stores.iter().flat_map(|&(taker, value)| holder(value).into_iter().chain([taker])).filter(is_unfit));
    &wanted - &spoiled.spread()
}
