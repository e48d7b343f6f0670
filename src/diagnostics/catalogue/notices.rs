//! What the command line says about files, tools and itself.

phrases! {
    already_exists(file)
        "`{file}` already exists, and is left as it is"
        "`{file}` ya existe, y se deja como está"
    needs_extension(file, extensions)
        "the name `{file}` does not tell the language; end it in one of {extensions}"
        "el nombre `{file}` no indica el lenguaje; termínalo en uno de estos: {extensions}"
    created(file)
        "`{file}` is ready; try `craft2rs run {file}`"
        "`{file}` está listo; prueba `craft2rs run {file}`"
    not_a_folder(folder)
        "`{folder}` is not a folder that can be read"
        "`{folder}` no es una carpeta que se pueda leer"
    outside_folder(file)
        "`{file}` is not a program inside the editor's folder"
        "`{file}` no es un programa dentro de la carpeta del editor"
    cannot_serve(reason)
        "the editor cannot start: {reason}"
        "el editor no puede iniciarse: {reason}"
    serving(folder)
        "the editor for `{folder}` is at the address above; Ctrl-C ends it"
        "el editor de `{folder}` está en la dirección de arriba; Ctrl-C lo cierra"
    lost_editor(reason)
        "the connection with the editor failed: {reason}"
        "falló la conexión con el editor: {reason}"
    replace_with(text)
        "Change to `{text}`"
        "Cambiar por `{text}`"
    insert(text)
        "Add `{text}`"
        "Agregar `{text}`"
    cannot_rename(name)
        "with the name `{name}` the program would have errors, or mean something else"
        "con el nombre `{name}` el programa tendría errores, o significaría otra cosa"
    nothing_to_test(folder)
        "`{folder}` has no program with an `.out` file beside it"
        "`{folder}` no tiene ningún programa con un archivo `.out` al lado"
    no_submissions(folder)
        "`{folder}` has no programs"
        "`{folder}` no tiene programas"
    no_cases(folder)
        "`{folder}` has no `.out` file, so there is no case to try"
        "`{folder}` no tiene ningún archivo `.out`, así que no hay casos que probar"
    passed() "passed" "correcto"
    wrong_answer() "wrong output" "salida incorrecta"
    has_errors() "has errors" "tiene errores"
    faulted() "fault" "fallo"
    out_of_time() "out of time" "tiempo agotado"
    out_of_memory() "out of memory" "memoria agotada"
    too_much_output() "too much output" "demasiada salida"
    not_tested() "could not be tested" "no se pudo probar"
    skipped() "skipped: no `.out` beside it" "omitido: no tiene un `.out` al lado"
    ended_by(status) "it was ended from outside ({status})" "se terminó desde fuera ({status})"
    difference_key() "- expected, + printed" "- esperado, + impreso"
    more_lines(count) "… and {count} more lines" "… y {count} líneas más"
    tally(passed, total) "{passed} of {total} passed" "{passed} de {total} correctos"
    our_bug()
        "craft2rs failed on this program. This is a bug in craft2rs; please report it, with the program."
        "craft2rs falló con este programa. Es un error de craft2rs; por favor, repórtalo junto con el programa."
    error() "error" "error"
    warning() "warning" "aviso"
    help() "help" "ayuda"
    note() "note" "nota"

    more_errors(count)
        "…and {count} more errors"
        "…y {count} errores más"
    more_warnings(count)
        "…and {count} more warnings"
        "…y {count} avisos más"
    nothing_printed()
        "this program prints nothing; run it with `--vars` to see its variables"
        "este programa no imprime nada; ejecútalo con `--vars` para ver sus variables"

    keeping_going()
        "the program runs without the statements that have errors"
        "el programa se ejecuta sin las instrucciones que tienen errores"

    no_such_file(path)
        "there is no file `{path}`"
        "no existe el archivo `{path}`"
    is_folder(path)
        "`{path}` is a folder, not a file"
        "`{path}` es una carpeta, no un archivo"
    unreadable(path, reason)
        "`{path}` cannot be read: {reason}"
        "no se puede leer `{path}`: {reason}"
    too_large(path, megabytes)
        "`{path}` is larger than {megabytes} MB, the limit for a program"
        "`{path}` ocupa más de {megabytes} MB, el límite para un programa"
    not_plain_text(path, kind)
        "`{path}` is {kind}; copy the program into a text editor and save it as plain text"
        "`{path}` es {kind}; copia el programa en un editor de texto y guárdalo como texto sin formato"
    a_pdf() "a PDF" "un PDF"
    rich_text() "a rich text (RTF) document" "un documento de texto enriquecido (RTF)"
    a_document() "a word processor's document (.docx, .odt, .doc) or a zip file" "un documento de un procesador de textos (.docx, .odt, .doc) o un archivo zip"
    not_text(path)
        "`{path}` is a binary file, not a program's text"
        "`{path}` es un archivo binario, no el texto de un programa"
    unclear_language(path, languages)
        "it is not clear what language `{path}` is in; name it with `--lang` ({languages})"
        "no está claro en qué lenguaje está `{path}`; indícalo con `--lang` ({languages})"

    unwritable(path, reason)
        "`{path}` cannot be written: {reason}"
        "no se puede escribir `{path}`: {reason}"
    would_overwrite(path)
        "writing `{path}` would overwrite a source program; choose another name with `-o`"
        "escribir `{path}` sobrescribiría un programa fuente; elige otro nombre con `-o`"
    conflicting_output(path, target)
        "`{path}` is not a name for the {target} that was asked for"
        "`{path}` no es un nombre adecuado para el {target} que se pidió"
    source_name_for_executable(path)
        "`build` writes an executable, and `{path}` is a name for source code; leave out `build` to get the source"
        "`build` escribe un ejecutable y `{path}` es un nombre de código fuente; quita `build` para obtener el código"

    install_c()
        "there is no C compiler; install gcc, clang or tcc (Debian, Ubuntu: `apt install gcc`; macOS: `xcode-select --install`; Windows: MSYS2's gcc), or name one in `CC`"
        "no hay ningún compilador de C; instala gcc, clang o tcc (Debian, Ubuntu: `apt install gcc`; macOS: `xcode-select --install`; Windows: el gcc de MSYS2) o indica uno en `CC`"
    install_rust()
        "there is no Rust compiler; install it from https://rustup.rs, or name one in `RUSTC`"
        "no hay ningún compilador de Rust; instálalo desde https://rustup.rs o indica uno en `RUSTC`"
    install_any(c, rust)
        "a compiler is needed to run a program, and either kind will do:\n  {c}\n  {rust}"
        "para ejecutar un programa hace falta un compilador, y sirve cualquiera de los dos:\n  {c}\n  {rust}"
    named_compiler_missing(command, variable)
        "the compiler `{command}`, which `{variable}` names, was not found; install it or unset `{variable}`"
        "no se encontró el compilador `{command}`, indicado en `{variable}`; instálalo o borra `{variable}`"
    toolchain_broken(command, output)
        "`{command}` cannot build even an empty program:\n{output}"
        "`{command}` no puede compilar ni siquiera un programa vacío:\n{output}"
    no_scratch_folder(reason)
        "there is no temporary folder to build in: {reason}"
        "no hay una carpeta temporal en la que compilar: {reason}"
    cannot_start(reason)
        "the compiled program cannot be started: {reason}"
        "no se puede iniciar el programa compilado: {reason}"
    output_refused(command, output)
        "`{command}` refused the code that craft2rs generated. This is a bug in craft2rs, not in your program; please report it, with the program.\n{output}"
        "`{command}` rechazó el código que generó craft2rs. Es un fallo de craft2rs, no de tu programa; por favor, repórtalo junto con el programa.\n{output}"
    internal_error(details)
        "craft2rs has a bug, and could not go on. Please report it, with your program.\n{details}"
        "craft2rs tiene un fallo y no pudo continuar. Por favor, repórtalo junto con tu programa.\n{details}"

    not_found() "not found" "no se encontró"
    works(command, version) "works: {command} ({version})" "funciona: {command} ({version})"
    does_not_work(command, trouble) "does not work: {command}: {trouble}" "no funciona: {command}: {trouble}"
    wrong_output(found, expected)
        "a test program printed `{found}` instead of `{expected}`"
        "un programa de prueba imprimió `{found}` en lugar de `{expected}`"
    no_cache()
        "none: its folder cannot be made, or other users can write to it"
        "ninguna: su carpeta no se puede crear, u otros usuarios pueden escribir en ella"
    uses(compiler) "uses {compiler}" "usa {compiler}"
    as_it_is(text) "{text}" "{text}"
}
