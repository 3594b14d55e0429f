// Returning, signing and reopening a review, and what a signed one says.
/** @import { OpenFile } from "../types.js" */
/** @import { Signed, Standing } from "./types.js" */
import { facilityOf, options, standing } from "../check/judging.js";
import { showDetail } from "../detail.js";
import { badge, boxOf, byId, prose } from "../dom.js";
import { html, nothing, render } from "../libraries.js";
import { changeNotes, notesOf } from "../notes.js";
import { post } from "../service.js";
import { rules } from "../status.js";
import { trying } from "./opening.js";
import { forgetFailure, whenSaved } from "./saving.js";
import { downloadSigned } from "./standing.js";
import { askState, workspace } from "./state.js";

export const dismiss = () => /** @type {HTMLDialogElement} */ (byId("detail")).close();
/** @param {string} time */
export const inWords = (time) => time.replace("T", " ").replace("Z", " UTC");

/**
 * Asks for the reviewer's name, unless a proxy gives it.
 * @param {{title: string, says: unknown, name: string, action: string}} asking
 * @param {(name: string) => Promise<unknown>} work
 */
function confirmAs({ title, says, name, action }, work) {
  const content = document.createElement("div");
  let typed = workspace.user || name;
  /** @param {Event} event */
  const submit = (event) => {
    event.preventDefault();
    dismiss();
    trying(() => work(typed).then(askState));
  };
  render(
    html`<form @submit=${submit}>${says}
      <p>${
        workspace.user
          ? html`You are logged in as <strong>${workspace.user}</strong>.`
          : html`<label>Your name <input required .value=${name} @input=${(/** @type {Event} */ event) => {
              typed = boxOf(event).value;
            }}></label> <span class="hint">It is recorded as typed.</span>`
      }</p>
      <p><button class="primary">${action}</button> <button type="button" @click=${dismiss}>Cancel</button></p></form>`,
    content,
  );
  showDetail(title, content);
}

/** @param {OpenFile} file */
function sign(file) {
  const summary = standing(file).summary;
  const facility = facilityOf(file);
  // What she sees now is what she signs. A change that comes in meanwhile is refused.
  const shown = () => JSON.stringify([file.revision, facility?.revision, options]);
  const [before, fingerprint] = [shown(), rules.fingerprint];
  const says = html`<p>${badge(summary?.verdict ?? "")} ${prose(summary?.headline ?? "")}</p>
    <p>Recommendation: ${notesOf(file).recommendation || "none is written."}</p>
    <p>Signing freezes the inputs, the rules, the findings and the memo.</p>`;
  confirmAs(
    { title: `Sign the review of ${file.path}`, says, name: notesOf(file).reviewer, action: "Sign it" },
    async (reviewer) => {
      if (shown() === before && file.notes?.reviewer !== reviewer) changeNotes(file, { reviewer });
      const path = await whenSaved(file);
      if (shown() !== before) throw new Error("Nothing was signed: the report changed meanwhile. Read it again.");
      const seen = { path, stamps: file.stored?.stamps, facility: facility?.stored?.stamps.file, rules: fingerprint };
      await post("workspace/sign", { ...seen, verdict: summary?.verdict, ...options });
    },
  );
}

/** @param {OpenFile} file */
function reopen(file) {
  const says = html`<p>The signed review is kept as it is. The report can then be changed, and signed again.</p>`;
  confirmAs(
    { title: `Reopen the review of ${file.path}`, says, name: notesOf(file).reviewer, action: "Reopen it" },
    async (reviewer) => {
      await post("workspace/reopen", { path: file.stored?.path, stamps: file.stored?.stamps, reviewer });
      if (file.notes?.returned) changeNotes(file, { returned: "" });
      forgetFailure(file);
    },
  );
}

/** @param {OpenFile} file @param {Standing | undefined} known */
export function stateButtons(file, known) {
  if (!known) return nothing;
  if (known.state === "SIGNED") return html`<button type="button" @click=${() => reopen(file)}>Reopen</button>`;
  const { returned } = notesOf(file);
  const today = () => new Date().toLocaleDateString("sv");
  const undecided = ["ERROR", "NO SOURCE", undefined].includes(standing(file).summary?.verdict);
  return html`<strong>${returned ? `Returned to the tester on ${returned}` : "Open"}</strong>
    <button type="button" @click=${() => changeNotes(file, { returned: returned ? "" : today() })}>${returned ? "Mark as open" : "Mark as returned"}</button>
    <button type="button" class="primary" ?disabled=${undecided} @click=${() => sign(file)}>Sign</button>`;
}

/** @param {string} path @param {Signed} signed */
export function signedView(path, { id, signature, reopened, faults }) {
  /** @param {string} file @param {string} name */
  const button = (file, name) =>
    html`<button type="button" class="small" @click=${() => trying(() => downloadSigned(path, id, file))}>${name}</button>`;
  return html`${
    signature
      ? html`<p>${badge(signature.verdict)} <strong>Signed by ${signature.reviewer}</strong>
          (${signature.nameIs === "proxy" ? "logged in" : "name as typed"}), ${inWords(signature.time)}. ${prose(signature.headline)} ${reopened}</p>
        <p>${button("memo.pdf", "Signed memo, PDF")} ${button("memo.html", "Signed memo, HTML")} ${button("findings.json", "Signed findings")}</p>
        <details><summary>The limits as signed</summary><ul class="remarks">${signature.limits.map(
          (limit) =>
            html`<li>${badge(limit.status)} ${prose(limit.message)} <span class="cite">${limit.citation}</span></li>`,
        )}</ul></details>`
      : nothing
  }${faults.map((fault) => html`<p class="alert">Not as it was signed: ${fault}.</p>`)}`;
}
