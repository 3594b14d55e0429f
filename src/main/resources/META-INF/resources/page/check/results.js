// The verdict and the findings of the report in hand. Those of an earlier edit are never shown as if they held.
/** @import { Answer, Fault, OpenFile } from "../types.js" */
import { dropDetail, leaveDetail } from "../detail.js";
import { around, badge, byId, prose } from "../dom.js";
import { editFile, treeOf } from "../editor/documents.js";
import { goToFault, goToPlace } from "../editor/places.js";
import { isAsImported, isFacility, sentName, update } from "../files.js";
import { html, nothing, render } from "../libraries.js";
import { selectedFile } from "../selection.js";
import { rules } from "../status.js";
import { dataAt, listIn } from "../yaml/tree.js";
import { showDerivation } from "./derivation.js";
import { lastAnswer, standing } from "./judging.js";
import { askFor, missingFacts } from "./missing.js";
import { teaching } from "./teaching.js";

/** The results that lie above each set of boxes, by their ids. */
const ABOVE = { missing: "first-results", editor: "results" };

/** @type {{fileId: string, answer: Answer | undefined}} */
const shown = { fileId: "", answer: undefined };

/**
 * `tests[1].runs[2].o2` as "test 1, run 2, o2".
 * @param {string} path
 */
const inWords = (path) =>
  path
    .replace(/^sources\{(.*)\}/, "source $1")
    .replace(/s?\[(\d+)\]/g, " $1")
    .replaceAll(".", ", ");

/** @param {OpenFile} file @param {Fault} fault */
function faultItem(file, fault) {
  const where =
    (fault.cell ? `Cell ${fault.cell}` : `Line ${fault.line}`) +
    (fault.file === sentName(file) ? "" : ` of ${fault.file}`);
  return html`<li><button type="button" class="cite" @click=${() => goToFault(fault)}>${where}</button>
    ${fault.path ? html`<strong>${inWords(fault.path)}:</strong>` : nothing} ${prose(fault.message)}</li>`;
}

/** @param {OpenFile} file @param {Answer | undefined} last */
function verdictView(file, last) {
  const { answer, failure } = standing(file);
  const line = answer
    ? html`${answer.summary.verdict ? badge(answer.summary.verdict) : nothing} ${prose(answer.summary.headline)}`
    : failure
      ? html`${badge("ERROR")} Not checked. ${prose(failure)}`
      : html`${badge("CHECKING")} <span class="outdated-words" aria-hidden="true">${last?.summary.headline}</span>`;
  return html`<p class="verdict" role="status">${line}</p>
    ${
      last?.faults.length
        ? html`<ul class="remarks ${answer ? "" : "outdated"}"
      ?inert=${!answer}>${last.faults.map((fault) => faultItem(file, fault))}</ul>`
        : nothing
    }`;
}

/**
 * Puts in the service's markup, with the same parts unfolded.
 * @param {HTMLElement} pane
 * @param {string} markup
 * @param {boolean} sameFile
 */
function place(pane, markup, sameFile) {
  const open = [...pane.querySelectorAll("details[open]")].map((each) => each.getAttribute("data-keep"));
  pane.innerHTML = markup;
  for (const each of pane.querySelectorAll("details"))
    each.open = sameFile && open.includes(each.getAttribute("data-keep"));
}

export function showResults() {
  const file = selectedFile();
  if (!file) return;
  const { answer, failure } = standing(file);
  const last = failure ? undefined : lastAnswer(file);
  const panes = { limits: byId("limit-results"), rest: byId("other-results") };
  if (shown.answer !== last) {
    place(panes.limits, last?.results?.limits ?? "", shown.fileId === file.id);
    place(panes.rest, last?.results?.rest ?? "", shown.fileId === file.id);
  }
  if (!answer || shown.answer !== last) dropDetail();
  for (const id of shown.fileId === file.id ? [] : Object.values(ABOVE)) byId(id).style.minHeight = "";
  Object.assign(shown, { fileId: file.id, answer: last });
  for (const pane of Object.values(panes)) {
    // It keeps its room, so that the boxes under it stay where they are.
    pane.classList.toggle("outdated", !answer);
    pane.inert = !answer;
  }
  render(verdictView(file, last), byId("verdict"));
  render(rules.layout ? teaching(file) : nothing, byId("teaching"));
  render(isFacility(file) || !rules.layout ? nothing : missingFacts(file), byId("missing"));
}

/** @param {OpenFile} file @param {string} name */
function setAside(file, name) {
  if (isAsImported(file)) update(file, { setAside: [...file.setAside, name] });
  else
    editFile(file, [{ path: ["set_aside"], value: [...listIn(dataAt(treeOf(file).data, ["set_aside"]) ?? ""), name] }]);
}

export function listenToResults() {
  // Half a date is a fault, and has no results. Their room is held meanwhile, so that the boxes under them do not jump.
  for (const [boxes, above] of Object.entries(ABOVE)) {
    byId(boxes).addEventListener("input", () => {
      byId(above).style.minHeight = `${byId(above).offsetHeight}px`;
    });
  }
  document.addEventListener("click", (event) => {
    const [file, data] = [selectedFile(), around(event, "#results button, #detail button")?.dataset];
    if (!file || !data) return;
    if (data.step) showDerivation(file, data.step);
    if (data.missing) askFor(Number(data.test), data.missing.split(" "));
    if (data.setAside) setAside(file, data.setAside);
    if (data.file) {
      leaveDetail();
      goToPlace({ file: data.file, line: Number(data.line), column: Number(data.column), cell: data.cell ?? "" });
    }
  });
}
