// One visit to one home, on one screen. The laptop gives the fields, and asks any question.

import { Refusal, get, glance, post } from "../api.js";
import { changed } from "../controls.js";
import { button, fill, folded, h, said } from "../dom.js";
import { dialog, field, form, ignoreTaps, whoField } from "../forms.js";
import { recall } from "../memory.js";
import { whyField } from "../reasons.js";
import { joined, number, roughly, t, valueText } from "../words.js";
import { whenChanged } from "./test.js";
import { scaleFor } from "./visit-weights.js";

// An address holds only letters and digits, and a code from a table may hold anything.
const toHex = (text) =>
  [...new TextEncoder().encode(text)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
const fromHex = (hex) =>
  new TextDecoder().decode(Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16)));

export const addressOf = (id, home = "", correcting = "") =>
  `#/tests/${id}/visits/${toHex(home)}.${toHex(correcting)}`;
export const placeIn = (where) => where.split(".").map(fromHex);

let savedHome = null;

/** Said once, on the list that follows a visit. */
export function lastSaved() {
  const home = savedHome;
  savedHome = null;
  return home && said("ok", t("visit_saved", { home }));
}

export function visitScreen(root, id, home, correcting = "") {
  const [top, earlier] = [h("div.stack.visit"), h("div.stack")];
  const back = h("a.button", { href: `#/tests/${id}/visits` }, t("visit_all_homes"));
  const title = h("h2", joined([home, correcting && t("visit_correcting")].filter(Boolean)));
  const notice = h("div");
  let [scale, today] = [];
  root.classList.add("narrow");
  fill(root, h("div.row", back, title), notice, top, earlier);

  const load = whenChanged(async () => {
    const screen = await get(`/tests/${id}/study/screen`, { home, correcting });
    // The form is built once, so that another phone's visit touches nothing that is being typed.
    scale ??= visitForm(top, id, screen, home, correcting, today);
    fill(notice, screen.is_left_out && said("warn", t("visit_is_left_out")));
    const isOpen = Boolean(earlier.querySelector("details[open]"));
    fill(earlier, home && !correcting && soFar(id, home, screen, isOpen));
  });
  async function update(view) {
    const { date, scales } = await glance(`/tests/${id}/study/now`);
    today = date;
    await load(view);
    scale.update(scales);
  }
  return { update };
}

/** A draft outlasts the page but not its date, lest yesterday's weights be saved as today's. */
function visitForm(root, id, { place, people, fuels, when }, home, correcting, today) {
  const draft = `${id} visit ${today} ${home} ${correcting}`;
  const scale = scaleFor(id, `${draft} loads`, () => made.read().home.trim().toUpperCase());
  const signing = [correcting && whyField("correct"), !recall("who") && whoField()].filter(Boolean);
  const ofFuels = fuels.flatMap(({ weights, others }) => [...weights, ...others]);

  const send = async ({ why = "", who, ...values }, key) => {
    const save = (more) =>
      post(`/tests/${id}/study/visit`, { values, loads: scale.names(), correcting, why, key, ...more });
    const { questions } = await save();
    if (questions.length) {
      const answer = await question(questions);
      if (!answer) throw new Refusal(questions[0].text, questions[0].field);
      const confirmed = questions.map(({ name }) => name);
      const again = await save({
        confirmed,
        why: [why, answer.words].filter(Boolean).join(". "),
        values: answer.isDropped ? { ...values, left_out: answer.words } : values,
      });
      for (const other of again.questions) throw new Refusal(other.text, other.field);
    }
    scale.forget();
    savedHome = values.home.trim().toUpperCase();
    location.hash = `#/tests/${id}/visits`;
  };
  const made = form({
    fields: [...place, ...people, ...ofFuels, ...when, ...signing],
    label: t("visit_save"),
    name: "save-visit",
    style: "primary",
    draft,
    send,
  });

  const viewOf = ({ path }) => made.views.find((view) => view.field.path === path);
  const shown = (fields) => fields.map((each) => viewOf(each).element);
  const fold = (title, fields) =>
    folded(title, shown(fields), fields.some((each) => viewOf(each).read() !== ""));
  const fuelCard = ({ name, last_kg: lastKg, weights: [found, ...rest], others }) => {
    const last = lastKg != null && h("small", ` · ${t("visit_left_last", { kg: number(lastKg, 2) })}`);
    return h("section.stack", h("h3", name, last), shown([found]), fold(t("visit_more"), [...rest, ...others]));
  };
  people.map(viewOf).forEach(addSteppers);
  fuels.flatMap(({ weights }) => weights.map(viewOf)).forEach(scale.attach);
  viewOf(place[0]).element.hidden = Boolean(home && !correcting);
  made.fields.className = "stack";
  fill(
    made.fields,
    shown(place),
    h("section.stack", h("h3", t("visit_people")), h("div.people", shown(people))),
    fuels.map(fuelCard),
    fold(t("visit_when"), when),
    shown(signing),
  );
  fill(root, made.element, scale.element);
  ignoreTaps(root);
  return scale;
}

function addSteppers({ element }) {
  const input = element.querySelector("input");
  const step = (by) => () => {
    input.value = number(Math.max(0, (roughly(input.value) || 0) + by));
    changed(input);
  };
  input.before(button("−", step(-1), "", { "aria-label": t("visit_fewer"), tabindex: -1 }));
  input.after(button("+", step(1), "", { "aria-label": t("visit_one_more"), tabindex: -1 }));
}

/** Gives null to go back to the form, or else the technician's words and choice. */
function question(questions) {
  return new Promise((resolve) => {
    const words = h("input", { id: "explanation", name: "explanation", autocomplete: "off" });
    const error = h("p.error");
    const answer = (given) => (element.remove(), resolve(given));
    const stand = (isDropped) => () => {
      if (isDropped && !words.value.trim()) return fill(error, t("fill_in"));
      answer({ words: words.value.trim(), isDropped });
    };
    const content = h(
      "div.stack",
      h("h2", { tabindex: -1, autofocus: true }, t("visit_question")),
      questions.map(({ text }) => said("warn", text)),
      button(t("visit_fix"), () => answer(null), "strong", { "data-action": "fix" }),
      h("div.field", h("label", { for: "explanation" }, t("visit_explanation")), words, error),
      button(t("visit_confirm"), stand(false), "", { "data-action": "confirm" }),
      button(t("visit_drop_day"), stand(true), "", { "data-action": "drop-day" }),
    );
    const element = h("dialog", { onclose: () => answer(null) }, content);
    document.body.append(element);
    element.showModal();
    ignoreTaps(element);
  });
}

function soFar(id, home, { items, is_left_out: isLeftOut }, isOpen) {
  const withReason = (label, explanation, path, body) => {
    const fields = [field("why", t("why"), "text", { required: true }), whoField()];
    const send = (values, key) => post(`/tests/${id}/study/${path}`, { ...values, ...body, key });
    return button(label, () => dialog({ title: label, explanation, label, fields, send }));
  };
  const line = ({ name, is_visit: isVisit, words, values }) =>
    h(
      "li",
      h(
        "div.stack",
        h("b", joined(words)),
        h("small", values.map((each) => `${joined(each.words)}: ${valueText(each.value, each.unit)}`).join("; ")),
        h(
          "div.row",
          isVisit && h("a.button", { href: addressOf(id, home, name) }, t("visit_correct")),
          withReason(t("visit_void"), joined([home, ...words]), "void", { name }),
        ),
      ),
    );
  const leaving = !isLeftOut && withReason(t("visit_leave_out"), home, "leave-out", { home });
  const title = t("visit_earlier", { count: items.length });
  return folded(title, [h("ul.items", items.map(line)), leaving], isOpen);
}
