"""The Controlled Cooking Test: its record, results and comparison."""

from shared_calc._catalogue.cooking import POT_LABELS

MESSAGES = POT_LABELS | {
    "title": ("Controlled Cooking Test", "Prueba de cocción controlada"),
    "how_to_read": (
        "Fuel and emissions are for each kilogram of cooked food: lower is better. The figures "
        "hold for this dish and these cooks.",
        "El combustible y las emisiones son por kilogramo de comida cocinada: menos es mejor. Las "
        "cifras valen para este platillo y para quienes lo cocinaron.",
    ),
    "lighter_than_pot": (
        "the vessel with its food, {cooked} g, is no heavier than the empty one, {tare} g. Weigh "
        "vessel and food together: this may be the food alone, or the two are swapped.",
        "el recipiente con su comida, {cooked} g, no pesa más que vacío, {tare} g. Pese juntos "
        "recipiente y comida: quizá se anotó solo la comida, o los pesos están invertidos.",
    ),
    "more_food": (
        "{food:.0f} g of food cannot come from {raw:.0f} g of ingredients. The water or another "
        "ingredient may be left out or typed in kg, or a lid was weighed only with the food.",
        "{food:.0f} g de comida no pueden salir de {raw:.0f} g de ingredientes. Quizá falta el "
        "agua u otro ingrediente, o se escribió en kg, o una tapa se pesó solo con la comida.",
    ),
    "fuel_grew": (
        "{end} g of fuel is left, but there was only {start} g. The two may be swapped. Fuel that "
        "was brought during the meal is entered as fuel added.",
        "quedan {end} g de combustible, pero solo había {start} g. Quizá están invertidos. El "
        "que se trajo durante la cocción se anota como combustible agregado.",
    ),
    "cooled": (
        "the highest temperature, {highest} °C, is below the first, {first} °C. The two may be "
        "swapped.",
        "la temperatura máxima, {highest} °C, es menor que la inicial, {first} °C. Quizá están "
        "invertidas.",
    ),
    "never_warm": (
        "The food lost {lost:.0f} g as steam, but hardly warmed. The probe may have been dead, or "
        "out of the pot.",
        "La comida perdió {lost:.0f} g como vapor, pero casi no se calentó. Quizá la sonda falló "
        "o quedó fuera de la olla.",
    ),
    "no_temperatures": (
        "A meal without the food's temperatures has no efficiency. Its fuel per kilogram does not "
        "need them.",
        "Sin las temperaturas de la comida no hay eficiencia. El combustible por kilogramo no las "
        "necesita.",
    ),
    "removed_is_not_food": (
        "What was taken out during cooking counts neither as steam nor as food. If it was served, "
        "weigh it as another vessel instead.",
        "Lo que se sacó durante la cocción no cuenta como vapor ni como comida. Si se sirvió, "
        "péselo mejor como otro recipiente.",
    ),
    "some_unnamed": (
        "Meals that name no cook, and so count for the stove alone: {count}.",
        "Comidas sin código de quien cocinó, que solo cuentan para la estufa: {count}.",
    ),
    "most_unlike": (
        "{pct:.1f} %, most of all “{name}”, with {mass:.0f} g against {usual:.0f} g",
        "{pct:.1f} %, sobre todo «{name}», con {mass:.0f} g frente a {usual:.0f} g",
    ),
    "over_limit": ("{detail}; allowed: at most {limit} %", "{detail}; se admite: hasta {limit} %"),
    "meals_of": (
        "{count} by “{cook}”; allowed: at least {least}",
        "{count} de «{cook}»; se admite: al menos {least}",
    ),
    "complete_meals_of": ("Complete meals by “{cook}”", "Comidas completas de «{cook}»"),
    "next.compare": (
        "For a saving, have the same cooks make this dish on the other stove, and compare the two "
        "tests.",
        "Para saber el ahorro, pida a las mismas personas que cocinen este platillo en la otra "
        "estufa, y compare las dos pruebas.",
    ),
    "rule.meals": (
        "Meals on this stove (from a secondary source)",
        "Comidas en esta estufa (de fuente secundaria)",
    ),
    "rule.meals_a_cook": (
        "Meals by each cook (from a secondary source)",
        "Comidas por persona (de fuente secundaria)",
    ),
    "rule.cooks": ("Number of cooks (unconfirmed)", "Personas que cocinan (sin confirmar)"),
    "rule.recipe": (
        "Ingredients over or short of the usual meal's (our limit)",
        "Ingredientes de más o de menos frente a la comida usual (límite propio)",
    ),
    "rule.amount": (
        "Cooked food against the usual meal's (our limit)",
        "Comida cocinada frente a la cantidad usual (límite propio)",
    ),
    "rule.energy": (
        "Believable energy for a kilogram of food (our limit)",
        "Energía creíble para un kilogramo de comida (límite propio)",
    ),
    "rule.above_boiling": (
        "Hottest watery food above the local boiling point (our limit)",
        "Alimento acuoso más caliente sobre el punto de ebullición local (límite propio)",
    ),
    "departure.source": (
        "The equations follow another laboratory's practice, not the text of the Controlled "
        "Cooking Test, and no conformity with it is claimed. Dry fuel is the WBT's equivalent "
        "dry fuel, not a short form for wood.",
        "Las ecuaciones siguen la práctica de otro laboratorio, no el texto de la prueba de "
        "cocción controlada, y no se declara conformidad con ella. El combustible seco es el "
        "equivalente de la WBT, no una fórmula abreviada para leña.",
    ),
    "departure.useful_energy": (
        "Useful energy is each ingredient's warming, plus the latent heat of all the mass lost, "
        "at the local boiling point. Specific heats are taken as exact.",
        "La energía útil es el calentamiento de cada ingrediente más el calor latente de toda la "
        "masa perdida, al punto de ebullición local. Los calores específicos se toman por exactos.",
    ),
    "compared.dishes": (
        "The stoves cooked different dishes: {dishes}. The difference may be the dish's.",
        "Las estufas cocinaron platillos distintos: {dishes}. La diferencia puede deberse a eso.",
    ),
    "compared.recipes": (
        "The stoves cooked different recipes. Their ingredients differ by {detail}. The "
        "difference in fuel may be the recipe's.",
        "Las estufas cocinaron recetas distintas. Sus ingredientes difieren en {detail}. La "
        "diferencia en combustible puede deberse a la receta.",
    ),
    "compared.amounts": (
        "The stoves cooked different amounts of food: {masses} g. A larger meal takes less fuel "
        "for each kilogram on any stove.",
        "Las estufas cocinaron cantidades distintas de comida: {masses} g. Una comida más grande "
        "gasta menos por kilogramo en cualquier estufa.",
    ),
    "compared.unlike_meals": (
        "Meals that departed from their own test's recipe: {count}. They are counted, and may "
        "sway the saving: see each test's warnings.",
        "Comidas que se apartaron de la receta de su prueba: {count}. Se cuentan, y pueden "
        "alterar el ahorro: vea los avisos de cada prueba.",
    ),
    "compared.no_recipe": (
        "Not every test lists its ingredients, so nothing shows that the recipe was the same.",
        "No todas las pruebas anotan sus ingredientes, y no consta que la receta fuera igual.",
    ),
    "compared.efficiency": (
        "Efficiency counts boiled-off water as useful. For the fuel that a meal saves, go by the "
        "figures per kilogram of food.",
        "La eficiencia cuenta como útil el agua evaporada. Para saber cuánto ahorra una comida, "
        "use las cifras por kilogramo de comida.",
    ),
    "uses.specific_energy_mj_kg": (
        "fuel energy per kilogram of food",
        "energía de combustible por kilogramo de comida",
    ),
    "emitted.co_g_kg": ("CO per kilogram of food", "CO por kilogramo de comida"),
    "emitted.pm25_mg_kg": ("PM2.5 per kilogram of food", "PM2.5 por kilogramo de comida"),
    "meals_with": ("{count} with “{what}”", "{count} con «{what}»"),
    "groups.title": ("Cook by cook", "Persona por persona"),
    "groups.head": ("Cook", "Cocinó"),
    "groups.test.replicates": ("All meals", "Por comida"),
    "groups.test.paired": ("Paired by cook", "Por pares"),
    "groups.test.independent": ("Cooks' means", "Por persona"),
    "groups.decides.paired": (
        "The test paired by cook decides: {count} cooks used both stoves, and each counts once, "
        "by the mean of their meals. It gives each quantity's range and p.",
        "Decide la prueba por pares: {count} personas usaron ambas estufas, y cada una cuenta una "
        "vez, con la media de sus comidas. De ella salen el rango y la p de cada magnitud.",
    ),
    "groups.decides.independent": (
        "The stoves had different cooks, so Welch's test on the cooks' means decides: each cook "
        "counts once. It gives each quantity's range and p.",
        "En cada estufa cocinaron personas distintas, así que decide la prueba de Welch con las "
        "medias por persona: cada una cuenta una vez. De ella salen cada rango y cada p.",
    ),
    "groups.decides.replicates": (
        "Welch's test on all the meals decides, and it speaks only for these cooks. Cooks who "
        "used both stoves: {count}. To speak for others takes at least {least}.",
        "Decide la prueba de Welch con todas las comidas, y solo vale para quienes cocinaron. "
        "Personas que usaron ambas estufas: {count}. Para generalizar se requieren {least} o más.",
    ),
    "groups.decides.nothing": (
        "No test decides: a lone cook cannot be told from the stove.",
        "Ninguna prueba decide: el efecto de una sola persona no se distingue del de la estufa.",
    ),
    "groups.unpaired": (
        "Those who used only one stove count in its mean, but not in the differences: {names}.",
        "Quienes usaron una sola estufa cuentan en su media, pero no en las diferencias: {names}.",
    ),
    "groups.unnamed": (
        "Welch's test on all the meals decides. Not both tests name their cooks, so a difference "
        "may be the cook's.",
        "Decide la prueba de Welch con todas las comidas. No consta quién cocinó en ambas "
        "pruebas, así que una diferencia puede deberse a la persona.",
    ),
    "groups.confounded": (
        "These tests cannot tell which stove is better. In them {claim}, but the cooks were not "
        "all the same, so the difference may be the cook's. Have the same cooks use both stoves.",
        "Estas pruebas no permiten saber cuál estufa es mejor. En ellas {claim}, pero no "
        "cocinaron las mismas personas, y la diferencia puede deberse a eso. Que todas usen ambas.",
    ),
    "groups.needs": (
        "To settle it, plan on {count} cooks in all for each stove.",
        "Para saberlo, prevea {count} personas en total para cada estufa.",
    ),
    "groups.too_many": (
        "It would take over {most} cooks to settle it.",
        "Harían falta más de {most} personas para saberlo.",
    ),
    "groups.untested": (
        "Check that one cook's meals were not copied for another.",
        "Revise que no se hayan copiado las comidas de una persona para otra.",
    ),
    "groups.takes": ("Cannot tell: takes {count} cooks", "No se sabe: requiere {count} personas"),
    "label.dish": ("Dish", "Platillo"),
    "label.recipe": ("Recipe", "Receta"),
    "label.recipe_item": ("Recipe's ingredient {n}", "Ingrediente {n} de la receta"),
    "label.ingredients": ("Ingredients", "Ingredientes"),
    "label.ingredients_item": ("Ingredient {n}", "Ingrediente {n}"),
    "label.mass_g": ("Mass", "Masa"),
    "label.specific_heat_kj_kg_k": ("Specific heat", "Calor específico"),
    "label.vessel": ("Cooked in vessel no.", "Va en el recipiente n.º"),
    "label.temp_c": (
        "Food's temperature (its end is its highest)",
        "Temperatura de la comida (la final es la máxima)",
    ),
    "label.replicates": ("Meals", "Comidas"),
    "label.replicates_item": ("Meal {n}", "Comida {n}"),
    "label.cook": ("Cook's code", "Código de quien cocina"),
    "label.cooks": ("Means by cook", "Medias por persona"),
    "label.cooks_item": ("Cook {n}", "Persona {n}"),
    "label.meals": ("Number of meals", "Número de comidas"),
    "label.cooked_g": ("Vessel with cooked food", "Recipiente con la comida"),
    "label.fuel_added_g": ("Fuel added while cooking", "Combustible agregado al cocinar"),
    "label.water_added_g": ("Water added while cooking", "Agua agregada al cocinar"),
    "label.removed_g": ("Food taken out while cooking", "Comida sacada al cocinar"),
    "label.duration_min": ("Cooking time", "Tiempo de cocción"),
    "label.water_probe": ("Food's probe", "Sonda de la comida"),
    "label.food_g": ("Cooked food", "Comida cocinada"),
    "label.raw_g": ("All ingredients", "Total de ingredientes"),
    "label.steam_g": ("Lost as steam", "Perdido como vapor"),
    "label.dry_fuel_g": ("Equivalent dry fuel", "Combustible seco equivalente"),
    "label.specific_consumption_g_kg": (
        "Dry fuel per kg of food",
        "Combustible seco por kg de comida",
    ),
    "label.specific_energy_mj_kg": ("Fuel energy per kg of food", "Energía por kg de comida"),
    "label.useful_energy_kj": ("Energy delivered to the food", "Energía entregada a la comida"),
    "label.efficiency_pct": (
        "Efficiency without char credit",
        "Eficiencia sin descontar el carbón",
    ),
    "label.efficiency_with_char_pct": (
        "Efficiency with char credit",
        "Eficiencia descontando el carbón",
    ),
    "label.co_g_kg": ("CO per kg of food", "CO por kg de comida"),
    "label.pm25_mg_kg": ("PM2.5 per kg of food", "PM2.5 por kg de comida"),
}
