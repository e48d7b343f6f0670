   obsidiana coord PILA = 64;
///^ keyword.modifier
///          ^ type.builtin
///                ^ constant
///                       ^ number
   punto => shulker {* coord x *};
///^ type.definition
///                          ^ property
   encantar libro doble(libro s) puerta
///^ keyword.function
///               ^ function
///                           ^ variable.parameter
     palanca Encendido antorcha_redstone crafteo s $+ "a";
///  ^ keyword.conditional
///          ^ boolean
///                                      ^ keyword.return
///                                              ^ variable.parameter
///                                                ^ operator
///                                                   ^ string
   muro
   cartel(doble('x'), 1.5);
///^ function.builtin
///       ^ function.call
///             ^ character
///                   ^ number.float
