(function name: (_) @name) @definition.function
(method name: (_) @name) @definition.method
(class name: (identifier) @name) @definition.class
(call name: (_) @name) @reference.call
(method_call name: (_) @name) @reference.call
(new name: (identifier) @name) @reference.class
