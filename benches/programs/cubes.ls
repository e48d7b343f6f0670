// Busca los cubos que son suma de otros tres, acercando dos extremos, y muestra los que no tienen factor común.
$$LIMITE: numero = 650;

funcion cubo($n: numero): numero {
  devolver $n * $n * $n;
}

funcion mcd($a: numero, $b: numero): numero {
  mientras ($b != 0) {
    $resto: numero = $a % $b;
    $a = $b;
    $b = $resto;
  }
  devolver $a;
}

$soluciones: numero = 0;
$primitivas: numero = 0;
para ($d: numero = 2; $d <= $$LIMITE; $d++) {
  para ($a: numero = 1; 3 * cubo($a) <= cubo($d); $a++) {
    $falta: numero = cubo($d) - cubo($a);
    $b: numero = $a;
    $c: numero = $d - 1;
    mientras ($b <= $c) {
      $suma: numero = cubo($b) + cubo($c);
      si ($suma < $falta) {
        $b++;
      } siNo si ($suma > $falta) {
        $c--;
      } siNo {
        $soluciones++;
        si (mcd(mcd($a, $b), $c) == 1) {
          $primitivas++;
          imprimir("{{$a}}^3 + {{$b}}^3 + {{$c}}^3 = {{$d}}^3");
        }
        $b++;
        $c--;
      }
    }
  }
}
imprimir("Hay {{$soluciones}} soluciones y {{$primitivas}} son primitivas");
