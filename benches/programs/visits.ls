// Escribe el registro de un servidor web, parte cada línea en campos y resume las visitas de cada página.
$$LINEAS: numero = 320000;
$$PAGINAS: texto[] = ["/inicio", "/cursos", "/cursos/algebra", "/cursos/historia", "/notas", "/biblioteca", "/comedor", "/ayuda"];

$semilla: numero = 80;

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

clase Resumen {
  pagina: texto;
  visitas: numero = 0;
  envios: numero = 0;
  fallos: numero = 0;
  bytes: numero = 0;

  constructor($pagina: texto) {
    este.pagina = $pagina;
  }
}

funcion inventarLinea(): texto {
  $metodo: texto = "GET";
  si (azar(6) == 0) $metodo = "POST";
  $pagina: texto = $$PAGINAS[azar($$PAGINAS.longitud)];
  $estado: numero = 200;
  si (azar(25) == 0) $estado = 404;
  $usuario: numero = azar(5000);
  devolver "alumno{{$usuario}} {{$metodo}} {{$pagina}} {{$estado}} {{azar(9000)}}";
}

funcion partir($linea: texto): texto[] {
  $campos: texto[] = [];
  $campo: texto = "";
  para ($i: numero = 0; $i < $linea.longitud; $i++) {
    si ($linea[$i] == " ") {
      $campos.agregar($campo);
      $campo = "";
    } siNo {
      $campo += $linea[$i];
    }
  }
  $campos.agregar($campo);
  devolver $campos;
}

$resumenes: Resumen[] = [];

funcion resumenDe($pagina: texto): Resumen {
  para ($i: numero = 0; $i < $resumenes.longitud; $i++) {
    si ($resumenes[$i].pagina == $pagina) devolver $resumenes[$i];
  }
  $resumen: Resumen = nuevo Resumen($pagina);
  $resumenes.agregar($resumen);
  devolver $resumen;
}

para ($n: numero = 0; $n < $$LINEAS; $n++) {
  $campos: texto[] = partir(inventarLinea());
  $resumen: Resumen = resumenDe($campos[2]);
  $resumen.visitas++;
  si ($campos[1] == "POST") $resumen.envios++;
  si (aNum($campos[3]) >= 400) $resumen.fallos++;
  siNo $resumen.bytes += aNum($campos[4]);
}
para ($i: numero = 0; $i < $resumenes.longitud; $i++) {
  $r: Resumen = $resumenes[$i];
  imprimir("{{$r.pagina}}: {{$r.visitas}} visitas, {{$r.envios}} envíos, {{$r.fallos}} fallos, {{$r.bytes}} bytes");
}
