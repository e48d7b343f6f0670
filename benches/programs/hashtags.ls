// Saca las etiquetas con almohadilla de las publicaciones de cada día, las cuenta y anuncia la que es tendencia.
$$DIAS: numero = 30;
$$PUBLICACIONES: numero = 5000;
$$PALABRAS: texto[] = ["hoy", "toca", "por", "fin", "vaya", "tarde", "de", "con", "amigos", "otra", "vez", "gran"];
$$TEMAS: texto[] = ["playa", "examen", "futbol", "lluvia", "concierto", "paella", "gatos", "cine"];
$$COLAS: texto[] = ["", "", "2030", "total", "ya"];
$$CIERRES: texto[] = [" ", ", ", "! "];

$semilla: numero = 2007;

funcion azar($n: numero): numero {
  $semilla = $semilla * 48271 % 2147483647;
  devolver $semilla % $n;
}

funcion elegir($opciones: texto[]): texto {
  devolver $opciones[azar($opciones.longitud)];
}

funcion publicar(): texto {
  $mensaje: texto = "";
  para ($faltan: numero = 6 + azar(10); $faltan > 0; $faltan--) {
    si (azar(5) == 0) $mensaje += "#" + elegir($$TEMAS) + elegir($$COLAS) + elegir($$CIERRES);
    siNo $mensaje += elegir($$PALABRAS) + " ";
  }
  devolver $mensaje;
}

funcion esDeEtiqueta($c: texto): booleano {
  devolver ($c >= "a" && $c <= "z") || ($c >= "0" && $c <= "9");
}

clase Recuento {
  etiquetas: texto[] = [];
  veces: numero[] = [];

  anotar($etiqueta: texto): vacio {
    para ($i: numero = 0; $i < este.etiquetas.longitud; $i++) {
      si (este.etiquetas[$i] == $etiqueta) {
        este.veces[$i]++;
        devolver;
      }
    }
    este.etiquetas.agregar($etiqueta);
    este.veces.agregar(1);
  }

  revisar($mensaje: texto): vacio {
    para ($i: numero = 0; $i < $mensaje.longitud; $i++) {
      si ($mensaje[$i] != "#") continuar;
      $etiqueta: texto = "";
      mientras ($i + 1 < $mensaje.longitud && esDeEtiqueta($mensaje[$i + 1])) {
        $i++;
        $etiqueta += $mensaje[$i];
      }
      este.anotar($etiqueta);
    }
  }
}

para ($dia: numero = 1; $dia <= $$DIAS; $dia++) {
  $recuento: Recuento = nuevo Recuento();
  para ($n: numero = 0; $n < $$PUBLICACIONES; $n++) $recuento.revisar(publicar());
  $mejor: numero = 0;
  para ($i: numero = 1; $i < $recuento.veces.longitud; $i++) {
    si ($recuento.veces[$i] > $recuento.veces[$mejor]) $mejor = $i;
  }
  imprimir("Día {{$dia}}: es tendencia #{{$recuento.etiquetas[$mejor]}}, con {{$recuento.veces[$mejor]}} menciones");
}
