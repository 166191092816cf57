"""The words around a conclusion, wherever it is shown first."""

MESSAGES = {
    "verdict": ("{status}. {message}", "{status}. {message}"),
    "why": ("Why", "Por qué"),
    "next": ("What to do next", "Qué hacer ahora"),
    "other_cases": ("{finding} (other cases: {count})", "{finding} (otros casos: {count})"),
    "criteria": ("Criteria", "Criterios"),
    "main_results": ("Main results", "Resultados principales"),
    "other_results": ("Other main results", "Otros resultados principales"),
    "tiers": (
        "Tiers (higher is better; each stands alone)",
        "Niveles (más alto es mejor; cada uno vale por separado)",
    ),
    "tier": ("Tier {tier} of {top}", "Nivel {tier} de {top}"),
    "tier_in_doubt": ("{tier}, in doubt", "{tier}, en duda"),
    "references": (
        "For reference only: these decide nothing",
        "Solo como referencia: no deciden nada",
    ),
    "reference.pass": ("Within", "Dentro"),
    "reference.fail": ("Beyond", "Fuera"),
    "reference.undecided": ("Cannot tell", "No se sabe"),
    "in_doubt": ("In doubt", "En duda"),
    "not_judged": ("Not judged", "Sin evaluar"),
    "plus_minus": ("± (95 %)", "± (95 %)"),
    "note": ("note {n}", "nota {n}"),
    "limit": ("Limit", "Límite"),
    "origin": ("The limit's origin", "Origen del límite"),
    "decision_rule": (
        "Decision rule (ISO/IEC 17025, 7.8.6). {rule}",
        "Regla de decisión (ISO/IEC 17025, 7.8.6). {rule}",
    ),
    "interval": ("± gives the 95 % interval.", "± da el intervalo del 95 %."),
    "no_interval": (
        "With no ± there is no interval: one replicate gives none, nor do identical ones or a "
        "stated value.",
        "Sin ± no hay intervalo: una sola réplica no lo da, ni varias idénticas ni un dato "
        "declarado.",
    ),
    "no_readings": (
        "With no ± there is no interval: the record gives the result without its readings.",
        "Sin ± no hay intervalo: el registro da el resultado sin sus lecturas.",
    ),
    "half_limit": (
        "{mark} Half the quantification limit stands in for a reading below that limit.",
        "{mark} Una lectura bajo el límite de cuantificación se sustituyó por la mitad de este.",
    ),
    "picture.better": ("Further right is better.", "Más a la derecha es mejor."),
    "picture.arrow": (
        "An arrow is a result off the scale.",
        "Una flecha es un resultado fuera de la escala.",
    ),
    "picture.bound": ("The dot is the bound.", "El punto es la cota."),
    "picture.interval": (
        "The line through a dot is its 95 % interval.",
        "La línea que cruza un punto es su intervalo del 95 %.",
    ),
    "picture.worst": (
        "These are the {count} least favourable of the {total} criteria.",
        "Se muestran los {count} criterios menos favorables de los {total}.",
    ),
    "picture.beyond": ("beyond the limit", "fuera del límite"),
    "picture.within": ("within the limit", "dentro del límite"),
    "picture.no_figure": ("no valid figure", "sin dato válido"),
    "see_full": (
        "For every result, criterion and check, add --full.",
        "Para ver todos los resultados, criterios y verificaciones, agregue --full.",
    ),
    "help.full": (
        "also print every result, criterion, note and broken rule",
        "imprime además todos los resultados, criterios, notas y reglas incumplidas",
    ),
}
