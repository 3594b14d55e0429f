// Takes in dropped files and folders, the samples, and new files.
/** @import { OpenFile } from "../types.js" */
import { changed } from "../changes.js";
import { boxOf, byId, counted } from "../dom.js";
import { addFiles, allFiles, freeName, isEdited, update } from "../files.js";
import { messageOf, notify } from "../notices.js";
import { select, view } from "../selection.js";
import { ask, fromBase64, json, post, toBase64 } from "../service.js";
import { adopt } from "../workspace/state.js";

/** With a third more for Base64, this is what the service takes in one request. */
const LARGEST = 23 << 20;
const NAMED = 12;
const NEW_REPORT =
  "source:\n  type:\ntests:\n  - pollutant:\n    method:\n    runs:\n      - {}\n      - {}\n      - {}\n";

/** @typedef {{path: string, file: File}} Arrival */

/** @param {{path: string}} one @param {{path: string}} other */
const byPath = (one, other) => one.path.localeCompare(other.path, "en", { numeric: true });

/** @param {string[]} names */
const listed = (names) =>
  names.slice(0, NAMED).join(", ") + (names.length > NAMED ? ` and ${names.length - NAMED} more` : "");

/**
 * Shows the first report of those just opened. A facility file or a layout that follows its report leaves that in view.
 * @param {OpenFile[]} added
 */
function show(added) {
  const isLayout = (/** @type {OpenFile} */ file) =>
    /^layout *:/m.test(new TextDecoder().decode(file.bytes.subarray(0, 2000)));
  const first = added.find(
    (file) => !/(^|\/)facility[^/]*$/i.test(file.path) && !/\.review\b[^/]*$/i.test(file.path) && !isLayout(file),
  );
  const shown = first ?? (allFiles().length === added.length ? added[0] : undefined);
  if (shown) select(shown);
}

/**
 * A file that the user picks is always tried. In a folder, the command's own rules say which are.
 * @param {Arrival[]} arrivals
 */
async function roles(arrivals) {
  const paths = arrivals.map(({ path }) => path.slice(path.indexOf("/") + 1));
  if (arrivals.every(({ path }) => !path.includes("/"))) return paths.map(() => "REPORT");
  /** @type {string[]} */
  const sorted = await json(post("page/sort", { paths })).catch(() => paths.map(() => "REPORT"));
  return arrivals.map(({ path }, at) => (path.includes("/") ? sorted[at] : "REPORT"));
}

/**
 * A zip as the folder that it holds.
 * @param {{path: string, bytes: Uint8Array}} zip
 * @param {boolean} picked false if it came in a folder, where a zip of other things is only named
 */
async function unzip(zip, picked) {
  /** @type {{files: {name: string, bytes: string}[], skipped: string[], passedOver: number}} */
  const { files, skipped, passedOver } = await json(
    post("page/unzip", { report: { name: zip.path, bytes: toBase64(zip.bytes) } }),
  );
  if (picked && !files.length && !skipped.length) throw new Error(`${zip.path}: the zip holds no report`);
  return {
    files: files.map(({ name, bytes }) => ({ path: name, bytes: fromBase64(bytes) })),
    skipped: files.length || skipped.length ? skipped.map((path) => `${zip.path}/${path}`) : [zip.path],
    passedOver,
  };
}

/** @param {Arrival[]} arrivals @param {string[]} [unreadable] what could not even be listed */
export async function openFiles(arrivals, unreadable = []) {
  notify("opened", `Opening ${counted(arrivals.length, "file")}…`, true);
  arrivals.sort(byPath);
  const sorted = await roles(arrivals);
  const skipped = arrivals.filter((_, at) => sorted[at] === "SKIPPED").map(({ path }) => path);
  const wanted = arrivals.filter((_, at) => sorted[at] === "REPORT" || sorted[at] === "FACILITY");
  const large = wanted.filter(({ file }) => file.size > LARGEST).map(({ path }) => path);
  const taken = [];
  const refused = [];
  let others = sorted.filter((role) => role === "PASSED_OVER").length;
  let all = arrivals.length;
  for (const { path, file } of wanted.filter((each) => each.file.size <= LARGEST)) {
    const buffer = await file.arrayBuffer().catch(() => null);
    if (!buffer) unreadable.push(path);
    else if (!/\.zip$/i.test(path)) taken.push({ path, bytes: new Uint8Array(buffer) });
    else {
      try {
        const held = await unzip({ path, bytes: new Uint8Array(buffer) }, !path.includes("/"));
        taken.push(...held.files.sort(byPath));
        skipped.push(...held.skipped);
        others += held.passedOver;
        all += held.files.length + held.skipped.length + held.passedOver - 1;
      } catch (error) {
        refused.push(`Not opened: ${messageOf(error).replace(/\.?$/, ".")}`);
      }
    }
  }
  const added = adopt(addFiles(taken));
  show(added);
  const notes = [
    ...refused,
    skipped.length &&
      `Not read, as of a kind that is not checked, beside an xlsx of the same name, or a PDF beside other reports: ${listed(skipped)}.`,
    large.length && `Too large for the page, so use the command: ${listed(large)}.`,
    unreadable.length && `The browser could not read: ${listed(unreadable)}.`,
    others && `Passed over as hidden or of another kind: ${counted(others, "file")}.`,
  ].filter(Boolean);
  notify(
    "opened",
    notes.length || !taken.length ? [`Opened ${taken.length} of ${counted(all, "file")}.`, ...notes].join(" ") : "",
  );
  return added;
}

/** @param {FileSystemEntry} entry @param {string} path @param {Arrival[]} into @param {string[]} unreadable */
async function walk(entry, path, into, unreadable) {
  try {
    if (entry.isFile) {
      const file = await new Promise((resolve, reject) =>
        /** @type {FileSystemFileEntry} */ (entry).file(resolve, reject),
      );
      into.push({ path, file });
      return;
    }
    const reader = /** @type {FileSystemDirectoryEntry} */ (entry).createReader();
    // A folder comes a hundred entries at a time.
    for (;;) {
      /** @type {FileSystemEntry[]} */
      const some = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      if (!some.length) return;
      for (const inner of some) await walk(inner, `${path}/${inner.name}`, into, unreadable);
    }
  } catch {
    unreadable.push(path);
  }
}

/** @param {DataTransfer} transfer */
async function openDropped(transfer) {
  // The items are gone after the first wait.
  const items = [...transfer.items]
    .filter((item) => item.kind === "file")
    .map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  /** @type {Arrival[]} */
  const arrivals = [];
  /** @type {string[]} */
  const unreadable = [];
  const folders = new Set();
  for (const { entry, file } of items) {
    if (entry?.isDirectory) {
      const name = freeName(entry.name, folders, true);
      folders.add(name);
      await walk(entry, name, arrivals, unreadable);
    } else if (file) arrivals.push({ path: file.name, file });
  }
  await openFiles(arrivals, unreadable);
}

/**
 * Opens invented samples with their facility files.
 * @param {string} name a report's path, or "all"
 */
export async function openSamples(name) {
  const again = allFiles().find((file) => file.path === name && !isEdited(file));
  if (again) return [again];
  /** @type {{name: string, bytes: string}[]} */
  const samples = await json(ask("page/samples"));
  const facility = name.replace(/[^/]*$/, "facility.yaml");
  return addFiles(
    samples
      .filter((sample) => name === "all" || sample.name === name || sample.name === facility)
      .map((sample) => ({ path: sample.name, bytes: fromBase64(sample.bytes) })),
  );
}

/** @param {string} path @param {string} text @param {OpenFile} [beside] */
function create(path, text, beside) {
  const [file] = addFiles([{ path, bytes: new TextEncoder().encode(text) }], beside);
  if (file) update(file, { original: text, started: true });
  if (file) adopt([file]);
  return file;
}

/** @param {string} sourceId @param {OpenFile} [report] the one that it is for */
export function newFacility(sourceId, report) {
  const text = `facility:\nsources:\n  ${JSON.stringify(sourceId).replace(/^"([a-z][\w-]*)"$/i, "$1")}:\n    type:\n`;
  return create(`${report?.path.replace(/[^/]*$/, "") ?? ""}facility.yaml`, text, report);
}

/** @param {OpenFile | undefined} file */
function startEditing(file) {
  if (!file) return;
  select(file);
  view.pane = "form";
  changed(() => byId("form").querySelector("input")?.focus());
}

export function listenForFiles() {
  for (const id of ["files", "folder"]) {
    byId(id).addEventListener("change", async (event) => {
      const box = boxOf(event);
      await openFiles([...(box.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file })));
      box.value = "";
    });
  }
  for (const name of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    // On the way down, so that the YAML editor does not take a dropped file for text to put in.
    addEventListener(
      name,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        if (view.screen !== "check" && boxOf(event).type === "file") return;
        event.preventDefault();
        event.stopPropagation();
        byId("drop").classList.toggle("over", name === "dragover");
        if (name === "drop" && ["check", "workspace"].includes(view.screen)) openDropped(event.dataTransfer);
      },
      true,
    );
  }
  byId("new-report").addEventListener("click", () => startEditing(create("new-report.yaml", NEW_REPORT)));
  byId("new-facility").addEventListener("click", () => startEditing(newFacility("unit-1")));
  document.getElementById("open-sample")?.addEventListener("click", () => {
    openSamples(/** @type {HTMLSelectElement} */ (byId("samples")).value).then(show, (error) =>
      notify("opened", messageOf(error)),
    );
  });
}
