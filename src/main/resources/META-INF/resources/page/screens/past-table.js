// Past runs for the Statistics screen, from one column of a table.
/** @import { Runs, Settings } from "./statistics.js" */
import { changed } from "../changes.js";
import { prose } from "../dom.js";
import { html, nothing } from "../libraries.js";
import { json } from "../service.js";
import { rules } from "../status.js";
import { lookUp } from "./lookup.js";
import { Picks } from "./picks.js";
import { tick } from "./settings.js";
import { upload } from "./upload.js";

/** The menu's entry for a heading that it does not list. No heading is a space, as cells are trimmed. */
const TYPED = " ";

export const table = new Picks("table", false);
/** @type {Set<string>} */
const tickedSheets = new Set();

/** @param {string[]} sheets */
const sheetList = (sheets) =>
  html`<fieldset>
    <legend>Sheets</legend>
    <p class="hint">With none ticked, the first that has the column is read.</p>
    ${sheets.map((name) =>
      tick(name, tickedSheets.has(name), (ticked) => {
        if (ticked) tickedSheets.add(name);
        else tickedSheets.delete(name);
        changed();
      }),
    )}
  </fieldset>`;

/** @param {Settings} settings @returns {Runs} */
export function pastTable(settings) {
  const { values } = settings;
  const key = table.all.length && !table.fault && rules.fingerprint ? `${table.key} ${rules.fingerprint}` : null;
  const form = () => table.addTo(new FormData());
  /** @type {{value?: {sheets: string[], columns: string[]}, failure: string}} */
  const { value: outline, failure } = lookUp("columns", key, (signal) =>
    json(upload("page/stats/columns", form(), signal)),
  );
  const columns = outline?.columns ?? [];
  const sheets = outline && outline.sheets.length > 1 ? outline.sheets : [];
  const listed = [...columns, TYPED].includes(values.column)
    ? values.column
    : columns.length === 1
      ? (columns[0] ?? "")
      : "";
  const column = listed === TYPED ? values.heading.trim() : listed;
  const choices = [["", outline ? "Choose a column" : "Choose a table first"], ...columns.map((name) => [name])];
  if (outline) choices.push([TYPED, "Another heading…"]);
  return {
    key: outline ? key : null,
    lack: table.all.length
      ? table.fault || failure || (outline && !column ? "Choose the column that holds the results." : "")
      : "Choose a table.",
    query: {
      column,
      sheet: sheets.filter((name) => tickedSheets.has(name)),
      where: values.where.split("\n"),
      negatives_are_non_detects: values.negatives,
    },
    form,
    view: html`${table.view("Table", "Choose a table", "CSV, xlsx or xls.")}
      ${failure ? html`<p class="fault">${prose(failure)}</p>` : nothing}
      ${
        outline
          ? html`<p id="columns">
        ${columns.length ? `Columns with numbers: ${columns.join("; ")}.` : "No heading has numbers under it."}</p>`
          : nothing
      }
      ${sheets.length ? sheetList(sheets) : nothing}
      <div class="fields">
        ${settings.menu("column", "Column", choices, listed)}
        ${listed === TYPED ? settings.box("heading", "Its heading") : nothing}
        ${settings.lines("where", "Only rows with", "Source=Boiler 1")}
      </div>
      ${settings.tick("negatives", "Negatives are non-detects")}`,
  };
}
