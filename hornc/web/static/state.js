// All that the page shows follows from the part of its URL after "#", so any view can be shared.

import { el } from "./dom.js";

export const state = () => Object.fromEntries(new URLSearchParams(location.hash.slice(1)));

export function href(changes) {
  const entries = Object.entries({ ...state(), ...changes }).filter(([, value]) => value != null && value !== "");
  return `#${new URLSearchParams(entries)}`;
}

/** With `replace`, Back skips the change, as it should for typing. */
export function go(changes, { replace = false } = {}) {
  if (replace) location.replace(href(changes));
  else location.hash = href(changes);
}

/** A link that makes these changes to the state as it is when the link is used. */
export function link(selector, changes, ...children) {
  const update = ({ currentTarget }) => (currentTarget.href = href(changes));
  return el(selector, { href: href(changes), onpointerdown: update, onclick: update }, children);
}

/** The changes that open a table, given the `paradigm` of a reading or of a search result. */
export const tableOf = ({ lexeme, gloss, features }, cell = "") =>
  ({ view: "conjugate", lexeme, gloss, with: features, rows: "", columns: "", cell });

export const traceOf = ({ word, features = "", expect = "" }) => ({ view: "explain", word, features, expect });
