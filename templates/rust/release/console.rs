/// A part of what is printed.
#[allow(dead_code)]
pub enum Piece<'a> {
    Letter(char),
    Integer(i64),
    Literal(&'a str),
    Letters(&'a Text),
}

/// As `print`, without the cost of `format_args!`.
// needs: Display for Text
pub fn print_pieces(pieces: &[Piece]) {
    use io::Write;
    let write = |output: &mut io::BufWriter<io::Stdout>, piece: &Piece| match *piece {
        Piece::Letter(letter) if letter.is_ascii() => output.write_all(&[letter as u8]),
        Piece::Letter(letter) => write!(output, "{letter}"),
        Piece::Integer(number) => output.write_all(numeral(number, &mut [0; 20])),
        Piece::Literal(text) => output.write_all(text.as_bytes()),
        Piece::Letters(Text::Latin(bytes)) if bytes.is_ascii() => output.write_all(bytes),
        Piece::Letters(Text::Latin(bytes)) => bytes.iter().try_for_each(|&byte| match byte {
            0..=0x7F => output.write_all(&[byte]),
            _ => output.write_all(&[0xC0 | byte >> 6, byte & 0xBF]),
        }),
        Piece::Letters(text) => write!(output, "{text}"),
    };
    after_printing(
        OUTPUT
            .with_borrow_mut(|output| pieces.iter().try_for_each(|piece| write(output, piece))),
    );
}
