/// Division that rounds toward zero.
#[track_caller]
pub fn div32(a: i32, b: i32) -> i32 {
    if b == 0 {
        divided_by_zero();
    }
    match a.checked_div(b) {
        Some(quotient) => quotient,
        None => overflowed("/"),
    }
}

/// The remainder, with the sign of the dividend.
#[track_caller]
pub fn mod32(a: i32, b: i32) -> i32 {
    if b == 0 {
        divided_by_zero();
    }
    a.wrapping_rem(b)
}

/// With a negative exponent, the decimals of the result are dropped.
#[track_caller]
pub fn pow32(base: i32, exponent: i32) -> i32 {
    match base.checked_pow(exponent.unsigned_abs()) {
        Some(power) if exponent >= 0 => power,
        Some(power) => div32(1, power),
        None if exponent < 0 => 0,
        None => overflowed("**"),
    }
}

/// The nearest integer. A half goes upward.
#[track_caller]
pub fn round32(number: f64) -> i32 {
    let below = number.floor();
    truncate32(if number - below >= 0.5 { below + 1.0 } else { below })
}
