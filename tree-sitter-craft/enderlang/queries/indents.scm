; Neovim's captures, and beside them Helix's.

[
  (constants) (globals) (prototypes) (routines) (block) (structure_definition) (switch_statement) (bundle)
  (set) (braces) (structure_value)
] @indent.begin @indent

["}" "]"] @indent.branch @indent.end @outdent
