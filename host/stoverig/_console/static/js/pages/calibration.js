// A guided calibration. The laptop holds its step, so any screen can carry it on.

import { Refusal, glance, post } from "../api.js";
import { button, fill, folded, h, said, show } from "../dom.js";
import { dialog, field, form, ignoreTaps, whoField } from "../forms.js";
import { joined, t, unbroken } from "../words.js";
import { channelTiles } from "./rigs.js";
import { wayOn, withWayOn } from "./setup-parts.js";

export function calibrationPage(root, name) {
  const part = calibrationPart(name);
  fill(root, h("h1", t("calibrate_rig", { name })), part.elements);
  return part;
}

/** Its `refresh` gives the stage, and the flows that the rig has. */
export function calibrationPart(name) {
  const [body, notes, readings] = [
    h("div.stack.calibration"),
    h("div.stack.narrow"),
    h("div.tiles.small.live"),
  ];
  const send = (verb, values) => post(`/rigs/${name}/calibration/${verb}`, values);
  const refresh = async () => {
    const [state, { rigs }] = await Promise.all([
      glance(`/rigs/${name}/calibration`),
      glance("/rigs"),
    ]);
    const rig = rigs.find((each) => each.name === name) ?? { channels: [], flows: [] };
    const build = () => (state.stage === "none" ? choices(rig.flows, send) : stage(state, send));
    if (show(body, [state.stage, state.number, rig.flows], build)) {
      ignoreTaps(body);
      scrollTo(0, 0);
    }
    body.dataset.stage = state.stage;
    body.dataset.number = state.number ?? 0;
    body.classList.toggle("narrow", !["none", "judge"].includes(state.stage));
    const level = { wait: "info.waiting", ask: "fail", refused: "fail" }[state.stage] ?? "info";
    show(notes, [state.notes, level], () => state.notes?.map((note) => said(level, note)));
    fill(readings, channelTiles(rig));
    return { stage: state.stage, flows: rig.flows };
  };
  return { elements: [notes, body, readings], refresh };
}

function choices(flows, send) {
  if (!flows.length) return said("warn", t("unheard_explained"));
  const masses = field("masses_g", t("masses"), "list", { unit: "g" });
  const tolerance = field("tolerance_g", t("tolerance"), "number", { unit: "g" });
  const doubt = (unit) => field("uncertainty", t("reference_uncertainty"), "number", { unit });
  const options = {
    probes: [
      field("no_ice", t("no_ice"), "flag"),
      field("boiling_point_c", t("known_boiling_point"), "number", { unit: "°C" }),
      doubt("°C"),
    ],
    scale: [masses, tolerance, doubt("%")],
    "check-mass": [tolerance],
    barometer: [doubt("Pa")],
  };
  const next = flows.find(({ done }) => !done);
  const card = (flow) => flowCard(flow, options[flow.what] ?? [doubt("%")], flow === next, send);
  return h("div.flows", flows.map(card));
}

/** A sensor can be left out, so that a broken one does not hold up the rest. */
function flowCard({ what, channels, done, named }, options, isNext, send) {
  const included =
    channels.length > 1
      ? channels.map(([name, label]) =>
          field(name, t("include", { label }), "flag", { value: true }),
        )
      : [];
  const open = (values) => {
    const chosen = included.map(({ path }) => path).filter((path) => values[path] === "true");
    if (included.length && !chosen.length) throw new Refusal(t("include_one"), included[0].path);
    return send("open", { ...values, what, channels: named ? [channels[0][0]] : chosen });
  };
  const opening = form({
    fields: [...options, ...included],
    label: t("begin"),
    name: what,
    style: isNext ? "strong" : "",
    send: open,
  });
  opening.element.prepend(folded(t("options"), opening.fields));
  return h(
    "section.card.stack",
    { "data-flow": what, "data-done": String(done) },
    h(
      "div.row.spread",
      h("h2", t(`flow_${what}`), named && ` · ${channels[0][1]}`),
      done ? h("span.chip.finished", t("flow_done")) : h("span.chip", t("flow_to_do")),
    ),
    h("p", t(`needs_${what}`)),
    opening.element,
  );
}

/** A phone has no room for the six columns. A channel's first row names it and its uncertainty. */
function outcomeRow(heads, [channel, step, ...cells]) {
  const named = cells.map((cell, index) => cell && `${heads[index + 2]}: ${unbroken(cell)}`);
  const uncertainty = named.pop();
  return [
    channel && h("div", h("h3", channel), uncertainty),
    h("small", h("b", `${step} · `), joined(named.filter(Boolean))),
  ];
}

function stage({ what, stage: name, step, number, steps, passed, rows, simulated }, send) {
  const close = () => send("close");
  const abandon = () =>
    dialog({
      title: t("abandon"),
      explanation: t("abandon_explained"),
      label: t("abandon"),
      send: close,
    });
  const outcome = rows.length > 0 && [
    passed != null &&
      said(passed ? "pass" : "fail", passed ? t("within_tolerance") : t("out_of_tolerance")),
    rows.slice(1).map((cells) => outcomeRow(rows[0], cells)),
  ];
  const leave = ["ask", "wait", "judge"].includes(name) && button(t("abandon"), abandon);
  const big = (options) => withWayOn(form(options), null, leave);
  const parts = {
    ask: () =>
      big({
        fields: step.question
          ? [
              field("answer", t("true_value"), "number", {
                unit: step.question.unit,
                signed: step.question.low < 0,
                value: simulated ?? step.question.default,
              }),
            ]
          : [],
        label: t("measure"),
        name: "measure",
        send: (values) => send("begin", { ...values, number: String(number) }),
      }),
    wait: () => [h("p", t("hands_off")), wayOn(null, leave)],
    judge: () =>
      big({
        fields: [
          whoField(),
          field("reference", t("reference"), "text", { required: true, hint: t("reference_hint") }),
        ],
        label: t("save_calibration"),
        name: "save",
        send: (values) => send("save", values),
      }),
    refused: () => big({ label: t("start_again"), send: close }),
    saved: () => [
      said("ok", t("calibration_saved")),
      big({ label: t("done"), name: "close", send: close }),
    ],
  };
  return [
    h("p.place", t(`flow_${what}`), step && ` · ${t("step_of", { number, steps })}`),
    step && h("p.say", step.prompt),
    h(
      `div.stack.${name === "judge" ? "side-by-side" : ""}`,
      h("div.stack", outcome),
      h("div.stack", parts[name]()),
    ),
  ];
}
