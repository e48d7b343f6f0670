[(routine) (block) (if_statement) (switch_statement) (while_statement) (for_statement) (each_statement)] @fold
