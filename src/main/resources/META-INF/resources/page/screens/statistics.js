// The Statistics screen.
/** @import { View } from "../types.js" */
/** @import { Question } from "./answer.js" */
import { openSamples } from "../check/opening.js";
import { byId } from "../dom.js";
import { html, live, nothing, render } from "../libraries.js";
import { messageOf, notify } from "../notices.js";
import { view } from "../selection.js";
import { ask } from "../service.js";
import { Answer } from "./answer.js";
import { pastReports } from "./past-reports.js";
import { pastTable, table } from "./past-table.js";
import { queryOf, settingsOf } from "./settings.js";
import { chooseFrom } from "./sources.js";

/**
 * Where the runs come from.
 * @typedef {object} Runs
 * @property {string | null} key all that they depend on, but for the query; null while some of that is not known
 * @property {string} lack what the user must give first
 * @property {Record<string, string | string[]>} query
 * @property {() => FormData} form
 * @property {View} view
 */
/** @typedef {typeof settings} Settings */

const SAMPLE_TABLE = "invented-runs.csv";
const SAMPLE_REPORT = "heron-bend-station/2024-pm-and-opacity.yaml";
const DISTRIBUTIONS = [["", "The better fit"], ["normal"], ["lognormal"], ["sqrt", "square root"]];
/** These have the names that the service gives them. */
const QUESTION = {
  limit: "",
  distribution: "",
  confidence: "0.95",
  coverage: "0.95",
  runs_per_test: "3",
  future_tests: "5",
  run_hours: "",
  cv: "",
  drop_high_limits: "",
};

const settings = settingsOf("stats", {
  ...QUESTION,
  from: "reports",
  pollutant: "",
  quantity: "",
  column: "",
  heading: "",
  where: "",
  negatives: "",
});
const answer = new Answer("Work it out", "upper-limits", () => [table]);

/** @param {Runs} runs @returns {Question} */
function question(runs) {
  const own = Object.entries(settings.values).filter(([name]) => name in QUESTION);
  const query = { ...Object.fromEntries(own), ...runs.query };
  return {
    key: runs.key && JSON.stringify([runs.key, query]),
    lack: runs.lack,
    url: (format) => `page/stats/outlook?${queryOf({ ...query, format })}`,
    form: runs.form,
  };
}

async function sampleTable() {
  table.take([{ file: new File([await ask(`samples/${SAMPLE_TABLE}`)], SAMPLE_TABLE) }]);
  settings.set({ from: "table", column: "Zn (µg/dscm)", where: "", limit: "300 µg/dscm", cv: "" });
}

async function sampleReport() {
  chooseFrom(await openSamples(SAMPLE_REPORT));
  settings.set({ from: "reports", pollutant: "PM", quantity: "", limit: "0.080 lb/MMBtu", cv: "" });
}

/** Answers for the chosen source's reports. @param {string} pollutant empty for its first */
export function workOut(pollutant) {
  settings.set({ from: "reports", pollutant, quantity: "", limit: "", cv: "" });
  answer.ask();
}

/** @param {() => Promise<void>} open */
const trying = (open) => () =>
  open().then(
    () => answer.ask(),
    (error) => notify("sample", `The sample cannot be opened. ${messageOf(error)}`),
  );

/** @param {string} from @param {string} label */
const origin = (from, label) =>
  html`<label class="tick"><input type="radio" name="from" value=${from} .checked=${live(settings.values.from === from)}
    @change=${() => settings.set({ from })}> ${label}</label>`;

const guide = () =>
  html`<div class="guide">
    <h3>What the runs must look like</h3>
    <p>Reports are judged as on the Check screen, with your edits. Only runs that count there are used.</p>
    <p>A table has a row of headings, and under it a row for each run: from 2 to 5,000 of them.
      Put the unit in the heading, and write a non-detect with its detection limit.</p>
    <pre><code>${"Run,Date,Zn (µg/dscm)\n1,2025-05-13,176\n2,2025-05-13,<20"}</code></pre>
    <p class="hint">Other columns may stand beside it. Averages, blanks and void runs are left out, and named.</p>
    <div class="bar">
      <button type="button" @click=${trying(sampleTable)}>Try an invented table</button>
      ${
        document.getElementById("samples")
          ? html`<button type="button"
        @click=${trying(sampleReport)}>Try an invented report</button>`
          : nothing
      }
    </div>
  </div>`;

export function showStatistics() {
  const shown = view.screen === "stats";
  const runs = settings.values.from === "table" ? pastTable(settings) : pastReports(settings, shown);
  const asked = question(runs);
  answer.follow(asked);
  if (!shown) return;
  render(
    html`<div class="sides">
      <form novalidate @submit=${answer.submitted}>
        <fieldset>
          <legend>Past runs from</legend>
          <div class="bar">${origin("reports", "The open reports")} ${origin("table", "A table")}</div>
        </fieldset>
        ${runs.view}
        <div class="fields">
          ${settings.box("limit", "Limit", { example: "a number and its unit" })}
          ${settings.menu("distribution", "Distribution", DISTRIBUTIONS)}
          ${settings.box("confidence", "Confidence")}
          ${settings.box("coverage", "Coverage")}
          ${settings.box("runs_per_test", "Runs per test")}
          ${settings.box("future_tests", "Future tests")}
          ${settings.box("run_hours", "Hours in a run", { example: "adds averaging times" })}
          ${settings.box("cv", "Coefficient of variation", { example: "if mostly non-detects" })}
        </div>
        ${settings.tick("drop_high_limits", "Discard high detection limits")}
        ${answer.buttons(asked, ["HTML"])}
      </form>
      ${guide()}
    </div>
    ${answer.view(asked)}`,
    byId("stats-body"),
  );
}
