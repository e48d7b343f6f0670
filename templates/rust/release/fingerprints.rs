/// The length of a key, and some of its bytes.
#[derive(Clone, Copy, PartialEq)]
pub struct Fingerprint(u64, u64, usize);

#[allow(dead_code)]
impl Fingerprint {
    /// From 4 to 15 bytes, it takes no jump that depends on how many there are.
    #[inline(always)]
    fn of(key: &[u8]) -> Fingerprint {
        let four =
            |at: usize| u64::from(u32::from_le_bytes(key[at..at + 4].try_into().unwrap()));
        match key.len() {
            0 => Fingerprint(0, 0, 0),
            length @ 1..4 => {
                let bytes = [key[0], key[length / 2], key[length - 1], 0];
                Fingerprint(u32::from_le_bytes(bytes).into(), 0, length)
            }
            length => {
                let (last, inward) = (length - 4, length / 8 * 4);
                Fingerprint(
                    four(0) << 32 | four(inward),
                    four(last) << 32 | four(last - inward),
                    length,
                )
            }
        }
    }

    /// Whether no other key has it.
    #[inline(always)]
    fn is_exact(self) -> bool {
        self.2 < 16
    }

    #[inline(always)]
    fn hash(self, key: &[u8]) -> u64 {
        let mix = |number: u64| {
            let product = u128::from(number) * 0x9E37_79B9_7F4A_7C15;
            (product >> 64) as u64 ^ product as u64
        };
        let hash = mix(mix(self.0) ^ self.1);
        if self.is_exact() {
            return hash.wrapping_add(self.2 as u64);
        }
        let eights = key.chunks_exact(8).chain([&key[key.len() - 8..]]);
        eights
            .fold(hash, |hash, eight| mix(hash ^ u64::from_le_bytes(eight.try_into().unwrap())))
    }
}
