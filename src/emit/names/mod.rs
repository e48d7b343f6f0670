//! The one place where a source name becomes a target name.
//!
//! A name keeps its words and changes its case style. It gains `_` if the target reserves it, and a
//! number if another name already came out the same.

mod locals;
mod namespace;

use std::collections::{HashMap, HashSet};

use heck::ToSnakeCase;

use crate::ir::{AliasId, Program, RoutineId, Stmt, Storage, Type, VarId, declarations, visit_exprs};
use namespace::{Case, Namespace};

/// What a target demands of names.
pub struct Rules {
    pub is_reserved: fn(&str) -> bool,
    /// What only a routine cannot be called, since a variable inside one may hide it.
    pub is_reserved_for_routines: fn(&str) -> bool,
    /// Spells a letter in a way that may stand in a name.
    pub spell: fn(char) -> String,
    /// Whether `let x = x + 1` is allowed, and sees the earlier `x`.
    pub can_redeclare: bool,
    /// Whether globals are fields, and so cannot clash with anything else.
    pub globals_are_fields: bool,
    /// Whether each record has a name space for its routines.
    pub has_methods: bool,
}

pub struct RecordNames {
    pub name: String,
    pub fields: Vec<String>,
    /// The declaration that gave it its name.
    pub alias: Option<AliasId>,
}

#[derive(Default)]
pub struct Names {
    vars: HashMap<VarId, String>,
    routines: Vec<String>,
    aliases: Vec<String>,
    records: HashMap<Type, RecordNames>,
    /// The program's records and flat arrays, each after those inside it.
    pub records_in_order: Vec<Type>,
    /// The constants that are declared outside every routine.
    pub shared_constants: Vec<VarId>,
}

impl Names {
    pub fn new(program: &Program, rules: &Rules) -> Names {
        let mut names = Names::default();
        let mut items = Namespace::new(rules, None);
        names.name_types(program, &mut items);
        names.name_routines(program, &mut items);

        let declared = declared_variables(program.bodies());
        let shared = program.vars.iter().filter(|(id, _)| !declared.contains(id));
        let (globals, constants): (Vec<_>, Vec<_>) =
            shared.filter(|(_, var)| var.initial_value().is_some()).partition(|(_, var)| var.is_global());
        names.shared_constants = constants.iter().map(|(id, _)| *id).collect();
        let mut fields = Namespace::new(rules, None);
        for (group, case) in [(constants, Case::Shouting), (globals, Case::Snake)] {
            let space = if matches!(case, Case::Snake) && rules.globals_are_fields { &mut fields } else { &mut items };
            let claimed = space.claim_all(group.iter().map(|(_, var)| var.name.as_str()), case);
            names.vars.extend(group.iter().map(|(id, _)| *id).zip(claimed));
        }

        let params = program.routines.iter().map(|routine| &routine.params[..]).chain([&[][..]]);
        for (params, body) in params.zip(program.bodies()) {
            locals::name_locals(program, params, body, &items, &mut names.vars);
        }
        names.vars.extend(program.routines.iter().filter_map(|routine| Some((routine.receiver()?, "self".to_owned()))));
        names
    }

    pub fn var(&self, var: VarId) -> &str {
        &self.vars[&var]
    }

    pub fn routine(&self, routine: RoutineId) -> &str {
        &self.routines[routine.0 as usize]
    }

    pub fn alias(&self, alias: AliasId) -> &str {
        &self.aliases[alias.0 as usize]
    }

    pub fn record(&self, record: &Type) -> &RecordNames {
        &self.records[record]
    }

    /// Whether an alias of `ty` is the name of a record, rather than a second name for something.
    pub fn is_record_name(&self, alias: AliasId, ty: &Type) -> bool {
        self.records.get(ty).is_some_and(|record| record.alias == Some(alias))
    }

    /// Every name given out, in no order.
    pub fn all(&self) -> impl Iterator<Item = &str> {
        let in_records = self.records.values().flat_map(|record| record.fields.iter().chain([&record.name]));
        self.vars.values().chain(&self.routines).chain(&self.aliases).chain(in_records).map(String::as_str)
    }

    /// A word or two for a type, to tell apart what is generated once for each: `text_array`.
    fn label(&self, ty: &Type) -> String {
        match ty {
            Type::Array(element) | Type::Flat(element, _) | Type::Shared(element) => {
                format!("{}_array", self.label(element))
            }
            Type::Set(element) => format!("{}_set", self.label(element)),
            Type::Record(_) => self.record(ty).name.to_snake_case(),
            Type::Int64 | Type::Int32 => "int".to_owned(),
            Type::Pointer(_) => "pointer".to_owned(),
            Type::Boxed(_) => "box".to_owned(),
            simple => format!("{simple:?}").to_lowercase(),
        }
    }

    fn name_types(&mut self, program: &Program, space: &mut Namespace) {
        self.aliases = space.claim_all(program.aliases.iter().map(|alias| alias.name.as_str()), Case::Camel);
        let mut found = TypeList::default();
        for (id, alias) in (0..).map(AliasId).zip(&program.aliases) {
            found.add(&alias.ty, &alias.name);
            found.aliases.entry(alias.ty.clone()).or_insert(id);
        }
        program.cells.iter().for_each(|content| found.add(content, "cell"));
        program.boxes.iter().for_each(|content| found.add(content, "record"));
        let declared = declared_variables(program.bodies());
        let params: HashSet<VarId> = program.routines.iter().flat_map(|routine| routine.params.clone()).collect();
        for (id, var) in program.vars.iter().filter(|(_, var)| !var.is_temporary) {
            if declared.contains(&id) || params.contains(&id) || !matches!(var.storage, Storage::Local) {
                found.add(&var.ty, &var.name);
            }
        }
        program.routines.iter().for_each(|routine| found.add(&routine.result, "record"));
        program.bodies().for_each(|body| visit_exprs(body, &mut |expr| found.add(&expr.ty, "record")));

        for (ty, hint) in found.in_order {
            if matches!(ty, Type::Record(_) | Type::Flat(..)) {
                let alias = found.aliases.get(&ty).copied();
                let name = alias.map_or_else(|| space.claim(&hint, Case::Camel), |alias| self.alias(alias).to_owned());
                let written = ty.fields().iter().filter_map(|field| field.name.as_deref());
                let fields = Namespace::new(space.rules, None).claim_all(written, Case::Snake);
                self.records.insert(ty.clone(), RecordNames { name, fields, alias });
                self.records_in_order.push(ty);
            }
        }
    }

    /// Instances of one routine are told apart by the types in which they differ.
    fn name_routines(&mut self, program: &Program, space: &mut Namespace) {
        let mut signatures: HashMap<&str, Vec<Vec<&Type>>> = HashMap::new();
        let signature = |id: RoutineId| -> Vec<&Type> {
            let routine = program.routine(id);
            routine.params.iter().map(|&param| &program.vars[param].ty).chain([&routine.result]).collect()
        };
        program
            .routine_ids()
            .filter(|&id| program.routine(id).membership.is_none())
            .for_each(|id| signatures.entry(&program.routine(id).name).or_default().push(signature(id)));
        let full_name = |id: RoutineId| {
            let name = &program.routine(id).name;
            if let Some(membership) = program.routine(id).membership {
                return format!("{}_{name}", self.label(program.cell(membership.cell())));
            }
            let differs =
                |(at, ty): &(usize, &Type)| signatures[name.as_str()].iter().any(|other| other.get(*at) != Some(ty));
            let differing = signature(id).into_iter().enumerate().filter(differs).collect::<Vec<_>>();
            // The result is named only when nothing else differs.
            let is_result = |at: usize| at == program.routine(id).params.len() && differing.len() > 1;
            let differing = differing.iter().filter(|(at, _)| !is_result(*at));
            let mut words: Vec<String> = differing.map(|(_, ty)| self.label(ty.element().unwrap_or(ty))).collect();
            words.dedup();
            words.insert(0, name.clone());
            words.join("_")
        };
        let full_names: Vec<String> = program.routine_ids().map(full_name).collect();
        self.routines = space.claim_all(full_names.iter().map(String::as_str), Case::Routine);

        let mut members = HashMap::new();
        for (routine, name) in program.routines.iter().zip(&mut self.routines).filter(|_| space.rules.has_methods) {
            if let Some(membership) = routine.membership {
                let space = members.entry(membership.cell()).or_insert_with(|| Namespace::new(space.rules, None));
                *name = space.claim(&routine.name, Case::Routine);
            }
        }
    }
}

/// Compound types in the order met, each with a name that it was met under.
#[derive(Default)]
struct TypeList {
    in_order: Vec<(Type, String)>,
    seen: HashSet<Type>,
    aliases: HashMap<Type, AliasId>,
}

impl TypeList {
    fn add(&mut self, ty: &Type, hint: &str) {
        if (ty.element().is_some() || matches!(ty, Type::Record(_))) && self.seen.insert(ty.clone()) {
            ty.element().into_iter().for_each(|element| self.add(element, &format!("{hint}_item")));
            ty.fields().iter().for_each(|field| self.add(&field.ty, field.name.as_deref().unwrap_or("record")));
            self.in_order.push((ty.clone(), ty.name().unwrap_or(hint).to_owned()));
        }
    }
}

fn declared_variables<'a>(bodies: impl Iterator<Item = &'a Vec<Stmt>>) -> HashSet<VarId> {
    let mut declared = Vec::new();
    bodies.for_each(|body| declarations(body, &mut |var| declared.push(var)));
    declared.into_iter().collect()
}
