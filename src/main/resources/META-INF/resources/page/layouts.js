// The layouts that this browser keeps. Each goes with every sheet and PDF, and the service picks those of its firm.
import { changed } from "./changes.js";
import { notify } from "./notices.js";
import { recall, remember } from "./preferences.js";
import { json, post, toBase64 } from "./service.js";

/** @typedef {{file: string, text: string}} Layout */

const stored = () => recall("layouts", { all: /** @type {Layout[]} */ ([]) }).all;
let layouts = stored();

addEventListener("storage", (event) => {
  if (event.key !== "stackcheck.layouts") return;
  layouts = stored();
  changed();
});

export const allLayouts = () => layouts;

/** @param {Layout} layout */
const sent = ({ file, text }) => ({ name: file, bytes: toBase64(new TextEncoder().encode(text)) });
export const sentLayouts = () => layouts.map(sent);

/** @param {Layout[]} all */
function keep(all) {
  layouts = all;
  remember("layouts", { all });
  const kept = JSON.stringify(stored()) === JSON.stringify(all);
  notify("layouts", kept ? "" : "This browser cannot keep layouts. Download them before you leave the page.", true);
  changed();
}

/**
 * Keeps a layout in place of any of its file name. A faulty one is refused, since it would stop every sheet.
 * @param {Layout} layout
 */
export async function saveLayout(layout) {
  await json(post("page/layout", { report: sent(layout) }));
  const known = layouts.some(({ file }) => file === layout.file);
  keep(known ? layouts.map((each) => (each.file === layout.file ? layout : each)) : [...layouts, layout]);
}

/** @param {Layout} layout */
export const removeLayout = (layout) => keep(layouts.filter(({ file }) => file !== layout.file));

/** A file name that no kept layout has. @param {string} stem */
export function freeFile(stem) {
  let file = `${stem}.yaml`;
  for (let number = 2; layouts.some((each) => each.file === file); number++) file = `${stem}-${number}.yaml`;
  return file;
}
