// Choose the page by the address, and keep it and the alarms fresh.

import { raise } from "./alarms.js";
import { Refusal, Silence, glance } from "./api.js";
import { button, fill, h, said, show } from "./dom.js";
import { remember } from "./memory.js";
import { backupsPage } from "./pages/backups.js";
import { bringPage } from "./pages/bring.js";
import { calibrationPage } from "./pages/calibration.js";
import { comparePage } from "./pages/compare.js";
import { homesPage } from "./pages/homes.js";
import { newTestPage } from "./pages/new-test.js";
import { phonePage } from "./pages/phone.js";
import { rigsPage } from "./pages/rigs.js";
import { setupPage } from "./pages/setup.js";
import { testPage } from "./pages/test.js";
import { archivePage, testsPage } from "./pages/tests.js";
import { decimalMarkButton, firstLocale } from "./region.js";
import { showSimulation } from "./simulation.js";
import { stayAwake } from "./sound.js";
import { setup, t } from "./words.js";

const LOST_AFTER_MS = 5000;

// A page takes its root and the rest of the address, and gives { refresh, watches }: the second
// is the test whose advice it shows.
const PAGES = {
  tests: (root, id, ...rest) => (id ? testPage(root, id, ...rest) : testsPage(root)),
  new: newTestPage,
  compare: comparePage,
  rigs: (root, rig) => (rig ? calibrationPage(root, rig) : rigsPage(root)),
  setup: setupPage,
  homes: homesPage,
  files: bringPage,
  archive: archivePage,
  phone: phonePage,
  backups: backupsPage,
};

let page = null;
let pulse = { alarms: [], busy: false };
let silentSince = null;

async function speak(lang) {
  const before = setup.locale;
  setup.locale = lang;
  try {
    Object.assign(setup, await glance("/setup"));
  } catch (error) {
    setup.locale = before;
    if (error instanceof Silence) return;
    throw error;
  }
  document.documentElement.lang = setup.lang;
  route();
}

function route() {
  const [asked, ...rest] = location.hash
    .split("/")
    .slice(1)
    .map((part) => part.replace(/[^\w.-]/g, ""));
  const name = Object.keys(PAGES).includes(asked) ? asked : "tests";
  const section = { setup: "rigs", new: "tests", archive: "tests" }[name] ?? name;
  const other = setup.lang === "es" ? "en" : "es";
  const switchLanguage = () => {
    remember("lang", other);
    speak(firstLocale());
  };
  const onLaptop = setup.on_laptop ? ["phone", "backups"] : [];
  const links = ["tests", "rigs", "homes", "compare", "files", ...onLaptop].map((each) =>
    h("a", { href: `#/${each}`, "aria-current": each === section && "page" }, t(`nav_${each}`)),
  );
  const language = button(t("other_language"), switchLanguage, "", {
    lang: other,
    name: "language",
  });
  // In a tab of its own, so that this one goes on sounding its alarms.
  const help = h("a", { href: `/help/${setup.lang}/`, target: "stoverig-help" }, t("nav_help"));
  fill(document.getElementById("top"), h("b", "stoverig"), h("nav", links, help), language);
  language.before(decimalMarkButton(true));
  document.querySelector("dialog")?.remove();
  const [trouble, root] = [h("div"), h("div.stack")];
  fill(document.querySelector("main"), trouble, root);
  page = { ...PAGES[name](root, ...rest), trouble };
  scrollTo(0, 0);
  refresh();
}

/** Never two runs at once, so that an older answer cannot replace a newer one. */
function oneAtATime(task) {
  let [isRunning, isDue] = [false, false];
  return async (isUrgent) => {
    isDue ||= isUrgent || !isRunning;
    if (isRunning) return;
    isRunning = true;
    try {
      while (isDue) {
        isDue = false;
        await task();
      }
    } finally {
      isRunning = false;
    }
  };
}

async function refreshPage({ refresh: run, trouble }) {
  let message = "";
  try {
    await run();
  } catch (error) {
    if (error instanceof Refusal) message = error.message;
    else if (!(error instanceof Silence)) throw error;
  }
  show(trouble, message, () => message && said("fail", message));
}

async function feelPulse() {
  const asked = Date.now();
  try {
    pulse = await glance("/pulse", { test: page.watches ?? "" });
    silentSince = null;
    showSimulation(pulse.simulation);
  } catch {
    silentSince ??= asked;
  }
  await announce();
}

// Alarms have a round of their own, which a slow page cannot hold up.
const rounds = [oneAtATime(feelPulse), oneAtATime(() => refreshPage(page))];
const refresh = (isUrgent = true) => page && rounds.forEach((round) => round(isUrgent));

async function announce() {
  const isLost = silentSince !== null && Date.now() - silentSince > LOST_AFTER_MS;
  const isWatching = pulse.busy || Boolean(page.watches);
  const lost = { key: "lost", level: isWatching ? "alarm" : "warn", text: t("lost") };
  document.body.classList.toggle("lost", isLost);
  // Losing the laptop does not make the air safe.
  const dangers = pulse.alarms.filter(({ level }) => level === "danger");
  raise(isLost ? [...dangers, lost] : pulse.alarms, page.watches ?? "", pulse.busy);
  const maySleep = !(await stayAwake(pulse.busy)) && pulse.busy;
  show(document.getElementById("notices"), [maySleep && t("may_sleep"), pulse.backup], (words) => [
    words[0] && said("info", words[0]),
    words[1] && h("a.backup-age", { href: "#/backups" }, words[1]),
  ]);
}

// If the console was opened from the manual's tab, a help link must not replace it there.
window.name = "";
addEventListener("hashchange", () => page && route());
addEventListener("refresh", () => refresh());
new Worker("/_private/static/js/tick.js").onmessage = () => refresh(false);
while (!page) {
  await speak(firstLocale());
  if (!page) await new Promise((resolve) => setTimeout(resolve, 1000));
}
