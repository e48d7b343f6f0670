pub fn is_integer_text(text: impl Display) -> bool {
    text.to_string().trim_ascii().parse::<i64>().is_ok()
}

#[track_caller]
pub fn integer_of(text: impl Display) -> i64 {
    match text.to_string().trim_ascii().parse() {
        Ok(number) => number,
        Err(_) => fault(format!("\"{text}\" cannot be read as an integer")),
    }
}

/// A sign, digits and a point, but no exponent.
fn plain_decimal(text: &str) -> Option<f64> {
    let number = text.trim_ascii().parse().ok().filter(|number: &f64| number.is_finite());
    number.filter(|_| !text.contains(char::is_alphabetic))
}

pub fn is_decimal_text(text: impl Display) -> bool {
    plain_decimal(&text.to_string()).is_some()
}

#[track_caller]
pub fn decimal_of(text: impl Display) -> f64 {
    match plain_decimal(&text.to_string()) {
        Some(number) => number,
        None => fault(format!("\"{text}\" cannot be read as a number")),
    }
}

/// A decimal, perhaps with an exponent.
#[track_caller]
pub fn number_of(text: impl Display) -> f64 {
    let text = text.to_string();
    // Most are whole, and those are quicker to read.
    if let Ok(whole) = text.parse::<u32>() {
        return whole.into();
    }
    match text.trim_ascii().parse() {
        Ok(number) if !text.contains(['n', 'N']) => number,
        _ => fault(format!("\"{text}\" cannot be read as a number")),
    }
}

#[track_caller]
pub fn truth_of(text: impl Display) -> bool {
    let word = text.to_string().trim_ascii().to_ascii_lowercase();
    let is_true = [TRUE_WORD, "true", "1"].contains(&&*word);
    if !is_true && ![FALSE_WORD, "false", "0", ""].contains(&&*word) {
        fault(format!("\"{text}\" is neither {TRUE_WORD} nor {FALSE_WORD}"));
    }
    is_true
}

/// A decimal in its usual spelling, with all the decimals that it has.
pub fn tidy_decimal(text: impl Display) -> Text {
    let text = text.to_string();
    let (sign, digits) = signed(&text);
    let (whole, decimals) = digits.split_once('.').unwrap_or((digits, ""));
    Text::from(&format!(
        "{}{:0>1}.{decimals:0>1}",
        sign.trim_matches('+'),
        whole.trim_start_matches('0')
    ))
}

#[track_caller]
pub fn unreadable(text: impl Display, example: impl Display) {
    fault(format!("\"{text}\" cannot be read; it should look like {example}"));
}
