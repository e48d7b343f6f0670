; Neovim's captures, and beside them Helix's.

[(block) (struct_declaration) (match_statement) (vector) (struct_value)] @indent.begin @indent

["}" "]"] @indent.branch @indent.end @outdent
