[(program) (routine) (prototypes) (block) (for_statement)] @local.scope

(constant name: (identifier) @local.definition)
(declarator name: (identifier) @local.definition)
(parameter name: (identifier) @local.definition)

(identifier) @local.reference
