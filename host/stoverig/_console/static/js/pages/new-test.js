// The start of a test, which may copy the site, stove and fuel of an earlier one.

import { Refusal, Silence, get, glance, post } from "../api.js";
import { fill, h, said, show } from "../dom.js";
import { field, form, whoField } from "../forms.js";
import { decimalMarkButton } from "../region.js";
import { fieldText, joined, setup, t } from "../words.js";

const [NO_RIG, PAPER] = ["none.", "paper."];
// Another stove of the same model is likelier than the same one again.
const UNTICKED = ["test.serial"];

export function newTestPage(root) {
  const holder = h("div.stack");
  fill(root, h("h1", t("new_test")), holder, decimalMarkButton(false));
  let earlier = null;
  const refresh = async () => {
    earlier ??= (await get("/tests")).tests;
    const { rigs } = await glance("/rigs");
    const fit = rigs.filter(({ state, is_for_homes }) => state === "online" && !is_for_homes);
    const online = fit.map(({ name }) => name);
    show(holder, online, () => startForm(online, earlier));
  };
  return { refresh };
}

function startForm(rigs, earlier) {
  const choices = [
    ...rigs.map((name) => [name, name]),
    [PAPER, t("from_paper")],
    [NO_RIG, t("no_rig")],
  ];
  // With several rigs or none, the choice must be the operator's own.
  const rig = field("rig", t("rig"), "choice", {
    required: true,
    choices,
    value: rigs.length === 1 ? rigs[0] : null,
  });
  const method = field("method", t("method"), "choice", {
    required: true,
    choices: setup.methods,
    value: setup.methods[0][0],
  });
  const source = field("earlier", t("copy_from"), "choice", {
    blank: t("copy_nothing"),
    choices: earlier.map(({ id, title, date, method_name }) => [
      id,
      joined([title, date, method_name].filter(Boolean)),
    ]),
  });
  const copy = copyList();
  const start = form({
    fields: [
      method,
      ...(earlier.length ? [source] : []),
      field("title", t("stove"), "text", { required: true }),
      ...(setup.simulating ? [] : [rig]),
      whoField(),
    ],
    label: t("begin"),
    name: "begin",
    style: "primary",
    draft: "new test",
    send: async (values, key) => {
      const chosen = { rig: rigs.includes(values.rig) ? values.rig : "", copied: copy.ticked() };
      const test = await post("/tests", { ...values, ...chosen, key });
      location.hash = `#/tests/${test.id}${values.rig === PAPER ? "/sheet" : ""}`;
    },
  });
  start.fields.classList.remove("many");
  start.element.classList.add("new-test");
  start.fields.after(copy.element);
  start.fields.onchange = ({ target }) => {
    const test = earlier.find(({ id }) => id === target.value);
    if (test && !start.read().title) start.set({ title: test.title });
    if (["method", "earlier"].includes(target.name)) copy.load(start.read());
  };
  copy.load(start.read());
  const notice = setup.simulating
    ? said("info", t("simulation_explained"))
    : !rigs.length && said("warn", t("no_rig_heard"));
  return [notice, start.element];
}

/** Only what is on show, and ticked, is copied. */
function copyList() {
  const element = h("div.copied.stack");
  let latest = 0;
  const line = (each) => {
    const checked = !UNTICKED.includes(each.path);
    const box = h("input", { type: "checkbox", value: each.path, checked });
    return h("label", box, h("span", h("small", joined(each.label)), h("b", fieldText(each))));
  };
  const group = ({ title, fields }) => h("fieldset", h("legend", title), fields.map(line));
  const content = async (earlier, method) => {
    try {
      const { groups } = await get(`/tests/${earlier}/lasting`, { method });
      const words = groups.length ? t("copy_explained") : t("copy_is_empty");
      return [said("info", words), groups.map(group)];
    } catch (error) {
      if (!(error instanceof Refusal || error instanceof Silence)) throw error;
      return said("fail", error.message);
    }
  };
  const load = async ({ earlier, method }) => {
    const turn = ++latest;
    fill(element);
    const loaded = earlier && (await content(earlier, method));
    if (turn === latest) fill(element, loaded);
  };
  const ticked = () => [...element.querySelectorAll(":checked")].map((box) => box.value);
  return { element, load, ticked };
}
