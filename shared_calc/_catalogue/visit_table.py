"""The table of visits to homes. A column's heading is also a name that the reader knows it by."""

MESSAGES = {
    "sheet": ("Visits", "Visitas"),
    "help": (
        "A row for each home, day and fuel. Use a code for the home, never a name. Name each fuel "
        "as on the first sheet.",
        "Una fila por hogar, día y combustible. Use un código para el hogar, nunca un nombre. "
        "Nombre cada combustible como en la primera hoja.",
    ),
    "column.home": ("Home", "Hogar"),
    "column.stage": ("Stage", "Etapa"),
    "column.day": ("Day", "Día"),
    "column.date": ("Date", "Fecha"),
    "column.children": ("Children to 14", "Niños hasta 14 años"),
    "column.women": ("Women over 14", "Mujeres de más de 14"),
    "column.men": ("Men of 15 to 59", "Hombres de 15 a 59"),
    "column.older_men": ("Men over 59", "Hombres de más de 59"),
    "column.fuel": ("Fuel", "Combustible"),
    "column.stock_start_kg": ("Stock at the start (kg)", "Reserva inicial (kg)"),
    "column.added_kg": ("Added (kg)", "Agregado (kg)"),
    "column.removed_kg": ("Sold, lent or given (kg)", "Vendido, prestado o regalado (kg)"),
    "column.stock_end_kg": ("Stock at the end (kg)", "Reserva final (kg)"),
    "column.used_kg": ("Used, by a logger (kg)", "Consumido, según registrador (kg)"),
    "column.maybe_more_kg": ("Perhaps also used (kg)", "Quizá también consumido (kg)"),
    "column.maybe_less_kg": ("Perhaps only moved (kg)", "Quizá solo movido (kg)"),
    "column.moisture_wet_pct": ("Moisture, wet basis (%)", "Humedad, base húmeda (%)"),
    "column.moisture_dry_pct": ("Moisture, dry basis (%)", "Humedad, base seca (%)"),
    "column.length_h": ("Hours between weighings", "Horas entre pesadas"),
    "column.stove": ("Stove", "Estufa"),
    "column.old": ("Is the old stove", "Es la estufa anterior"),
    "column.events": ("Cooking events", "Eventos de cocción"),
    "column.minutes": ("Minutes in use", "Minutos de uso"),
    "column.net_heating_value_kj_kg": (
        "Net heating value (kJ/kg)",
        "Poder calorífico neto (kJ/kg)",
    ),
    "column.gross_heating_value_kj_kg": (
        "Gross heating value (kJ/kg)",
        "Poder calorífico bruto (kJ/kg)",
    ),
    "column.kind": ("Kind of fuel", "Tipo de combustible"),
    "column.design": ("Design", "Diseño"),
    "row": ("row {row}", "fila {row}"),
    "in_sheet": ('sheet "{sheet}", {at}', "hoja «{sheet}», {at}"),
    "in_column": ('{at}, column "{column}"', "{at}, columna «{column}»"),
    "at": ("{at}: {problem}", "{at}: {problem}"),
    "no_table": (
        "this is no table of visits. It needs a row of headings such as: home, stage, day, women, "
        "fuel, stock start (kg), stock end (kg).",
        "esta no es una tabla de visitas. Necesita una fila de encabezados como: hogar, etapa, "
        "día, mujeres, combustible, reserva inicial (kg), reserva final (kg).",
    ),
    "no_column": (
        "there is no column {names}. Add it, and fill it in every row.",
        "no hay una columna {names}. Agréguela y llénela en cada fila.",
    ),
    "misspelt": (
        '"{found}" is no known column. If it is {meant}, in that unit, name it so. If it is '
        "something else, start its name with _.",
        "«{found}» no es una columna conocida. Si es {meant}, en esa unidad, nómbrela así. Si es "
        "otra cosa, empiece su nombre con _.",
    ),
    "part_of": (
        '"{found}" is no known column, and may belong in {meant}. If so, put it there, added to '
        "any other part. If it is something else, start its name with _.",
        "«{found}» no es una columna conocida, y quizá corresponde a {meant}. Si es así, póngala "
        "ahí, sumada a las demás partes. Si es otra cosa, empiece su nombre con _.",
    ),
    "ignored": (
        '{file}: "{column}" is no known column, and was not used.',
        "{file}: «{column}» no es una columna conocida y no se usó.",
    ),
    "no_people": (
        "{file} has no column for these people, who count as none: {names}.",
        "{file} no tiene columna para estas personas, que cuentan como cero: {names}.",
    ),
    "column_twice": (
        "two columns have this name, and their values differ. Rename the one that is not meant.",
        "dos columnas tienen este nombre, y sus valores difieren. Renombre la que no corresponde.",
    ),
    "too_many_cells": (
        "it has more cells than there are headings. A decimal comma may have split a number: "
        "write a point, or save the table with semicolons.",
        "tiene más celdas que encabezados. Quizá una coma decimal partió un número: escriba un "
        "punto, o guarde la tabla con punto y coma.",
    ),
    "too_few_cells": (
        "{file} has rows with fewer cells than headings: {count}, from row {row}. Their last "
        "columns were taken as blank. Check that no cell was skipped.",
        "{file} tiene filas con menos celdas que encabezados: {count}, desde la fila {row}. Sus "
        "últimas columnas se tomaron como vacías. Compruebe que no se saltó ninguna celda.",
    ),
    "open_quote": (
        "row {row}: a quotation mark is not closed at the end of its cell.",
        "fila {row}: unas comillas no cierran al final de su celda.",
    ),
    "code_page": (
        "line {row} is neither Unicode nor Windows-1252. Save the table as CSV UTF-8.",
        "la línea {row} no está en Unicode ni en Windows-1252. Guarde la tabla como CSV UTF-8.",
    ),
    "no_day": ("give the day's number or its date.", "indique el número del día o su fecha."),
    "conflict": (
        "{value} disagrees with {other} in {file}, {at}. Correct one of them.",
        "{value} no coincide con {other} en {file}, {at}. Corrija uno de los dos.",
    ),
    "unlike_record": (
        "{value} disagrees with the record's {other}. Correct one of them.",
        "{value} no coincide con {other}, que indica el registro. Corrija uno de los dos.",
    ),
    "between_stages": (
        "Rows with no stage that lie between a home's baseline and its project were left out: "
        "{count}, from {file}, {at}. To use them, give their stage.",
        "Se omitieron las filas sin etapa que caen entre la línea base y el proyecto de un hogar: "
        "{count}, desde {file}, {at}. Para usarlas, indique su etapa.",
    ),
    "unknown_fuel": (
        "{name} is not among the study's fuels. Correct its spelling, or add it to them with its "
        "heating value.",
        "{name} no está entre los combustibles del estudio. Corrija el nombre, o agréguelo con su "
        "poder calorífico.",
    ),
    "no_heating_value": (
        "the heating value of {name} is not given. Add a column net_heating_value_kj_kg, filled "
        "once for each fuel (dry wood has about 18000). Or calculate a .toml file beside the "
        'table, with these lines:\nmethod = "{method}"\nvisits = ["{file}"]\n[[fuels]]\n'
        'name = "{name}"\nnet_heating_value_kj_kg = ...',
        "falta el poder calorífico de {name}. Agregue una columna net_heating_value_kj_kg, llena "
        "una vez por combustible (la leña seca tiene unos 18000). O calcule un archivo .toml "
        'junto a la tabla, con estas líneas:\nmethod = "{method}"\nvisits = ["{file}"]\n'
        '[[fuels]]\nname = "{name}"\nnet_heating_value_kj_kg = ...',
    ),
    "ending": (
        "a table of visits is written as .csv or .xlsx, not as {ending}.",
        "una tabla de visitas se escribe como .csv o .xlsx, no como {ending}.",
    ),
}
