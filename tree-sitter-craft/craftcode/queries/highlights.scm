; Of two patterns for one node, the later wins.

["minecraft" "casa" "mobs" "aldea" "soporte" "armadura" "madera" "end" "puerta" "muro" "yunque"] @keyword
"obsidiana" @keyword.modifier
["encantar" "redstone"] @keyword.function
["crafteo" (halt_statement)] @keyword.return
["palanca" "antorcha_redstone" "trampa" "gancho" "hilo" "sensor"] @keyword.conditional
["nether" "repetidor" "activo" "observador" (break_statement) (continue_statement)] @keyword.repeat
["cartel" "tolva" "horno" "stack"] @function.builtin
[
  "coord" "exactcoord" "pluma" "libro" "lampara" "cofre" "inventario" "shulker" "librero" "temperatura"
] @type.builtin

[
  "!!" "!&" "!=" "!@" "!¡" "$#" "$+" "$<" "$><" "$@" "$₡" "%" "%=" "*" "*=" "+" "++" "+=" "-" "--" "-="
  "/" "//" "//=" "/=" ":=" "<" "<=" "=" "==" "=>" ">" ">=" "©+" "©-" "©¡" "©µ" "©Þ" "©ε" "ƒa" "ƒc" "ƒe"
  "ƒn" "ƒo" "ƒr" "₡#" "₡Ã" "₡â" "₡ã"
] @operator
["(" ")" "[" "]" "{*" "*}" "{:" ":}" "{/" "/}"] @punctuation.bracket
["," "." ";" ":" "@"] @punctuation.delimiter

[(comment) (unclosed_comment)] @comment
[(string) (unclosed_string)] @string
[(character) (unclosed_character)] @character
(integer) @number
[(float) (temperature)] @number.float
(boolean) @boolean

(identifier) @variable
(type_name) @type
(type_declaration name: (identifier) @type.definition)
(declaration "obsidiana" (declarator name: (identifier) @constant))
(routine name: (identifier) @function)
(routine parameters: (typed_names (typed_name name: (identifier) @variable.parameter)))
(call name: (identifier) @function.call)
(record_type fields: (typed_names (typed_name name: (identifier) @property)))
(field_value name: (identifier) @property)
(field_expression field: (identifier) @property)
(title name: (identifier) @string)
