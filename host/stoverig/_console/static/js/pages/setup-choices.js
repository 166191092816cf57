// A rig's set-up, before the board is touched: its board, sensors, wiring and network.

import { get, glance, post } from "../api.js";
import { button, fill, h, row, said, table } from "../dom.js";
import { field, form } from "../forms.js";
import { number, setup, t } from "../words.js";
import { cards, helpLink, nextLink, wayOn, withWayOn } from "./setup-parts.js";

// The module that meets every method's rules, and a probe for each pot of a usual griddle.
const SUGGESTED = {
  probe: "max31856",
  mains_hz: "60",
  water_probes: "2",
  sites: "1",
  stove_probes: "3",
  holders: "2",
  clock: "ds3231",
};

const keeping = (rig) =>
  rig ? [{ name: "", title: t("keep_as_is"), about: t("keep_explained") }] : [];

const goingOn = (fields, send) => form({ fields, label: t("setup_next"), name: "next", send });

export const choiceOf = ({ board, kit, options }) => ({ board, kit, ...options });

export async function boardStep(root, { rig, chosen, boards, choose, address }) {
  const known = rig && (await glance("/rigs")).rigs.find(({ name }) => name === rig)?.board;
  const first = boards.find(({ name }) => name === (chosen.board ?? known)) ?? boards[0];
  fill(
    root,
    !setup.on_laptop && said("warn", t("only_on_laptop")),
    cards("board", boards, first.name, (board) => choose({ board })),
    wayOn("#/rigs", nextLink(address("kit"))),
  );
}

export function kitStep(root, { rig, chosen, kits, choose, address, go }) {
  const holder = h("div.stack");
  const optionField = ({ name, label, hint, choices }) => {
    const value = chosen.options?.[name] ?? SUGGESTED[name];
    if (!choices.length) return field(name, label, "number", { hint, value, unit: "kg" });
    return field(name, label, "choice", { hint, value, choices, blank: t("usual_choice") });
  };
  const showOptions = (kit) => {
    const send = async (options) => {
      if (kit) await get("/new-rig/wiring", choiceOf({ ...chosen, kit, options }));
      choose({ kit, options });
      go(kit ? "wiring" : "network");
    };
    const options = kits.find(({ name }) => name === kit)?.options ?? [];
    const asked = goingOn(options.map(optionField), send);
    for (const name in SUGGESTED)
      asked.element.querySelector(`[name=${name}] [value=""]`)?.remove();
    fill(holder, withWayOn(asked, address("board")));
  };
  const offered = [...keeping(rig), ...kits];
  fill(root, cards("kit", offered, chosen.kit ?? offered[0].name, showOptions), holder);
}

export async function wiringStep(root, { chosen, address }) {
  const { diagram, parts } = await get("/new-rig/wiring", choiceOf(chosen));
  const total = parts.reduce((sum, [, , usd]) => sum + usd, 0);
  const rows = parts.map(([name, count, usd]) => row([name, count, number(usd, 2)]));
  const picture = h("div.scroll", h("img", { src: diagram, alt: t("diagram") }));
  const enlarge = ({ target }) =>
    target.setAttribute("aria-pressed", sheet.classList.toggle("enlarged"));
  const tools = h(
    "div.row",
    button(t("diagram_enlarge"), enlarge, "", { "data-action": "enlarge" }),
    h("a.button", { href: diagram, download: `${t("diagram")}.svg` }, t("diagram_save")),
    helpLink("build", t("build_help")),
  );
  const sheet = h(
    "div.wiring",
    h("div.stack", tools, picture),
    table(
      [t("parts"), t("parts_count"), t("parts_price")],
      [...rows, row([t("parts_total"), "", number(total, 0)], "total")],
      "numbers",
    ),
  );
  fill(root, sheet, wayOn(address("kit"), nextLink(address("network"))));
}

export function networkStep(root, { rig, chosen, board, secret, choose, address, go }) {
  if (!setup.on_laptop)
    return void fill(root, said("warn", t("only_on_laptop")), wayOn(address("wiring")));
  const holder = h("div.stack");
  let asked = null;
  const showFields = (wifi) => {
    const typed = { ...chosen, ...secret, ...asked?.read() };
    const text = (path, label, hint, required) =>
      field(path, t(label), "text", { hint: t(hint), value: typed[path], required });
    const fields = [
      wifi === "station" && text("ssid", "wifi_ssid", "wifi_ssid_hint", true),
      wifi && wifi !== "off" && text("password", "wifi_password", `wifi_password_${wifi}`),
      !rig && text("name", "rig_name", "rig_name_hint", true),
    ];
    asked = goingOn(fields.filter(Boolean), async ({ name = "", ssid = "", password = "" }) => {
      await post("/new-rig/check", { ...choiceOf(chosen), rig, name, wifi, ssid, password });
      choose({ name, wifi, ssid, has_password: Boolean(password) });
      secret.password = password;
      go("flash");
    });
    asked.fields.classList.add("many");
    for (const input of asked.element.querySelectorAll("input")) input.spellcheck = false;
    fill(holder, withWayOn(asked, address(chosen.kit ? "wiring" : "kit")));
  };
  const modes = (board.wifi ? ["station", "access_point", "off"] : ["off"]).map((name) => ({
    name,
    title: t(`wifi_${name}`),
    about: t(`wifi_${name}_explained`),
  }));
  const offered = [...keeping(rig), ...modes];
  const first = offered.find(({ name }) => name === chosen.wifi) ?? offered[0];
  fill(root, cards("wifi", offered, first.name, showFields), holder);
}
