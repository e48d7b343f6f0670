[(block) (struct_declaration) (match_statement) (comment)] @fold
