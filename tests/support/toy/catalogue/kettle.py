MESSAGES = {
    "title": ("Kettle test", "Prueba de la tetera"),
    "label.wood_g": ("Wood burnt", "Leña quemada"),
    "label.water_g": ("Water boiled", "Agua hervida"),
    "label.wood_g_l": ("Wood for a litre", "Leña por litro"),
}
