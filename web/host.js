// What the game calls in the page. src/game/platform/browser/imports.rs declares each export.

import { copyFromField, element } from "./page.js";

export { drawsInSoftware, hasCommandKey, isFramed, prefersTouch } from "./device.js";
export { openDownloads, showFault, showGame } from "./page.js";
export { playSound } from "./sound.js";
export { hasStorage, listStored, lock, readStored, removeStored, unlock, writeStored } from "./storage.js";

/**
 * @typedef {object} HostEvent
 * @property {"file" | "navigated" | "pasted" | "copied" | "wake"} kind
 * @property {string} text A file's name, a fragment, or the pasted text.
 * @property {Uint8Array} [bytes] A file's contents, if it could be read.
 */

/** @type {HostEvent[]} */
const events = [];
let wakeGame = () => {};
let fileLimit = 0;
let asksBeforeLeaving = false;

/** @param {HostEvent} event */
function send(event) {
  events.push(event);
  wakeGame();
}

/** @returns {HostEvent | undefined} */
export const nextEvent = () => events.shift();

/**
 * Starts sending events.
 * @param {() => void} wake
 * @param {number} mostBytes The size of the largest file that the game opens.
 */
export function onEvent(wake, mostBytes) {
  [wakeGame, fileLimit] = [wake, mostBytes];
  addEventListener("hashchange", () => send({ kind: "navigated", text: location.hash }));
  addEventListener("paste", (event) => {
    const file = event.clipboardData?.files[0];
    const text = event.clipboardData?.getData("text") ?? "";
    if (file && !text) receive(file);
    else send({ kind: "pasted", text });
  });
  // The engine handles the clipboard, and the game checks its stored copy, but only while awake.
  for (const name of ["copy", "cut", "storage"]) addEventListener(name, () => send({ kind: "wake", text: "" }));
  addEventListener("beforeunload", (event) => asksBeforeLeaving && event.preventDefault());
  acceptDrops();
}

function acceptDrops() {
  const hint = element("drop-hint", HTMLElement);
  addEventListener("dragover", (event) => {
    event.preventDefault();
    hint.hidden = false;
  });
  addEventListener("dragleave", () => (hint.hidden = true));
  addEventListener("drop", (event) => {
    event.preventDefault();
    hint.hidden = true;
    const file = event.dataTransfer?.files[0];
    if (file) receive(file);
    else send({ kind: "pasted", text: event.dataTransfer?.getData("text") ?? "" });
  });
}

/** @param {File} file */
async function receive(file) {
  // One byte past the limit is enough for the game to refuse the file.
  const contents = await file.slice(0, fileLimit + 1).arrayBuffer().catch(() => undefined);
  send({ kind: "file", text: file.name, bytes: contents && new Uint8Array(contents) });
}

/** Safari forgets a file input that nothing refers to, even while its dialog is open. */
const chooser = Object.assign(document.createElement("input"), { type: "file" });
chooser.onchange = () => chooser.files?.[0] && receive(chooser.files[0]);

export function chooseFile() {
  // Otherwise choosing the same file again would be no change.
  chooser.value = "";
  chooser.click();
}

/**
 * @param {string} name
 * @param {Uint8Array<ArrayBuffer>} bytes
 */
export function download(name, bytes) {
  const href = URL.createObjectURL(new Blob([bytes], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** @returns {string} The page's address, without the query, which may be one user's own. */
export const address = () => location.href.replace(/[?#].*/, "");
/** @returns {string} */
export const fragment = () => location.hash;

/**
 * @param {string} name
 * @returns {boolean}
 */
export const hasFlag = (name) => new URLSearchParams(location.search).has(name);

/** @param {string} text */
export function setFragment(text) {
  try {
    history.replaceState(null, "", `#${text}`);
  } catch {
    // A sandboxed frame may not change its address, and the game does not depend on it.
  }
}

/** @param {string} link */
export async function copyLink(link) {
  // Chromium reports an error if a frame that may not use the clipboard so much as tries.
  const mayTry = Reflect.get(document, "featurePolicy")?.allowsFeature("clipboard-write") ?? true;
  const isWritten = mayTry && (await navigator.clipboard.writeText(link).then(() => true, () => false));
  if (isWritten || copyFromField(link)) send({ kind: "copied", text: "" });
}

// A site without HTTPS has no clipboard, and the engine's text fields use it without looking.
if (!navigator.clipboard) {
  const writeText = () => Promise.reject(new Error("the clipboard needs HTTPS"));
  Object.defineProperty(navigator, "clipboard", { value: { writeText } });
}

/** @param {boolean} asks */
export function askBeforeLeaving(asks) {
  asksBeforeLeaving = asks;
}

/** Where fullscreen is not allowed, as in most frames, a tab of its own is the next best. */
export function toggleFullscreen() {
  if (document.fullscreenElement) document.exitFullscreen();
  else if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => {});
  else window.open(location.href, "_blank", "noopener");
}

/**
 * Leaves the game's latest report where the tests can read it.
 * @param {string} json
 */
export function report(json) {
  Object.assign(window, { gameReport: json });
}
