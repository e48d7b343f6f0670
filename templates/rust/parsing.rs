/// A literal's sign and the rest of it, without the blanks around.
fn signed(text: &str) -> (&str, &str) {
    let text = text.trim_ascii();
    text.split_at(text.starts_with(['+', '-']).into())
}

fn integer_literal(text: &str) -> Option<i64> {
    let (sign, rest) = signed(text);
    let Some(hex) = rest.strip_prefix("0x").or(rest.strip_prefix("0X")) else {
        return text.trim_ascii().parse().ok();
    };
    i64::from_str_radix(&format!("{sign}{hex}"), 16)
        .ok()
        .filter(|_| hex.chars().all(|c| c.is_ascii_hexdigit()))
}

/// Rust reads more than the source language does: `.5`, `5.` and `inf`.
fn decimal_literal(text: &str) -> Option<f64> {
    let is_whole =
        signed(text).1.split('.').all(|part| part.starts_with(|c: char| c.is_ascii_digit()));
    text.trim_ascii().parse().ok().filter(|number: &f64| is_whole && number.is_finite())
}

#[track_caller]
pub fn parse_integer(text: impl Display) -> i64 {
    match integer_literal(&text.to_string()) {
        Some(number) => number,
        None => fault(format!("\"{text}\" cannot be read as an integer")),
    }
}

#[track_caller]
pub fn parse_float(text: impl Display) -> f64 {
    let text = text.to_string();
    match decimal_literal(&text).or_else(|| Some(integer_literal(&text)? as f64)) {
        Some(number) => number,
        None => fault(format!("\"{text}\" cannot be read as a number")),
    }
}

#[track_caller]
pub fn parse_bool(text: impl Display) -> bool {
    match text.to_string().trim_ascii() {
        TRUE_WORD => true,
        FALSE_WORD => false,
        _ => fault(format!("\"{text}\" is neither {TRUE_WORD} nor {FALSE_WORD}")),
    }
}

#[track_caller]
pub fn parse_char(text: impl Display) -> char {
    match text.to_string().parse() {
        Ok(only) => only,
        Err(_) => fault(format!("\"{text}\" is not exactly one character")),
    }
}

#[track_caller]
pub fn parse_temperature(text: impl Display) -> Temperature {
    let text = text.to_string();
    for scale in [Scale::C, Scale::F, Scale::K] {
        let number = text
            .trim_ascii()
            .strip_suffix(scale.letter())
            .filter(|number| *number == number.trim_ascii());
        if let Some(degrees) = number.and_then(decimal_literal) {
            return Temperature { degrees, scale };
        }
    }
    fault(format!("\"{text}\" cannot be read as a temperature"))
}
