"""The report and the paper form of a Kitchen Performance Test."""

MESSAGES = {
    "before_and_after": ("Before and after", "Antes y después"),
    "pairs": ("Each home's energy for each adult", "Energía por adulto de cada hogar"),
    "pairs_caption": (
        "A home below the line used less with the new stove.",
        "Un hogar bajo la línea usó menos con la estufa nueva.",
    ),
    "no_change": ("No change", "Sin cambio"),
    "dots.counted": ("Home", "Hogar"),
    "dots.outlier": ("Outlier, counted", "Atípico, cuenta"),
    "dots.excluded": ("Excluded", "Excluido"),
    "ranked": ("Homes from least use to most", "Hogares de menor a mayor consumo"),
    "share_of_homes": ("Share of the homes (%)", "Parte de los hogares (%)"),
    "reached": ("Reached (%)", "Lograda (%)"),
    "asked": ("Usually asked (%)", "Suele pedirse (%)"),
    "more_homes": ("More homes for precision", "Hogares que faltan para la precisión"),
    "bound": (
        "The saving's two-sided 90 % interval is {low:.2f} to {high:.2f} MJ a day for each adult "
        "(Student's t at 0.95). Its one-sided 90 % lower bound is {bound:.2f} (t at 0.90). Degrees "
        "of freedom: {df:.3g}. Programmes differ on which t they ask for.",
        "El intervalo bilateral del 90 % del ahorro va de {low:.2f} a {high:.2f} MJ al día por "
        "adulto (t de Student de 0,95). Su cota inferior unilateral del 90 % es {bound:.2f} (t de "
        "0,90). Grados de libertad: {df:.3g}. Los programas difieren en la t que piden.",
    ),
    "stoves": (
        "The old stove was still used in {count} of the {total} homes where it was logged.",
        "La estufa anterior se siguió usando en {count} de {total} hogares donde se registró.",
    ),
    "old_share": (
        "On average it took {pct:.0f} % of a home's cooking time.",
        "En promedio ocupó el {pct:.0f} % del tiempo de cocción de un hogar.",
    ),
    "stoves_not_logged": (
        "No old stove was logged, so the study does not show whether it is still in use.",
        "No se registró ninguna estufa anterior, así que el estudio no muestra si se sigue usando.",
    ),
    "values_only": (
        "This workbook gives values only, and recalculates nothing: the study has over {most} "
        "daily weighings of a fuel. To try a change, make it in the record and calculate again.",
        "Este libro solo da valores y no recalcula nada: el estudio tiene más de {most} pesadas "
        "diarias de combustible. Para probar un cambio, hágalo en el registro y vuelva a "
        "calcular.",
    ),
    "flagged": ("Flagged and excluded homes", "Hogares señalados y excluidos"),
    "none_flagged": ("No home is flagged.", "Ningún hogar está señalado."),
    "flags_legend": (
        "An outlier lies over 1.5 interquartile ranges beyond the quartiles of its stage, or of "
        "the homes' savings. It counts unless it is excluded with a reason. The checks give the "
        "other flags in detail.",
        "Un valor atípico queda a más de 1,5 rangos intercuartílicos de los cuartiles de su etapa, "
        "o de los ahorros de los hogares. Cuenta, salvo que se excluya con un motivo. Las "
        "verificaciones detallan las demás señales.",
    ),
    "with_excluded": (
        "With nothing excluded the saving is {pct:.1f} %, or {energy:.2f} MJ a day for each adult.",
        "Sin excluir nada, el ahorro es de {pct:.1f} %, o {energy:.2f} MJ al día por adulto.",
    ),
    "homes_legend": (
        "Dry fuel and energy are for one standard adult and one day.",
        "El combustible seco y la energía son por adulto estándar y por día.",
    ),
    "some_homes": (
        "Of the {total} homes, {count} that are flagged are listed here. The XLSX report has all.",
        "De los {total} hogares, aquí se listan {count} señalados. El informe XLSX los trae todos.",
    ),
    "many_days": (
        "The {count} days are too many to list here. They are in the record, whose checksum is at "
        "the end of this report.",
        "Los {count} días son demasiados para listarlos aquí. Están en el registro, cuya suma de "
        "verificación aparece al final de este informe.",
    ),
    "paper.day": ("Day {n}", "Día {n}"),
    "paper.people": ("The day, and the people fed", "El día y las personas que comieron"),
    "paper.fuel": ("Fuel {n}: ____________________", "Combustible {n}: ____________________"),
    "paper.moisture": ("Moisture", "Humedad"),
    "paper.basis": ("Basis of the moisture", "Base de la humedad"),
    "paper.wet": ("Wet", "Húmeda"),
    "paper.dry": ("Dry (meter)", "Seca (medidor)"),
}
