// Pieces that more than one view shows.

import { el } from "./dom.js";
import { link } from "./state.js";

// The tags of Universal Dependencies, which every grammar uses.
const PARTS_OF_SPEECH = {
  ADJ: "adjective", ADP: "adposition", ADV: "adverb", AUX: "auxiliary", CCONJ: "conjunction",
  DET: "determiner", INTJ: "interjection", NOUN: "noun", NUM: "numeral", PART: "particle",
  PRON: "pronoun", PROPN: "name", PUNCT: "punctuation", SCONJ: "subordinating conjunction",
  SYM: "symbol", VERB: "verb",
};

export const native = (text) => el("bdi.native", null, text);

export const headword = ({ lemma, pos, gloss }) => [
  native(lemma), " ",
  PARTS_OF_SPEECH[pos] && el("span.pos", null, PARTS_OF_SPEECH[pos]), " ",
  gloss && el("span.gloss", null, `‘${gloss}’`),
];

/** A note at the end, such as "(causative)", is about every sense. */
export function firstSense(gloss) {
  const [, senses, note] = gloss.match(/^(.*?)( \([^()]*\))?$/s);
  return senses.split(/[,;]/)[0] + (note ?? "");
}

/** Words that may have been meant, each a link that makes the changes given for it. */
export const offers = (heading, words, changesFor, current) => words.length > 0 &&
  el("div.offers", null, el("h3", null, heading), words.map(({ word, gloss }) =>
    link(word === current ? "a.button.current" : "a.button", changesFor(word), native(word), " ", el("small", null, firstSense(gloss)))));

export const inBrief = (labels) =>
  labels.map(({ name, value }) => (value === "yes" ? name : `${name}: ${value}`)).join(" · ");

/** A template, with the places of the root's radicals picked out. */
export const template = (text) =>
  el("code", null, text.split(/(\d)/).map((part, index) => (index % 2 ? el("b.radical", null, part) : part)));

/** Common words of the language, for a view that has nothing to show yet. */
export const suggestions = (lexemes, heading, changesFor) => lexemes.length > 0 && [
  el("h2.hint", null, heading),
  el("ul.lexemes", null, lexemes.map((lexeme) => el("li", null, link("a", changesFor(lexeme), headword(lexeme))))),
];
