// The boxes for the reviewer's name, comments and recommendation.
/** @import { Comment, OpenFile } from "../types.js" */
import { changed } from "../changes.js";
import { around, boxOf, byId, prose } from "../dom.js";
import { isFacility } from "../files.js";
import { html, keyed, live, nothing, render } from "../libraries.js";
import { changeNotes, isOnSame, notesOf } from "../notes.js";
import { selectedFile } from "../selection.js";
import { downloadNotes, downloadReview } from "./downloads.js";
import { lastAnswer, lastSummary, standing } from "./judging.js";

/** @param {string} label @param {string} value @param {(typed: string) => void} write */
const textBox = (label, value, write) =>
  html`<textarea aria-label=${label} rows="3" .value=${live(value)}
    @input=${(/** @type {Event} */ event) => write(boxOf(event).value)}></textarea>`;

/** @param {OpenFile} file @param {Comment} comment @param {number} at */
function commentView(file, comment, at) {
  const subject = lastAnswer(file)?.results?.subjects.find((each) => isOnSame(each.comment, comment));
  const name =
    subject?.label ??
    [comment.about || `${comment.rule} ${comment.pollutant}`, comment.finding].filter(Boolean).join(": ");
  const outdated = !subject && comment.finding && standing(file).answer;
  /** @param {Comment[]} put */
  const replace = (put) =>
    changeNotes(file, { comments: notesOf(file).comments.flatMap((each, place) => (place === at ? put : [each])) });
  return html`<li><p class="hint">${outdated ? "On a finding that read" : "On"}: ${prose(name)}</p>
    ${textBox(`Comment ${at + 1}`, comment.says, (says) => replace([{ ...comment, ...subject?.comment, says }]))}
    ${
      comment.says.trim()
        ? nothing
        : html`<button type="button" class="small" @click=${() => replace([])}>Remove the empty comment</button>`
    }</li>`;
}

/** @param {OpenFile} file */
function reviewView(file) {
  const notes = notesOf(file);
  const verdict = lastSummary(file)?.verdict ?? "";
  const outdated = notes.recommendation.trim() && notes.verdict && standing(file).summary && notes.verdict !== verdict;
  /** @param {"reviewer" | "title"} key @param {string} label */
  const line = (key, label) =>
    html`<label>${label} <input .value=${live(notes[key])}
      @input=${(/** @type {Event} */ event) => changeNotes(file, { [key]: boxOf(event).value })}></label>`;
  /** @param {string} format @param {string} query @param {string} name */
  const paper = (format, query, name) =>
    html`<button type="button" @click=${() => downloadReview(file, format, query)}>${name}</button>`;
  return html`<h3>Your review</h3>
    <p class="hint">It goes into the memo. To comment on one finding, use its “Comment” button.</p>
    <div class="bar">${line("reviewer", "Reviewer's name")} ${line("title", "Reviewer's title")}</div>
    <ul class="remarks">${notes.comments.map((comment, at) => commentView(file, comment, at))}</ul>
    <p>Comment on the whole</p>
    ${textBox("Comment on the whole", notes.comment, (comment) => changeNotes(file, { comment }))}
    <p>Recommendation</p>
    ${textBox("Recommendation", notes.recommendation, (recommendation) => changeNotes(file, { recommendation, verdict }))}
    ${
      outdated
        ? html`<p class="fault">This was written when the verdict was ${notes.verdict}. <button type="button" class="small"
          @click=${() => changeNotes(file, { verdict })}>It still holds</button></p>`
        : nothing
    }
    <div class="bar">
      ${paper("pdf", "appendix=false", "Memo without appendix")}
      ${paper("pdf", "document=deficiencies", "List of deficiencies")}
      ${paper("pdf", "document=appendix", "Appendix alone")}
      <button type="button" @click=${() => downloadNotes(file)}>Review file</button>
    </div>`;
}

export function showReview() {
  const file = selectedFile();
  render(file && !isFacility(file) ? keyed(file.id, reviewView(file)) : nothing, byId("review"));
}

export function listenForComments() {
  byId("results").addEventListener("click", (event) => {
    const [file, number] = [selectedFile(), around(event, "[data-comment]")?.dataset.comment];
    const subject = file && number ? lastAnswer(file)?.results?.subjects[Number(number)] : undefined;
    if (!file || !subject) return;
    const { comments } = notesOf(file);
    const at = comments.findIndex((each) => isOnSame(each, subject.comment));
    if (at < 0) changeNotes(file, { comments: [...comments, subject.comment] });
    changed(() => byId("review").querySelectorAll("textarea")[at < 0 ? comments.length : at]?.focus());
  });
}
