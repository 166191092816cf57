"""Comparing stoves."""

MESSAGES = {
    "help.sources": (
        "two or more records, workbooks or ids of stored tests",
        "dos o más registros, libros o identificadores de pruebas guardadas",
    ),
    "help.baseline": (
        "the stove to set the others against: its file, id, name or position (default: the first)",
        "la estufa de referencia: su archivo, identificador, nombre o posición (si no se indica, "
        "la primera)",
    ),
    "help.output": (
        "also write an .html page, with plots",
        "escribe además una página .html, con gráficas",
    ),
    "too_few": ("a comparison needs two tests or more.", "se necesitan al menos dos pruebas."),
    "given_twice": ("{name} was given twice.", "{name} se indicó dos veces."),
    "no_baseline": (
        "the baseline {name} is not one of: {choices}.",
        "la referencia {name} no es ninguna de estas: {choices}.",
    ),
    "mixed_methods": (
        "results of different methods cannot be compared: {tests}. Tests by plancha, wbt and "
        "iso19867 can be evaluated under one of the three with --as METHOD.",
        "no se pueden comparar resultados de métodos distintos: {tests}. Las pruebas de plancha, "
        "wbt e iso19867 se pueden evaluar con uno de los tres mediante --as MÉTODO.",
    ),
    "nothing_shared": (
        "no two of these tests have a main result in common. See what each lacks with: "
        "stoverig calc",
        "estas pruebas no tienen ningún resultado principal en común. Vea qué le falta a cada "
        "una con: stoverig calc",
    ),
    "not_html": (
        "{path}: the page's name must end in .html.",
        "{path}: el nombre de la página debe terminar en .html.",
    ),
    "title": ("Comparison of stoves", "Comparación de estufas"),
    "stove": ("Stove", "Estufa"),
    "baseline": ("baseline", "referencia"),
    "n": ("n", "n"),
    "mean": ("Mean (95 %)", "Media (95 %)"),
    "instruments": ("u instr.", "u instr."),
    "saving.fuel": ("Fuel saved, % (95 %)", "Ahorro de combustible, % (95 %)"),
    "saving.less": ("Reduction, % (95 %)", "Reducción, % (95 %)"),
    "difference": ("Difference (95 %)", "Diferencia (95 %)"),
    "p": ("p", "p"),
    "conclusion": ("Conclusion", "Conclusión"),
    "between": ("{value} ({low} to {high})", "{value} ({low} a {high})"),
    "direction.higher": ("higher is better", "más es mejor"),
    "direction.lower": ("lower is better", "menos es mejor"),
    "direction.None": ("neither way is better", "ni más ni menos es mejor"),
    "is.better": ("Better", "Mejor"),
    "is.worse": ("Worse", "Peor"),
    "is.higher": ("Higher", "Mayor"),
    "is.lower": ("Lower", "Menor"),
    "significant": ("{way}: significant", "{way}: es significativa"),
    "within_instruments": (
        "{way}, but within the instruments' error",
        "{way}, pero dentro del error instrumental",
    ),
    "more": (
        "Not significant; more replicates: {new}, and {old} of the baseline",
        "No significativa; más réplicas: {new}, y {old} de la referencia",
    ),
    "too_many": (
        "Not significant; it would take over {most} replicates",
        "No significativa; harían falta más de {most} réplicas",
    ),
    "untested": ("Cannot be tested", "No se puede evaluar"),
    "not_measured": ("Not measured", "No se midió"),
    "rules": (
        "Rules failed: {failed}. Warnings: {warned}.",
        "Reglas incumplidas: {failed}. Avisos: {warned}.",
    ),
    "key": (
        "In brackets, 95 % intervals from the scatter of the replicates. u instr. is the standard "
        "uncertainty that the scatter does not show. p is Welch's, adjusted for the number of "
        "stoves; below 0.05 is significant. (!) marks a stove with failed rules.",
        "Entre paréntesis, intervalos del 95 % según la dispersión de las réplicas. u instr. es la "
        "incertidumbre estándar que la dispersión no muestra. p es de Welch, ajustada por el "
        "número de estufas; es significativa si es menor que 0,05. (!) señala una estufa con "
        "reglas incumplidas.",
    ),
    "plot_key": (
        "Plots: ● mean, with its interval; ○ replicates; the dashed line is the baseline's mean.",
        "Gráficas: ● media, con su intervalo; ○ réplicas; la línea a trazos es la media de la "
        "referencia.",
    ),
    "quoted": ('"{words}"', "«{words}»"),
    "of_stove": ("{quantity} of {stove}", "{quantity} de {stove}"),
    "none": ("none", "ninguna"),
    "note.simulated": (
        "Simulated data, from no real stove: {stoves}.",
        "Datos simulados, de ninguna estufa real: {stoves}.",
    ),
    "note.failed": (
        "Some of the method's rules or limits failed for: {stoves}. A difference may come from "
        "how the test was run.",
        "Hay reglas o límites del método que no se cumplen en: {stoves}. Una diferencia puede "
        "deberse a cómo se hizo la prueba.",
    ),
    "note.converted": (
        "Run by another method and evaluated under this one: {stoves}. The procedure itself "
        "changes the results. For the assumptions, see: stoverig calc --as",
        "Se probaron con otro método y se evaluaron con este: {stoves}. El procedimiento mismo "
        "cambia los resultados. Para ver los supuestos: stoverig calc --as",
    ),
    "note.within_instruments": (
        "A difference within the instruments' error does exceed the scatter. It holds only if "
        "both stoves were tested with the same instruments and the same analysis of the wood, "
        "whose errors then cancel.",
        "Una diferencia dentro del error instrumental sí supera la dispersión. Solo vale si ambas "
        "estufas se probaron con los mismos instrumentos y el mismo análisis de la leña, cuyos "
        "errores entonces se cancelan.",
    ),
    "note.not_significant": (
        "Not significant does not mean equal. The further replicates give an 80 % chance of "
        "settling it if the difference and scatter seen so far are true, which a few replicates "
        "show only roughly. Run them all before you compare again.",
        "No significativa no quiere decir igual. Las réplicas adicionales dan un 80 % de "
        "probabilidad de resolverlo si la diferencia y la dispersión vistas son las reales, y "
        "pocas réplicas solo las aproximan. Hágalas todas antes de volver a comparar.",
    ),
    "note.untested": (
        "A stove with one replicate, or with identical ones, shows no scatter: nothing can be "
        "tested, nor the replicates needed worked out. Run at least three of each.",
        "Una estufa con una sola réplica, o con réplicas idénticas, no muestra dispersión: no se "
        "puede evaluar nada ni calcular cuántas faltan. Haga al menos tres de cada una.",
    ),
    "note.many_tests": (
        "{count} differences were tested, and among equal stoves about 1 in 20 looks significant "
        "by chance. Choose beforehand the quantity that decides. Still significant when all "
        "{count} are allowed for: {surviving}.",
        "Se evaluaron {count} diferencias, y entre estufas iguales cerca de 1 de cada 20 parece "
        "significativa por azar. Elija de antemano la magnitud que decide. Siguen siendo "
        "significativas al considerar las {count}: {surviving}.",
    ),
    "note.one_stove_only": (
        "Left out, since only one stove has them: {quantities}.",
        "Se omiten, porque solo una estufa las tiene: {quantities}.",
    ),
}
