//! Gives an array of `Dynamic`s that is a parameter, and only read, the element type that all its arguments have.

use std::collections::HashMap;

use petgraph::unionfind::UnionFind;

use super::Boxes;
use crate::ir::{Expr, ExprKind, Op, Program, Type, VarId, visit_exprs, visit_exprs_mut, visit_stmts};

pub fn retype(boxes: &Boxes, program: &mut Program) {
    let elements = element_types(boxes, program);
    if elements.is_empty() {
        return;
    }
    for (&param, element) in &elements {
        program.vars[param].ty = with_innermost(&program.vars[param].ty, element);
    }
    let params = program.parameter_lists();
    program.for_each_body(|body, _| {
        visit_exprs_mut(body, &mut |expr| {
            if let Some(element) = expr.root().and_then(|root| elements.get(&root)) {
                let was_boxed = expr.ty == Type::Dynamic;
                expr.ty = with_innermost(&expr.ty, element);
                if was_boxed {
                    *expr = expr.take().wrapped(Op::Convert, Type::Dynamic);
                }
            } else if let ExprKind::Call(callee, arguments) = &mut expr.kind {
                for (argument, param) in arguments.iter_mut().zip(&params[callee.0 as usize]) {
                    elements.get(param).into_iter().for_each(|element| leave_unboxed(argument, element));
                }
            }
        })
    });
}

fn innermost(ty: &Type) -> &Type {
    ty.element().map_or(ty, innermost)
}

fn with_innermost(ty: &Type, element: &Type) -> Type {
    ty.element().map_or_else(|| element.clone(), |inner| Type::array_of(with_innermost(inner, element)))
}

fn leave_unboxed(argument: &mut Expr, element: &Type) {
    let ty = with_innermost(&argument.ty, element);
    if argument.op() == Some(&Op::Array) {
        argument.operands_mut().iter_mut().for_each(|part| leave_unboxed(part, element));
        argument.ty = ty;
    } else {
        super::strip_to(argument, &ty);
    }
}

fn element_types(boxes: &Boxes, program: &Program) -> HashMap<VarId, Type> {
    let is_candidate = |param: &&VarId| {
        let ty = &program.vars[**param].ty;
        ty.element().is_some() && *innermost(ty) == Type::Dynamic
    };
    let params = program.routines.iter().filter(|routine| !routine.blames_caller && !routine.converts_elements);
    let other_uses = params.flat_map(|routine| &routine.params).filter(is_candidate).map(|&param| (param, 0)).collect();
    let mut survey =
        Survey { boxes, other_uses, groups: UnionFind::new(program.vars.iter().count()), given: Vec::new() };
    if survey.other_uses.is_empty() {
        return HashMap::new();
    }
    for body in program.bodies() {
        visit_stmts(body, &mut |stmt| survey.given.extend(stmt.target().map(|changed| (changed, None))));
        visit_exprs(body, &mut |expr| survey.look_at(expr, program));
    }
    let Survey { other_uses, groups, mut given, .. } = survey;
    given.extend(other_uses.iter().filter(|(_, count)| **count != 0).map(|(&param, _)| (param, None)));
    let mut agreed: HashMap<u32, Option<Type>> = HashMap::new();
    for (var, element) in given {
        agreed
            .entry(groups.find(var.0))
            .or_insert_with(|| element.clone())
            .take_if(|known| Some(&*known) != element.as_ref());
    }
    other_uses.keys().filter_map(|&param| Some((param, agreed.get(&groups.find(param.0))?.clone()?))).collect()
}

struct Survey<'a> {
    boxes: &'a Boxes,
    /// For each candidate, its mentions that do not just read an element, measure it, or pass it to another candidate.
    other_uses: HashMap<VarId, isize>,
    /// Parameters that are passed to each other.
    groups: UnionFind<u32>,
    /// The element types that they are given. `None` rules a group out.
    given: Vec<(VarId, Option<Type>)>,
}

impl Survey<'_> {
    fn look_at(&mut self, expr: &Expr, program: &Program) {
        self.given.extend(expr.lent().and_then(Expr::root).map(|changed| (changed, None)));
        match (&expr.kind, expr.operands()) {
            (ExprKind::Var(_), _) => _ = self.count(expr, 1),
            (ExprKind::Op(Op::Index, _), _) if expr.ty == Type::Dynamic => _ = self.count(expr, -1),
            (ExprKind::Op(Op::Length, _), [array]) => _ = self.count(array, -1),
            (&ExprKind::Call(callee, _), arguments) => {
                for (argument, &param) in arguments.iter().zip(&program.routine(callee).params) {
                    if self.other_uses.contains_key(&param) {
                        self.pass(argument, param);
                    }
                }
            }
            _ => {}
        }
    }

    /// Gives the candidate that `place` is in, if it is in one.
    fn count(&mut self, place: &Expr, change: isize) -> Option<VarId> {
        let root = place.root()?;
        *self.other_uses.get_mut(&root)? += change;
        Some(root)
    }

    fn pass(&mut self, argument: &Expr, param: VarId) {
        if argument.op() == Some(&Op::Array) {
            return argument.operands().iter().for_each(|part| self.pass(part, param));
        }
        if let Some(source) = argument.ty.element().and_then(|_| self.count(argument, -1)) {
            self.groups.union(source.0, param.0);
            return;
        }
        let unboxed = self.boxes.conversion(argument).map(|(_, array)| array.ty.clone());
        let unboxed = unboxed.or_else(|| Some(self.boxes.content(argument)?.ty));
        // Rows that are boxed as a whole have another depth.
        let fits = |ty: &Type| *innermost(ty) != Type::Dynamic && with_innermost(&argument.ty, innermost(ty)) == *ty;
        self.given.push((param, unboxed.filter(fits).map(|ty| innermost(&ty).clone())));
    }
}
