; Neovim's captures, and beside them Helix's.

[(block) (switch_statement) (arguments) (array) (set) (record)] @indent.begin @indent

["muro" ")" "]" ":}" "*}"] @indent.branch @indent.end @outdent
