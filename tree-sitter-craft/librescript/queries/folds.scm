[(block) (class) (switch_statement) (record) (array) (comment)] @fold
