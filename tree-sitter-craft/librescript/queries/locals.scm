[(program) (function) (method) (block) (for_statement)] @local.scope

(declaration name: (_) @local.definition)
(parameter name: (_) @local.definition)

[(variable) (constant) (identifier)] @local.reference
