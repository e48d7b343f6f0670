//! The programs that the binary carries: one to start from in each language, and the examples.

use crate::lang::Language;

macro_rules! embedded {
    ($folder:literal: $($name:literal)*) => {
        &[$(($name, include_str!(concat!("../", $folder, "/", $name)))),*]
    };
}

const STARTERS: &[(&str, &str)] =
    embedded!("templates/starters": "hola.mcr" "hola.jc" "hola.edlg" "hola.ls" "hola.souls");

/// Each with its file's name.
pub const EXAMPLES: &[(&str, &str)] = embedded!("examples":
    "criba.mcr" "hanoi.mcr" "mercado.mcr" "cofres.jc" "notas.jc" "caravana.edlg" "recetas.edlg" "cuentas.ls" "votos.ls"
    "hogueras.souls" "jefes.souls"
);

pub fn starter(language: Language) -> &'static str {
    let is_its = |(name, _): &&(&str, &str)| Language::from_extension(name.as_ref()) == Some(language);
    STARTERS.iter().find(is_its).expect("each language has a starter").1
}
