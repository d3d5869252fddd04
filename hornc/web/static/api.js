// Asking the server, and showing its answers.

import { el, fill } from "./dom.js";
import { state } from "./state.js";

let version = 0;

/** The grammar has been reloaded, so what is on show is out of date. */
export const forgetAnswers = () => version++;

export async function request(path, parameters) {
  const options = parameters && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(parameters),
  };
  const response = await fetch(`/api/${path}`, options).catch(() => {
    throw new Error("The server does not answer. Is hornc serve still running?");
  });
  const answer = await response.json().catch(() => ({ error: `The server refused this: ${response.statusText}` }));
  if (!response.ok) throw Object.assign(new Error(answer.error), { status: response.status });
  return answer;
}

export const ask = (question, parameters) => request(`${encodeURIComponent(state().lang)}/${question}`, parameters);

/** A part of the page that shows the answer to the latest question put to it. */
export class Pane {
  constructor(element) {
    this.element = element;
  }

  /** Resolves to the answer, or to nothing if there was an error or a newer question.
   * `context` is anything else that `render` depends on. */
  show(question, parameters, render, context) {
    const key = JSON.stringify([version, state().lang, question, parameters, context]);
    if (key !== this.key) {
      this.key = key;
      this.shown = this.#fetch(key, question, parameters, render);
    }
    return this.shown;
  }

  clear(...children) {
    this.key = null;
    this.element.removeAttribute("aria-busy");
    fill(this.element, children);
  }

  async #fetch(key, question, parameters, render) {
    this.element.setAttribute("aria-busy", "true");
    try {
      const answer = await ask(question, parameters);
      if (key !== this.key) return null;
      this.element.removeAttribute("aria-busy");
      fill(this.element, render(answer));
      return answer;
    } catch (error) {
      // A grammar that does not compile has its mistakes at the top of the page already.
      if (key === this.key) this.clear(error.status !== 503 && el("p.problem", { role: "alert" }, error.message));
      return null;
    }
  }
}
