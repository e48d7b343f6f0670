coord n = 350
cofre a = [[1.5] * n] * n, b = [[0.25] * n] * n, c = [[0.0] * n] * n
repetidor (coord i = 0; i < n; i++)
    repetidor (coord j = 0; j < n; j++)
        repetidor (coord k = 0; k < n; k++)
            c[i][j] += a[i][k] * b[k][j]
cartel(c[n - 1][n - 1])
