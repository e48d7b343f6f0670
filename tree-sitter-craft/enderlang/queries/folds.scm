[
  (constants) (globals) (prototypes) (routines) (block) (structure_definition) (switch_statement)
  (comment)
] @fold
