   $$MAX: numero = 3;
// ^ constant
//        ^ type.builtin
   clase Caja { peso: numero; abrir($x: Caja) { devolver este.peso; } }
// ^ keyword.type
//       ^ type.definition
//              ^ property
//                            ^ function.method
//                                  ^ variable.parameter
//                                                       ^ variable.builtin
   imprimir("hay {{ $$MAX }}", nuevo Caja(), nulo);
// ^ function.builtin
//           ^ string
//               ^ punctuation.special
//                  ^ constant
//                                   ^ constructor
//                                           ^ constant.builtin
