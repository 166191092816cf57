"""What the plancha report adds."""

MESSAGES = {
    "test_days": ("Days of testing", "Días de prueba"),
    "methods": ("Protocol and reference methods", "Protocolo y métodos de referencia"),
    "protocol": (
        "The stove was tested by Mexico's protocol for plancha stoves (INE/CENICA, revision 1, "
        "8 June 2011): high power from cold (PAPF), high power when hot (PAPC), then a simmer "
        "(PCAC). Clause numbers are that protocol's.",
        "La estufa se probó con el protocolo mexicano para estufas de plancha (INE/CENICA, "
        "revisión 1, 8 de junio de 2011): alta potencia en frío (PAPF), alta potencia en caliente "
        "(PAPC) y calentamiento constante (PCAC). Los incisos citados son de ese protocolo.",
    ),
    "attach": (
        "The results of these subcontracted tests are the subcontractor's. Its reports must go "
        "with this one (17.4.o, 17.6.2).",
        "Los resultados de las pruebas subcontratadas son del subcontratista. Sus informes deben "
        "acompañar a este (17.4.o, 17.6.2).",
    ),
    "background": ("Background levels", "Niveles de fondo"),
    "background.absent": (
        "No run without a fire was given, so nothing was subtracted from any result.",
        "No se indicó una corrida sin fuego, así que no se restó el fondo a ningún resultado.",
    ),
    "background.kept": (
        "These are the levels with no fire. They were not subtracted from any result (12.1.3).",
        "Estos son los niveles sin fuego. No se restaron a ningún resultado (12.1.3).",
    ),
    "background.subtracted": (
        "These are the levels with no fire. They were subtracted where 12.1.3 "
        "allows; “Departures and notes” says from which results.",
        "Estos son los niveles sin fuego. Se restaron donde lo permite "
        "12.1.3; en «Desviaciones y notas» se indica a qué resultados.",
    ),
    "opinions": (
        "What follows is the laboratory's opinion. It is not a result or a verdict (17.6.1).",
        "Lo que sigue es opinión del laboratorio. No es un resultado ni un dictamen (17.6.1).",
    ),
    "griddle": ("Griddle {n} ({letter})", "Plancha {n} ({letter})"),
    "griddle_count": ("Number of griddles", "Número de planchas"),
    "heat_map": ("{griddle}: surface temperature (°C)", "{griddle}: temperatura superficial (°C)"),
    "heat_map_legend": (
        "Nodes are laid out row by row, in the record's order. Blue ones are under 200 °C and do "
        "not count as cooking area.",
        "Los nodos se colocan fila por fila, en el orden del registro. Los azules están bajo "
        "200 °C y no cuentan como superficie de cocinado.",
    ),
    "simmer_band": ("Boiling, and {drop} °C under", "Ebullición y {drop} °C menos"),
    "form_1": (
        "Form 1: the stove, the site and the cooking area",
        "Forma 1: estufa, sitio y superficie de cocinado",
    ),
    "responsible": ("In charge of the tests (signature)", "Responsable de las pruebas (firma)"),
    "certificate": ("Calibration report", "Informe de calibración"),
    "form_2": ("Form 2: vessels and instruments", "Forma 2: recipientes e instrumentos"),
    "form_2_of": ("Form 2: {replicate}", "Forma 2: {replicate}"),
    "simmer_readings": ("Simmer: water temperature (°C)", "PCAC: temperatura del agua (°C)"),
    "records": (
        "Records of the wood, room and stack",
        "Registros de leña, microambiente y chimenea",
    ),
    "samples": ("Concentrations as measured", "Concentraciones tal como se midieron"),
}
