//! What a running program says when it cannot go on. Gaps are filled in order.

pub struct Fault {
    #[cfg(test)]
    pub code: &'static str,
    pub english: &'static str,
    pub spanish: &'static str,
}

macro_rules! faults {
    ($($code:ident $english:literal $spanish:literal)*) => {
        pub const FAULTS: &[Fault] = &[$(Fault {
            #[cfg(test)]
            code: stringify!($code),
            english: $english,
            spanish: $spanish,
        }),*];
    };
}

faults! {
    F01 "index {} is outside an array of {}"
        "el índice {} está fuera de un arreglo de {}"
    F02 "index {} is outside a text of {}"
        "el índice {} está fuera de un texto de {}"
    F03 "the range from {} to {} is not inside a text of {}"
        "el tramo de {} a {} no está dentro de un texto de {}"
    F04 "the result of `{}` is too large for an integer"
        "el resultado de `{}` es demasiado grande para un entero"
    F05 "division by zero"
        "división entre cero"
    F06 "a calculation gave a number that is infinite or undefined"
        "un cálculo dio un número infinito o indefinido"
    F07 "{} is too large for an integer"
        "{} es demasiado grande para un entero"
    F08 "no character has the code {}"
        "ningún carácter tiene el código {}"
    F09 "\"{}\" cannot be read as an integer"
        "\"{}\" no se puede leer como un entero"
    F10 "\"{}\" cannot be read as a number"
        "\"{}\" no se puede leer como un número"
    F11 "\"{}\" is neither {} nor {}"
        "\"{}\" no es {} ni {}"
    F12 "\"{}\" is not exactly one character"
        "\"{}\" no es exactamente un carácter"
    F13 "\"{}\" cannot be read as a temperature"
        "\"{}\" no se puede leer como una temperatura"
    F14 "{} is negative, so it cannot be a length or a count"
        "{} es negativo, así que no puede ser una longitud ni una cantidad"
    F15 "there is no memory for {} elements"
        "no hay memoria para {} elementos"
    F16 "there is no more input to read"
        "no queda más entrada por leer"
    F17 "the recursion is too deep ({} calls); it may never end"
        "la recursión es demasiado profunda ({} llamadas); puede que nunca termine"
    F18 "expected a temperature in {}, but this one is in {}"
        "se esperaba una temperatura en {}, pero esta está en {}"
    F19 "the fraction {} is not between 0 and 1"
        "la fracción {} no está entre 0 y 1"
    F20 "the file \"{}\" is not open"
        "el archivo \"{}\" no está abierto"
    F21 "the file \"{}\", or its folder, does not exist"
        "el archivo \"{}\", o su carpeta, no existe"
    F22 "there is no permission to use the file \"{}\""
        "no hay permiso para usar el archivo \"{}\""
    F23 "\"{}\" is a folder, not a file"
        "\"{}\" es una carpeta, no un archivo"
    F24 "the file \"{}\" cannot be used: {}"
        "el archivo \"{}\" no se puede usar: {}"
    F25 "the file \"{}\" has the mode '{}', which is not 'L', 'E' or 'A'"
        "el archivo \"{}\" tiene el modo '{}', que no es 'L', 'E' ni 'A'"
    F26 "the output cannot be written: {}"
        "no se puede escribir la salida: {}"
    F27 "(infinite or undefined)"
        "(infinito o indefinido)"
    F28 "there is no memory left"
        "no queda memoria"
    F29 "`{}` reached its end without giving a value"
        "`{}` llegó a su final sin devolver un valor"
    F30 "`{}` is needed, but was left out because of the error on this line"
        "hace falta `{}`, pero se omitió por el error de esta línea"
    F31 "the probability {} is not between 0 and 1"
        "la probabilidad {} no está entre 0 y 1"
    F32 "{} elements do not fit in an array of {}"
        "{} elementos no caben en un arreglo de {}"
    F33 "an array of {} cannot be given one of {}"
        "a un arreglo de {} no se le puede asignar uno de {}"
    F34 "\"{}\" cannot be read; it should look like {}"
        "\"{}\" no se puede leer; debería parecerse a {}"
    F35 "this is `{}`, so there is nothing in it to use"
        "esto es `{}`, así que no tiene nada que usar"
    F36 "{} cannot be an index, which is a whole number from 0"
        "{} no puede ser un índice, que es un número entero desde 0"
    F37 "an empty array has no last element"
        "un arreglo vacío no tiene último elemento"
    F38 "{} cannot be raised to {}"
        "{} no se puede elevar a {}"
    F39 "{} has no root of degree {}"
        "{} no tiene raíz de índice {}"
    F40 "expected a value of type `{}`, but this one is `{}`"
        "se esperaba un valor de tipo `{}`, pero este es `{}`"
    F41 "this is an instance of another class"
        "esto es una instancia de otra clase"
    F42 "`{}` does not work between `{}` and `{}`"
        "`{}` no se puede usar entre `{}` y `{}`"
    F43 "this `{}` has no member `{}` that can be used like this"
        "este valor (`{}`) no tiene un miembro `{}` que se pueda usar así"
}
