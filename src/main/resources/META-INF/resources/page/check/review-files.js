// Gives a dropped review file to the report that it is named after.
/** @import { Notes, OpenFile } from "../types.js" */
import { reports } from "../files.js";
import { addNotes } from "../notes.js";
import { messageOf, notify } from "../notices.js";
import { json, post, toBase64 } from "../service.js";

/**
 * Those that came before their reports.
 * @type {Set<{file: OpenFile, notes: Notes}>}
 */
const waiting = new Set();

/** @param {string} path */
const stemOf = (path) => path.replace(/(\.review( ?\(\d+\))*)?\.\w+$/i, "");
/** @param {string} stem */
const unnumbered = (stem) => stem.replace(/ \(\d+\)$/, "");
/** @param {string} path */
const nameOf = (path) => path.replace(/.*\//, "");

/** @param {OpenFile} file */
export async function takeNotes(file) {
  try {
    const sent = { report: { name: file.path, bytes: toBase64(file.bytes) } };
    waiting.add({ file, notes: await json(post("page/notes", sent)) });
    giveNotes();
  } catch (error) {
    notify(`notes ${file.path}`, `The review file was not taken. ${messageOf(error)}`);
  }
}

/** One that came in a folder is for the report beside it. A loose one must fit only one name. */
export function giveNotes() {
  for (const each of waiting) {
    const { path, drop } = each.file;
    const open = reports().filter((report) => report.facts?.role === "REPORT");
    const beside = open.filter(
      (report) => report.drop === drop && [stemOf(report.path), unnumbered(stemOf(report.path))].includes(stemOf(path)),
    );
    const named = open.filter((report) => !path.includes("/") && nameOf(stemOf(report.path)) === stemOf(path));
    const exact = beside.filter((report) => stemOf(report.path) === stemOf(path));
    const own = exact.length
      ? exact
      : beside.length === 1
        ? beside
        : named.length === 1 && !isNumbered(path, open)
          ? named
          : [];
    if (own.length) waiting.delete(each);
    for (const report of own) addNotes(report, each.notes);
    notify(`notes ${path}`, own.length ? "" : `${path} waits for its report. Open the two together.`);
  }
}

/** Whether a second report of this name is open, which got a number. @param {string} path @param {OpenFile[]} open */
const isNumbered = (path, open) => open.some((report) => nameOf(report.path).startsWith(`${stemOf(path)} (`));
