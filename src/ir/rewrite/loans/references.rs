//! Makes [aliased](Storage::Aliased) parameters into loans that cannot overlap.
//!
//! Where two arguments may overlap, the call goes to a copy of the routine that is lent what they are both inside, and is given
//! their indices: for `swap(a[i], a[j])` it takes `a`, `i` and `j`. Where the routine may reach an argument's cell by
//! another way, its copy is given the pointer. A type has only so many paths, so there are only so many copies.

use std::collections::{HashMap, HashSet};

use super::changed;
use crate::ir::analysis::effects::Summaries;
use crate::ir::{
    Block, Expr, ExprKind, Note, Op, Program, Routine, RoutineId, Stmt, StmtKind, Storage, Type, Var, VarId, builtin,
    rename_declarations, visit_exprs, visit_exprs_mut,
};

use crate::source::Span;

/// How a copy of a routine finds one of its parameters.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    /// The position of the argument whose base it shares, which may be its own.
    leader: usize,
    /// A place's type, or that of the pointer to a cell.
    base: Type,
    is_in_cell: bool,
    /// From the base outward: a field, or else an element.
    steps: Vec<Option<usize>>,
}

/// Gives the parameters that are left, which are then [copied back](Storage::CopiedBack) in name only.
pub fn separate(program: &mut Program) -> HashSet<VarId> {
    if !program.vars.iter().any(|(_, var)| matches!(var.storage, Storage::Aliased)) {
        return HashSet::new();
    }
    let mut separation = Separation {
        originals: program.routines.iter().map(|routine| routine.body.clone()).collect(),
        changed: changed(program, &HashMap::new(), Expr::root),
        summaries: Summaries::new(program),
        copies: HashMap::new(),
    };
    let mut main = std::mem::take(&mut program.main);
    separation.body(&mut main, program);
    program.main = main;
    // Copies are added at the end, and get their turn.
    for number in 0.. {
        let Some(routine) = program.routines.get_mut(number) else { break };
        let mut body = std::mem::take(&mut routine.body);
        separation.body(&mut body, program);
        program.routines[number].body = body;
    }
    drop_superseded(program, separation.copies.iter().flat_map(|((original, _), copy)| [*original, *copy]).collect());

    let aliased = program.vars.iter_mut().filter(|(_, var)| matches!(var.storage, Storage::Aliased));
    let mut left = HashSet::new();
    for (id, var) in aliased {
        var.storage = Storage::CopiedBack;
        left.insert(id);
    }
    left
}

struct Separation {
    originals: Vec<Block>,
    changed: HashSet<VarId>,
    summaries: Summaries,
    copies: HashMap<(RoutineId, Vec<Option<Path>>), RoutineId>,
}

/// A place's base, and the projections on the way out from it.
fn unwound(place: &Expr) -> Vec<&Expr> {
    let mut parts =
        Vec::from_iter(std::iter::successors(Some(place), |part| part.is_projection().then(|| &part.operands()[0])));
    parts.reverse();
    parts
}

impl Separation {
    fn body(&mut self, body: &mut Block, program: &mut Program) {
        visit_exprs_mut(body, &mut |expr| {
            let ExprKind::Call(callee, arguments) = &mut expr.kind else { return };
            let paths = self.paths(program, *callee, arguments);
            if paths.iter().all(Option::is_none) {
                return;
            }
            let mut checks = Block::new();
            *arguments = std::mem::take(arguments)
                .into_iter()
                .zip(&paths)
                .enumerate()
                .flat_map(|(position, (argument, path))| match path {
                    Some(path) => pieces(&argument.operands()[0], path, position, &mut checks),
                    None => vec![argument],
                })
                .collect();
            let key = (*callee, paths);
            *callee = self.copies.get(&key).copied().unwrap_or_else(|| self.copy(program, key.0, &key.1));
            self.copies.insert(key, *callee);
            *expr = expr.take().after(checks);
        });
    }

    fn paths(&self, program: &Program, callee: RoutineId, arguments: &[Expr]) -> Vec<Option<Path>> {
        let (params, effects) = (&program.routine(callee).params, &self.summaries.of(callee).effects);
        let is_aliased = |position: &usize| matches!(program.vars[params[*position]].storage, Storage::Aliased);
        let places =
            Vec::from_iter((0..params.len()).filter(is_aliased).filter_map(|at| Some((at, arguments[at].lent()?))));
        let mut paths = vec![None; params.len()];
        for &(position, place) in &places {
            let neighbours = Vec::from_iter(
                places.iter().filter(|(_, other)| other.root() == place.root() && other.cell() == place.cell()),
            );
            let is_changed = |at: usize| self.changed.contains(&params[at]);
            let clashes = |&&(at, first): &&(usize, &Expr)| {
                neighbours.iter().any(|&&(other, second)| {
                    other != at && is_changed(at) && (place.cell().is_some() || first.may_overlap(second))
                })
            };
            let is_reached = place.cell().is_some_and(|cell| {
                effects.writes.contains_cell(cell) || (effects.reads.contains_cell(cell) && is_changed(position))
            });
            if !is_reached && !neighbours.iter().any(clashes) {
                continue;
            }
            let parts = unwound(place);
            let is_common = |depth: &usize| {
                let is_same =
                    |other: &Expr| unwound(other).get(*depth).is_some_and(|part| part.op() == parts[*depth].op());
                place.cell().is_none()
                    && parts[*depth].op() != Some(&Op::Index)
                    && neighbours.iter().all(|(_, other)| is_same(other))
            };
            let depth = (1..parts.len()).take_while(is_common).count();
            let steps = parts[depth + 1..]
                .iter()
                .map(|part| if let Some(&Op::Field(field)) = part.op() { Some(field) } else { None })
                .collect();
            paths[position] = Some(match place.cell() {
                Some(cell) => Path { leader: position, base: Type::Pointer(cell), is_in_cell: true, steps },
                None => Path { leader: neighbours[0].0, base: parts[depth].ty.clone(), is_in_cell: false, steps },
            });
        }
        paths
    }

    fn copy(&self, program: &mut Program, id: RoutineId, paths: &[Option<Path>]) -> RoutineId {
        let (mut params, mut bases, mut meanings) = (Vec::new(), HashMap::new(), HashMap::new());
        let mut renamed: HashMap<VarId, VarId> = HashMap::new();
        let mut fields = Vec::new();
        let blank = Expr::default_of(&Type::Bool, Span::default(), 0);
        for (param, path) in program.routine(id).params.clone().into_iter().zip(paths) {
            let original = program.vars[param].clone();
            let mut add = |var: Var| {
                let ty = var.ty.clone();
                params.push(program.vars.add(var));
                blank.with(ExprKind::Var(params[params.len() - 1]), ty)
            };
            let Some(path) = path else {
                renamed.extend(add(original).var().map(|new| (param, new)));
                continue;
            };
            let base = bases.entry(path.leader).or_insert_with(|| match path.base.cell().filter(|_| path.is_in_cell) {
                Some(cell) => add(Var::new(&format!("{}_cell", original.name), path.base.clone()))
                    .wrapped(Op::Deref, program.cells[cell.0 as usize].clone()),
                None => add(Var { storage: Storage::Aliased, ..Var::new("whole", path.base.clone()) }),
            });
            let step = |place: Expr, step: &Option<usize>| match step {
                Some(field) => {
                    fields.extend(place.ty.fields()[*field].name.clone().filter(|name| !fields.contains(name)));
                    place.field(*field)
                }
                None => {
                    let (index, ty) =
                        (add(Var::new(&format!("{}_index", original.name), Type::Int32)), place.ty.element().cloned());
                    blank.with(ExprKind::Op(Op::Index, vec![place, index]), ty.unwrap_or(Type::Unknown))
                }
            };

            meanings.insert(param, path.steps.iter().fold(base.clone(), step));
        }

        let mut body = self.originals[id.0 as usize].clone();
        let mut rename = |var: &mut VarId| {
            *var = *renamed.entry(*var).or_insert_with(|| program.vars.add(program.vars[*var].clone()))
        };
        rename_declarations(&mut body, &mut rename);
        visit_exprs_mut(&mut body, &mut |expr| match (&mut expr.kind, expr.span, expr.line) {
            (ExprKind::Var(var), span, line) if let Some(place) = meanings.get(var) => {
                *expr = place.clone();
                expr.visit_mut(&mut |part| (part.span, part.line) = (span, line));
            }
            (ExprKind::Var(var), ..) => rename(var),
            (ExprKind::After(setup, _), ..) => rename_declarations(setup, &mut rename),
            _ => {}
        });

        let original = program.routine(id);
        let suffix = match fields.is_empty() {
            false => format!("in_{}", fields.join("_")),
            true if paths.iter().flatten().any(|path| path.is_in_cell) => "in_cell".to_owned(),
            true => "within".to_owned(),
        };
        let mut trivia = original.trivia.clone();
        trivia.above.push(Note::Comment(format!(
            "`{}`, for arguments that may overlap or be reached by another way.",
            original.name
        )));
        let named = Routine::new(&format!("{}_{suffix}", original.name), original.result.clone(), original.line);
        program.routines.push(Routine { params, body, trivia, result_alias: original.result_alias, ..named });
        RoutineId(program.routines.len() as u32 - 1)
    }
}

/// The arguments that stand for `place`. Adds the checks that lending it would have made.
fn pieces(place: &Expr, path: &Path, position: usize, checks: &mut Block) -> Vec<Expr> {
    let parts = unwound(place);
    let (base, steps) = (parts[parts.len() - 1 - path.steps.len()], &parts[parts.len() - path.steps.len()..]);
    let mut pieces = Vec::from_iter(
        (path.leader == position)
            .then(|| if path.is_in_cell { base.operands()[0].clone() } else { base.clone().lend() }),
    );
    for step in steps {
        if let [array, index] = step.operands() {
            let operands = vec![index.clone(), array.clone().wrapped(Op::Length, Type::Int32)];
            checks.push(Stmt::new(
                step.line,
                StmtKind::Eval(step.with(ExprKind::Op(Op::Builtin(&builtin::EXPECT_INDEX), operands), Type::Nothing)),
            ));
            pieces.push(index.clone());
        }
    }
    pieces
}

/// Drops those of `candidates` that nothing else needs.
fn drop_superseded(program: &mut Program, candidates: HashSet<RoutineId>) {
    let mut pending = Vec::from_iter(program.routine_ids().filter(|id| !candidates.contains(id)));
    let note_calls = |body: &Block, pending: &mut Vec<RoutineId>| {
        visit_exprs(body, &mut |expr| {
            pending.extend(if let ExprKind::Call(callee, _) = expr.kind { Some(callee) } else { None })
        });
    };
    note_calls(&program.main, &mut pending);
    let mut needed = HashSet::new();
    while let Some(id) = pending.pop() {
        if needed.insert(id) {
            note_calls(&program.routine(id).body, &mut pending);
        }
    }
    program.retain_routines(&Vec::from_iter(program.routine_ids().map(|id| needed.contains(&id))));
}
