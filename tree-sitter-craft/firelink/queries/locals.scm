[(program) (routine) (block)] @local.scope

(declaration name: (identifier) @local.definition)
(parameter name: (identifier) @local.definition)

(identifier) @local.reference
