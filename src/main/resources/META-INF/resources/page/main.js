// Starts the page.
import { changed, onChange } from "./changes.js";
import { showHeading } from "./check/heading.js";
import { showInbox } from "./check/inbox.js";
import { retryJobs } from "./check/jobs.js";
import { judge } from "./check/judging.js";
import { showLayouts } from "./check/layout-list.js";
import { listenForFiles } from "./check/opening.js";
import { listenToResults, showResults } from "./check/results.js";
import { listenForComments, showReview } from "./check/review.js";
import { giveNotes } from "./check/review-files.js";
import { listenForRules } from "./detail.js";
import { byId } from "./dom.js";
import { listenForUndo, showEditor } from "./editor/editor.js";
import { allFiles, reports, restoreFiles } from "./files.js";
import { messageOf, notify } from "./notices.js";
import { showMonitors } from "./screens/monitors.js";
import { showPlan } from "./screens/plan.js";
import { showRules } from "./screens/rules.js";
import { showStatistics } from "./screens/statistics.js";
import { followAddress, select, selectedFile, view } from "./selection.js";
import { watchService } from "./status.js";
import { startWorkspace } from "./workspace/screens.js";
import { hasWorkspace } from "./workspace/state.js";

function showScreen() {
  const first = reports()[0] ?? allFiles()[0];
  if (view.screen === "check" && !selectedFile() && first) select(first, true);
  for (const link of document.querySelectorAll("nav a")) {
    const screen = link.getAttribute("href")?.slice(1).split("/")[0] ?? "";
    byId(screen).hidden = screen !== view.screen;
    link.ariaCurrent = screen === view.screen ? "page" : null;
    if (screen === "check") link.setAttribute("href", selectedFile() ? `#check/${view.fileId}` : "#check");
  }
}

/** @param {unknown} error */
const crashed = (error) =>
  notify("crash", `The page met a fault of its own (${messageOf(error)}). Your work is kept: reload the page.`);
addEventListener("error", (event) => crashed(event.error ?? event.message));
addEventListener("unhandledrejection", (event) => crashed(event.reason));

// Files that are chosen while the kept ones load are added to them.
listenForFiles();
await restoreFiles();
for (const listener of [
  showScreen,
  judge,
  giveNotes,
  showLayouts,
  showInbox,
  showHeading,
  showResults,
  showReview,
  showEditor,
])
  onChange(listener);
for (const listener of [showMonitors, showStatistics, showPlan, showRules]) onChange(listener);
if (hasWorkspace) startWorkspace();
listenToResults();
listenForComments();
listenForRules();
listenForUndo();
addEventListener("hashchange", followAddress);
followAddress();
watchService(retryJobs);
changed();
