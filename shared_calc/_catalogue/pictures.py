"""Drawings and photographs: why one is refused, and what a report says of it."""

MESSAGES = {
    "no_file": ("There is no file {file}.", "No existe el archivo {file}."),
    "elsewhere": (
        "{file} must be in the record's folder, or in one within it.",
        "{file} debe estar en la carpeta del registro, o en una dentro de ella.",
    ),
    "not_an_image": (
        "{file} is not a PNG or JPEG image. Open it and save it as one.",
        "{file} no es una imagen PNG ni JPEG. Ábrala y guárdela en uno de esos formatos.",
    ),
    "damaged": (
        "{file} is damaged or cut short. Copy it again.",
        "{file} está dañado o incompleto. Cópielo de nuevo.",
    ),
    "too_large": (
        "{file} is over {mb} MB. Save a smaller copy.",
        "{file} pasa de {mb} MB. Guarde una copia más pequeña.",
    ),
    "too_many_pixels": (
        "{file} has over {megapixels} megapixels. Save a smaller copy.",
        "{file} tiene más de {megapixels} megapíxeles. Guarde una copia más pequeña.",
    ),
    "too_many": (
        "A test takes at most {most} pictures.",
        "Una prueba admite {most} imágenes como máximo.",
    ),
    "changed": (
        "{file} is not the file whose checksum was recorded: it was changed or replaced.",
        "{file} no es el archivo cuya suma de verificación se registró: se modificó o se "
        "reemplazó.",
    ),
    "no_such_place": (
        "This method's records have no key or table {place}.",
        "Los registros de este método no tienen la clave ni la tabla {place}.",
    ),
    "source": ("File {file}, SHA-256 {sha256}", "Archivo {file}, SHA-256 {sha256}"),
    "not_shown": (
        "{caption} ({file} is not at hand, so it is not shown)",
        "{caption} (no se dispone de {file}, así que no se muestra)",
    ),
    "lacking": (
        "The method asks for, and the record lacks, a drawing or photograph of: {names}.",
        "El método pide, y el registro no tiene, un dibujo o una fotografía de: {names}.",
    ),
}
