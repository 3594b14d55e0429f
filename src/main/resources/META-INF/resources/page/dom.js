import { html } from "./libraries.js";

/** @param {string} id */
export function byId(id) {
  const element = document.getElementById(id);
  if (!element) throw new Error(`The page has no #${id}.`);
  return element;
}

/**
 * The box that an event came from.
 * @param {Event} event
 */
export const boxOf = (event) => /** @type {HTMLInputElement} */ (event.target);

/**
 * The nearest element around an event's target that matches.
 * @param {Event} event
 * @param {string} selector
 */
export function around(event, selector) {
  const found = event.target instanceof Element ? event.target.closest(selector) : null;
  return found instanceof HTMLElement ? found : null;
}

/** @param {Blob} blob @param {string} name */
export function save(blob, name) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/**
 * Such as "1 report" or "3 reports".
 * @param {number} count
 * @param {string} noun
 */
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

/**
 * A message in which `backticks` mark names.
 * @param {string} text
 */
export const prose = (text) => text.split("`").map((part, at) => (at % 2 ? html`<code>${part}</code>` : part));

/** @type {Record<string, string>} */
const SIGNS = {
  FAIL: "✗",
  ERROR: "✗",
  OVERDUE: "✗",
  OK: "✓",
  DUE: "!",
  "NEVER TESTED": "?",
  INCONCLUSIVE: "?",
  "NO SOURCE": "?",
  PASS: "✓",
};

/** @param {string} status */
export const badge = (status) =>
  html`<span class="status ${status.toLowerCase().replace(" ", "-")}"><span
    aria-hidden="true">${SIGNS[status] ?? "–"} </span>${status}</span>`;
