"""The broker, the collector and the USB cable."""

MESSAGES = {
    "bad_name": (
        "{name} cannot be a name. Use up to 32 lower-case letters without accents, digits, "
        "- and _, such as rig1.",
        "{name} no sirve como nombre. Use hasta 32 minúsculas sin acentos, dígitos, - y _, "
        "por ejemplo equipo1.",
    ),
    "damaged_password": (
        "the password file {path} is damaged. Delete it; a rig must then be flashed again.",
        "el archivo de contraseña {path} está dañado. Bórrelo; si es de un equipo, "
        "vuelva a instalarle el firmware.",
    ),
    "folder_in_use": (
        "another stoverig is already collecting into {path}. Use its console, or stop it first.",
        "otro stoverig ya recibe datos en {path}. Use su consola o deténgalo primero.",
    ),
    "port_taken": (
        "port {port} is in use, perhaps by another stoverig or by Mosquitto. Stop that, "
        "or choose another port with --mqtt-port.",
        "el puerto {port} está ocupado, quizá por otro stoverig o por Mosquitto. Deténgalo "
        "o elija otro puerto con --mqtt-port.",
    ),
    "cannot_listen": (
        "cannot listen on {address}, port {port}. Check that the address is this computer's "
        "and that the port is from 1024 to 65535.",
        "no se puede escuchar en {address}, puerto {port}. Revise que la dirección sea de esta "
        "computadora y que el puerto esté entre 1024 y 65535.",
    ),
    "bad_url": (
        "the broker's address must look like mqtt://host:1883 or mqtts://host:8883.",
        "la dirección del broker debe tener la forma mqtt://servidor:1883 o mqtts://servidor:8883.",
    ),
    "ca_without_tls": (
        "a CA file is of use only with a broker address that begins mqtts://.",
        "el archivo de CA solo sirve con una dirección de broker que empiece con mqtts://.",
    ),
    "bad_ca": (
        "{path} is missing, or is not a CA certificate in PEM form.",
        "{path} no existe o no es un certificado de CA en formato PEM.",
    ),
    "untrusted": (
        "the certificate of the broker {broker} is not trusted ({why}). "
        "Check the CA file, the host's name and this computer's date.",
        "el certificado del broker {broker} no es de confianza ({why}). "
        "Revise el archivo de CA, el nombre del servidor y la fecha de esta computadora.",
    ),
    "unreachable": (
        "The broker {broker} does not answer. Rigs keep their readings until it does.",
        "El broker {broker} no responde. Mientras tanto, los equipos guardan sus lecturas.",
    ),
    "other_collector": (
        "Another stoverig seems to be collecting from the broker {broker}, which takes only one. "
        "Use its console, or stop it first.",
        "Parece que otro stoverig recibe datos del broker {broker}, que solo admite uno. Use su "
        "consola o deténgalo primero.",
    ),
    "broker_refused": (
        "The broker {broker} refused the collector. "
        "Give it the files that stoverig mosquitto writes for this data folder.",
        "El broker {broker} rechazó al recolector. "
        "Instálele los archivos que escribe stoverig mosquitto para esta carpeta de datos.",
    ),
    "no_discovery": (
        "Rigs cannot search for this computer, because another program has that port. "
        "They will connect only while its address stays the same.",
        "Los equipos no pueden buscar esta computadora porque otro programa ocupa ese puerto. "
        "Solo se conectarán mientras no cambie su dirección.",
    ),
    "bad_port": (
        "cannot open the USB port {port}. Check the cable, and close any other program that "
        "uses it. Boards seen: {choices}.",
        "no se puede abrir el puerto USB {port}. Revise el cable y cierre cualquier otro programa "
        "que lo use. Placas detectadas: {choices}.",
    ),
    "no_ports": ("none", "ninguna"),
    "unplugged": (
        "The USB cable on {port} is disconnected. The rig keeps its readings while it has power.",
        "El cable USB de {port} está desconectado. El equipo sigue registrando si tiene energía.",
    ),
    "not_storing": (
        "Readings are not being stored: {cause} The rigs keep them meanwhile.",
        "No se están guardando las lecturas: {cause} Mientras tanto, los equipos las conservan.",
    ),
    "conflict": (
        "Rig {rig} sent different readings under one number. Both are kept, and the first are "
        "used. Check that no two boards were copied from each other.",
        "El equipo {rig} envió lecturas distintas con un mismo número. Se guardan ambas y se usan "
        "las primeras. Revise que una placa no sea copia de otra.",
    ),
    "newer_rig": (
        "Rig {rig} has newer firmware than this program reads. Update stoverig; "
        "the rig keeps its readings.",
        "El equipo {rig} tiene un firmware más reciente que este programa. Actualice stoverig; "
        "el equipo conserva sus lecturas.",
    ),
    "no_reply": (
        "Rig {rig} did not answer. Check its power, and its Wi-Fi or cable.",
        "El equipo {rig} no respondió. Revise su alimentación y el Wi-Fi o el cable.",
    ),
    "long_command": (
        "the command is too long for a rig. Use a shorter label or fewer points.",
        "la orden es demasiado larga para el equipo. Use un nombre más corto o menos puntos.",
    ),
    "help.output": (
        "the folder to write to (default: mosquitto, in the data folder)",
        "la carpeta de destino (si no se indica, mosquitto, en la carpeta de datos)",
    ),
    "help.listen": (
        "the broker's IP address (default: every interface)",
        "la dirección IP del broker (si no se indica, todas las interfaces)",
    ),
    "help.port": ("the port for rigs (1883)", "el puerto para los equipos (1883)"),
    "help.cert": ("the broker's certificate, for TLS", "el certificado del broker, para TLS"),
    "help.key": ("that certificate's key", "la clave de ese certificado"),
    "help.tls_port": ("the port for TLS (8883)", "el puerto para TLS (8883)"),
    "help.viewer": (
        "add a user who may read live values, on either broker, and show its password",
        "agrega un usuario que puede leer los valores en vivo, en cualquiera de los dos brokers, "
        "y muestra su contraseña",
    ),
    "cert_and_key": ("--cert and --key go together.", "--cert y --key van juntos."),
    "mosquitto_written": (
        "Wrote {path}, with its passwords and ACL. Rigs: {rigs}.",
        "Se escribió {path}, con sus contraseñas y su ACL. Equipos: {rigs}.",
    ),
    "viewer": ("User: {user}\nPassword: {password}", "Usuario: {user}\nContraseña: {password}"),
    "unwritable_setting": (
        "Mosquitto's configuration cannot hold {line}. Use names with no line break, tab or "
        "broken character, and no space at the end.",
        "la configuración de Mosquitto no admite {line}. Use nombres sin saltos de línea, "
        "tabulaciones ni caracteres dañados, y sin espacio al final.",
    ),
    "namesakes": (
        "Two rigs are using the name {rig}. Switch off the one that is not in the test, and "
        "flash it with another name.",
        "Hay dos equipos con el nombre {rig}. Apague el que no está en la prueba e instálele el "
        "firmware con otro nombre.",
    ),
    "namesake_weighed": (
        "This weight was refused: it may be from another rig that is also named {rig}. Switch "
        "that one off, and weigh again.",
        "Se rechazó este peso: puede ser de otro equipo que también se llama {rig}. Apague ese "
        "equipo y vuelva a pesar.",
    ),
    "other_board_weighed": (
        "This weight was refused: it is from another board named {rig} than the one that this "
        "test has used. If you changed boards on purpose, weigh again.",
        "Se rechazó este peso: viene de una placa llamada {rig} distinta de la que ha usado esta "
        "prueba. Si cambió de placa a propósito, vuelva a pesar.",
    ),
}
