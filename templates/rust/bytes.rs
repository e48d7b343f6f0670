type Bytes = Vec<u8>;
