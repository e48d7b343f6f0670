/// Drops the decimals.
#[inline]
#[track_caller]
pub fn truncate(number: f64) -> i64 {
    require_i64(number);
    // SAFETY: it is in range, which `as` would check again.
    unsafe { number.to_int_unchecked() }
}

/// Drops the decimals.
#[inline]
#[track_caller]
pub fn truncate32(number: f64) -> i32 {
    require_i32(number);
    // SAFETY: it is in range, which `as` would check again.
    unsafe { number.to_int_unchecked() }
}
