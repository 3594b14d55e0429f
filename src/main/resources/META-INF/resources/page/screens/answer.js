// A screen's answer, and the request for it. It is shown only while all that it was made from still stands.
/** @import { Picks } from "./picks.js" */
import { changed } from "../changes.js";
import { prose, save } from "../dom.js";
import { html, nothing } from "../libraries.js";
import { messageOf } from "../notices.js";
import { upload } from "./upload.js";

/**
 * @typedef {object} Question
 * @property {string | null} key all that the answer depends on; null while some of that is not known
 * @property {string} lack what the user must give first; empty if nothing
 * @property {(format: string) => string} url
 * @property {() => FormData} form
 */

/** On a narrow screen the answer lies under the guide, out of sight. */
function reveal() {
  const first = document.querySelector(".screen:not([hidden]) .answer-area > *");
  first?.scrollIntoView({ block: "nearest" });
}

export class Answer {
  /**
   * What was last answered, or why it was not.
   * @type {{key: string | null, markup: string, failure: string} | null}
   */
  #last = null;
  /**
   * The formats still to fetch, in order.
   * @type {string[]}
   */
  #wanted = [];
  /** @type {{key: string, controller: AbortController, sent: number} | null} */
  #running = null;
  /** Whether a request was dropped because its inputs changed. */
  #dropped = false;
  /** Whether the user has asked while something was lacking. */
  #early = false;
  /** What is said once there is an answer. */
  ready = "The answer is below.";

  /**
   * @param {string} action the words on its button
   * @param {string} saved a download's name
   * @param {() => Picks[]} picks
   */
  constructor(action, saved, picks) {
    this.action = action;
    this.saved = saved;
    this.picks = picks;
  }

  /** @param {string} [format] "page", or that of a download */
  async ask(format = "page") {
    await this.#refresh();
    this.#stop();
    this.#wanted = [format];
    this.#dropped = false;
    if (format === "page") this.#last = null;
    changed();
  }

  /**
   * Starts or drops the request. It runs at each change.
   * @param {Question} question
   */
  follow(question) {
    const { key, lack } = question;
    if (this.#running && this.#running.key !== key) {
      this.#stop();
      this.#dropped = true;
    }
    if (lack) {
      this.#early ||= this.#wanted.length > 0;
      this.#stop();
      return;
    }
    this.#early = false;
    if (this.#running || key === null || !this.#wanted.length) return;
    // A download must not say one thing and the screen another.
    if (this.#wanted[0] !== "page" && !(this.#last?.key === key && this.#last.markup)) this.#wanted.unshift("page");
    this.#send(question, key, this.#wanted.shift() ?? "page");
  }

  #refresh() {
    return Promise.all(this.picks().map((picks) => picks.refresh()));
  }

  #stop() {
    this.#running?.controller.abort();
    this.#running = null;
    this.#wanted = [];
  }

  /** @param {Question} question @param {string} key @param {string} format */
  async #send(question, key, format) {
    const own = { key, controller: new AbortController(), sent: 0 };
    this.#running = own;
    const markup = format === "page" ? "" : (this.#last?.markup ?? "");
    try {
      const body = await upload(question.url(format), question.form(), own.controller.signal, (sent) => {
        own.sent = sent;
        changed();
      });
      const text = format === "page" ? await body.text() : markup;
      if (this.#running !== own) return;
      this.#last = { key, markup: text, failure: "" };
      if (format !== "page") save(body, `${this.saved}.${format}`);
    } catch (error) {
      // A file that changed on the way looks like a service that is down.
      await this.#refresh();
      if (this.#running !== own) return;
      this.#last = { key, markup, failure: messageOf(error) };
      this.#wanted = [];
    }
    this.#running = null;
    changed(format === "page" ? reveal : undefined);
  }

  /** @param {Question} question */
  #state({ key, lack }) {
    const sent = this.#running?.sent;
    if (sent !== undefined && sent < 1) return html`Sending… <progress aria-label="Sent" .value=${sent}></progress>`;
    if (this.#running || this.#wanted.length) return html`Working… <progress aria-label="Working"></progress>`;
    if (lack && (this.#early || this.#last || this.#dropped)) return html`<span class="fault">${prose(lack)}</span>`;
    if (this.#last?.key === key) {
      return this.#last.failure ? html`<span class="fault">${prose(this.#last.failure)}</span>` : this.ready;
    }
    return this.#last || this.#dropped
      ? `The inputs or the rules have changed. Press “${this.action}” for a new answer.`
      : nothing;
  }

  /**
   * The buttons that end the form, and how the request stands.
   * @param {Question} question
   * @param {string[]} downloads
   */
  buttons(question, downloads) {
    return html`<div class="bar">
      <button class="primary">${this.action}</button>
      ${downloads.map(
        (name) => html`<button type="button" @click=${() => this.ask(name.toLowerCase())}>Download ${name}</button>`,
      )}
    </div>
    <p class="progress" role="status">${this.#state(question)}</p>`;
  }

  /** @param {Event} event */
  submitted = (event) => {
    event.preventDefault();
    this.ask();
  };

  /** @param {Question} question */
  view(question) {
    const markup = !question.lack && this.#last?.key === question.key ? this.#last.markup : "";
    return html`<div class="answer-area" .innerHTML=${markup}></div>`;
  }
}
