// A test's heading and tabs. A tab gives { update(view) }, and may give prepare() and draft().

import { glance } from "../api.js";
import { fill, h, show } from "../dom.js";
import { joined, t } from "../words.js";
import { filesTab } from "./files.js";
import { historyTab } from "./history.js";
import { photosTab } from "./pictures.js";
import { recordTab } from "./record.js";
import { resultsTab } from "./results.js";
import { sheetTab } from "./sheet.js";
import { stepTab } from "./step.js";
import { visitsTab } from "./study.js";
import { simulatedChip } from "./tests.js";
import { verifyTab } from "./verify.js";

const TABS = {
  step: stepTab,
  visits: visitsTab,
  sheet: sheetTab,
  results: resultsTab,
  files: filesTab,
  photos: photosTab,
  record: recordTab,
  history: historyTab,
  verify: verifyTab,
};

export function testPage(root, id, asked, where = "") {
  const name = Object.keys(TABS).includes(asked) ? asked : "step";
  const [heading, body] = [h("div.row.test-name"), h("div.stack")];
  const links = Object.keys(TABS).map((each) =>
    h(
      "a",
      { href: `#/tests/${id}/${each}`, "aria-current": each === name && "page" },
      t(`tab_${each}`),
    ),
  );
  const linkTo = (tab) => links[Object.keys(TABS).indexOf(tab)];
  for (const each of ["sheet", "visits"]) linkTo(each).hidden = name !== each;
  fill(root, h("div.test-head", heading, h("nav.tabs", links)), body);
  const tab = TABS[name](body, id, where);
  const refresh = async () => {
    await tab.prepare?.();
    const view = await glance(`/tests/${id}/view`, {}, { draft: tab.draft?.() ?? {} });
    // Once a study is set up, its visits take the place of its steps.
    const isVisiting = view.is_study && (view.step?.kind ?? "gather") === "gather";
    const home = isVisiting ? "visits" : "step";
    const isMisplaced = name !== home && ["step", "visits", view.is_study && "sheet"].includes(name);
    if (isMisplaced) return root.isConnected && location.replace(`#/tests/${id}/${home}`);
    linkTo("step").hidden = isVisiting;
    linkTo("visits").hidden = !isVisiting;
    linkTo("sheet").hidden = Boolean(view.test.rig) || view.is_study;
    show(heading, view.test, (test) => [
      h("h1", test.title || test.short_id),
      simulatedChip(test),
      h("small.about", joined([test.method_name, test.rig].filter(Boolean))),
    ]);
    await tab.update(view);
  };
  return { refresh, watches: name === "step" ? id : null };
}

/** Runs `load` when the log has grown or a phase's readings have come in, and until it succeeds. */
export function whenChanged(load) {
  let loaded = null;
  return async (view, ...more) => {
    const state = JSON.stringify([view.version, view.step?.id, view.phases, more]);
    if (state === loaded) return;
    await load(view);
    loaded = state;
  };
}
