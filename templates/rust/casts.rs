/// Drops the decimals.
#[track_caller]
pub fn truncate(number: f64) -> i64 {
    require_i64(number);
    number as i64
}

/// Drops the decimals.
#[track_caller]
pub fn truncate32(number: f64) -> i32 {
    require_i32(number);
    number as i32
}
