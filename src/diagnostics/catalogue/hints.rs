//! Advice that goes with an error, and labels for the other places that it points at.

use crate::diagnostics::Phrase;
use crate::diagnostics::wording::Proposal;

pub fn did_you_mean(word: &str) -> Phrase {
    Phrase { proposal: Some(Proposal { old: None, new: word.to_owned() }.into()), ..is_it(word) }
}

pub fn written_as(ours: &str, theirs: impl ToString) -> Phrase {
    let (old, new) = (theirs.to_string(), ours.to_owned());
    Phrase { proposal: Some(Proposal { old: Some(old.clone()), new }.into()), ..we_write(ours, old) }
}

phrases! {
    is_it(word)
        "did you mean `{word}`?"
        "¿quisiste decir `{word}`?"
    we_write(ours, theirs)
        "this language writes `{ours}` for `{theirs}`"
        "en este lenguaje se escribe `{ours}` en lugar de `{theirs}`"
    reserved_word(word)
        "`{word}` is a reserved word, so it cannot be a name or a value"
        "`{word}` es una palabra reservada, así que no puede ser un nombre ni un valor"
    operators_to_paste(operators)
        "you can copy the operator from here:  {operators}"
        "puedes copiar el operador de aquí:  {operators}"
    comment_marker()
        "after a value, `//` divides; start a comment with `///`"
        "después de un valor, `//` divide; empieza el comentario con `///`"
    comparison_sign()
        "`=` assigns; to compare, write `==`"
        "`=` asigna; para comparar, escribe `==`"
    field_access()
        "a field takes no blanks (`p@x`); the set operators `@i`, `@p` and `@u` need one on each side"
        "un campo no lleva espacios (`p@x`); los operadores de conjuntos `@i`, `@p` y `@u` llevan uno a cada lado"
    routines_at_top_level()
        "a routine cannot be inside a block or another routine"
        "una rutina no puede estar dentro de un bloque ni de otra rutina"
    integer_range(name, least, most)
        "`{name}` goes from {least} to {most}"
        "`{name}` va de {least} a {most}"
    double_quotes()
        "a text goes in double quotes"
        "un texto va entre comillas dobles"
    escapes()
        "the escapes are \\n \\t \\r \\0 \\' \\\" and, for the backslash itself, \\\\"
        "las secuencias de escape son \\n \\t \\r \\0 \\' \\\" y, para la propia barra invertida, \\\\"
    call_needs_parentheses(name)
        "`{name}` is a routine; call it with parentheses: `{name}(…)`"
        "`{name}` es una rutina; llámala con paréntesis: `{name}(…)`"
    declared_later(line)
        "it can be used only after its declaration, on line {line}"
        "solo se puede usar después de su declaración, en la línea {line}"
    convert_with(call)
        "convert it with `{call}`"
        "conviértelo con `{call}`"
    compare_with_zero()
        "a number is not true or false by itself; compare it, as in `n != 0`"
        "un número no es verdadero ni falso por sí solo; compáralo, como en `n != 0`"
    whole_division()
        "`//` divides two `coord` into a `coord`, and `horno(exactcoord, coord, …)` drops the decimals"
        "`//` divide dos `coord` y da un `coord`, y `horno(exactcoord, coord, …)` quita los decimales"
    join_operator()
        "`$+` joins texts, and also two `cofre`"
        "`$+` une textos, y también dos `cofre`"
    one_element_type()
        "all the elements of a `cofre` have one type, fixed by the first value that it gets"
        "todos los elementos de un `cofre` son de un mismo tipo, que fija el primer valor que recibe"
    temperature_arithmetic()
        "add temperatures with `ajusCC(a, b)` and subtract them with `redCC(a, b)`; the letters are their scales"
        "suma temperaturas con `ajusCC(a, b)` y réstalas con `redCC(a, b)`; las letras son sus escalas"
    rebuild_text()
        "build a new text from its pieces with `$<`, `$><` and `$+`"
        "construye un texto nuevo a partir de sus trozos con `$<`, `$><` y `$+`"
    return_on_every_path()
        "every way through it must end in `crafteo`"
        "todos sus caminos deben terminar en `crafteo`"
    use_an_array()
        "keep repeated parts in a `cofre`"
        "guarda las partes repetidas en un `cofre`"
    belongs_in(section)
        "its section is `{section}`"
        "su sección es `{section}`"
    file_modes()
        "the modes are 'L' (it must exist), 'E' (start it empty) and 'A' (add to it)"
        "los modos son 'L' (debe existir), 'E' (empieza vacío) y 'A' (se le añade)"
    header_form()
        "a routine starts like `encantar coord sumar(coord a, coord b)` or `redstone saludar(libro nombre)`"
        "una rutina empieza como `encantar coord sumar(coord a, coord b)` o `redstone saludar(libro nombre)`"
    stray_semicolon()
        "a `;` after the header makes it a prototype; remove it if the body comes next"
        "un `;` después del encabezado lo convierte en prototipo; quítalo si a continuación va el cuerpo"
    one_statement_body()
        "a body is one statement; put several between `puerta` and `muro`"
        "un cuerpo es una sola instrucción; si son varias, ponlas entre `puerta` y `muro`"
    form(example)
        "it is written like this: `{example}`"
        "se escribe así: `{example}`"
    name_the_structure(name)
        "if `{name}` is a structure, its type is written `structure {name}`"
        "si `{name}` es una estructura, su tipo se escribe `structure {name}`"
    operator_ends_line(operator)
        "a line that starts with `{operator}` is a new statement; to go on with the one before, end that line with it"
        "una línea que empieza con `{operator}` es una instrucción nueva; para continuar la anterior, ponlo al final de esa línea"
    add_element()
        "to add one element to a `cofre`, put it in brackets: `a $+ [x]`"
        "para añadir un elemento a un `cofre`, ponlo entre corchetes: `a $+ [x]`"
    set_goes_first(operator)
        "the `inventario` goes on the left: `conjunto {operator} x`"
        "el `inventario` va a la izquierda: `conjunto {operator} x`"
    declare_it(name)
        "to declare it, put its type before it or write `{name} := …`"
        "para declararla, pon su tipo delante o escribe `{name} := …`"
    going_by_indentation(bracket, line)
        "going by the indentation, a `{bracket}` is missing at the end of line {line}"
        "a juzgar por la sangría, falta `{bracket}` al final de la línea {line}"
    only_at_top_level(keyword)
        "`{keyword}` cannot be inside a block"
        "`{keyword}` no puede ir dentro de un bloque"
    braces_required()
        "a body goes between braces, even if it is one statement"
        "un cuerpo va entre llaves, aunque sea una sola instrucción"
    two_dimensions()
        "a vector has one or two dimensions, and its length comes from its value: `var m: int[][] = [[1, 2], [3, 4]];`"
        "un vector tiene una o dos dimensiones, y su longitud viene de su valor: `var m: int[][] = [[1, 2], [3, 4]];`"
    no_compound_assignment(sign)
        "there is no `{sign}=`; write `x = x {sign} …`"
        "no existe `{sign}=`; escribe `x = x {sign} …`"
    join_comparisons(and)
        "join two comparisons with `{and}`, as in `a < b {and} b < c`"
        "une dos comparaciones con `{and}`, como en `a < b {and} b < c`"
    store_it_first(example)
        "store it in a variable first: `{example}`"
        "guárdalo antes en una variable: `{example}`"
    methods()
        "a list has `append`, `remove` and `find`, and a vector only `find`; `length(x)` measures both"
        "una lista tiene `append`, `remove` y `find`, y un vector solo `find`; `length(x)` mide ambos"
    give_a_result_type(procedure)
        "a routine that gives a value has that value's type in place of `{procedure}`"
        "una rutina que devuelve un valor lleva el tipo de ese valor en lugar de `{procedure}`"
    print_apart()
        "print it by itself with `println`; a struct can also go through `toString`"
        "imprímelo aparte con `println`; un struct también puede pasar por `toString`"

    plain_letters()
        "a name can only have the letters from a to z, digits and `_`"
        "un nombre solo puede llevar letras de la a a la z, dígitos y `_`"
    section_order(sections)
        "each section comes once at most, in this order: {sections}"
        "cada sección va como mucho una vez, en este orden: {sections}"
    inside_spawn()
        "statements go inside `spawn {{ … }}`, and routines inside `redstone_circuit {{ … }}`"
        "las instrucciones van dentro de `spawn {{ … }}`, y las rutinas dentro de `redstone_circuit {{ … }}`"
    convert_or_permit(call, permit)
        "convert it with `{call}`, or allow that everywhere with `{permit}`"
        "conviértelo con `{call}`, o permítelo en todas partes con `{permit}`"
    declare_as_function(keyword)
        "a routine that gives a value is declared with `{keyword}` and the value's type"
        "una rutina que devuelve un valor se declara con `{keyword}` y el tipo del valor"
    end_with(keyword)
        "to end the program, use `{keyword}`"
        "para terminar el programa, usa `{keyword}`"
    the_methods(owner, methods)
        "`{owner}` has {methods}"
        "`{owner}` tiene {methods}"
    member_of_this(name)
        "a member is reached with a dot: `{name}`"
        "a un miembro se llega con un punto: `{name}`"
    mixed_elements(declaration)
        "the elements must be of one type, unless the array is declared as `{declaration}`"
        "los elementos deben ser de un mismo tipo, salvo que el arreglo se declare como `{declaration}`"
    declare_like(example)
        "declare it first: `{example}`"
        "declárala antes: `{example}`"
    result_goes_last(example)
        "a routine that gives a value has its type after the parameters: `{example}`"
        "una rutina que devuelve un valor lleva su tipo tras los parámetros: `{example}`"
    behind_an_arrow(name)
        "it can only hold an `arrow to {name}`"
        "solo puede contener un `arrow to {name}`"
    never_narrowed()
        "a number only converts to a wider type: `small humanity`, then `humanity`, then `hollow`"
        "un número solo se convierte a un tipo más amplio: `small humanity`, luego `humanity`, luego `hollow`"
    miracle_quotes()
        "a text goes between at signs: `@hello@`"
        "un texto va entre arrobas: `@hola@`"
    sign_escapes()
        "the escapes are \\n \\t \\0 \\| \\@ and, for the backslash itself, \\\\"
        "las secuencias de escape son \\n \\t \\0 \\| \\@ y, para la propia barra invertida, \\\\"
    join_orderings()
        "join two comparisons with `and`, as in `a lt b and b lt c`"
        "une dos comparaciones con `and`, como en `a lt b and b lt c`"
    compare_with_neq()
        "a number is not `lit` or `unlit` by itself; compare it, as in `n neq 0`"
        "un número no es `lit` ni `unlit` por sí solo; compáralo, como en `n neq 0`"
    is_a_variable(name, line)
        "here `{name}` is the variable declared on line {line}"
        "aquí `{name}` es la variable declarada en la línea {line}"
    exact_for_ref()
        "a variable passed by `ref` must have just that type; in parentheses, a copy of it is passed"
        "una variable pasada por `ref` debe tener justo ese tipo; entre paréntesis se pasa una copia"
    one_by_one()
        "go through its elements with `repairing`"
        "recorre sus elementos con `repairing`"
    lower_case_names()
        "words and names start with a letter from a to z, and have no accents"
        "las palabras y los nombres empiezan con una letra de la a a la z, y no llevan acentos"
    same_but_for_case(name, earlier)
        "names ignore case, so `{name}` and `{earlier}` are one name"
        "los nombres no distinguen mayúsculas, así que `{name}` y `{earlier}` son el mismo"
    no_empty_block()
        "a block needs at least one statement"
        "un bloque necesita al menos una instrucción"
    closed_here()
        "closed here"
        "se cierra aquí"
    opened_here()
        "opened here"
        "se abre aquí"
    declared_here()
        "declared here"
        "se declara aquí"
    first_here()
        "first here"
        "primero aquí"
    called_here(call)
        "called here as `{call}`"
        "se llama aquí como `{call}`"
}
