// Memos, tables, and the files themselves.
/** @import { OpenFile } from "../types.js" */
import { counted, save } from "../dom.js";
import { fileById, isEdited, isFacility, sentBytes, textOf } from "../files.js";
import { hasNotes } from "../notes.js";
import { messageOf, notify } from "../notices.js";
import { ask, json, post, toBase64 } from "../service.js";
import { rules } from "../status.js";
import { whenSaved } from "../workspace/saving.js";
import { askStanding, downloadSigned } from "../workspace/standing.js";
import { query as queryOf, storedOf } from "../workspace/state.js";
import { applyEdits } from "../yaml/edit.js";
import { dataAt, fieldsIn, isSame, parse } from "../yaml/tree.js";
import { facilityOf, keyOf, memoRequest, options, standing, submission } from "./judging.js";

/** Each report's rows are many, so a CSV file is asked for in parts. */
const PART = 50;
const WAIT_MS = 100;

/** @param {OpenFile} file */
const nameOf = (file) => file.path.replace(/.*\//, "");
/** @param {OpenFile} file */
const stemOf = (file) => nameOf(file).replace(/\.\w+$/, "");

/**
 * Waits until the files' latest edits have been read and paired, or that has failed.
 * @param {OpenFile[]} files
 * @param {(file: OpenFile) => unknown} [ready]
 */
async function settled(files, ready = keyOf) {
  while (rules.fingerprint && files.some((file) => fileById(file.id) && !ready(file) && !standing(file).failure)) {
    await new Promise((resolve) => setTimeout(resolve, WAIT_MS));
  }
}

/** @param {OpenFile} file */
const isJudged = (file) => standing(file).summary;

/**
 * @param {string} doing
 * @param {() => Promise<unknown>} work may give a text to say afterwards
 * @param {string} [topic] of the notices, where they must not replace an earlier download's
 */
async function downloading(doing, work, topic = "download") {
  notify(topic, doing, true);
  try {
    notify(topic, String((await work()) ?? ""));
  } catch (error) {
    notify(
      topic,
      `${topic === "download" ? "Nothing was" : "The review file was not"} downloaded. ${messageOf(error)}`,
    );
  }
}

/** @param {OpenFile} file @param {string} format @param {string} [query] which document, where not the whole memo */
export const downloadReview = (file, format, query = "") =>
  downloading("Writing the file…", async () => {
    await settled([file], isJudged);
    if (["ERROR", "NO SOURCE", undefined].includes(isJudged(file)?.verdict))
      throw new Error("The report has no verdict.");
    const name = new URLSearchParams(query).get("document") ?? "review";
    const asked = `format=${format}${query && `&${query}`}`;
    if (!storedOf(file))
      return save(await post(`page/export?${asked}`, memoRequest(file)), `${stemOf(file)}-${name}.${format}`);
    // The workspace's own memo has the source's history in it, and a signed one is never made again.
    const path = await whenSaved(file);
    const { state, signed } = await askStanding(path);
    if (state === "SIGNED" && signed[0] && !query && ["pdf", "html"].includes(format))
      return downloadSigned(path, signed[0].id, `memo.${format}`);
    save(await ask(`workspace/memo?${asked}&${queryOf({ path, ...options })}`), `${stemOf(file)}-${name}.${format}`);
    return state === "SIGNED" ? "This is made from today's check, and is not the signed review." : "";
  });

/** @param {OpenFile} file @param {string} [text] the report as it was just downloaded, where that is not what is judged */
export const downloadNotes = (file, text) =>
  downloading(
    "Writing the review file…",
    async () => {
      const saved = text === undefined ? null : { bytes: toBase64(new TextEncoder().encode(text)) };
      /** @type {{yaml: string}} */
      const { yaml } = await json(post("page/review-file", { ...memoRequest(file), saved }));
      save(new Blob([yaml]), `${stemOf(file)}.review.yaml`);
      return `${stemOf(file)}.review.yaml has your notes and entries. Keep it beside the report, for its memo.`;
    },
    "review file",
  );

/** @param {OpenFile[]} files @param {"xlsx" | "csv"} format */
export const downloadAll = (files, format) =>
  downloading(`Exporting ${counted(files.length, "report")}…`, async () => {
    await settled(files);
    // A report whose facility file is not settled goes out as an error, never as judged alone.
    const all = files.map((file) =>
      keyOf(file)
        ? submission(file)
        : { report: { name: file.path }, question: `not checked. ${standing(file).failure}` },
    );
    const size = format === "csv" ? PART : all.length;
    const parts = [];
    for (let at = 0; at < all.length; at += size) {
      parts.push(
        await post(`page/export-all?format=${format}&heading=${at === 0}`, { reports: all.slice(at, at + size) }),
      );
    }
    save(new Blob(parts), `reviews.${format}`);
  });

/**
 * The YAML of a sheet describes its own source, and so would be judged with no facility file. It takes that one's along.
 * @param {OpenFile} file
 * @param {string} text
 */
async function withSource(file, text) {
  /** @type {{yaml: string}} */
  const { yaml } = await json(post("page/with-source", submission(file)));
  const own = parse(text).data;
  const differing = [...fieldsIn(parse(yaml).data)].filter(([key, value]) => !isSame(value, dataAt(own, [key])));
  return applyEdits(
    text,
    differing.map(([key, value]) => ({ path: [key], value })),
  );
}

/**
 * The file as it stands. Its review file goes with it, without which her entries would pass as the tester's.
 * @param {OpenFile} file
 */
export async function downloadFile(file) {
  const text = file.imported ? await downloadAsYaml(file) : void save(new Blob([sentBytes(file)]), nameOf(file));
  const entered = [file, facilityOf(file)].some((each) => each && isEdited(each) && !each.started);
  if (!isFacility(file) && (hasNotes(file) || entered)) await downloadNotes(file, text);
}

/** @param {OpenFile} file a sheet or an export */
async function downloadAsYaml(file) {
  /** @type {string | undefined} */
  let saved;
  await downloading("Writing the file…", async () => {
    await settled([file], isJudged);
    const [text, facility] = [textOf(file), facilityOf(file)];
    if (text === null) {
      throw new Error(
        `${file.path} has no YAML until it is opened and its faults are mended.${isEdited(file) ? " Your changes are kept here." : ""}`,
      );
    }
    const whole = facility ? await withSource(file, text).catch(() => null) : text;
    saved = whole ?? text;
    save(new Blob([saved]), `${stemOf(file)}.yaml`);
    return whole === null
      ? `The download lacks the facts and limits of ${facility?.path}. Judge it with that file.`
      : "";
  });
  return saved;
}
