type Bytes = Vec<u8>;

/// Most texts are short or differ early, and comparing slices is slow to start.
fn byte_order(mine: &Bytes, others: &Bytes) -> std::cmp::Ordering {
    match mine.iter().zip(others).take(12).find(|(a, b)| a != b) {
        Some((a, b)) => a.cmp(b),
        None if mine.len().min(others.len()) <= 12 => mine.len().cmp(&others.len()),
        None => mine.cmp(others),
    }
}

fn byte_position(bytes: &Bytes, wanted: u8) -> Option<usize> {
    bytes.iter().position(|&byte| byte == wanted)
}

type Letters = Vec<char>;
