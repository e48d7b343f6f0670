(routine header: (header name: (identifier) @name)) @definition.function
(structure_definition name: (identifier) @name) @definition.class
(call name: (identifier) @name) @reference.call
(structure_type name: (identifier) @name) @reference.class
