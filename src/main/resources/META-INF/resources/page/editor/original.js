// A sheet's cells, which can be typed over, or an ERT export's text.
/** @import { OpenFile, Sheet } from "../types.js" */
import { changed } from "../changes.js";
import { lastAnswer } from "../check/judging.js";
import { around, boxOf, byId, prose } from "../dom.js";
import { isAsImported, update } from "../files.js";
import { tableOf } from "../form/paste.js";
import { html, keyed, live, nothing, render } from "../libraries.js";
import { pdfChoice, pdfPicture } from "./pdf.js";
import { wanted } from "./places.js";

const ROWS_SHOWN = 100;
const LINES_SHOWN = 200;
const MOST_COLUMNS = 100;

const shown = { fileId: "", sheet: "", first: 1, line: 0 };
/**
 * The cells as they were before each box was typed in.
 * @type {WeakMap<OpenFile, Record<"undo" | "redo", Record<string, string>[]>>}
 */
const histories = new WeakMap();
let typingIn = "";

/** @param {OpenFile} file */
export function cellHistory(file) {
  const history = histories.get(file) ?? { undo: [], redo: [] };
  histories.set(file, history);
  return history;
}

/** @param {OpenFile} file */
function startStep(file) {
  histories.set(file, { undo: [...cellHistory(file).undo, file.cells], redo: [] });
}

/** @param {OpenFile} file @param {"undo" | "redo"} way */
export function stepCells(file, way) {
  const history = cellHistory(file);
  const cells = history[way].pop();
  if (!cells) return;
  history[way === "undo" ? "redo" : "undo"].push(file.cells);
  typingIn = "";
  update(file, { cells });
}

/** @param {number} column from 0 @returns {string} */
const letters = (column) =>
  (column < 26 ? "" : letters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));

/** @param {OpenFile} file @param {string} address @param {string} text @param {string} own the file's */
function typeOver(file, address, text, own) {
  if (typingIn !== address) startStep(file);
  typingIn = address;
  const { [address]: _, ...others } = file.cells;
  update(file, { cells: text === own ? others : { ...others, [address]: text } });
}

/**
 * A block of cells fills as many.
 * @param {OpenFile} file
 * @param {string} prefix the sheet's name and `!`
 * @param {number} left the first column that is shown, from 0
 * @param {ClipboardEvent} event
 */
function paste(file, prefix, left, event) {
  const table = tableOf(event.clipboardData?.getData("text/plain") ?? "");
  const cell = around(event, "td");
  if (!(cell instanceof HTMLTableCellElement) || table.flat().length < 2 || !isAsImported(file)) return;
  event.preventDefault();
  const top = Number(cell.parentElement?.firstElementChild?.textContent);
  const pasted = table.flatMap((row, down) =>
    row.map((text, across) => [`${prefix}${letters(left + cell.cellIndex - 1 + across)}${top + down}`, text]),
  );
  startStep(file);
  typingIn = "";
  update(file, { cells: { ...file.cells, ...Object.fromEntries(pasted) } });
}

/** @param {number} size @param {number} last */
const pager = (size, last) => {
  /** @param {number} by */
  const turn = (by) => () => {
    shown.first = Math.max(1, shown.first + by);
    changed();
  };
  return last > size
    ? html`<button type="button" class="small" ?disabled=${shown.first === 1}
      @click=${turn(-size)}>Earlier rows</button>
        <button type="button" class="small" ?disabled=${shown.first + size > last}
          @click=${turn(size)}>Later rows</button>`
    : nothing;
};

/** @param {OpenFile} file @param {Sheet[]} sheets */
function sheetView(file, sheets) {
  const sheet = sheets.find((each) => each.name === shown.sheet) ?? sheets.find((each) => each.pdf?.usual) ?? sheets[0];
  if (!sheet) return html`<p>This file has no cells or text to show.</p>`;
  const prefix = sheet.name && `${sheet.name}!`;
  const rows = new Map(sheet.rows.map((row) => [row.number, row.cells]));
  const typed = Object.keys(file.cells)
    .filter((address) => address.startsWith(prefix))
    .map((address) => Number(/\d+$/.exec(address)?.[0]));
  // A spare row and column, for what the sheet lacks.
  const last = Math.max(sheet.rows.at(-1)?.number ?? 0, ...typed) + 1;
  const width = Math.min(MOST_COLUMNS, sheet.rows.reduce((most, row) => Math.max(most, row.cells.length), 0) + 1);
  // Columns that did not fit on a PDF's page keep their letters on the next.
  const left = sheet.pdf && sheet.rows.length ? Math.min(...sheet.rows.map((row) => row.cells.findIndex(Boolean))) : 0;
  const columns = Array.from({ length: width - left }, (_, at) => letters(left + at));
  // A PDF's sheet is one page, whose rows may be numbered on from the page before.
  const first = sheet.pdf ? (sheet.rows[0]?.number ?? 1) : shown.first;
  const count = sheet.pdf ? last - first + 1 : Math.min(ROWS_SHOWN, last - first + 1);
  const numbers = Array.from({ length: Math.max(0, count) }, (_, at) => first + at);
  const faults = (lastAnswer(file)?.faults ?? []).filter(
    (fault) => fault.file === file.path && fault.cell.startsWith(prefix) && fault.cell,
  );
  /** @param {string} address @param {string} own */
  const cell = (
    address,
    own,
  ) => html`<td><input type="text" autocomplete="off" data-cell=${address} aria-label="Cell ${address}"
    class=${address in file.cells ? "typed" : sheet.pdf?.doubted.includes(address) ? "doubted" : ""}
      title=${address in file.cells ? `The file has: ${own || "nothing"}` : own || nothing}
    aria-invalid=${faults.some((fault) => fault.cell === address) ? "true" : nothing} ?readonly=${!isAsImported(file)}
    .value=${live(file.cells[address] ?? own)}
      @input=${(/** @type {Event} */ event) => typeOver(file, address, boxOf(event).value, own)}
    @blur=${() => {
      typingIn = "";
    }}></td>`;
  /** @param {Sheet} each */
  const tab = (each) =>
    html`<button type="button" class="small" aria-pressed=${each === sheet} @click=${() => {
      Object.assign(shown, { sheet: each.name, first: 1 });
      changed();
    }}>${each.name}</button>`;
  const bar = sheet.pdf
    ? pdfChoice(file, sheets, tab)
    : html`<div class="bar">${sheets.length > 1 ? sheets.map(tab) : nothing}${pager(ROWS_SHOWN, last)}</div>`;
  return html`${bar}<div class=${sheet.pdf ? "pdf-beside" : ""}>${sheet.pdf ? pdfPicture(file, sheet) : nothing}
    ${keyed(
      `${sheet.name} ${shown.first}`,
      html`<div class="scroll grid sheet"
        @paste=${(/** @type {ClipboardEvent} */ event) => paste(file, prefix, left, event)}><table>
      <thead><tr><th scope="col">Row</th>${columns.map((column) => html`<th scope="col">${column}</th>`)}</tr></thead>
      <tbody>${numbers.map(
        (row) => html`<tr><th scope="row">${row}</th>
        ${columns.map((column, at) => cell(`${prefix}${column}${row}`, rows.get(row)?.[left + at] ?? ""))}</tr>`,
      )}</tbody>
    </table></div>`,
    )}</div>
    ${faults.map((fault) => html`<p class="fault">${fault.cell}: ${prose(fault.message)}</p>`)}`;
}

/** @param {string} xml */
function xmlView(xml) {
  const lines = xml.split(/\r\n?|\n/);
  return html`<div class="bar">${pager(LINES_SHOWN, lines.length)}</div>
    <ol class="xml" start=${shown.first} tabindex="0" aria-label="The export's text">${lines
      .slice(shown.first - 1, shown.first - 1 + LINES_SHOWN)
      .map(
        (line, at) =>
          html`<li tabindex="-1" aria-current=${shown.first + at === shown.line ? "true" : nothing}
            >${line.slice(0, 2000)}</li>`,
      )}</ol>`;
}

/**
 * The service stops sending the original once the report is YAML.
 * @type {WeakMap<OpenFile, import("../types.js").Original>}
 */
const originals = new WeakMap();

/** @param {OpenFile} file */
export function showOriginal(file) {
  const original = lastAnswer(file)?.original ?? originals.get(file);
  if (original) originals.set(file, original);
  if (shown.fileId !== file.id) Object.assign(shown, { fileId: file.id, sheet: "", first: 1, line: 0 });
  const place = original ? wanted.place : null;
  if (place) {
    wanted.place = null;
    const size = original?.xml ? LINES_SHOWN : ROWS_SHOWN;
    Object.assign(shown, {
      sheet: place.cell.replace(/!?[A-Z]+\d+$/, ""),
      first: place.line - ((place.line - 1) % size),
      line: place.line,
    });
  }
  const note = !isAsImported(file)
    ? "The report is now the YAML that was made from this file. Discard the edits to go back to it."
    : original?.xml
      ? "The export cannot be typed in. Change the report in the form or as YAML."
      : "Type over a cell or a label to mend it. The file on your disk is not changed.";
  const content = !original ? nothing : original.xml ? xmlView(original.xml) : sheetView(file, original.sheets);
  render(keyed(file.id, html`<p class="hint">${note}</p>${content}`), byId("original"));
  if (place) {
    const found = [...byId("original").querySelectorAll("[data-cell], [aria-current]")].filter(
      (each) => each instanceof HTMLElement,
    );
    const target =
      found.find((each) => !each.dataset.cell || each.dataset.cell === place.cell) ??
      found.find((each) => each.dataset.cell?.endsWith(`A${place.line}`));
    target?.focus();
    target?.scrollIntoView({ block: "center", inline: "nearest" });
  }
}
