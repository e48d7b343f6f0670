// Only `signo` and `inicial` never hold more than one character.
clase Ficha {
    signo: texto;
    inicial: texto = "?";
    crece: texto = "a";
    copiado: texto = "c";
    abierto: texto = "o";

    constructor($signo: texto) { este.signo = $signo; }

    nombre(): texto {
        segun (este.signo) {
            caso "+": devolver "más";
            caso "-": devolver "menos";
            pordefecto: devolver este.signo;
        }
    }
}

$a: Ficha = nuevo Ficha("+");
$b: Ficha = nuevo Ficha("-");
$a.inicial = "ñu"[0];
$b.inicial = "€";
imprimir($a.signo + $a.inicial + $b.inicial, $a.signo < $b.signo, $a.signo.longitud, $b.nombre());

$a.crece += "b";
$b.copiado = $a.crece;
$b.copiado = $b.signo;
$signos: texto[] = [$a.signo, "xy"];
imprimir($a.crece, $a.copiado + $b.copiado, $signos);

$caja: Objeto = $a;
$caja.abierto = "largo";
imprimir($a.abierto, $caja.signo);

$b = nulo;
imprimir($b.signo);
