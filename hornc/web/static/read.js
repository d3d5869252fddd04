// The Read view: a text with a gloss under each word, and the readings of the word that is chosen.

import { Pane } from "./api.js";
import { makeStop, moveWithArrows } from "./arrows.js";
import { byId, counted, el, fill, setField, whenTyped } from "./dom.js";
import { go, link, state, tableOf, traceOf } from "./state.js";
import { firstSense, headword, inBrief, native, offers, suggestions, template } from "./words.js";

const words = new Pane(byId("words"));
const readings = new Pane(byId("readings"));
const GUESSES = { correction: "misspelt?", name: "name?", new: "guess" }; // By the origin of a reading.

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
  const isAlone = buttons.length === 1 || tokens.some(({ unit }) => unit?.size === buttons.length - 1);
  const chosen = buttons.find(({ dataset }) => dataset.at === at) ?? (isAlone ? buttons.at(-1) : null);
  for (const button of buttons) button.ariaPressed = button === chosen;
  readings.element.classList.toggle("sheet", Boolean(chosen) && !isAlone);
  if (!chosen) return readings.clear(buttons.length > 0 && el("p.hint", null, "Choose a word to see its readings."));
  makeStop(words.element, chosen);
  if (chosen.dataset.at === at) chosen.scrollIntoView({ block: "nearest" });
  const first = tokens[parseInt(chosen.dataset.at)];
  const token = chosen.dataset.at.endsWith("+") ? { ...first.unit, suggestions: [] } : first;
  readings.show("word", { word: token.word }, (answer) => renderWord(answer, token), [state().text, token]);
}

function close() {
  words.element.querySelector('[aria-pressed="true"]')?.focus();
  go({ at: "" }, { replace: true });
}

const choose = (button) => go({ at: button.dataset.at }, { replace: true });

function renderText({ tokens }) {
  const items = [];
  for (let at = 0; at < tokens.length; at += tokens[at].unit?.size ?? 1) {
    const { starts_line, unit } = tokens[at];
    items.push(starts_line && el("span.break"), unit ? renderUnit(tokens, at) : renderToken(tokens[at], at));
  }
  const text = el("div.text", { dir: "auto", role: "group", "aria-label": "Words; the arrow keys move between them" }, items);
  moveWithArrows(text, ".word", choose);
  return text;
}

/** The words of a unit stand together, above what they mean as a whole. */
function renderUnit(tokens, at) {
  const { unit } = tokens[at];
  return el("div.unit", { role: "group", "aria-label": unit.word },
    el("div", null, tokens.slice(at, at + unit.size).map((token, index) => renderToken({ ...token, labels: [] }, at + index))),
    renderButton(unit, `${at}+`, el("span.unseen", null, unit.word)));
}

const renderToken = (token, at) =>
  (token.kind === "other" ? el("span.other", null, native(token.word)) : renderButton(token, at, native(token.word)));

function renderButton({ kind, gloss, origin, labels }, at, heading) {
  return el(`button.word.${kind}`, { tabindex: -1, "data-at": at, "data-key": at, onclick: (e) => choose(e.currentTarget) },
    heading,
    el("small.sense", null, kind === "unknown" ? kind : [GUESSES[origin], firstSense(gloss)].filter(Boolean).join(" ")),
    el("small.labels", { title: inBrief(labels) }, labels.map(({ name, value }) => (value === "yes" ? name : value)).join(" · ")));
}

function renderWord({ word, analyses, suggestions }, token) {
  const first = word === token.word && analyses[token.reading]; // The one that suits the sentence.
  const ordered = first ? [first, ...analyses.filter((other) => other !== first)] : analyses;
  const letters = [...state().text]; // The server counts code points.
  const replaced = (meant) => ({ text: letters.slice(0, token.start).join("") + meant + letters.slice(token.end).join("") });
  const typed = letters.slice(token.start, token.end).join("");
  return [
    el("div.title", null,
      el("h2", null, native(word)),
      el("span.muted", null, analyses.length ? counted(analyses.length, "reading") : "no reading"),
      !token.size && link("a", traceOf({ word }), analyses.some(({ guessed }) => !guessed) ? "Explain" : "Why not?"),
      el("button.close", { "aria-label": "Close", onclick: close }, "×")),
    token.suggestions.some((other) => other.word !== token.word)
      ? offers(`“${typed}” could be`, token.suggestions, replaced, token.word)
      : offers("Did you mean", suggestions, replaced),
    ordered.map(renderReading),
  ];
}

function renderReading(reading, index) {
  const { segments, labels, readable, paradigm, cell, word, standard, origin } = reading;
  return el("details.reading", { open: index === 0 },
    el("summary", null, headword(reading), GUESSES[origin] && el("span.badge", null, GUESSES[origin]),
      el("span.brief", null, inBrief(labels))),
    standard !== word && el("p.muted", null, origin === "correction" ? "Read as a misspelling of " : "Usually written ", native(standard)),
    el("ol.morphs", { "aria-label": "Morphemes" }, segments.map(renderMorph)),
    el("dl.said", null, readable && readable !== word && fact("spoken", el("bdi", null, readable))),
    el("dl.features", null, labels.map(({ name, value }) => fact(name, value))),
    paradigm && link("a.button", tableOf(paradigm, cell), "All its forms"),
    renderNotations(reading),
    reading.spec && renderSpec(reading.spec));
}

const fact = (name, ...value) => el("div", null, el("dt", null, name), el("dd", null, value));

function renderMorph({ written, form, gloss, slot, is_stem }) {
  if (written === " ") return el("li.space", { "aria-label": "space" });
  return el(is_stem ? "li.stem" : "li", { title: `Listed as ${form || "∅"} in ${slot}` },
    el("bdi.form", null, written || (form.startsWith("<") ? form : "∅")), // An infix's letters are in its host.
    el("span", null, is_stem ? firstSense(gloss) || "?" : gloss || slot.replaceAll("_", " ")));
}

function renderNotations({ segments, pronunciations, unimorph, word }) {
  const stem = segments.find((segment) => segment.template);
  return el("details.more", null,
    el("summary", null, "Root and other notations"),
    el("dl.facts", null,
      fact("morphemes", el("code", null, segments.map(({ surface }) => surface || "∅").join("-"))),
      stem && fact("root", el("code.radical", null, stem.form)),
      stem && fact("template", template(stem.template)),
      Object.entries(pronunciations).filter(([, said]) => said !== word)
        .map(([notation, said]) => fact(`spoken (${notation})`, el("bdi", null, said))),
      unimorph && fact("UniMorph", el("code", null, unimorph))));
}

function renderSpec(spec) {
  const text = el("pre", null, spec), outcome = el("span.hint", { "aria-live": "polite" });
  async function copy() {
    try {
      await navigator.clipboard.writeText(spec);
      fill(outcome, "Copied.");
    } catch { // A page that is opened from another computer has no clipboard.
      getSelection().selectAllChildren(text);
      fill(outcome, "It is selected, for you to copy.");
    }
  }
  return el("details.more.spec", null,
    el("summary", null, "Is this wrong?"),
    el("p.hint", null, "This is the reading as a test. Copy it, put it right, and send it to whoever keeps the grammar."),
    text, el("button", { onclick: copy }, "Copy"), " ", outcome);
}
