// The Read view: a text with a gloss under each word, and the readings of the word that is chosen.

import { Pane } from "./api.js";
import { makeStop, moveWithArrows } from "./arrows.js";
import { byId, counted, el, setField, whenTyped } from "./dom.js";
import { go, link, state, tableOf, traceOf } from "./state.js";
import { headword, inBrief, native, suggestions, template } from "./words.js";

const words = new Pane(byId("words"));
const readings = new Pane(byId("readings"));

whenTyped(byId("text"), (text) => go({ text, at: "" }, { replace: true }));
byId("read").addEventListener("keydown", ({ key, target }) => key === "Escape" && target.id !== "text" && close());

export async function show({ text = "" }) {
  setField(byId("text"), text);
  byId("read").classList.toggle("empty", !text.trim());
  if (!text.trim()) {
    readings.clear();
    return words.show("search", {}, ({ lexemes }) =>
      suggestions(lexemes, "Or try a common word", ({ lemma }) => ({ text: lemma })));
  }
  const answer = await words.show("text", { text }, renderText);
  if (answer) showChosen(answer.tokens);
  else if (!words.key) readings.clear();
}

function showChosen(tokens) {
  const buttons = [...words.element.querySelectorAll(".word")];
  const { at } = state();
  const chosen = buttons.find(({ dataset }) => dataset.at === at) ?? (buttons.length === 1 ? buttons[0] : null);
  for (const button of buttons) button.ariaPressed = button === chosen;
  readings.element.classList.toggle("sheet", Boolean(chosen) && buttons.length > 1);
  if (!chosen) return readings.clear(buttons.length > 0 && el("p.hint", null, "Choose a word to see its readings."));
  makeStop(words.element, chosen);
  if (chosen.dataset.at === at) chosen.scrollIntoView({ block: "nearest" });
  readings.show("word", { word: tokens[chosen.dataset.at].word }, renderWord);
}

function close() {
  words.element.querySelector('[aria-pressed="true"]')?.focus();
  go({ at: "" }, { replace: true });
}

function renderText({ tokens }) {
  const choose = (button) => go({ at: button.dataset.at }, { replace: true });
  const text = el("div.text", { dir: "auto", role: "group", "aria-label": "Words; the arrow keys move between them" },
    tokens.map(({ word, kind, gloss, starts_line }, at) => [
      starts_line && el("span.break"),
      kind === "other"
        ? el("span.other", null, native(word))
        : el(`button.word.${kind}`, { tabindex: -1, "data-at": at, "data-key": at, onclick: (e) => choose(e.currentTarget) },
          native(word), el("small", null, kind === "known" ? gloss.split(/[,;]/)[0] : kind)),
    ]));
  moveWithArrows(text, ".word", choose);
  return text;
}

function renderWord({ word, analyses }) {
  return [
    el("div.title", null,
      el("h2", null, native(word)),
      el("span.muted", null, analyses.length ? counted(analyses.length, "reading") : "no reading"),
      link("a", traceOf({ word }), analyses.length ? "Explain" : "Why not?"),
      el("button.close", { "aria-label": "Close", onclick: close }, "×")),
    analyses.map(renderReading),
  ];
}

function renderReading(reading, index) {
  const { segments, labels, pronunciations, paradigm, word, standard } = reading;
  const stem = segments.find((segment) => segment.template);
  const fact = (name, ...value) => el("div", null, el("dt", null, name), el("dd", null, value));
  return el("details.reading", { open: index < 2 },
    el("summary", null, headword(reading), reading.guessed && el("span.badge", null, "guess"),
      el("span.brief", null, inBrief(labels))),
    standard !== word && el("p.muted", null, "Usually written ", native(standard)),
    el("ol.morphs", { "aria-label": "Morphemes" }, segments.map(renderMorph)),
    el("dl.features", null, labels.map(({ name, value }) => fact(name, value))),
    el("dl.facts", null,
      stem && fact("root", el("code.radical", null, stem.form)),
      stem && fact("template", template(stem.template)),
      Object.entries(pronunciations).filter(([, said]) => said !== word)
        .map(([notation, said]) => fact(`spoken (${notation})`, el("bdi", null, said))),
      reading.unimorph && fact("UniMorph", el("code", null, reading.unimorph))),
    paradigm && link("a.button", tableOf(paradigm, standard), "All its forms"));
}

function renderMorph({ surface, form, gloss, slot, is_stem }) {
  return el(is_stem ? "li.stem" : "li", { title: `Listed as ${form || "∅"} in ${slot}` },
    el("span.form", null, surface || (form.startsWith("<") ? form : "∅")), // An infix's letters are in its host.
    el("span", null, is_stem ? gloss.split(/[,;]/)[0] || "?" : gloss || slot.replaceAll("_", " ")));
}
