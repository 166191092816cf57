// A study's homes: which are due, how far each has come, and how precise the answer is so far.

import { download, get, glance, post, upload } from "../api.js";
import { button, fill, folded, h, said, show } from "../dom.js";
import { dialog, field, form, whoField } from "../forms.js";
import { simulation } from "../simulation.js";
import { joined, number, t } from "../words.js";
import { whenChanged } from "./test.js";
import { addressOf, lastSaved, placeIn, visitScreen } from "./visit.js";

const PAGE = 40;
const TONES = { overdue: "fail", due: "running", done: "finished", visited: "finished" };

export const visitsTab = (root, id, where) =>
  where ? visitScreen(root, id, ...placeIn(where)) : homesScreen(root, id);

function homesScreen(root, id) {
  const [counts, list, more] = [h("div.row"), h("ul.items.homes"), h("div")];
  const [precision, advice, closing] = [h("div.stack"), h("div.stack"), h("div.stack")];
  const find = h("input", { type: "search", placeholder: t("study_find"), "aria-label": t("study_find") });
  let [study, most, isCalculating] = [null, PAGE, false];
  root.classList.add("narrow");
  fill(
    root,
    advice,
    lastSaved(),
    h("a.button.strong", { href: addressOf(id) }, t("study_new_home")),
    counts,
    folded(t("study_precision"), precision, innerWidth > 700),
    find,
    list,
    more,
    folded(t("study_table"), tableForms(id)),
    closing,
  );

  function draw() {
    const wanted = find.value.trim().toLowerCase();
    const found = study.homes.filter(({ home }) => home.toLowerCase().includes(wanted));
    const count = (state) => study.homes.filter((each) => each.state === state).length;
    const chips = Object.entries(study.states).map(
      ([state, words]) => count(state) > 0 && chip(state, `${words}: ${count(state)}`),
    );
    const showMore = () => draw((most += PAGE));
    find.hidden = study.homes.length < 8;
    fill(counts, study.homes.length ? chips : h("p", t("study_no_homes")));
    fill(list, found.slice(0, most).map((each) => homeLine(id, each, study)));
    const hidden = found.length - most;
    fill(more, hidden > 0 && button(t("study_show_more", { count: hidden }), showMore));
  }
  find.oninput = () => study && draw();

  const loadHomes = whenChanged(async () => draw((study = await get(`/tests/${id}/study`))));
  const loadPrecision = whenChanged(async () =>
    fill(precision, precisionView(await get(`/tests/${id}/study/precision`))),
  );

  async function update(view) {
    show(advice, view.advice, (lines) => lines.map(({ level, text }) => said(level, text)));
    show(closing, [view.step?.id, simulation.test], () => closingButtons(id, view));
    await loadHomes(view, (await glance(`/tests/${id}/study/now`)).date);
    if (isCalculating) return;
    // A large study's results take seconds, and the list does not wait for them.
    isCalculating = true;
    const failed = (error) => fill(precision, said("fail", error.message));
    loadPrecision(view).catch(failed).finally(() => (isCalculating = false));
  }
  return { update };
}

const chip = (state, words) => h(`span.chip.${TONES[state] ?? ""}`, words);

function homeLine(id, { home, state, days, last }, study) {
  const stages = Object.entries(days).map(
    ([stage, count]) => `${study.stages[stage]} ${count}/${study.days_wanted}`,
  );
  const lines = [joined(stages), state === "overdue" && t("study_last", { date: last })];
  const words = lines.map((line) => line && h("small", line));
  return h("li", h("a", { href: addressOf(id, home) }, h("b", home), words), chip(state, study.states[state]));
}

function precisionView({ parts, said: lines }) {
  const line = ({ label, pct, needs }) =>
    h("li", h("div", h("b", label), h("small", needs)), h("b", `± ${number(pct, 1)} %`));
  return [
    parts.length ? h("ul.items", parts.map(line)) : h("p", t("study_too_soon")),
    lines.map((words) => said("info", words)),
  ];
}

function tableForms(id) {
  const outcome = h("div.stack.wrapping");
  const bring = (file, more) => upload(`/tests/${id}/study/bring`, file, more);
  const preview = async ({ file }) => {
    fill(outcome);
    const seen = await bring(file, { preview: true });
    const why = field("why", t("why"), "text", { hint: t("study_table_replace") });
    const send = async (values, key) => {
      const done = await bring(file, { ...values, key });
      fill(outcome, done.said.map((words) => said("ok", words)));
    };
    const fields = [whoField(), ...(seen.in_conflict ? [why] : [])];
    fill(
      outcome,
      seen.said.map((words) => said("info", words)),
      seen.conflicts.map((words) => said("warn", words)),
      seen.new + seen.in_conflict > 0 &&
        form({ fields, label: t("study_table_add"), name: "add-table", send }).element,
    );
  };
  const fields = [field("file", t("study_table_file"), "file", { required: true })];
  const saving = (format) => {
    const send = () => download(`/tests/${id}/study/table`, { format });
    return form({ label: t(`study_table_as_${format}`), style: "", send }).element;
  };
  return [
    form({ fields, label: t("study_table_preview"), name: "preview", send: preview }).element,
    outcome,
    h("div.row", ["xlsx", "csv"].map(saving)),
  ];
}

function closingButtons(id, { step, previous, test }) {
  if (!step) {
    const send = (values, key) => post(`/tests/${id}/void`, { ...values, where: previous, key });
    const fields = [field("why", t("why"), "text", { required: true }), whoField()];
    const title = t("study_reopen");
    return button(title, () => dialog({ title, label: title, fields, send }));
  }
  if (step.kind !== "gather") return null;
  const [{ name, label }] = step.actions;
  const send = async (_, key) => {
    await post(`/tests/${id}/submit`, { step: step.id, action: name, key });
    location.hash = `#/tests/${id}/results`;
  };
  const simulated = (words, path) =>
    form({ label: words, style: "simulated", send: () => post(path, { test: id }) }).element;
  return [
    simulation.test === id && simulated(t("study_next_day"), "/simulation/next-day"),
    test.simulated &&
      ![undefined, id].includes(simulation.test) &&
      simulated(t("take_up"), "/simulation/take-up"),
    button(label, () => dialog({ title: label, explanation: t("study_close_explained"), label, send })),
  ];
}
