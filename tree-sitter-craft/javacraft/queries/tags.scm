(routine name: (identifier) @name) @definition.function
(struct_declaration name: (identifier) @name) @definition.class
(call name: (identifier) @name) @reference.call
(type_name) @name @reference.class
