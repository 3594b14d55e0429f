// The open files: the page's one model of each report and facility file.
/** @import { Notes, OpenFile, Stored } from "./types.js" */
import { changed } from "./changes.js";
import { forget, keep, restore, stampOf } from "./storage.js";

/** @type {Map<string, OpenFile>} */
const files = new Map();
let made = 0;
/**
 * The files whose last change was made in another tab, which is the one to save it.
 * @type {WeakSet<OpenFile>}
 */
const changedElsewhere = new WeakSet();
/** @param {OpenFile} file */
export const isOursToSave = (file) => !changedElsewhere.has(file);

/** Unlike any that another tab makes, and later ones sort after earlier ones. */
const token = () =>
  `${Date.now().toString(36)}${(made++).toString(36).padStart(5, "0")}${Math.random().toString(36).slice(2, 6)}`;

export const allFiles = () => [...files.values()];
/** @param {string} id */
export const fileById = (id) => files.get(id);
/** @param {string} path */
export const fileAt = (path) => allFiles().find((file) => file.path === path || sentName(file) === path);
/** @param {OpenFile} file */
export const isFacility = (file) => file.facts?.role === "FACILITY";
export const reports = () => allFiles().filter((file) => !isFacility(file));
export const facilities = () => allFiles().filter(isFacility);

/**
 * The file's YAML as it stands; null if it has none, or none yet.
 * @param {OpenFile} file
 */
export const textOf = (file) => file.text ?? file.original;
/**
 * Whether the sheet or the export itself is what is judged.
 * @param {OpenFile} file
 */
export const isAsImported = (file) => file.imported && file.text === null;
/** @param {OpenFile} file */
export const isEdited = (file) =>
  file.text !== null ||
  Boolean(file.tables?.length) ||
  Object.keys(file.cells).length > 0 ||
  file.edition !== "" ||
  file.setAside.length > 0;
/**
 * The name and the bytes under which the service reads the file.
 * @param {OpenFile} file
 */
export const sentName = (file) => (file.imported && file.text !== null ? `${file.path}.yaml` : file.path);
/** @param {OpenFile} file */
export const sentBytes = (file) => (file.text === null ? file.bytes : new TextEncoder().encode(file.text));

export async function restoreFiles() {
  const kept = await restore((ids, others) => {
    for (const id of ids) {
      const [own, other] = [files.get(id), others.find((file) => file.id === id)];
      if (other && (!own || stampOf(other) > stampOf(own))) changedElsewhere.add(own ?? other);
      if (!other) files.delete(id);
      else if (!own) files.set(id, other);
      else if (stampOf(other) > stampOf(own)) Object.assign(own, other);
    }
    changed();
  });
  for (const file of kept) files.set(file.id, file);
}

/**
 * Opens files that came together. None takes the place of another: a folder or a loose file whose name is taken gets a number.
 * @param {{path: string, bytes: Uint8Array<ArrayBuffer>}[]} arrivals
 * @param {OpenFile} [beside] they count as having come with this file
 */
export function addFiles(arrivals, beside) {
  const drop = beside?.drop ?? Math.max(Date.now(), ...allFiles().map((file) => file.drop + 1));
  const taken = new Set(allFiles().map((file) => (beside ? file.path : (file.path.split("/")[0] ?? ""))));
  /** @type {Map<string, string>} */
  const folders = new Map();
  const added = arrivals.map(({ path, bytes }) => {
    const [top = "", ...rest] = beside ? [path] : path.split("/");
    const name = (rest.length && folders.get(top)) || freeName(top, taken, rest.length > 0);
    taken.add(name);
    if (rest.length) folders.set(top, name);
    return addFile({ drop, path: [name, ...rest].join("/"), bytes });
  });
  keep(added, true);
  changed();
  return added;
}

/** What a file has before it is read or edited. */
const unedited = () => ({
  imported: false,
  original: null,
  text: null,
  cells: {},
  tables: [],
  edition: "",
  setAside: [],
  choice: null,
  revision: token(),
  factsOf: "",
});

/** @param {Pick<OpenFile, "drop" | "path" | "bytes">} arrival */
function addFile(arrival) {
  /** @type {OpenFile} */
  const file = { id: token(), ...arrival, ...unedited(), facts: null };
  files.set(file.id, file);
  return file;
}

/**
 * Opens a file of the workspace, or puts it in the place of an earlier state of it.
 * @param {Pick<OpenFile, "drop" | "path" | "bytes" | "notes">} content
 * @param {Pick<Stored, "workspace" | "path" | "stamps">} place
 * @param {OpenFile} [earlier]
 */
export function takeStored(content, place, earlier) {
  const file = Object.assign(earlier ?? addFile(content), content, unedited(), { noted: "", started: false });
  file.stored = { ...place, revision: file.revision, noted: "", source: "", came: content.drop, token: token() };
  changedElsewhere.delete(file);
  keep([file], true);
  changed();
  return file;
}

/**
 * Notes where a file is stored. It is no edit, and so starts no new check.
 * @param {OpenFile} file
 * @param {Omit<Stored, "token">} stored
 * @param {Partial<Pick<OpenFile, "drop" | "path">>} [place]
 */
export function setStored(file, stored, place) {
  Object.assign(file, place, { stored: { ...stored, token: token() } });
  changedElsewhere.delete(file);
  if (files.has(file.id)) keep([file], false);
  changed();
}

/** @param {string} name @param {Set<string>} taken @param {boolean} folder */
export function freeName(name, taken, folder) {
  let free = name;
  for (let number = 2; taken.has(free); number++) {
    free = folder ? `${name} (${number})` : name.replace(/(\.[^./]*)?$/, ` (${number})$1`);
  }
  return free;
}

/**
 * Every change that a user makes to a file goes through here.
 * @param {OpenFile} file
 * @param {Partial<OpenFile>} change
 */
export function update(file, change) {
  // The YAML of an import is made by the service, and is out of date once what it is made from changes.
  const remade = file.imported && ["cells", "tables", "edition", "setAside"].some((key) => key in change);
  Object.assign(file, change, { revision: token() }, remade ? { original: null } : {});
  changedElsewhere.delete(file);
  keep([file], false);
  changed();
}

/** @param {OpenFile} file @param {Notes} notes */
export function setNotes(file, notes) {
  Object.assign(file, { notes, noted: token() });
  changedElsewhere.delete(file);
  keep([file], false);
  changed();
}

/** @param {OpenFile[]} closing */
export function closeFiles(closing) {
  for (const file of closing) files.delete(file.id);
  forget(closing);
  changed();
}
