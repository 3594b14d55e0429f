// The lists that the workspace's screens share.
/** @import { Due, Line, Page } from "./types.js" */
import { changed } from "../changes.js";
import { badge, boxOf, prose } from "../dom.js";
import { html, live, nothing } from "../libraries.js";
import { lookUp } from "../screens/lookup.js";
import { ask, json } from "../service.js";
import { openReport, trying } from "./opening.js";
import { downloadSigned } from "./standing.js";
import { nameOf, workspace } from "./state.js";

/** As many rows as the service gives at once. */
const PAGE = 100;
/** @type {Map<string, {url: string, value: unknown}>} */
const earlier = new Map();

/**
 * Asks again whenever the workspace changes, and meanwhile keeps the last answer to the same question.
 * @template T
 * @param {string} name
 * @param {string} url
 * @returns {{value?: T, failure: string}}
 */
export function fetched(name, url) {
  const key = workspace.id ? `${url} ${workspace.version} ${new Date().toDateString()}` : null;
  const { value, failure } = lookUp(name, key, (signal) => json(ask(url, { signal })));
  if (value) earlier.set(name, { url, value });
  const last = earlier.get(name);
  return { value: !failure && last?.url === url ? /** @type {T} */ (last.value) : undefined, failure };
}

/** @param {string} failure */
export const waitingView = (failure) =>
  failure ? html`<p class="fault">${prose(failure)}</p>` : html`<p class="hint">Reading…</p>`;

/** @template {{q: string, from: number}} T @param {T} shown @param {Partial<T>} change */
export function show(shown, change) {
  Object.assign(shown, { from: 0 }, change);
  changed();
}

/** @param {{q: string, from: number}} shown @param {string} label */
export const searchBox = (shown, label) =>
  html`<input type="search" aria-label=${label} placeholder=${label} .value=${live(shown.q)}
    @input=${(/** @type {Event} */ event) => show(shown, { q: boxOf(event).value })}>`;

/** @param {{q: string, from: number}} shown @param {Page<unknown>} page */
export const pager = (shown, { rows, total }) =>
  html`<div class="bar"><span class="hint">${rows.length ? `${shown.from + 1} to ${shown.from + rows.length} of ${total}` : "None."}</span>
    ${shown.from ? html`<button type="button" class="small" @click=${() => show(shown, { from: Math.max(0, shown.from - PAGE) })}>Previous</button>` : nothing}
    ${shown.from + PAGE < total ? html`<button type="button" class="small" @click=${() => show(shown, { from: shown.from + PAGE })}>Next</button>` : nothing}</div>`;

/** @param {string} label @param {string[]} heads @param {unknown[]} rows */
export const table = (label, heads, rows) =>
  rows.length
    ? html`<div class="scroll" tabindex="0" role="group" aria-label=${label}><table>
        <thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead><tbody>${rows}</tbody></table></div>`
    : nothing;

/** @param {string} folder @param {string} id @param {string} [text] */
export const sourceLink = (folder, id, text = id) =>
  html`<a href="#workspace/source/${encodeURIComponent(folder)}/${encodeURIComponent(id)}">${text}</a>`;

/** @param {string} path */
export const reportLink = (path) =>
  html`<button type="button" class="cite" title=${path} @click=${() => openReport(path)}>${nameOf(path)}</button>`;

/** @param {Line} line */
function reviewCell(line) {
  if (line.state !== "SIGNED") return line.state === "OPEN" ? "Open" : "Returned";
  return html`<button type="button" class="cite" title="Download the signed memo"
    @click=${() => trying(() => downloadSigned(line.path, line.signature, "memo.pdf"))}>Signed</button> <span class="hint">${line.signedBy}</span>`;
}

/** A signed review keeps its verdict, and today's is said beside it where that differs. @param {Line[]} lines */
export const reportTable = (lines) =>
  table(
    "Reports",
    ["Verdict", "Report", "Facility and source", "Tested", "Deciding finding", "Review"],
    lines.map(
      (line) => html`<tr><td class="short">${badge(line.signed || line.verdict)}
          ${line.signed && line.signed !== line.verdict ? html`<br><span class="hint">today</span> ${badge(line.verdict)}` : nothing}</td>
        <th scope="row">${reportLink(line.path)}<br><span class="hint">${line.folder}</span></th>
        <td class="who">${line.facility}<br>${line.source ? sourceLink(line.folder, line.source) : nothing}</td>
        <td><span class="short">${line.date}</span><br><span class="hint">${line.pollutants}</span></td>
        <td>${prose(line.deciding)}${line.caution ? html`<p class="alert">${line.caution}</p>` : nothing}</td>
        <td>${reviewCell(line)}</td></tr>`,
    ),
  );

/** @param {Due[]} dues */
export const dueTable = (dues) =>
  table(
    "Tests due",
    ["Status", "Due", "Facility and source", "Limit", "Every", "Last test"],
    dues.map(
      (due) => html`<tr><td>${badge(due.status.replace("_", " "))}</td><td class="short">${due.due}</td>
        <td>${due.facility || due.folder} ${sourceLink(due.folder, due.source)}</td>
        <td>${due.pollutant} <span class="cite">${due.citation}</span>${due.note ? html`<br><span class="hint">${prose(due.note)}</span>` : nothing}</td>
        <td>${due.every}</td>
        <td><span class="short">${due.lastTest}</span> ${due.lastStatus} ${due.lastReport ? reportLink(due.lastReport) : nothing}</td></tr>`,
    ),
  );
