// The Conjugate view: finding a lexeme, and its table with controls for the grammar's other features.

import { Pane } from "./api.js";
import { moveWithArrows } from "./arrows.js";
import { byId, el, setField, whenTyped } from "./dom.js";
import { go, link, state, tableOf, traceOf } from "./state.js";
import { headword, native, suggestions } from "./words.js";

const lexemes = new Pane(byId("lexemes"));
const paradigm = new Pane(byId("paradigm"));
const find = whenTyped(byId("query"), (query) => go({ query, lexeme: "" }, { replace: !state().lexeme }));
const bracketed = (parts) => `[${parts.filter(Boolean).join(",")}]`;

byId("search").addEventListener("submit", async (event) => {
  event.preventDefault();
  const query = byId("query").value;
  find();
  const first = query.trim() && (await showLexemes(query))?.lexemes[0];
  if (first) go(tableOf(first.paradigm));
});

export async function show({ query = "", lexeme, gloss = "", with: features = "", rows = "", columns = "", notation = "", cell = "" }) {
  setField(byId("query"), query);
  lexemes.element.hidden = Boolean(lexeme);
  const table = { lexeme, gloss, features, rows, columns, notation, cell };
  if (!lexeme) {
    paradigm.clear();
    return showLexemes(query);
  }
  await paradigm.show("paradigm", table, renderParadigm);
  paradigm.element.querySelector(".marked")?.scrollIntoView({ block: "center", inline: "nearest" });
}

function showLexemes(query) {
  const heading = query.trim() ? "Choose a word" : "Or try a common word";
  return lexemes.show("search", { query }, (answer) =>
    suggestions(answer.lexemes, heading, (lexeme) => tableOf(lexeme.paradigm))
    || el("p.hint", null, "The lexicon has no word with this spelling or meaning."));
}

function renderParadigm(table) {
  const wordClass = table.classes.find(({ chosen }) => chosen).features;
  const settings = (except) => table.controls.filter(({ feature }) => feature !== except).map(({ setting }) => setting);
  const axes = { rows: table.rows.feature, columns: table.columns.feature };
  const set = (feature, option) =>
    go({ ...axes, cell: "", with: bracketed([wordClass, ...settings(feature), !option.default && option.features]) });
  const [flags, menus] = [true, false].map((kind) => table.controls.filter(({ is_flag }) => is_flag === kind));
  const changed = settings().filter(Boolean).length;
  const wasOpen = paradigm.element.querySelector(".controls")?.open;
  return [
    el("div.title", null,
      el("h2", null, headword(table)),
      table.root !== table.lemma && el("span.muted", null, "root ", el("code.radical", null, table.root))),
    el("div.panes", null,
      renderTable(table, [wordClass, ...settings()]),
      el("details.controls", { open: wasOpen ?? matchMedia("(min-width: 56rem)").matches },
        el("summary", null, "Change the forms", changed > 0 && el("span.badge", null, `${changed} set`)),
        el("div.fields", null,
          Object.keys(axes).map((side) => axisMenu(side, axes, table.axes)),
          table.classes.length > 1 && menu("kind of word", "class", table.classes, ({ features }) =>
            go({ with: bracketed([features]), cell: "", rows: "", columns: "" })),
          table.notations.length > 0 && notationMenu(table.notations)),
        el("div.flags", null, flags.map((control) => checkbox(control, set))),
        el("div.fields", null, menus.map(({ name, feature, options }) =>
          menu(name, `feature ${feature}`, options, (option) => set(feature, option)))),
        el("button", { "data-key": "reset", onclick: () => go({ with: bracketed([wordClass]), cell: "", rows: "", columns: "" }) }, "Reset"))),
  ];
}

function renderTable({ root, rows, columns, cells, marked }, shared) {
  if (!cells.length) return el("p.hint", null, "The word has no forms with these features.");
  const entry = ({ form, pronunciation, readable }, row, column) => {
    const said = state().notation ? pronunciation : readable;
    return link("a", traceOf({ word: root, features: bracketed([...shared, row.features, column.features]) }),
      native(form), said !== form && said && el("small", null, said));
  };
  const cell = (down, across, ...forms) =>
    marked?.[0] === down && marked[1] === across ? el("td.marked", { "aria-current": "true" }, forms) : el("td", null, forms);
  const table = el("table.forms", null,
    el("thead", null, el("tr", null,
      el("th.corner", { scope: "col" }, rows.name),
      columns.headings.map(({ label }) => el("th", { scope: "col" }, label || "form")))),
    el("tbody", null, rows.headings.map((row, down) => el("tr", null,
      el("th", { scope: "row" }, row.label),
      columns.headings.map((column, across) => cell(down, across,
        cells[down][across].length
          ? cells[down][across].map((form) => entry(form, row, column))
          : el("span.muted", { title: "There is no such form" }, "–")))))));
  for (const form of table.querySelectorAll("a")) form.tabIndex = -1;
  moveWithArrows(table, "a");
  return el("div.table", null, el("div.scroll", null, table), el("p.hint", null, "Choose a form to see how it is built."));
}

function menu(name, key, options, choose) {
  return el("label", null, name,
    el("select", { "data-key": key, "aria-label": name, onchange: ({ target }) => choose(options[target.selectedIndex]) },
      options.map(({ label, chosen, possible }) => el("option", { selected: chosen, disabled: possible === false }, label))));
}

/** Choosing the feature that heads the other side swaps the two. */
function axisMenu(side, axes, features) {
  const other = side === "rows" ? "columns" : "rows";
  const options = [...features, { feature: "none", name: "none" }]
    .map(({ feature, name }) => ({ feature, label: name, chosen: feature === axes[side] }));
  return menu(side, side, options, ({ feature }) =>
    go({ [side]: feature, [other]: feature === axes[other] && feature !== "none" ? axes[side] : axes[other] }));
}

function notationMenu(names) {
  const options = ["", ...names].map((name) => ({ name, label: name || "for readers", chosen: name === (state().notation ?? "") }));
  return menu("pronunciation", "notation", options, ({ name }) => go({ notation: name }));
}

function checkbox({ feature, name, options: [off, on] }, set) {
  const other = on.chosen ? off : on;
  return el("label", null,
    el("input", { type: "checkbox", "data-key": `feature ${feature}`, checked: on.chosen, disabled: !other.possible, onchange: () => set(feature, other) }),
    on.label === "yes" ? name : on.label);
}
