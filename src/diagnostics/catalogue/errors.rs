//! What is wrong with a program. A code is never reused or renumbered.

messages! {
    L01 stray_character(character)
        "{character} is not part of the language"
        "{character} no forma parte del lenguaje"
    L02 unclosed_string()
        "this text has no closing quote on its line"
        "a este texto le faltan las comillas de cierre en su línea"
    L03 unclosed_character()
        "this character has no closing quote"
        "a este carácter le falta la comilla de cierre"
    L04 unclosed_comment()
        "this comment is never closed with `*/`"
        "este comentario nunca se cierra con `*/`"
    L05 number_out_of_range(number)
        "the number {number} is too large"
        "el número {number} es demasiado grande"
    L06 character_length(count)
        "single quotes hold exactly one character, and these hold {count}"
        "entre comillas simples va exactamente un carácter, y aquí hay {count}"
    L07 unknown_escape(letter)
        "`\\{letter}` is not an escape"
        "`\\{letter}` no es una secuencia de escape"
    L08 letter_in_name(letter)
        "a name cannot have the letter `{letter}`; use only a to z, digits and `_`"
        "un nombre no puede llevar la letra `{letter}`; usa solo de la a a la z, dígitos y `_`"

    L09 malformed_number()
        "this is no number, and a name cannot start with a digit"
        "esto no es un número, y un nombre no puede empezar con un dígito"

    L10 sign_length()
        "there must be exactly one character between the bars"
        "entre las barras debe haber exactamente un carácter"

    S01 expected(expected, found)
        "expected {expected}, found {found}"
        "se esperaba {expected}, pero se encontró {found}"
    S02 unclosed_bracket(closer, opener, line, found)
        "expected `{closer}` to close the `{opener}` on line {line}, found {found}"
        "se esperaba `{closer}` para cerrar `{opener}` de la línea {line}, pero se encontró {found}"
    S03 after_the_end(found)
        "expected the end of the file, found {found}"
        "se esperaba el final del archivo, pero se encontró {found}"
    S04 not_a_statement()
        "expected a statement, found a value that nothing is done with"
        "se esperaba una instrucción, pero se encontró un valor con el que no se hace nada"
    S05 chained_comparison()
        "comparisons cannot be chained"
        "las comparaciones no se pueden encadenar"
    S06 title_not_first()
        "the title can only stand once, at the start of the program"
        "el título solo puede ir una vez, al principio del programa"
    S07 operator_as_type(name)
        "`{name}` is a file operator, so it cannot name a type"
        "`{name}` es un operador de archivos, así que no puede nombrar un tipo"
    S08 nested_too_deep(limit)
        "the program nests more than {limit} levels deep here"
        "aquí el programa se anida más de {limit} niveles"
    S09 rest_unchecked()
        "there are too many errors to go on; the file is not checked from here"
        "hay demasiados errores para continuar; el archivo no se revisa a partir de aquí"
    S10 unopened_block(opener, closer, line)
        "expected `{opener}` to open the block that the `{closer}` on line {line} closes, found the end of the line"
        "se esperaba `{opener}` para abrir el bloque que cierra `{closer}` en la línea {line}, pero se encontró el final de la línea"
    S11 not_a_place(operator)
        "expected a variable, or an element or field of one, before `{operator}`"
        "se esperaba una variable, o un elemento o campo suyo, antes de `{operator}`"
    S12 chained_power()
        "powers cannot be chained without parentheses"
        "las potencias no se pueden encadenar sin paréntesis"
    S13 step_as_value(operator)
        "`{operator}` can only follow a variable, as a statement of its own: `x{operator};`"
        "`{operator}` solo puede ir tras una variable, como instrucción aparte: `x{operator};`"

    S14 section_order(section, earlier)
        "`{section}` cannot come after `{earlier}`"
        "`{section}` no puede ir después de `{earlier}`"

    S15 no_modules()
        "a program is one file, so there is nothing to import"
        "un programa es un solo archivo, así que no hay nada que importar"
    S16 not_at_top_level(keyword)
        "`{keyword}` can only stand at the top level"
        "`{keyword}` solo puede ir en el nivel superior"
    S17 too_long(limit)
        "the program is too long: here it passes {limit} million words and signs"
        "el programa es demasiado largo: aquí supera los {limit} millones de palabras y signos"

    E01 unknown_name(name)
        "there is no variable or constant named `{name}` here"
        "aquí no hay ninguna variable ni constante llamada `{name}`"
    E02 unknown_routine(name)
        "there is no routine named `{name}`"
        "no hay ninguna rutina llamada `{name}`"
    E03 unknown_type(name)
        "there is no type named `{name}`"
        "no hay ningún tipo llamado `{name}`"
    E04 unknown_field(record, name)
        "`{record}` has no field `{name}`"
        "`{record}` no tiene el campo `{name}`"
    E05 duplicate(name)
        "`{name}` is declared twice"
        "`{name}` se declara dos veces"
    E06 mismatch(expected, found)
        "expected a value of type `{expected}`, but this is of type `{found}`"
        "se esperaba un valor de tipo `{expected}`, pero este es de tipo `{found}`"
    E07 bad_operand(operator, found)
        "`{operator}` does not work on `{found}`"
        "`{operator}` no se puede usar con `{found}`"
    E08 bad_operands(operator, left, right)
        "`{operator}` does not work between `{left}` and `{right}`"
        "`{operator}` no se puede usar entre `{left}` y `{right}`"
    E09 not_indexable(found)
        "a value of type `{found}` has no positions to pick with `[ ]`"
        "un valor de tipo `{found}` no tiene posiciones que elegir con `[ ]`"
    E10 no_fields(found)
        "a value of type `{found}` has no fields"
        "un valor de tipo `{found}` no tiene campos"
    E11 set_element(found)
        "an `inventario` holds `coord`, `pluma`, `libro` or `lampara`, not `{found}`"
        "un `inventario` guarda `coord`, `pluma`, `libro` o `lampara`, no `{found}`"
    E12 no_conversion(from, to)
        "there is no conversion from `{from}` to `{to}`"
        "no hay conversión de `{from}` a `{to}`"
    E13 assigned_constant(name)
        "`{name}` is a constant, so it cannot be changed"
        "`{name}` es una constante, así que no se puede cambiar"
    E14 assigned_character()
        "a character of a text cannot be changed"
        "no se puede cambiar un carácter de un texto"
    E15 not_assignable()
        "only a variable, or an element or field of one, can be changed"
        "solo se puede cambiar una variable, o un elemento o campo suyo"
    E16 argument_count(name, expected, found)
        "wrong number of arguments: `{name}` takes {expected}, and this call gives {found}"
        "número de argumentos incorrecto: `{name}` recibe {expected} y esta llamada da {found}"
    E17 procedure_as_value(name)
        "`{name}` gives no value to use here"
        "`{name}` no devuelve ningún valor que se pueda usar aquí"
    E18 missing_return(name)
        "`{name}` can reach its end without giving a value"
        "`{name}` puede llegar a su final sin devolver un valor"
    E19 procedure_returns_value(procedure, keyword)
        "a `{procedure}` routine gives no value, so its `{keyword}` cannot have one"
        "una rutina `{procedure}` no devuelve ningún valor, así que su `{keyword}` no puede llevarlo"
    E20 function_returns_nothing(keyword, expected)
        "this `{keyword}` needs a value of type `{expected}`"
        "este `{keyword}` necesita un valor de tipo `{expected}`"
    E21 return_outside(keyword)
        "`{keyword}` can only be used inside a routine"
        "`{keyword}` solo se puede usar dentro de una rutina"
    E22 break_outside(keyword, choice)
        "`{keyword}` can only be used inside a loop or a `{choice}`"
        "`{keyword}` solo se puede usar dentro de un ciclo o de un `{choice}`"
    E23 continue_outside(keyword)
        "`{keyword}` can only be used inside a loop"
        "`{keyword}` solo se puede usar dentro de un ciclo"
    E24 repeated_case(value)
        "the case {value} appears twice"
        "el caso {value} aparece dos veces"
    E25 prototype_disagrees(name)
        "this prototype of `{name}` has other parameters or another result than the routine"
        "este prototipo de `{name}` tiene otros parámetros u otro resultado que la rutina"
    E26 called_prototype(name)
        "`{name}` has a prototype but no body, so it cannot be called"
        "`{name}` tiene prototipo pero no cuerpo, así que no se puede llamar"
    E27 circular_type(name)
        "the type `{name}` is defined in terms of itself"
        "el tipo `{name}` se define en función de sí mismo"
    E28 too_many_instances(name, limit)
        "`{name}` is called with more than {limit} different types"
        "`{name}` se llama con más de {limit} tipos distintos"
    E29 type_too_large(limit)
        "this type has {limit} parts or more, which is too many"
        "este tipo tiene {limit} partes o más, que son demasiadas"
    E30 literal_without_target(form)
        "`{form}` takes its type from where it is stored, and here it is stored nowhere"
        "`{form}` toma su tipo del lugar donde se guarda, y aquí no se guarda en ninguno"
    E31 literal_mismatch(expected, form)
        "expected a value of type `{expected}`, which `{form}` cannot be"
        "se esperaba un valor de tipo `{expected}`, y `{form}` no puede serlo"
    E32 missing_values(owner, names)
        "`{owner}` needs a value for {names}"
        "a `{owner}` le falta un valor para {names}"
    E33 given_twice(name)
        "`{name}` is given a value twice"
        "a `{name}` se le da valor dos veces"
    E34 unknown_parameter(routine, name)
        "`{routine}` has no parameter `{name}`"
        "`{routine}` no tiene el parámetro `{name}`"
    E35 unnamed_after_named()
        "after an argument with a name, all need one"
        "después de un argumento con nombre, todos deben llevarlo"
    E36 unknown_method(receiver, name)
        "a value of type `{receiver}` has no method `{name}`"
        "un valor de tipo `{receiver}` no tiene el método `{name}`"
    E37 never_returns(name, expected, keyword)
        "`{name}` should give a value of type `{expected}`, but has no `{keyword}`"
        "`{name}` debe devolver un valor de tipo `{expected}`, pero no tiene ningún `{keyword}`"
    E38 built_in_name(name)
        "`{name}` is built in, so no routine can have that name"
        "`{name}` es una función nativa, así que ninguna rutina puede llamarse así"
    E39 constant_list()
        "a list cannot be a constant"
        "una lista no puede ser constante"
    E40 second_start()
        "a program can have only one `start_with`"
        "un programa solo puede tener un `start_with`"

    E41 not_constant()
        "this must be a constant: literals and earlier constants, with operators"
        "esto debe ser constante: literales y constantes anteriores, con operadores"
    E42 constant_fails()
        "this operation fails, so the constant has no value"
        "esta operación falla, así que la constante no tiene valor"
    E43 too_many_elements(count, size)
        "these are {count} elements, and there is room for {size}"
        "aquí hay {count} elementos y solo caben {size}"
    E44 negative_length(length)
        "a length cannot be negative, and this one is {length}"
        "una longitud no puede ser negativa, y esta es {length}"
    E45 no_probability(number)
        "a probability goes from 0 to 1, and this is {number}"
        "una probabilidad va de 0 a 1, y esta es {number}"
    E46 never_defined(name)
        "`{name}` has a prototype, but is never defined"
        "`{name}` tiene prototipo, pero nunca se define"
    E47 unlike_prototype(name)
        "`{name}` has other parameters or another result than its prototype"
        "`{name}` tiene otros parámetros u otro resultado que su prototipo"
    E48 wrong_kind(word, expected, found)
        "`{word}` needs {expected}, and this is of type `{found}`"
        "`{word}` necesita {expected}, y esto es de tipo `{found}`"

    E49 private_member(name, class)
        "`{name}` is private, so it can only be used inside `{class}`"
        "`{name}` es privado, así que solo se puede usar dentro de `{class}`"
    E50 outside_method(keyword)
        "`{keyword}` can only be used inside a method or a constructor"
        "`{keyword}` solo se puede usar dentro de un método o de un constructor"
    E51 not_a_value_type(name)
        "`{name}` can only be the result of a routine"
        "`{name}` solo puede ser el resultado de una rutina"

    E52 forbidden_hiding(name)
        "a variable cannot be called `{name}` here, since that name is in use"
        "una variable no puede llamarse `{name}` aquí, porque ese nombre ya está en uso"
    E53 assigned_loop_variable(name)
        "`{name}` is the variable of this loop, so it cannot be changed inside it"
        "`{name}` es la variable de este ciclo, así que no se puede cambiar dentro de él"
    E54 assigned_collection(name)
        "a loop is running over `{name}`, so it cannot be replaced here"
        "un ciclo está recorriendo `{name}`, así que no se puede reemplazar aquí"
    E55 integer_too_large(number)
        "{number} is too large for an integer"
        "{number} es demasiado grande para un entero"
    E56 length_not_constant()
        "in an alias or behind an arrow, a length can only have integers and arithmetic"
        "en un alias o tras una flecha, una longitud solo puede tener enteros y aritmética"
    E57 unordered_element(found)
        "arrows have no order, so an `armor` cannot hold `{found}`"
        "las flechas no tienen orden, así que un `armor` no puede guardar `{found}`"
    E58 one_member(link)
        "a value of `{link}` names exactly one member"
        "un valor de `{link}` nombra exactamente un miembro"
    E59 lent_character()
        "a character of a text cannot be passed by `ref`"
        "un carácter de un texto no se puede pasar por `ref`"

    W01 shadowed(name)
        "`{name}` is declared again, which hides the earlier one"
        "`{name}` se declara de nuevo, lo que oculta la declaración anterior"
    W02 unreachable()
        "this code never runs"
        "este código nunca se ejecuta"
    W03 wrong_section(section)
        "this does not belong in the section `{section}`"
        "esto no corresponde a la sección `{section}`"
    W04 prototype_without_body(name)
        "`{name}` has a prototype but no body"
        "`{name}` tiene prototipo pero no cuerpo"
    W05 odd_file_mode(letter)
        "a file with the mode '{letter}' cannot be opened"
        "un archivo con el modo '{letter}' no se puede abrir"
    W06 empty_body()
        "this `;` is the whole body, so what follows it is outside"
        "este `;` es todo el cuerpo, así que lo que sigue queda fuera"
    W07 hidden_by_case(name, meant)
        "names ignore case, so `{name}` here means `{meant}`, and not the outer `{name}`"
        "los nombres no distinguen mayúsculas, así que aquí `{name}` es `{meant}` y no el `{name}` exterior"
}
