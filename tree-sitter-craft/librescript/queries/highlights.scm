; Of two patterns for one node, the later wins.

"nuevo" @keyword
["importar" "exportar"] @keyword.import
"clase" @keyword.type
"funcion" @keyword.function
"devolver" @keyword.return
["y" "o" "no"] @keyword.operator
["si" "siNo" "siNosi" "segun" "caso" "pordefecto"] @keyword.conditional
["mientras" "hacer" "para" (break)] @keyword.repeat

[
  "!" "!=" "%" "%=" "&&" "*" "**" "**=" "*=" "+" "++" "+=" "-" "--" "-=" "/" "/=" "<" "<=" "=" "==" ">"
  ">=" "^" "||"
] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ";" ":" "#"] @punctuation.delimiter

[(comment) (unclosed_comment)] @comment
["\"" (string_content) (unclosed_string)] @string
(number) @number
(boolean) @boolean
(null) @constant.builtin

[(identifier) (variable)] @variable
(constant) @constant
(this) @variable.builtin
(type_name) @type
((type_name) @type.builtin
  (#any-of? @type.builtin "numero" "número" "entero" "flotante" "texto" "cadena" "booleano" "Objeto" "arreglo" "matriz" "vacio"))
(class name: (identifier) @type.definition)
(new name: (identifier) @constructor)
(function name: (_) @function)
(method name: (_) @function.method)
(parameter name: (_) @variable.parameter)
(call name: (_) @function.call)
((call name: (identifier) @function.builtin)
  (#any-of? @function.builtin "imprimir" "leer" "entrada" "aNum" "aTxt" "aBool" "convertir_a"))
(print name: (identifier) @function.builtin)
(method_call name: (_) @function.method.call)
(field name: (_) @property)
(entry key: (identifier) @property)
(member_expression name: (_) @property)
(interpolation ["{" "}"] @punctuation.special)
