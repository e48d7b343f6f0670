//! Routines, their prototypes and their calls.
//!
//! A routine whose header has an inexact [`Shape`] is *generic*: its body is lowered once for each
//! list of types that it is called with. Any other is lowered once, where it stands.

use super::declarations::Placement;
use super::lowering::{Frame, InstanceKey, Lowering};
use super::temperatures;
use super::types::{Shape, UNKNOWN_SHAPE};
use crate::check::inference::{Site, has_open, has_unknown};
use crate::check::nodes::{expr_at, unknown};
use crate::check::trivia::Cursor;
use crate::diagnostics::Phrase;
use crate::diagnostics::catalogue::{errors, hints};
use crate::ir::{Block, Expr, ExprKind, Routine, RoutineId, Trivia, Type, VarId};
use crate::syntax::{MAX_DEPTH, Node};

const MAX_INSTANCES: usize = 64;

#[derive(Clone)]
struct Header<'t> {
    node: Node<'t>,
    params: Vec<(Node<'t>, Shape)>,
    result: Shape,
    /// It was repaired, so calls are not held to it.
    is_damaged: bool,
}

impl Header<'_> {
    fn shapes(&self) -> impl Iterator<Item = &Shape> {
        self.params.iter().map(|(_, shape)| shape).chain([&self.result])
    }

    fn is_generic(&self) -> bool {
        !self.shapes().all(Shape::is_exact)
    }

    fn name(&self) -> &str {
        self.node.field("name").text()
    }

    fn agrees_with(&self, other: &Header) -> bool {
        self.is_damaged
            || other.is_damaged
            || (self.params.len() == other.params.len()
                && self.shapes().zip(other.shapes()).all(|(a, b)| a.agrees_with(b)))
    }
}

pub struct Declared<'t> {
    header: Header<'t>,
    instances: Vec<Instance>,
    trivia: Trivia,
}

struct Instance {
    id: RoutineId,
    key: InstanceKey,
    is_being_lowered: bool,
}

impl<'t> Lowering<'_, 't> {
    pub fn declare_routines(&mut self, items: impl Iterator<Item = Node<'t>>) {
        let (definitions, prototypes): (Vec<Node>, Vec<Node>) =
            items.filter(|item| item.kind() == "routine").partition(|node| node.optional("body").is_some());
        for node in definitions.into_iter().chain(prototypes) {
            let (header, name) = (self.header(node), node.field("name"));
            let Some(first) = self.declared_routines.get(name.text()) else {
                let mut instances = Vec::new();
                if node.optional("body").is_none() {
                    self.report(
                        errors::prototype_without_body(name.text())
                            .at(name.span())
                            .with_help(self.stray_semicolon(node)),
                    );
                } else if !header.is_generic() {
                    let key = (node.id(), Vec::new(), None);
                    instances.push(Instance {
                        id: self.reserve(&header, header.result.vaguely()),
                        key,
                        is_being_lowered: false,
                    });
                }
                self.declared_routines.insert(name.text(), Declared { header, instances, trivia: Trivia::default() });
                continue;
            };
            let earlier = first.header.node.field("name").span();
            if node.optional("body").is_some() {
                self.report_duplicate(name, earlier);
            } else if !header.agrees_with(&first.header) {
                let error = errors::prototype_disagrees(name.text()).at(node.span());
                self.report(error.with_related(earlier, hints::declared_here()));
            }
        }
    }

    fn stray_semicolon(&self, prototype: Node) -> Option<Phrase> {
        self.input.source.text[prototype.span().end as usize..]
            .trim_start()
            .starts_with("puerta")
            .then(hints::stray_semicolon)
    }

    fn header(&mut self, node: Node<'t>) -> Header<'t> {
        let mut params = self.typed_names(node.optional("parameters"));
        let mut result = node.optional("result").map_or(Shape::Exact(Type::Nothing, None), |ty| self.shape(ty));
        let last = node.tokens().find(|token| token.kind() == ")").unwrap_or(node);
        let is_damaged = self.input.tree.is_damaged(node.span().through(last.span()));
        if is_damaged {
            params.iter_mut().for_each(|(_, shape)| *shape = UNKNOWN_SHAPE);
            result = UNKNOWN_SHAPE;
        }
        Header { node, params, result, is_damaged }
    }

    /// Adds a routine that has no body yet.
    fn reserve(&mut self, header: &Header, result: Type) -> RoutineId {
        let routine = Routine::new(header.name(), result, header.node.line());
        self.routines.push(Routine { result_alias: header.result.alias(), ..routine });
        RoutineId(self.routines.len() as u32 - 1)
    }

    /// A routine or a prototype, at its place in the source.
    pub fn routine(&mut self, node: Node<'t>) {
        let mut trivia = self.input.comments.outside(&mut self.frame.comments, node.span());
        let Some(declared) = self.declared_routines.get_mut(node.field("name").text()) else { return };
        trivia.prepend(std::mem::take(&mut declared.trivia));
        declared.trivia = trivia;

        if node.optional("body").is_none() {
            return;
        }
        if declared.header.node.id() != node.id() {
            let duplicate = self.header(node);
            self.check_only(&duplicate);
        } else if !declared.header.is_generic() {
            let (header, id) = (declared.header.clone(), declared.instances[0].id);
            let key = (node.id(), header.params.iter().map(|(_, shape)| shape.vaguely()).collect(), None);
            self.define(&header, id, &key, None);
        }
    }

    /// Checks the generic routines that nothing called, and names those for which there is no code.
    pub fn uncalled_routines(&mut self) -> Vec<String> {
        let mut headers: Vec<Header> =
            self.declared_routines.values().map(|declared| declared.header.clone()).collect();
        headers.retain(|header| header.is_generic() && header.node.optional("body").is_some());
        headers.sort_by_key(|header| header.node.id());
        let is_uncalled = |this: &Self, header: &Header| this.declared_routines[header.name()].instances.is_empty();
        for header in &headers {
            if !is_uncalled(self, header) {
                continue;
            }
            if header.params.iter().all(|(_, shape)| shape.is_exact()) {
                let params = header.params.iter().map(|(_, shape)| shape.vaguely()).collect();
                self.instance(header, (header.node.id(), params, None), None);
            } else {
                self.check_only(header);
            }
        }
        for declared in self.declared_routines.values() {
            for instance in &declared.instances {
                self.routines[instance.id.0 as usize].trivia = declared.trivia.clone();
            }
        }
        headers.iter().filter(|header| is_uncalled(self, header)).map(|header| header.name().to_owned()).collect()
    }

    /// Looks for errors in a body, as far as can be done without knowing what its collections hold.
    fn check_only(&mut self, header: &Header<'t>) {
        let key = (header.node.id(), header.params.iter().map(|(_, shape)| shape.vaguely()).collect(), None);
        self.lower_body(header, &key, header.result.vaguely(), None);
    }

    fn define(&mut self, header: &Header<'t>, id: RoutineId, key: &InstanceKey, call: Option<Node>) {
        let result = self.routines[id.0 as usize].result.clone();
        let (params, body) = self.lower_body(header, key, result, call);
        let routine = &mut self.routines[id.0 as usize];
        (routine.params, routine.body) = (params, body);
    }

    fn lower_body(
        &mut self,
        header: &Header<'t>,
        key: &InstanceKey,
        result: Type,
        call: Option<Node>,
    ) -> (Vec<VarId>, Block) {
        let types: Vec<String> = key.1.iter().map(|ty| self.describe(ty)).collect();
        let frame = Frame {
            instance: self.instance_number(key),
            result: Some(result.clone()),
            origin: call
                .map(|call| (call.span(), hints::called_here(format!("{}({})", header.name(), types.join(", "))))),
            comments: Cursor(header.node.span().start),
            ..Frame::default()
        };
        let caller = std::mem::replace(&mut self.frame, frame);

        let mut params = Vec::new();
        for ((name, shape), ty) in header.params.iter().zip(&key.1) {
            let var = self.declare(*name, ty.clone(), Placement::default());
            self.vars[var].alias = shape.alias();
            params.push(var);
        }
        let mut body = self.body_in_place(header.node.field("body"));
        let is_doubtful = header.node.is_damaged() || self.input.tree.blocks_are_doubtful();
        if self.prune(&mut body) && result != Type::Nothing && !is_doubtful {
            let error = errors::missing_return(header.name()).at(header.node.field("name").span());
            self.diagnostics.push(error.with_help(hints::return_on_every_path()));
        }

        self.frame = caller;
        (params, body)
    }

    fn instance_number(&mut self, key: &InstanceKey) -> u32 {
        let next = self.memory.instances.len() as u32 + 1;
        *self.memory.instances.entry(key.clone()).or_insert(next)
    }

    pub fn call(&mut self, node: Node<'t>) -> Expr {
        let name = node.field("name");
        let arguments: Vec<Expr> = node.field("arguments").children().map(|argument| self.value(argument)).collect();
        let Some(declared) = self.declared_routines.get(name.text()) else {
            if let Some(op) = temperatures::operation(name.text()) {
                return self.temperature_call(node, op, arguments);
            }
            let builtins = temperatures::names();
            let known = self.declared_routines.keys().copied().chain(builtins.iter().map(String::as_str));
            let help = self.names.suggest(name.text(), known);
            self.report_unknown(name, errors::unknown_routine(name.text()), help);
            return unknown(node);
        };
        let header = declared.header.clone();
        let earlier = header.node.field("name").span();
        if header.is_damaged || node.is_damaged() {
            return unknown(node);
        }
        let error = if header.node.optional("body").is_none() {
            errors::called_prototype(name.text())
        } else if arguments.len() != header.params.len() {
            errors::argument_count(name.text(), header.params.len(), arguments.len())
        } else {
            return self.checked_call(node, &header, arguments);
        };
        self.report(error.at(node.span()).with_related(earlier, hints::declared_here()));
        expr_at(node, ExprKind::Wrong, header.result.vaguely())
    }

    fn checked_call(&mut self, node: Node<'t>, header: &Header<'t>, arguments: Vec<Expr>) -> Expr {
        let written = node.field("arguments").children();
        let pass = |((value, (_, shape)), at): ((Expr, &(Node, Shape)), Node)| self.coerce_to_shape(value, shape, at);
        let arguments: Vec<Expr> = arguments.into_iter().zip(&header.params).zip(written).map(pass).collect();
        let id = if header.is_generic() {
            let type_of = |(value, (_, shape)): (&Expr, &(Node, Shape))| {
                self.resolve(&if shape.is_exact() { shape.vaguely() } else { value.ty.clone() })
            };
            let params = arguments.iter().zip(&header.params).map(type_of).collect();
            match self.generic_instance(node, header, params) {
                Ok(id) => id,
                Err(result) => return expr_at(node, ExprKind::Wrong, result),
            }
        } else {
            self.declared_routines[header.name()].instances[0].id
        };
        let result = self.routines[id.0 as usize].result.clone();
        expr_at(node, ExprKind::Call(id, arguments), self.resolve(&result))
    }

    /// The instance for a call or, when there can be none in this pass, what is known of its result.
    fn generic_instance(&mut self, call: Node<'t>, header: &Header<'t>, params: Vec<Type>) -> Result<RoutineId, Type> {
        let is_open = params.iter().any(has_open);
        let instances = &self.declared_routines[header.name()].instances;
        if let Some(caller) = instances.iter().find(|instance| instance.is_being_lowered && instance.key.1 == params) {
            return Ok(caller.id);
        }
        // An open argument may be solved by the body, but a recursion that passes `[]` would never end.
        let is_endless = instances.len() >= MAX_INSTANCES || instances.iter().any(|instance| instance.is_being_lowered);
        if params.iter().any(has_unknown) || (is_open && is_endless) {
            params.iter().for_each(|ty| self.memory.inference.postpone(ty));
            return Err(header.result.vaguely());
        }

        let key = (header.node.id(), params, None);
        if !self.memory.free_results.contains(&key) {
            let id = self.instance(header, key.clone(), Some(call)).ok_or_else(|| header.result.vaguely())?;
            let result = self.resolve(&self.routines[id.0 as usize].result.clone());
            let number = self.instance_number(&key);
            if is_open || !self.memory.inference.is_free_in(&result, number) {
                return Ok(id);
            }
            self.memory.free_results.insert(key.clone());
        }
        // As in `crafteo []`, the body does not say what its result holds, so this call's use of it does.
        let result = self.instantiate(&header.result, self.site(call));
        if has_open(&result) || has_unknown(&result) {
            return Err(result);
        }
        self.instance(header, (key.0, key.1, Some(result.clone())), Some(call)).ok_or(result)
    }

    /// Finds or lowers the instance of a generic routine for `key`.
    fn instance(&mut self, header: &Header<'t>, key: InstanceKey, call: Option<Node>) -> Option<RoutineId> {
        let instances = &self.declared_routines[header.name()].instances;
        if let Some(found) = instances.iter().find(|instance| instance.key == key) {
            return Some(found.id);
        }
        let position = instances.len();
        let settled = instances.iter().filter(|instance| !instance.key.1.iter().any(has_open)).count();
        let span = call.unwrap_or(header.node).span();
        if settled >= MAX_INSTANCES || self.depth > MAX_DEPTH {
            let too_many = errors::too_many_instances(header.name(), MAX_INSTANCES);
            self.diagnostics
                .push(if self.depth > MAX_DEPTH { errors::nested_too_deep(MAX_DEPTH) } else { too_many }.at(span));
            return None;
        }

        let site = Site { instance: self.instance_number(&key), node: header.node.id() };
        let result = key.2.clone().unwrap_or_else(|| self.instantiate(&header.result, site));
        let id = self.reserve(header, result);
        self.instances_of(header).push(Instance { id, key: key.clone(), is_being_lowered: true });
        self.define(header, id, &key, call);
        self.instances_of(header)[position].is_being_lowered = false;
        Some(id)
    }

    fn instances_of(&mut self, header: &Header) -> &mut Vec<Instance> {
        &mut self.declared_routines.get_mut(header.name()).expect("a header comes from a declared routine").instances
    }
}
