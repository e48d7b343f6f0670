/// Drops the decimals.
#[track_caller]
pub fn truncate(number: f64) -> i64 {
    if !(number.abs() < i64::MAX as f64 || number == i64::MIN as f64) {
        fits_no_integer(number);
    }
    number as i64
}

/// Drops the decimals.
#[track_caller]
pub fn truncate32(number: f64) -> i32 {
    if !(number > i32::MIN as f64 - 1.0 && number < i32::MAX as f64 + 1.0) {
        fits_no_integer(number);
    }
    number as i32
}
