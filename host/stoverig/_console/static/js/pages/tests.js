// Past tests, and the start of a new one.

import { get, glance, post, refreshNow, upload } from "../api.js";
import { button, fill, folded, h, said, show } from "../dom.js";
import { field, form, whoField } from "../forms.js";
import { joined, setup, t } from "../words.js";
import { verifyFileForm } from "./verify.js";

export const simulatedChip = (test) => test.simulated && h("span.chip.simulated", t("simulated"));

export const testSummary = (test) => [
  h("b", test.title || test.short_id),
  " ",
  simulatedChip(test),
  h("small", test.method_name),
  h("small", joined([test.date, test.rig, test.short_id].filter(Boolean))),
];

/** A search box over the tests, a page at a time. `item` draws each one. */
export function testList(item) {
  let after = "";
  const turnTo = (id) => {
    after = id;
    refreshNow();
  };
  const find = h("input", {
    type: "search",
    placeholder: t("find"),
    "aria-label": t("find"),
    oninput: () => turnTo(""),
  });
  const list = h("div.stack");
  const refresh = async () => {
    const { tests, more, unreadable } = await get("/tests", { find: find.value, after });
    find.hidden = !tests.length && !find.value;
    show(list, [tests, after, unreadable], () => [
      unreadable.map((fault) => said("warn", fault)),
      tests.length
        ? h("ul.items", tests.map(item))
        : h("p.soft", find.value ? t("none_found") : t("no_tests")),
      h(
        "div.row",
        after && button(t("newest"), () => turnTo("")),
        more && button(t("older"), () => turnTo(tests.at(-1).id)),
      ),
    ]);
  };
  return { elements: [find, list], refresh };
}

export function testsPage(root) {
  const list = testList((test) =>
    h(
      "li",
      h("a", { href: `#/tests/${test.id}` }, testSummary(test), h("small", joined(test.place))),
      test.state && h(`span.chip.${test.state}`, t(`state_${test.state}`)),
    ),
  );
  const importing = form({
    fields: [field("file", t("export_file"), "file", { required: true })],
    label: t("import"),
    send: async ({ file }) => (await upload("/import", file)).said,
  });
  root.classList.add("narrow");
  fill(
    root,
    h("h1", t("nav_tests")),
    h("a.button.primary", { href: "#/new" }, t("new_test")),
    list.elements,
    folded(t("import_test"), importing.element),
    folded(t("verify_file"), verifyFileForm()),
  );
  return list;
}

export function newTestPage(root) {
  const holder = h("div.stack");
  root.classList.add("narrow");
  fill(root, h("h1", t("new_test")), holder);
  const refresh = async () => {
    const { rigs } = await glance("/rigs");
    show(
      holder,
      rigs.filter(({ state }) => state === "online").map(({ name }) => name),
      startForm,
    );
  };
  return { refresh };
}

function startForm(rigs) {
  const choices = [...rigs.map((name) => [name, name]), ["none.", t("no_rig")]];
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
  const start = form({
    fields: [
      method,
      field("title", t("stove"), "text", { required: true }),
      ...(setup.simulating ? [] : [rig]),
      whoField(),
    ],
    label: t("begin"),
    name: "begin",
    style: "primary",
    draft: "new test",
    send: async (values, key) => {
      const test = await post("/tests", {
        ...values,
        rig: values.rig === "none." ? "" : values.rig,
        key,
      });
      location.hash = `#/tests/${test.id}`;
    },
  });
  const notice = setup.simulating
    ? said("info", t("simulation_explained"))
    : !rigs.length && said("warn", t("no_rig_heard"));
  return [notice, start.element];
}
