/// A value of any type. Its texts, arrays and tables are copied when one of their holders changes them.
// needs: Drop for Dynamic
#[allow(dead_code)]
#[derive(Clone, Default)]
pub enum Dynamic {
    #[default]
    Null,
    Number(f64),
    Text(std::rc::Rc<Text>),
    Bool(bool),
    Array(std::rc::Rc<Vec<Dynamic>>),
    Table(std::rc::Rc<Entries>),
    Instance(std::rc::Rc<Instance>),
}

#[allow(dead_code)]
pub struct Instance {
    class: std::any::TypeId,
    /// It tells the instance from others.
    address: usize,
    /// A `Ref`.
    pointer: Box<dyn std::any::Any>,
}

impl Dynamic {
    pub fn text(text: Text) -> Dynamic {
        Dynamic::Text(text.into())
    }

    pub fn array(items: Vec<Dynamic>) -> Dynamic {
        Dynamic::Array(items.into())
    }

    // needs: Ref::address
    pub fn instance<T>(pointer: Ref<T>) -> Dynamic {
        let Some(address) = pointer.address() else { return Dynamic::Null };
        let (class, pointer) = (std::any::TypeId::of::<T>(), Box::new(pointer));
        Dynamic::Instance(std::rc::Rc::new(Instance { class, address, pointer }))
    }

    pub fn is_null(&self) -> bool {
        matches!(self, Dynamic::Null)
    }

    fn tag_word(&self) -> &'static str {
        match self {
            Dynamic::Null => NULL_WORD,
            Dynamic::Number(_) => NUMBER_WORD,
            Dynamic::Text(_) => TEXT_WORD,
            Dynamic::Bool(_) => BOOL_WORD,
            Dynamic::Array(_) => ARRAY_WORD,
            Dynamic::Table(_) => TABLE_WORD,
            Dynamic::Instance(..) => INSTANCE_WORD,
        }
    }
}

impl Drop for Dynamic {
    #[inline]
    fn drop(&mut self) {
        match self {
            Dynamic::Array(items) => release_if_last(items),
            Dynamic::Table(entries) => release_if_last(entries),
            _ => {}
        }
    }
}

fn release_if_last<T: Default + 'static>(holder: &mut std::rc::Rc<T>) {
    if let Some(content) = std::rc::Rc::get_mut(holder) {
        release(std::mem::take(content));
    }
}

// needs: Show for f64, Show for Text, Show for bool, Show for [T]
impl Show for Dynamic {
    fn literal(&self, with_quotes: bool) -> Option<String> {
        match self {
            Dynamic::Null => Some(NULL_WORD.to_string()),
            Dynamic::Number(number) => number.literal(with_quotes),
            Dynamic::Text(text) => text.literal(with_quotes),
            Dynamic::Bool(truth) => truth.literal(with_quotes),
            Dynamic::Array(items) => items[..].literal(with_quotes),
            _ => Some(POINTER_WORD.to_string()),
        }
    }
}

#[inline]
pub fn table<const N: usize>(entries: [(&'static str, Dynamic); N]) -> Dynamic {
    let mut all = Entries::Few(entries.map(|(key, value)| (key.into(), value)).into());
    if N > FEW_KEYS {
        hash_entries(&mut all);
    }
    Dynamic::Table(all.into())
}

#[cold]
#[track_caller]
fn wrong_tag(expected: &str, found: &Dynamic) -> ! {
    fault(format!(
        "expected a value of type `{expected}`, but this one is `{}`",
        found.tag_word()
    ))
}

#[cold]
#[track_caller]
fn wrong_tags(sign: &str, a: &Dynamic, b: &Dynamic) -> ! {
    fault(format!("`{sign}` does not work between `{}` and `{}`", a.tag_word(), b.tag_word()))
}

#[track_caller]
pub fn no_member(value: &Dynamic, name: impl Display) {
    lacks_member(value, name)
}

#[cold]
#[track_caller]
fn lacks_member(value: &Dynamic, name: impl Display) -> ! {
    fault(format!(
        "this value (`{}`) has no public member `{name}` that can be used like this",
        value.tag_word()
    ))
}

#[track_caller]
pub fn as_number(value: &Dynamic) -> f64 {
    let Dynamic::Number(number) = value else { wrong_tag(NUMBER_WORD, value) };
    *number
}

#[track_caller]
pub fn as_text(value: &Dynamic) -> Text {
    let Dynamic::Text(text) = value else { wrong_tag(TEXT_WORD, value) };
    Text::clone(text)
}

#[track_caller]
pub fn as_bool(value: &Dynamic) -> bool {
    let Dynamic::Bool(truth) = value else { wrong_tag(BOOL_WORD, value) };
    *truth
}

#[track_caller]
pub fn as_array(value: &Dynamic) -> Vec<Dynamic> {
    let Dynamic::Array(items) = value else { wrong_tag(ARRAY_WORD, value) };
    items.to_vec()
}

// needs: Display for Text
#[track_caller]
pub fn as_position(key: &Dynamic) -> f64 {
    match key {
        Dynamic::Text(key) => lacks_member(&Dynamic::Array(Default::default()), key),
        _ => as_number(key),
    }
}

#[track_caller]
pub fn as_instance<T>(value: &Dynamic) -> Ref<T> {
    match value {
        Dynamic::Null => Ref(None),
        Dynamic::Instance(instance) => match instance.pointer.downcast_ref::<Ref<T>>() {
            Some(pointer) => pointer.clone(),
            None => fault("this is an instance of another class".to_string()),
        },
        _ => wrong_tag(INSTANCE_WORD, value),
    }
}

pub fn holds<T: 'static>(value: &Dynamic) -> bool {
    matches!(value, Dynamic::Instance(it) if it.class == std::any::TypeId::of::<T>())
}

pub fn is_instance(value: &Dynamic) -> bool {
    matches!(value, Dynamic::Instance(..))
}

// needs: Display for Text
#[track_caller]
pub fn to_number(value: &Dynamic) -> f64 {
    match value {
        Dynamic::Text(text) => number_of(text),
        Dynamic::Bool(truth) => (*truth as u8).into(),
        _ => as_number(value),
    }
}

// needs: Display for Text
#[track_caller]
pub fn to_bool(value: &Dynamic) -> bool {
    match value {
        Dynamic::Null => false,
        Dynamic::Number(number) => *number != 0.0,
        Dynamic::Text(text) => truth_of(text),
        Dynamic::Bool(truth) => *truth,
        _ => true,
    }
}

// needs: Show for Dynamic
#[track_caller]
pub fn dynamic_sum(a: &Dynamic, b: &Dynamic) -> Dynamic {
    match (a, b) {
        (Dynamic::Number(a), Dynamic::Number(b)) => Dynamic::Number(a + b),
        (Dynamic::Text(_), _) | (_, Dynamic::Text(_)) => {
            Dynamic::text(Text::from(&(show(a) + &show(b))))
        }
        _ => wrong_tags("+", a, b),
    }
}

/// Compares with zero as `a` does with `b`.
#[track_caller]
pub fn dynamic_order(a: &Dynamic, b: &Dynamic) -> f64 {
    let order = match (a, b) {
        (Dynamic::Number(a), Dynamic::Number(b)) => a.partial_cmp(b),
        (Dynamic::Text(a), Dynamic::Text(b)) => a.partial_cmp(b),
        _ => wrong_tags("<", a, b),
    };
    order.map_or(f64::NAN, |order| (order as i8).into())
}

#[track_caller]
pub fn dynamic_equal(a: &Dynamic, b: &Dynamic) -> bool {
    match (a, b) {
        (Dynamic::Null, Dynamic::Null) => true,
        (Dynamic::Number(a), Dynamic::Number(b)) => a == b,
        (Dynamic::Text(a), Dynamic::Text(b)) => a == b,
        (Dynamic::Bool(a), Dynamic::Bool(b)) => a == b,
        (Dynamic::Instance(a), Dynamic::Instance(b)) => a.address == b.address,
        (Dynamic::Array(_), Dynamic::Array(_)) | (Dynamic::Table(_), Dynamic::Table(_)) => {
            wrong_tags("==", a, b)
        }
        _ => false,
    }
}

#[track_caller]
pub fn dynamic_length(value: &Dynamic) -> f64 {
    match value {
        Dynamic::Array(items) => items.len() as f64,
        Dynamic::Text(text) => text.length() as f64,
        _ => wrong_tag(ARRAY_WORD, value),
    }
}

#[track_caller]
pub fn length_or_entry(value: &Dynamic, key: &str) -> Dynamic {
    match value {
        Dynamic::Array(_) | Dynamic::Text(_) => Dynamic::Number(dynamic_length(value)),
        _ => entry_of(value, key),
    }
}

/// The same, where a number is needed.
#[inline]
#[track_caller]
pub fn length_or_number(value: &Dynamic, key: &str) -> f64 {
    match value {
        Dynamic::Array(items) => items.len() as f64,
        _ => as_number(&length_or_entry(value, key)),
    }
}

#[inline(always)]
#[track_caller]
pub fn entry_of(value: &Dynamic, key: impl AsRef<str>) -> Dynamic {
    entry_in(value, key).clone()
}

#[inline(always)]
#[track_caller]
pub fn entry_in(value: &Dynamic, key: impl AsRef<str>) -> &Dynamic {
    const MISSING: &Dynamic = &Dynamic::Null;
    let Dynamic::Table(entries) = value else { lacks_member(value, key.as_ref()) };
    find_entry(entries, key.as_ref()).unwrap_or(MISSING)
}

#[inline]
#[track_caller]
pub fn dynamic_item(value: &Dynamic, index: f64) -> Dynamic {
    match value {
        Dynamic::Array(items) => items[whole(index) as usize].clone(),
        Dynamic::Text(text) => Dynamic::text(Text::Wide([text.at(whole(index))][..].into())),
        _ => wrong_tag(ARRAY_WORD, value),
    }
}

// needs: Display for Text
#[track_caller]
pub fn entry_or_item(value: &Dynamic, key: &Dynamic) -> Dynamic {
    match key {
        Dynamic::Text(key) => entry_of(value, key.to_string()),
        _ => dynamic_item(value, as_number(key)),
    }
}

#[inline]
#[track_caller]
pub fn entry_slot(value: &mut Dynamic, key: impl AsRef<str> + Into<Key>) -> &mut Dynamic {
    let Dynamic::Table(entries) = value else { lacks_member(value, key.as_ref()) };
    find_or_add_entry(std::rc::Rc::make_mut(entries), key)
}

#[track_caller]
pub fn array_slot(value: &mut Dynamic) -> &mut Vec<Dynamic> {
    let Dynamic::Array(items) = value else { wrong_tag(ARRAY_WORD, value) };
    std::rc::Rc::make_mut(items)
}

/// The value as it prints, to add to.
// needs: Show for Dynamic
pub fn text_slot(value: &mut Dynamic) -> &mut Text {
    if !matches!(value, Dynamic::Text(_)) {
        *value = Dynamic::text(Text::from(&show(&*value)));
    }
    let Dynamic::Text(text) = value else { unreachable!() };
    std::rc::Rc::make_mut(text)
}

#[track_caller]
pub fn item_slot(value: &mut Dynamic, index: f64) -> &mut Dynamic {
    &mut array_slot(value)[whole(index) as usize]
}

// needs: Display for Text
#[track_caller]
pub fn entry_or_item_slot<'a>(value: &'a mut Dynamic, key: &Dynamic) -> &'a mut Dynamic {
    match key {
        Dynamic::Text(key) => entry_slot(value, key.to_string()),
        _ => item_slot(value, as_number(key)),
    }
}
