// Choosing the language and the view that the URL names.

import { forgetAnswers, request } from "./api.js";
import * as conjugate from "./conjugate.js";
import { byId, el, fill } from "./dom.js";
import * as explain from "./explain.js";
import { showLetters } from "./letters.js";
import * as read from "./read.js";
import { go, href, state } from "./state.js";
import { follow } from "./status.js";

const views = { read, conjugate, explain };
let languages, followed;

function show() {
  const now = state();
  const language = languages.find(({ id }) => id === now.lang);
  if (!language || !Object.hasOwn(views, now.view)) {
    const view = Object.hasOwn(views, now.view) ? now.view : "read";
    return go({ lang: (language ?? languages[0]).id, view }, { replace: true });
  }
  byId("language").value = language.id;
  byId("caution").hidden = !language.bundled;
  for (const link of document.querySelectorAll("nav a")) {
    const isShown = link.dataset.view === now.view;
    link.href = href({ view: link.dataset.view });
    link.ariaCurrent = isShown ? "page" : null;
    byId(link.dataset.view).hidden = !isShown;
    if (isShown) document.title = `${link.textContent} · ${language.name} · hornc`;
  }
  if (followed !== language) {
    followed = language;
    follow(language, () => {
      forgetAnswers();
      show();
    });
  }
  showLetters();
  views[now.view].show(now);
}

try {
  ({ languages } = await request("languages"));
  fill(byId("language"), languages.map(({ id, name }) => el("option", { value: id }, name)));
  byId("language").addEventListener("change", ({ target }) => {
    location.hash = new URLSearchParams({ lang: target.value, view: state().view });
  });
  addEventListener("hashchange", show);
  show();
} catch (error) {
  fill(byId("status"), el("p.problem", null, error.message));
}
