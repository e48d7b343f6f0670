; Of two patterns for one node, the later wins.

[
  "bedrock" "shulker_box" "chest" "crafting_table" "redstone_circuit" "spawn" "the_end" "item_frame"
  "anvil" "command_block" "painting" "ender_pearl"
] @keyword
["beacon" "tripwire_hook" "egg" "truncate" "round" "safe"] @keyword.modifier
"structure" @keyword.type
["enchantment_table" "grindstone"] @keyword.function
["totem_undying" "end_portal"] @keyword.return
["target" "hit" "miss" "jukebox" "disc" "default"] @keyword.conditional
["repeater" "spawner" "exhausted" "note_block" (break) (continue)] @keyword.repeat
[
  "villager_offer" "villager_request" "smithing_table" "barrel" "experience_bar" "inventory"
  "rollercoaster" "coords" "hopper" "comparator" "observer" "diamond" "name_tag" "book_item"
  "splash_potion" "cauldron" "campfire" "firework_star" "minecart" "armor_stand" "book_shelf" "dispenser"
] @function.builtin
[
  "emerald" "gold_nugget" "book" "book_and_quill" "sign" "redstone_torch" "banner_pattern" "map" "compass"
  "spidereye" "pumpkin" "bundle"
] @type.builtin

[
  "!" "!=" "%" "%=" "&&" "*" "*=" "+" "++" "+=" "-" "--" "-=" "->" "/" "/=" "<" "<=" "=" "==" ">" ">="
  "||"
] @operator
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
(structure_type name: (identifier) @type)
(structure_definition name: (identifier) @type.definition)
(constant name: (identifier) @constant)
(header name: (identifier) @function)
(parameter name: (identifier) @variable.parameter)
(call name: (identifier) @function.call)
(method_call name: (identifier) @function.method.call)
(file_call name: (identifier) @function.method.call)
(field_declaration name: (identifier) @property)
(field_value name: (identifier) @property)
(field_expression field: (identifier) @property)
(wrapper name: "sign" @function.builtin)
(wrapped_operator) @operator
