"""The data folder and its store."""

MESSAGES = {
    "absent": (
        "there are no stored tests in {path}. Name the data folder with --data.",
        "no hay pruebas guardadas en {path}. Indique la carpeta de datos con --data.",
    ),
    "not_a_folder": (
        "{path} is a file. The data folder must be a folder.",
        "{path} es un archivo. Los datos van en una carpeta.",
    ),
    "newer": (
        "{path} was written by a newer stoverig. Update this one; nothing was changed.",
        "{path} fue escrito por un stoverig más reciente. Actualice este; no se cambió nada.",
    ),
    "damaged": (
        "{path} is damaged, or is not a stoverig store. Keep it, and restore a backup.",
        "{path} está dañado o no es de stoverig. Consérvelo y restaure un respaldo.",
    ),
    "full": (
        "the disk that holds {path} is full. Free some space.",
        "el disco donde está {path} está lleno. Libere espacio.",
    ),
    "disk": (
        "the disk that holds {path} failed. Check that it is connected and has space.",
        "falló el disco donde está {path}. Revise que esté conectado y tenga espacio.",
    ),
    "denied": (
        "{path} cannot be opened for writing. Check the folder's permissions.",
        "no se puede abrir {path} para escribir. Revise los permisos de la carpeta.",
    ),
    "busy": (
        "another program is holding {path}. Close it and try again.",
        "otro programa tiene ocupado {path}. Ciérrelo e intente de nuevo.",
    ),
    "bad_text": (
        "the text holds a broken character. Type it again.",
        "el texto contiene un carácter dañado. Escríbalo de nuevo.",
    ),
    "backwards": (
        "a stretch of readings cannot end before it starts.",
        "un tramo de lecturas no puede terminar antes de empezar.",
    ),
    "no_test": (
        "there is no test {id}. See the tests with: stoverig list",
        "no existe la prueba {id}. Vea las pruebas con: stoverig list",
    ),
    "many_tests": (
        "several tests begin with {id}: {choices}. Type more of it.",
        "varias pruebas empiezan con {id}: {choices}. Escriba más caracteres.",
    ),
}
