// A visit's weights from a rig's scale. The loads of one field add up, and typing sets them aside.

import { Refusal, Silence, post } from "../api.js";
import { changed } from "../controls.js";
import { button, fill, h, renew, show } from "../dom.js";
import { dialog, form } from "../forms.js";
import { recall, remember } from "../memory.js";
import { number, t } from "../words.js";

// Two bundles seldom agree so well, and one that was left on the scale does.
const SAME_LOAD_G = 30;

/** `loads` is kept under `draft`. Its masses are only shown: the laptop reads the rig's own. */
export function scaleFor(id, draft, homeCode) {
  const loads = recall(draft) ?? {};
  const [element, reading, buttons] = [h("div.row.scale"), h("b"), []];
  const rigs = h("select", { name: "rig", "aria-label": t("rig"), "data-aside": true });
  rigs.onchange = () => remember("scale", rigs.value);
  const ask = (field) =>
    post(`/tests/${id}/study/weigh`, { rig: rigs.value, field, home: homeCode() });
  const zero = async () => (await ask(""), t("visit_zeroed"));
  fill(element, rigs, reading, form({ label: t("visit_zero"), name: "zero", style: "", send: zero }).element);
  element.hidden = true;

  function attach(view) {
    const { path } = view.field;
    const [input, note] = [view.element.querySelector("input"), h("div.row.loads")];
    const keep = (kept) => {
      loads[path] = kept;
      remember(draft, loads);
      const each = kept.map(({ mass_g }) => number(mass_g / 1000, 2)).join(" + ");
      weigh.textContent = kept.length ? t("visit_weigh_more") : t("visit_weigh");
      const clear = button(t("visit_weigh_again"), () => write([]));
      fill(note, kept.length > 0 && [h("small", t("visit_weighed", { loads: each })), clear]);
    };
    const write = (kept) => {
      const total = Math.max(0, Math.round(kept.reduce((sum, { mass_g }) => sum + mass_g, 0)));
      view.write(kept.length ? number(total / 1000, 2) : "");
      changed(input);
      keep(kept);
    };
    const take = async () => {
      for (const each of buttons) each.disabled = true;
      view.blame("");
      weigh.textContent = "…";
      try {
        const [load, earlier] = [await ask(path), loads[path]];
        const send = async () => write([...earlier, load]);
        if (Math.abs(load.mass_g - earlier.at(-1)?.mass_g) < SAME_LOAD_G)
          dialog({ title: t("visit_same_load"), label: t("visit_other_load"), send });
        else await send();
      } catch (error) {
        if (!(error instanceof Refusal || error instanceof Silence)) throw error;
        view.blame(error.message);
      } finally {
        for (const each of buttons) each.disabled = false;
        keep(loads[path]);
      }
    };
    const weigh = button("", take, "weigh", { "data-weighs": path, hidden: true });
    buttons.push(weigh);
    view.element.querySelector(".control").append(weigh);
    view.element.append(note);
    input.addEventListener("input", () => keep([]));
    keep(loads[path] ?? []);
  }

  function update(scales) {
    const names = Object.keys(scales);
    const option = (name) => h("option", { selected: name === recall("scale") }, name);
    show(rigs, names, () => names.map(option));
    rigs.hidden = names.length < 2;
    for (const each of [element, ...buttons]) each.hidden = !names.length;
    const grams = scales[rigs.value];
    renew(reading, `${t("scale")}: ${number(grams == null ? null : grams / 1000, 2)} kg`);
  }
  const names = () =>
    Object.fromEntries(Object.entries(loads).map(([path, kept]) => [path, kept.map(({ name }) => name)]));
  return { element, attach, update, names, forget: () => remember(draft, null) };
}
