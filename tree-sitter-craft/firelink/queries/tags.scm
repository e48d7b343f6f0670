(routine name: (identifier) @name) @definition.function
(alias name: (identifier) @name) @definition.type
(call name: (identifier) @name) @reference.call
(type_name) @name @reference.type
