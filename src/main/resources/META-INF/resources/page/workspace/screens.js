// The Workspace and Due screens.
/** @import { Due, LateReport, Line, Page, Site } from "./types.js" */
import { onChange } from "../changes.js";
import { boxOf, byId, counted, prose, save } from "../dom.js";
import { html, nothing, render } from "../libraries.js";
import { messageOf, notify } from "../notices.js";
import { select, view } from "../selection.js";
import { ask, post, toBase64 } from "../service.js";
import { showFiling } from "./filing.js";
import { followDisk, loadFolder, trying } from "./opening.js";
import { saveChanges } from "./saving.js";
import { sourceView } from "./source.js";
import { askState, query, slugOf, workspace } from "./state.js";
import {
  dueTable,
  fetched,
  pager,
  reportLink,
  reportTable,
  searchBox,
  show,
  sourceLink,
  table,
  waitingView,
} from "./tables.js";

const EVERY_MS = 1500;
const NAMED = 50;
const FIRST_NOTES = 3;
const STATES = ["OPEN", "RETURNED", "SIGNED"];
const VERDICTS = ["FAIL", "ERROR", "NO SOURCE", "INCONCLUSIVE", "PASS", "NOT APPLICABLE"];
const inbox = { q: "", from: 0, state: "", verdict: "" };
const sites = { q: "", from: 0 };
const dues = { q: "", from: 0 };
const late = { q: "", from: 0 };

/** @param {"state" | "verdict"} key @param {string[]} words @param {Record<string, number>} counts */
const filters = (key, words, counts) =>
  html`<span role="group" aria-label="Show only this ${key}">${words
    .filter((word) => counts[word] || word === inbox[key])
    .map(
      (word) => html`<button type="button" class="small" aria-pressed=${word === inbox[key]}
        @click=${() => show(inbox, { [key]: word === inbox[key] ? "" : word })}>${counts[word] ?? 0} ${key === "state" ? word.toLowerCase() : word}</button> `,
    )}</span>`;

function reportsView() {
  /** @type {{value?: Page<Line>, failure: string}} */
  const { value: page, failure } = fetched("reports", `workspace/reports?${query(inbox)}`);
  const counts = page?.counts ?? {};
  const unread = page?.notes ?? [];
  return html`<div class="bar">${searchBox(inbox, "Search the reports")} ${filters("state", STATES, counts)} ${filters("verdict", VERDICTS, counts)}</div>
    ${page ? html`${reportTable(page.rows)} ${pager(inbox, page)}` : waitingView(failure)}
    <p class="hint">Drop reports, facility files or folders on this page to add them, or copy them into the workspace's folder.</p>
    ${
      unread.length
        ? html`<details><summary>Not read: ${counted(unread.length, "file")}</summary>
          <p>Each is a link, a zip, of a kind that is not checked, or a PDF that is an attachment or has no runs. Drop a zip here to unpack it.</p>
          <ul>${unread.slice(0, NAMED).map((path) => html`<li>${path}</li>`)}</ul></details>`
        : nothing
    }`;
}

/** @param {string} folder */
async function editFacility(folder) {
  const { facility } = await loadFolder(folder, []);
  if (facility) select(facility);
}

/** @param {SubmitEvent} event */
function newFacility(event) {
  event.preventDefault();
  const name = boxOf(event).querySelector("input")?.value.trim() ?? "";
  const folder = slugOf(name) || "facility";
  const bytes = toBase64(
    new TextEncoder().encode(`facility: ${JSON.stringify(name)}\nsources:\n  unit-1:\n    type:\n`),
  );
  trying(() =>
    post("workspace/save-facility", { folder, stamp: "", file: { bytes } }).then(() => editFacility(folder)),
  );
}

function facilitiesView() {
  /** @type {{value?: Page<Site>, failure: string}} */
  const { value: page, failure } = fetched("facilities", `workspace/facilities?${query(sites)}`);
  /** @param {Site} site */
  const row = (
    site,
  ) => html`<tr><th scope="row">${site.name || site.folder}<br><span class="hint">${site.folder}</span></th>
    <td>${site.sources.map((id) => sourceLink(site.folder, id))}</td><td>${site.reports}</td>
    <td>${
      site.hasFile
        ? html`<button type="button" class="cite" @click=${() => trying(() => editFacility(site.folder))}>${site.readable ? "Edit" : "Broken: mend it"}</button>`
        : "None"
    }</td></tr>`;
  return html`<div class="bar">${searchBox(sites, "Search the facilities and sources")}
      <form class="bar" @submit=${newFacility}><label>Name of a new facility <input required></label><button>Start it</button></form></div>
    ${page ? html`${table("Facilities", ["Facility", "Sources", "Reports", "Facility file"], page.rows.map(row))} ${pager(sites, page)}` : waitingView(failure)}`;
}

function workspaceView() {
  const [part = "", folder = "", id = ""] = view.parts;
  /** @param {string} own @param {string} name */
  const tab = (own, name) =>
    html`<a href="#workspace${own && `/${own}`}" aria-current=${own === part ? "true" : nothing}>${name}</a>`;
  return html`<div class="bar tabs"><strong>${workspace.name}</strong><span>${tab("", "Reports")} ${tab("facilities", "Facilities and sources")}</span>
      <span class="hint" role="status">${workspace.waiting ? `Checking ${counted(workspace.waiting, "report")}…` : ""}</span></div>
    ${part === "source" ? sourceView(folder, id) : part === "facilities" ? facilitiesView() : reportsView()}`;
}

function lateView() {
  if (late.q !== dues.q) Object.assign(late, { q: dues.q, from: 0 });
  /** @type {{value?: Page<LateReport>, failure: string}} */
  const { value: page, failure } = fetched("late", `workspace/late?${query(late)}`);
  /** @param {LateReport} each */
  const row = (each) => html`<tr><th scope="row">${reportLink(each.report)}</th><td>${each.facility} ${each.source}</td>
    <td>${each.due} <span class="cite">${each.citation}</span></td><td>${each.reportDate}</td><td>${each.daysLate}</td></tr>`;
  const heads = ["Report", "Facility and source", "Due", "Dated", "Days late"];
  return html`<h3>Reports that were filed late</h3>
    ${page ? html`${table("Late reports", heads, page.rows.map(row))} ${pager(late, page)}` : waitingView(failure)}`;
}

function dueView() {
  /** @type {{value?: Page<Due>, failure: string}} */
  const { value: page, failure } = fetched("due", `workspace/due?${query(dues)}`);
  /** @param {string} format @param {string} name */
  const exported = (format, name) =>
    html`<button type="button" @click=${() => trying(async () => save(await ask(`workspace/due?${query({ q: dues.q, format })}`), `due.${format}`))}>${name}</button>`;
  const counts = Object.entries(page?.counts ?? {}).map(([status, count]) => `${count} ${status.replace("_", " ")}`);
  const notes = page?.notes ?? [];
  const noteView = (/** @type {string} */ note) => html`<p class="alert">${prose(note)}</p>`;
  return html`<h2>What is due or late</h2>
    <div class="bar">${searchBox(dues, "Search what is due")} <span>${counts.join(", ")}</span> ${exported("csv", "CSV")} ${exported("ics", "Calendar")}</div>
    ${notes.slice(0, FIRST_NOTES).map(noteView)}
    ${notes.length > FIRST_NOTES ? html`<details><summary>${notes.length - FIRST_NOTES} more</summary>${notes.slice(FIRST_NOTES).map(noteView)}</details>` : nothing}
    ${page ? html`${dueTable(page.rows)} ${pager(dues, page)}` : waitingView(failure)}
    <p class="hint">A limit is listed if its subpart sets an interval, or the facility file gives it <code>test_every</code>.</p>
    ${lateView()}`;
}

function showScreens() {
  if (view.screen === "workspace") render(workspaceView(), byId("workspace"));
  if (view.screen === "due") render(dueView(), byId("due"));
}

let followed = 0;

async function follow() {
  try {
    await askState();
    const { version } = workspace;
    if (version !== followed && !document.hidden) {
      await followDisk();
      followed = version;
    }
    notify("following", "");
  } catch (error) {
    notify("following", `The workspace may have changed since this page last read it. ${messageOf(error)}`, true);
  }
  setTimeout(follow, EVERY_MS);
}

export function startWorkspace() {
  for (const listener of [saveChanges, showFiling, showScreens]) onChange(listener);
  follow();
}
