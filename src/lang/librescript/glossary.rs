//! What each word of the language means, for editors.

use crate::diagnostics::catalogue::meanings;
use crate::lang::glossary::{Entry, words};

pub const GLOSSARY: &[Entry] = &[
    words(&["si"], meanings::when),
    words(&["siNo", "siNosi"], meanings::otherwise),
    words(&["segun", "según"], meanings::choose),
    words(&["caso"], meanings::case),
    words(&["pordefecto"], meanings::default_case),
    words(&["romper", "detener"], meanings::leave),
    words(&["continuar"], meanings::next_round),
    words(&["mientras"], meanings::repeat_while),
    words(&["hacer"], meanings::repeat),
    words(&["para"], meanings::count),
    words(&["funcion", "función"], meanings::routine),
    words(&["devolver", "retornar", "return"], meanings::give_back),
    words(&["clase"], meanings::class),
    words(&["nuevo"], meanings::new),
    words(&["este"], meanings::this),
    words(&["verdadero", "true"], meanings::yes),
    words(&["falso", "false"], meanings::no),
    words(&["nulo"], meanings::null),
    words(&["importar", "exportar"], meanings::module),
    words(&["y"], meanings::and),
    words(&["o"], meanings::or),
    words(&["no"], meanings::not),
    words(&["imprimir"], meanings::print),
    words(&["leer", "entrada"], meanings::read),
    words(&["aNum", "aTxt", "aBool", "convertir_a"], meanings::convert),
    words(&["longitud"], meanings::length),
    words(&["numero", "entero", "flotante"], meanings::number),
    words(&["texto", "cadena"], meanings::text),
    words(&["booleano"], meanings::truth),
    words(&["Objeto"], meanings::any),
    words(&["arreglo", "matriz"], meanings::array),
    words(&["vacio"], meanings::procedure),
];
