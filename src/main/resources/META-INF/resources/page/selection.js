// What is on the screen. The address holds the screen and the report, so that reload and Back return to them.
/** @import { OpenFile } from "./types.js" */
import { changed } from "./changes.js";
import { fileById } from "./files.js";
import { notify } from "./notices.js";

/** The first is where the page opens. */
const SCREENS = [...document.querySelectorAll("nav a")].map((link) => link.getAttribute("href")?.slice(1) ?? "");

export const view = {
  screen: "check",
  /** What the address has after the screen. */
  parts: /** @type {string[]} */ ([]),
  fileId: "",
  /** Whether the editor shows the report's facility file in its place. */
  facility: false,
  /** "form", "yaml" or "original"; empty for the one that suits the file. */
  pane: "",
  wide: false,
};

export const selectedFile = () => fileById(view.fileId);

export function followAddress() {
  const [screen = "", ...parts] = location.hash.slice(1).split("/");
  const [id = ""] = parts;
  view.screen = SCREENS.includes(screen) ? screen : (SCREENS[0] ?? "check");
  view.parts = parts.map((part) => new URLSearchParams(`part=${part}`).get("part") ?? "");
  if (view.screen === "check" && id && id !== view.fileId) {
    notify("edit", "");
    Object.assign(view, {
      fileId: id,
      facility: false,
      pane: view.pane === "yaml" && !fileById(id)?.imported ? "yaml" : "",
    });
  }
  changed();
}

/** @param {OpenFile} file @param {boolean} [quietly] true to leave no step for Back */
export function select(file, quietly = false) {
  if (quietly) history.replaceState(null, "", `#check/${file.id}`);
  else location.hash = `#check/${file.id}`;
  followAddress();
}
