// What the reviewer writes of a report. It is kept beside the report's text, which stays the tester's.
/** @import { Comment, Notes, OpenFile } from "./types.js" */
import { setNotes } from "./files.js";
import { recall, remember } from "./preferences.js";

/** @returns {Notes} */
const blank = () => ({
  ...recall("reviewer", { reviewer: "", title: "" }),
  recommendation: "",
  verdict: "",
  comment: "",
  comments: [],
  edited: [],
});

/**
 * A report with none has the name that was last typed in this browser.
 * @param {OpenFile} file
 */
export const notesOf = (file) => file.notes ?? blank();

/**
 * Whether closing the file would lose words of the reviewer's.
 * @param {OpenFile} file
 */
export const hasNotes = ({ notes }) =>
  Boolean(
    notes &&
      (notes.recommendation.trim() ||
        notes.comment.trim() ||
        notes.edited.length ||
        notes.comments.some((each) => each.says.trim())),
  );

/** @param {OpenFile} file @param {Partial<Notes>} change */
export function changeNotes(file, change) {
  const notes = { ...notesOf(file), ...change };
  if ("reviewer" in change || "title" in change) remember("reviewer", { reviewer: notes.reviewer, title: notes.title });
  setNotes(file, notes);
}

/** @param {Comment} one @param {Comment} other */
export const isOnSame = (one, other) =>
  /** @type {const} */ (["about", "finding"]).every((key) => one[key] === other[key]);

/**
 * Takes in a review file's notes. Where both have words, both are kept.
 * @param {OpenFile} file
 * @param {Notes} more
 */
export function addNotes(file, more) {
  const own = file.notes ?? { ...blank(), reviewer: "", title: "" };
  /** @param {string} one @param {string} other */
  const both = (one, other) => (one.includes(other) ? one : other.includes(one) ? other : `${one}\n\n${other}`);
  /** @template {object} T @param {T[]} one @param {T[]} other */
  const all = (one, other) => [...new Map([...one, ...other].map((each) => [JSON.stringify(each), each])).values()];
  setNotes(file, {
    reviewer: own.reviewer || more.reviewer,
    title: own.reviewer ? own.title : more.title,
    recommendation: both(own.recommendation, more.recommendation),
    verdict: own.recommendation ? own.verdict : more.verdict,
    comment: both(own.comment, more.comment),
    comments: all(own.comments, more.comments),
    edited: all(own.edited, more.edited),
    returned: own.returned || more.returned,
  });
}
