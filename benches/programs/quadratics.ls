// Imprime un solucionario de ecuaciones de segundo grado, con sus raíces reales o complejas a dos decimales.

$$MAYOR_A: numero = 12;
$$RANGO: numero = 50;

funcion decimales($x: numero): texto {
    $signo: texto = "";
    si ($x < 0) {
        $signo = "-";
        $x = -$x;
    }
    $centesimas: numero = $x * 100 + 0.5;
    $centesimas -= $centesimas % 1;
    $resto: numero = $centesimas % 100;
    $entera: numero = ($centesimas - $resto) / 100;
    si ($resto < 10) { devolver $signo + $entera + ".0" + $resto; }
    devolver $signo + $entera + "." + $resto;
}

funcion termino($coeficiente: numero, $letra: texto): texto {
    si ($coeficiente == 0) { devolver ""; }
    si ($coeficiente < 0) { devolver " - " + (-$coeficiente) + $letra; }
    devolver " + " + $coeficiente + $letra;
}

$reales: numero = 0;
$dobles: numero = 0;
$complejas: numero = 0;
para ($a: numero = 1; $a <= $$MAYOR_A; $a++) {
    para ($b: numero = -$$RANGO; $b <= $$RANGO; $b++) {
        para ($c: numero = -$$RANGO; $c <= $$RANGO; $c++) {
            $ecuacion: texto = $a + "x²" + termino($b, "x") + termino($c, "") + " = 0";
            $discriminante: numero = $b * $b - 4 * $a * $c;
            $centro: numero = -$b / (2 * $a);
            si ($discriminante > 0) {
                $radio: numero = Mate.raiz($discriminante) / (2 * $a);
                imprimir("{{$ecuacion}}: x = {{decimales($centro - $radio)}} o x = {{decimales($centro + $radio)}}");
                $reales++;
            } siNo si ($discriminante == 0) {
                imprimir("{{$ecuacion}}: x = {{decimales($centro)}}, doble");
                $dobles++;
            } siNo {
                $radio: numero = Mate.raiz(-$discriminante) / (2 * $a);
                imprimir("{{$ecuacion}}: x = {{decimales($centro)}} ± {{decimales($radio)}}i");
                $complejas++;
            }
        }
    }
}
imprimir("Con dos raíces: {{$reales}}, con una: {{$dobles}}, sin raíces reales: {{$complejas}}");
