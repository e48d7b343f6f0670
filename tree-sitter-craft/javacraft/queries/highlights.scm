; Of two patterns for one node, the later wins.

["var" "new" "start_with" "_"] @keyword
"const" @keyword.modifier
"struct" @keyword.type
"return" @keyword.return
["if" "else" "match"] @keyword.conditional
["while" "do" "for" "break" "continue"] @keyword.repeat
"println" @function.builtin
["int" "double" "bool" "char" "string" "void" "list"] @type.builtin

["!" "!=" "%" "&&" "*" "**" "+" "++" "-" "--" "/" "<" "<=" "=" "==" "=>" ">" ">=" "^" "||"] @operator
["(" ")" "[" "]" "{" "}"] @punctuation.bracket
["," "." ";" ":"] @punctuation.delimiter

[(comment) (unclosed_comment)] @comment
[(string) (unclosed_string)] @string
[(character) (unclosed_character)] @character
(integer) @number
(float) @number.float
(boolean) @boolean

(identifier) @variable
(type_name) @type
(struct_declaration name: (identifier) @type.definition)
(declaration "const" name: (identifier) @constant)
(routine name: (identifier) @function)
(parameter name: (identifier) @variable.parameter)
(argument name: (identifier) @variable.parameter)
(call name: (identifier) @function.call)
((call name: (identifier) @function.builtin) (#any-of? @function.builtin "round" "length" "toString"))
(method_call operator: (identifier) @function.method.call)
(field_declaration name: (identifier) @property)
(field_value name: (identifier) @property)
(field_expression field: (identifier) @property)
