/// What `as_instance` would give a copy of.
#[inline(always)]
#[track_caller]
pub fn instance_in<T>(value: &Dynamic) -> &Ref<T> {
    match value {
        // SAFETY: `class` is that of the pointer.
        Dynamic::Instance(it) if it.class == std::any::TypeId::of::<T>() => unsafe {
            &*std::ptr::from_ref(&*it.pointer).cast()
        },
        _ => {
            as_instance::<T>(value);
            const { &Ref(None) }
        }
    }
}
