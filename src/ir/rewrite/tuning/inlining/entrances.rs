//! Most calls of a recursive routine end at its base case. So the routine keeps only its *entrance*, up to the last quick way
//! out, which is inlined. The rest becomes another routine, which the entrance calls.

use std::collections::HashSet;

use crate::ir::analysis::effects::Summaries;
use crate::ir::analysis::flow::reaches_end;
use crate::ir::rewrite::tuning::copying::copy_routine;
use crate::ir::{
    Block, Expr, ExprKind, Inlining, Op, Program, RoutineId, Stmt, StmtKind, Storage, Type, Var, VarId, Vars,
    expression_count, visit_exprs, visit_stmts,
};
use crate::source::Span;

/// In expressions.
const LARGEST_ENTRANCE: usize = 80;
const MOST_POSTPONED: usize = 16;

/// Where the rest of a routine starts.
struct Cut {
    /// The way to its block: the arm to take of the `if` that ends each block around that.
    arms: Vec<usize>,
    position: usize,
}

pub fn split(program: &mut Program, id: RoutineId, summaries: &mut Summaries) {
    let routine = &mut program.routines[id.0 as usize];
    let mut search = Search { vars: &program.vars, summaries, budget: LARGEST_ENTRANCE };
    search.part_light_branches(&mut routine.body);
    postpone_empty_owners(&mut routine.body);
    let can_hand_on = routine.params.iter().all(|&param| is_cheap_to_pass(&program.vars[param]));
    let Some(cut) = search.cut(&routine.body, Vec::new()).filter(|_| can_hand_on) else { return };

    let rest_id = copy_routine(program, id, summaries);
    let rest = &mut program.routines[rest_id.0 as usize];
    let remainder = cut.block(&mut rest.body, &mut rest.params).split_off(cut.position);
    rest.body = remainder;

    let entrance = &mut program.routines[id.0 as usize];
    let (mut passed, line) = (entrance.params.clone(), entrance.line);
    let block = cut.block(&mut entrance.body, &mut passed);
    let at_line = |kind, ty| Expr { kind, ty, span: Span::default(), line };
    let argument = |var: VarId| {
        let (ty, value) = (program.vars[var].ty.clone(), at_line(ExprKind::Var(var), program.vars[var].ty.clone()));
        if let Storage::Lent(access) = program.vars[var].storage { value.wrapped(Op::Lend(access), ty) } else { value }
    };
    let call = at_line(ExprKind::Call(rest_id, passed.into_iter().map(argument).collect()), entrance.result.clone());
    block.truncate(cut.position);
    block.push(Stmt::new(
        line,
        if call.ty == Type::Nothing { StmtKind::Eval(call) } else { StmtKind::Return(Some(call)) },
    ));
    entrance.inlining = Inlining::Always;
}

impl Cut {
    /// Also adds the variables that are declared on the way to the cut.
    fn block<'b>(&self, mut block: &'b mut Block, declared: &mut Vec<VarId>) -> &'b mut Block {
        let declaration = |stmt: &Stmt| if let StmtKind::Let(var, _) = stmt.kind { Some(var) } else { None };
        for &arm in &self.arms {
            declared.extend(block.iter().filter_map(declaration));
            let choice =
                block.iter_mut().rfind(|stmt| !stmt.is_nothing()).expect("the search went through an `if` here");
            block = choice.blocks_mut().swap_remove(arm);
        }
        declared.extend(block[..self.position].iter().filter_map(declaration));
        block
    }
}

struct Search<'a> {
    vars: &'a Vars,
    summaries: &'a Summaries,
    budget: usize,
}

impl Search<'_> {
    /// Makes the first branches of an `if … else if …` a statement of their own, if they are light and the next is not.
    fn part_light_branches(&self, body: &mut Block) {
        for mut stmt in std::mem::take(body) {
            let mut next = None;
            if let StmtKind::If(branches, otherwise) = &mut stmt.kind
                && let Some(heavy @ 1..) =
                    branches.iter().position(|it| self.recurses(&it.condition) || !self.is_light(&it.body))
            {
                let line = branches[heavy].condition.line;
                next = Some(Stmt::new(line, StmtKind::If(branches.split_off(heavy), std::mem::take(otherwise))));
                otherwise.extend(next.take_if(|_| branches.iter().any(|branch| reaches_end(&branch.body))));
            }
            body.extend([stmt].into_iter().chain(next));
        }
    }

    fn cut(&mut self, block: &[Stmt], arms: Vec<usize>) -> Option<Cut> {
        let heavy = block.iter().position(|stmt| !self.can_pass_over(stmt))?;
        let is_last = block[heavy + 1..].iter().all(Stmt::is_nothing);
        if is_last && let Some(arm) = self.only_heavy_arm(&block[heavy]) {
            return self.cut(block[heavy].blocks()[arm], [arms, vec![arm]].concat());
        }
        let after_exits = block[..heavy].iter().rposition(may_return).map(|exit| exit + 1);
        let position = after_exits.or((!arms.is_empty()).then_some(0))?;
        Some(Cut { arms, position })
    }

    fn can_pass_over(&mut self, stmt: &Stmt) -> bool {
        let can_be_passed = match &stmt.kind {
            StmtKind::Let(var, value) => {
                let var = &self.vars[*var];
                value.is_some() && matches!(var.storage, Storage::Local) && is_cheap_to_pass(var)
            }
            _ => true,
        };
        let stmt = std::slice::from_ref(stmt);
        can_be_passed && self.is_light(stmt) && self.spend(expression_count(stmt))
    }

    fn only_heavy_arm(&mut self, stmt: &Stmt) -> Option<usize> {
        let is_choice = matches!(stmt.kind, StmtKind::If(..)) && !stmt.exprs().iter().any(|test| self.recurses(test));
        let arms = stmt.blocks();
        let [heavy] = Vec::from_iter((0..arms.len()).filter(|&arm| !self.is_light(arms[arm])))[..] else { return None };
        let size = expression_count(std::slice::from_ref(stmt)) - expression_count(arms[heavy]);
        (is_choice && self.spend(size)).then_some(heavy)
    }

    fn is_light(&self, block: &[Stmt]) -> bool {
        let mut is_heavy = false;
        visit_stmts(block, &mut |stmt| is_heavy |= stmt.is_loop() || stmt.exprs().iter().any(|it| self.recurses(it)));
        !is_heavy
    }

    fn recurses(&self, expr: &Expr) -> bool {
        expr.any(|part| matches!(part.kind, ExprKind::Call(callee, _) if self.summaries.of(callee).leads_to_recursion))
    }

    fn spend(&mut self, size: usize) -> bool {
        self.budget.checked_sub(size).map(|left| self.budget = left).is_some()
    }
}

/// Some languages declare every local first. One that starts with no memory of its own can wait until it is needed.
fn postpone_empty_owners(body: &mut Block) {
    let mut waiting: Vec<(VarId, Stmt)> = Vec::new();
    for stmt in std::mem::take(body) {
        if !waiting.is_empty() {
            let mut mentioned = HashSet::new();
            visit_exprs(std::slice::from_ref(&stmt), &mut |expr| mentioned.extend(expr.var()));
            body.extend(waiting.extract_if(.., |(var, _)| mentioned.contains(var)).map(|(_, declaration)| declaration));
        }
        match &stmt.kind {
            StmtKind::Let(var, Some(value)) if is_empty_owner(value) && waiting.len() < MOST_POSTPONED => {
                waiting.push((*var, stmt))
            }
            _ => body.push(stmt),
        }
    }
}

fn is_empty_owner(value: &Expr) -> bool {
    let is_empty = matches!(value.op(), Some(Op::Array | Op::Set)) && value.operands().is_empty();
    !value.ty.is_plain() && (value.is_null() || value.literal().is_some() || is_empty)
}

/// One that the entrance owns would have to be counted again, or copied.
fn is_cheap_to_pass(var: &Var) -> bool {
    !matches!(var.storage, Storage::Local) || (var.ty.is_plain() && !var.ty.contains(&Type::is_flat))
}

fn may_return(stmt: &Stmt) -> bool {
    let mut found = false;
    visit_stmts(std::slice::from_ref(stmt), &mut |inner| found |= matches!(inner.kind, StmtKind::Return(_)));
    found
}
