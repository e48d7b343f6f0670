minecraft "El álbum de cromos";
/// Compra sobres hasta llenar un álbum, y mira cuántos se ahorran si un amigo regala sus cromos cada diez sobres.

casa
    obsidiana coord CROMOS = 240;
    obsidiana coord ALBUMES = 1000;

aldea
    coord semilla = 1986;

armadura
    encantar coord azar(coord n) puerta
        semilla = semilla * 48271 % 2147483647;
        crafteo semilla % n;
    muro

    /// En un sobre no hay cromos repetidos.
    encantar inventario abrirSobre() puerta
        inventario sobre = {: :};
        nether ($# sobre < 5) sobre = sobre ©+ azar(CROMOS);
        crafteo sobre;
    muro

    encantar coord llenar(coord regalo) puerta
        inventario album = {: :};
        coord sobres = 0;
        nether ($# album < CROMOS) puerta
            album = album ©µ abrirSobre();
            sobres++;
            palanca sobres % 10 == 0 antorcha_redstone
                repetidor (coord i = 0; i < regalo; i++) album = album ©+ azar(CROMOS);
        muro
        crafteo sobres;
    muro

madera
    repetidor (coord regalo = 0; regalo <= 40; regalo += 8) puerta
        coord total = 0, peor = 0;
        repetidor (coord n = 0; n < ALBUMES; n++) puerta
            coord sobres = llenar(regalo);
            total += sobres;
            palanca sobres > peor antorcha_redstone peor = sobres;
        muro
        cartel("Con", regalo, "de regalo:", total // ALBUMES, "sobres de media y", peor, "en el peor caso");
    muro
end;
