// One stay of a rig in a home: its answer, and putting right where it ended.

import { Refusal, glance, post } from "../api.js";
import { fill, folded, h, said, show } from "../dom.js";
import { field, form, whoField } from "../forms.js";
import { t } from "../words.js";
import { answer } from "./usage.js";

export const endFields = () => [
  field("day", t("homes_day"), "date"),
  field("time", t("homes_time"), "time"),
];

export function stayPage(root, rig, number = "all") {
  const outcome = h("div.stack", said("info.waiting", t("homes_working")));
  const [doubt, ending] = [h("div.stack.narrow"), h("div.stack.narrow")];
  fill(root, h("a", { href: "#/homes" }, t("homes_title")), doubt, outcome, ending);
  let [shownLink, isDue] = [null, true];
  const refresh = async () => {
    const { link, stay } = await glance(`/homes/${rig}/stays/${number}`);
    const isAmended = show(doubt, stay, () => stay?.is_questioned && question(rig, stay));
    show(ending, stay, () => stay?.collected && correcting(rig, stay));
    // Worked out again once more readings have come, but not while they are coming.
    isDue ||= isAmended || (link === "uploaded" && shownLink !== link);
    shownLink = link;
    if (!isDue) return;
    try {
      fill(outcome, answer(await post(`/homes/${rig}/usage`, { stay: number })));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      fill(outcome, said("fail", error.message));
    }
    isDue = false;
  };
  return { refresh };
}

export function question(rig, { number, home }) {
  const { element } = form({
    fields: [whoField()],
    label: t("homes_stayed", { home }),
    name: "stayed",
    style: "",
    send: (values) => post(`/homes/${rig}/stays/${number}/stayed`, values).then(() => {}),
  });
  return [said("warn", t("homes_handled", { home })), folded(t("homes_not_moved"), element)];
}

function correcting(rig, stay) {
  const { element } = form({
    fields: [...endFields(), whoField()],
    label: t("homes_correct"),
    name: "correct-end",
    send: (values) => post(`/homes/${rig}/stays/${stay.number}/end`, values).then(() => {}),
  });
  const parts = [h("p", t("homes_correct_explained")), element];
  return [h("p", t("homes_span", stay)), folded(t("homes_correct_end"), parts)];
}
