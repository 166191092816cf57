"""What a test concludes, why, and what to do next."""

MESSAGES = {
    "title": ("Conclusion", "Conclusión"),
    "status.invalid": ("Invalid", "No válida"),
    "status.fail": ("Fail", "No cumple"),
    "status.undecided": ("Undecided", "Sin decidir"),
    "status.pass": ("Pass", "Cumple"),
    "status.measured": ("Measured", "Solo medición"),
    "status.unknown": ("Not measured", "Sin medir"),
    "basis.confirmed": ("confirmed", "confirmado"),
    "basis.provisional": ("provisional", "provisional"),
    "basis.own": ("the user's own", "propio del usuario"),
    "basis.unconfirmed": ("unconfirmed", "sin confirmar"),
    "compared.value": ("Result", "Resultado"),
    "compared.mean": ("Mean", "Media"),
    "compared.bound": ("Bound", "Cota"),
    "limit.higher": ("at least {limit:.4g}{unit}", "al menos {limit:.4g}{unit}"),
    "limit.lower": ("at most {limit:.4g}{unit}", "hasta {limit:.4g}{unit}"),
    "limit.higher_strict": ("more than {limit:.4g}{unit}", "más de {limit:.4g}{unit}"),
    "limit.lower_strict": ("less than {limit:.4g}{unit}", "menos de {limit:.4g}{unit}"),
    "no_limit": ("no limit", "sin límite"),
    "stove.subject": ("The stove", "La estufa"),
    "stove.item": ("the stove", "la estufa"),
    "name": ("{name}", "{name}"),
    "names": ("{first}; {second}", "{first}; {second}"),
    "and": ("{first}, and {second}", "{first} y {second}"),
    "and_more": ("{names}; and {count} more", "{names}; y {count} más"),
    "sentence": ("{said}{caveat}.", "{said}{caveat}."),
    "on_limits.one": (" (the limit is {bases})", " (límite {bases})"),
    "on_limits.many": (" (kind of limit: {bases})", " (tipo de límite: {bases})"),
    "also_in_doubt": (
        "{caveat}, and other points of the test are in doubt",
        "{caveat}, y otros puntos de la prueba quedan en duda",
    ),
    "message.pass.one": (
        "{subject} meets the method's criterion",
        "{subject} cumple el criterio del método",
    ),
    "message.pass.many": (
        "{subject} meets all {count} criteria",
        "{subject} cumple los {count} criterios",
    ),
    "message.fail.only": (
        "{subject} does not meet the method's criterion: {names}",
        "{subject} no cumple el criterio del método: {names}",
    ),
    "message.fail.some": (
        "{subject} fails {count} of the {total} criteria: {names}",
        "{subject} no cumple {count} de los {total} criterios: {names}",
    ),
    "message.measured": (
        "The test is sound and complete; no confirmed limit applies, so {item} neither "
        "passes nor fails.",
        "La prueba es válida y está completa; no rige ningún límite confirmado, así que "
        "{item} ni aprueba ni reprueba.",
    ),
    "message.invalid": (
        "The test is not valid and cannot be used to judge {item}, because {because}.",
        "La prueba no es válida y no sirve para juzgar {item}, porque {because}.",
    ),
    "message.undecided": (
        "The test does not show whether {item} meets the limits, because {because}.",
        "La prueba no permite decir si {item} cumple los límites, porque {because}.",
    ),
    "message.incomplete": (
        "These results cannot be relied on yet, because {because}.",
        "Todavía no se puede confiar en estos resultados, porque {because}.",
    ),
    "because.out_of_scope": (
        "the method does not cover {item}",
        "el método no abarca {item}",
    ),
    "because.void.one": (
        "a rule that voids its data was broken",
        "se incumplió una regla que anula sus datos",
    ),
    "because.void.many": (
        "{count} rules that void its data were broken",
        "se incumplieron {count} reglas que anulan sus datos",
    ),
    "because.too_few_left": (
        "too few valid runs remain",
        "no quedan suficientes corridas válidas",
    ),
    "because.no_results": (
        "the record gives no main result",
        "el registro no da ningún resultado principal",
    ),
    "because.other_method": (
        "the test was run by another method",
        "la prueba se hizo con otro método",
    ),
    "because.not_measured.one": ("one criterion was not measured", "falta medir un criterio"),
    "because.not_measured.many": (
        "{count} criteria were not measured",
        "falta medir {count} criterios",
    ),
    "because.too_few": (
        "required runs or replicates are lacking",
        "faltan corridas o réplicas obligatorias",
    ),
    "because.doubt.one": (
        "one of its measurements is in doubt",
        "una de sus mediciones está en duda",
    ),
    "because.doubt.many": (
        "{count} of its measurements are in doubt",
        "{count} de sus mediciones están en duda",
    ),
    "because.broken.one": (
        "one rule of the method was not met",
        "no se cumplió una regla del método",
    ),
    "because.broken.many": (
        "{count} rules of the method were not met",
        "no se cumplieron {count} reglas del método",
    ),
    "because.too_close.one": (
        "the uncertainty leaves a result on either side of its limit",
        "la incertidumbre no deja ver de qué lado del límite queda un resultado",
    ),
    "because.too_close.many": (
        "the uncertainty leaves {count} results on either side of their limits",
        "la incertidumbre no deja ver de qué lado del límite quedan {count} resultados",
    ),
    "because.no_data.one": (
        "an essential check has no data",
        "faltan los datos de una verificación indispensable",
    ),
    "because.no_data.many": (
        "{count} essential checks have no data",
        "faltan los datos de {count} verificaciones indispensables",
    ),
    "no_results": (
        "The record gives no main result.",
        "El registro no da ningún resultado principal.",
    ),
    "as_bound": ("its bound is {figure}", "su cota es {figure}"),
    "criterion.unknown": (
        "{name}: not measured, or not well enough to compare",
        "{name}: sin medir, o sin datos suficientes para comparar",
    ),
    "criterion.fail": (
        "{name}: {figure}; required: {limit}",
        "{name}: {figure}; se exige: {limit}",
    ),
    "criterion.undecided": (
        "{name}: {figure}, whose 95 % interval straddles the limit ({limit})",
        "{name}: {figure}, cuyo intervalo del 95 % abarca el límite ({limit})",
    ),
    "criterion.no_interval": (
        "{name}: {figure}, with no 95 % interval to hold against the limit ({limit})",
        "{name}: {figure}, sin intervalo del 95 % que comparar con el límite ({limit})",
    ),
    "next.pass": ("Issue the report and have it signed.", "Emita el informe y hágalo firmar."),
    "next.measured": (
        "Issue the report, or compare this test with another by the same method.",
        "Emita el informe, o compare esta prueba con otra del mismo método.",
    ),
    "next.out_of_scope": (
        "Test {item} by a suitable method. This one does not apply because of: {names}.",
        "Pruebe {item} con un método adecuado. Este no se aplica por: {names}.",
    ),
    "next.void": (
        "Put right what voided the data: {names}.",
        "Corrija lo que anuló los datos: {names}.",
    ),
    "next.not_met": (
        "Improve {item}, and test it again for: {names}.",
        "Mejore {item} y vuelva a probar: {names}.",
    ),
    "next.no_results": (
        "Fill in what is missing from the record.",
        "Complete lo que falta en el registro.",
    ),
    "next.other_method": (
        "For a conclusion under this method, run the test by it.",
        "Para concluir con este método, haga la prueba según él.",
    ),
    "next.not_measured": ("Measure: {names}.", "Mida: {names}."),
    "next.doubt": (
        "Check the instrument and the record, and measure again if need be: {names}.",
        "Revise el instrumento y el registro, y vuelva a medir si hace falta: {names}.",
    ),
    "next.broken": (
        "Meet these rules, and repeat what they affect: {names}.",
        "Cumpla estas reglas y repita lo que afectan: {names}.",
    ),
    "next.too_close": (
        "Run more replicates, or calibrate the instruments, to narrow: {names}.",
        "Haga más réplicas, o calibre los instrumentos, para precisar: {names}.",
    ),
    "next.no_data": (
        "Add to the record the data for: {names}.",
        "Anote en el registro los datos de: {names}.",
    ),
    "rule.interval": (
        "A criterion is met if the result's whole 95 % interval meets its limit, and is not met"
        " if none of it does. An interval that straddles the limit leaves it undecided.",
        "Un criterio se cumple si todo el intervalo del 95 % del resultado cumple el límite, y "
        "no se cumple si todo él queda fuera. Si el intervalo abarca el límite, queda sin "
        "decidir.",
    ),
    "rule.no_limits": (
        "No confirmed limit applies to this method, so no conformity is stated. Results are "
        "means of the valid replicates, with their 95 % intervals.",
        "A este método no se le aplica ningún límite confirmado, así que no se declara "
        "conformidad. Los resultados son medias de las réplicas válidas, con su intervalo del "
        "95 %.",
    ),
    "complete_replicates": ("Complete replicates", "Réplicas completas"),
    "invalid_as_recorded": (
        "By the method that it was run by, the test is not valid: {reason}",
        "Según el método con que se hizo, la prueba no es válida: {reason}",
    ),
    "left_out": (
        "{place} broke a rule that voids it, and is left out of the means.",
        "{place} incumplió una regla que la anula y no entra en las medias.",
    ),
    "replicates_with": ("Replicates that give “{what}”", "Réplicas que dan «{what}»"),
    "next.unchecked.one": (
        "One rule that voids nothing has no data: record it if you can.",
        "Una regla que no anula la prueba quedó sin datos: anótelos si puede.",
    ),
    "next.unchecked.many": (
        "{count} rules that void nothing have no data: record them if you can.",
        "{count} reglas que no anulan la prueba quedaron sin datos: anótelos si puede.",
    ),
    "next.another_replicate": (
        "Consider another replicate: some results vary by over 25 % between these.",
        "Considere hacer otra réplica: algunos resultados varían más de 25 % entre estas.",
    ),
    "too_few": (
        "{name}: {count} of the {least} needed",
        "{name}: {count} de {least} que se exigen",
    ),
    "too_few_left": (
        "{name}: {count} not void, of the {least} needed",
        "{name}: {count} sin anular, de {least} que se exigen",
    ),
    "next.too_few": (
        "Run what is lacking, or complete it in the record. {names}.",
        "Realice lo que falta, o complételo en el registro. {names}.",
    ),
    "next.too_few_left": (
        "Repeat the void runs. {names}.",
        "Repita las corridas anuladas. {names}.",
    ),
}
