// Building the page. Text only ever becomes a text node or an attribute, so it is never read as markup.

export const byId = (id) => document.getElementById(id);

/** `el("a.link", {href}, "text")`. An attribute that starts with "on" is a listener. */
export function el(selector, attributes, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes);
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (value !== false && value != null) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

/** Replaces what an element holds. Focus returns to the new element with the same `data-key`. */
export function fill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  element.replaceChildren(...present(children));
  if (key) element.querySelector(`[data-key="${CSS.escape(key)}"]`)?.focus({ preventScroll: true });
}

/** Sets a field, unless that would only move the caret or undo typing that the URL has yet to hear of. */
export function setField(field, value) {
  if (!field.pause && field.value !== value) field.value = value;
}

/** Calls `act` with a field's text when typing pauses. Returns a function that does so at once. */
export function whenTyped(field, act) {
  const now = () => {
    field.pause = clearTimeout(field.pause);
    act(field.value);
  };
  field.addEventListener("input", () => {
    clearTimeout(field.pause);
    field.pause = setTimeout(now, 200);
  });
  field.addEventListener("blur", () => field.pause && now()); // Or it would undo what is clicked next.
  return now;
}

export const counted = (number, noun) => `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

const present = (children) => children.flat(Infinity).filter(Boolean);
