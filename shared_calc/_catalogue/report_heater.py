"""What the heater report adds."""

MESSAGES = {
    "run_count": ("Number of runs", "Número de corridas"),
    "sampling_method": ("Sampling method", "Método de muestreo"),
    "by_tunnel": ("CH-5G, dilution tunnel", "CH-5G, túnel de dilución"),
    "summary": ("Summary and discussion", "Resumen y discusión"),
    "by_burn_rate": ("Runs, by rising burn rate", "Corridas, por velocidad de quemado creciente"),
    "left_out": ("{run} does not count. {why}.", "{run} no cuenta. {why}."),
    "other_data": ("Conditions of the runs", "Condiciones de las corridas"),
    "process": ("The heater, fuel and facility", "Calefactor, combustible e instalación"),
    "sampling": ("Sampling and analysis", "Muestreo y análisis"),
    "method": (
        "In Method CH-5G a hood takes all the smoke and dilutes it with room air in a tunnel. A "
        "sample is drawn through filters in proportion to the tunnel's flow, and what they and the "
        "probe catch is dried and weighed. The heater is operated by Method CH-28.",
        "En el método CH-5G, una campana capta todo el humo y lo diluye con aire de la sala en un "
        "túnel. Se hace pasar por filtros una muestra proporcional al flujo del túnel, y lo que "
        "retienen los filtros y la sonda se seca y se pesa. El calefactor se opera según el método "
        "CH-28.",
    ),
    "quality": ("Quality assurance", "Aseguramiento de la calidad"),
    "train_checks": ("Checks of the sampling trains", "Controles de los trenes de muestreo"),
    "example": ("Worked calculations", "Ejemplos de cálculo"),
    "working": ("Equation and numbers", "Ecuación y valores"),
    "all_trains": ("Mean of the trains", "Media de los trenes"),
    "symbols": (
        "Md: moisture, dry basis (%). W: fuel burned, Wc: charge, Wb: coal bed (kg). θ: duration "
        "(min). Vf: firebox (m³). Pb: barometer (mmHg). Pg: the tunnel's static pressure, ΔH: "
        "orifice, Δp: velocity head (mmH₂O). D: tunnel diameter (m). Mg: dry molar mass (g/mol). "
        "Bw: the gas's moisture (%). Cp: pitot coefficient. Fp: mean velocity over that at the "
        "pitot. Ts, Tm: tunnel and meter temperatures (K). Vm: metered volume (m³). Lp: leak "
        "(m³/min). Y: meter factor. ma: blank's residue, mf: filters, mw: rinse, "
        "mr: rinse, probe and "
        "impingers (mg). Vw, Va: acetone of the rinse and of the blank (mL). i: the first "
        "interval. P: probability from table 28-1, and E: emission rate, of the run with that "
        "number. Numbers are rounded here; the calculation keeps every digit.",
        "Md: humedad, base seca (%). W: combustible quemado, Wc: carga, Wb: lecho de brasas (kg). "
        "θ: duración (min). Vf: cámara (m³). Pb: barómetro (mmHg). Pg: presión estática del túnel, "
        "ΔH: orificio, Δp: presión de velocidad (mmH₂O). D: diámetro del túnel (m). Mg: masa molar "
        "seca (g/mol). Bw: humedad del gas (%). Cp: coeficiente del Pitot. Fp: velocidad media "
        "entre la del punto del Pitot. Ts, Tm: temperaturas del túnel y del medidor (K). Vm: "
        "volumen medido (m³). Lp: fuga (m³/min). Y: factor del medidor. ma: residuo del blanco, "
        "mf: filtros, mw: lavado, "
        "mr: lavado, sonda e impingers (mg). Vw, Va: acetona del lavado y del blanco "
        "(mL). i: primer intervalo. P: probabilidad de la tabla 28-1, y E: tasa de emisión, de la "
        "corrida con ese número. Aquí los valores se redondean; el cálculo conserva todas las "
        "cifras.",
    ),
    "stated_runs": ("Runs without readings", "Corridas sin lecturas"),
    "all_sheets": (
        "these runs' readings of operation, sampling and analysis",
        "las lecturas de operación, muestreo y análisis de estas corridas",
    ),
    "sheets_of": ("Data sheets: {run}", "Hojas de datos: {run}"),
    "operation_sheet": ("Operation (CH-28, figure 28-3)", "Operación (CH-28, figura 28-3)"),
    "sampling_sheet": ("Sampling (CH-5G)", "Muestreo (CH-5G)"),
    "analysis_sheet": ("Analysis (CH-5G, figure 5G-4)", "Análisis (CH-5G, figura 5G-4)"),
    "sampling_legend": (
        "The number in a heading is the train's. PR is its proportionality.",
        "El número de cada encabezado es el del tren. PR es su proporcionalidad.",
    ),
    "elapsed": ("Time (min)", "Tiempo (min)"),
    "desiccated": ("Drying (h)", "Desecado (h)"),
    "apart": ("Apart (h)", "Intervalo (h)"),
    "less_blank": ("Less the acetone blank", "Menos el blanco de acetona"),
    "short.fuel_kg": ("Fuel", "Combustible"),
    "short.surface_c": ("Surface", "Superficie"),
    "short.catalyst_in_c": ("Catalyst in", "Entrada catalizador"),
    "short.catalyst_out_c": ("Catalyst out", "Salida catalizador"),
    "short.draft_pa": ("Draft", "Tiraje"),
    "short.room_c": ("Room", "Sala"),
    "short.dp_mmh2o": ("Δp", "Δp"),
    "short.tunnel_c": ("Tunnel", "Túnel"),
    "short.volume_m3": ("Volume", "Volumen"),
    "short.meter_c": ("Meter", "Medidor"),
    "short.filter_c": ("Filter", "Filtro"),
    "short.dryer_c": ("Dryer", "Secador"),
    "short.proportionality_pct": ("PR", "PR"),
    "see_sheets": (
        "Each run's air settings, fuel, preburn and room conditions are on its data sheets.",
        "Los ajustes de aire, el combustible, la ignición previa y las condiciones de la sala de "
        "cada corrida están en sus hojas de datos.",
    ),
    "short.rotameter_l_min": ("Rotameter", "Rotámetro"),
}
