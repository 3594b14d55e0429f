// A source's page: its limits, its results over time, and its reports.
/** @import { SourcePage, Trend } from "./types.js" */
import { openFiles } from "../check/opening.js";
import { badge, boxOf, prose } from "../dom.js";
import { update } from "../files.js";
import { html, nothing } from "../libraries.js";
import { judgeData } from "../screens/monitors.js";
import { chooseSource } from "../screens/sources.js";
import { workOut } from "../screens/statistics.js";
import { select } from "../selection.js";
import { ask, fromBase64, json } from "../service.js";
import { loadFolder, trying } from "./opening.js";
import { nameOf, query } from "./state.js";
import { dueTable, fetched, reportLink, reportTable, table, waitingView } from "./tables.js";

/** @param {string} name @param {() => Promise<unknown>} work */
const button = (name, work) => html`<button type="button" @click=${() => trying(work)}>${name}</button>`;

/** @param {SourcePage} page @param {string} id @param {boolean} withReports */
async function openSource(page, id, withReports) {
  const own = page.reports.filter((line) => line.source === id && line.verdict !== "ERROR").map((line) => line.path);
  const listed = page.site.hasFile && page.limits.length > 0;
  const { facility, reports } = await loadFolder(page.site.folder, withReports ? own : own.slice(0, listed ? 0 : 1));
  const file = (listed && facility) || reports[0] || facility;
  if (file) chooseSource(file, file === facility ? id : "");
}

/** @param {SourcePage} page @param {string} id @param {string} pollutant */
async function statistics(page, id, pollutant) {
  await openSource(page, id, true);
  location.hash = "#stats";
  workOut(pollutant);
}

/** @param {SourcePage} page @param {string} id @param {string} [path] of its data */
async function monitors(page, id, path) {
  await openSource(page, id, false);
  location.hash = "#monitor";
  if (!path) return;
  /** @type {{file: {bytes: string}}} */
  const { file } = await json(ask(`workspace/file?${query({ path })}`));
  judgeData(new File([fromBase64(file.bytes)], nameOf(path)));
}

/** @param {SourcePage} page @param {string} id @param {HTMLInputElement} box */
async function addReports(page, id, box) {
  const chosen = [...(box.files ?? [])].map((file) => ({ path: file.name, file }));
  const { facility } = await loadFolder(page.site.folder, []);
  for (const file of await openFiles(chosen)) {
    if (facility) update(file, { choice: { facility: facility.id, source: id, presumed: true } });
  }
  box.value = "";
}

/** @param {SourcePage} page @param {string} id @param {Trend} trend */
const trendView = (page, id, trend) =>
  html`<section><h4>${trend.title}</h4>
    <div class="beside"><div .innerHTML=${trend.chart}></div>
      ${table(
        trend.title,
        ["Tested", "Result", "Limit", "Status", "Report"],
        trend.points.map(
          (
            point,
          ) => html`<tr><td class="short">${point.date || "No date"}</td><td class="short">${point.value}</td><td>${point.limit}<br><span class="cite">${point.citation}</span></td>
            <td>${badge(point.status)}</td><td>${reportLink(point.path)}</td></tr>`,
        ),
      )}</div>
    <p><button type="button" class="small" @click=${() => trying(() => statistics(page, id, trend.pollutant))}>Statistics of ${trend.pollutant}</button></p></section>`;

/** @param {string} folder @param {string} id */
export function sourceView(folder, id) {
  /** @type {{value?: SourcePage, failure: string}} */
  const { value: page, failure } = fetched("source", `workspace/source?${query({ folder, id })}`);
  if (!page) return waitingView(failure);
  const edit = async () => {
    const { facility } = await loadFolder(folder, []);
    if (facility) select(facility);
  };
  return html`<h2>${page.site.name || folder}, ${id} <span class="hint">${folder}</span></h2>
    <div class="bar">
      ${
        page.site.hasFile
          ? html`<label class="button">Add reports <input type="file" multiple
              @change=${(/** @type {Event} */ event) => trying(() => addReports(page, id, boxOf(event)))}></label>
            ${button("Edit the facility file", edit)}`
          : nothing
      }
      ${button("Statistics", () => statistics(page, id, ""))} ${button("Monitor report", () => monitors(page, id))}
      ${page.data.map((path) => button(`Monitor report of ${nameOf(path)}`, () => monitors(page, id, path)))}
    </div>
    <h3>Limits</h3>
    ${page.fault ? html`<p class="fault">${prose(page.fault)}</p>` : nothing}
    ${page.limits.length || page.fault ? nothing : html`<p>No facility file gives it a limit.</p>`}
    ${table(
      "Limits",
      ["Pollutant", "Limit", "Citation", "Tested every"],
      page.limits.map(
        (each) =>
          html`<tr><th scope="row">${each.pollutant}</th><td>${prose(each.limit)}</td><td>${each.citation}</td><td>${each.every}</td></tr>`,
      ),
    )}
    ${page.due.length ? html`<h3>Due</h3>${dueTable(page.due)}` : nothing}
    <h3>Results over time</h3>
    ${page.trends.length ? page.trends.map((trend) => trendView(page, id, trend)) : html`<p>No limit has been tested.</p>`}
    <h3>Reports</h3>
    ${page.reports.length ? reportTable(page.reports) : html`<p>None.</p>`}`;
}
