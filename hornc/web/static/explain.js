// The Explain view: how a word is built, step by step, or what stops it.

import { Pane } from "./api.js";
import { byId, el, setField } from "./dom.js";
import { go, state, traceOf } from "./state.js";
import { inBrief, native, offers, suggestions, template } from "./words.js";

const corrections = new Pane(byId("corrections"));
const trace = new Pane(byId("trace"));
const FIELDS = ["word", "features", "expect"];

byId("question").addEventListener("submit", (event) => {
  event.preventDefault();
  const asked = FIELDS.map((name) => [name, name === "word" || byId("cell").open ? byId(name).value.trim() : ""]);
  go(traceOf(Object.fromEntries(asked)));
});

let filledWith;

export async function show({ lang, word = "", features = "", expect = "" }) {
  const question = { word, features, expect };
  const isNew = filledWith !== (filledWith = JSON.stringify([lang, question]));
  if (isNew) { // A reload keeps what is half typed.
    for (const name of FIELDS) setField(byId(name), question[name]);
    byId("cell").open = Boolean(features || expect);
  }
  if (!word.trim() || features || expect) corrections.clear();
  if (!word.trim()) {
    return trace.show("search", {}, ({ lexemes }) =>
      suggestions(lexemes, "Or try a common word", ({ lemma }) => traceOf({ word: lemma })));
  }
  if (isNew) trace.clear(el("p.notice.working", null, "Looking through the grammar…"));
  if (!features && !expect) { // The server answers in turn, and a trace takes longer than a correction.
    const asked = filledWith;
    await corrections.show("word", { word }, (answer) => renderCorrections(answer, word));
    if (asked !== filledWith || state().view !== "explain") return;
    if (!corrections.key) corrections.clear(); // The trace gives the same error.
  }
  trace.show("trace", question, renderTrace);
}

function renderCorrections({ analyses, suggestions }, typed) {
  const heading = analyses.some(({ guessed }) => !guessed) ? `“${typed}” could also be` : "Did you mean";
  return offers(heading, suggestions, (word) => traceOf({ word }));
}

function renderTrace({ succeeded, summary, accounts, misses }) {
  const said = new Set();
  return [
    el(succeeded ? "h2.notice.good" : "h2.notice.bad", null, summary),
    accounts.length + misses.length > 0 &&
      el("label.unfold", null, el("input", { type: "checkbox" }), " Show the grammar’s lines"),
    misses.slice(0, 1).map((miss) => renderMiss(miss, said)),
    misses.length > 1 && el("details.more", null,
      el("summary", null, `Less likely causes (${misses.length - 1})`), misses.slice(1).map((miss) => renderMiss(miss, said))),
    accounts.map((account, index) => el("details.card", { open: index < 2 },
      el("summary", null, native(account.word ?? account.root), " from ", el("code.radical", null, account.root), " ",
        el("span.muted", { title: account.features }, inBrief(account.labels))),
      renderAccount(account))),
    !succeeded && !misses.length && el("p.hint", null, "No single rule or entry explains why."),
    accounts.length > 0 && el("p.hint", null, "< and > mark the edges of the stem, and + the edge of a morpheme."),
  ];
}

/** A note is said once in a trace. Where it comes again, only its line is new. */
function renderMiss({ message, notes, account }, said) {
  const isNew = (thing) => !said.has(JSON.stringify(thing)) && said.add(JSON.stringify(thing));
  const items = notes.map(({ text, line }) => [
    text !== line?.text && isNew(text) && el("span.note", null, text),
    isNew([text, line]) && source(line),
  ]);
  return el("div.card.miss", null,
    el("h3", null, message),
    el("div.notes", null, items),
    account && el("details", null,
      el("summary", null, "Read as ", el("code", null, account.underlying)), renderAccount(account)));
}

function renderAccount({ parts, underlying, steps, word }) {
  const step = (name, result, lines = []) =>
    el("li", null, el("span.name", null, name.replaceAll("_", " ")), el("span.result", null, result), el("div", null, lines.map(source)));
  return [
    el("h3.stage", null, "Parts"),
    el("ol.steps", null, parts.map(({ kind, owner, form, gloss, line }) =>
      step(kind === "morph" ? owner : kind, [
        kind === "template" ? template(form) : el(kind === "entry" ? "code.radical" : "code.affix", null, form || "∅"), " ",
        gloss && el("span.gloss", null, kind === "entry" ? `‘${gloss}’` : gloss),
      ], [line]))),
    el("h3.stage", null, steps.length ? "Rules, in order" : "No rule changes it"),
    el("ol.steps", null,
      step("put together", el("code", null, underlying)),
      steps.map(({ rule, before, after, lines }) => step(rule, change(before, after), lines)),
      step("written", word ? native(word) : "the script cannot spell it")),
  ];
}

/** The new form, with what differs from the old one marked. */
function change(before, after) {
  const [old, now] = [[...before], [...after]];
  const shorter = Math.min(old.length, now.length);
  let start = 0, end = 0;
  while (start < shorter && old[start] === now[start]) start++;
  while (start + end < shorter && old.at(-1 - end) === now.at(-1 - end)) end++;
  const marked = (tag, all) => el("code", null, all.slice(0, start).join(""),
    el(tag, null, all.slice(start, all.length - end).join("")), all.slice(all.length - end).join(""));
  return [el("span.muted", null, marked("del", old), " → "), marked("ins", now)];
}

function source(line) {
  return line && el("span.source", null,
    el("span", null, line.number ? `${line.file}:${line.number}` : line.file), " ",
    line.text && el("code", null, line.text.replace(/\s+/g, " ")));
}
