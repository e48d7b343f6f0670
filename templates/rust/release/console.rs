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
        Piece::Letters(Text::Latin(bytes)) => bytes
            .chunks(64)
            .try_for_each(|chunk| output.write_all(in_utf8(chunk, &mut [0; 129]))),
        Piece::Letters(text) => write!(output, "{text}"),
    };
    after_printing(
        OUTPUT
            .with_borrow_mut(|output| pieces.iter().try_for_each(|piece| write(output, piece))),
    );
}

/// Writes up to 64 letters of Latin-1 in `room`, with no jump that depends on the letters.
fn in_utf8<'a>(latin: &[u8], room: &'a mut [u8; 129]) -> &'a [u8] {
    const ENCODED: [[u8; 2]; 256] = {
        let (mut all, mut letter) = ([[0; 2]; 256], 255_u8);
        while letter > 0 {
            all[letter as usize] = if letter.is_ascii() {
                [letter, 0]
            } else {
                [0xC0 | letter >> 6, letter & 0xBF]
            };
            letter -= 1;
        }
        all
    };
    let mut used = 0;
    for &letter in latin {
        room[used % 128..][..2].copy_from_slice(&ENCODED[usize::from(letter)]);
        used = used.wrapping_add(1 + usize::from(letter >> 7));
    }
    &room[..used]
}
