//! Finds the classes that can have a shape, their keys, and which of them need a box.

use std::collections::{BTreeMap, HashMap, HashSet};

use super::Holder;
use super::flows::{AccessKind, Class, Flows};
use super::uses::Key;
use crate::ir::Op;
use crate::ir::analysis::contagion::Contagion;

/// A record is copied whole, so one that is inside another, or has room for keys that it may lack, must be small.
const MOST_KEYS: usize = 12;
const MOST_LEVELS: usize = 3;
/// Each round of joining goes at least one level deeper. A program that needs more keeps its tables.
const MOST_ROUNDS: usize = 12;

/// For each key of a class, what holds its entries.
pub type Slots = BTreeMap<Key, Holder>;

#[derive(Default)]
pub struct Shaped {
    pub slots: BTreeMap<Class, Slots>,
    pub may_be_null: HashSet<Holder>,
    pub boxed: HashSet<Class>,
}

/// The literals of a class.
#[derive(Default)]
struct Made {
    /// How many keys each table has.
    tables: Vec<usize>,
    has_arrays: bool,
}

impl Made {
    fn fits(&self, keys: &Slots) -> bool {
        if self.has_arrays || keys.contains_key(&Key::Items) {
            return self.has_arrays && self.tables.is_empty() && keys.len() == 1;
        }
        keys.len() <= MOST_KEYS || self.tables.iter().all(|&size| size == keys.len())
    }
}

pub fn find_shaped(flows: &mut Flows) -> Shaped {
    let Some(mut slots) = (0..MOST_ROUNDS).find_map(|_| join_entries(flows)) else { return Shaped::default() };
    let mut made = HashMap::<Class, Made>::new();
    for literal in &flows.literals {
        let made = made.entry(flows.classes.of(Holder::Expr(*literal))).or_default();
        match literal.op() {
            Some(Op::Table) => made.tables.push(literal.operands().len() / 2),
            _ => made.has_arrays = true,
        }
    }
    let may_be_null = spread_nulls(flows, &slots, &made);

    let (mut spoiled, mut nestings) = (Contagion::default(), Vec::new());
    spoiled.infect(flows.spoiled.iter().map(|&holder| flows.classes.of(holder)));
    for (&class, keys) in &slots {
        spoiled.infect((!made.get(&class).is_some_and(|made| made.fits(keys))).then_some(class));
        for (key, &slot) in keys {
            let inner = flows.classes.of(slot);
            // Anything may be done to what is inside a value that stays a `Dynamic`.
            spoiled.connect(class, inner);
            nestings.extend((*key != Key::Items).then_some((class, inner)));
        }
    }
    let spoiled = spoiled.spread();
    slots.retain(|class, _| !spoiled.contains(class));

    let nullable = may_be_null.iter().chain(&flows.tested_for_null).filter_map(|&holder| flows.classes.known(holder));
    let arrays = made.iter().filter(|(_, made)| made.has_arrays).map(|(&class, _)| class);
    let large = nestings.iter().map(|it| it.1).filter(|it| slots.get(it).is_some_and(|keys| keys.len() > MOST_KEYS));
    let mut boxed = HashSet::from_iter(nullable.chain(arrays).chain(large));
    nestings.retain(|(_, inner)| !boxed.contains(inner));
    // This also takes those that are inside their own kind.
    let deeper = |level: HashSet<Class>, _| nestings.iter().filter(|it| level.contains(&it.0)).map(|it| it.1).collect();
    boxed.extend((0..MOST_LEVELS).fold(slots.keys().copied().collect(), deeper));
    Shaped { slots, may_be_null, boxed }
}

/// Puts the entries of one key and class in one class. If they all were already, gives their slots.
fn join_entries(flows: &mut Flows) -> Option<BTreeMap<Class, Slots>> {
    let (mut slots, mut has_joined) = (BTreeMap::<Class, Slots>::new(), false);
    for (number, access) in flows.accesses.iter().enumerate() {
        let keys = slots.entry(flows.classes.of(Holder::Expr(access.whole))).or_default();
        let slot = *keys.entry(access.key.clone()).or_insert(Holder::Slot(number));
        has_joined |= access.kind != AccessKind::Measure && flows.classes.join(slot, Holder::Expr(access.value));
    }
    (!has_joined).then_some(slots)
}

/// A key that some literal of its class lacks is null.
fn spread_nulls(flows: &mut Flows, slots: &BTreeMap<Class, Slots>, made: &HashMap<Class, Made>) -> HashSet<Holder> {
    let (mut nulls, mut in_literals) = (std::mem::take(&mut flows.nulls), HashMap::<Holder, usize>::new());
    for access in &flows.accesses {
        let (slot, value) =
            (slots[&flows.classes.of(Holder::Expr(access.whole))][&access.key], Holder::Expr(access.value));
        match access.kind {
            AccessKind::Store => nulls.connect(value, slot),
            AccessKind::Read | AccessKind::Change => nulls.connect(slot, value),
            AccessKind::Measure => {}
        }
        *in_literals.entry(slot).or_default() += usize::from(access.is_in_table_literal());
    }
    for (class, keys) in slots {
        let tables = made.get(class).map_or(0, |made| made.tables.len());
        nulls.infect(keys.values().copied().filter(|slot| in_literals[slot] < tables));
    }
    nulls.spread()
}
