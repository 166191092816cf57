// Rigs that are left in homes: ready or not, left, uploading, collected.

import { glance, post } from "../api.js";
import { fill, folded, h, said, show } from "../dom.js";
import { dialog, field, form, whoField } from "../forms.js";
import { joined, setup, t } from "../words.js";
import { newRigLink } from "./rigs.js";
import { endFields, question, stayPage } from "./stay.js";
import { loggerFilePart, practicePart } from "./usage.js";

export function homesPage(root, rig, number) {
  root.classList.add("homes", "wrapping");
  if (rig) return stayPage(root, rig, number);
  const [list, cards] = [h("div.stack"), new Map()];
  const practice = setup.simulating && practicePart();
  const parts = [h("p", t("homes_explained")), practice?.element, list, loggerFilePart()];
  fill(root, h("h1", t("homes_title")), parts);
  const refresh = async () => {
    const { rigs } = await glance("/homes");
    for (const each of rigs) {
      if (!cards.has(each.name)) cards.set(each.name, rigCard(each.name));
      cards.get(each.name).update(each);
    }
    const none = () => [said("info", t("homes_no_rigs")), h("div.row", newRigLink(""))];
    show(
      list,
      rigs.map(({ name }) => name),
      (names) => (names.length ? names.map((name) => cards.get(name).element) : !practice && none()),
    );
    if (practice) await practice.refresh();
  };
  return { refresh };
}

function rigCard(name) {
  const [heading, link, checks, action, past] = Array.from({ length: 5 }, () => h("div.stack"));
  const clock = form({
    label: t("homes_set_clock"),
    name: "set-clock",
    style: "",
    send: () => post(`/homes/${name}/clock`),
  }).element;
  const calibrate = h("div.row", h("a.button", { href: `#/rigs/${name}` }, t("calibrate")));
  let most = 0;
  const update = (rig) => {
    const stay = rig.stays.find(({ collected }) => !collected);
    most = Math.max(most, rig.unsent ?? 0);
    show(heading, [rig.is_heard, stay], () => [
      h(
        "div.row",
        h("h2", name),
        rig.is_heard ? h("span.chip.online", t("rig_online")) : h("span.chip", t("homes_silent")),
      ),
      stay && h("p", h("b", t("homes_left_in", stay))),
      stay?.is_questioned && question(name, stay),
    ]);
    show(link, [rig.is_heard, rig.unsent], () => uploading(rig, most));
    show(checks, rig.checks, () => rig.checks.map(([level, words]) => said(level, words)));
    clock.hidden = !rig.asks_for_clock;
    calibrate.hidden = !rig.is_heard || Boolean(stay);
    show(action, [stay?.number, rig.channels], () =>
      stay ? collecting(name, stay) : rig.channels.length > 0 && leaving(name, rig.channels),
    );
    show(past, rig.stays, () => pastStays(name, rig.stays));
  };
  const parts = [heading, link, checks, clock, calibrate, action, past];
  return { element: h("section.card.stack.narrow", parts), update };
}

function uploading({ is_heard, unsent }, most) {
  const count = { count: unsent };
  if (!is_heard) return unsent ? said("warn", t("homes_cut_short", count)) : h("p", t("homes_press"));
  if (!unsent) return said("ok", t("homes_uploaded"));
  const bar = h("progress", { max: most, value: most - unsent });
  return [said("info.waiting", t("homes_uploading", count)), bar];
}

function leaving(name, channels) {
  const those = (holders) => channels.filter(([, , isHolder]) => isHolder === holders);
  const which = (path, label, holders) =>
    those(holders).length > 0 &&
    field(path, label, "choice", { choices: those(holders), blank: t("homes_none") });
  const naming = (holders, hint) =>
    those(holders).map(([channel, label]) => field(channel, label, "text", { hint }));
  const fields = [
    field("home", t("homes_code"), "text", { required: true, hint: t("homes_code_hint") }),
    ...naming(false, t("homes_stove_hint")),
    which("old", t("homes_old"), false),
    ...naming(true, t("homes_fuel_hint")),
    which("cylinder", t("homes_cylinder"), true),
    whoField(),
  ];
  const leave = (values) => post(`/homes/${name}/leave`, values);
  const ask = (values, faults) =>
    dialog({
      title: t("homes_not_ready"),
      explanation: faults.join(" "),
      label: t("homes_leave_anyway"),
      name: "leave-anyway",
      style: "",
      send: () => leave({ ...values, anyway: true }),
    });
  const { element } = form({
    fields: fields.filter(Boolean),
    label: t("homes_leave"),
    name: "leave",
    draft: `leave ${name}`,
    send: (values) => leave(values).then(({ faults }) => void (faults && ask(values, faults))),
  });
  return [h("h3", t("homes_leaving")), h("p", t("homes_leaving_explained")), element];
}

function collecting(name, { number }) {
  const href = `#/homes/${name}/${number}`;
  const { element, fields } = form({
    fields: endFields(),
    label: t("homes_collect"),
    name: "collect",
    send: (values) => post(`/homes/${name}/collect`, values).then(() => void (location.hash = href)),
  });
  element.prepend(folded(t("homes_taken_earlier"), fields));
  return [
    h("div.row", h("a.button", { href }, t("homes_so_far"))),
    h("p", t("homes_collect_explained")),
    element,
  ];
}

function pastStays(name, stays) {
  const links = stays
    .filter(({ collected }) => collected)
    .reverse()
    .map(({ number, home, left, collected }) =>
      h("a.button", { href: `#/homes/${name}/${number}` }, joined([home, `${left} – ${collected}`])),
    );
  const all = h("a.button", { href: `#/homes/${name}/all` }, t("homes_all_readings"));
  if (!stays.length) return h("div.row", all);
  return links.length > 0 && [h("h3", t("homes_past")), links];
}
