type Bytes = Vec<u8>;

type Letters = Vec<char>;
