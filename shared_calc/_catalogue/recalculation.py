"""The sheets of an XLSX report that recalculate its main results."""

MESSAGES = {
    "sheet.steps": ("Recalculation", "Recálculo"),
    "sheet.series": ("Series", "Series"),
    "sheet.conditions": ("Conditions", "Condiciones"),
    "intro": (
        "Yellow cells are the record's readings. Change one, and every result that rests on it "
        "follows and turns red. Grey cells are stated values: no formula gives them, so they do "
        "not follow.\nThe program's choices (which runs count, which rules are met) stay as in "
        "the report, and the line above warns when a change would alter one. Uncertainties, the "
        "conclusion and the report's other sheets are not recalculated.",
        "Las celdas amarillas son las lecturas del registro. Cambie una, y cada resultado que "
        "depende de ella se actualiza y se pone en rojo. Las celdas grises son valores declarados: "
        "ninguna fórmula los da, así que no se actualizan.\nLas decisiones del programa (qué "
        "corridas cuentan, qué reglas se cumplen) quedan como en el informe, y la línea de arriba "
        "avisa si un cambio alteraría alguna. No se recalculan las incertidumbres, la conclusión "
        "ni las demás hojas del informe.",
    ),
    # These two stand within a formula: no quotation marks, and under 255 characters.
    "status.same": (
        "With these readings the program makes the same choices as in the report.",
        "Con estas lecturas el programa toma las mismas decisiones que en el informe.",
    ),
    "status.changed": (
        "With these readings a rule, a choice or a stated value may change (see the sheet of "
        "conditions). Change the record and run stoverig calc to be sure.",
        "Con estas lecturas puede cambiar una regla, una decisión o un valor declarado (vea la "
        "hoja de condiciones). Cambie el registro y ejecute stoverig calc para confirmar.",
    ),
    "conditions_intro": (
        "Each comparison that the program made and that a reading on these sheets can turn: a "
        "rule's limit, the order of the runs, the input of a fit. While all show 1, the formulas "
        "are the program's own calculation. Filter for 0 to see what a change has turned.",
        "Cada comparación que hizo el programa y que una lectura de estas hojas puede invertir: el "
        "límite de una regla, el orden de las corridas, el dato de un ajuste. Mientras todas "
        "muestren 1, las fórmulas son el cálculo mismo del programa. Filtre por 0 para ver qué "
        "invirtió un cambio.",
    ),
    "head.name": ("Quantity", "Magnitud"),
    "head.value": ("Value", "Valor"),
    "head.unit": ("Unit", "Unidad"),
    "head.reported": ("In the report", "En el informe"),
    "head.source": ("Source", "Fuente"),
    "head.formula": ("Formula, or key in the record", "Fórmula, o clave en el registro"),
    "head.condition": ("Condition", "Condición"),
    "head.holds": ("Holds", "Se cumple"),
    "main": ("Main results", "Resultados principales"),
    "readings": ("Readings", "Lecturas"),
    "steps": ("Calculation", "Cálculo"),
    "start": ("{what} (start)", "{what} (inicio)"),
    "end": ("{what} (end)", "{what} (fin)"),
    "part": ("Intermediate value {n}", "Valor intermedio {n}"),
    "stated": ("Stated value {n}", "Valor declarado {n}"),
    "from_table": ("Value from a table {n}", "Valor de tabla {n}"),
    "look_up": (
        "{ys}, interpolated where {xs} is {x}",
        "{ys}, interpolada donde {xs} vale {x}",
    ),
    "choices": ("Choices that the program made", "Decisiones que tomó el programa"),
    "stated.choice": (
        "Stated, not a formula: the program chose it by the method's rules.",
        "Declarado, no es fórmula: el programa lo decidió por las reglas del método.",
    ),
    "constants": ("Table, {first} … {last}", "Tabla, {first} … {last}"),
    "stated.fit": (
        "Stated value, not a formula: the program fitted it to a series of readings.",
        "Valor declarado, no es fórmula: el programa lo ajustó a una serie de lecturas.",
    ),
    "stated.search": (
        "Stated value, not a formula: the program found it by trying many.",
        "Valor declarado, no es fórmula: el programa lo halló probando muchos.",
    ),
    "stated.other": (
        "Stated value, not a formula: it does not follow the readings here.",
        "Valor declarado, no es fórmula: aquí no sigue a las lecturas.",
    ),
    "function.AVERAGE": ("mean", "media"),
    "function.STDEV": ("standard deviation", "desviación estándar"),
    "function.SUM": ("sum", "suma"),
    "function.SUMPRODUCT": ("sum of products", "suma de productos"),
    "function.MAX": ("greatest", "mayor"),
    "function.MIN": ("least", "menor"),
    "function.SQRT": ("square root", "raíz"),
    "function.ROUND": ("rounded", "redondeo"),
    "function.SLOPE": ("slope", "pendiente"),
    "function.TINV": ("Student's t, two-sided", "t de Student, bilateral"),
}
