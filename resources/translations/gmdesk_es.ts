<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es">
<context>
    <name></name>
    <message>
        <source>There is not enough memory. Choose fewer series with --sheet or --where.</source>
        <translation>No hay memoria suficiente. Elija menos series con --sheet o --where.</translation>
    </message>
    <message>
        <source>An unexpected fault stopped the work: {fault}</source>
        <translation>Un fallo inesperado detuvo el trabajo: {fault}</translation>
    </message>
    <message>
        <source>See {command} --help.</source>
        <translation>Consulte {command} --help.</translation>
    </message>
    <message>
        <source>Fit demographic laws to census tables. With no command, open the window.</source>
        <translation>Ajusta leyes demográficas a tabulados censales. Sin ningún comando, abre la ventana.</translation>
    </message>
    <message>
        <source>Show the version.</source>
        <translation>Muestra la versión.</translation>
    </message>
    <message>
        <source>List the series that a file holds.</source>
        <translation>Lista las series que contiene un archivo.</translation>
    </message>
    <message>
        <source>Write one JSON list.</source>
        <translation>Escribe una lista JSON.</translation>
    </message>
    <message>
        <source>Fit a law to each chosen series.</source>
        <translation>Ajusta una ley a cada serie elegida.</translation>
    </message>
    <message>
        <source>Show this help.</source>
        <translation>Muestra esta ayuda.</translation>
    </message>
    <message>
        <source>The language of the output.</source>
        <translation>El idioma de la salida.</translation>
    </message>
    <message>
        <source>A workbook or a text table.</source>
        <translation>Un libro o una tabla de texto.</translation>
    </message>
    <message>
        <source>Read only this sheet.</source>
        <translation>Lee solo esta hoja.</translation>
    </message>
    <message>
        <source>The axis, for a table that has more than one. By default, age.</source>
        <translation>El eje, si la tabla tiene más de uno. Por omisión, la edad.</translation>
    </message>
    <message>
        <source>Keep the series whose name contains this text, whatever its case and accents.</source>
        <translation>Conserva las series cuyo nombre contiene este texto, sin distinguir mayúsculas ni acentos.</translation>
    </message>
    <message>
        <source>The file&apos;s decimal mark, if it is guessed wrongly.</source>
        <translation>El separador decimal del archivo, si se deduce mal.</translation>
    </message>
    <message>
        <source>One of: {keys}. By default one is suggested.</source>
        <translation>Una de: {keys}. Por omisión se sugiere una.</translation>
    </message>
    <message>
        <source>One of: {keys}. Each law has its default.</source>
        <translation>Uno de: {keys}. Cada ley tiene el suyo por omisión.</translation>
    </message>
    <message>
        <source>Cumulate the values before fitting.</source>
        <translation>Acumula los valores antes de ajustar.</translation>
    </message>
    <message>
        <source>The file&apos;s values are cumulated already.</source>
        <translation>Los valores del archivo ya están acumulados.</translation>
    </message>
    <message>
        <source>The first row to fit.</source>
        <translation>La primera fila que se ajusta.</translation>
    </message>
    <message>
        <source>The last row to fit.</source>
        <translation>La última fila que se ajusta.</translation>
    </message>
    <message>
        <source>A law&apos;s constant, an estimator&apos;s option or a parameter to hold fixed.</source>
        <translation>Una constante de la ley, una opción del estimador o un parámetro que se fija.</translation>
    </message>
    <message>
        <source>A bundled standard, a file that holds one, or a series of the same file.</source>
        <translation>Un estándar incluido, un archivo que contenga uno o una serie del mismo archivo.</translation>
    </message>
    <message>
        <source>The population that the deaths came from.</source>
        <translation>La población de la que provienen las defunciones.</translation>
    </message>
    <message>
        <source>Split the groups into single ages. By default each group keeps its total.</source>
        <translation>Desagrega los grupos en edades simples. Por omisión, cada grupo conserva su total.</translation>
    </message>
    <message>
        <source>For single ages: counts add up to their group, and rates average to it.</source>
        <translation>Para las edades simples: los conteos suman su grupo, y las tasas lo tienen como media.</translation>
    </message>
    <message>
        <source>Project up to this year or age.</source>
        <translation>Proyecta hasta este año o esta edad.</translation>
    </message>
    <message>
        <source>Give intervals at this level.</source>
        <translation>Da intervalos con este nivel de confianza.</translation>
    </message>
    <message>
        <source>Write an Excel workbook.</source>
        <translation>Escribe un libro de Excel.</translation>
    </message>
    <message>
        <source>Write a name, = and a value, such as k1=411.</source>
        <translation>Escriba un nombre, = y un valor, como k1=411.</translation>
    </message>
    <message>
        <source>“{text}” is not a number.</source>
        <translation>“{text}” no es un número.</translation>
    </message>
    <message>
        <source>The level must lie between 0 and 1, such as 0.95.</source>
        <translation>El nivel debe estar entre 0 y 1, como 0.95.</translation>
    </message>
    <message>
        <source>The name of the workbook must end in .xlsx.</source>
        <translation>El nombre del libro debe terminar en .xlsx.</translation>
    </message>
    <message>
        <source>{count} of {total} series were refused.</source>
        <translation>Se rechazaron {count} de {total} series.</translation>
    </message>
    <message>
        <source>Sheet {name}: {remark}</source>
        <translation>Hoja {name}: {remark}</translation>
    </message>
    <message>
        <source>… and {count} more.</source>
        <translation>… y {count} más.</translation>
    </message>
    <message>
        <source>{name} and {count} more</source>
        <translation>{name} y {count} más</translation>
    </message>
    <message>
        <source>Sheet {name}</source>
        <translation>Hoja {name}</translation>
    </message>
    <message>
        <source>{count} rows, {first} to {last}</source>
        <translation>{count} filas, de {first} a {last}</translation>
    </message>
    <message>
        <source>Refused: {reason}</source>
        <translation>Rechazada: {reason}</translation>
    </message>
    <message>
        <source>Origin {origin}, step {step}</source>
        <translation>Origen {origin}, paso {step}</translation>
    </message>
    <message>
        <source>Sum of squares {sse}, R² {r2}</source>
        <translation>Suma de cuadrados {sse}, R² {r2}</translation>
    </message>
    <message>
        <source>Observed</source>
        <translation>Observado</translation>
    </message>
    <message>
        <source>Fitted</source>
        <translation>Ajustado</translation>
    </message>
    <message>
        <source>Single ages</source>
        <translation>Edades simples</translation>
    </message>
    <message>
        <source>Projection</source>
        <translation>Proyección</translation>
    </message>
    <message>
        <source>Nothing was fitted, so {name} was not written.</source>
        <translation>No se ajustó nada, así que no se escribió {name}.</translation>
    </message>
    <message>
        <source>Written: {name}</source>
        <translation>Escrito: {name}</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Nombre</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultado</translation>
    </message>
    <message>
        <source>Prepared</source>
        <translation>Preparado</translation>
    </message>
    <message>
        <source>Age structure</source>
        <translation>Estructura por edad</translation>
    </message>
    <message>
        <source>Fertility</source>
        <translation>Fecundidad</translation>
    </message>
    <message>
        <source>Mortality</source>
        <translation>Mortalidad</translation>
    </message>
    <message>
        <source>Population over time</source>
        <translation>Población en el tiempo</translation>
    </message>
    <message>
        <source>Lowest ratio</source>
        <translation>Razón mínima</translation>
    </message>
    <message>
        <source>Highest ratio</source>
        <translation>Razón máxima</translation>
    </message>
    <message>
        <source>Standard deviation</source>
        <translation>Desviación estándar</translation>
    </message>
    <message>
        <source>Sum of squares</source>
        <translation>Suma de cuadrados</translation>
    </message>
    <message>
        <source>Ratios of successive differences for each length of group</source>
        <translation>Razones de diferencias sucesivas según el tamaño del grupo</translation>
    </message>
    <message>
        <source>Spare points to leave out</source>
        <translation>Puntos sobrantes</translation>
    </message>
    <message>
        <source>The last</source>
        <translation>Los últimos</translation>
    </message>
    <message>
        <source>The first</source>
        <translation>Los primeros</translation>
    </message>
    <message>
        <source>The groups are of equal length, so up to three points may not enter their sums.</source>
        <translation>Los grupos son de igual tamaño, así que hasta tres puntos pueden quedar fuera de sus sumas.</translation>
    </message>
    <message>
        <source>Pivots</source>
        <translation>Pivotes</translation>
    </message>
    <message>
        <source>The curve through a few equally spaced points, one for each parameter.</source>
        <translation>La curva que pasa por unos pocos puntos equidistantes, uno por parámetro.</translation>
    </message>
    <message>
        <source>First pivot</source>
        <translation>Primer pivote</translation>
    </message>
    <message>
        <source>The number of the point, counting the first one fitted as 0.</source>
        <translation>El número del punto; el primero que se ajusta es el 0.</translation>
    </message>
    <message>
        <source>Steps between pivots</source>
        <translation>Pasos entre pivotes</translation>
    </message>
    <message>
        <source>By default the pivots span the series.</source>
        <translation>Por omisión, los pivotes abarcan toda la serie.</translation>
    </message>
    <message>
        <source>Non-overlapping groups</source>
        <translation>Grupos no superpuestos</translation>
    </message>
    <message>
        <source>The curve whose logarithms have the observed sum in each of a few equal groups.</source>
        <translation>La curva cuyos logaritmos dan la suma observada en cada uno de unos pocos grupos iguales.</translation>
    </message>
    <message>
        <source>Overlapping groups</source>
        <translation>Grupos superpuestos</translation>
    </message>
    <message>
        <source>Like groups, but with a sum that starts at every point, so that all of them count.</source>
        <translation>Como los grupos, pero con una suma que empieza en cada punto, de modo que todos cuentan.</translation>
    </message>
    <message>
        <source>Points in each group</source>
        <translation>Puntos por grupo</translation>
    </message>
    <message>
        <source>By default, the number that gives the lowest sum of squares.</source>
        <translation>Por omisión, el número que da la menor suma de cuadrados.</translation>
    </message>
    <message>
        <source>Logarithms in the working</source>
        <translation>Logaritmos del cálculo</translation>
    </message>
    <message>
        <source>Base 10</source>
        <translation>Base 10</translation>
    </message>
    <message>
        <source>Natural</source>
        <translation>Naturales</translation>
    </message>
    <message>
        <source>The parameters are the same in either base.</source>
        <translation>Los parámetros son los mismos en ambas bases.</translation>
    </message>
    <message>
        <source>Row</source>
        <translation>Fila</translation>
    </message>
    <message>
        <source>Logarithms</source>
        <translation>Logaritmos</translation>
    </message>
    <message>
        <source>Ratio of the next to this</source>
        <translation>Razón de la siguiente a esta</translation>
    </message>
    <message>
        <source>Group sums and differences</source>
        <translation>Sumas de los grupos y diferencias</translation>
    </message>
    <message>
        <source>Pivots and differences</source>
        <translation>Pivotes y diferencias</translation>
    </message>
    <message>
        <source>Rows</source>
        <translation>Filas</translation>
    </message>
    <message>
        <source>Sum</source>
        <translation>Suma</translation>
    </message>
    <message>
        <source>The scale K is the ratio of the two sums</source>
        <translation>La escala K es el cociente de las dos sumas</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Valor</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parámetros</translation>
    </message>
    <message>
        <source>Parameter</source>
        <translation>Parámetro</translation>
    </message>
    <message>
        <source>Share applied</source>
        <translation>Fracción aplicada</translation>
    </message>
    <message>
        <source>Iteration</source>
        <translation>Iteración</translation>
    </message>
    <message>
        <source>Iterations</source>
        <translation>Iteraciones</translation>
    </message>
    <message>
        <source>Iterative (Bocaz)</source>
        <translation>Iterativo (Bocaz)</translation>
    </message>
    <message>
        <source>Starts from non-overlapping groups and corrects the parameters until they settle.</source>
        <translation>Parte de los grupos no superpuestos y corrige los parámetros hasta que se estabilizan.</translation>
    </message>
    <message>
        <source>Difference of logarithms</source>
        <translation>Diferencia de logaritmos</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Diferencia</translation>
    </message>
    <message>
        <source>Weight</source>
        <translation>Peso</translation>
    </message>
    <message>
        <source>Weighted square</source>
        <translation>Cuadrado ponderado</translation>
    </message>
    <message>
        <source>Square</source>
        <translation>Cuadrado</translation>
    </message>
    <message>
        <source>The sum of squares at its minimum</source>
        <translation>La suma de cuadrados en su mínimo</translation>
    </message>
    <message>
        <source>Age</source>
        <translation>Edad</translation>
    </message>
    <message>
        <source>Exposure</source>
        <translation>Exposición</translation>
    </message>
    <message>
        <source>Deaths</source>
        <translation>Defunciones</translation>
    </message>
    <message>
        <source>Expected deaths</source>
        <translation>Defunciones esperadas</translation>
    </message>
    <message>
        <source>Deviance</source>
        <translation>Devianza</translation>
    </message>
    <message>
        <source>The deviance at its minimum</source>
        <translation>La devianza en su mínimo</translation>
    </message>
    <message>
        <source>Least squares</source>
        <translation>Mínimos cuadrados</translation>
    </message>
    <message>
        <source>The curve that comes closest to the data. It needs no starting values, and takes zeros and any spacing.</source>
        <translation>La curva más cercana a los datos. No necesita valores iniciales, y admite ceros y cualquier espaciado.</translation>
    </message>
    <message>
        <source>Weights</source>
        <translation>Pesos</translation>
    </message>
    <message>
        <source>Equal</source>
        <translation>Iguales</translation>
    </message>
    <message>
        <source>Relative (1/y²)</source>
        <translation>Relativos (1/y²)</translation>
    </message>
    <message>
        <source>Poisson-like (1/y)</source>
        <translation>Tipo Poisson (1/y)</translation>
    </message>
    <message>
        <source>Equal weights favour the large values; relative weights treat all alike.</source>
        <translation>Los pesos iguales favorecen a los valores grandes; los relativos tratan a todos por igual.</translation>
    </message>
    <message>
        <source>Poisson likelihood</source>
        <translation>Verosimilitud de Poisson</translation>
    </message>
    <message>
        <source>The rates under which the deaths are most likely, given the population exposed.</source>
        <translation>Las tasas con las que las defunciones son más probables, dada la población expuesta.</translation>
    </message>
    <message>
        <source>On the line</source>
        <translation>Sobre la recta</translation>
    </message>
    <message>
        <source>The straight line</source>
        <translation>La recta</translation>
    </message>
    <message>
        <source>First half</source>
        <translation>Primera mitad</translation>
    </message>
    <message>
        <source>Second half</source>
        <translation>Segunda mitad</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Puntos</translation>
    </message>
    <message>
        <source>The two means</source>
        <translation>Los dos promedios</translation>
    </message>
    <message>
        <source>Regression</source>
        <translation>Regresión</translation>
    </message>
    <message>
        <source>Ordinary least squares on the scale where the law is a straight line.</source>
        <translation>Mínimos cuadrados ordinarios en la escala en que la ley es una recta.</translation>
    </message>
    <message>
        <source>Averages</source>
        <translation>Promedios</translation>
    </message>
    <message>
        <source>The straight line through the means of the first and second half of the points.</source>
        <translation>La recta que pasa por los promedios de la primera y la segunda mitad de los puntos.</translation>
    </message>
    <message>
        <source>Active men by age, Aguascalientes 1990</source>
        <translation>Hombres activos por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Active women by age, Aguascalientes 1990</source>
        <translation>Mujeres activas por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Active population by age, Aguascalientes 1990</source>
        <translation>Población activa por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Active population by age, Aguascalientes 1980</source>
        <translation>Población activa por edad, Aguascalientes 1980</translation>
    </message>
    <message>
        <source>Inactive population by age, Aguascalientes 1990</source>
        <translation>Población inactiva por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Inactive women by age, Aguascalientes 1990</source>
        <translation>Mujeres inactivas por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Inactive men, Aguascalientes 1990: a curve that zigzags</source>
        <translation>Hombres inactivos, Aguascalientes 1990: una curva en zigzag</translation>
    </message>
    <message>
        <source>Employed population by single age, Mexico 1976</source>
        <translation>Población ocupada por edad simple, México 1976</translation>
    </message>
    <message>
        <source>Men smoothed against a model population, Colombia 1964</source>
        <translation>Hombres suavizados con una población modelo, Colombia 1964</translation>
    </message>
    <message>
        <source>Fertility corrected against a standard, Mexico 1973</source>
        <translation>Fecundidad corregida con un estándar, México 1973</translation>
    </message>
    <message>
        <source>Fertility by single age, Mexico 1973</source>
        <translation>Fecundidad por edad simple, México 1973</translation>
    </message>
    <message>
        <source>A Makeham curve on fertility rates, Mexico 1952</source>
        <translation>Una curva de Makeham sobre tasas de fecundidad, México 1952</translation>
    </message>
    <message>
        <source>A base for fertility scenarios, Mexico 1988</source>
        <translation>Una base para escenarios de fecundidad, México 1988</translation>
    </message>
    <message>
        <source>Cumulated fertility of the 1898 cohort, United States</source>
        <translation>Fecundidad acumulada de la cohorte de 1898, Estados Unidos</translation>
    </message>
    <message>
        <source>The 1898 cohort of the United States, by three pivots</source>
        <translation>La cohorte de 1898 de Estados Unidos, por tres pivotes</translation>
    </message>
    <message>
        <source>Family size of women married under 20, Sweden 1911</source>
        <translation>Tamaño de familia de las casadas antes de los 20, Suecia 1911</translation>
    </message>
    <message>
        <source>Family size of women married at 20-24, Sweden 1911</source>
        <translation>Tamaño de familia de las casadas a los 20-24, Suecia 1911</translation>
    </message>
    <message>
        <source>Family size of women married at 25-29, Sweden 1911</source>
        <translation>Tamaño de familia de las casadas a los 25-29, Suecia 1911</translation>
    </message>
    <message>
        <source>Family size of women married at 30-34, Sweden 1911</source>
        <translation>Tamaño de familia de las casadas a los 30-34, Suecia 1911</translation>
    </message>
    <message>
        <source>Family size of women married at 35-39, Sweden 1911</source>
        <translation>Tamaño de familia de las casadas a los 35-39, Suecia 1911</translation>
    </message>
    <message>
        <source>The risk of first marriage</source>
        <translation>El riesgo de primeras nupcias</translation>
    </message>
    <message>
        <source>Sterile women by age</source>
        <translation>Mujeres estériles por edad</translation>
    </message>
    <message>
        <source>Mothers by age, Aguascalientes 1990</source>
        <translation>Madres por edad, Aguascalientes 1990</translation>
    </message>
    <message>
        <source>Children ever born by mother&apos;s age, Aguascalientes 1980</source>
        <translation>Hijos nacidos vivos por edad de la madre, Aguascalientes 1980</translation>
    </message>
    <message>
        <source>Surviving children by mother&apos;s age, Aguascalientes 1980</source>
        <translation>Hijos sobrevivientes por edad de la madre, Aguascalientes 1980</translation>
    </message>
    <message>
        <source>Children ever born, Aguascalientes 1990: finding a misprint</source>
        <translation>Hijos nacidos vivos, Aguascalientes 1990: cómo hallar una errata</translation>
    </message>
    <message>
        <source>Survivors from age 15, Chile 1960</source>
        <translation>Sobrevivientes desde los 15 años, Chile 1960</translation>
    </message>
    <message>
        <source>Survivors from age 5, Chile 1952</source>
        <translation>Sobrevivientes desde los 5 años, Chile 1952</translation>
    </message>
    <message>
        <source>Infant mortality by level of the West model tables</source>
        <translation>Mortalidad infantil por nivel de las tablas modelo Oeste</translation>
    </message>
    <message>
        <source>Infant mortality in the West model tables, by groups</source>
        <translation>Mortalidad infantil en las tablas modelo Oeste, por grupos</translation>
    </message>
    <message>
        <source>Mexico projected from the censuses of 1960 to 1990</source>
        <translation>México proyectado con los censos de 1960 a 1990</translation>
    </message>
    <message>
        <source>Mexico 1920 to 1990, by groups</source>
        <translation>México de 1920 a 1990, por grupos</translation>
    </message>
    <message>
        <source>Mexico 1920 to 1990, by least squares</source>
        <translation>México de 1920 a 1990, por mínimos cuadrados</translation>
    </message>
    <message>
        <source>Mexico 1920 to 1990: a fine fit and a poor projection</source>
        <translation>México de 1920 a 1990: un buen ajuste y una mala proyección</translation>
    </message>
    <message>
        <source>Mexico&apos;s censuses on their own dates, 1921 to 1990</source>
        <translation>Los censos de México en sus propias fechas, 1921 a 1990</translation>
    </message>
    <message>
        <source>Mexico from 1980 towards a stationary population</source>
        <translation>México desde 1980 hacia una población estacionaria</translation>
    </message>
    <message>
        <source>Mexico from 1980 towards a shrinking population</source>
        <translation>México desde 1980 hacia una población decreciente</translation>
    </message>
    <message>
        <source>Jicotlán 1990 to 2000: a shrinking municipality</source>
        <translation>Jicotlán de 1990 a 2000: un municipio que decrece</translation>
    </message>
    <message>
        <source>Ecuador 1960 to 2000 under a ceiling, slow decline</source>
        <translation>Ecuador de 1960 a 2000 bajo un techo, descenso lento</translation>
    </message>
    <message>
        <source>Ecuador 1960 to 2000 under a ceiling, fast decline</source>
        <translation>Ecuador de 1960 a 2000 bajo un techo, descenso rápido</translation>
    </message>
    <message>
        <source>Ecuador 1960 to 2000 between a floor and a ceiling</source>
        <translation>Ecuador de 1960 a 2000 entre un piso y un techo</translation>
    </message>
    <message>
        <source>Two projections of Ecuador linked, 1960 to 2000</source>
        <translation>Enlace de dos proyecciones de Ecuador, 1960 a 2000</translation>
    </message>
    <message>
        <source>Coale-Demeny West, men, level 23</source>
        <translation>Coale-Demeny Oeste, hombres, nivel 23</translation>
    </message>
    <message>
        <source>Fertility rates, Mexico 1975</source>
        <translation>Tasas de fecundidad, México 1975</translation>
    </message>
    <message>
        <source>Ecuador 1960 to 2000, slow decline</source>
        <translation>Ecuador 1960 a 2000, descenso lento</translation>
    </message>
    <message>
        <source>Standard</source>
        <translation>Estándar</translation>
    </message>
    <message>
        <source>Middle</source>
        <translation>Medio</translation>
    </message>
    <message>
        <source>High</source>
        <translation>Alto</translation>
    </message>
    <message>
        <source>Low</source>
        <translation>Bajo</translation>
    </message>
    <message>
        <source>Total fertility, which the curve shares out by age.</source>
        <translation>La tasa global de fecundidad, que la curva reparte por edad.</translation>
    </message>
    <message>
        <source>Cumulated fertility</source>
        <translation>Fecundidad acumulada</translation>
    </message>
    <message>
        <source>Exact age</source>
        <translation>Edad exacta</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Desde la edad</translation>
    </message>
    <message>
        <source>To age</source>
        <translation>Hasta la edad</translation>
    </message>
    <message>
        <source>Standard V at the start</source>
        <translation>V estándar al inicio</translation>
    </message>
    <message>
        <source>Standard V at the end</source>
        <translation>V estándar al final</translation>
    </message>
    <message>
        <source>Brass&apos;s α (equal to −a)</source>
        <translation>α de Brass (igual a −a)</translation>
    </message>
    <message>
        <source>Brass&apos;s β (equal to b)</source>
        <translation>β de Brass (igual a b)</translation>
    </message>
    <message>
        <source>Linearised Gompertz</source>
        <translation>Gompertz linealizada</translation>
    </message>
    <message>
        <source>Fertility rates by age, without a standard. F is the share of total fertility reached by an exact age.</source>
        <translation>Tasas de fecundidad por edad, sin estándar. F es la proporción de la fecundidad total alcanzada a una edad exacta.</translation>
    </message>
    <message>
        <source>The level of the line: higher means later childbearing.</source>
        <translation>El nivel de la recta: cuanto más alto, más tardía es la fecundidad.</translation>
    </message>
    <message>
        <source>The slope of the line: steeper means more concentrated.</source>
        <translation>La pendiente de la recta: cuanto más inclinada, más concentrada es la fecundidad.</translation>
    </message>
    <message>
        <source>Relational Gompertz</source>
        <translation>Gompertz relacional</translation>
    </message>
    <message>
        <source>Corrects fertility rates against a standard. F is the share of total fertility reached by an exact age.</source>
        <translation>Corrige tasas de fecundidad con un estándar. F es la proporción de la fecundidad total alcanzada a una edad exacta.</translation>
    </message>
    <message>
        <source>Timing: over 0 means later childbearing than the standard.</source>
        <translation>Calendario: mayor que 0 indica una fecundidad más tardía que la del estándar.</translation>
    </message>
    <message>
        <source>Spread: over 1 means more concentrated than the standard.</source>
        <translation>Dispersión: mayor que 1 indica una fecundidad más concentrada que la del estándar.</translation>
    </message>
    <message>
        <source>The timing: the curve is halfway where a + b·x is zero.</source>
        <translation>El calendario: la curva va a la mitad donde a + b·x es cero.</translation>
    </message>
    <message>
        <source>Point of inflection (age or year)</source>
        <translation>Punto de inflexión (edad o año)</translation>
    </message>
    <message>
        <source>Limit in the long run</source>
        <translation>Límite a largo plazo</translation>
    </message>
    <message>
        <source>Logistic</source>
        <translation>Logística</translation>
    </message>
    <message>
        <source>An S-shaped path between two levels: a population, life expectancy or total fertility.</source>
        <translation>Una trayectoria en S entre dos niveles: una población, la esperanza de vida o la tasa global de fecundidad.</translation>
    </message>
    <message>
        <source>The ceiling, which the curve never passes.</source>
        <translation>El techo, que la curva nunca supera.</translation>
    </message>
    <message>
        <source>The floor, which the curve never passes.</source>
        <translation>El piso, del que la curva nunca baja.</translation>
    </message>
    <message>
        <source>The pace: the curve rises when b is negative.</source>
        <translation>El ritmo: la curva sube cuando b es negativo.</translation>
    </message>
    <message>
        <source>Estimate the floor k2</source>
        <translation>Estimar el piso k2</translation>
    </message>
    <message>
        <source>Otherwise the floor is 0, or the value that you give.</source>
        <translation>Si no, el piso es 0 o el valor que usted indique.</translation>
    </message>
    <message>
        <source>Growth rate in the long run</source>
        <translation>Tasa de crecimiento a largo plazo</translation>
    </message>
    <message>
        <source>Limit population</source>
        <translation>Población límite</translation>
    </message>
    <message>
        <source>Year of the peak</source>
        <translation>Año del máximo</translation>
    </message>
    <message>
        <source>Population at the peak</source>
        <translation>Población máxima</translation>
    </message>
    <message>
        <source>Year of the lowest population</source>
        <translation>Año de la población mínima</translation>
    </message>
    <message>
        <source>Lowest population</source>
        <translation>Población mínima</translation>
    </message>
    <message>
        <source>Logistic growth rate</source>
        <translation>Tasa de crecimiento logística</translation>
    </message>
    <message>
        <source>Projects a total population whose growth rate moves between two levels. It takes census counts, or growth rates with the population P0; x is years since the first.</source>
        <translation>Proyecta una población total cuya tasa de crecimiento se mueve entre dos niveles. Admite totales censales, o tasas de crecimiento con la población P0; x son los años desde el primero.</translation>
    </message>
    <message>
        <source>The pace: the rate falls when b is positive.</source>
        <translation>El ritmo: la tasa baja cuando b es positivo.</translation>
    </message>
    <message>
        <source>The lower rate, which falling rates tend to.</source>
        <translation>La tasa inferior, a la que tienden las tasas que bajan.</translation>
    </message>
    <message>
        <source>The distance from the lower rate to the upper one.</source>
        <translation>La distancia de la tasa inferior a la superior.</translation>
    </message>
    <message>
        <source>The population at the origin.</source>
        <translation>La población en el origen.</translation>
    </message>
    <message>
        <source>The values are</source>
        <translation>Los valores son</translation>
    </message>
    <message>
        <source>Told by their size</source>
        <translation>Según su magnitud</translation>
    </message>
    <message>
        <source>Census counts</source>
        <translation>Totales censales</translation>
    </message>
    <message>
        <source>Growth rates</source>
        <translation>Tasas de crecimiento</translation>
    </message>
    <message>
        <source>The scale of the inner curve M.</source>
        <translation>La escala de la curva interior M.</translation>
    </message>
    <message>
        <source>A shift that keeps the inner curve M above zero.</source>
        <translation>Un desplazamiento que mantiene positiva la curva interior M.</translation>
    </message>
    <message>
        <source>The size of the cohort at the start, such as 100 000.</source>
        <translation>La raíz: el tamaño inicial de la cohorte, como 100 000.</translation>
    </message>
    <message>
        <source>Makeham under a ceiling</source>
        <translation>Makeham bajo un techo</translation>
    </message>
    <message>
        <source>A trend that approaches a ceiling.</source>
        <translation>Una tendencia que se acerca a un techo.</translation>
    </message>
    <message>
        <source>Makeham between a floor and a ceiling</source>
        <translation>Makeham entre un piso y un techo</translation>
    </message>
    <message>
        <source>A trend that moves between a floor and a ceiling.</source>
        <translation>Una tendencia que se mueve entre un piso y un techo.</translation>
    </message>
    <message>
        <source>Makeham on the logit</source>
        <translation>Makeham sobre el logito</translation>
    </message>
    <message>
        <source>A share of a cohort, such as survivors from age 5 or sterile women.</source>
        <translation>Una proporción de una cohorte, como los sobrevivientes desde los 5 años o las mujeres estériles.</translation>
    </message>
    <message>
        <source>Makeham on the odds against a standard</source>
        <translation>Makeham sobre los momios de un estándar</translation>
    </message>
    <message>
        <source>Smooths a census age structure, or links a life table&apos;s person-years, against a model population whose shares are ps.</source>
        <translation>Suaviza una estructura censal por edad, o enlaza los años-persona de una tabla de vida, con una población modelo cuyas proporciones son ps.</translation>
    </message>
    <message>
        <source>The total of all rows, fitted or not.</source>
        <translation>El total de todas las filas, se ajusten o no.</translation>
    </message>
    <message>
        <source>Makeham times a standard</source>
        <translation>Makeham por un estándar</translation>
    </message>
    <message>
        <source>Links a series to a standard ys, such as two variants of a projection.</source>
        <translation>Enlaza una serie con un estándar ys, como dos variantes de una proyección.</translation>
    </message>
    <message>
        <source>The scale: it multiplies the whole curve.</source>
        <translation>La escala: multiplica toda la curva.</translation>
    </message>
    <message>
        <source>The trend: the factor by which each step multiplies.</source>
        <translation>La tendencia: el factor por el que multiplica cada paso.</translation>
    </message>
    <message>
        <source>The size of the bend: at the origin it multiplies K by b.</source>
        <translation>El tamaño de la curvatura: en el origen multiplica K por b.</translation>
    </message>
    <message>
        <source>The pace of the bend: it fades when d is under 1 and grows when over.</source>
        <translation>El ritmo de la curvatura: se atenúa si d es menor que 1 y crece si es mayor.</translation>
    </message>
    <message>
        <source>Rescale to the observed total</source>
        <translation>Reescalar al total observado</translation>
    </message>
    <message>
        <source>Changes K so that the fitted values add up to the observed total or total fertility.</source>
        <translation>Cambia K para que los valores ajustados sumen el total observado o la tasa global de fecundidad.</translation>
    </message>
    <message>
        <source>Growth rate per year</source>
        <translation>Tasa de crecimiento anual</translation>
    </message>
    <message>
        <source>Doubling time in years</source>
        <translation>Tiempo de duplicación en años</translation>
    </message>
    <message>
        <source>Turning point (age or year)</source>
        <translation>Máximo o mínimo (edad o año)</translation>
    </message>
    <message>
        <source>In the long run</source>
        <translation>A largo plazo</translation>
    </message>
    <message>
        <source>A in the force of mortality A + B·C^age</source>
        <translation>A de la fuerza de mortalidad A + B·C^edad</translation>
    </message>
    <message>
        <source>B in the force of mortality A + B·C^age</source>
        <translation>B de la fuerza de mortalidad A + B·C^edad</translation>
    </message>
    <message>
        <source>C in the force of mortality A + B·C^age</source>
        <translation>C de la fuerza de mortalidad A + B·C^edad</translation>
    </message>
    <message>
        <source>Exponential</source>
        <translation>Exponencial</translation>
    </message>
    <message>
        <source>Growth or decline at a constant rate.</source>
        <translation>Crecimiento o descenso a una tasa constante.</translation>
    </message>
    <message>
        <source>Gompertz</source>
        <translation>Gompertz</translation>
    </message>
    <message>
        <source>An S-shaped rise to a limit, as in cumulated fertility or nuptiality.</source>
        <translation>Un ascenso en S hasta un límite, como en la fecundidad acumulada o la nupcialidad.</translation>
    </message>
    <message>
        <source>Makeham</source>
        <translation>Makeham</translation>
    </message>
    <message>
        <source>A Gompertz curve on a steady trend: cumulated age structures, survivors, family size and totals over time.</source>
        <translation>Una curva de Gompertz sobre una tendencia constante: estructuras por edad acumuladas, sobrevivientes, tamaño de familia y totales en el tiempo.</translation>
    </message>
    <message>
        <source>Makeham from an onset</source>
        <translation>Makeham desde una edad inicial</translation>
    </message>
    <message>
        <source>A schedule that must start from zero at a given age, such as first marriages.</source>
        <translation>Un calendario que debe partir de cero a cierta edad, como el de las primeras nupcias.</translation>
    </message>
    <message>
        <source>How gently the curve leaves zero.</source>
        <translation>La suavidad con que la curva despega de cero.</translation>
    </message>
    <message>
        <source>The onset, in steps from the origin.</source>
        <translation>El inicio, en pasos desde el origen.</translation>
    </message>
    <message>
        <source>The level of the mortality that rises with age, at age 0.</source>
        <translation>El nivel, a la edad 0, de la mortalidad que crece con la edad.</translation>
    </message>
    <message>
        <source>The factor by which it rises with each year of age.</source>
        <translation>El factor por el que crece con cada año de edad.</translation>
    </message>
    <message>
        <source>Rate of ageing, ln C</source>
        <translation>Tasa de envejecimiento, ln C</translation>
    </message>
    <message>
        <source>Years in which B·C^x doubles</source>
        <translation>Años en que se duplica B·C^x</translation>
    </message>
    <message>
        <source>Gompertz death rates</source>
        <translation>Tasas de mortalidad de Gompertz</translation>
    </message>
    <message>
        <source>Adult death rates that rise by the same factor with each year of age x.</source>
        <translation>Tasas de mortalidad adulta que crecen en el mismo factor con cada año de edad x.</translation>
    </message>
    <message>
        <source>Makeham death rates</source>
        <translation>Tasas de mortalidad de Makeham</translation>
    </message>
    <message>
        <source>Adult death rates: a Gompertz rise with age x above a constant background.</source>
        <translation>Tasas de mortalidad adulta: un ascenso de Gompertz con la edad x sobre un fondo constante.</translation>
    </message>
    <message>
        <source>The mortality that does not depend on age.</source>
        <translation>La mortalidad que no depende de la edad.</translation>
    </message>
    <message>
        <source>Kannisto</source>
        <translation>Kannisto</translation>
    </message>
    <message>
        <source>Death rates at the oldest ages x, where the rise slows and stays under 1.</source>
        <translation>Tasas de mortalidad en las edades x más avanzadas, donde el ascenso se frena y no llega a 1.</translation>
    </message>
    <message>
        <source>Brass logit</source>
        <translation>Logito de Brass</translation>
    </message>
    <message>
        <source>Smooths or completes a life table&apos;s survivors against a standard.</source>
        <translation>Suaviza o completa los sobrevivientes de una tabla de vida con un estándar.</translation>
    </message>
    <message>
        <source>The level: over 0 means higher mortality than the standard.</source>
        <translation>El nivel: mayor que 0 indica más mortalidad que en el estándar.</translation>
    </message>
    <message>
        <source>The balance: over 1 means more adult and less child mortality.</source>
        <translation>El balance: mayor que 1 indica más mortalidad adulta y menos en la niñez.</translation>
    </message>
    <message>
        <source>Total fertility</source>
        <translation>Tasa global de fecundidad</translation>
    </message>
    <message>
        <source>Mean age of childbearing</source>
        <translation>Edad media de la fecundidad</translation>
    </message>
    <message>
        <source>Early</source>
        <translation>Temprana</translation>
    </message>
    <message>
        <source>Late</source>
        <translation>Tardía</translation>
    </message>
    <message>
        <source>Broad</source>
        <translation>Dilatada</translation>
    </message>
    <message>
        <source>Type of peak</source>
        <translation>Tipo de cúspide</translation>
    </message>
    <message>
        <source>Keeping each group&apos;s total</source>
        <translation>Conservando cada total</translation>
    </message>
    <message>
        <source>As the curve gives them</source>
        <translation>Como las da la curva</translation>
    </message>
    <message>
        <source>Sprague</source>
        <translation>Sprague</translation>
    </message>
    <message>
        <source>Beers (ordinary)</source>
        <translation>Beers (ordinario)</translation>
    </message>
    <message>
        <source>Booth&apos;s standard fertility schedule</source>
        <translation>Booth (fecundidad)</translation>
    </message>
    <message>
        <source>Brass&apos;s general standard of survivors</source>
        <translation>Brass, general (sobrevivientes)</translation>
    </message>
    <message>
        <source>Pace of all the years</source>
        <translation>Ritmo de todos los años</translation>
    </message>
    <message>
        <source>Pace of the last two</source>
        <translation>Ritmo de los dos últimos</translation>
    </message>
    <message>
        <source>Growth rate</source>
        <translation>Tasa de crecimiento</translation>
    </message>
    <message>
        <source>Population</source>
        <translation>Población</translation>
    </message>
    <message>
        <source>By group</source>
        <translation>Por grupo</translation>
    </message>
    <message>
        <source>Not cumulated</source>
        <translation>Sin acumular</translation>
    </message>
    <message>
        <source>Cumulated</source>
        <translation>Acumulado</translation>
    </message>
    <message>
        <source>Value in the last row</source>
        <translation>Valor de la última fila</translation>
    </message>
    <message>
        <source>Total</source>
        <translation>Total</translation>
    </message>
    <message>
        <source>all the parameters</source>
        <translation>todos los parámetros</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Resumen</translation>
    </message>
    <message>
        <source>Exported with the fit of {name}</source>
        <translation>Exportado con el ajuste de {name}</translation>
    </message>
    <message>
        <source>Chart data</source>
        <translation>Datos de los gráficos</translation>
    </message>
    <message>
        <source>Data</source>
        <translation>Datos</translation>
    </message>
    <message>
        <source>Fitted values</source>
        <translation>Valores ajustados</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Cálculo</translation>
    </message>
    <message>
        <source>Source cell</source>
        <translation>Celda de origen</translation>
    </message>
    <message>
        <source>Of unstated age, and in none of these rows: {count}</source>
        <translation>De edad no especificada, y en ninguna de estas filas: {count}</translation>
    </message>
    <message>
        <source>The total that the source table gives: {count}</source>
        <translation>El total que da el tabulado de origen: {count}</translation>
    </message>
    <message>
        <source>Origin</source>
        <translation>Origen</translation>
    </message>
    <message>
        <source>The age or year at which x is 0.</source>
        <translation>La edad o el año en que x es 0.</translation>
    </message>
    <message>
        <source>Step</source>
        <translation>Paso</translation>
    </message>
    <message>
        <source>The years in one unit of x.</source>
        <translation>Los años que hay en una unidad de x.</translation>
    </message>
    <message>
        <source>First age</source>
        <translation>Edad inicial</translation>
    </message>
    <message>
        <source>The age before which there are no births.</source>
        <translation>La edad antes de la cual no hay nacimientos.</translation>
    </message>
    <message>
        <source>Last age</source>
        <translation>Edad final</translation>
    </message>
    <message>
        <source>The age by which total fertility is reached.</source>
        <translation>La edad a la que se alcanza la fecundidad total.</translation>
    </message>
    <message>
        <source>Change a shaded cell, and the fitted values and their charts follow.</source>
        <translation>Cambie una celda sombreada, y los valores ajustados y sus gráficos la seguirán.</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Medida</translation>
    </message>
    <message>
        <source>As exported</source>
        <translation>Al exportar</translation>
    </message>
    <message>
        <source>Goodness of fit</source>
        <translation>Bondad de ajuste</translation>
    </message>
    <message>
        <source>With the shaded cells</source>
        <translation>Con las celdas sombreadas</translation>
    </message>
    <message>
        <source>What follows from the parameters</source>
        <translation>Lo que se deriva de los parámetros</translation>
    </message>
    <message>
        <source>In the fit</source>
        <translation>En el ajuste</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Sí</translation>
    </message>
    <message>
        <source>No</source>
        <translation>No</translation>
    </message>
    <message>
        <source>Position</source>
        <translation>Posición</translation>
    </message>
    <message>
        <source>Observed, cumulated</source>
        <translation>Observado, acumulado</translation>
    </message>
    <message>
        <source>Fitted, cumulated</source>
        <translation>Ajustado, acumulado</translation>
    </message>
    <message>
        <source>Difference, %</source>
        <translation>Diferencia, %</translation>
    </message>
    <message>
        <source>Observed, by group</source>
        <translation>Observado, por grupo</translation>
    </message>
    <message>
        <source>Fitted, by group</source>
        <translation>Ajustado, por grupo</translation>
    </message>
    <message>
        <source>Difference by group, %</source>
        <translation>Diferencia por grupo, %</translation>
    </message>
    <message>
        <source>Warning: {text}</source>
        <translation>Advertencia: {text}</translation>
    </message>
    <message>
        <source>{title} (table)</source>
        <translation>{title} (tabla)</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Fuente</translation>
    </message>
    <message>
        <source>File</source>
        <translation>Archivo</translation>
    </message>
    <message>
        <source>Other files of the project</source>
        <translation>Otros archivos del proyecto</translation>
    </message>
    <message>
        <source>gmdesk {version}, on {date}</source>
        <translation>gmdesk {version}, el {date}</translation>
    </message>
    <message>
        <source>Edits</source>
        <translation>Ediciones</translation>
    </message>
    <message>
        <source>Made with</source>
        <translation>Hecho con</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Método</translation>
    </message>
    <message>
        <source>Warnings and remarks</source>
        <translation>Advertencias y observaciones</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notas</translation>
    </message>
    <message>
        <source>Sheets</source>
        <translation>Hojas</translation>
    </message>
    <message>
        <source>Sheet</source>
        <translation>Hoja</translation>
    </message>
    <message>
        <source>Cell</source>
        <translation>Celda</translation>
    </message>
    <message>
        <source>Original value</source>
        <translation>Valor original</translation>
    </message>
    <message>
        <source>New value</source>
        <translation>Valor nuevo</translation>
    </message>
    <message>
        <source>Table</source>
        <translation>Tabla</translation>
    </message>
    <message>
        <source>Cells of the labels</source>
        <translation>Celdas de las etiquetas</translation>
    </message>
    <message>
        <source>Cells of the values</source>
        <translation>Celdas de los valores</translation>
    </message>
    <message>
        <source>{count} cells were changed; the sheet of edits lists them.</source>
        <translation>Se cambiaron {count} celdas; la hoja de ediciones las enumera.</translation>
    </message>
    <message>
        <source>{book}, {sheet}, {cell}: {original} → {value}</source>
        <translation>{book}, {sheet}, {cell}: {original} → {value}</translation>
    </message>
    <message>
        <source>No cell was changed.</source>
        <translation>No se cambió ninguna celda.</translation>
    </message>
    <message>
        <source>(empty)</source>
        <translation>(vacía)</translation>
    </message>
    <message>
        <source>None: every parameter was given, and the law was only evaluated.</source>
        <translation>Ninguno: se dieron todos los parámetros y solo se evaluó la ley.</translation>
    </message>
    <message>
        <source>Preparation</source>
        <translation>Preparación</translation>
    </message>
    <message>
        <source>The values were fitted as they were read.</source>
        <translation>Los valores se ajustaron tal como se leyeron.</translation>
    </message>
    <message>
        <source>Law</source>
        <translation>Ley</translation>
    </message>
    <message>
        <source>Formula</source>
        <translation>Fórmula</translation>
    </message>
    <message>
        <source>Estimator</source>
        <translation>Estimador</translation>
    </message>
    <message>
        <source>Options</source>
        <translation>Opciones</translation>
    </message>
    <message>
        <source>Given, not estimated</source>
        <translation>Dados, no estimados</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referencia</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automático</translation>
    </message>
    <message>
        <source>{option}: {value}</source>
        <translation>{option}: {value}</translation>
    </message>
    <message>
        <source>Look for series in it</source>
        <translation>Buscar series en ella</translation>
    </message>
    <message>
        <source>Age groups</source>
        <translation>Grupos de edad</translation>
    </message>
    <message>
        <source>Finest groups</source>
        <translation>Grupos más detallados</translation>
    </message>
    <message>
        <source>Broad groups</source>
        <translation>Grandes grupos</translation>
    </message>
    <message>
        <source>Year</source>
        <translation>Año</translation>
    </message>
    <message>
        <source>Duration</source>
        <translation>Duración</translation>
    </message>
    <message>
        <source>Block</source>
        <translation>Bloque</translation>
    </message>
    <message>
        <source>Detail</source>
        <translation>Detalle</translation>
    </message>
    <message>
        <source>Read them as ages</source>
        <translation>Leerlas como edades</translation>
    </message>
    <message>
        <source>Read them as durations</source>
        <translation>Leerlas como duraciones</translation>
    </message>
    <message>
        <source>Read them as years</source>
        <translation>Leerlas como años</translation>
    </message>
    <message>
        <source>Read them as five-year groups</source>
        <translation>Leerlos como grupos quinquenales</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Sexo</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Grupo</translation>
    </message>
    <message>
        <source>Section</source>
        <translation>Sección</translation>
    </message>
    <message>
        <source>Subsection</source>
        <translation>Subsección</translation>
    </message>
    <message>
        <source>Forget this selection</source>
        <translation>Olvidar esta selección</translation>
    </message>
    <message>
        <source>Selection</source>
        <translation>Selección</translation>
    </message>
    <message>
        <source>Selected</source>
        <translation>Seleccionada</translation>
    </message>
    <message>
        <source>Selection number</source>
        <translation>Número de selección</translation>
    </message>
    <message>
        <source>Column</source>
        <translation>Columna</translation>
    </message>
    <message>
        <source>Decimal comma</source>
        <translation>Coma decimal</translation>
    </message>
    <message>
        <source>Decimal point</source>
        <translation>Punto decimal</translation>
    </message>
    <message>
        <source>Read dashes as zero</source>
        <translation>Leer los guiones como cero</translation>
    </message>
    <message>
        <source>Read dashes as missing</source>
        <translation>Leer los guiones como faltantes</translation>
    </message>
    <message>
        <source>Warnings or reason</source>
        <translation>Advertencias o motivo</translation>
    </message>
    <message>
        <source>Batch</source>
        <translation>Lote</translation>
    </message>
    <message>
        <source>Age or year</source>
        <translation>Edad o año</translation>
    </message>
    <message>
        <source>Left out</source>
        <translation>Excluido</translation>
    </message>
    <message>
        <source>Group observed</source>
        <translation>Grupo observado</translation>
    </message>
    <message>
        <source>Group fitted</source>
        <translation>Grupo ajustado</translation>
    </message>
    <message>
        <source>Note</source>
        <translation>Nota</translation>
    </message>
    <message>
        <source>Batch fitted values</source>
        <translation>Valores ajustados del lote</translation>
    </message>
    <message>
        <source>Standard error</source>
        <translation>Error estándar</translation>
    </message>
    <message>
        <source>Batch intervals</source>
        <translation>Intervalos del lote</translation>
    </message>
    <message>
        <source>Batch single ages</source>
        <translation>Edades simples del lote</translation>
    </message>
    <message>
        <source>Projected</source>
        <translation>Proyectado</translation>
    </message>
    <message>
        <source>Batch projection</source>
        <translation>Proyección del lote</translation>
    </message>
    <message>
        <source>Series (the oddest, and a sample)</source>
        <translation>Series (las más atípicas y una muestra)</translation>
    </message>
    <message>
        <source>Series</source>
        <translation>Series</translation>
    </message>
    <message>
        <source>Warning</source>
        <translation>Advertencia</translation>
    </message>
    <message>
        <source>Refused</source>
        <translation>Rechazada</translation>
    </message>
    <message>
        <source>Error by group, %</source>
        <translation>Error por grupo, %</translation>
    </message>
    <message>
        <source>Largest difference, %</source>
        <translation>Mayor diferencia, %</translation>
    </message>
    <message>
        <source>R²</source>
        <translation>R²</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Estado</translation>
    </message>
    <message>
        <source>Batch parameters</source>
        <translation>Parámetros del lote</translation>
    </message>
    <message>
        <source>Workbook</source>
        <translation>Libro</translation>
    </message>
    <message>
        <source>Rank</source>
        <translation>Lugar</translation>
    </message>
    <message>
        <source>Error, %</source>
        <translation>Error, %</translation>
    </message>
    <message>
        <source>Backtest, %</source>
        <translation>Prueba, %</translation>
    </message>
    <message>
        <source>AICc</source>
        <translation>AICc</translation>
    </message>
    <message>
        <source>Ranking</source>
        <translation>Clasificación</translation>
    </message>
    <message>
        <source>Comparison</source>
        <translation>Comparación</translation>
    </message>
    <message>
        <source>Residual, %</source>
        <translation>Residuo, %</translation>
    </message>
    <message>
        <source>Residual</source>
        <translation>Residuo</translation>
    </message>
    <message>
        <source>Laws compared</source>
        <translation>Leyes comparadas</translation>
    </message>
    <message>
        <source>Observed minus fitted</source>
        <translation>Observado menos ajustado</translation>
    </message>
    <message>
        <source>Shares, %</source>
        <translation>Proporciones, %</translation>
    </message>
    <message>
        <source>Ages</source>
        <translation>Edades</translation>
    </message>
    <message>
        <source>Age bands</source>
        <translation>Tramos de edad</translation>
    </message>
    <message>
        <source>Census dates</source>
        <translation>Fechas censales</translation>
    </message>
    <message>
        <source>Moved counts</source>
        <translation>Totales trasladados</translation>
    </message>
    <message>
        <source>Intercensal rates</source>
        <translation>Tasas intercensales</translation>
    </message>
    <message>
        <source>Census</source>
        <translation>Censo</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Fecha</translation>
    </message>
    <message>
        <source>Count</source>
        <translation>Total censal</translation>
    </message>
    <message>
        <source>Moved to</source>
        <translation>Trasladado al</translation>
    </message>
    <message>
        <source>Moved count</source>
        <translation>Total trasladado</translation>
    </message>
    <message>
        <source>Years moved</source>
        <translation>Años de traslado</translation>
    </message>
    <message>
        <source>Rate used (%)</source>
        <translation>Tasa usada (%)</translation>
    </message>
    <message>
        <source>Counts at a common day</source>
        <translation>Totales a una fecha común</translation>
    </message>
    <message>
        <source>From</source>
        <translation>Desde</translation>
    </message>
    <message>
        <source>To</source>
        <translation>Hasta</translation>
    </message>
    <message>
        <source>Years between</source>
        <translation>Años entre censos</translation>
    </message>
    <message>
        <source>Growth rate (% a year)</source>
        <translation>Tasa de crecimiento (% anual)</translation>
    </message>
    <message>
        <source>Years to double</source>
        <translation>Años para duplicarse</translation>
    </message>
    <message>
        <source>Years to halve</source>
        <translation>Años para reducirse a la mitad</translation>
    </message>
    <message>
        <source>Counted</source>
        <translation>Censado</translation>
    </message>
    <message>
        <source>Death rate</source>
        <translation>Tasa de mortalidad</translation>
    </message>
    <message>
        <source>Value by group</source>
        <translation>Valor por grupo</translation>
    </message>
    <message>
        <source>Cumulated value</source>
        <translation>Valor acumulado</translation>
    </message>
    <message>
        <source>Observed and fitted</source>
        <translation>Observado y ajustado</translation>
    </message>
    <message>
        <source>Points fitted</source>
        <translation>Puntos ajustados</translation>
    </message>
    <message>
        <source>Squared correlation</source>
        <translation>Correlación al cuadrado</translation>
    </message>
    <message>
        <source>Chi-square</source>
        <translation>Ji cuadrada</translation>
    </message>
    <message>
        <source>R² by group</source>
        <translation>R² por grupo</translation>
    </message>
    <message>
        <source>AIC</source>
        <translation>AIC</translation>
    </message>
    <message>
        <source>Group, %</source>
        <translation>Grupo, %</translation>
    </message>
    <message>
        <source>Meaning</source>
        <translation>Significado</translation>
    </message>
    <message>
        <source>Derived</source>
        <translation>Derivados</translation>
    </message>
    <message>
        <source>Fit</source>
        <translation>Ajuste</translation>
    </message>
    <message>
        <source>Growth scenarios</source>
        <translation>Escenarios de crecimiento</translation>
    </message>
    <message>
        <source>Base period</source>
        <translation>Periodo base</translation>
    </message>
    <message>
        <source>Origin (t = 0)</source>
        <translation>Origen (t = 0)</translation>
    </message>
    <message>
        <source>Limits and peaks</source>
        <translation>Límites y máximos</translation>
    </message>
    <message>
        <source>Scenario</source>
        <translation>Escenario</translation>
    </message>
    <message>
        <source>Three factors</source>
        <translation>Los tres factores</translation>
    </message>
    <message>
        <source>Not used</source>
        <translation>No usado</translation>
    </message>
    <message>
        <source>Error (%)</source>
        <translation>Error (%)</translation>
    </message>
    <message>
        <source>Projected without it</source>
        <translation>Proyectado sin él</translation>
    </message>
    <message>
        <source>Backtest</source>
        <translation>Prueba retrospectiva</translation>
    </message>
    <message>
        <source>Held back</source>
        <translation>Reservado</translation>
    </message>
    <message>
        <source>Difference from the chosen one (%)</source>
        <translation>Diferencia con el elegido (%)</translation>
    </message>
    <message>
        <source>Base periods</source>
        <translation>Periodos base</translation>
    </message>
    <message>
        <source>Single years</source>
        <translation>Año por año</translation>
    </message>
    <message>
        <source>Methods compared</source>
        <translation>Métodos comparados</translation>
    </message>
    <message>
        <source>Mean of its ages</source>
        <translation>Media de sus edades</translation>
    </message>
    <message>
        <source>Sum of its ages</source>
        <translation>Suma de sus edades</translation>
    </message>
    <message>
        <source>Check against the groups</source>
        <translation>Cotejo con los grupos</translation>
    </message>
    <message>
        <source>Value at each age</source>
        <translation>Valor en cada edad</translation>
    </message>
    <message>
        <source>Observed, mean of each group</source>
        <translation>Observado, media de cada grupo</translation>
    </message>
    <message>
        <source>Projected structure</source>
        <translation>Estructura proyectada</translation>
    </message>
    <message>
        <source>Over time</source>
        <translation>En el tiempo</translation>
    </message>
    <message>
        <source>The fits</source>
        <translation>Los ajustes</translation>
    </message>
    <message>
        <source>Row of the table</source>
        <translation>Fila de la tabla</translation>
    </message>
    <message>
        <source>What-if</source>
        <translation>Simulación</translation>
    </message>
    <message>
        <source>“{method}” is not a way to get single ages. Use one of: {methods}.</source>
        <translation>“{method}” no es un método de desagregación. Use uno de estos: {methods}.</translation>
    </message>
    <message>
        <source>The curve has no value at any single age or year. Try another law or estimator.</source>
        <translation>La curva no tiene valor en ninguna edad simple ni año. Pruebe otra ley u otro estimador.</translation>
    </message>
    <message>
        <source>There is no closed age group to split. Widen the range of rows.</source>
        <translation>No hay ningún grupo de edad cerrado que desagregar. Amplíe el rango de filas.</translation>
    </message>
    <message>
        <source>“{label}” does not cover whole years, so it cannot be split into single ages. Regroup the series into groups of 1 year or more, or start the range after that row.</source>
        <translation>“{label}” no abarca años enteros, así que no se puede desagregar en edades simples. Reagrupe la serie en grupos de 1 año o más, o empiece el rango después de esa fila.</translation>
    </message>
    <message>
        <source>The rows span more than {most} years, which is too many to list singly.</source>
        <translation>Las filas abarcan más de {most} años, demasiados para listarlos uno por uno.</translation>
    </message>
    <message>
        <source>d is negative, so the curve zigzags and has no value between the groups. Keep each group&apos;s total instead, or fit by least squares.</source>
        <translation>d es negativo, así que la curva va en zigzag y no tiene valor entre los grupos. Conserve el total de cada grupo, o ajuste por mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The group {place} is negative, so it cannot be shared out among its ages. Correct it, or start the range after it.</source>
        <translation>El grupo {place} es negativo, así que no se puede repartir entre sus edades. Corríjalo, o empiece el rango después de él.</translation>
    </message>
    <message>
        <source>{method} needs at least five five-year groups in a row. Keep each group&apos;s total instead: that works with any widths.</source>
        <translation>{method} necesita al menos cinco grupos quinquenales seguidos. Conserve el total de cada grupo: ese método admite cualquier amplitud.</translation>
    </message>
    <message>
        <source>{method} splits age groups, and these values belong to dates or exact ages. Take them from the curve, or keep the observed values.</source>
        <translation>{method} desagrega grupos de edad, y estos valores corresponden a fechas o edades exactas. Tómelos de la curva, o conserve los valores observados.</translation>
    </message>
    <message>
        <source>“{method}” leaves these without a value: {ages}.</source>
        <translation>“{method}” deja sin valor a: {ages}.</translation>
    </message>
    <message>
        <source>The curve gives negative values at: {ages}. Keep each group&apos;s total instead, which is never negative.</source>
        <translation>La curva da valores negativos en: {ages}. Conserve el total de cada grupo, que nunca da negativos.</translation>
    </message>
    <message>
        <source>{method} gives negative values at: {ages}. Keep each group&apos;s total instead, which is never negative.</source>
        <translation>{method} da valores negativos en: {ages}. Conserve el total de cada grupo, que nunca da negativos.</translation>
    </message>
    <message>
        <source>The open group “{label}” is not split.</source>
        <translation>El grupo abierto “{label}” no se desagrega.</translation>
    </message>
    <message>
        <source>Rates and shares are not rounded to whole numbers.</source>
        <translation>Las tasas y proporciones no se redondean a enteros.</translation>
    </message>
    <message>
        <source>These ages follow the curve, so they need not add back to the groups.</source>
        <translation>Estas edades siguen la curva, así que pueden no sumar lo mismo que los grupos.</translation>
    </message>
    <message>
        <source>The curve puts {share:.0f}% of its first group, “{label}”, before age {age}. That part is in no single age.</source>
        <translation>La curva sitúa el {share:.0f}% de su primer grupo, “{label}”, antes de la edad {age}. Esa parte no está en ninguna edad simple.</translation>
    </message>
    <message>
        <source>The curve is not zero one step before the first row, so the first value is {share:.0f}% too low, and the next ones less so. Keep the observed values instead.</source>
        <translation>La curva no vale cero un paso antes de la primera fila, así que el primer valor queda un {share:.0f}% por debajo, y los siguientes algo menos. Conserve mejor los valores observados.</translation>
    </message>
    <message>
        <source>The series is by single age already, so keeping the totals changes nothing. To smooth it, take the curve, or regroup it first.</source>
        <translation>La serie ya está por edad simple, así que conservar los totales no cambia nada. Para suavizarla, tome la curva o reagrúpela antes.</translation>
    </message>
    <message>
        <source>Narrower groups were joined into five-year groups first, and keep only that total.</source>
        <translation>Los grupos más estrechos se unieron antes en grupos quinquenales, y solo conservan ese total.</translation>
    </message>
    <message>
        <source>{method} splits only runs of five or more five-year groups.</source>
        <translation>{method} solo desagrega tramos de cinco o más grupos quinquenales.</translation>
    </message>
    <message>
        <source>The values belong to dates or exact ages, so the result passes through each observed one.</source>
        <translation>Los valores corresponden a fechas o edades exactas, así que el resultado pasa por cada valor observado.</translation>
    </message>
    <message>
        <source>The values are taken as rates: a group is the mean of its ages.</source>
        <translation>Los valores se toman como tasas: un grupo es la media de sus edades.</translation>
    </message>
    <message>
        <source>The values are taken as counts: a group is the sum of its ages.</source>
        <translation>Los valores se toman como conteos: un grupo es la suma de sus edades.</translation>
    </message>
    <message>
        <source>The values were taken as counts, so each group was shared out among its ages. If they are rates, percentages or averages, say so: a group is then the mean of its ages.</source>
        <translation>Los valores se tomaron como conteos, así que cada grupo se repartió entre sus edades. Si son tasas, porcentajes o promedios, indíquelo: un grupo es entonces la media de sus edades.</translation>
    </message>
    <message>
        <source>{percent:g}% band</source>
        <translation>Banda del {percent:g}%</translation>
    </message>
    <message>
        <source>There is no band. {reason}</source>
        <translation>No hay banda. {reason}</translation>
    </message>
    <message>
        <source>Low ({percent:g}%)</source>
        <translation>Inferior ({percent:g}%)</translation>
    </message>
    <message>
        <source>High ({percent:g}%)</source>
        <translation>Superior ({percent:g}%)</translation>
    </message>
    <message>
        <source>There is nothing to compare yet. Save the fit of each census on the Fit tab, from this file or from others, or filter the list down to the series that you want.</source>
        <translation>Aún no hay nada que comparar. Guarde el ajuste de cada censo en la pestaña Ajuste, de este archivo o de otros, o filtre la lista hasta dejar las series que quiere.</translation>
    </message>
    <message>
        <source>There are {count} series here, and up to {most} can be compared. Filter the list, or fit them all as a batch.</source>
        <translation>Aquí hay {count} series, y se pueden comparar hasta {most}. Filtre la lista, o ajústelas todas en un lote.</translation>
    </message>
    <message>
        <source>No ticked series has a fit. {reasons}</source>
        <translation>Ninguna serie marcada tiene ajuste. {reasons}</translation>
    </message>
    <message>
        <source>Series by age, by duration and by year cannot be compared with one another. Untick some.</source>
        <translation>Las series por edad, por duración y por año no se pueden comparar entre sí. Desmarque algunas.</translation>
    </message>
    <message>
        <source>{name} is left out. {reason}</source>
        <translation>Se excluye {name}. {reason}</translation>
    </message>
    <message>
        <source>No counterpart of “{name}” was found for it. Fit it on its own and save that fit.</source>
        <translation>No se le encontró un equivalente de “{name}”. Ajústela por separado y guarde ese ajuste.</translation>
    </message>
    <message>
        <source>{count} more series could not be fitted and are left out.</source>
        <translation>Otras {count} series no se pudieron ajustar y se excluyen.</translation>
    </message>
    <message>
        <source>The plot shows {drawn} of the {count} fits. The tables have them all.</source>
        <translation>El gráfico muestra {drawn} de los {count} ajustes. Las tablas los tienen todos.</translation>
    </message>
    <message>
        <source>Projected to {year}</source>
        <translation>Proyectado a {year}</translation>
    </message>
    <message>
        <source>A trend needs the fits of at least two years.</source>
        <translation>Una tendencia necesita los ajustes de al menos dos años.</translation>
    </message>
    <message>
        <source>The parameters cannot be compared, so there is no trend. {reason}</source>
        <translation>Los parámetros no son comparables, así que no hay tendencia. {reason}</translation>
    </message>
    <message>
        <source>“{one}” uses the law {a} and “{two}” uses {b}. Fit them with the same law.</source>
        <translation>“{one}” usa la ley {a} y “{two}” usa {b}. Ajústelas con la misma ley.</translation>
    </message>
    <message>
        <source>“{one}” and “{two}” are not cumulated or divided in the same way. Prepare them alike.</source>
        <translation>“{one}” y “{two}” no están acumuladas o divididas de la misma forma. Prepárelas igual.</translation>
    </message>
    <message>
        <source>“{one}” has its origin at {a} and “{two}” at {b}. Start both fits at the same row.</source>
        <translation>“{one}” tiene su origen en {a} y “{two}” en {b}. Empiece ambos ajustes en la misma fila.</translation>
    </message>
    <message>
        <source>“{one}” has a step of {a} and “{two}” of {b}. Regroup them to the same width.</source>
        <translation>“{one}” tiene un paso de {a} y “{two}” de {b}. Reagrúpelas con la misma amplitud.</translation>
    </message>
    <message>
        <source>“{one}” and “{two}” use different standards. Fit them against the same one.</source>
        <translation>“{one}” y “{two}” usan estándares distintos. Ajústelas con el mismo.</translation>
    </message>
    <message>
        <source>“{one}” and “{two}” use different estimators, which alone changes the parameters.</source>
        <translation>“{one}” y “{two}” usan estimadores distintos, lo que por sí solo cambia los parámetros.</translation>
    </message>
    <message>
        <source>“{one}” and “{two}” do not have the same rows, which alone changes the parameters.</source>
        <translation>“{one}” y “{two}” no tienen las mismas filas, lo que por sí solo cambia los parámetros.</translation>
    </message>
    <message>
        <source>The data do not pin down the parameters of “{name}” (fits like this: {count}). Compare the curves, and do not trust a trend of the parameters.</source>
        <translation>Los datos no determinan bien los parámetros de “{name}” (ajustes así: {count}). Compare las curvas, y no confíe en una tendencia de los parámetros.</translation>
    </message>
    <message>
        <source>These series run over years already. The Projection tab extends them.</source>
        <translation>Estas series ya van por años. La pestaña Proyección las extiende.</translation>
    </message>
    <message>
        <source>To extend a trend, give each fit its year. “{name}” has none.</source>
        <translation>Para extender una tendencia, dé a cada ajuste su año. “{name}” no lo tiene.</translation>
    </message>
    <message>
        <source>“{one}” and “{two}” are of the same year, so they are compared but make no trend.</source>
        <translation>“{one}” y “{two}” son del mismo año, así que se comparan pero no forman una tendencia.</translation>
    </message>
    <message>
        <source>The trend is carried {ahead} years ahead from only {span} years of fits. Treat it as an illustration.</source>
        <translation>La tendencia se lleva {ahead} años adelante a partir de solo {span} años de ajustes. Tómela como una ilustración.</translation>
    </message>
    <message>
        <source>{key} passes through 1, where the curve changes its kind, so its trend is not to be trusted. Set {key} yourself, or untick the years on the other side.</source>
        <translation>{key} pasa por 1, donde la curva cambia de tipo, así que su tendencia no es confiable. Fije usted {key}, o desmarque los años del otro lado.</translation>
    </message>
    <message>
        <source>The projection comes to {ratio:.3g} times the latest fit, which is not credible. Choose a nearer year, or set a target.</source>
        <translation>La proyección llega a {ratio:.3g} veces el último ajuste, lo que no es creíble. Elija un año más cercano, o fije una meta.</translation>
    </message>
    <message>
        <source>As a check, the earlier years&apos; trend misses the groups fitted for {year} by {error}% of their total.</source>
        <translation>Como comprobación, la tendencia de los años anteriores se aparta de los grupos ajustados para {year} en un {error}% de su total.</translation>
    </message>
    <message>
        <source>The earlier years&apos; trend misses the groups fitted for {year} by {error}% of their total. Expect the projection to miss by as much.</source>
        <translation>La tendencia de los años anteriores se aparta de los grupos ajustados para {year} en un {error}% de su total. Espere un error parecido en la proyección.</translation>
    </message>
    <message>
        <source>{key} = {value}</source>
        <translation>{key} = {value}</translation>
    </message>
    <message>
        <source>{key} {percent:+g}%</source>
        <translation>{key} {percent:+g}%</translation>
    </message>
    <message>
        <source>Effect of {key}</source>
        <translation>Efecto de {key}</translation>
    </message>
    <message>
        <source>{name}, %</source>
        <translation>{name}, %</translation>
    </message>
    <message>
        <source>“{band}” is not an age band. Type the bands like this: 15-29; 30-59; 60+</source>
        <translation>“{band}” no es un tramo de edad. Escriba los tramos así: 15-29; 30-59; 60+</translation>
    </message>
    <message>
        <source>The band “{band}” cuts through the group “{label}”. Make the bands of whole groups, or keep the single ages as a series and fit that.</source>
        <translation>El tramo “{band}” corta el grupo “{label}”. Forme los tramos con grupos enteros, o conserve las edades simples como serie y ajústela.</translation>
    </message>
    <message>
        <source>The band “{band}” holds none of the rows. Change it or remove it.</source>
        <translation>El tramo “{band}” no contiene ninguna fila. Cámbielo o quítelo.</translation>
    </message>
    <message>
        <source>{name}: with these parameters the curve has no value at “{label}”.</source>
        <translation>{name}: con estos parámetros la curva no tiene valor en “{label}”.</translation>
    </message>
    <message>
        <source>{name}: with these parameters the value for “{label}” is negative, which is impossible.</source>
        <translation>{name}: con estos parámetros el valor de “{label}” es negativo, lo que es imposible.</translation>
    </message>
    <message>
        <source>Scenarios kept for another series, law or preparation, and not shown here: {count}.</source>
        <translation>Escenarios guardados para otra serie, ley o preparación, y que no se muestran aquí: {count}.</translation>
    </message>
    <message>
        <source>This fit does not have that quantity. Choose another target.</source>
        <translation>Este ajuste no tiene esa magnitud. Elija otra meta.</translation>
    </message>
    <message>
        <source>“{quantity}” stays the same when you change {lever}. Choose something else to change.</source>
        <translation>“{quantity}” no varía al cambiar {lever}. Elija otra cosa que cambiar.</translation>
    </message>
    <message>
        <source>“{quantity}” cannot reach {target} by changing {lever}: the nearest found is {nearest}. Choose something else to change.</source>
        <translation>“{quantity}” no puede llegar a {target} cambiando {lever}: lo más cercano es {nearest}. Elija otra cosa que cambiar.</translation>
    </message>
    <message>
        <source>The target is reached by changing all by {percent:+.4g}%.</source>
        <translation>La meta se alcanza cambiando todos en {percent:+.4g}%.</translation>
    </message>
    <message>
        <source>The target is reached with {key} = {value}.</source>
        <translation>La meta se alcanza con {key} = {value}.</translation>
    </message>
    <message>
        <source>“{text}” is not a number. Type the list like this: 0.2; 0.4; 0.6</source>
        <translation>“{text}” no es un número. Escriba la lista así: 0.2; 0.4; 0.6</translation>
    </message>
    <message>
        <source>A sweep takes up to {most} values. Shorten the list.</source>
        <translation>Un barrido admite hasta {most} valores. Acorte la lista.</translation>
    </message>
    <message>
        <source>{name} cannot be written. It may be open in Excel or read-only, or its folder may be protected or gone. Close it and try again, or choose another name.</source>
        <translation>No se puede escribir {name}. Puede estar abierto en Excel o ser de solo lectura, o su carpeta puede estar protegida o ya no existir. Ciérrelo y vuelva a intentarlo, o elija otro nombre.</translation>
    </message>
    <message>
        <source>{name} is where the data came from, and is never overwritten. Choose another name.</source>
        <translation>{name} es el archivo de origen de los datos, y nunca se sobrescribe. Elija otro nombre.</translation>
    </message>
    <message>
        <source>Rows or columns were inserted or deleted in the sheet {sheet} of {book}, so the cell addresses given here may differ from those of the source file.</source>
        <translation>Se insertaron o eliminaron filas o columnas en la hoja {sheet} de {book}, así que las celdas citadas aquí pueden diferir de las del archivo de origen.</translation>
    </message>
    <message>
        <source>There is no room on the disk for {name}. Free some space or choose another folder.</source>
        <translation>No hay espacio en el disco para {name}. Libere espacio o elija otra carpeta.</translation>
    </message>
    <message>
        <source>The output could not be written: {reason}</source>
        <translation>No se pudo escribir la salida: {reason}</translation>
    </message>
    <message>
        <source>No series was found in {name}. A table with ages or years in its first column and a series in each other column can be read; in the window you can also select the cells.</source>
        <translation>No se encontró ninguna serie en {name}. Se puede leer una tabla con edades o años en la primera columna y una serie en cada una de las demás; en la ventana también puede seleccionar las celdas.</translation>
    </message>
    <message>
        <source>There is no sheet named “{name}”. The sheets are: {names}</source>
        <translation>No hay ninguna hoja llamada “{name}”. Las hojas son: {names}</translation>
    </message>
    <message>
        <source>No series has all of this in its name: {texts}. The names are like these: {names}</source>
        <translation>Ninguna serie tiene todo esto en su nombre: {texts}. Los nombres son como estos: {names}</translation>
    </message>
    <message>
        <source>No chosen series goes with --by {asked}. Try --by {found}.</source>
        <translation>Ninguna serie elegida corresponde a --by {asked}. Pruebe --by {found}.</translation>
    </message>
    <message>
        <source>Cell {cell}: {problem}</source>
        <translation>Celda {cell}: {problem}</translation>
    </message>
    <message>
        <source>In the standard: {remark}</source>
        <translation>En el estándar: {remark}</translation>
    </message>
    <message>
        <source>“{label}” is not a row of the series, nor an age or a year. The rows run from {first} to {last}.</source>
        <translation>“{label}” no es una fila de la serie, ni una edad o un año. Las filas van de {first} a {last}.</translation>
    </message>
    <message>
        <source>“{text}” could mean several series. Give more of the name: {names}</source>
        <translation>“{text}” puede referirse a varias series. Escriba una parte mayor del nombre: {names}</translation>
    </message>
    <message>
        <source>With “{text}” set apart as the standard or the population, nothing is left to go with it. Choose the series to fit with --where.</source>
        <translation>Al apartar “{text}” como estándar o población, no queda nada que ajustar. Elija la serie con --where.</translation>
    </message>
    <message>
        <source>The standard “{text}” is not booth, brass, a file, or a series of the file being fitted.</source>
        <translation>El estándar “{text}” no es booth, brass, un archivo ni una serie del archivo que se ajusta.</translation>
    </message>
    <message>
        <source>{text} holds more than one series, and a standard&apos;s file must hold only one: {names}</source>
        <translation>{text} contiene más de una serie, y el archivo de un estándar debe contener solo una: {names}</translation>
    </message>
    <message>
        <source>No series has “{text}” in its name to serve as the population.</source>
        <translation>Ninguna serie tiene “{text}” en su nombre para servir de población.</translation>
    </message>
    <message>
        <source>The law “{law}” takes no standard. Leave it out or change the law.</source>
        <translation>La ley “{law}” no usa estándar. Quítelo o cambie de ley.</translation>
    </message>
    <message>
        <source>The law “{law}” takes no exposure. Leave it out or change the law.</source>
        <translation>La ley “{law}” no usa exposición. Quítela o cambie de ley.</translation>
    </message>
    <message>
        <source>“{name}” was taken as the population that the deaths came from.</source>
        <translation>Se tomó “{name}” como la población de la que provienen las defunciones.</translation>
    </message>
    <message>
        <source>No law was named, so “{law}” and the preparation were suggested from the series&apos; shape.</source>
        <translation>No se indicó ninguna ley, así que se sugirieron “{law}” y la preparación según la forma de la serie.</translation>
    </message>
    <message>
        <source>The values look cumulated already, and the estimator applies only if they are, so each was placed at the end of its group.</source>
        <translation>Los valores parecen ya acumulados, y el estimador solo se aplica si lo están, así que cada uno se situó al final de su grupo.</translation>
    </message>
    <message>
        <source>The values rise as if they were cumulated, but were fitted as they are, each at the middle of its group. If they are cumulated, add --already-cumulated.</source>
        <translation>Los valores crecen como si estuvieran acumulados, pero se ajustaron tal como están, cada uno a la mitad de su grupo. Si están acumulados, añada --already-cumulated.</translation>
    </message>
    <message>
        <source>There are no single ages. {reason}</source>
        <translation>No hay edades simples. {reason}</translation>
    </message>
    <message>
        <source>There is no projection. {reason}</source>
        <translation>No hay proyección. {reason}</translation>
    </message>
    <message>
        <source>x = {axis}</source>
        <translation>x = {axis}</translation>
    </message>
    <message>
        <source>x = ({axis} − {origin}) / {step}</source>
        <translation>x = ({axis} − {origin}) / {step}</translation>
    </message>
    <message>
        <source>The law {law} has no setting called {key}. It takes: {known}.</source>
        <translation>La ley {law} no tiene ninguna opción llamada {key}. Admite: {known}.</translation>
    </message>
    <message>
        <source>The setting {key} has no effect with the estimator {estimator}.</source>
        <translation>La opción {key} no tiene efecto con el estimador {estimator}.</translation>
    </message>
    <message>
        <source>{key} must be a number, not “{value}”.</source>
        <translation>{key} debe ser un número, no “{value}”.</translation>
    </message>
    <message>
        <source>{key} must be a whole number, not {value}.</source>
        <translation>{key} debe ser un número entero, no {value}.</translation>
    </message>
    <message>
        <source>{key} must be above zero, not {value}.</source>
        <translation>{key} debe ser mayor que cero, no {value}.</translation>
    </message>
    <message>
        <source>{key} cannot be “{value}”. Choose one of: {known}.</source>
        <translation>{key} no puede ser “{value}”. Elija entre: {known}.</translation>
    </message>
    <message>
        <source>There is no law called {key}. Choose one of: {known}.</source>
        <translation>No hay ninguna ley llamada {key}. Elija entre: {known}.</translation>
    </message>
    <message>
        <source>There is no estimator called {key}. Choose one of: {known}.</source>
        <translation>No hay ningún estimador llamado {key}. Elija entre: {known}.</translation>
    </message>
    <message>
        <source>The estimator {estimator} does not apply to the law {law}.</source>
        <translation>El estimador {estimator} no se aplica a la ley {law}.</translation>
    </message>
    <message>
        <source>The estimator {estimator} cannot hold a parameter fixed ({keys}). Free it, or use least squares.</source>
        <translation>El estimador {estimator} no puede fijar un parámetro ({keys}). Libérelo, o use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>There are too few points: {points}, where {needed} are needed. Add points, or choose a simpler law.</source>
        <translation>Hay muy pocos puntos: {points}, y se necesitan {needed}. Añada puntos, o elija una ley más simple.</translation>
    </message>
    <message>
        <source>There are as many parameters as points ({points}), so a close fit says nothing about the law.</source>
        <translation>Hay tantos parámetros como puntos ({points}), así que un buen ajuste no dice nada sobre la ley.</translation>
    </message>
    <message>
        <source>No value is above zero, so this law cannot be fitted.</source>
        <translation>Ningún valor es mayor que cero, así que no se puede ajustar esta ley.</translation>
    </message>
    <message>
        <source>The data suggest no value for {key}. Give one.</source>
        <translation>Los datos no sugieren ningún valor para {key}. Indique uno.</translation>
    </message>
    <message>
        <source>{key} was not given, so {value} was taken to suit the data. You can give another value.</source>
        <translation>No se indicó {key}, así que se tomó {value} de acuerdo con los datos. Puede indicar otro valor.</translation>
    </message>
    <message>
        <source>Every parameter was given, so the law was evaluated and nothing was estimated.</source>
        <translation>Se dieron todos los parámetros, así que se evaluó la ley y no se estimó nada.</translation>
    </message>
    <message>
        <source>{key} was multiplied by {factor}, so that the fitted total is the observed one.</source>
        <translation>{key} se multiplicó por {factor}, para que el total ajustado sea el observado.</translation>
    </message>
    <message>
        <source>No curve of this law could be found for these data. Check the values and the constants, or try another law.</source>
        <translation>No se encontró ninguna curva de esta ley para estos datos. Revise los valores y las constantes, o pruebe otra ley.</translation>
    </message>
    <message>
        <source>With these parameters the curve has no value at {place}. Change them.</source>
        <translation>Con estos parámetros la curva no tiene valor en {place}. Cámbielos.</translation>
    </message>
    <message>
        <source>The search stopped before the parameters settled, so a closer curve may exist. Try least squares, a simpler law, or holding a parameter.</source>
        <translation>La búsqueda terminó antes de que los parámetros se estabilizaran, así que puede haber una curva mejor. Pruebe mínimos cuadrados, una ley más simple o fijar un parámetro.</translation>
    </message>
    <message>
        <source>d is negative ({d}), so the curve zigzags and has no value between steps. Least squares gives a smooth curve.</source>
        <translation>d es negativo ({d}), así que la curva va en zigzag y no tiene valor entre pasos. Mínimos cuadrados da una curva suave.</translation>
    </message>
    <message>
        <source>With d held at 1, b and K do the same work. Hold d at another value, or use the exponential.</source>
        <translation>Con d fijo en 1, b y K hacen lo mismo. Fije d en otro valor, o use la exponencial.</translation>
    </message>
    <message>
        <source>The best curve lies at a limit: d tends to 1, where K, a and b grow without bound. These are the nearest values that can be written down. They give the fitted curve only with all their digits, and mean nothing one by one.</source>
        <translation>La mejor curva está en un límite: d tiende a 1, donde K, a y b crecen sin cota. Estos son los valores más cercanos que se pueden escribir. Solo dan la curva ajustada con todos sus dígitos, y por separado no significan nada.</translation>
    </message>
    <message>
        <source>The best curve lies at a limit: d tends to 0, so b and d only serve to fit the first point, {place}. Check it, or try a simpler law.</source>
        <translation>La mejor curva está en un límite: d tiende a 0, así que b y d solo sirven para ajustar el primer punto, {place}. Revíselo, o pruebe una ley más simple.</translation>
    </message>
    <message>
        <source>The best curve lies at a limit: d grows without bound, so b and d only serve to fit the last point, {place}. These are the nearest values that can be written down, and b needs all its digits. Do not project this curve.</source>
        <translation>La mejor curva está en un límite: d crece sin cota, así que b y d solo sirven para ajustar el último punto, {place}. Estos son los valores más cercanos que se pueden escribir, y b necesita todos sus dígitos. No proyecte esta curva.</translation>
    </message>
    <message>
        <source>The best curve lies at a limit, where the parameters are too large or too small to write down. These are the nearest values that can be, and they need all their digits.</source>
        <translation>La mejor curva está en un límite, donde los parámetros son demasiado grandes o pequeños para escribirlos. Estos son los valores más cercanos posibles, y necesitan todos sus dígitos.</translation>
    </message>
    <message>
        <source>The best curve lies at a limit: {key} went to the end of its range, {value}, so the data do not settle it. Give it a value, or try a simpler law.</source>
        <translation>La mejor curva está en un límite: {key} llegó al extremo de su rango, {value}, así que los datos no lo determinan. Dele un valor, o pruebe una ley más simple.</translation>
    </message>
    <message>
        <source>b is so close to 1 that the formula gives the fitted curve only with all its digits.</source>
        <translation>b está tan cerca de 1 que la fórmula solo da la curva ajustada con todos sus dígitos.</translation>
    </message>
    <message>
        <source>The data have no bend, so b is 1 and d cannot be told from them. The exponential law is enough.</source>
        <translation>Los datos no tienen curvatura, así que b es 1 y d no se puede deducir de ellos. Basta la ley exponencial.</translation>
    </message>
    <message>
        <source>The data cannot tell the parameters apart: quite different values give almost the same curve. Hold one fixed, or try a simpler law.</source>
        <translation>Los datos no permiten distinguir los parámetros: valores muy distintos dan casi la misma curva. Fije uno, o pruebe una ley más simple.</translation>
    </message>
    <message>
        <source>The data cannot tell {keys} apart from the other parameters: quite different values give almost the same curve. Give a value that you trust, or try a simpler law.</source>
        <translation>Los datos no permiten distinguir {keys} de los demás parámetros: valores muy distintos dan casi la misma curva. Indique un valor en el que confíe, o pruebe una ley más simple.</translation>
    </message>
    <message>
        <source>The squares are those of the logarithms of the rates, so that every age counts.</source>
        <translation>Los cuadrados son los de los logaritmos de las tasas, para que todas las edades cuenten.</translation>
    </message>
    <message>
        <source>A zero would have an infinite weight, so it weighs as much as the smallest other value.</source>
        <translation>Un cero tendría peso infinito, así que pesa lo mismo que el menor de los demás valores.</translation>
    </message>
    <message>
        <source>Poisson likelihood needs deaths and the population exposed. Choose the exposure, or use least squares on the rates.</source>
        <translation>La verosimilitud de Poisson necesita las defunciones y la población expuesta. Elija la población, o use mínimos cuadrados sobre las tasas.</translation>
    </message>
    <message>
        <source>The deaths at {place} are negative. Correct them.</source>
        <translation>Las defunciones en {place} son negativas. Corríjalas.</translation>
    </message>
    <message>
        <source>This estimator needs equally spaced points, and the step from {a} to {b} differs from the rest. Choose a range, or use least squares.</source>
        <translation>Este estimador necesita puntos equidistantes, y el paso de {a} a {b} difiere de los demás. Elija un rango, o use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>This estimator takes logarithms, and the value at {place} is {value}. Choose a range that avoids it, or use least squares.</source>
        <translation>Este estimador toma logaritmos, y el valor en {place} es {value}. Elija un rango que lo evite, o use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The value at {place}, {value}, is on or beyond a limit of the curve with {constants}. Change the constants, leave the row out, or use least squares.</source>
        <translation>El valor en {place}, {value}, alcanza o rebasa una asíntota de la curva con {constants}. Cambie las constantes, excluya la fila o use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The logarithms show no bend for this estimator to measure. Use the exponential law, or least squares.</source>
        <translation>Los logaritmos no muestran una curvatura que este estimador pueda medir. Use la ley exponencial, o mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The ratio of the differences is negative ({ratio}) and its even root does not exist, so this estimator finds no d. Use least squares.</source>
        <translation>La razón de las diferencias es negativa ({ratio}) y su raíz par no existe, así que este estimador no encuentra d. Use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>This estimator gives parameters too large or too small to write down. Use least squares.</source>
        <translation>Este estimador da parámetros demasiado grandes o pequeños para escribirlos. Use mínimos cuadrados.</translation>
    </message>
    <message>
        <source>The {pivots} pivots must be different points, numbered from 0 to {last}. Change the first pivot or the spacing.</source>
        <translation>Los {pivots} pivotes deben ser puntos distintos, numerados de 0 a {last}. Cambie el primer pivote o el espaciado.</translation>
    </message>
    <message>
        <source>The pivots are {labels}.</source>
        <translation>Los pivotes son {labels}.</translation>
    </message>
    <message>
        <source>The points do not divide into {groups} equal groups, so the sums leave out {labels}.</source>
        <translation>Los puntos no se dividen en {groups} grupos iguales, así que las sumas dejan fuera {labels}.</translation>
    </message>
    <message>
        <source>The groups must have from 1 to {longest} points.</source>
        <translation>Los grupos deben tener de 1 a {longest} puntos.</translation>
    </message>
    <message>
        <source>Groups of m = {m} points were taken, as they give the lowest sum of squares.</source>
        <translation>Se tomaron grupos de m = {m} puntos, porque dan la menor suma de cuadrados.</translation>
    </message>
    <message>
        <source>This law is for fertility rates over the ages of childbearing, and these rows cover other ages.</source>
        <translation>Esta ley es para tasas de fecundidad en las edades fértiles, y estas filas abarcan otras edades.</translation>
    </message>
    <message>
        <source>a is {a:.3f}, outside −0.3 to 0.3: childbearing is much earlier or later than in the standard. Check the data, or choose another standard.</source>
        <translation>a es {a:.3f}, fuera de −0.3 a 0.3: la fecundidad es mucho más temprana o más tardía que en el estándar. Revise los datos, o elija otro estándar.</translation>
    </message>
    <message>
        <source>b is {b:.3f}, outside 0.8 to 1.25: childbearing is much more or less concentrated than in the standard. Check the data, or choose another standard.</source>
        <translation>b es {b:.3f}, fuera de 0.8 a 1.25: la fecundidad está mucho más o mucho menos concentrada que en el estándar. Revise los datos, o elija otro estándar.</translation>
    </message>
    <message>
        <source>The growth rates rise, so in the long run they tend to the upper rate, {rate}.</source>
        <translation>Las tasas de crecimiento suben, así que a largo plazo tienden a la tasa superior, {rate}.</translation>
    </message>
    <message>
        <source>With P0 = 100 the population is an index. Give P0 to have it in people.</source>
        <translation>Con P0 = 100 la población es un índice. Indique P0 para tenerla en personas.</translation>
    </message>
    <message>
        <source>x0 = {x0} puts the onset at {age}, when the series has already begun. Give x0 in steps: (onset − {origin})/{step}.</source>
        <translation>x0 = {x0} sitúa el inicio en {age}, cuando la serie ya ha comenzado. Indique x0 en pasos: (edad inicial − {origin})/{step}.</translation>
    </message>
    <message>
        <source>The curve approaches {K}·{a}^x.</source>
        <translation>La curva se acerca a {K}·{a}^x.</translation>
    </message>
    <message>
        <source>{label} (cell {cell})</source>
        <translation>{label} (celda {cell})</translation>
    </message>
    <message>
        <source>The value at {place} is too large or too small to work with. Correct it, or change the units.</source>
        <translation>El valor en {place} es demasiado grande o pequeño para operar con él. Corríjalo, o cambie las unidades.</translation>
    </message>
    <message>
        <source>These rows have no value and are not fitted: {labels}.</source>
        <translation>Estas filas no tienen valor y no se ajustan: {labels}.</translation>
    </message>
    <message>
        <source>These rates are zero or negative, so they have no logarithm and are not fitted: {labels}. With deaths and exposures, Poisson likelihood can use zeros.</source>
        <translation>Estas tasas son cero o negativas, así que no tienen logaritmo y no se ajustan: {labels}. Con defunciones y población, la verosimilitud de Poisson admite ceros.</translation>
    </message>
    <message>
        <source>The open group {label} counts as one more step, of width {width}. You can leave it out.</source>
        <translation>El grupo abierto {label} cuenta como un paso más, de amplitud {width}. Puede excluirlo.</translation>
    </message>
    <message>
        <source>Those of unknown age ({count}) were spread pro rata.</source>
        <translation>Los de edad no especificada ({count}) se prorratearon.</translation>
    </message>
    <message>
        <source>{name} was added.</source>
        <translation>Se sumó {name}.</translation>
    </message>
    <message>
        <source>The rows were joined into groups of {width} years.</source>
        <translation>Las filas se unieron en grupos de {width} años.</translation>
    </message>
    <message>
        <source>The values were divided by {name}.</source>
        <translation>Los valores se dividieron entre {name}.</translation>
    </message>
    <message>
        <source>The values were divided by {divisor}.</source>
        <translation>Los valores se dividieron entre {divisor}.</translation>
    </message>
    <message>
        <source>The values were turned into shares of their total, {total}.</source>
        <translation>Los valores se convirtieron en proporciones de su total, {total}.</translation>
    </message>
    <message>
        <source>Only the rows from {first} to {last} were kept.</source>
        <translation>Solo se conservaron las filas de {first} a {last}.</translation>
    </message>
    <message>
        <source>The values were cumulated.</source>
        <translation>Los valores se acumularon.</translation>
    </message>
    <message>
        <source>The values were taken as already cumulated.</source>
        <translation>Los valores se tomaron como ya acumulados.</translation>
    </message>
    <message>
        <source>The values were de-cumulated.</source>
        <translation>Los valores se desacumularon.</translation>
    </message>
    <message>
        <source>The counts were turned into growth rates, each at the middle of its interval.</source>
        <translation>Los totales se convirtieron en tasas de crecimiento, cada una a la mitad de su intervalo.</translation>
    </message>
    <message>
        <source>The standard is {name}.</source>
        <translation>Estándar: {name}.</translation>
    </message>
    <message>
        <source>These rows were left out of the fit: {labels}.</source>
        <translation>Estas filas se excluyeron del ajuste: {labels}.</translation>
    </message>
    <message>
        <source>There are no values to fit. Fill some in, or bring back rows that were left out.</source>
        <translation>No hay valores que ajustar. Escriba algunos, o recupere las filas excluidas.</translation>
    </message>
    <message>
        <source>No row lies in the chosen range. Widen it.</source>
        <translation>Ninguna fila cae en el rango elegido. Amplíelo.</translation>
    </message>
    <message>
        <source>The row {label} does not come after the one before it. Correct its label.</source>
        <translation>La fila {label} no va después de la anterior. Corrija su etiqueta.</translation>
    </message>
    <message>
        <source>The groups must be at least 1 year wide.</source>
        <translation>Los grupos deben tener al menos 1 año de amplitud.</translation>
    </message>
    <message>
        <source>Groups of {width} years would cut through {label}. Choose a multiple of the table&apos;s own width.</source>
        <translation>Los grupos de {width} años cortarían {label}. Elija un múltiplo de la amplitud de la tabla.</translation>
    </message>
    <message>
        <source>A row is missing from the group that starts at {label}, so its total is unknown. Add the row, or do not regroup.</source>
        <translation>Falta una fila en el grupo que empieza en {label}, así que se desconoce su total. Añada la fila, o no reagrupe.</translation>
    </message>
    <message>
        <source>A series that this recipe uses is no longer there. Choose it again.</source>
        <translation>Una serie que usa esta receta ya no está. Vuelva a elegirla.</translation>
    </message>
    <message>
        <source>No series goes with this one as {name} goes with the series that the recipe was made on.</source>
        <translation>Ninguna serie le corresponde a esta como {name} le corresponde a la serie con que se hizo la receta.</translation>
    </message>
    <message>
        <source>The rows of {name} do not match those of this series. Choose another, or regroup.</source>
        <translation>Las filas de {name} no coinciden con las de esta serie. Elija otra, o reagrupe.</translation>
    </message>
    <message>
        <source>{name} has no row that matches {label}, so that row has no value.</source>
        <translation>{name} no tiene una fila que coincida con {label}, así que esa fila queda sin valor.</translation>
    </message>
    <message>
        <source>{name} is zero or negative at {place}, so that row has no value.</source>
        <translation>{name} es cero o negativa en {place}, así que esa fila queda sin valor.</translation>
    </message>
    <message>
        <source>The values cannot be divided by zero. Give another divisor.</source>
        <translation>Los valores no se pueden dividir entre cero. Indique otro divisor.</translation>
    </message>
    <message>
        <source>The values do not add up to a positive total, so they have no shares.</source>
        <translation>Los valores no suman un total positivo, así que no tienen proporciones.</translation>
    </message>
    <message>
        <source>The deaths are already divided by their exposure. Remove the other division, or the exposure.</source>
        <translation>Las defunciones ya se dividen entre su población. Quite la otra división, o la población.</translation>
    </message>
    <message>
        <source>There is no value at {place}, so every cumulated value after it is unknown. Fill it in, or choose a range that avoids it.</source>
        <translation>No hay valor en {place}, así que se desconocen todos los acumulados posteriores. Escríbalo, o elija un rango que lo evite.</translation>
    </message>
    <message>
        <source>The ages between {a} and {b} are not in the table, so the cumulated values leave them out.</source>
        <translation>Las edades entre {a} y {b} no están en la tabla, así que los acumulados no las incluyen.</translation>
    </message>
    <message>
        <source>The law {law} is fitted to values that are not cumulated. Turn cumulation off, or de-cumulate the series.</source>
        <translation>La ley {law} se ajusta a valores sin acumular. Quite la acumulación, o desacumule la serie.</translation>
    </message>
    <message>
        <source>The law {law} needs rates by age or age group.</source>
        <translation>La ley {law} necesita tasas por edad o grupo de edad.</translation>
    </message>
    <message>
        <source>The law {law} needs values by age, and this series runs over years.</source>
        <translation>La ley {law} necesita valores por edad, y esta serie va por años.</translation>
    </message>
    <message>
        <source>The values were taken as populations. If they are growth rates in per cent, divide them by 100.</source>
        <translation>Los valores se tomaron como poblaciones. Si son tasas de crecimiento en porcentaje, divídalos entre 100.</translation>
    </message>
    <message>
        <source>A growth rate needs counts at two dates at least.</source>
        <translation>Una tasa de crecimiento necesita totales de al menos dos fechas.</translation>
    </message>
    <message>
        <source>A growth rate needs a count above zero, and there is none at {place}. Correct it, or choose a range that avoids it.</source>
        <translation>Una tasa de crecimiento necesita un total mayor que cero, y no lo hay en {place}. Corríjalo, o elija un rango que lo evite.</translation>
    </message>
    <message>
        <source>The law {law} needs a standard. Choose a series to serve as one.</source>
        <translation>La ley {law} necesita un estándar. Elija una serie que sirva de estándar.</translation>
    </message>
    <message>
        <source>The standard is no longer there. Choose it again.</source>
        <translation>El estándar ya no está. Vuelva a elegirlo.</translation>
    </message>
    <message>
        <source>{name} cannot be a fertility standard: it needs three rates at least, with none negative or missing among them.</source>
        <translation>{name} no puede ser un estándar de fecundidad: necesita al menos tres tasas, sin negativas ni faltantes entre ellas.</translation>
    </message>
    <message>
        <source>{name} cannot be a standard of survivors: it needs two values at least, which never rise with age.</source>
        <translation>{name} no puede ser un estándar de sobrevivientes: necesita al menos dos valores, que nunca suban con la edad.</translation>
    </message>
    <message>
        <source>The standard {name} does not have the rows of this series. Choose another, or regroup.</source>
        <translation>El estándar {name} no tiene las filas de esta serie. Elija otro, o reagrupe.</translation>
    </message>
    <message>
        <source>The standard does not reach these rows, so they are not fitted: {labels}.</source>
        <translation>El estándar no llega a estas filas, así que no se ajustan: {labels}.</translation>
    </message>
    <message>
        <source>The value at {place} is negative ({value}), which this law cannot follow. Check it.</source>
        <translation>El valor en {place} es negativo ({value}), y esta ley no puede seguirlo. Revíselo.</translation>
    </message>
    <message>
        <source>The series is cumulated, yet falls at {place}, from {before} to {value}. Check that value and the one before it.</source>
        <translation>La serie está acumulada, pero baja en {place}, de {before} a {value}. Revise ese valor y el anterior.</translation>
    </message>
    <message>
        <source>The values rise all the way from {first} to {last} before they are cumulated, so the series may be cumulated twice. If so, mark it as already cumulated.</source>
        <translation>Los valores suben sin parar de {first} a {last} antes de acumularse, así que la serie puede estar acumulada dos veces. Si es así, márquela como ya acumulada.</translation>
    </message>
    <message>
        <source>The value at {place} is {value}. If these are probabilities or proportions, none can be over 1: check it.</source>
        <translation>El valor en {place} es {value}. Si son probabilidades o proporciones, ninguna puede pasar de 1: revíselo.</translation>
    </message>
    <message>
        <source>These look like numbers of deaths, and this law is for rates. Choose the population that the deaths came from.</source>
        <translation>Parecen números de defunciones, y esta ley es para tasas. Elija la población de la que provienen las defunciones.</translation>
    </message>
    <message>
        <source>The value at {place} is {value}, too large for a yearly growth rate. If the rates are percentages, divide by 100.</source>
        <translation>El valor en {place} es {value}, demasiado para una tasa de crecimiento anual. Si las tasas son porcentajes, divida entre 100.</translation>
    </message>
    <message>
        <source>The value at {place} is far off the curve: {value} against {fitted}. Check it, or leave it out.</source>
        <translation>El valor en {place} está muy lejos de la curva: {value} frente a {fitted}. Revíselo, o exclúyalo.</translation>
    </message>
    <message>
        <source>The value at {place} is far off the curve that its neighbours follow: {value} against about {expected}. Check it, or leave it out.</source>
        <translation>El valor en {place} queda lejos de la curva que siguen sus vecinos: {value} frente a cerca de {expected}. Revíselo o exclúyalo.</translation>
    </message>
    <message>
        <source>The values look cumulated, yet fall at {place}, from {before} to {value}. If they are cumulated, check that value and the one before it.</source>
        <translation>Los valores parecen acumulados, pero bajan en {place}, de {before} a {value}. Si están acumulados, revise ese valor y el anterior.</translation>
    </message>
    <message>
        <source>The value at {place}, {value}, lies beyond what this curve can reach. Check it, or change the law&apos;s constants.</source>
        <translation>El valor en {place}, {value}, está fuera del alcance de esta curva. Revíselo, o cambie las constantes de la ley.</translation>
    </message>
    <message>
        <source>The fitted curve falls at {label}, so it gives a negative value for that group.</source>
        <translation>La curva ajustada baja en {label}, así que da un valor negativo para ese grupo.</translation>
    </message>
    <message>
        <source>All the values are the same, so they say nothing about the shape of a curve.</source>
        <translation>Todos los valores son iguales, así que no dicen nada de la forma de una curva.</translation>
    </message>
    <message>
        <source>The law {law} follows these data poorly. Try another law, another estimator or a shorter range.</source>
        <translation>La ley {law} sigue mal estos datos. Pruebe otra ley, otro estimador o un rango más corto.</translation>
    </message>
    <message>
        <source>“{name}” was not opened. {reason}</source>
        <translation>No se abrió “{name}”. {reason}</translation>
    </message>
    <message>
        <source>“{name}” is not there. It may have been moved, renamed or deleted.</source>
        <translation>“{name}” no está. Puede que lo hayan movido, renombrado o eliminado.</translation>
    </message>
    <message>
        <source>“{name}” could not be opened. Check that you may read it, and try again. {reason}</source>
        <translation>No se pudo abrir “{name}”. Compruebe que tiene permiso de lectura y vuelva a intentarlo. {reason}</translation>
    </message>
    <message>
        <source>“{name}” is damaged or incomplete, so it was not opened. Try another copy of it.</source>
        <translation>“{name}” está dañado o incompleto, así que no se abrió. Pruebe con otra copia.</translation>
    </message>
    <message>
        <source>“{name}” was saved by a newer gmdesk (version {version}). Install that version or a later one to open it.</source>
        <translation>“{name}” se guardó con un gmdesk más reciente (versión {version}). Instale esa versión o una posterior para abrirlo.</translation>
    </message>
    <message>
        <source>“{name}” uses something that this version of gmdesk does not have ({choice}). Install a newer version to open it.</source>
        <translation>“{name}” usa algo que esta versión de gmdesk no tiene ({choice}). Instale una versión más reciente para abrirlo.</translation>
    </message>
    <message>
        <source>“{name}” is larger than any project that gmdesk saves or opens.</source>
        <translation>“{name}” es más grande que cualquier proyecto que gmdesk guarda o abre.</translation>
    </message>
    <message>
        <source>The project is too large to save. Close a workbook that you do not need, and save again.</source>
        <translation>El proyecto es demasiado grande para guardarlo. Cierre un libro que no necesite y vuelva a guardar.</translation>
    </message>
    <message>
        <source>There is no room on the disk for “{name}”, so it was not saved. Any earlier version is intact. Free some space, or save it elsewhere.</source>
        <translation>No hay espacio en el disco para “{name}”, así que no se guardó. La versión anterior, si la hay, está intacta. Libere espacio, o guárdelo en otro lugar.</translation>
    </message>
    <message>
        <source>“{name}” was not saved: the file or its folder is read-only, in use or no longer there. Any earlier version is intact. Save it under another name or elsewhere.</source>
        <translation>No se guardó “{name}”: el archivo o su carpeta es de solo lectura, está en uso o ya no existe. La versión anterior, si la hay, está intacta. Guárdelo con otro nombre o en otro lugar.</translation>
    </message>
    <message>
        <source>Saving was cancelled, so your changes are still unsaved.</source>
        <translation>Se canceló el guardado, así que sus cambios siguen sin guardar.</translation>
    </message>
    <message>
        <source>No automatic copy of your work could be made, so save it yourself. The disk may be full.</source>
        <translation>No se pudo hacer una copia automática de su trabajo, así que guárdelo usted. Puede que el disco esté lleno.</translation>
    </message>
    <message>
        <source>Your work was recovered. Save the project to keep it.</source>
        <translation>Se recuperó su trabajo. Guarde el proyecto para conservarlo.</translation>
    </message>
    <message>
        <source>This version of gmdesk reads {count} of the project’s series differently, such as {names}. They are now kept series with the numbers that were saved, so their fits are unchanged.</source>
        <translation>Esta versión de gmdesk lee de otra forma {count} de las series del proyecto, como {names}. Ahora son series conservadas con los números que se guardaron, así que sus ajustes no cambian.</translation>
    </message>
    <message>
        <source>“{name}” is neither a recipe nor a project. Choose a file that gmdesk saved.</source>
        <translation>“{name}” no es una receta ni un proyecto. Elija un archivo guardado por gmdesk.</translation>
    </message>
    <message>
        <source>The project “{name}” has no fits, so it has no recipe to apply.</source>
        <translation>El proyecto “{name}” no tiene ajustes, así que no tiene ninguna receta que aplicar.</translation>
    </message>
    <message>
        <source>The recipe uses a series that was already gone when it was saved, so it was not applied.</source>
        <translation>La receta usa una serie que ya no estaba cuando se guardó, así que no se aplicó.</translation>
    </message>
    <message>
        <source>The recipe was not applied: it also uses the series “{name}”, which was not found for this table. Open the workbook that has it, or make the fit in the Fit tab.</source>
        <translation>No se aplicó la receta: usa también la serie “{name}”, que no se encontró para esta tabla. Abra el libro que la contiene, o haga el ajuste en la pestaña Ajuste.</translation>
    </message>
    <message>
        <source>The recipe was not applied: it also uses the series “{name}”, and {count} have that name. Close the workbooks that you do not mean, or make the fit in the Fit tab.</source>
        <translation>No se aplicó la receta: usa también la serie “{name}”, y hay {count} con ese nombre. Cierre los libros que no correspondan, o haga el ajuste en la pestaña Ajuste.</translation>
    </message>
    <message>
        <source>The recipe of “{name}” was applied.</source>
        <translation>Se aplicó la receta de “{name}”.</translation>
    </message>
    <message>
        <source>It uses “{name}”, from {book}.</source>
        <translation>Usa “{name}”, de {book}.</translation>
    </message>
    <message>
        <source>It leaves out the rows that start at {rows}. Check that they should be left out here too.</source>
        <translation>Excluye las filas que empiezan en {rows}. Compruebe que aquí también deben excluirse.</translation>
    </message>
    <message>
        <source>The recipe was saved as “{name}”.</source>
        <translation>La receta se guardó como “{name}”.</translation>
    </message>
    <message>
        <source>That is more than {limit} cells at once. Take a smaller range.</source>
        <translation>Son más de {limit} celdas a la vez. Tome un rango menor.</translation>
    </message>
    <message>
        <source>These ranges cannot be copied together. Select ranges in the same rows or columns.</source>
        <translation>Estos rangos no se pueden copiar juntos. Seleccione rangos de las mismas filas o columnas.</translation>
    </message>
    <message>
        <source>There are no cells on the clipboard. Copy some first.</source>
        <translation>No hay celdas en el portapapeles. Copie algunas antes.</translation>
    </message>
    <message>
        <source>Nothing in the pasted block shows its decimal mark, so “{text}” was read as {value:.10g}. If that is wrong, undo, and paste it with Data &gt; Paste a table, which lets you choose.</source>
        <translation>Nada en el bloque pegado indica su separador decimal, así que “{text}” se leyó como {value:.10g}. Si es un error, deshaga y péguelo con Datos &gt; Pegar una tabla, que permite elegir.</translation>
    </message>
    <message>
        <source>Select the ages or years first: two cells or more, in one column or one row.</source>
        <translation>Seleccione primero las edades o los años: dos celdas o más, en una columna o una fila.</translation>
    </message>
    <message>
        <source>Select values in the same rows as a column of labels, or in the same columns as a row of labels.</source>
        <translation>Seleccione valores en las mismas filas que una columna de etiquetas, o en las mismas columnas que una fila de etiquetas.</translation>
    </message>
    <message>
        <source>This cell is not a value of any series. To make it one, use Edit &gt; Make series from cells.</source>
        <translation>Esta celda no es un valor de ninguna serie. Para que lo sea, use Edición &gt; Crear series con celdas.</translation>
    </message>
    <message>
        <source>A series needs at least one row. To be rid of it, remove it from the list of series.</source>
        <translation>Una serie necesita al menos una fila. Para deshacerse de ella, quítela de la lista de series.</translation>
    </message>
    <message>
        <source>A kept series has only two columns. For more, use Data &gt; Paste a table.</source>
        <translation>Una serie conservada tiene solo dos columnas. Para tener más, use Datos &gt; Pegar una tabla.</translation>
    </message>
    <message>
        <source>Row {number} would have a value but no age or year. Type that first, or delete the row.</source>
        <translation>La fila {number} tendría un valor sin edad ni año. Escriba eso primero, o elimine la fila.</translation>
    </message>
    <message>
        <source>“{text}” is not a number, so nothing was changed.</source>
        <translation>“{text}” no es un número, así que no se cambió nada.</translation>
    </message>
    <message>
        <source>“{label}” does not follow “{before}”. Labels must rise, without repeats or overlaps.</source>
        <translation>“{label}” no va después de “{before}”. Las etiquetas deben ir en aumento, sin repetirse ni traslaparse.</translation>
    </message>
    <message>
        <source>“{label}” is not an age, a year or a date. Write it like 15-19, 85+, 1990 or 1990-03-12.</source>
        <translation>“{label}” no es una edad, un año ni una fecha. Escríbalo como 15-19, 85+, 1990 o 1990-03-12.</translation>
    </message>
    <message>
        <source>There are {labels} labels and {values} values. Each label needs one value.</source>
        <translation>Hay {labels} etiquetas y {values} valores. Cada etiqueta necesita un valor.</translation>
    </message>
    <message>
        <source>There is no file at {path}. Check its name and folder.</source>
        <translation>No hay ningún archivo en {path}. Revise su nombre y su carpeta.</translation>
    </message>
    <message>
        <source>The file cannot be opened ({reason}). Close it in other programs and try again.</source>
        <translation>No se puede abrir el archivo ({reason}). Ciérrelo en otros programas y vuelva a intentarlo.</translation>
    </message>
    <message>
        <source>The file is damaged or incomplete. Download it again, or open it in a spreadsheet program and save a new copy.</source>
        <translation>El archivo está dañado o incompleto. Vuelva a descargarlo, o ábralo en una hoja de cálculo y guarde una copia nueva.</translation>
    </message>
    <message>
        <source>The file is empty: it has no filled cells.</source>
        <translation>El archivo está vacío: no tiene celdas con contenido.</translation>
    </message>
    <message>
        <source>This file is not a table. Open an Excel or OpenDocument workbook, or a CSV or text file.</source>
        <translation>Este archivo no es una tabla. Abra un libro de Excel u OpenDocument, o un archivo CSV o de texto.</translation>
    </message>
    <message>
        <source>This is a PDF. Copy the table in your PDF viewer and paste it here.</source>
        <translation>Esto es un PDF. Copie la tabla en su visor de PDF y péguela aquí.</translation>
    </message>
    <message>
        <source>This is a binary Excel workbook (xlsb). Save it as xlsx and open that.</source>
        <translation>Esto es un libro binario de Excel (xlsb). Guárdelo como xlsx y abra ese.</translation>
    </message>
    <message>
        <source>The file is protected by a password. Open it in a spreadsheet program and save a copy without one.</source>
        <translation>El archivo está protegido con contraseña. Ábralo en una hoja de cálculo y guarde una copia sin ella.</translation>
    </message>
    <message>
        <source>The file declares XML entities, which are not read for safety. Open it in a spreadsheet program and save a new copy.</source>
        <translation>El archivo declara entidades XML, que por seguridad no se leen. Ábralo en una hoja de cálculo y guarde una copia nueva.</translation>
    </message>
    <message>
        <source>A quotation mark in the file is opened and never closed. Remove it and open the file again.</source>
        <translation>En el archivo hay unas comillas que se abren y nunca se cierran. Quítelas y vuelva a abrirlo.</translation>
    </message>
    <message>
        <source>The file is larger than {limit} MB. Save the part that you need as a file of its own.</source>
        <translation>El archivo pasa de {limit} MB. Guarde la parte que necesita en un archivo aparte.</translation>
    </message>
    <message>
        <source>The workbook unpacks to more than {limit} MB. Save the sheets that you need as a file of their own.</source>
        <translation>El libro descomprimido pasa de {limit} MB. Guarde las hojas que necesita en un archivo aparte.</translation>
    </message>
    <message>
        <source>The file has more than {limit} filled cells. Save the part that you need as a file of its own.</source>
        <translation>El archivo tiene más de {limit} celdas con contenido. Guarde la parte que necesita en un archivo aparte.</translation>
    </message>
    <message>
        <source>There is no text to paste. Copy a table first.</source>
        <translation>No hay texto que pegar. Copie una tabla antes.</translation>
    </message>
    <message>
        <source>The file does not state its encoding, and was read as Western European (Windows-1252). If accents look wrong, save it as UTF-8.</source>
        <translation>El archivo no indica su codificación, y se leyó como europeo occidental (Windows-1252). Si los acentos se ven mal, guárdelo como UTF-8.</translation>
    </message>
    <message>
        <source>Spaces part both the columns and the thousands of this text. Compare the cells with the source; values read in each row: {columns}.</source>
        <translation>En este texto los espacios separan tanto las columnas como los miles. Compare las celdas con la fuente; valores leídos en cada fila: {columns}.</translation>
    </message>
    <message>
        <source>The workbook hides this sheet, so it was not searched for series.</source>
        <translation>El libro oculta esta hoja, así que no se buscaron series en ella.</translation>
    </message>
    <message>
        <source>The labels are bare numbers, and were read as ages.</source>
        <translation>Las etiquetas son solo números, y se leyeron como edades.</translation>
    </message>
    <message>
        <source>The labels are bare numbers, and were read as durations.</source>
        <translation>Las etiquetas son solo números, y se leyeron como duraciones.</translation>
    </message>
    <message>
        <source>Labels that are bare numbers are read as you chose.</source>
        <translation>Las etiquetas que son solo números se leen como usted eligió.</translation>
    </message>
    <message>
        <source>The numbers under “{heading}” were read as single ages, but may be codes for age groups.</source>
        <translation>Los números bajo “{heading}” se leyeron como edades simples, pero pueden ser códigos de grupos de edad.</translation>
    </message>
    <message>
        <source>The numbers under “{heading}” are read as 0-4, 5-9 and so on, with the last group open.</source>
        <translation>Los números bajo “{heading}” se leen como 0-4, 5-9, etc., con el último grupo abierto.</translation>
    </message>
    <message>
        <source>“{text}” was read as the year {year} with a footnote mark.</source>
        <translation>“{text}” se leyó como el año {year} con una llamada a nota.</translation>
    </message>
    <message>
        <source>The numbers under “{heading}” were not read as ages.</source>
        <translation>Los números bajo “{heading}” no se leyeron como edades.</translation>
    </message>
    <message>
        <source>Figures such as “{text}” were read as having three decimals.</source>
        <translation>Las cifras como “{text}” se leyeron con tres decimales.</translation>
    </message>
    <message>
        <source>Figures such as “{text}” were read as thousands: {plain}.</source>
        <translation>Las cifras como “{text}” se leyeron como miles: {plain}.</translation>
    </message>
    <message>
        <source>A dash was read as zero.</source>
        <translation>El guion se leyó como cero.</translation>
    </message>
    <message>
        <source>A dash was read as a missing value.</source>
        <translation>El guion se leyó como valor faltante.</translation>
    </message>
    <message>
        <source>{cell} is a formula with no stored result, so it is missing. Open the workbook in a spreadsheet program and save it, or type the value.</source>
        <translation>{cell} es una fórmula sin resultado guardado, así que falta. Abra el libro en una hoja de cálculo y guárdelo, o escriba el valor.</translation>
    </message>
    <message>
        <source>{cell} holds the error {text}, so it is missing. Type the value in its place.</source>
        <translation>{cell} contiene el error {text}, así que falta. Escriba el valor en su lugar.</translation>
    </message>
    <message>
        <source>“{text}” in {cell} does not use this table&apos;s decimal mark ({mark}), so it is missing. Type it again.</source>
        <translation>“{text}” en {cell} no usa el separador decimal de esta tabla ({mark}), así que falta. Vuelva a escribirlo.</translation>
    </message>
    <message>
        <source>“{text}” in {cell} is not a number, so it is missing. Correct the cell.</source>
        <translation>“{text}” en {cell} no es un número, así que falta. Corrija la celda.</translation>
    </message>
    <message>
        <source>Further cells that could not be read: {count}. They are marked in the sheet.</source>
        <translation>Otras celdas que no se pudieron leer: {count}. Están marcadas en la hoja.</translation>
    </message>
    <message>
        <source>The table gives no value for {labels}.</source>
        <translation>La tabla no da ningún valor para {labels}.</translation>
    </message>
    <message>
        <source>The flags or brackets in {cells} were ignored, and the figures read.</source>
        <translation>Se ignoraron las marcas o los paréntesis de {cells}, y se leyeron las cifras.</translation>
    </message>
    <message>
        <source>A spreadsheet had turned the label in {cell} into a date. It was read as {label}.</source>
        <translation>Una hoja de cálculo había convertido en fecha la etiqueta de {cell}. Se leyó como {label}.</translation>
    </message>
    <message>
        <source>The dates were read as day, month and year. Write them like 1990-03-12 to be sure.</source>
        <translation>Las fechas se leyeron como día, mes y año. Para estar seguro, escríbalas como 1990-03-12.</translation>
    </message>
    <message>
        <source>The numbers under “{heading}” were read as dates that a spreadsheet stored as days.</source>
        <translation>Los números bajo “{heading}” se leyeron como fechas que una hoja de cálculo guardó como días.</translation>
    </message>
    <message>
        <source>“{text}” in {cell} may or may not be negative, so it is missing. Type it without brackets.</source>
        <translation>“{text}” en {cell} puede ser negativo o no, así que falta. Escríbalo sin paréntesis.</translation>
    </message>
    <message>
        <source>Each period is placed halfway between its first and last year.</source>
        <translation>Cada periodo se sitúa a la mitad entre su primer y su último año.</translation>
    </message>
    <message>
        <source>Only the first of the rows labelled {labels} was used. Correct the label if it is mistyped.</source>
        <translation>Solo se usó la primera de las filas con la etiqueta {labels}. Corrija la etiqueta si está mal escrita.</translation>
    </message>
    <message>
        <source>The labels come back and nothing says why, so each run is a series of its own. Check the highlighted cells.</source>
        <translation>Las etiquetas se repiten y nada dice por qué, así que cada tramo es una serie aparte. Revise las celdas resaltadas.</translation>
    </message>
    <message>
        <source>The months and days under age 1 ({labels}) do not make up a whole year, so they are left out and the series has no age 0.</source>
        <translation>Los meses y días de los menores de 1 año ({labels}) no completan un año, así que se excluyen y la serie no tiene edad 0.</translation>
    </message>
    <message>
        <source>Left out, so that nobody is counted twice: {labels}.</source>
        <translation>Se excluye, para no contar a nadie dos veces: {labels}.</translation>
    </message>
    <message>
        <source>“{label}” could not be read as a label, so its value is left out. If it belongs in the series, write it like 15-19, 85+ or 1990.</source>
        <translation>“{label}” no se pudo leer como etiqueta, así que su valor se excluye. Si pertenece a la serie, escríbala como 15-19, 85+ o 1990.</translation>
    </message>
    <message>
        <source>The value after “{before}” has no label, so it is left out. Type its label to include it.</source>
        <translation>El valor que sigue a “{before}” no tiene etiqueta, así que se excluye. Escriba su etiqueta para incluirlo.</translation>
    </message>
    <message>
        <source>The table has nothing between “{before}” and “{after}”.</source>
        <translation>La tabla no tiene nada entre “{before}” y “{after}”.</translation>
    </message>
    <message>
        <source>Age not stated: {count} ({cell}). It is set aside, and can be spread over the ages pro rata.</source>
        <translation>Edad no especificada: {count} ({cell}). Se deja aparte, y se puede prorratear entre las edades.</translation>
    </message>
    <message>
        <source>The values add up to the table&apos;s total, {total} in {cell}.</source>
        <translation>Los valores suman el total de la tabla, {total} en {cell}.</translation>
    </message>
    <message>
        <source>The values add up to the table&apos;s total, {total} in {cell}, but for {difference}, which rounding can explain.</source>
        <translation>Los valores suman el total de la tabla, {total} en {cell}, salvo por {difference}, que el redondeo puede explicar.</translation>
    </message>
    <message>
        <source>The table&apos;s total, {total} in {cell}, looks like a rate or a mean, so the values were not checked against it.</source>
        <translation>El total de la tabla, {total} en {cell}, parece una tasa o una media, así que los valores no se cotejaron con él.</translation>
    </message>
    <message>
        <source>The values add up to {difference} less than the table&apos;s total, {total} in {cell}. Look for a missing row or a mistyped value.</source>
        <translation>Los valores suman {difference} menos que el total de la tabla, {total} en {cell}. Busque una fila que falte o un valor mal escrito.</translation>
    </message>
    <message>
        <source>The values add up to {difference} more than the table&apos;s total, {total} in {cell}. Look for a mistyped value or a row counted twice.</source>
        <translation>Los valores suman {difference} más que el total de la tabla, {total} en {cell}. Busque un valor mal escrito o una fila contada dos veces.</translation>
    </message>
    <message>
        <source>The selected labels ({cells}) must be one row or one column with at least two ages or years.</source>
        <translation>Las etiquetas seleccionadas ({cells}) deben ser una fila o una columna con al menos dos edades o años.</translation>
    </message>
    <message>
        <source>The selection has {labels} labels ({cells}) and {values} values for each series. Select one value for each label.</source>
        <translation>La selección tiene {labels} etiquetas ({cells}) y {values} valores por serie. Seleccione un valor por etiqueta.</translation>
    </message>
    <message>
        <source>{law} · {estimator}. Series fitted: {fitted}, with warnings: {doubted}. Refused: {refused}.</source>
        <translation>{law} · {estimator}. Series ajustadas: {fitted}, con advertencias: {doubted}. Rechazadas: {refused}.</translation>
    </message>
    <message>
        <source>The curve is {formula}, where x = (age or year − origin)/step, with each series&apos; own origin and step.</source>
        <translation>La curva es {formula}, donde x = (edad o año − origen)/paso, con el origen y el paso de cada serie.</translation>
    </message>
    <message>
        <source>Every series was prepared like the first, {name}: {steps}</source>
        <translation>Todas las series se prepararon como la primera, {name}: {steps}</translation>
    </message>
    <message>
        <source>{name}: {value}</source>
        <translation>{name}: {value}</translation>
    </message>
    <message>
        <source>{first} {rest}</source>
        <translation>{first} {rest}</translation>
    </message>
    <message>
        <source>{table}: some fitted series have no result ({count}). The last column gives the reason for each.</source>
        <translation>{table}: algunas series ajustadas no tienen resultado ({count}). La última columna da el motivo de cada una.</translation>
    </message>
    <message>
        <source>Single ages have intervals only when they are taken as the curve gives them.</source>
        <translation>Las edades simples solo tienen intervalos cuando se toman como las da la curva.</translation>
    </message>
    <message>
        <source>{key} by series. Odd ones (▲): {count}</source>
        <translation>{key} por serie. Atípicas (▲): {count}</translation>
    </message>
    <message>
        <source>No batch has been run. In the Batch tab, click a button to fit many series with the law, estimator and preparation on show.</source>
        <translation>No se ha ajustado ningún lote. En la pestaña Lote, pulse un botón para ajustar muchas series con la ley, el estimador y la preparación a la vista.</translation>
    </message>
    <message>
        <source>The series of the batch are no longer in the project. Run it again.</source>
        <translation>Las series del lote ya no están en el proyecto. Vuelva a ajustarlo.</translation>
    </message>
    <message>
        <source>Some series of the batch are no longer in the project ({count}).</source>
        <translation>Algunas series del lote ya no están en el proyecto ({count}).</translation>
    </message>
    <message>
        <source>The saved batch cannot be read by this version. Run it again.</source>
        <translation>Esta versión no puede leer el lote guardado. Vuelva a ajustarlo.</translation>
    </message>
    <message>
        <source>Out of date: the data changed. The batch is being fitted again.</source>
        <translation>Desactualizado: los datos cambiaron. El lote se está ajustando de nuevo.</translation>
    </message>
    <message>
        <source>Out of date: the data changed after this batch. An export will fit it again.</source>
        <translation>Desactualizado: los datos cambiaron después de este lote. Al exportar se ajustará de nuevo.</translation>
    </message>
    <message>
        <source>This batch was not fitted with the choices now on show. Run it again to use them.</source>
        <translation>Este lote no se ajustó con las opciones que están a la vista. Vuelva a ajustarlo para usarlas.</translation>
    </message>
    <message>
        <source>{law} · {estimator}</source>
        <translation>{law} · {estimator}</translation>
    </message>
    <message>
        <source>This law is for death rates by age.</source>
        <translation>Esta ley es para tasas de mortalidad por edad.</translation>
    </message>
    <message>
        <source>This law is for fertility rates at the ages of childbearing.</source>
        <translation>Esta ley es para tasas de fecundidad en las edades fértiles.</translation>
    </message>
    <message>
        <source>This law is for the survivors of a life table.</source>
        <translation>Esta ley es para los sobrevivientes de una tabla de vida.</translation>
    </message>
    <message>
        <source>This law is for a population or its growth rate over time.</source>
        <translation>Esta ley es para una población o su tasa de crecimiento en el tiempo.</translation>
    </message>
    <message>
        <source>No law can be fitted to this series. The table gives the reasons.</source>
        <translation>No se puede ajustar ninguna ley a esta serie. La tabla da los motivos.</translation>
    </message>
    <message>
        <source>Makeham&apos;s extra parameter {key} earns its place: it is more than the scatter could explain. The error is {full:.2f}%, against Gompertz&apos;s {simple:.2f}%.</source>
        <translation>El parámetro adicional de Makeham, {key}, se justifica: es más de lo que explicaría la dispersión. El error es del {full:.2f}%, frente al {simple:.2f}% de Gompertz.</translation>
    </message>
    <message>
        <source>Makeham&apos;s extra parameter {key} does not earn its place: the scatter alone could explain it. The error is {full:.2f}%, against Gompertz&apos;s {simple:.2f}%.</source>
        <translation>El parámetro adicional de Makeham, {key}, no se justifica: la sola dispersión podría explicarlo. El error es del {full:.2f}%, frente al {simple:.2f}% de Gompertz.</translation>
    </message>
    <message>
        <source>AICc prefers Makeham, but its extra parameter {key} is not shown to earn its place: the scatter alone could explain it. The error is {full:.2f}%, against Gompertz&apos;s {simple:.2f}%.</source>
        <translation>El AICc prefiere a Makeham, pero no se demuestra que su parámetro adicional, {key}, se justifique: la sola dispersión podría explicarlo. El error es del {full:.2f}%, frente al {simple:.2f}% de Gompertz.</translation>
    </message>
    <message>
        <source>These data cannot show whether Makeham&apos;s extra parameter {key} earns its place. The error is {full:.2f}%, against Gompertz&apos;s {simple:.2f}%.</source>
        <translation>Estos datos no permiten saber si el parámetro adicional de Makeham, {key}, se justifica. El error es del {full:.2f}%, frente al {simple:.2f}% de Gompertz.</translation>
    </message>
    <message>
        <source>The residuals of cumulated values are correlated, so AICc overrates extra parameters here. Weigh the error and the backtest as well.</source>
        <translation>Los residuos de valores acumulados están correlacionados, así que aquí el AICc sobrevalora los parámetros adicionales. Considere también el error y la prueba retrospectiva.</translation>
    </message>
    <message>
        <source>Ranks hold only among fits with the same letter. The others were fitted to other values or with another likelihood, and their AICc cannot be compared.</source>
        <translation>Los lugares solo valen entre ajustes con la misma letra. Los demás se ajustaron a otros valores o con otra verosimilitud, y su AICc no es comparable.</translation>
    </message>
    <message>
        <source>A fit has no AICc and no rank when it has too few points to spare or leaves no residual.</source>
        <translation>Un ajuste no tiene AICc ni lugar cuando le sobran muy pocos puntos o no deja residuo.</translation>
    </message>
    <message>
        <source>ΔAICc is the distance from the best fit; under 2 is a tie. The error is the sum of the misses, de-cumulated, as a share of the observed total. The backtest is that error on the last quarter of the points, fitted without them.</source>
        <translation>ΔAICc es la distancia al mejor ajuste; menos de 2 es un empate. El error es la suma de las diferencias, desacumuladas, como proporción del total observado. La prueba retrospectiva es ese error en el último cuarto de los puntos, ajustando sin ellos.</translation>
    </message>
    <message>
        <source>There are no intervals: their level must lie between 0 and 1, such as 0.95, not {level}.</source>
        <translation>No hay intervalos: su nivel debe estar entre 0 y 1, como 0.95, y no {level}.</translation>
    </message>
    <message>
        <source>There are no intervals, since every parameter was given and none was estimated.</source>
        <translation>No hay intervalos, porque se dieron todos los parámetros y no se estimó ninguno.</translation>
    </message>
    <message>
        <source>There are no intervals, since the estimator did not settle on a curve. Try least squares or a simpler law.</source>
        <translation>No hay intervalos, porque el estimador no convergió a una curva. Pruebe mínimos cuadrados o una ley más simple.</translation>
    </message>
    <message>
        <source>There are no intervals, since these data cannot tell the parameters apart. Hold one of them fixed, or choose a simpler law.</source>
        <translation>No hay intervalos, porque estos datos no permiten distinguir los parámetros. Fije uno de ellos, o elija una ley más simple.</translation>
    </message>
    <message>
        <source>There are no intervals, since the smallest change in the data upsets this fit. Try another estimator or a simpler law.</source>
        <translation>No hay intervalos, porque el menor cambio en los datos altera este ajuste. Pruebe otro estimador o una ley más simple.</translation>
    </message>
    <message>
        <source>There are no intervals: the parameters use up all {points} points, and none is left to measure the scatter. Add points, or choose a law with fewer parameters.</source>
        <translation>No hay intervalos: los parámetros agotan los {points} puntos, y no queda ninguno para medir la dispersión. Añada puntos, o elija una ley con menos parámetros.</translation>
    </message>
    <message>
        <source>There are no intervals: the curve passes through every point, so there is no scatter to measure.</source>
        <translation>No hay intervalos: la curva pasa por todos los puntos, así que no hay dispersión que medir.</translation>
    </message>
    <message>
        <source>The interval of d includes 1, where the other parameters can take almost any size and still give the same curve. Judge the fit by its band, not by their intervals.</source>
        <translation>El intervalo de d incluye el 1, donde los demás parámetros pueden tomar casi cualquier valor y dar la misma curva. Juzgue el ajuste por su banda, no por esos intervalos.</translation>
    </message>
    <message>
        <source>The data hold some parameters only loosely, so their intervals are rough.</source>
        <translation>Los datos determinan mal algunos parámetros, así que sus intervalos son aproximados.</translation>
    </message>
    <message>
        <source>The data hold the parameters only loosely, and their intervals may be too narrow. They are surer if you give a value for {keys}.</source>
        <translation>Los datos determinan los parámetros con poca precisión, y sus intervalos pueden ser demasiado estrechos. Son más seguros si indica un valor para {keys}.</translation>
    </message>
    <message>
        <source>There are no intervals: the data hold the parameters too loosely for them to be trusted. Give a value for {keys}.</source>
        <translation>No hay intervalos: los datos determinan los parámetros con demasiada holgura para confiar en ellos. Indique un valor para {keys}.</translation>
    </message>
    <message>
        <source>The deaths vary about the curve {dispersion:.1f} times as much as chance alone explains. The standard errors, intervals and band are those of pure chance (Poisson), so they are about {factor:.1f} times too narrow.</source>
        <translation>Las defunciones varían en torno a la curva {dispersion:.1f} veces lo que explica el azar. Los errores estándar, los intervalos y la banda son los del puro azar (Poisson), así que deberían ser unas {factor:.1f} veces más amplios.</translation>
    </message>
    <message>
        <source>The points lie above and below the curve in long runs: the law does not follow their shape, and the true values may well lie outside the band.</source>
        <translation>Los puntos quedan encima y debajo de la curva en rachas largas: la ley no sigue su forma, y los valores verdaderos bien pueden estar fuera de la banda.</translation>
    </message>
    <message>
        <source>The intervals are wide because few points are left to measure the scatter (degrees of freedom: {spare}).</source>
        <translation>Los intervalos son amplios porque quedan pocos puntos para medir la dispersión (grados de libertad: {spare}).</translation>
    </message>
    <message>
        <source>The {percent}% intervals come from the scatter of the points, taken as independent.</source>
        <translation>Los intervalos del {percent}% provienen de la dispersión de los puntos, tomados como independientes.</translation>
    </message>
    <message>
        <source>The {percent}% intervals come from the scatter of the points, allowing for some to scatter more than others.</source>
        <translation>Los intervalos del {percent}% provienen de la dispersión de los puntos, admitiendo que unos se dispersen más que otros.</translation>
    </message>
    <message>
        <source>The {percent}% intervals come from the scatter of the increments from row to row, since each value carries the errors of those before it.</source>
        <translation>Los intervalos del {percent}% provienen de la dispersión de los incrementos entre filas, ya que cada valor arrastra los errores de los anteriores.</translation>
    </message>
    <message>
        <source>The {percent}% intervals come from how far each group lies from the curve, summed as the values are. That is far more than chance in the counts, so they mostly measure misfit.</source>
        <translation>Los intervalos del {percent}% provienen de cuánto se aparta cada grupo de la curva, sumado igual que los valores. Es mucho más que el azar de los conteos, así que miden sobre todo la falta de ajuste.</translation>
    </message>
    <message>
        <source>The {percent}% intervals come from the chance variation of the deaths (Poisson).</source>
        <translation>Los intervalos del {percent}% provienen de la variación aleatoria de las defunciones (Poisson).</translation>
    </message>
    <message>
        <source>A band shows where this law&apos;s curve may lie. It leaves out that the law itself may be wrong, above all beyond the data, and any error that all the values share, such as an undercount.</source>
        <translation>Una banda muestra dónde puede estar la curva de esta ley. No incluye que la ley misma sea inadecuada, sobre todo más allá de los datos, ni los errores comunes a todos los valores, como la omisión censal.</translation>
    </message>
    <message>
        <source>The intervals take these as exact: {keys}.</source>
        <translation>Los intervalos toman como exactos: {keys}.</translation>
    </message>
    <message>
        <source>Census dates need population totals by year, and this series is not by year. Choose one from the list, or copy a column of years and a column of totals and paste them here.</source>
        <translation>Las fechas censales necesitan totales de población por año, y esta serie no va por años. Elija una de la lista, o copie una columna de años y otra de totales y péguelas aquí.</translation>
    </message>
    <message>
        <source>Census dates need population totals by year, and these values look like rates. Choose a series of totals from the list.</source>
        <translation>Las fechas censales necesitan totales de población por año, y estos valores parecen tasas. Elija una serie de totales de la lista.</translation>
    </message>
    <message>
        <source>A growth rate needs at least two censuses with a count above zero.</source>
        <translation>Una tasa de crecimiento necesita al menos dos censos con un total mayor que cero.</translation>
    </message>
    <message>
        <source>{label} has no count above zero, so it is left out.</source>
        <translation>{label} no tiene un total mayor que cero, así que se excluye.</translation>
    </message>
    <message>
        <source>“{text}” is not a date. Type it like 1990-03-12, or with the day first, like 12/3.</source>
        <translation>“{text}” no es una fecha. Escríbala como 1990-03-12, o con el día primero, como 12/3.</translation>
    </message>
    <message>
        <source>“{text}” is not a year. Type it like 1920.</source>
        <translation>“{text}” no es un año. Escríbalo como 1920.</translation>
    </message>
    <message>
        <source>Nothing was pasted: there are {pasted} dates, and {rows} censuses from this row down.</source>
        <translation>No se pegó nada: hay {pasted} fechas, y {rows} censos de esta fila hacia abajo.</translation>
    </message>
    <message>
        <source>The census of {label} is dated no later than that of {before}. Correct one of the dates.</source>
        <translation>La fecha del censo de {label} no es posterior a la del de {before}. Corrija una de las dos.</translation>
    </message>
    <message>
        <source>The census of {label} would move to a year no later than that of {before}. Change one of them under “Move to”.</source>
        <translation>El censo de {label} se trasladaría a un año que no es posterior al del de {before}. Cambie uno de ellos en “Trasladar a”.</translation>
    </message>
    <message>
        <source>The count of {label} is moved by {years:.1f} years, so the result depends much on the growth rate assumed. Check its date and the year it moves to.</source>
        <translation>El total de {label} se traslada {years:.1f} años, así que el resultado depende mucho de la tasa de crecimiento supuesta. Revise su fecha y el año al que se traslada.</translation>
    </message>
    <message>
        <source>No dates are entered, so each count is taken to be at the common day of its year. Type or paste the dates of the censuses.</source>
        <translation>No se ha escrito ninguna fecha, así que cada total se toma en la fecha común de su año. Escriba o pegue las fechas de los censos.</translation>
    </message>
    <message>
        <source>Fits and projections still use the original counts. To use the moved ones, keep them as a series.</source>
        <translation>Los ajustes y las proyecciones siguen usando los totales originales. Para usar los trasladados, consérvelos como serie.</translation>
    </message>
    <message>
        <source>These censuses have no date, and are taken to be at the common day of their year: {labels}.</source>
        <translation>Estos censos no tienen fecha, y se toman en la fecha común de su año: {labels}.</translation>
    </message>
    <message>
        <source>Scenarios need population totals or growth rates by year, and this series is not by year. Choose one from the list, or copy a column of years and a column of totals and paste them here.</source>
        <translation>Los escenarios necesitan totales de población o tasas de crecimiento por año, y esta serie no va por años. Elija una de la lista, o copie una columna de años y otra de totales y péguelas aquí.</translation>
    </message>
    <message>
        <source>Scenarios need at least three censuses, to see how the growth rate changes, and the base period has {count}. With two, use the exponential law and the Projection tab.</source>
        <translation>Los escenarios necesitan al menos tres censos para ver cómo cambia la tasa de crecimiento, y el periodo base tiene {count}. Con dos, use la ley exponencial y la pestaña Proyección.</translation>
    </message>
    <message>
        <source>Scenarios need the growth rates of at least two years.</source>
        <translation>Los escenarios necesitan las tasas de crecimiento de al menos dos años.</translation>
    </message>
    <message>
        <source>The count of {label} is not above zero, so it gives no growth rate. Correct it, or start the base period after it.</source>
        <translation>El total de {label} no es mayor que cero, así que no da ninguna tasa de crecimiento. Corríjalo, o empiece el periodo base después.</translation>
    </message>
    <message>
        <source>The value of {label} would be a rate of 100% a year or more. Say whether the values are census counts or rates in per cent.</source>
        <translation>El valor de {label} sería una tasa del 100% anual o más. Indique si los valores son totales censales o tasas en porcentaje.</translation>
    </message>
    <message>
        <source>“{name}” is impossible. {reason}</source>
        <translation>“{name}” es imposible. {reason}</translation>
    </message>
    <message>
        <source>k1 must be under the lowest observed rate, {low:.5g}, and k1 + k2 over the highest, {high:.5g}. With k2 = {k2}, k1 can lie between {least:.5g} and {low:.5g}.</source>
        <translation>k1 debe ser menor que la tasa mínima observada, {low:.5g}, y k1 + k2 mayor que la máxima, {high:.5g}. Con k2 = {k2}, k1 puede estar entre {least:.5g} y {low:.5g}.</translation>
    </message>
    <message>
        <source>k1 + k2 must be over the highest observed rate, {high:.5g}. Either keep k1 between {least:.5g} and {low:.5g}, or raise k2 from {k2} to over {needed:.5g}.</source>
        <translation>k1 + k2 debe ser mayor que la tasa máxima observada, {high:.5g}. Mantenga k1 entre {least:.5g} y {low:.5g}, o suba k2 de {k2} a más de {needed:.5g}.</translation>
    </message>
    <message>
        <source>The observed rates run from {low:.5g} to {high:.5g} and must lie between k1 and k1 + k2. So k2 must be over {least:.5g}, and k1 under {low:.5g}.</source>
        <translation>Las tasas observadas van de {low:.5g} a {high:.5g} y deben quedar entre k1 y k1 + k2. Así que k2 debe ser mayor que {least:.5g}, y k1 menor que {low:.5g}.</translation>
    </message>
    <message>
        <source>k1 must be under the lowest observed rate, {low:.5g}, and the upper rate k1 + k2 over the highest, {high:.5g}.</source>
        <translation>k1 debe ser menor que la tasa mínima observada, {low:.5g}, y la tasa superior k1 + k2 mayor que la máxima, {high:.5g}.</translation>
    </message>
    <message>
        <source>“{name}”: {doubt}</source>
        <translation>“{name}”: {doubt}</translation>
    </message>
    <message>
        <source>“{name}”: {doubt} The like holds for: {names}.</source>
        <translation>“{name}”: {doubt} Algo parecido ocurre con: {names}.</translation>
    </message>
    <message>
        <source>The observed rates do not move steadily one way, so a logistic curve describes them poorly. Try another start of the base period, or the exponential law and the Projection tab.</source>
        <translation>Las tasas observadas no se mueven siempre en el mismo sentido, así que una logística las describe mal. Pruebe otro inicio del periodo base, o la ley exponencial y la pestaña Proyección.</translation>
    </message>
    <message>
        <source>The rates are moving away from zero, and this law carries that on in every scenario. If the change may be a passing one, compare with the exponential in the Projection tab.</source>
        <translation>Las tasas se alejan de cero, y esta ley lo prolonga en todos los escenarios. Si el cambio puede ser pasajero, compare con la exponencial en la pestaña Proyección.</translation>
    </message>
    <message>
        <source>Even the closest scenario misses the census of {label} by {percent:.0f}%. Try a later start of the base period.</source>
        <translation>Hasta el escenario más cercano se aparta un {percent:.0f}% del censo de {label}. Pruebe un periodo base que empiece más tarde.</translation>
    </message>
    <message>
        <source>“{name}” peaks in {year:.0f} at {size}.</source>
        <translation>“{name}” llega a su máximo en {year:.0f}, con {size}.</translation>
    </message>
    <message>
        <source>“{name}” settles at {size}.</source>
        <translation>“{name}” se estabiliza en {size}.</translation>
    </message>
    <message>
        <source>The base period starts in {label}, where the growth rate turned, since a logistic rate moves one way only.</source>
        <translation>El periodo base empieza en {label}, donde la tasa de crecimiento cambió de sentido, ya que una tasa logística va en un solo sentido.</translation>
    </message>
    <message>
        <source>P0 is scaled so that each scenario meets the census of {label}.</source>
        <translation>P0 se reescala para que cada escenario coincida con el censo de {label}.</translation>
    </message>
    <message>
        <source>Give P0, the population of {label}. Until then the result is an index that starts at {size}.</source>
        <translation>Indique P0, la población de {label}. Mientras tanto, el resultado es un índice que empieza en {size}.</translation>
    </message>
    <message>
        <source>The rates are rising, so the rate in the long run is k1 + k2.</source>
        <translation>Las tasas suben, así que la tasa a largo plazo es k1 + k2.</translation>
    </message>
    <message>
        <source>The law “{law}” describes a schedule that ends with its last age, so there is nothing to project. A projection needs totals by year: choose such a series, or copy a column of years and a column of totals and paste them here.</source>
        <translation>La ley “{law}” describe un calendario que termina en su última edad, así que no hay nada que proyectar. Una proyección necesita totales por año: elija una serie así, o copie una columna de años y otra de totales y péguelas aquí.</translation>
    </message>
    <message>
        <source>The open group {label} already holds all older ages, so nothing comes after it. To extend the curve to those ages, end the base period at the group before it. To project to a later year, choose or paste a series of totals by year.</source>
        <translation>El grupo abierto {label} ya contiene todas las edades mayores, así que no hay nada después. Para extender la curva a esas edades, termine el periodo base en el grupo anterior. Para proyectar a un año futuro, elija o pegue una serie de totales por año.</translation>
    </message>
    <message>
        <source>From {first} to {second} is not the usual {step:.3g} years, and a running sum of unevenly spaced censuses has no meaning. Fit them without cumulating, choose an evenly spaced base period, or move the counts to evenly spaced years in the Census dates tab.</source>
        <translation>De {first} a {second} no pasan los {step:.3g} años habituales, y acumular censos con espaciado desigual no tiene sentido. Ajústelos sin acumular, elija un periodo base equiespaciado, o traslade los totales a años equidistantes en la pestaña Fechas censales.</translation>
    </message>
    <message>
        <source>Choose a year no later than {year:.0f}.</source>
        <translation>Elija un año no posterior a {year:.0f}.</translation>
    </message>
    <message>
        <source>This series is by age, so it can be extended to an age of up to {age:.0f} but not to a year. For that, choose or paste a series of totals by year.</source>
        <translation>Esta serie va por edad, así que se puede extender hasta la edad {age:.0f}, pero no a un año. Para eso, elija o pegue una serie de totales por año.</translation>
    </message>
    <message>
        <source>The base period runs to {label}, so {to:g} is not beyond it. Project further, or end the base period earlier.</source>
        <translation>El periodo base llega a {label}, así que {to:g} no queda más allá. Proyecte más lejos, o termine antes el periodo base.</translation>
    </message>
    <message>
        <source>The standard has no value at {label}, and this law needs one. Choose a standard that reaches further, or a law without a standard.</source>
        <translation>El estándar no tiene valor en {label}, y esta ley lo necesita. Elija un estándar que llegue más lejos, o una ley sin estándar.</translation>
    </message>
    <message>
        <source>The fitted curve has no value at {label}. Try least squares, or a simpler law.</source>
        <translation>La curva ajustada no tiene valor en {label}. Pruebe mínimos cuadrados, o una ley más simple.</translation>
    </message>
    <message>
        <source>The curve has no value at {label}, so some rows are empty.</source>
        <translation>La curva no tiene valor en {label}, así que algunas filas quedan vacías.</translation>
    </message>
    <message>
        <source>The projection turns negative at {label}. Try another base period or law.</source>
        <translation>La proyección se vuelve negativa en {label}. Pruebe otro periodo base u otra ley.</translation>
    </message>
    <message>
        <source>The projection passes 1 at {label}, which is impossible for a share or a probability.</source>
        <translation>La proyección pasa de 1 en {label}, lo que es imposible en una proporción o una probabilidad.</translation>
    </message>
    <message>
        <source>The death rate passes 1 at {label}, above what is observed at the oldest ages. The Kannisto law levels off under 1.</source>
        <translation>La tasa de mortalidad pasa de 1 en {label}, más de lo que se observa en las edades más avanzadas. La ley de Kannisto se estabiliza bajo 1.</translation>
    </message>
    <message>
        <source>The projection runs away from the recent trend: it grows {rate:.1f}% a year up to {label}, against {recent:.1f}% observed since {since}. Try a later base period.</source>
        <translation>La proyección se dispara respecto de la tendencia reciente: crece un {rate:.1f}% anual hasta {label}, frente al {recent:.1f}% observado desde {since}. Pruebe un periodo base más reciente.</translation>
    </message>
    <message>
        <source>The projection runs away: at {label} it is {times:.3g} times the last value. Try another base period or a law with a ceiling.</source>
        <translation>La proyección se dispara: en {label} es {times:.3g} veces el último valor. Pruebe otro periodo base o una ley con techo.</translation>
    </message>
    <message>
        <source>The projection collapses: at {label} it is {percent:.2g}% of the last value. Try another base period or law.</source>
        <translation>La proyección se desploma: en {label} es el {percent:.2g}% del último valor. Pruebe otro periodo base u otra ley.</translation>
    </message>
    <message>
        <source>The projection reaches {label} at a rate of {rate:+.1f}% a year, which no population keeps up by births and deaths.</source>
        <translation>La proyección llega a {label} con una tasa de {rate:+.1f}% anual, que ninguna población sostiene con nacimientos y defunciones.</translation>
    </message>
    <message>
        <source>The curve falls at the last ages observed, but rises again at {label}. Do not use it from there on.</source>
        <translation>La curva baja en las últimas edades observadas, pero vuelve a subir en {label}. No la use a partir de ahí.</translation>
    </message>
    <message>
        <source>The curve is {percent:.1f}% above the value of {label}, so the projection starts high.</source>
        <translation>La curva está un {percent:.1f}% por encima del valor de {label}, así que la proyección arranca alta.</translation>
    </message>
    <message>
        <source>The curve is {percent:.1f}% below the value of {label}, so the projection starts low.</source>
        <translation>La curva está un {percent:.1f}% por debajo del valor de {label}, así que la proyección arranca baja.</translation>
    </message>
    <message>
        <source>This looks {reach} years ahead from a base period of only {span} years.</source>
        <translation>Se proyectan {reach} años con un periodo base de solo {span} años.</translation>
    </message>
    <message>
        <source>Each year is taken at the same day as the last census, {date}.</source>
        <translation>Cada año se toma en el mismo día que el último censo, {date}.</translation>
    </message>
    <message>
        <source>No population P0 is given, so this is an index that is {size} in {year:g}.</source>
        <translation>No se indicó la población P0, así que esto es un índice que vale {size} en {year:g}.</translation>
    </message>
    <message>
        <source>P0 = {size} is taken as the population of {year:g}, where the base period now starts. Change P0 if it belongs to an earlier year.</source>
        <translation>P0 = {size} se toma como la población de {year:g}, donde empieza ahora el periodo base. Cambie P0 si corresponde a un año anterior.</translation>
    </message>
    <message>
        <source>The base period matters: {first} to {last} gives {other} for {label}, against {own} here. A high R² does not tell which is right.</source>
        <translation>El periodo base importa: de {first} a {last} da {other} para {label}, frente a {own} aquí. Una R² alta no dice cuál es el correcto.</translation>
    </message>
    <message>
        <source>The fit itself has warnings, which are shown with it.</source>
        <translation>El ajuste mismo tiene advertencias, que se muestran con él.</translation>
    </message>
    <message>
        <source>Exponential at {rate:.3g}%</source>
        <translation>Exponencial al {rate:.3g}%</translation>
    </message>
    <message>
        <source>Projected for {label}</source>
        <translation>Proyectado para {label}</translation>
    </message>
    <message>
        <source>There is no backtest. {reason}</source>
        <translation>No hay prueba retrospectiva. {reason}</translation>
    </message>
    <message>
        <source>The parameters were given, so there is nothing to refit.</source>
        <translation>Se dieron los parámetros, así que no hay nada que reajustar.</translation>
    </message>
    <message>
        <source>This law needs {needed} points to hold one back, and the base period has {points}.</source>
        <translation>Esta ley necesita {needed} puntos para reservar uno, y el periodo base tiene {points}.</translation>
    </message>
    <message>
        <source>The number of points held back can be from 1 to {most}.</source>
        <translation>Se pueden reservar de 1 a {most} puntos.</translation>
    </message>
    <message>
        <source>Without the last points the fit fails: {reason}</source>
        <translation>Sin los últimos puntos el ajuste falla: {reason}</translation>
    </message>
    <message>
        <source>The curve cannot be compared with the points held back.</source>
        <translation>La curva no se puede comparar con los puntos reservados.</translation>
    </message>
    <message>
        <source>Backtest: fitted only as far as {last}, this law misses the rest by {error:.1f}%.</source>
        <translation>Prueba retrospectiva: ajustada solo hasta {last}, esta ley se aparta del resto un {error:.1f}%.</translation>
    </message>
    <message>
        <source>Backtest: fitted only as far as {last}, this law misses the later growth rates by {points:.2f} percentage points.</source>
        <translation>Prueba retrospectiva: ajustada solo hasta {last}, esta ley se aparta {points:.2f} puntos porcentuales de las tasas de crecimiento posteriores.</translation>
    </message>
    <message>
        <source>Backtest: fitted only as far as {last}, this law misses the rest by {error:.1f}%. Expect no better of the projection.</source>
        <translation>Prueba retrospectiva: ajustada solo hasta {last}, esta ley se aparta del resto un {error:.1f}%. No espere más de la proyección.</translation>
    </message>
    <message>
        <source>Cancelled.</source>
        <translation>Cancelado.</translation>
    </message>
    <message>
        <source>This could not be calculated, through a fault in gmdesk: {reason}</source>
        <translation>No se pudo calcular por un fallo de gmdesk: {reason}</translation>
    </message>
    <message>
        <source>Choose a series from the list on the left.</source>
        <translation>Elija una serie en la lista de la izquierda.</translation>
    </message>
    <message>
        <source>There is no series yet. Once the sheet below has one, it is fitted here.</source>
        <translation>Aún no hay ninguna serie. En cuanto la hoja de abajo tenga una, se ajustará aquí.</translation>
    </message>
    <message>
        <source>This needs a fit, and there is none. The Fit tab says why.</source>
        <translation>Esto necesita un ajuste, y no lo hay. La pestaña Ajuste dice por qué.</translation>
    </message>
    <message>
        <source>Not available here: {estimators}. {reason}</source>
        <translation>No disponible aquí: {estimators}. {reason}</translation>
    </message>
    <message>
        <source>The export leaves out “{tab}”. {reason}</source>
        <translation>La exportación omite “{tab}”. {reason}</translation>
    </message>
    <message>
        <source>There is nothing to export, as there is no fit. The Fit tab says why.</source>
        <translation>No hay nada que exportar, porque no hay ajuste. La pestaña Ajuste dice por qué.</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Todos los archivos</translation>
    </message>
    <message>
        <source>“{name}” already exists. Replace it?</source>
        <translation>“{name}” ya existe. ¿Reemplazarlo?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Reemplazar</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Cancelar</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Cortar</translation>
    </message>
    <message>
        <source>Copy</source>
        <translation>Copiar</translation>
    </message>
    <message>
        <source>Paste</source>
        <translation>Pegar</translation>
    </message>
    <message>
        <source>Clear cells</source>
        <translation>Borrar las celdas</translation>
    </message>
    <message>
        <source>Fill down</source>
        <translation>Rellenar hacia abajo</translation>
    </message>
    <message>
        <source>Insert rows</source>
        <translation>Insertar filas</translation>
    </message>
    <message>
        <source>Delete rows</source>
        <translation>Eliminar filas</translation>
    </message>
    <message>
        <source>Insert columns</source>
        <translation>Insertar columnas</translation>
    </message>
    <message>
        <source>Delete columns</source>
        <translation>Eliminar columnas</translation>
    </message>
    <message>
        <source>Find in the sheet…</source>
        <translation>Buscar en la hoja…</translation>
    </message>
    <message>
        <source>Find the next</source>
        <translation>Buscar siguiente</translation>
    </message>
    <message>
        <source>Show the series of this cell</source>
        <translation>Mostrar la serie de esta celda</translation>
    </message>
    <message>
        <source>Make series from cells…</source>
        <translation>Crear series con celdas…</translation>
    </message>
    <message>
        <source>Scroll the columns</source>
        <translation>Desplazar las columnas</translation>
    </message>
    <message>
        <source>Address of the cell</source>
        <translation>Dirección de la celda</translation>
    </message>
    <message>
        <source>Content of the cell</source>
        <translation>Contenido de la celda</translation>
    </message>
    <message>
        <source>Kept series</source>
        <translation>Serie conservada</translation>
    </message>
    <message>
        <source>A hidden sheet</source>
        <translation>Una hoja oculta</translation>
    </message>
    <message>
        <source>Find in this sheet</source>
        <translation>Buscar en esta hoja</translation>
    </message>
    <message>
        <source>Not found</source>
        <translation>No se encontró</translation>
    </message>
    <message>
        <source>Find the previous</source>
        <translation>Buscar anterior</translation>
    </message>
    <message>
        <source>Close</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>Searching…</source>
        <translation>Buscando…</translation>
    </message>
    <message>
        <source>Edit a cell</source>
        <translation>Editar una celda</translation>
    </message>
    <message>
        <source>Cells of the sheet</source>
        <translation>Celdas de la hoja</translation>
    </message>
    <message>
        <source>Edited. It was: {value}</source>
        <translation>Editada. Antes: {value}</translation>
    </message>
    <message>
        <source>Edited. It was empty.</source>
        <translation>Editada. Estaba vacía.</translation>
    </message>
    <message>
        <source>Next notice about this sheet</source>
        <translation>Siguiente aviso sobre esta hoja</translation>
    </message>
    <message>
        <source>Read it automatically</source>
        <translation>Leerla automáticamente</translation>
    </message>
    <message>
        <source>This sheet is read as you chose.</source>
        <translation>Esta hoja se lee como usted eligió.</translation>
    </message>
    <message>
        <source>Cells that could not be read: {count}. The first is {cell}.</source>
        <translation>Celdas que no se pudieron leer: {count}. La primera es {cell}.</translation>
    </message>
    <message>
        <source>Go to the next</source>
        <translation>Ir a la siguiente</translation>
    </message>
    <message>
        <source>Type or paste ages or years in one column, and values beside them.</source>
        <translation>Escriba o pegue edades o años en una columna, y los valores al lado.</translation>
    </message>
    <message>
        <source>Select cells…</source>
        <translation>Seleccionar celdas…</translation>
    </message>
    <message>
        <source>No series was found in this sheet. You can point at one.</source>
        <translation>No se encontró ninguna serie en esta hoja. Puede señalar una.</translation>
    </message>
    <message>
        <source>Your own series: labels in {labels}, values in {values}.</source>
        <translation>Series suyas: etiquetas en {labels}, valores en {values}.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Quitar</translation>
    </message>
    <message>
        <source>Change how the sheet is read</source>
        <translation>Cambiar cómo se lee la hoja</translation>
    </message>
    <message>
        <source>Remove series</source>
        <translation>Quitar las series</translation>
    </message>
    <message>
        <source>Step 1 of 2: select the ages or years, in one column or one row.</source>
        <translation>Paso 1 de 2: seleccione las edades o los años, en una columna o una fila.</translation>
    </message>
    <message>
        <source>Next</source>
        <translation>Siguiente</translation>
    </message>
    <message>
        <source>Step 2 of 2: select the values for {labels}. Hold Ctrl to add more ranges.</source>
        <translation>Paso 2 de 2: seleccione los valores de {labels}. Mantenga Ctrl para añadir más rangos.</translation>
    </message>
    <message>
        <source>Make series</source>
        <translation>Crear series</translation>
    </message>
    <message>
        <source>Show this cell’s series</source>
        <translation>Ver la serie de esta celda</translation>
    </message>
    <message>
        <source>Show {name}</source>
        <translation>Mostrar {name}</translation>
    </message>
    <message>
        <source>Something went wrong</source>
        <translation>Algo salió mal</translation>
    </message>
    <message>
        <source>gmdesk met a fault of its own. Your work is safe, and you can carry on.</source>
        <translation>gmdesk tuvo un fallo propio. Su trabajo está a salvo, y puede continuar.</translation>
    </message>
    <message>
        <source>gmdesk met a fault of its own. Your work is still here: save it now.</source>
        <translation>gmdesk tuvo un fallo propio. Su trabajo sigue aquí: guárdelo ahora.</translation>
    </message>
    <message>
        <source>Details of the fault</source>
        <translation>Detalles del fallo</translation>
    </message>
    <message>
        <source>Copy the details</source>
        <translation>Copiar los detalles</translation>
    </message>
    <message>
        <source>To report it, send these details and say what you were doing.</source>
        <translation>Para reportarlo, envíe estos detalles y diga qué estaba haciendo.</translation>
    </message>
    <message>
        <source>They are also in {path}</source>
        <translation>También están en {path}</translation>
    </message>
    <message>
        <source>Export to Excel</source>
        <translation>Exportar a Excel</translation>
    </message>
    <message>
        <source>Excel workbook</source>
        <translation>Libro de Excel</translation>
    </message>
    <message>
        <source>Exporting…</source>
        <translation>Exportando…</translation>
    </message>
    <message>
        <source>Another name…</source>
        <translation>Otro nombre…</translation>
    </message>
    <message>
        <source>Try again</source>
        <translation>Reintentar</translation>
    </message>
    <message>
        <source>Workbooks and projects</source>
        <translation>Libros y proyectos</translation>
    </message>
    <message>
        <source>gmdesk projects</source>
        <translation>Proyectos de gmdesk</translation>
    </message>
    <message>
        <source>Open a workbook or project</source>
        <translation>Abrir un libro o proyecto</translation>
    </message>
    <message>
        <source>Pasted table</source>
        <translation>Tabla pegada</translation>
    </message>
    <message>
        <source>New table</source>
        <translation>Tabla nueva</translation>
    </message>
    <message>
        <source>Close a workbook</source>
        <translation>Cerrar un libro</translation>
    </message>
    <message>
        <source>Save the recipe</source>
        <translation>Guardar la receta</translation>
    </message>
    <message>
        <source>gmdesk recipes</source>
        <translation>Recetas de gmdesk</translation>
    </message>
    <message>
        <source>Recipes and projects</source>
        <translation>Recetas y proyectos</translation>
    </message>
    <message>
        <source>Apply a recipe</source>
        <translation>Aplicar una receta</translation>
    </message>
    <message>
        <source>gmdesk stopped before your work was saved. There is a copy of it from {time}.</source>
        <translation>gmdesk se detuvo antes de que se guardara su trabajo. Hay una copia del {time}.</translation>
    </message>
    <message>
        <source>Recover</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Delete it</source>
        <translation>Eliminarla</translation>
    </message>
    <message>
        <source>Not now</source>
        <translation>Ahora no</translation>
    </message>
    <message>
        <source>Opening…</source>
        <translation>Abriendo…</translation>
    </message>
    <message>
        <source>Add a workbook</source>
        <translation>Añadir un libro</translation>
    </message>
    <message>
        <source>Save your work as a gmdesk project? The source workbooks stay as they are.</source>
        <translation>¿Guardar su trabajo como proyecto de gmdesk? Los libros de origen no se modifican.</translation>
    </message>
    <message>
        <source>There is unsaved work in “{name}”. Save it?</source>
        <translation>Hay trabajo sin guardar en “{name}”. ¿Guardarlo?</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Guardar</translation>
    </message>
    <message>
        <source>Don’t save</source>
        <translation>No guardar</translation>
    </message>
    <message>
        <source>Save the project</source>
        <translation>Guardar el proyecto</translation>
    </message>
    <message>
        <source>Untitled</source>
        <translation>Sin título</translation>
    </message>
    <message>
        <source>By age</source>
        <translation>Por edad</translation>
    </message>
    <message>
        <source>By year</source>
        <translation>Por año</translation>
    </message>
    <message>
        <source>By duration</source>
        <translation>Por duración</translation>
    </message>
    <message>
        <source>All sheets</source>
        <translation>Todas las hojas</translation>
    </message>
    <message>
        <source>Everything open</source>
        <translation>Todo lo abierto</translation>
    </message>
    <message>
        <source>{dimension}: all</source>
        <translation>{dimension}: todos</translation>
    </message>
    <message>
        <source>Results and examples</source>
        <translation>Resultados y ejemplos</translation>
    </message>
    <message>
        <source>Help</source>
        <translation>Ayuda</translation>
    </message>
    <message>
        <source>Getting started</source>
        <translation>Primeros pasos</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>gmdesk {version} fits demographic laws to census tables. It is free software under the MIT licence, and uses Qt and PySide6 under the LGPL version 3. It never uses the network.</source>
        <translation>gmdesk {version} ajusta leyes demográficas a tabulados censales. Es software libre con licencia MIT, y usa Qt y PySide6 con la licencia LGPL versión 3. Nunca usa la red.</translation>
    </message>
    <message>
        <source>x counts steps from the first point fitted: x = (age or year − origin) / step. A cumulated value sits at the end of its group, and any other at the middle.</source>
        <translation>x cuenta los pasos desde el primer punto ajustado: x = (edad o año − origen) / paso. Un valor acumulado se sitúa al final de su grupo, y cualquier otro a la mitad.</translation>
    </message>
    <message>
        <source>Estimators</source>
        <translation>Estimadores</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Abrir</translation>
    </message>
    <message>
        <source>Open a workbook as it was published, drop it on the window, or paste a table.</source>
        <translation>Abra un libro tal como se publicó, suéltelo sobre la ventana o pegue una tabla.</translation>
    </message>
    <message>
        <source>Pick a series on the left. Its cells light up in the Data tab, and it is fitted at once with a law suggested from its shape.</source>
        <translation>Elija una serie a la izquierda. Sus celdas se resaltan en la pestaña Datos, y se ajusta de inmediato con una ley sugerida por su forma.</translation>
    </message>
    <message>
        <source>Change the preparation, the law or the estimator on the right. Click a point to leave it out. Every change refits, and Ctrl+Z undoes it.</source>
        <translation>Cambie la preparación, la ley o el estimador a la derecha. Haga clic en un punto para excluirlo. Cada cambio reajusta, y Ctrl+Z lo deshace.</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultados</translation>
    </message>
    <message>
        <source>The tabs along the top give single ages, projections and scenarios. Below, Working shows the calculation, Compare ranks the laws and Batch fits every listed series.</source>
        <translation>Las pestañas de arriba dan edades simples (desagregación), proyecciones y escenarios. Abajo, Cálculo muestra las operaciones, Comparar clasifica las leyes y Lote ajusta todas las series de la lista.</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportar</translation>
    </message>
    <message>
        <source>Export to Excel writes the fit and every tab that you opened. Save the project to carry on another day, or on another computer.</source>
        <translation>Exportar a Excel escribe el ajuste y cada pestaña que usted haya abierto. Guarde el proyecto para seguir otro día, o en otra computadora.</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Archivo</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Edición</translation>
    </message>
    <message>
        <source>&amp;Data</source>
        <translation>&amp;Datos</translation>
    </message>
    <message>
        <source>Fi&amp;t</source>
        <translation>A&amp;juste</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ver</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>A&amp;yuda</translation>
    </message>
    <message>
        <source>Help on this law</source>
        <translation>Ayuda sobre esta ley</translation>
    </message>
    <message>
        <source>Worked examples</source>
        <translation>Ejemplos resueltos</translation>
    </message>
    <message>
        <source>About gmdesk</source>
        <translation>Acerca de gmdesk</translation>
    </message>
    <message>
        <source>New project</source>
        <translation>Proyecto nuevo</translation>
    </message>
    <message>
        <source>Open a workbook or project…</source>
        <translation>Abrir un libro o proyecto…</translation>
    </message>
    <message>
        <source>Recent files</source>
        <translation>Archivos recientes</translation>
    </message>
    <message>
        <source>Save the project as…</source>
        <translation>Guardar el proyecto como…</translation>
    </message>
    <message>
        <source>Export to Excel…</source>
        <translation>Exportar a Excel…</translation>
    </message>
    <message>
        <source>Save the plot…</source>
        <translation>Guardar el gráfico…</translation>
    </message>
    <message>
        <source>Copy the plot</source>
        <translation>Copiar el gráfico</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Salir</translation>
    </message>
    <message>
        <source>Paste a table</source>
        <translation>Pegar una tabla</translation>
    </message>
    <message>
        <source>New blank table</source>
        <translation>Tabla nueva en blanco</translation>
    </message>
    <message>
        <source>Search the series</source>
        <translation>Buscar series</translation>
    </message>
    <message>
        <source>Use the suggested fit</source>
        <translation>Usar el ajuste sugerido</translation>
    </message>
    <message>
        <source>Save this fit</source>
        <translation>Guardar ajuste</translation>
    </message>
    <message>
        <source>Save the recipe…</source>
        <translation>Guardar la receta…</translation>
    </message>
    <message>
        <source>Apply a saved recipe…</source>
        <translation>Aplicar una receta guardada…</translation>
    </message>
    <message>
        <source>Next pane</source>
        <translation>Panel siguiente</translation>
    </message>
    <message>
        <source>Point (0.5)</source>
        <translation>Punto (0.5)</translation>
    </message>
    <message>
        <source>Comma (0,5)</source>
        <translation>Coma (0,5)</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Idioma</translation>
    </message>
    <message>
        <source>Decimal mark</source>
        <translation>Separador decimal</translation>
    </message>
    <message>
        <source>Theme</source>
        <translation>Tema</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Claro</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Oscuro</translation>
    </message>
    <message>
        <source>As the system</source>
        <translation>Como el sistema</translation>
    </message>
    <message>
        <source>Your notes are saved with the project and go in the export.</source>
        <translation>Sus notas se guardan con el proyecto y van en la exportación.</translation>
    </message>
    <message>
        <source>Edit the notes</source>
        <translation>Editar las notas</translation>
    </message>
    <message>
        <source>Uses the law, estimator and preparation on show.</source>
        <translation>Usa la ley, el estimador y la preparación a la vista.</translation>
    </message>
    <message>
        <source>Worst first</source>
        <translation>Peores primero</translation>
    </message>
    <message>
        <source>The refused series first, and then the largest errors.</source>
        <translation>Primero las series rechazadas, y luego los mayores errores.</translation>
    </message>
    <message>
        <source>Parameter to plot</source>
        <translation>Parámetro que se grafica</translation>
    </message>
    <message>
        <source>Series of the batch</source>
        <translation>Series del lote</translation>
    </message>
    <message>
        <source>Fit the listed series ({count})</source>
        <translation>Ajustar las de la lista ({count})</translation>
    </message>
    <message>
        <source>Fit all series ({count})</source>
        <translation>Ajustar todas ({count})</translation>
    </message>
    <message>
        <source>Fitting the batch…</source>
        <translation>Ajustando el lote…</translation>
    </message>
    <message>
        <source>Fit a batch</source>
        <translation>Ajustar un lote</translation>
    </message>
    <message>
        <source>Fit many series at once with the law, estimator and preparation on show. Filter the list on the left, and then click a button below.</source>
        <translation>Ajuste muchas series a la vez con la ley, el estimador y la preparación a la vista. Filtre la lista de la izquierda y pulse un botón de abajo.</translation>
    </message>
    <message>
        <source>This series has no fit</source>
        <translation>Esta serie no tiene ajuste</translation>
    </message>
    <message>
        <source>Whole numbers, and counts or rates, follow the Single ages tab.</source>
        <translation>Los números enteros, y si son conteos o tasas, se eligen en la pestaña Edades simples.</translation>
    </message>
    <message>
        <source>Projection to</source>
        <translation>Proyección a</translation>
    </message>
    <message>
        <source>95% intervals</source>
        <translation>Intervalos del 95%</translation>
    </message>
    <message>
        <source>Also export:</source>
        <translation>Exportar también:</translation>
    </message>
    <message>
        <source>Ranking of laws and estimators</source>
        <translation>Clasificación de leyes y estimadores</translation>
    </message>
    <message>
        <source>Use this fit</source>
        <translation>Usar este ajuste</translation>
    </message>
    <message>
        <source>Change to the law and estimator of the selected row.</source>
        <translation>Cambia a la ley y el estimador de la fila seleccionada.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Comparando…</translation>
    </message>
    <message>
        <source>Move to</source>
        <translation>Trasladar a</translation>
    </message>
    <message>
        <source>30 June</source>
        <translation>30 de junio</translation>
    </message>
    <message>
        <source>1 July</source>
        <translation>1 de julio</translation>
    </message>
    <message>
        <source>1 January</source>
        <translation>1 de enero</translation>
    </message>
    <message>
        <source>31 December</source>
        <translation>31 de diciembre</translation>
    </message>
    <message>
        <source>Common day</source>
        <translation>Fecha común</translation>
    </message>
    <message>
        <source>Type a date as 1990-03-12 or 12/3, or paste a column of dates.</source>
        <translation>Escriba una fecha como 1990-03-12 o 12/3, o pegue una columna de fechas.</translation>
    </message>
    <message>
        <source>Find the growth between censuses, and move each count to a common day.</source>
        <translation>Calcula el crecimiento intercensal y traslada cada total a una fecha común.</translation>
    </message>
    <message>
        <source>Show the groups de-cumulated, where a poor fit is plain.</source>
        <translation>Muestra los grupos desacumulados, donde un mal ajuste salta a la vista.</translation>
    </message>
    <message>
        <source>Log scale</source>
        <translation>Escala logarítmica</translation>
    </message>
    <message>
        <source>Click a point to leave it out.</source>
        <translation>Haga clic en un punto para excluirlo.</translation>
    </message>
    <message>
        <source>Keep it under a name, to come back to it or compare censuses.</source>
        <translation>Lo guarda con un nombre, para volver a él o comparar censos.</translation>
    </message>
    <message>
        <source>What the parameters mean</source>
        <translation>Qué significan los parámetros</translation>
    </message>
    <message>
        <source>R² = {r2:.6f}</source>
        <translation>R² = {r2:.6f}</translation>
    </message>
    <message>
        <source>Largest difference: {percent:.1f}%</source>
        <translation>Mayor diferencia: {percent:.1f}%</translation>
    </message>
    <message>
        <source>Error by group: {percent:.1f}%</source>
        <translation>Error por grupo: {percent:.1f}%</translation>
    </message>
    <message>
        <source>Name of scenario {number}</source>
        <translation>Nombre del escenario {number}</translation>
    </message>
    <message>
        <source>k1 of scenario {number}</source>
        <translation>k1 del escenario {number}</translation>
    </message>
    <message>
        <source>The lower rate, which falling rates tend to. 0.01 is 1% a year.</source>
        <translation>La tasa inferior, a la que tienden las tasas que bajan. 0.01 es 1% anual.</translation>
    </message>
    <message>
        <source>Remove scenario {number}</source>
        <translation>Quitar el escenario {number}</translation>
    </message>
    <message>
        <source>Uses the logistic-rate law, whatever the Fit tab has.</source>
        <translation>Usa la ley de tasa logística, sea cual sea la de la pestaña Ajuste.</translation>
    </message>
    <message>
        <source>r is the growth rate t years on. A rate of 0.01 is 1% a year.</source>
        <translation>r es la tasa de crecimiento a los t años. Una tasa de 0.01 es 1% anual.</translation>
    </message>
    <message>
        <source>Add a scenario</source>
        <translation>Añadir escenario</translation>
    </message>
    <message>
        <source>Reset</source>
        <translation>Restablecer</translation>
    </message>
    <message>
        <source>Go back to the scenarios that were offered.</source>
        <translation>Vuelve a los escenarios propuestos.</translation>
    </message>
    <message>
        <source>All keep k2</source>
        <translation>Mismo k2</translation>
    </message>
    <message>
        <source>All keep k1 + k2</source>
        <translation>Mismo k1 + k2</translation>
    </message>
    <message>
        <source>What the scenarios share</source>
        <translation>Lo que comparten los escenarios</translation>
    </message>
    <message>
        <source>The shared value</source>
        <translation>El valor compartido</translation>
    </message>
    <message>
        <source>as the series</source>
        <translation>como la serie</translation>
    </message>
    <message>
        <source>Growth rates in %</source>
        <translation>Tasas de crecimiento en %</translation>
    </message>
    <message>
        <source>in the first year</source>
        <translation>en el primer año</translation>
    </message>
    <message>
        <source>Meet the last census</source>
        <translation>Coincidir con el último censo</translation>
    </message>
    <message>
        <source>Otherwise P0 is the first census of the base period.</source>
        <translation>Si no, P0 es el primer censo del periodo base.</translation>
    </message>
    <message>
        <source>Project to the year</source>
        <translation>Proyectar al año</translation>
    </message>
    <message>
        <source>Years between rows</source>
        <translation>Años entre filas</translation>
    </message>
    <message>
        <source>Base period from</source>
        <translation>Periodo base desde</translation>
    </message>
    <message>
        <source>Population P0</source>
        <translation>Población P0</translation>
    </message>
    <message>
        <source>Scenario {number}</source>
        <translation>Escenario {number}</translation>
    </message>
    <message>
        <source>Include in the export</source>
        <translation>Incluir al exportar</translation>
    </message>
    <message>
        <source>Keep as a series</source>
        <translation>Conservar como serie</translation>
    </message>
    <message>
        <source>Add this result to the list of series, to fit it in its turn.</source>
        <translation>Añade este resultado a la lista de series, para ajustarlo a su vez.</translation>
    </message>
    <message>
        <source>Fits them as a batch, with the recipe on show.</source>
        <translation>Las ajusta en lote, con la receta a la vista.</translation>
    </message>
    <message>
        <source>Export this for the {count} listed series…</source>
        <translation>Exportar para las {count} series de la lista…</translation>
    </message>
    <message>
        <source>Change a setting</source>
        <translation>Cambiar una opción</translation>
    </message>
    <message>
        <source>Calculating…</source>
        <translation>Calculando…</translation>
    </message>
    <message>
        <source>a quarter</source>
        <translation>un cuarto</translation>
    </message>
    <message>
        <source>Base period to</source>
        <translation>Periodo base hasta</translation>
    </message>
    <message>
        <source>Or drag the edges of the shaded period on the plot.</source>
        <translation>O arrastre los bordes del periodo sombreado en el gráfico.</translation>
    </message>
    <message>
        <source>Exponential, % a year</source>
        <translation>Exponencial, % anual</translation>
    </message>
    <message>
        <source>Points held back to test</source>
        <translation>Puntos para la prueba</translation>
    </message>
    <message>
        <source>Extend to the age</source>
        <translation>Extender a la edad</translation>
    </message>
    <message>
        <source>latest: {rate}</source>
        <translation>última: {rate}</translation>
    </message>
    <message>
        <source>Projects with the law of the Fit tab: {law}.</source>
        <translation>Proyecta con la ley de la pestaña Ajuste: {law}.</translation>
    </message>
    <message>
        <source>This series is by age, so its curve is extended to older ages. To project to a later year, choose or paste a series of totals by year.</source>
        <translation>Esta serie va por edad, así que su curva se extiende a edades mayores. Para proyectar a un año futuro, elija o pegue una serie de totales por año.</translation>
    </message>
    <message>
        <source>Scenarios</source>
        <translation>Escenarios</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Comparar</translation>
    </message>
    <message>
        <source>Smooth across the edges of the groups, never negative, and adding back exactly to each observed group.</source>
        <translation>Una desagregación suave en los bordes de los grupos, nunca negativa, y que suma exactamente cada grupo observado.</translation>
    </message>
    <message>
        <source>Read from the fitted curve, as the published sources do. It smooths the groups too.</source>
        <translation>Leídas de la curva ajustada, como hacen las fuentes publicadas. También suaviza los grupos.</translation>
    </message>
    <message>
        <source>Sprague&apos;s multipliers on five-year groups. They make no use of the fit.</source>
        <translation>Los multiplicadores de Sprague sobre grupos quinquenales. No usan el ajuste.</translation>
    </message>
    <message>
        <source>Beers&apos;s multipliers on five-year groups. They make no use of the fit.</source>
        <translation>Los multiplicadores de Beers sobre grupos quinquenales. No usan el ajuste.</translation>
    </message>
    <message>
        <source>Counts</source>
        <translation>Conteos</translation>
    </message>
    <message>
        <source>Rates</source>
        <translation>Tasas</translation>
    </message>
    <message>
        <source>Counts add up to their group. Rates average to it.</source>
        <translation>Los conteos suman su grupo. Las tasas lo dan en promedio.</translation>
    </message>
    <message>
        <source>Whole numbers</source>
        <translation>Números enteros</translation>
    </message>
    <message>
        <source>Rounds in a way that keeps each group&apos;s total.</source>
        <translation>Redondea de forma que cada grupo conserve su total.</translation>
    </message>
    <message>
        <source>Plot all the methods</source>
        <translation>Graficar todos los métodos</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Marcar todos</translation>
    </message>
    <message>
        <source>Untick all</source>
        <translation>Desmarcar todos</translation>
    </message>
    <message>
        <source>The parameters</source>
        <translation>Los parámetros</translation>
    </message>
    <message>
        <source>Plot</source>
        <translation>Gráfico</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Mostrar</translation>
    </message>
    <message>
        <source>Extend the trend</source>
        <translation>Extender la tendencia</translation>
    </message>
    <message>
        <source>To the year</source>
        <translation>Hasta el año</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Tendencia</translation>
    </message>
    <message>
        <source>Leave a parameter empty to follow its trend.</source>
        <translation>Deje vacío un parámetro para que siga su tendencia.</translation>
    </message>
    <message>
        <source>Saved fits ({count})</source>
        <translation>Ajustes guardados ({count})</translation>
    </message>
    <message>
        <source>The listed series ({count})</source>
        <translation>Las series de la lista ({count})</translation>
    </message>
    <message>
        <source>Other sheets and files ({count})</source>
        <translation>Otras hojas y archivos ({count})</translation>
    </message>
    <message>
        <source>Every year ({count})</source>
        <translation>Todos los años ({count})</translation>
    </message>
    <message>
        <source>By {dimension} ({count})</source>
        <translation>Por {dimension} ({count})</translation>
    </message>
    <message>
        <source>{first}, {second}… ({count})</source>
        <translation>{first}, {second}… ({count})</translation>
    </message>
    <message>
        <source>Fits to compare</source>
        <translation>Ajustes que se comparan</translation>
    </message>
    <message>
        <source>Untick a fit to leave it out. Double-click a year to change it.</source>
        <translation>Desmarque un ajuste para excluirlo. Haga doble clic en un año para cambiarlo.</translation>
    </message>
    <message>
        <source>“{text}” is not a year. Type it like 1990 or 12/03/1990.</source>
        <translation>“{text}” no es un año. Escríbalo como 1990 o 12/03/1990.</translation>
    </message>
    <message>
        <source>Go back to the fitted parameters.</source>
        <translation>Vuelve a los parámetros ajustados.</translation>
    </message>
    <message>
        <source>Keep as a scenario</source>
        <translation>Guardar escenario</translation>
    </message>
    <message>
        <source>Shift all, or reach a target</source>
        <translation>Variar todos o alcanzar una meta</translation>
    </message>
    <message>
        <source>Change all by %</source>
        <translation>Variar todos en %</translation>
    </message>
    <message>
        <source>The what-if curve</source>
        <translation>La curva simulada</translation>
    </message>
    <message>
        <source>A sweep of one parameter</source>
        <translation>Un barrido de un parámetro</translation>
    </message>
    <message>
        <source>Each parameter&apos;s effect</source>
        <translation>El efecto de cada parámetro</translation>
    </message>
    <message>
        <source>Values with ; between</source>
        <translation>Valores separados por ;</translation>
    </message>
    <message>
        <source>The bands that are summed in the results, with ; between them.</source>
        <translation>Los tramos que se suman en los resultados, separados por ;</translation>
    </message>
    <message>
        <source>Vary by ± %</source>
        <translation>Variar en ± %</translation>
    </message>
    <message>
        <source>Or list</source>
        <translation>O lista</translation>
    </message>
    <message>
        <source>Fitted: {value}</source>
        <translation>Ajustado: {value}</translation>
    </message>
    <message>
        <source>Slider for {key}</source>
        <translation>Deslizador de {key}</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Ninguna</translation>
    </message>
    <message>
        <source>Target</source>
        <translation>Meta</translation>
    </message>
    <message>
        <source>By changing</source>
        <translation>Cambiando</translation>
    </message>
    <message>
        <source>All, by the same %</source>
        <translation>Todos, en el mismo %</translation>
    </message>
    <message>
        <source>Now {value}</source>
        <translation>Ahora {value}</translation>
    </message>
    <message>
        <source>Tick a scenario to draw it. Double-click to rename it.</source>
        <translation>Marque un escenario para dibujarlo. Haga doble clic para renombrarlo.</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Recuperar</translation>
    </message>
    <message>
        <source>Set the sliders to this scenario.</source>
        <translation>Pone los deslizadores en este escenario.</translation>
    </message>
    <message>
        <source>Save the plot</source>
        <translation>Guardar el gráfico</translation>
    </message>
    <message>
        <source>plot</source>
        <translation>gráfico</translation>
    </message>
    <message>
        <source>{name} could not be written ({reason}). Close it elsewhere, or choose another place.</source>
        <translation>No se pudo escribir {name} ({reason}). Ciérrelo en otros programas, o elija otro lugar.</translation>
    </message>
    <message>
        <source>Show everything</source>
        <translation>Ver todo</translation>
    </message>
    <message>
        <source>Booth (1984)</source>
        <translation>Booth (1984)</translation>
    </message>
    <message>
        <source>Brass, general</source>
        <translation>Brass, general</translation>
    </message>
    <message>
        <source>None: these are rates</source>
        <translation>Ninguna: son tasas</translation>
    </message>
    <message>
        <source>Hold it at this value while the others are estimated.</source>
        <translation>Lo fija en este valor mientras se estiman los demás.</translation>
    </message>
    <message>
        <source>This estimator cannot hold a parameter. Least squares can.</source>
        <translation>Este estimador no puede fijar un parámetro. Mínimos cuadrados sí.</translation>
    </message>
    <message>
        <source>Standard error. The 95% interval runs from {low} to {high}.</source>
        <translation>Error estándar. El intervalo del 95% va de {low} a {high}.</translation>
    </message>
    <message>
        <source>Hold</source>
        <translation>Fijar</translation>
    </message>
    <message>
        <source>Hold {parameter}</source>
        <translation>Fijar {parameter}</translation>
    </message>
    <message>
        <source>Choose a series</source>
        <translation>Elija una serie</translation>
    </message>
    <message>
        <source>Another series…</source>
        <translation>Otra serie…</translation>
    </message>
    <message>
        <source>As they are</source>
        <translation>Tal como están</translation>
    </message>
    <message>
        <source>Cumulate them</source>
        <translation>Acumularlos</translation>
    </message>
    <message>
        <source>Already cumulated</source>
        <translation>Ya están acumulados</translation>
    </message>
    <message>
        <source>De-cumulate them</source>
        <translation>Desacumularlos</translation>
    </message>
    <message>
        <source>Exact</source>
        <translation>Exactas</translation>
    </message>
    <message>
        <source>Completed</source>
        <translation>Cumplidas</translation>
    </message>
    <message>
        <source>Whether a bare number is an exact age or the start of a group.</source>
        <translation>Si un número solo es una edad exacta o el inicio de un grupo.</translation>
    </message>
    <message>
        <source>Shares of the total</source>
        <translation>Proporciones del total</translation>
    </message>
    <message>
        <source>Spread the unknown age pro rata</source>
        <translation>Prorratear la edad no especificada</translation>
    </message>
    <message>
        <source>Ages are</source>
        <translation>Edades</translation>
    </message>
    <message>
        <source>Regroup, years</source>
        <translation>Reagrupar, años</translation>
    </message>
    <message>
        <source>Add a series</source>
        <translation>Sumar una serie</translation>
    </message>
    <message>
        <source>Divide by series</source>
        <translation>Dividir entre serie</translation>
    </message>
    <message>
        <source>Divide by number</source>
        <translation>Dividir entre número</translation>
    </message>
    <message>
        <source>Values</source>
        <translation>Valores</translation>
    </message>
    <message>
        <source>The first row</source>
        <translation>La primera fila</translation>
    </message>
    <message>
        <source>The last row</source>
        <translation>La última fila</translation>
    </message>
    <message>
        <source>Bring back the points left out ({n})</source>
        <translation>Recuperar los puntos excluidos ({n})</translation>
    </message>
    <message>
        <source>Range and other steps</source>
        <translation>Rango y otros pasos</translation>
    </message>
    <message>
        <source>Which of the project’s fits has the recipe that you want?</source>
        <translation>¿Qué ajuste del proyecto tiene la receta que quiere?</translation>
    </message>
    <message>
        <source>Making a recovery copy…</source>
        <translation>Haciendo una copia de recuperación…</translation>
    </message>
    <message>
        <source>Saved fits</source>
        <translation>Ajustes guardados</translation>
    </message>
    <message>
        <source>Rename</source>
        <translation>Renombrar</translation>
    </message>
    <message>
        <source>The data have changed, so this fit is shown on its saved copy.</source>
        <translation>Los datos cambiaron, así que este ajuste se muestra sobre su copia guardada.</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Guardando…</translation>
    </message>
    <message>
        <source>Rename the series</source>
        <translation>Renombrar la serie</translation>
    </message>
    <message>
        <source>Remove the kept series</source>
        <translation>Quitar la serie conservada</translation>
    </message>
    <message>
        <source>Clear the filters</source>
        <translation>Quitar los filtros</translation>
    </message>
    <message>
        <source>{shown} of {total} series</source>
        <translation>{shown} de {total} series</translation>
    </message>
    <message>
        <source>Change the fit</source>
        <translation>Cambiar el ajuste</translation>
    </message>
    <message>
        <source>Finding series…</source>
        <translation>Buscando series…</translation>
    </message>
    <message>
        <source>Fitting…</source>
        <translation>Ajustando…</translation>
    </message>
    <message>
        <source>Estimating errors…</source>
        <translation>Estimando los errores…</translation>
    </message>
    <message>
        <source>Back to my work</source>
        <translation>Volver a mi trabajo</translation>
    </message>
    <message>
        <source>Fit demographic laws to census tables, as they were published.</source>
        <translation>Ajuste leyes demográficas a tabulados censales, tal como se publicaron.</translation>
    </message>
    <message>
        <source>You can also drop a file on this window.</source>
        <translation>También puede soltar un archivo sobre esta ventana.</translation>
    </message>
    <message>
        <source>Published tables and their fits. Click one to open it.</source>
        <translation>Tablas publicadas y sus ajustes. Haga clic en una para abrirla.</translation>
    </message>
    <message>
        <source>Example</source>
        <translation>Ejemplo</translation>
    </message>
    <message>
        <source>Open it</source>
        <translation>Abrirlo</translation>
    </message>
    <message>
        <source>Progress</source>
        <translation>Progreso</translation>
    </message>
    <message>
        <source>Exported to {name}</source>
        <translation>Exportado a {name}</translation>
    </message>
    <message>
        <source>Dismiss</source>
        <translation>Cerrar</translation>
    </message>
    <message>
        <source>“{text}” is not a number. Type it like 0.125 or 2e-5.</source>
        <translation>“{text}” no es un número. Escríbalo como 0.125 o 2e-5.</translation>
    </message>
    <message>
        <source>Type a whole number.</source>
        <translation>Escriba un número entero.</translation>
    </message>
    <message>
        <source>The smallest value allowed is {limit}.</source>
        <translation>El valor mínimo permitido es {limit}.</translation>
    </message>
    <message>
        <source>The largest value allowed is {limit}.</source>
        <translation>El valor máximo permitido es {limit}.</translation>
    </message>
    <message>
        <source>Table of results</source>
        <translation>Tabla de resultados</translation>
    </message>
    <message>
        <source>Copy the whole table</source>
        <translation>Copiar toda la tabla</translation>
    </message>
    <message>
        <source>What to do with the series</source>
        <translation>Qué hacer con la serie</translation>
    </message>
    <message>
        <source>Tables</source>
        <translation>Tablas</translation>
    </message>
</context>
</TS>
