; Neovim's captures, and beside them Helix's.

[(block) (class) (switch_statement) (arm) (array) (record)] @indent.begin @indent

["}" "]"] @indent.branch @indent.end @outdent
