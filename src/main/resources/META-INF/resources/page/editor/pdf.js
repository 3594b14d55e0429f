// A PDF's tables: the boxes that choose them, and the picture of the one that is shown.
/** @import { OpenFile, Sheet, View } from "../types.js" */
import { changed } from "../changes.js";
import { isAsImported, update } from "../files.js";
import { html, live, nothing } from "../libraries.js";
import { post, toBase64 } from "../service.js";

/** An empty list means the usual tables, so no table at all needs a word. */
const NONE = "none";

/**
 * A box for each table, beside the buttons that show its pages.
 * @param {OpenFile} file
 * @param {Sheet[]} sheets
 * @param {(sheet: Sheet) => View} tab
 */
export function pdfChoice(file, sheets, tab) {
  const tables = [...new Map(sheets.flatMap(({ pdf }) => (pdf ? [[pdf.table, pdf]] : []))).values()];
  const usual = tables.filter((each) => each.usual).map((each) => each.table);
  const chosen = file.tables?.length ? file.tables : usual;
  /** @param {string} table */
  const toggle = (table) => {
    const next = tables.map((each) => each.table).filter((each) => chosen.includes(each) !== (each === table));
    update(file, { tables: next.join() === usual.join() ? [] : next.length ? next : [NONE] });
  };
  return html`<fieldset class="pdf-tables"><legend>Tables of runs that count</legend><ul>${tables.map(
    ({ table, title }) => {
      const parts = sheets.filter((sheet) => sheet.pdf?.table === table);
      return html`<li><input type="checkbox" aria-label="Read the table of ${parts[0]?.name}"
        .checked=${live(chosen.includes(table))} ?disabled=${!isAsImported(file)} @change=${() => toggle(table)}>
        ${parts.map(tab)} <span>${title}</span></li>`;
    },
  )}</ul></fieldset>`;
}

/**
 * Only the last picture is kept. It is drawn on a canvas, as the page may load no image that it made itself.
 * @type {{key: string, canvas: HTMLCanvasElement | null, failure: string, stop: AbortController}}
 */
let picture = { key: "", canvas: null, failure: "", stop: new AbortController() };

/** @param {OpenFile} file @param {Sheet} sheet @param {string} key */
async function fetchPicture(file, sheet, key) {
  picture.stop.abort();
  /** @type {typeof picture} */
  const own = { key, canvas: null, failure: "", stop: new AbortController() };
  picture = own;
  try {
    const report = { name: file.path, bytes: toBase64(file.bytes) };
    const png = await post(`page/picture?sheet=${encodeURIComponent(sheet.name)}`, { report }, own.stop.signal);
    const image = await createImageBitmap(png);
    const canvas = Object.assign(document.createElement("canvas"), { width: image.width, height: image.height });
    canvas.getContext("2d")?.drawImage(image, 0, 0);
    canvas.setAttribute("role", "img");
    canvas.setAttribute("aria-label", `${sheet.name}, as the PDF shows it`);
    own.canvas = canvas;
  } catch (error) {
    own.failure = error instanceof Error ? error.message : String(error);
  }
  changed();
}

/** @param {OpenFile} file @param {Sheet} sheet */
export function pdfPicture(file, sheet) {
  const key = `${file.id} ${sheet.name}`;
  if (picture.key !== key) fetchPicture(file, sheet, key);
  const again = () => {
    fetchPicture(file, sheet, key);
    changed();
  };
  const failure = html`<p class="fault">The page cannot be shown. ${picture.failure}
    <button type="button" class="small" @click=${again}>Try again</button></p>`;
  return html`<div class="pdf-picture" tabindex="0" role="group" aria-label="The PDF">
    ${picture.canvas ?? (picture.failure ? nothing : html`<p class="hint">Drawing the page…</p>`)}
    ${picture.failure ? failure : nothing}</div>`;
}
