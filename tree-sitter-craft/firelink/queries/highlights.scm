; Of two patterns for one node, the later wins.

[
  "hello ashen one" "farewell ashen one" "requiring help of" "help received" "traveling somewhere"
  "you died" "with" "in your inventory" "var" "of type" "type" "summon" "granting" "to the knight" "cast"
  "offering" "to the estus flask" "aim" "recover" "a"
] @keyword
["const" "val" "ref"] @keyword.modifier
["knight" "bezel" "link"] @keyword.type
[
  "invocation" "spell" "requesting" "with skill of type" "after this return to your world"
  "ashen estus flask consumed"
] @keyword.function
["go back" "go back with"] @keyword.return
[
  "and" "or" "not" "eq" "neq" "lt" "gt" "lte" "gte" "size" "union" "intersect" "diff" "ascii_of"
  "is_active" "throw"
] @keyword.operator
[
  "trust your inventory" "liar!" "inventory closed" "enter dungeon with" "empty dungeon" "dungeon exited"
] @keyword.conditional
[
  "while the" "covenant is active" "covenant left" "upgrading" "souls until level" "max level reached"
  "repairing" "with titanite from" "weaponry repaired"
] @keyword.repeat
["with orange soapstone say" "transpose into"] @function.builtin
[
  "humanity" "big humanity" "small humanity" "hollow" "bonfire" "sign" "small sign" "big sign" "armor"
  "arrow to" "-chest" "-miracle" ">-chest" ">-miracle"
] @type.builtin

["%" "*" "+" "-" "/" "<<=" ">-<"] @operator
["(" ")" "{" "}" "<$" "$>" "{$" "$}" "$" "<" ">"] @punctuation.bracket
["," ":" "\\" "~>"] @punctuation.delimiter

(comment) @comment
[(string) (unclosed_string)] @string
[(character) (unclosed_character)] @character
(integer) @number
(float) @number.float
(truth) @boolean
(null) @constant.builtin

(identifier) @variable
(type_name) @type
(alias name: (identifier) @type.definition)
(declaration "const" name: (identifier) @constant)
(routine name: (identifier) @function)
(parameter name: (identifier) @variable.parameter)
(call name: (identifier) @function.call)
(field_declaration name: (identifier) @property)
(field_value name: (identifier) @property)
(field_expression name: (identifier) @property)
(miracle_type "<" @type.builtin)
(chest_type "<" @type.builtin)
