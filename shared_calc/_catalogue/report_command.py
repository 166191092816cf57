"""The report command, and the issuing of reports."""

MESSAGES = {
    "help.source": (
        "a record file, or a stored test's id",
        "un archivo de registro, o el identificador de una prueba guardada",
    ),
    "help.output": (
        "the file to write: .pdf, .html or .xlsx",
        "el archivo que se escribe: .pdf, .html o .xlsx",
    ),
    "help.preview": (
        "look at the report without issuing it",
        "permite revisar el informe sin emitirlo",
    ),
    "help.amends": (
        "this record corrects the report with this number",
        "este registro corrige el informe con ese número",
    ),
    "help.new": (
        "this record is another test, not a correction",
        "este registro es otra prueba, no una corrección",
    ),
    "issued": ("Report {number}: {path}", "Informe {number}: {path}"),
    "preview": (
        "Preview of {number}, not issued: {path}",
        "Vista previa de {number}, sin emitir: {path}",
    ),
    "draft": (
        "Draft {number}, not issued: {path}",
        "Borrador {number}, sin emitir: {path}",
    ),
    "lacks": (
        "To be issued it needs: {lacks}.",
        "Para emitirlo falta: {lacks}.",
    ),
    "supplement": (
        "It is a supplement: the test or its results have changed since report {original} was "
        "issued.",
        "Es un suplemento: la prueba o sus resultados cambiaron después de emitirse el informe "
        "{original}.",
    ),
    "conclusion_changed": (
        "The conclusion was “{before}” and is now “{now}”. Send it to whoever has the earlier one.",
        "La conclusión era «{before}» y ahora es «{now}». Envíelo a quien tenga el anterior.",
    ),
    "superseded": (
        "This report was later amended. The latest document is {number}.",
        "Este informe se corrigió después. El documento más reciente es {number}.",
    ),
    "not_linked": (
        "This file or test id was used for {numbers}, but this record is not clearly the same "
        "test, so it has its own number. If it is a correction, add --amends and that number.",
        "Este archivo o identificador se usó para {numbers}, pero no es claro que este registro "
        "sea la misma prueba, así que lleva su propio número. Si es una corrección, agregue "
        "--amends y ese número.",
    ),
    "no_such_report": (
        "no report {number} of this method was issued from this data folder.",
        "en esta carpeta de datos no se emitió ningún informe {number} de este método.",
    ),
    "files_only": (
        "--amends and --new are for record files. A stored test keeps its own reports.",
        "--amends y --new son para archivos de registro. Una prueba guardada lleva sus informes.",
    ),
    "bad_ending": (
        "cannot tell the format of {name}. The name must end in .pdf, .html or .xlsx.",
        "no se reconoce el formato de {name}. El nombre debe terminar en .pdf, .html o .xlsx.",
    ),
    "over_input": (
        "{path} is the record itself. Give the report another name.",
        "{path} es el propio registro. Dé otro nombre al informe.",
    ),
    "damaged": (
        "this note of an issued report is damaged. Restore it from a copy, or move it away.",
        "esta constancia de un informe emitido está dañada. Restáurela de una copia, o retírela.",
    ),
    "newer": (
        "this report was issued by a newer stoverig. Update the program.",
        "este informe se emitió con un stoverig más reciente. Actualice el programa.",
    ),
}
