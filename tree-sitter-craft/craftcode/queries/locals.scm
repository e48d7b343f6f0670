[(program) (routine) (block) (for_statement)] @local.scope

(declarator name: (identifier) @local.definition)
(routine parameters: (typed_names (typed_name name: (identifier) @local.definition)))

(identifier) @local.reference
