// The sources that the open files describe, and which of them the Monitors and Statistics screens are on.
/** @import { OpenFile } from "../types.js" */
import { changed } from "../changes.js";
import { pairingOf, sentFile, standing, submission } from "../check/judging.js";
import { boxOf } from "../dom.js";
import { addFiles, facilities, isFacility, reports } from "../files.js";
import { html } from "../libraries.js";
import { messageOf, notify } from "../notices.js";
import { recall, remember } from "../preferences.js";
import { selectedFile, view } from "../selection.js";
import { menu } from "./settings.js";
import { oversize } from "./upload.js";

/**
 * @typedef {object} Source
 * @property {string} key made of the file's own id, since two plants' files may have equal names and sources
 * @property {string} label
 * @property {OpenFile} file a facility file, or a report that describes its source
 * @property {string} id within a facility file
 */

/** `followed` is the file in hand, with its source, when the choice last followed it. */
const choice = recall("source", { key: "", followed: "" });
/**
 * Files just opened here, whose source is chosen once they are read.
 * @type {OpenFile[]}
 */
let awaited = [];

/** @param {Partial<typeof choice>} change */
function choose(change) {
  remember("source", Object.assign(choice, change));
  changed();
}

/** @param {OpenFile} file @param {string} id @returns {Source} */
function source(file, id) {
  const name = [file.facts?.facility, id || file.facts?.unit].filter(Boolean).join(", ");
  return { key: `${file.id}/${id}`, label: name ? `${name} – ${file.path}` : file.path, file, id };
}

const allSources = () => [
  ...facilities().flatMap((file) => file.facts?.sources.map((id) => source(file, id)) ?? []),
  ...reports()
    .filter((file) => file.facts?.ownSource)
    .map((file) => source(file, "")),
];

/**
 * The key of the facility's source that a report is paired with; empty if there is none.
 * @param {OpenFile} report
 */
export function pairedKey(report) {
  const pairing = pairingOf(report);
  return pairing?.facility && pairing.source && !pairing.question ? `${pairing.facility}/${pairing.source}` : "";
}

/**
 * A report's own description comes first, as it is judged together with its facility file.
 * @param {OpenFile} file
 */
function sourceOf(file) {
  const all = allSources();
  const own = all.filter((each) => each.file === file);
  return own.find((each) => each.key === choice.key) ?? own[0] ?? all.find((each) => each.key === pairedKey(file));
}

/** @param {OpenFile[]} files */
export function chooseFrom(files) {
  awaited = files;
  choose({ key: "" });
}

/** @param {OpenFile} file @param {string} id of a source in it; empty for a report's own */
export function chooseSource(file, id) {
  view.fileId = "";
  choose({ key: `${file.id}/${id}` });
}

/** Whether files were just opened, and their source is not yet known. */
export const isOpening = () =>
  awaited.some((file) => !standing(file).failure && (!file.facts || !(isFacility(file) || pairingOf(file))));

/** The source in the menu. It follows the file in hand, and between changes of that keeps the user's choice. */
export function chosenSource() {
  const inHand = selectedFile();
  const its = inHand && sourceOf(inHand);
  const followed = its ? `${inHand.id} ${its.key}` : choice.followed;
  if (awaited.length) {
    if (isOpening()) return undefined;
    const found = awaited.map(sourceOf).find(Boolean);
    const names = awaited.map((file) => file.path).join(", ");
    notify("source", found ? "" : `No source is described in ${names}. The Check screen says what is lacking.`);
    awaited = [];
    choose({ key: found?.key ?? "none", followed });
  } else if (its && followed !== choice.followed) choose({ key: its.key, followed });
  const all = allSources();
  // Another plant must not take the place of one whose file was closed.
  if (!choice.key && all[0] && !inHand) choose({ key: all[0].key });
  return all.find((each) => each.key === choice.key);
}

/**
 * The source as the service takes it.
 * @param {Source} chosen
 */
export const sourceRequest = ({ file, id }) =>
  isFacility(file) ? { report: sentFile(file), sourceId: id } : submission(file);

/** @param {Event} event */
async function openFromDisk(event) {
  const box = boxOf(event);
  const files = [...(box.files ?? [])];
  try {
    if (oversize(files)) throw new Error(oversize(files));
    const read = files.map(async (file) => ({ path: file.name, bytes: new Uint8Array(await file.arrayBuffer()) }));
    if (files.length) chooseFrom(addFiles(await Promise.all(read)));
  } catch (error) {
    notify("source", `The files were not opened. ${messageOf(error)}`);
  }
  box.value = "";
}

/** @param {Source | undefined} chosen */
export function sourceMenu(chosen) {
  const choices = allSources().map(({ key, label }) => [key, label]);
  if (!chosen) choices.unshift(["none", choices.length ? "Choose a source" : "No open file describes one"]);
  return html`<div class="bar">
    ${menu("source", "Source", choices, chosen?.key ?? "none", (event) => choose({ key: boxOf(event).value }))}
    <label class="button">Open a facility file or reports <input type="file" name="opened" multiple
      @change=${openFromDisk}></label>
  </div>`;
}
