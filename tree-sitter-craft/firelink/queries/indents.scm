; Neovim's captures, and beside them Helix's.

[
  (block) (if_statement) (switch_statement) (while_statement) (for_statement) (each_statement)
  (record_type)
] @indent.begin @indent

[
  "you died" "inventory closed" "dungeon exited" "covenant left" "max level reached" "weaponry repaired"
  "}"
] @indent.branch @indent.end @outdent
