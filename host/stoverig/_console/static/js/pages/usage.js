// What a home's stoves and fuel holders show, from a rig's stay or any logger's file.

import { download, glance, post, upload } from "../api.js";
import { fill, folded, h, said, show } from "../dom.js";
import { field, form, whoField } from "../forms.js";
import { t } from "../words.js";
import { logOptions } from "./files.js";

const LEFT_OUT = "(left out)";

export function loggerFilePart() {
  const [columns, outcome] = [h("div.stack.narrow"), h("div.stack")];
  const work = async (file, query) => {
    fill(outcome);
    const found = await upload("/usage/file", file, query);
    if (found.id) fill(outcome, answer(found)).scrollIntoView();
    return found;
  };
  const reading = logOptions();
  const opening = form({
    fields: [field("file", t("homes_file"), "file", { required: true })],
    label: t("homes_open_file"),
    name: "open-log",
    style: "",
    send: async ({ file }) => {
      const options = reading.read();
      fill(columns);
      const found = await work(file, options);
      const send = (roles) => work(file, { ...options, ...roles, is_chosen: true }).then(() => {});
      if (found.columns) fill(columns, rolesForm(found.columns, send));
    },
  });
  opening.fields.after(folded(t("log_options"), reading.fields));
  const about = [h("h2", t("homes_logger")), h("p", t("homes_logger_explained"))];
  return [h("section.card.stack.narrow", about, opening.element, columns), outcome];
}

function rolesForm(columns, send) {
  const roles = ["stove", "old", "fuel", "cylinder"];
  const choices = roles.map((role) => [role, t(`homes_role_${role}`)]);
  const fields = columns.map((name, place) =>
    field(`column${place}`, name, "choice", { choices, blank: t("homes_role_none") }),
  );
  return form({ fields, label: t("homes_work_out"), name: "work-out", send }).element;
}

export function practicePart() {
  const outcome = h("div.stack");
  const start = form({
    label: t("homes_practise"),
    name: "practise",
    style: "simulated",
    send: () => post("/usage/practice").then(() => {}),
  }).element;
  const told = ({ stage, share, error, ...found }) => {
    if (stage === "running")
      return [said("info.waiting", t("homes_practising")), h("progress", { value: share ?? 0 })];
    return stage === "failed" ? said("fail", error) : stage === "done" && answer(found);
  };
  const refresh = async () => {
    const state = await glance("/usage/practice");
    start.hidden = state.stage === "running";
    show(outcome, state, told);
  };
  return { element: [start, outcome], refresh };
}

export function answer({ id, title, answers, notes, charts, has_readings, ...forStudy }) {
  const saving = (format) =>
    form({
      label: t(`homes_save_${format}`),
      name: `save-${format}`,
      style: "",
      send: () => download(`/usage/${id}/save`, { format }),
    }).element;
  return [
    h("h1", title),
    answers.map((words) => said("info.answer", words)),
    notes.map((words) => said("warn", words)),
    charts.map((src) => h("div.scroll", h("img.days", { src, alt: t("homes_chart") }))),
    h("div.row", ["pdf", "html", has_readings && "csv"].filter(Boolean).map(saving)),
    folded(t("homes_to_study"), studyForm(id, forStudy)),
  ];
}

function studyForm(id, { studies, home, stoves, old, fuels }) {
  if (!studies.length) return h("p", t("homes_no_study"));
  const pairs = (names) => names.map((name) => [name, name]);
  const details = h("div");
  const choose = (study) => {
    const fuelField = (name, place) =>
      field(`fuel${place}`, t("homes_fuel_is", { name }), "choice", {
        // A holder that was left out unawares would make the home's fuel look less.
        required: true,
        choices: [...study.fuels, [LEFT_OUT, t("homes_leave_out")]],
        value: study.fuels.find(([, label]) => label.toLowerCase() === name.toLowerCase())?.[0],
      });
    const fields = [
      field("home", t("homes_code"), "text", { required: true, value: home }),
      field("stage", t("homes_stage"), "choice", {
        choices: ["baseline", "project"].map((stage) => [stage, t(`homes_stage_${stage}`)]),
        blank: t("homes_as_visits_show"),
      }),
      stoves.length > 0 &&
        field("old", t("homes_old"), "choice", {
          choices: pairs(stoves),
          blank: t("homes_none"),
          value: old,
        }),
      ...fuels.map(fuelField),
      whoField(),
    ];
    const send = async (values, key) => {
      const kept = Object.fromEntries(Object.entries(values).filter(([, it]) => it !== LEFT_OUT));
      const outcome = await post(`/usage/${id}/study`, { ...kept, test: study.id, key });
      const link = h("a", { href: `#/tests/${study.id}` }, t("homes_open_study"));
      return h("div.stack", said(outcome.level, outcome.said.join(" ")), link);
    };
    const label = t("homes_add_days");
    fill(details, form({ fields: fields.filter(Boolean), label, name: "add-days", send }).element);
  };
  const choices = studies.map(({ title }, place) => [String(place), title]);
  const which = form({
    fields: [field("study", t("homes_study"), "choice", { required: true, choices, value: "0" })],
  });
  which.fields.onchange = () => choose(studies[which.read().study]);
  choose(studies[0]);
  return h("div.stack.narrow", h("p", t("homes_study_explained")), which.fields, details);
}
