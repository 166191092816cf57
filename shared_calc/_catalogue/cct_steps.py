"""A guided Controlled Cooking Test."""

MESSAGES = {
    "bring": (
        "Ingredients of one purchase for every meal ({meals}), a bowl to weigh them in, and the "
        "cooks' usual pots ({vessels})",
        "Ingredientes de una sola compra para todas las comidas ({meals}), un tazón para "
        "pesarlos y las ollas de costumbre ({vessels})",
    ),
    "say.agree": (
        "Agree with the cooks on an everyday dish, and on how to tell that it is done. Let them "
        "practise on a stove that is new to them.",
        "Acuerde con quienes cocinarán un platillo de diario, y cómo saber que está listo. Si la "
        "estufa es nueva para estas personas, deje que practiquen.",
    ),
    "say.recipe": (
        "Write the recipe for one meal, in grams. Water is an ingredient too.",
        "Anote la receta de una comida, en gramos. El agua también es un ingrediente.",
    ),
    "say.specific_heats": (
        "Check the specific heats offered, in kJ/(kg·K). Leave blank any that you do not know: "
        "only efficiency needs them.",
        "Revise los calores específicos propuestos, en kJ/(kg·K). Deje en blanco los que no "
        "sepa: solo la eficiencia los necesita.",
    ),
    "say.cook": (
        "Who cooks this meal? Use a code, not a name, and the same one on the other stove.",
        "¿Quién cocina esta comida? Use un código, no un nombre, y el mismo en la otra estufa.",
    ),
    "say.bowl": (
        "Weigh the empty bowl that you will weigh every ingredient in.",
        "Pese vacío el tazón en que pesará cada ingrediente.",
    ),
    "say.ingredient": (
        "Weigh out {target_g} g of {name}, ready to cook. If you type the mass, leave out the "
        "bowl's.",
        "Pese {target_g} g de {name}, como irá a la olla. Si escribe la masa, descuente el tazón.",
    ),
    "say.fuel_before": (
        "Weigh more fuel than this meal will burn, in its container.",
        "Pese, en su contenedor, más combustible del que quemará esta comida.",
    ),
    "say.place": (
        "Hand everything to the cook, with the stove cold. If it is not in the way, hang a probe "
        "in each pot, clear of the metal.",
        "Entregue todo a quien cocina, con la estufa fría. Si no estorba, cuelgue una sonda en "
        "cada olla, sin tocar el metal.",
    ),
    "say.place_without_probe": (
        "Hand everything to the cook, with the stove cold. For an efficiency, write down the "
        "food's temperature now, and its highest while it cooks.",
        "Entregue todo a quien cocina, con la estufa fría. Para tener la eficiencia, apunte la "
        "temperatura de la comida ahora, y la máxima mientras se cuece.",
    ),
    "say.cooking": (
        "Let the cook work as at home. Weigh and note here any fuel or water that is added, and "
        "any food taken out. End when the cook says that it is done.",
        "Deje que cocine como en su casa. Pese y anote aquí el combustible o el agua que se "
        "agregue, y la comida que se saque. Termine cuando diga que está lista.",
    ),
    "say.added": (
        "Put the fire out, and check these totals for the whole meal. To strike one out, write 0.",
        "Apague el fuego y revise estos totales de toda la comida. Para quitar uno, escriba 0.",
    ),
    "say.cooked": (
        "Weigh vessel {n} with its food, without probe or spoon. Weigh its lid only if you did "
        "when it was empty.",
        "Pese el recipiente {n} con su comida, sin sonda ni cuchara. Incluya la tapa solo si la "
        "pesó con el recipiente vacío.",
    ),
    "say.lacking": (
        "No instrument gave these values. Enter those that you read. Only efficiency needs the "
        "food's temperatures: the first, and the highest as its end.",
        "Ningún instrumento dio estos valores. Anote los que haya medido. Solo la eficiencia "
        "necesita las temperaturas de la comida: la inicial y, como final, la máxima.",
    ),
    "say.review": (
        "Look over this meal's results. If it was spoiled, void it and repeat it. Let the stove "
        "cool before the next.",
        "Revise los resultados de esta comida. Si salió mal, anúlela y repítala. Deje enfriar la "
        "estufa antes de la siguiente.",
    ),
    "row": ("{name}", "{name}"),
    "specific_heat_of": ("Specific heat of {name}", "Calor específico de {name}"),
    "so_far": ("Meals so far: {counts}.", "Comidas hasta ahora: {counts}."),
    "by": ("{count} by “{cook}”", "{count} de «{cook}»"),
    "food_c": ("Vessel {n}", "Recipiente {n}"),
    "on_the_scale": ("On the scale", "En la balanza"),
    "doubt.light_recipe": (
        "The whole recipe weighs {total_g} g. Write grams, not kilograms.",
        "Toda la receta pesa {total_g} g. Escriba gramos, no kilogramos.",
    ),
    "doubt.no_such_vessel": (
        "An ingredient goes in a vessel that is not there: this test has {count}.",
        "Un ingrediente va en un recipiente que no existe: esta prueba tiene {count}.",
    ),
    "doubt.off_recipe": (
        "The recipe has {target_g} g of {what}. Meals only compare if they are alike. Was the "
        "bowl counted in?",
        "La receta lleva {target_g} g de {what}. Las comidas solo se comparan si son iguales. "
        "¿Se contó el tazón?",
    ),
    "doubt.other_amount": (
        "That is {food_g:.0f} g of food, and earlier meals gave about {usual_g:.0f} g. Look for "
        "a slipped digit, a lid, or food that was served first.",
        "Son {food_g:.0f} g de comida, y las anteriores dieron unos {usual_g:.0f} g. Revise las "
        "cifras, la tapa, o si ya se sirvió algo.",
    ),
    "doubt.little_food": (
        "Only {food_g:.0f} g would be left of {raw_g:.0f} g of ingredients. The weight must "
        "include the vessel's {tare_g:.0f} g.",
        "Solo quedarían {food_g:.0f} g de {raw_g:.0f} g de ingredientes. El peso debe incluir "
        "los {tare_g:.0f} g del recipiente.",
    ),
    "doubt.other_fuel": (
        "That is {used_g:.0f} g of fuel burned, and earlier meals took about {usual_g:.0f} g. "
        "Was fuel added and not noted, or the container left out?",
        "Son {used_g:.0f} g de combustible quemado, y las comidas anteriores gastaron unos "
        "{usual_g:.0f} g. ¿Se agregó combustible sin anotarlo, o faltó el contenedor?",
    ),
}
