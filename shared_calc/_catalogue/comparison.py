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
    "answer.uses": (
        "{stove} uses {size} fuel than {baseline}",
        "{stove} gasta {size} combustible que {baseline}",
    ),
    "answer.uses_what": (
        "{stove} uses {size} {what} than {baseline}",
        "{stove} gasta {size} {what} que {baseline}",
    ),
    "answer.emits": (
        "{stove} emits {size} {what} than {baseline}",
        "{stove} emite {size} {what} que {baseline}",
    ),
    "answer.same": (
        "{stove} and {baseline} come out the same",
        "{stove} y {baseline} dan lo mismo",
    ),
    "answer.gives": (
        "{stove} gives {size} than {baseline} in “{what}”",
        "{stove} da {size} que {baseline} en «{what}»",
    ),
    "answer.settled": (
        "{claim} ({span}, with 95 % confidence).",
        "{claim} ({span}, con 95 % de confianza).",
    ),
    "answer.settled_endless": (
        "{claim}. The difference is clear, but the tests scatter too much to bound its size.",
        "{claim}. La diferencia es clara, pero las pruebas varían demasiado para acotarla.",
    ),
    "answer.cannot_tell": (
        "These tests cannot tell which stove is better. In them {claim}, but {why}. {remedy}",
        "Estas pruebas no permiten saber cuál estufa es mejor. En ellas {claim}, pero {why}. "
        "{remedy}",
    ),
    "answer.but": ("the truth may lie anywhere {span}", "lo real puede estar {span}"),
    "answer.but_not_significant": ("that may be chance", "puede ser casualidad"),
    "answer.but_untested": (
        "without replicates that differ, that may be chance",
        "sin réplicas distintas entre sí puede ser casualidad",
    ),
    "answer.within_instruments": (
        "These tests cannot tell which stove is better. In them {claim}, but the instruments' "
        "error could account for that. More replicates would not help: calibrate, or test both "
        "with the same instruments and wood.",
        "Estas pruebas no permiten saber cuál estufa es mejor. En ellas {claim}, pero el error de "
        "los instrumentos podría explicarlo. Más réplicas no ayudarían: calibre, o pruebe las dos "
        "con los mismos instrumentos y la misma leña.",
    ),
    "answer.no_replicates": (
        "In these tests {claim}. They cannot tell whether that would happen again, because the "
        "method has no replicates: that takes at least three whole tests of each.",
        "En estas pruebas {claim}. No permiten saber si se repetiría, porque el método no tiene "
        "réplicas: harían falta al menos tres pruebas completas de cada una.",
    ),
    "answer.needs_about": ("To settle it, plan on {more}.", "Para saberlo, prevea {more}."),
    "answer.needs_at_least": (
        "To settle it, run at least {more}.",
        "Para saberlo, haga al menos {more}.",
    ),
    "answer.too_many": (
        "It would take over {most} replicates of each to settle it.",
        "Harían falta más de {most} réplicas de cada una para saberlo.",
    ),
    "answer.one_more": ("one more replicate", "una réplica más"),
    "answer.more": ("{count} more replicates", "{count} réplicas más"),
    "answer.of_one": ("{count} of {stove}", "{count} de {stove}"),
    "answer.of_each": ("{count} of each", "{count} de cada una"),
    "answer.of_both": (
        "{count} of {stove} and {other} of {baseline}",
        "{count} de {stove} y {other} de {baseline}",
    ),
    "answer.invalid": (
        "{stove} cannot be compared with {baseline}: {which}.",
        "No se puede comparar {stove} con {baseline}: {which}.",
    ),
    "answer.one_invalid": (
        "the test of {stove} is not valid, and must be repeated",
        "la prueba de {stove} no es válida y hay que repetirla",
    ),
    "answer.both_invalid": (
        "neither test is valid, and both must be repeated",
        "ninguna de las dos pruebas es válida y hay que repetirlas",
    ),
    "answer.in_doubt": (
        "There is no firm answer yet: {which}. If the figures hold, {otherwise}",
        "Aún no hay una respuesta firme: {which}. Si las cifras se confirman, {otherwise}",
    ),
    "answer.in_doubt_unsettled": (
        "{otherwise} Besides, {which}.",
        "{otherwise} Además, {which}.",
    ),
    "answer.one_in_doubt": (
        "the test of {stove} is in doubt",
        "la prueba de {stove} está en duda",
    ),
    "answer.both_in_doubt": ("both tests are in doubt", "las dos pruebas están en duda"),
    "answer.nothing_shared": (
        "{stove} cannot be compared with {baseline}: their tests share no result that says which "
        "is better.",
        "No se puede comparar {stove} con {baseline}: sus pruebas no comparten ningún resultado "
        "que indique cuál es mejor.",
    ),
    "judged_by": ("Judged by: {quantity}.", "Según: {quantity}."),
    "same": ("the same", "igual"),
    "less": ("{number}{unit} less", "{number}{unit} menos"),
    "more": ("{number}{unit} more", "{number}{unit} más"),
    "between": ("between {low} and {high}", "entre {low} y {high}"),
    "from_to": ("{low} to {high}", "de {low} a {high}"),
    "no_baseline_value": ("The baseline lacks it", "Falta en la referencia"),
    "mean": ("Mean", "Media"),
    "against.fuel": ("Fuel used", "Gasto de combustible"),
    "against": ("Against the baseline", "Frente a la referencia"),
    "p": ("p", "p"),
    "conclusion": ("Conclusion", "Conclusión"),
    "direction.higher": ("higher is better", "más es mejor"),
    "direction.lower": ("lower is better", "menos es mejor"),
    "direction.None": ("neither way is better", "ni más ni menos es mejor"),
    "is.better": ("Clearly better", "Claramente mejor"),
    "is.worse": ("Clearly worse", "Claramente peor"),
    "is.higher": ("Clearly higher", "Claramente mayor"),
    "is.lower": ("Clearly lower", "Claramente menor"),
    "within_instruments": ("May be instrument error", "Puede ser error instrumental"),
    "not_significant": (
        "Cannot tell: takes n = {count}",
        "No se sabe: requiere n = {count}",
    ),
    "too_many": ("Cannot tell: takes n > {most}", "No se sabe: requiere n > {most}"),
    "untested": ("Cannot tell: no scatter", "No se sabe: sin dispersión"),
    "invalid": ("Invalid test", "Prueba no válida"),
    "in_doubt": ("Test in doubt", "Prueba en duda"),
    "baseline_invalid": ("Invalid baseline", "Referencia no válida"),
    "baseline_in_doubt": ("Baseline in doubt", "Referencia en duda"),
    "confounded": ("Cannot tell", "No se sabe"),
    "decides": ("Decides", "Decide"),
    "informs": ("For information", "Informativa"),
    "mean_and_count": ("means, with n in brackets", "medias, con n entre paréntesis"),
    "not_measured": ("Not measured", "No se midió"),
    "key": (
        "n counts the replicates, and ± is the 95 % interval, with the instruments' error. The "
        "range in brackets is of 95 % too, from the scatter alone. A difference is clear when p "
        "(Welch's unless said otherwise, adjusted for the number of stoves) is below 0.05 even "
        "with the instruments' error.",
        "n es el número de réplicas y ± es el intervalo del 95 %, con el error instrumental. El "
        "rango entre paréntesis también es del 95 %, solo según la dispersión. Una diferencia es "
        "clara cuando p (de Welch si no se indica otra, ajustada por el número de estufas) es "
        "menor que 0,05 aun con el error instrumental.",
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
        "“Cannot tell” does not mean equal. The further replicates give an 80 % chance of "
        "settling it if the difference and scatter seen so far are true, which a few replicates "
        "show only roughly. Run them all before you compare again.",
        "«No se sabe» no quiere decir que sean iguales. Las réplicas adicionales dan un 80 % de "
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
