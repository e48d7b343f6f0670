//! Where a language gives a text of one character, as from an index, works with the character and makes no text.

use std::collections::HashSet;

use crate::ir::analysis::contagion::Contagion;
use crate::ir::{
    Block, Expr, ExprKind, Op, Program, StmtKind, Storage, Type, VarId, visit_exprs, visit_exprs_mut, visit_stmts,
};

pub fn use_characters(program: &mut Program) {
    let mut has_any = false;
    program.bodies().for_each(|body| visit_exprs(body, &mut |expr| has_any |= is_shown_char(expr)));
    if !has_any {
        return;
    }
    let letters = letter_variables(program);
    letters.iter().for_each(|&var| (program.vars[var].ty, program.vars[var].alias) = (Type::Char, None));
    let params = program.parameter_lists();
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| match &mut expr.kind {
            ExprKind::Var(var) if letters.contains(var) => *expr = Expr { ty: Type::Char, ..expr.take() }.shown(),
            ExprKind::Call(callee, arguments) => {
                let pairs = arguments.iter_mut().zip(&params[callee.0 as usize]);
                pairs.filter(|(_, param)| letters.contains(param)).for_each(|(argument, _)| unwrap(argument));
            }
            ExprKind::Op(Op::Compare(_), pair) => unwrap_all(pair.iter_mut().collect()),
            ExprKind::After(setup, _) => statements(setup, &letters),
            _ => {}
        });
        statements(body, &letters);
    });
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

fn statements(block: &mut Block, letters: &HashSet<VarId>) {
    for stmt in block {
        match &mut stmt.kind {
            StmtKind::Let(var, Some(value)) if letters.contains(var) => unwrap(value),
            // The variable has been wrapped, as at its other mentions.
            StmtKind::Assign(place, value) if is_shown_char(place) => [place, value].into_iter().for_each(unwrap),
            StmtKind::Switch(_) => unwrap_all(stmt.exprs_mut().into_vec()),
            _ => {}
        }
        stmt.blocks_mut().into_iter().for_each(|inner| statements(inner, letters));
    }
}

/// The locals and parameters that are only ever given one character, and not just literal ones.
fn letter_variables(program: &Program) -> HashSet<VarId> {
    let (mut wanted, mut spoiled) = (Contagion::default(), Contagion::default());
    let mut stores = Vec::new();
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| match &stmt.kind {
            StmtKind::Let(var, Some(value)) => stores.push((*var, value)),
            StmtKind::Assign(Expr { kind: ExprKind::Var(var), .. }, value) => stores.push((*var, value)),
            _ => spoiled.infect(stmt.target()),
        });
        visit_exprs(body, &mut |expr| {
            spoiled.infect(expr.lent().and_then(Expr::root));
            if let ExprKind::Call(callee, arguments) = &expr.kind {
                stores.extend(program.routine(*callee).params.iter().copied().zip(arguments));
            }
        });
    }
    stores.retain(|(_, value)| value.ty == Type::Text);
    for &(var, value) in &stores {
        wanted.infect(is_shown_char(value).then_some(var));
        match value.var() {
            Some(source) => [&mut wanted, &mut spoiled].into_iter().for_each(|it| it.connect(source, var)),
            None => spoiled.infect((!is_letter(value)).then_some(var)),
        }
    }
    let wanted = wanted.spread();
    let is_unfit = |var: &VarId| !wanted.contains(var) || !matches!(program.vars[*var].storage, Storage::Local);
    spoiled.infect(stores.iter().flat_map(|(var, value)| value.var().into_iter().chain([*var])).filter(is_unfit));
    &wanted - &spoiled.spread()
}
