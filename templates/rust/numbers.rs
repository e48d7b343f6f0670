#[cold]
#[track_caller]
fn divided_by_zero() -> ! {
    fault("division by zero".to_string())
}

#[cold]
#[track_caller]
fn overflowed(sign: &str) -> ! {
    fault(format!("the result of `{sign}` is too large for an integer"))
}

/// Division that rounds toward negative infinity.
#[track_caller]
pub fn floor_div(a: i64, b: i64) -> i64 {
    match a.checked_div(b) {
        Some(quotient) if (a < 0) != (b < 0) && a % b != 0 => quotient - 1,
        Some(quotient) => quotient,
        None if b == 0 => divided_by_zero(),
        None => overflowed("//"),
    }
}

/// The remainder, with the sign of the divisor.
#[track_caller]
pub fn floor_mod(a: i64, b: i64) -> i64 {
    if b == 0 {
        divided_by_zero();
    }
    let remainder = a.wrapping_rem(b);
    if remainder != 0 && (remainder < 0) != (b < 0) {
        remainder + b
    } else {
        remainder
    }
}

/// Division that rounds toward zero.
#[track_caller]
pub fn div64(a: i64, b: i64) -> i64 {
    match a.checked_div(b) {
        Some(quotient) => quotient,
        None if b == 0 => divided_by_zero(),
        None => overflowed("/"),
    }
}

/// The remainder, with the sign of the dividend.
#[track_caller]
pub fn mod64(a: i64, b: i64) -> i64 {
    if b == 0 {
        divided_by_zero();
    }
    a.wrapping_rem(b)
}

/// The sum of all the integers from `a` to `b`, or from `b` to `a`.
#[track_caller]
pub fn range_sum(a: i64, b: i64) -> i64 {
    let sum = (a as i128 + b as i128) * (a.abs_diff(b) as i128 + 1) / 2;
    if sum != sum as i64 as i128 {
        overflowed("+");
    }
    sum as i64
}

#[track_caller]
pub fn probability(number: f64) -> f64 {
    if !(0.0..=1.0).contains(&number) {
        fault(format!("the probability {number} is not between 0 and 1"));
    }
    number
}

#[track_caller]
pub fn divide(a: f64, b: f64) -> f64 {
    if b == 0.0 {
        divided_by_zero();
    }
    a / b
}

/// The remainder, with the sign of the dividend.
#[track_caller]
pub fn float_mod(a: f64, b: f64) -> f64 {
    if b == 0.0 {
        divided_by_zero();
    }
    // Most are whole, and `%` on floats is slow.
    match (exact_integer(a), exact_integer(b)) {
        (Some(a @ 1..), Some(b @ 1..)) => (a as u64 % b as u64) as i64 as f64,
        _ => inexact_mod(a, b),
    }
}

/// The remainder of a whole number that may be too large for an integer.
#[inline]
#[track_caller]
pub fn whole_mod(a: f64, b: i64) -> i64 {
    if a.abs() < i64::MAX as f64 {
        mod64(a as i64, b)
    } else {
        float_mod(a, b as f64) as i64
    }
}

/// It is a call into the C library, for which the caller's loop should not have to prepare.
#[cold]
#[inline(never)]
fn inexact_mod(a: f64, b: f64) -> f64 {
    a % b
}

#[track_caller]
pub fn float_floor_div(a: f64, b: f64) -> f64 {
    divide(a, b).floor()
}

/// The remainder, with the sign of the divisor.
#[track_caller]
pub fn float_floor_mod(a: f64, b: f64) -> f64 {
    let remainder = float_mod(a, b);
    if remainder != 0.0 && (remainder < 0.0) != (b < 0.0) {
        remainder + b
    } else {
        remainder.copysign(b)
    }
}

#[cold]
#[track_caller]
fn not_finite() -> ! {
    fault("a calculation gave a number that is infinite or undefined".to_string())
}

#[track_caller]
pub fn finite(number: f64) -> f64 {
    if !number.is_finite() {
        not_finite();
    }
    number
}

#[inline]
#[track_caller]
fn require_i64(number: f64) {
    if !(number.abs() < i64::MAX as f64 || number == i64::MIN as f64) {
        fits_no_integer(number);
    }
}

#[inline]
#[track_caller]
fn require_i32(number: f64) {
    if !(number > i32::MIN as f64 - 1.0 && number < i32::MAX as f64 + 1.0) {
        fits_no_integer(number);
    }
}

#[cold]
#[track_caller]
fn fits_no_integer(number: f64) -> ! {
    finite(number);
    fault(format!("{number} is too large for an integer"))
}

/// A whole number below 2^51, without the cost of `as`: adding 1.5 × 2^52 leaves it in the sum's low bits.
#[inline]
fn exact_integer(number: f64) -> Option<i64> {
    const SHIFT: f64 = (3_u64 << 51) as f64;
    let shifted = number + SHIFT;
    let integer = shifted.to_bits().wrapping_sub(SHIFT.to_bits()) as i64;
    (shifted - SHIFT == number && shifted.to_bits() >> 52 == 0x433).then_some(integer)
}

/// A number that is to be an index.
#[inline]
#[track_caller]
pub fn whole(number: f64) -> i64 {
    match exact_integer(number) {
        Some(integer) => integer,
        None => no_index(number),
    }
}

#[cold]
#[track_caller]
fn no_index(number: f64) -> ! {
    fault(format!("{number} cannot be an index, which is a whole number from 0"))
}

/// A compiler that sees an operand of `powf` may work it out another way, which moves the last digit.
#[inline]
pub fn float_pow(base: f64, exponent: f64) -> f64 {
    if exponent == 2.0 {
        base * base
    } else if exponent == 0.5 && base > 0.0 {
        base.sqrt()
    } else {
        std::hint::black_box(base).powf(std::hint::black_box(exponent))
    }
}

#[inline]
#[track_caller]
pub fn real_power(base: f64, exponent: f64) -> f64 {
    let power = float_pow(base, exponent);
    if power.is_nan() || (base == 0.0 && exponent < 0.0) {
        // Adding zero drops the sign of a zero, which the language never shows.
        fault(format!("{} cannot be raised to {exponent}", base + 0.0));
    }
    power
}

#[inline]
pub fn whole_power(base: i64, exponent: i64) -> i64 {
    base.pow(exponent as u32)
}

/// A root that is a whole number comes out exact.
#[track_caller]
pub fn real_root(number: f64, degree: f64) -> f64 {
    if degree == 0.0
        || (number == 0.0 && degree < 0.0)
        || (number < 0.0 && (degree % 2.0).abs() != 1.0)
    {
        fault(format!("{} has no root of degree {}", number + 0.0, degree + 0.0));
    }
    if degree == 2.0 {
        return number.sqrt();
    }
    let near = float_pow(number.abs(), 1.0 / degree);
    let is_whole = float_pow(near.round(), degree) == number.abs();
    if is_whole { near.round() } else { near }.copysign(number)
}

/// The character with this code point.
#[track_caller]
pub fn character(code: i64) -> char {
    match char::from_u32(code as u32) {
        Some(found) if found as i64 == code => found,
        _ => fault(format!("no character has the code {code}")),
    }
}

/// `first..=last`, but stepping past the largest integer is a fault, as it is in the source program.
pub struct Through<Range>(Range, bool);

// needs: Iterator for Through<Range>
pub fn through<T: Copy + Into<i64>>(first: T, last: T) -> Through<std::ops::RangeInclusive<T>> {
    let largest = i64::MAX >> (64 - 8 * size_of::<T>());
    Through(first..=last, last.into() == largest)
}

impl<Range: Iterator> Iterator for Through<Range> {
    type Item = Range::Item;

    #[track_caller]
    fn next(&mut self) -> Option<Range::Item> {
        match self.0.next() {
            None if self.1 => overflowed("+"),
            next => next,
        }
    }
}
