// Each rig's state and readings, and its self-test.

import { glance, post } from "../api.js";
import { fill, folded, h, said, show } from "../dom.js";
import { field, form } from "../forms.js";
import { tile } from "../readouts.js";
import { joined, number, setup, t } from "../words.js";

export const newRigLink = (style = "strong") =>
  h(`a.button.${style}`, { href: "#/setup", "data-action": "new-rig" }, t("new_rig"));

export function rigsPage(root) {
  const [list, dropped] = [h("div.stack"), h("small")];
  const cards = new Map();
  const homes = h("div.row", h("a.button", { href: "#/homes" }, t("homes_title")));
  fill(root, h("div.row.spread", h("h1", t("nav_rigs")), newRigLink()), list, homes, dropped);
  const refresh = async () => {
    const answer = await glance("/rigs");
    for (const rig of answer.rigs) {
      if (!cards.has(rig.name)) cards.set(rig.name, rigCard(rig.name));
      cards.get(rig.name).update(rig);
    }
    show(
      list,
      answer.rigs.map(({ name }) => name),
      (names) =>
        names.length ? names.map((name) => cards.get(name).element) : said("info", t("no_rigs")),
    );
    fill(dropped, answer.dropped > 0 && t("dropped", { count: answer.dropped }));
  };
  return { refresh };
}

export function channelTiles({ channels }) {
  return channels.map(({ label, value, unit, decimals, fault, calibrated, calibrated_on: day }) => {
    const calibration = day
      ? t("calibrated_on", { day: day.replaceAll("-", "\u2011") })
      : calibrated
        ? t("calibrated")
        : t("not_calibrated");
    return tile(
      label,
      number(value, decimals),
      unit,
      fault ? "over" : "",
      fault ? h("em", `✕ ${fault}`) : h("small", calibration),
    );
  });
}

function rigCard(name) {
  const [heading, readings, findings] = [h("div.stack"), h("div.tiles.small.live"), h("div.stack")];
  const test = async () => {
    fill(findings, said("info.waiting", t("testing")));
    try {
      fill(findings, selfTest(await post(`/rigs/${name}/selftest`)));
    } catch (error) {
      fill(findings);
      throw error;
    }
  };
  const calibrate = h("a.button", { href: `#/rigs/${name}` });
  const actions = h(
    "div.row",
    form({ label: t("self_test"), name: "selftest", send: test }).element,
    calibrate,
  );
  const soak = soakPart(name);
  const change = h("a.button", { href: `#/setup/board/${name}` }, t("change_rig"));
  const update = (rig) => {
    change.hidden = !(setup.on_laptop && rig.is_own);
    actions.hidden = rig.state !== "online";
    show(calibrate, rig.calibrating, (isUnderWay) =>
      isUnderWay ? t("continue_calibration") : t("calibrate"),
    );
    soak.update(rig);
    fill(heading, state(rig));
    fill(readings, channelTiles(rig));
  };
  const parts = [heading, h("div.row", actions, change), findings, readings, soak.element];
  return { element: h("section.card.stack", parts), update };
}

function soakPart(name) {
  const news = h("div.stack");
  const beginning = form({
    fields: [field("minutes", t("soak_minutes"), "number", { value: 60, unit: "min" })],
    label: t("begin"),
    name: "soak",
    send: (values) => post(`/rigs/${name}/soak`, values),
  }).element;
  const stop = form({ label: t("soak_stop"), style: "", send: () => post(`/rigs/${name}/soak/stop`) });
  const element = folded(t("soak"), h("div.stack.narrow", h("p", t("soak_explained")), news, beginning));
  const told = (soak) => {
    if (soak.stage === "failed") return said("fail.sentence", soak.error);
    if (soak.stage === "done") return selfTest(soak);
    element.open = true;
    return [said("info.waiting", t("soak_running"), h("small", soak.notes.at(-1))), stop.element];
  };
  const update = ({ soak, state }) => {
    beginning.hidden = soak?.stage === "running" || state !== "online";
    show(news, soak, () => soak && told(soak));
  };
  return { element, update };
}

function state(rig) {
  const isAsleep = rig.is_for_homes && rig.state !== "online";
  const facts = [
    rig.link === "usb" ? "USB" : "Wi-Fi",
    ...rig.hardware,
    t("free_flash", { kib: number(rig.free_kib) }),
    t("unsent", { count: rig.unsent }),
  ];
  return [
    h(
      "div.row",
      h("h2", rig.name),
      isAsleep
        ? h("span.chip", t("homes_silent"))
        : h(`span.chip.${rig.state}`, t(`rig_${rig.state}`)),
      rig.recording && h("span.chip.running", t("state_running")),
    ),
    rig.state !== "unheard" && h("small", joined(facts)),
    isAsleep ? h("p", t("homes_press")) : rig.state === "unheard" && h("p", t("unheard_explained")),
    rig.state === "quiet" &&
      !isAsleep &&
      rig.quiet_s != null &&
      said("warn", t("quiet_for", { minutes: number(rig.quiet_s / 60, 1) })),
    rig.thinned && said("warn", t("thinned")),
  ];
}

export function selfTest({ status, findings, notes }) {
  const those = (level) => findings.filter((each) => each.status === level).map(finding);
  const finding = ({ label, status: level, reading, advice }) =>
    said(level, joined([label, reading].filter(Boolean)), advice && h("small", advice));
  return [
    h("h3", t(`self_test_${status}`)),
    notes.map((note) => said("info", note)),
    those("fail"),
    those("warn"),
    folded(t("self_test_passed", { count: those("ok").length }), those("ok")),
  ];
}
