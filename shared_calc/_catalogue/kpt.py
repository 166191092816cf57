"""The Kitchen Performance Test: its record, results and conclusion."""

from shared_calc._catalogue.fuels import FUEL_LABELS

_NO_CREDITS = (
    "No carbon credits are calculated, and no conformity with a protocol is claimed.",
    "No se calculan créditos de carbono ni se declara conformidad con ningún protocolo.",
)

MESSAGES = FUEL_LABELS | {
    "title": ("Kitchen Performance Test", "Prueba de desempeño en cocina (KPT)"),
    "how_to_read": (
        "Energy and fuel are for one standard adult and one day: a child counts 0.5, a woman or an "
        "older man 0.8, and a man 1. Each home counts once. The ± includes the errors of the "
        "heating values, the moisture meter and the scale; the 90 % interval is the homes' "
        "scatter alone.",
        "La energía y el combustible son por adulto estándar y por día: un niño cuenta 0,5, una "
        "mujer o un hombre mayor 0,8 y un hombre 1. Cada hogar cuenta una vez. El ± incluye los "
        "errores del poder calorífico, del medidor de humedad y de la balanza; el intervalo del "
        "90 % es solo la dispersión entre hogares.",
    ),
    "no_credits": _NO_CREDITS,
    "decision_rule": (
        "A saving is shown only if enough homes and days were measured and its two-sided 90 % "
        f"interval excludes zero, also with the instruments' errors. {_NO_CREDITS[0]}",
        "Un ahorro queda demostrado solo si se midieron suficientes hogares y días y su intervalo "
        "bilateral del 90 % excluye el cero, también con los errores de los instrumentos. "
        f"{_NO_CREDITS[1]}",
    ),
    "not_compared": (
        "Kitchen studies are not compared: they differ in homes, foods and season as well as in "
        "stove. Each holds its own comparison, which calc gives. To set two stoves side by side, "
        "make their homes the baseline and the project of one independent study.",
        "Los estudios en cocinas no se comparan: difieren en hogares, comidas y temporada, además "
        "de la estufa. Cada uno trae su propia comparación, que da calc. Para comparar dos "
        "estufas, ponga sus hogares como línea base y proyecto de un solo estudio independiente.",
    ),
    "stage.baseline": ("baseline", "línea base"),
    "stage.project": ("project", "proyecto"),
    "home": ("Home {home}", "Hogar {home}"),
    "day_number": ("day {n}", "día {n}"),
    "home_day": ("Home {home}, {stage}, {day}", "Hogar {home}, {stage}, {day}"),
    "question": ("{about}: {question}", "{about}: {question}"),
    "more_questions": (
        "{title}: {count} more cases. The table of homes flags them all.",
        "{title}: {count} casos más. La tabla de hogares los señala todos.",
    ),
    "says.less": (
        "In this study of {homes} homes, each adult used {change} with the new stove{caveat}.",
        "En este estudio de {homes} hogares, cada adulto usó {change} con la estufa nueva{caveat}.",
    ),
    "says.more": (
        "There was no saving: in this study of {homes} homes, each adult used {change} with the "
        "new stove{caveat}.",
        "No hubo ahorro: en este estudio de {homes} hogares, cada adulto usó {change} con la "
        "estufa nueva{caveat}.",
    ),
    "says.not_shown": (
        "No saving is shown yet, because {because}; the figure so far is {change}{caveat}.",
        "Aún no se demuestra un ahorro, porque {because}; por ahora la cifra es {change}{caveat}.",
    ),
    "says.no_saving": (
        "There is no saving to give yet; the {stage} stage used {energy:.1f} MJ a day for each "
        "standard adult (homes: {count}).",
        "Aún no hay ahorro que calcular; en la etapa de {stage} se usaron {energy:.1f} MJ al día "
        "por adulto estándar (hogares: {count}).",
    ),
    "says.change.less": (
        "{size:.1f} {unit} less fuel energy{interval}",
        "{size:.1f} {unit} menos energía de combustible{interval}",
    ),
    "says.change.more": (
        "{size:.1f} {unit} more fuel energy{interval}",
        "{size:.1f} {unit} más energía de combustible{interval}",
    ),
    "says.interval": (
        " (90 % interval: {low:.1f} to {high:.1f} {unit})",
        " (intervalo del 90 %: de {low:.1f} a {high:.1f} {unit})",
    ),
    "says.caveats": ("{first}{then}", "{first}{then}"),
    "says.unweighed": (
        ", but only if none was used of what went unweighed in the {stage} stage: {fuels}",
        ", pero solo si no se usó nada de lo que quedó sin pesar en la etapa de {stage}: {fuels}",
    ),
    "says.fuel_in": ("{fuel} (homes: {count})", "{fuel} (hogares: {count})"),
    "says.kept": (
        "; with what was excluded kept in, the saving is {pct:.1f} %",
        "; si se conserva lo excluido, el ahorro es de {pct:.1f} %",
    ),
    "says.kept_not_shown": (
        "; with what was excluded kept in, the saving is {pct:.1f} % and may be chance",
        "; si se conserva lo excluido, el ahorro es de {pct:.1f} % y puede deberse al azar",
    ),
    "because.doubt": ("some figures are in doubt", "hay datos en duda"),
    "because.chance": (
        "the difference is within its uncertainty",
        "la diferencia cabe en su incertidumbre",
    ),
    "because.too_few": (
        "too few homes or days were measured",
        "se midieron muy pocos hogares o días",
    ),
    "because.lost_days": (
        "too many days could not be counted",
        "demasiados días no se pudieron contar",
    ),
    "reason.no_saving": (
        "A saving needs both stages, and in a paired study the same homes in each.",
        "Un ahorro requiere las dos etapas y, en un estudio pareado, los mismos hogares en ambas.",
    ),
    "reason.holds_zero": (
        "The saving's 90 % interval holds zero.",
        "El intervalo del 90 % del ahorro abarca el cero.",
    ),
    "reason.within_instruments": (
        "With the errors of the heating values and the moisture, the saving's 90 % interval holds "
        "zero.",
        "Con los errores del poder calorífico y de la humedad, el intervalo del 90 % del ahorro "
        "abarca el cero.",
    ),
    "next.doubt": (
        "Correct the figures in doubt, or exclude those days with a reason.",
        "Corrija los datos en duda, o excluya esos días con un motivo.",
    ),
    "next.days": (
        "Complete the days that lack data, and measure each home for {least} whole days a stage.",
        "Complete los días sin datos, y mida cada hogar {least} días completos por etapa.",
    ),
    "next.homes": (
        "Measure at least {least} homes in each stage.",
        "Mida al menos {least} hogares en cada etapa.",
    ),
    "next.unweighed": (
        "Give the weights of the fuels that went unweighed, or a use of 0 where none was used. "
        "Take off the study's fuels any that no home has.",
        "Anote los pesos de los combustibles sin pesar, o 0 de consumo donde no se usaron. Quite "
        "del estudio los que ningún hogar tiene.",
    ),
    "next.both_stages": ("Measure the stage that is lacking.", "Mida la etapa que falta."),
    "next.mean": (
        "The {stage} mean's precision is {precision:.1f} %. More homes to reach 10 %: {more}.",
        "La precisión de la media de {stage} es {precision:.1f} %. Hogares que faltan para llegar "
        "al 10 %: {more}.",
    ),
    "next.saving": (
        "The saving's precision is {precision:.1f} %. More homes to reach 30 %: {more}.",
        "La precisión del ahorro es {precision:.1f} %. Hogares que faltan para llegar al 30 %: "
        "{more}.",
    ),
    "next.bound": (
        "The saving's precision is {precision:.1f} %. More homes to reach 30 %: {more}. Until "
        "then use its lower bound, {bound:.2f} MJ a day for each adult (t at 0.90).",
        "La precisión del ahorro es {precision:.1f} %. Hogares que faltan para el 30 %: {more}. "
        "Mientras tanto use su cota inferior, {bound:.2f} MJ al día por adulto (t de 0,90).",
    ),
    "next.old_stove": (
        "Ask why the old stove is still used in {count} of the {total} homes logged.",
        "Pregunte por qué se sigue usando la estufa anterior en {count} de {total} hogares "
        "registrados.",
    ),
    "next.flagged": (
        "Look over the flagged homes ({count}).",
        "Revise los hogares señalados ({count}).",
    ),
    "rule.mean_precision": ("Precision of the mean", "Precisión de la media"),
    "rule.saving_precision": ("Precision of the saving", "Precisión del ahorro"),
    "rule.days": ("Whole days in a stage", "Días completos por etapa"),
    "rule.homes": ("Homes that count", "Hogares que cuentan"),
    "rule.short_homes": (
        "Days lacking, of the three for each home",
        "Días que faltan, de los tres de cada hogar",
    ),
    "rule.lost_days": ("Days that could not be counted", "Días que no se pudieron contar"),
    "rule.outliers": (
        "Homes beyond 1.5 interquartile ranges",
        "Hogares a más de 1,5 rangos intercuartílicos",
    ),
    "rule.scatter": ("Scatter between homes", "Dispersión entre hogares"),
    "rule.old_stove": ("Use of the old stove", "Uso de la estufa anterior"),
    "outliers": (
        "{count} ({homes}). They count, unless excluded with a reason",
        "{count} ({homes}). Cuentan, salvo que se excluyan con un motivo",
    ),
    "no_scatter": (
        "there is none, which real homes never give. The figures may have been copied",
        "no hay ninguna, lo que no ocurre en hogares reales. Quizá se copiaron los datos",
    ),
    "old_stove_in": (
        "seen in {count} of the {total} homes logged",
        "se observó en {count} de {total} hogares registrados",
    ),
    "ask.impossible_stock": (
        "{end} kg of {fuel} were left, but there can be at most {most} kg. The weights may be "
        "swapped, or fuel was added and not noted.",
        "quedaron {end} kg de {fuel}, pero no puede haber más de {most} kg. Quizá los pesos están "
        "invertidos, o se agregó combustible sin anotarlo.",
    ),
    "ask.broken_stock": (
        "the stock of {fuel} starts at {start} kg, but ended the day before at {end} kg. The "
        "difference is not counted as use.",
        "la reserva de {fuel} empieza en {start} kg, pero el día anterior terminó en {end} kg. La "
        "diferencia no se cuenta como consumo.",
    ),
    "ask.unlikely_use": (
        "{energy:.0f} MJ for each adult is more than a kitchen uses ({most} MJ). A weight may be "
        "in grams, or fuel was sold or lent.",
        "{energy:.0f} MJ por adulto es más de lo que usa una cocina ({most} MJ). Quizá un peso "
        "está en gramos, o se vendió o prestó combustible.",
    ),
    "ask.survey_code": (
        "{count} people of one kind may be a survey's code for no answer.",
        "{count} personas de un tipo puede ser el código de una encuesta para «sin respuesta».",
    ),
    "ask.part_day": (
        "{hours:.1f} h is no whole number of days. It was scaled to 24 h, but may miss a meal or "
        "hold one twice.",
        "{hours:.1f} h no son días completos. Se ajustó a 24 h, pero puede faltar o sobrar una "
        "comida.",
    ),
    "ask.logger_differs": (
        "the stocks give {weighed} kg of {fuel}, and the logger {logged} kg. The stocks were used.",
        "las reservas dan {weighed} kg de {fuel}, y el registrador {logged} kg. Se usaron las "
        "reservas.",
    ),
    "ask.logger_unsure": (
        "the logger's {logged:.1f} kg of {fuel} were used, but it may be from {least:.1f} to "
        "{most:.1f} kg. Ask whether fuel was taken off the holder and put back.",
        "se usaron los {logged:.1f} kg de {fuel} del registrador, pero pueden ser de {least:.1f} a "
        "{most:.1f} kg. Pregunte si se sacó combustible y se devolvió.",
    ),
    "ask.no_fuels": (
        "no fuel was weighed, so the day does not count.",
        "no se pesó ningún combustible, así que el día no cuenta.",
    ),
    "ask.no_people": (
        "the people fed were not counted, so the day does not count.",
        "no se anotó cuántas personas comieron, así que el día no cuenta.",
    ),
    "ask.nobody_fed": (
        "nobody was fed, so the day gives no use for each adult and does not count.",
        "nadie comió, así que el día no da un consumo por adulto y no cuenta.",
    ),
    "ask.no_weight": (
        "a weight of {fuel} is missing, so the day does not count.",
        "falta un peso de {fuel}, así que el día no cuenta.",
    ),
    "ask.no_moisture": (
        "neither the day nor the fuel gives the moisture of {fuel}, so the day does not count.",
        "ni el día ni el combustible indican la humedad de {fuel}, así que el día no cuenta.",
    ),
    "ask.no_heating_value": (
        "the heating value of dry {fuel} is not known, so the day does not count.",
        "no se conoce el poder calorífico de {fuel} en seco, así que el día no cuenta.",
    ),
    "ask.vanished": (
        "{fuel} was in the home before, and is not listed. Give its weights, or a use of 0 if "
        "none was used.",
        "antes había {fuel} en el hogar, y ya no aparece. Anote sus pesos, o 0 de consumo si no se "
        "usó.",
    ),
    "ask.appeared": (
        "{fuel} is listed only on later days. Give its weights, or a use of 0 if none was used.",
        "solo hay {fuel} en días posteriores. Anote sus pesos, o 0 de consumo si no se usó.",
    ),
    "ask.dropped": (
        "it used {fuel} at the baseline, and none was weighed in the project. That counts as no "
        "use: check that it is so.",
        "usaba {fuel} en la línea base, y no se pesó en el proyecto. Se cuenta que no se usó: "
        "compruebe que así sea.",
    ),
    "ask.one_stage": (
        "it has only one stage, so it does not count in a paired saving.",
        "tiene una sola etapa, así que no cuenta en un ahorro pareado.",
    ),
    "ask.like_code": (
        "its code is much like {other}. They count as two homes.",
        "su código se parece mucho a {other}. Cuentan como dos hogares.",
    ),
    "ask.few_days": (
        "whole days in the {stage} stage: {count}, where {least} are usual.",
        "días completos en la etapa de {stage}: {count}, y lo usual son {least}.",
    ),
    "flag.broken_stock": ("Stocks do not join", "Las reservas no empatan"),
    "flag.unlikely_use": ("Unlikely use", "Consumo inverosímil"),
    "flag.survey_code": ("Unlikely count of people", "Número de personas inverosímil"),
    "flag.part_day": ("Part of a day", "Día incompleto"),
    "flag.logger_differs": ("The logger differs", "El registrador difiere"),
    "flag.logger_unsure": ("The logger is unsure", "El registrador deja dudas"),
    "flag.no_fuels": ("No fuel weighed", "Sin combustible pesado"),
    "flag.no_people": ("People not counted", "Personas sin contar"),
    "flag.nobody_fed": ("Nobody fed", "Nadie comió"),
    "flag.no_weight": ("Missing weight", "Falta un peso"),
    "flag.no_moisture": ("Missing moisture", "Falta la humedad"),
    "flag.no_heating_value": ("Missing heating value", "Falta el poder calorífico"),
    "flag.vanished": ("A fuel vanishes", "Desaparece un combustible"),
    "flag.appeared": ("A fuel appears", "Aparece un combustible"),
    "flag.dropped": ("A fuel was given up", "Se dejó un combustible"),
    "flag.one_stage": ("One stage only", "Una sola etapa"),
    "flag.like_code": ("Similar code", "Código parecido"),
    "flag.few_days": ("Few days", "Pocos días"),
    "flag.outlier": ("Outlier", "Valor atípico"),
    "flag.excluded": ("Has an exclusion", "Tiene una exclusión"),
    "flag.old_stove": ("Uses the old stove", "Usa la estufa anterior"),
    "note.taken_as.paired": (
        "No design is stated. Every home of the project has a baseline, so it is taken as paired.",
        "No se indica el diseño. Todo hogar del proyecto tiene línea base, así que se toma como "
        "pareado.",
    ),
    "note.taken_as.independent": (
        "No design is stated. No home is in both stages, so it is taken as independent.",
        "No se indica el diseño. Ningún hogar está en ambas etapas, así que se toma como "
        "independiente.",
    ),
    "note.one_moisture": (
        "One moisture stands for {fuel} on days when it was not measured. If it was really one "
        "point wetter in one stage, that stage's energy from it is over 1 % too high. No interval "
        "includes this.",
        "Se usó una sola humedad para {fuel} en los días en que no se midió. Si en una etapa fue "
        "en realidad un punto mayor, su energía en esa etapa resulta más de 1 % alta. Ningún "
        "intervalo lo incluye.",
    ),
    "error.no_day": ("give the day's number or its date.", "indique el número del día o su fecha."),
    "error.name_twice": ("{name} is listed twice.", "{name} aparece dos veces."),
    "error.day_twice": (
        "{day} is given twice: it is also at {other}. Remove one, or correct its day.",
        "{day} aparece dos veces: también está en {other}. Quite uno, o corrija su día.",
    ),
    "error.unknown_fuel": (
        "{name} is not among the study's fuels. Correct its spelling, or add it to them with its "
        "heating value.",
        "{name} no está entre los combustibles del estudio. Corrija el nombre, o agréguelo con su "
        "poder calorífico.",
    ),
    "error.both_groups": (
        "home {home} is in both groups of an independent study. Give each home its own code, "
        'exclude one of its stages, or write design = "paired".',
        "el hogar {home} está en los dos grupos de un estudio independiente. Dé a cada hogar su "
        'propio código, excluya una de sus etapas o escriba design = "paired".',
    ),
    "error.design": (
        "{both} of the project's {total} homes also have a baseline, so the design is not plain. "
        'Write design = "paired" or design = "independent".',
        "{both} de los {total} hogares del proyecto tienen también línea base, así que el diseño "
        'no es evidente. Escriba design = "paired" o design = "independent".',
    ),
    "error.excludes_nothing": (
        "the study has no such day of home {home}. Check the code, the stage and the day.",
        "el estudio no tiene ese día del hogar {home}. Revise el código, la etapa y el día.",
    ),
    "error.which_stage": (
        "home {home} has a day {day} in both stages. Say which stage is meant.",
        "el hogar {home} tiene un día {day} en ambas etapas. Indique de cuál se trata.",
    ),
    "error.visits_unread": (
        "these tables have not been read. Open the record's file with stoverig calc or "
        "stoverig.read_record.",
        "estas tablas no se han leído. Abra el archivo del registro con stoverig calc o "
        "stoverig.read_record.",
    ),
    "label.design": ("Design", "Diseño"),
    "label.paired": ("Paired: the same homes", "Pareado: los mismos hogares"),
    "label.independent": ("Independent: two groups", "Independiente: dos grupos"),
    "label.visits": ("Tables of visits", "Tablas de visitas"),
    "label.fuels": ("Fuels", "Combustibles"),
    "label.fuels_item": ("Fuel {n}", "Combustible {n}"),
    "label.days": ("Days", "Días"),
    "label.days_item": ("Visit {n}", "Visita {n}"),
    "label.home": ("Home", "Hogar"),
    "label.homes": ("Homes", "Hogares"),
    "label.homes_item": ("Home no. {n}", "Hogar n.º {n}"),
    "label.stage": ("Stage", "Etapa"),
    "label.stages": ("Use", "Consumo"),
    "label.baseline": ("Baseline", "Línea base"),
    "label.project": ("Project", "Proyecto"),
    "label.day": ("Day", "Día"),
    "label.date": ("Date", "Fecha"),
    "label.length_h": ("Time between weighings", "Tiempo entre pesadas"),
    "label.children": ("Children to 14", "Niños hasta 14 años"),
    "label.women": ("Women over 14", "Mujeres de más de 14"),
    "label.men": ("Men of 15 to 59", "Hombres de 15 a 59"),
    "label.older_men": ("Men over 59", "Hombres de más de 59"),
    "label.stock_kg": ("Stock", "Reserva"),
    "label.found_kg": ("Stock found", "Reserva encontrada"),
    "label.left_kg": ("Stock left", "Reserva que quedó"),
    "label.time": ("Time", "Hora"),
    "label.left_out": ("Left out", "Excluido"),
    "label.visiting": ("Closing of the study", "Cierre del estudio"),
    "label.from_table": ("From a table", "De una tabla"),
    "label.added_kg": ("Added", "Agregado"),
    "label.removed_kg": ("Sold, lent or given away", "Vendido, prestado o regalado"),
    "label.used_kg": ("Used, by a logger", "Consumido, según registrador"),
    "label.maybe_more_kg": ("Perhaps also used", "Quizá también consumido"),
    "label.maybe_less_kg": ("Perhaps only moved", "Quizá solo movido"),
    "label.stoves": ("Stoves", "Estufas"),
    "label.stoves_item": ("Stove {n}", "Estufa {n}"),
    "label.old": ("Is the old stove", "Es la estufa anterior"),
    "label.events": ("Cooking events", "Eventos de cocción"),
    "label.minutes": ("Time in use", "Tiempo de uso"),
    "label.excluded": ("Exclusions", "Exclusiones"),
    "label.excluded_item": ("Exclusion {n}", "Exclusión {n}"),
    "label.reason": ("Reason", "Motivo"),
    "label.fuel_scale": ("Fuel scale", "Balanza de combustible"),
    "label.n": ("Homes", "Hogares"),
    "label.adults": ("Standard adults", "Adultos estándar"),
    "label.counted": ("Counts", "Cuenta"),
    "label.flags": ("Flags", "Señales"),
    "label.energy_mj_adult_day": ("Energy for each adult", "Energía por adulto"),
    "label.dry_fuel_kg_adult_day": ("Dry fuel for each adult", "Combustible seco por adulto"),
    "label.precision_pct": ("Precision at 90 %", "Precisión al 90 %"),
    "label.more_homes": (
        "More homes to reach the precision",
        "Hogares que faltan para la precisión",
    ),
    "label.homes_unweighed": ("Homes where it went unweighed", "Hogares donde quedó sin pesar"),
    "label.with_unpaired": ("With the homes of one stage", "Con los hogares de una sola etapa"),
    "label.saving": ("Saving", "Ahorro"),
    "label.saving_mj_adult_day": ("Saving", "Ahorro"),
    "label.with_excluded": ("Saving with nothing excluded", "Ahorro sin excluir nada"),
    "label.pct": ("Share of the baseline", "Parte de la línea base"),
    "label.low_mj_adult_day": ("90 % interval, from", "Intervalo del 90 %, desde"),
    "label.high_mj_adult_day": ("90 % interval, to", "Intervalo del 90 %, hasta"),
    "label.low_pct": ("90 % interval of the share, from", "Intervalo del 90 % de la parte, desde"),
    "label.high_pct": ("90 % interval of the share, to", "Intervalo del 90 % de la parte, hasta"),
    "label.standard_error_mj_adult_day": ("Standard error", "Error estándar"),
    "label.degrees": ("Degrees of freedom", "Grados de libertad"),
    "label.p_value": ("p, two-sided", "p, bilateral"),
    "label.lower_bound_mj_adult_day": (
        "Lower bound, one-sided 90 %",
        "Cota inferior, unilateral al 90 %",
    ),
    "label.stove_use": ("Stove use in the project", "Uso de las estufas en el proyecto"),
    "label.homes_monitored": (
        "Homes whose old stove was logged",
        "Hogares con registro de la estufa anterior",
    ),
    "label.homes_using_old": ("Homes that still use it", "Hogares que aún la usan"),
    "label.old_share_pct": (
        "Its mean share of a home's cooking time",
        "Su parte media del tiempo de cocción de un hogar",
    ),
}
