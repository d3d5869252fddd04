// The line at the top of the page: compiling, mistakes in the grammar, and the results of its specs.

import { ask } from "./api.js";
import { byId, counted, el, fill } from "./dom.js";
import { link, traceOf } from "./state.js";

const INTERVAL = 500; // Milliseconds.
let following;

/** Keeps the line up to date, and calls `reloaded` whenever there is a new version of the grammar. */
export async function follow(language, reloaded) {
  const turn = (following = {});
  let shown, version;
  fill(byId("status"));
  while (turn === following) {
    const status = await ask("status").catch((error) => ({ state: "gone", message: error.message }));
    if (turn !== following) return;
    if (JSON.stringify(status) !== shown) {
      shown = JSON.stringify(status);
      fill(byId("status"), render(status, language.watched));
    }
    if (version !== undefined && status.version && status.version !== version) reloaded();
    if (status.version || ["failed", "gone"].includes(status.state)) version = status.version ?? 0;
    if (!language.watched && ["ready", "failed"].includes(status.state)) return;
    await new Promise((resolve) => setTimeout(resolve, status.state === "gone" ? 6 * INTERVAL : INTERVAL));
  }
}

function render({ name, state, version, errors, specs, message }, watched) {
  if (state === "gone") return el("p.problem", null, message);
  if (state === "failed") {
    return el("div.notice.bad", null,
      el("strong", null, "The grammar does not compile."),
      version > 0 && " The page shows the last version that did.",
      errors.map((error) => el("pre", { tabindex: 0 }, error)));
  }
  if (state === "testing") return el("p.notice.working", null, "Compiled. Running the specs…");
  if (state !== "ready") {
    const text = watched ? `Compiling ${name}…` : `Preparing ${name}. The first time, this can take a minute…`;
    return el("p.notice.working", null, text);
  }
  return specs && results(specs);
}

function results({ passed, failed, gaps, failures }) {
  const counts = `${passed} passed, ${failed} failed${gaps ? `, ${counted(gaps, "known gap")}` : ""}`;
  if (!failed) {
    return el("p.notice.good", null,
      el("strong", null, passed + gaps ? `${counts}.` : "Compiled. It has no specs yet."),
      " The page reloads the grammar when you save it.");
  }
  return el("details.notice.bad", { open: true },
    el("summary", null, el("strong", null, counts)),
    el("ul.failures", null, failures.map(({ name, place, detail, trace }) =>
      el("li", null,
        el("b", null, name), " ", el("span.muted", null, place), " ",
        trace && link("a", traceOf(trace), "Why?"),
        el("pre", null, detail)))),
    failed > failures.length && el("p", null, `… and ${failed - failures.length} more`));
}
