[(program) (routine) (block) (for_statement)] @local.scope

(declaration name: (identifier) @local.definition)
(list_declaration name: (identifier) @local.definition)
(parameter name: (identifier) @local.definition)

(identifier) @local.reference
