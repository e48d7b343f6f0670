//! The words of reports and of the editor: headings, buttons, and what each kind of node is called.

use crate::diagnostics::Locale;

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Label(&'static str, &'static str);

impl Label {
    pub fn text(self, locale: Locale) -> &'static str {
        if locale == Locale::English { self.0 } else { self.1 }
    }
}

macro_rules! labels {
    ($($name:ident $english:literal $spanish:literal)*) => {
        $(pub const $name: Label = Label($english, $spanish);)*

        /// By name, for the editor's page.
        pub const ALL: &[(&str, Label)] = &[$((stringify!($name), $name)),*];
    };
}

labels! {
    SOURCE "Source" "Código fuente"
    ERRORS "Errors" "Errores"
    SYMBOLS "Symbols" "Símbolos"
    TREE "Syntax tree" "Árbol sintáctico"
    OUTPUT "Output" "Salida"
    NO_ERRORS "No errors." "No hay errores."
    NO_SYMBOLS "It declares nothing." "No declara nada."
    NO_TREE "It has too many errors, or nests too deep, to have a tree." "Tiene demasiados errores, o demasiados niveles, para tener un árbol."
    NO_CODE "There is no code until its errors are fixed." "No hay código hasta que se corrijan sus errores."
    WITHOUT_RUNTIME "The runtime that goes with this code is left out." "Se omite la biblioteca que acompaña a este código."
    REPAIRED "a guess: this line has an error" "una suposición: esta línea tiene un error"

    CATEGORY "Kind" "Tipo"
    DESCRIPTION "Description" "Descripción"
    LINE "Line" "Línea"
    COLUMN "Column" "Columna"
    LEXICAL "Lexical" "Léxico"
    SYNTAX "Syntax" "Sintáctico"
    SEMANTIC "Semantic" "Semántico"
    WARNING "Warning" "Advertencia"
    ID "Id" "Id"
    DATA_TYPE "Data type" "Tipo de dato"
    SCOPE "Scope" "Entorno"
    VALUE "Value" "Valor"
    GLOBAL "Global" "Global"

    VARIABLE "Variable" "Variable"
    CONSTANT "Constant" "Constante"
    PARAMETER "Parameter" "Parámetro"
    VECTOR "Vector" "Vector"
    LIST "List" "Lista"
    FUNCTION "Function" "Función"
    PROCEDURE "Procedure" "Procedimiento"
    METHOD "Method" "Método"
    STRUCT "Struct" "Struct"
    CLASS "Class" "Clase"
    TYPE "Type" "Tipo"
    FIELD "Field" "Campo"

    NEW "New" "Nuevo"
    SAVE "Save" "Guardar"
    CLOSE "Close" "Cerrar"
    CANCEL "Cancel" "Cancelar"
    RUN "Run" "Ejecutar"
    STOP "Stop" "Detener"
    KEEP_GOING "Keep going" "Seguir con errores"
    KEEP_GOING_HELP "Run the program without the statements that have errors" "Ejecuta el programa sin las instrucciones que tienen errores"
    RECORD_VALUES "Record values while running (slower)" "Anotar los valores al ejecutar (más lento)"
    PROGRAMS "Your programs" "Tus programas"
    NO_PROGRAMS "This folder has none yet." "Esta carpeta aún no tiene ninguno."
    EXAMPLES "Examples" "Ejemplos"
    CONSOLE "Console" "Consola"
    CONSOLE_HINT "Run the program to see its output here." "Ejecuta el programa para ver aquí su salida."
    INPUT "The program's input: type, then press Enter" "Entrada del programa: escribe y pulsa Enter"
    END_INPUT "End input" "Fin de la entrada"
    OPERATORS "Operators" "Operadores"
    EDITOR_HELP "Program text. To leave with the keyboard, press Escape and then Tab." "Texto del programa. Para salir con el teclado, pulsa Escape y luego Tab."
    THEME "Light or dark" "Claro u oscuro"
    LANGUAGE "Language" "Lenguaje"
    OTHER_LOCALE "Español" "English"
    NEW_PROGRAM "New program" "Programa nuevo"
    NAME "Name" "Nombre"
    CREATE "Create" "Crear"
    UNTITLED "program" "programa"
    NAME_TAKEN "There is already a program with that name." "Ya hay un programa con ese nombre."
    WELCOME "Write your first program" "Escribe tu primer programa"
    WELCOME_HELP "Start a new one, or open an example from the list." "Empieza uno nuevo, o abre un ejemplo de la lista."
    UNSAVED "not saved" "sin guardar"
    SAVED "Saved" "Guardado"
    DISCARD_QUESTION "It has changes that are not saved." "Tiene cambios sin guardar."
    DISCARD "Close without saving" "Cerrar sin guardar"
    CONFLICT_QUESTION "The file on disk is not the one that you opened. Saving will replace it." "El archivo del disco no es el que abriste. Si guardas, se reemplaza."
    OVERWRITE "Replace it" "Reemplazarlo"
    FINISHED "The program has ended." "El programa terminó."
    STOPPED "Stopped." "Detenido."
    NOT_RUN "It did not run, because it has errors." "No se ejecutó, porque tiene errores."
    CAPPED "That is a lot of output; the rest is not shown." "Es mucha salida; el resto no se muestra."
    STALE "Not up to date: the program has errors." "Sin actualizar: el programa tiene errores."
    TOO_LONG_TO_SHOW "The program is too long to show here." "El programa es demasiado largo para mostrarlo aquí."
    OFFLINE "craft2rs is not answering. Your work is kept in this browser; run `craft2rs ide` again." "craft2rs no responde. Tu trabajo se conserva en este navegador; vuelve a ejecutar `craft2rs ide`."
    NO_STORAGE "This browser cannot keep your unsaved work. Save it." "Este navegador no puede conservar el trabajo sin guardar. Guárdalo."
    ZOOM_IN "Zoom in" "Acercar"
    ZOOM_OUT "Zoom out" "Alejar"
    ZOOM_RESET "Back to the start" "Volver al inicio"
}

/// What the kinds of node in the five grammars are called.
#[rustfmt::skip]
pub const CONSTRUCTS: &[(&str, Label)] = &[
    ("program", Label("Program", "Programa")),
    ("title", Label("Title", "Título")),
    ("constants", Label("Constants", "Constantes")),
    ("globals", Label("Global declarations", "Declaraciones globales")),
    ("prototypes", Label("Prototypes", "Prototipos")),
    ("routines", Label("Routines", "Rutinas")),
    ("main", Label("Main program", "Programa principal")),
    ("start", Label("Start with", "Empezar con")),
    ("routine header", Label("Routine", "Rutina")),
    ("function", FUNCTION),
    ("method", METHOD),
    ("class", CLASS),
    ("parameter", PARAMETER),
    ("argument", Label("Argument", "Argumento")),
    ("declaration list_declaration", Label("Declaration", "Declaración")),
    ("declarator typed_name", Label("Name", "Nombre")),
    ("constant", CONSTANT),
    ("type_declaration alias", TYPE),
    ("struct_declaration structure_definition", STRUCT),
    ("field field_declaration field_value field_expression member_expression entry", FIELD),
    ("anvil", Label("Conversion rule", "Regla de conversión")),
    ("import", Label("Import", "Importación")),
    ("block statements command_block", Label("Block", "Bloque")),
    ("assignment", Label("Assignment", "Asignación")),
    ("if_statement", Label("If", "Si")),
    ("while_statement", Label("While", "Mientras")),
    ("do_statement repeat_statement", Label("Do while", "Hacer mientras")),
    ("until_statement", Label("Repeat until", "Repetir hasta")),
    ("for_statement", Label("For", "Para")),
    ("each_statement", Label("For each", "Para cada")),
    ("switch_statement match_statement", Label("Switch", "Según")),
    ("case arm", Label("Case", "Caso")),
    ("default_case default_arm", Label("Default case", "Caso por omisión")),
    ("with_statement", Label("With the fields of", "Con los campos de")),
    ("return return_statement", Label("Return", "Retorno")),
    ("break break_statement", Label("Break", "Salir")),
    ("continue continue_statement", Label("Continue", "Continuar")),
    ("halt halt_statement", Label("End the program", "Terminar el programa")),
    ("print print_statement", Label("Print", "Imprimir")),
    ("read read_statement input", Label("Read", "Leer")),
    ("file file_statement file_call", Label("File", "Archivo")),
    ("memory_statement", Label("Memory", "Memoria")),
    ("call", Label("Call", "Llamada")),
    ("method_call", Label("Method call", "Llamada a método")),
    ("new new_list", Label("New", "Nuevo")),
    ("binary_expression infix_expression unary_expression step_expression prefix_step postfix_step", Label("Operator", "Operador")),
    ("index_expression", Label("Element", "Elemento")),
    ("slice_expression", Label("Part of a text", "Parte de un texto")),
    ("cast conversion", Label("Conversion", "Conversión")),
    ("wrapper", Label("Wrapper", "Envoltorio")),
    ("size_of", Label("Size", "Tamaño")),
    ("array vector bundle chest", Label("Array", "Arreglo")),
    ("set armor", Label("Set", "Conjunto")),
    ("braces", Label("Collection", "Colección")),
    ("record struct_value structure_value", Label("Record", "Registro")),
    ("string", Label("Text", "Texto")),
];

/// What a child is to its parent, where its position would not tell.
pub const ROLES: &[(&str, Label)] = &[
    ("condition", Label("condition", "condición")),
    ("consequence", Label("then", "entonces")),
    ("alternative", Label("else", "si no")),
    ("initializer", Label("start", "inicio")),
    ("step", Label("step", "paso")),
    ("limit", Label("limit", "límite")),
    ("result", Label("result", "resultado")),
    ("type", Label("type", "tipo")),
    ("index", Label("index", "índice")),
];
