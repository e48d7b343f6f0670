//! Finds the classes that can be records, and their keys.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::flows::{AccessKind, Class, Flows};
use super::{Holder, Key};
use crate::ir::analysis::contagion::Contagion;

/// A record is copied whole, so one that is inside another, or has room for keys that it may lack, must be small.
const MOST_KEYS: usize = 12;
const MOST_LEVELS: usize = 3;
/// Each round of joining goes at least one level deeper. A program that needs more keeps its tables.
const MOST_ROUNDS: usize = 12;

/// For each key of a class, what holds its entries.
pub type Slots<'p> = BTreeMap<&'p Key, Holder>;

#[derive(Default)]
pub struct Records<'p> {
    pub slots: HashMap<Class, Slots<'p>>,
    pub may_be_null: HashSet<Holder>,
}

pub fn find_records<'p>(flows: &mut Flows<'p>) -> Records<'p> {
    let Some(mut slots) = (0..MOST_ROUNDS).find_map(|_| join_entries(flows)) else { return Records::default() };
    let (mut spoiled, mut sizes) = (Contagion::default(), HashMap::<Class, Vec<usize>>::new());
    for table in flows.tables.clone() {
        sizes.entry(flows.class(Holder::Expr(table))).or_default().push(table.operands().len() / 2);
    }
    let may_be_null = spread_nulls(flows, &slots, &sizes);
    let unguarded = flows.unguarded.iter().filter(|table| may_be_null.contains(table));
    let unfit = Vec::from_iter(flows.spoiled.iter().chain(unguarded).copied());
    spoiled.infect(unfit.into_iter().map(|holder| flows.class(holder)));

    let mut nestings = Vec::new();
    for (&class, keys) in &slots {
        let may_lack_keys = |sizes: &Vec<usize>| sizes.iter().any(|&size| size < keys.len());
        let is_fit = sizes.get(&class).is_some_and(|sizes| keys.len() <= MOST_KEYS || !may_lack_keys(sizes));
        spoiled.infect((!is_fit).then_some(class));
        nestings.extend(keys.values().map(|&slot| (class, flows.class(slot))));
    }
    for &(outer, inner) in &nestings {
        // Anything may be done to the entries of a table that stays one.
        spoiled.connect(outer, inner);
        spoiled.infect(slots.get(&inner).is_some_and(|keys| keys.len() > MOST_KEYS).then_some(inner));
    }
    // This also takes those that are inside their own kind.
    let deeper = |level: HashSet<Class>, _| nestings.iter().filter(|it| level.contains(&it.0)).map(|it| it.1).collect();
    spoiled.infect((0..MOST_LEVELS).fold(slots.keys().copied().collect(), deeper));

    let spoiled = spoiled.spread();
    slots.retain(|class, _| !spoiled.contains(class));
    Records { slots, may_be_null }
}

/// Puts the entries of one key and class in one class. If they all were already, gives their slots.
fn join_entries<'p>(flows: &mut Flows<'p>) -> Option<HashMap<Class, Slots<'p>>> {
    let (mut slots, mut has_joined) = (HashMap::<Class, Slots>::new(), false);
    for (number, access) in flows.accesses.clone().into_iter().enumerate() {
        let keys = slots.entry(flows.class(Holder::Expr(access.table))).or_default();
        has_joined |= flows.join(*keys.entry(access.key).or_insert(Holder::Slot(number)), Holder::Expr(access.value));
    }
    (!has_joined).then_some(slots)
}

/// `sizes` has how many keys each literal of a class has. A key that one of them lacks is null.
fn spread_nulls(
    flows: &mut Flows,
    slots: &HashMap<Class, Slots>,
    sizes: &HashMap<Class, Vec<usize>>,
) -> HashSet<Holder> {
    let (mut nulls, mut in_literals) = (std::mem::take(&mut flows.nulls), HashMap::<Holder, usize>::new());
    for access in flows.accesses.clone() {
        let (slot, value) = (slots[&flows.class(Holder::Expr(access.table))][access.key], Holder::Expr(access.value));
        if access.kind == AccessKind::Store {
            nulls.connect(value, slot)
        } else {
            nulls.connect(slot, value)
        }
        *in_literals.entry(slot).or_default() += usize::from(access.is_in_literal());
    }
    for (class, keys) in slots {
        nulls.infect(keys.values().copied().filter(|slot| in_literals[slot] < sizes.get(class).map_or(0, Vec::len)));
    }
    nulls.spread()
}
