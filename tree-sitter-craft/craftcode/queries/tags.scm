(routine name: (identifier) @name body: (_)) @definition.function
(type_declaration name: (identifier) @name) @definition.type
(call name: (identifier) @name) @reference.call
(type_name) @name @reference.type
