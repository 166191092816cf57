// Stoves side by side.

import { download, post } from "../api.js";
import { fill, h, row, said, table } from "../dom.js";
import { field, form } from "../forms.js";
import { setup, t } from "../words.js";
import { testList, testSummary } from "./tests.js";

export function comparePage(root) {
  const chosen = new Map();
  const [baseline, outcome] = [h("p"), h("div.stack")];
  const list = testList((test) => {
    const onchange = ({ target }) => {
      if (target.checked) chosen.set(test.id, test.title || test.short_id);
      else chosen.delete(test.id);
      fill(baseline, chosen.size > 0 && h("b", t("baseline", { name: [...chosen.values()][0] })));
      fill(outcome);
    };
    const box = h("input", { type: "checkbox", checked: chosen.has(test.id), onchange });
    return h("li", h("label", box, h("div", testSummary(test))));
  });
  const send = async (values) => {
    const asked = { ...values, tests: [...chosen.keys()] };
    fill(outcome);
    const saving = form({
      label: t("save_comparison"),
      name: "save",
      style: "",
      send: () => download("/compare/page", asked),
    });
    fill(outcome, comparison(await post("/compare", asked)), saving.element).scrollIntoView();
  };
  const method = field("as", t("evaluate_as"), "choice", {
    choices: setup.methods,
    blank: t("own_method"),
  });
  const comparing = form({
    fields: [method],
    label: t("nav_compare"),
    name: "compare",
    style: "primary",
    send,
  });
  const choosing = h(
    "div.stack.narrow",
    h("p", t("compare_explained")),
    list.elements,
    baseline,
    comparing.element,
  );
  fill(root, h("h1", t("compare_stoves")), choosing, outcome);
  return list;
}

function comparison({ answers, conclusions, quantities, notes }) {
  const statement = ({ tone, text, details }, classes = "") =>
    said(
      `${tone}.${classes}`,
      text,
      details.map((detail) => h("small", detail)),
    );
  const quantity = ({ title, direction, heads, rows, tones, plot }) =>
    h(
      "section.card.stack",
      h("h2", title, " ", h("small", direction)),
      h(
        "div.beside",
        plot && h("img", { src: plot, alt: title }),
        table(
          heads,
          rows.map((cells, index) => row(cells, tones[index])),
        ),
      ),
    );
  return [
    answers.map((answer) => statement(answer, "answer")),
    conclusions.map((conclusion) => statement(conclusion)),
    quantities.map(quantity),
    notes.map((note) => h("small", note)),
  ];
}
