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
        "{path} is damaged, or is not a stoverig store. Keep it, and see: stoverig restore",
        "{path} está dañado o no es de stoverig. Consérvelo y vea: stoverig restore",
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
    "unfinished": (
        "{path} is left from a backup that was interrupted. It is not whole: delete it.",
        "{path} quedó de un respaldo interrumpido. No está completo: bórrelo.",
    ),
    "emptied": (
        "The store in {path} was emptied or deleted. To bring its tests back, restore a backup: "
        "on the Backups page, or with stoverig restore.",
        "Los datos de {path} se vaciaron o se borraron. Para recuperar sus pruebas, restaure un "
        "respaldo: en la página Respaldos o con stoverig restore.",
    ),
    "rolled_back": (
        "The store in {path} holds less than it did: an older copy took its place, or it was "
        "copied without store.sqlite-wal. See the Backups page, or stoverig restore.",
        "En {path} hay menos datos que antes: se puso una copia anterior, o se copió sin "
        "store.sqlite-wal. Vea la página Respaldos o stoverig restore.",
    ),
    "copied_in_use": (
        "The store in {path} was copied while in use, without store.sqlite-wal, so its last "
        "entries and readings may be missing. Copy it again with stoverig backup.",
        "Los datos de {path} se copiaron mientras estaban en uso, sin store.sqlite-wal, y pueden "
        "faltar sus últimas anotaciones y lecturas. Cópielos de nuevo con stoverig backup.",
    ),
    "damaged_spans": (
        "the list of the readings that test {id} rests on is altered or damaged. "
        "A backup or an earlier export may have it whole.",
        "la lista de las lecturas en que se basa la prueba {id} está alterada o dañada. "
        "Un respaldo o una exportación anterior puede tenerla completa.",
    ),
    "fault.file": (
        "The file's pages or indexes are damaged.",
        "Hay páginas o índices dañados en el archivo.",
    ),
    "fault.blocks": (
        "Rig {rig}: damaged blocks of readings, numbered {seqs}.",
        "Equipo {rig}: bloques de lecturas dañados, con los números {seqs}.",
    ),
    "fault.tests": (
        "Test {owner}: its description is altered or damaged, and it cannot be opened.",
        "Prueba {owner}: su descripción está alterada o dañada, y no se puede abrir.",
    ),
    "fault.log": (
        "Test {owner}: its log is altered or damaged.",
        "Prueba {owner}: su bitácora está alterada o dañada.",
    ),
    "fault.spans": (
        "Test {owner}: the list of its readings is damaged.",
        "Prueba {owner}: la lista de sus lecturas está dañada.",
    ),
    "fault.series": (
        "Test {owner}: a channel from another logger's file is damaged.",
        "Prueba {owner}: un canal del archivo de otro registrador está dañado.",
    ),
    "fault.boots": (
        "Rig {owner}: the date of one of its starts is damaged.",
        "Equipo {owner}: la fecha de uno de sus arranques está dañada.",
    ),
    "fault.calibrations": (
        "{owner}: a stored calibration is damaged, and is left out.",
        "{owner}: una calibración guardada está dañada y se omite.",
    ),
    "fault.conflicts": (
        "Rig {owner}: a block that was kept aside is damaged.",
        "Equipo {owner}: un bloque que se guardó aparte está dañado.",
    ),
    "fault.released": (
        "Rig {owner}: the note of what another laptop took is damaged.",
        "Equipo {owner}: la nota de lo que recibió otra computadora está dañada.",
    ),
}
