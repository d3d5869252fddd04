// For a language with a script of its own: how to type it in Latin letters, and its letters to click.

import { Pane } from "./api.js";
import { moveWithArrows } from "./arrows.js";
import { byId, el } from "./dom.js";

const panes = [...document.querySelectorAll(".letters")].map((element) => new Pane(element));

export function showLetters() {
  for (const pane of panes.filter(({ element }) => !element.closest("section").hidden)) {
    const field = byId(pane.element.dataset.for);
    pane.show("script", {}, ({ rows }) => rows.length > 0 && chart(rows, field));
  }
}

function chart(rows, field) {
  const keys = el("div.chart", { role: "group", "aria-label": "Letters" }, rows.map((row) =>
    el("div", null, row.map(({ letter, typed }) =>
      el("button", { type: "button", tabindex: -1, onclick: () => insert(field, letter) },
        el("span.native", null, letter), el("small", null, typed))))));
  moveWithArrows(keys, "button");
  return el("details", null,
    el("summary", null, "No keyboard for this script? Type in Latin letters, or pick from the chart"),
    keys);
}

function insert(field, letter) {
  field.setRangeText(letter, field.selectionStart, field.selectionEnd, "end");
  field.dispatchEvent(new Event("input"));
}
