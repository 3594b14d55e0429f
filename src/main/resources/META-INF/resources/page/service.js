// Requests to the service. Each failure becomes a ServiceError whose message is fit to show.

export const UNREACHABLE = "The service cannot be reached.";
const CHUNK = 0x8000;

export class ServiceError extends Error {
  /** @param {string} message @param {boolean} passing whether the same request may work later @param {number} [status] */
  constructor(message, passing, status = 0) {
    super(message);
    this.status = status;
    this.passing = passing;
  }
}

/**
 * The error for an answer that is not 200.
 * @param {number} status
 * @param {string} body
 */
export function refusal(status, body) {
  let message = `The service answered ${status}.`;
  try {
    /** @type {{file: string, line?: number, cell?: string, message: string}[]} */
    const errors = JSON.parse(body).errors;
    message = errors
      .map(({ file, line = 1, cell, message }) =>
        file === "request" ? message : `${file}${cell ? `, ${cell}` : line > 1 ? `, line ${line}` : ""}: ${message}`,
      )
      .join(". ");
  } catch {
    // A proxy's own page, which has nothing more to say.
  }
  return new ServiceError(message, status >= 500 || status === 408 || status === 429, status);
}

/** @param {string} url @param {RequestInit} [options] */
export async function ask(url, options) {
  const unreachable = () => Promise.reject(new ServiceError(UNREACHABLE, true));
  const response = await fetch(url, { cache: "no-store", ...options }).catch(unreachable);
  const body = await response.blob().catch(unreachable);
  if (!response.ok) throw refusal(response.status, await body.text());
  return body;
}

/** @param {string} url @param {object} body @param {AbortSignal} [signal] */
export const post = (url, body, signal) =>
  ask(url, { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body), signal });

/** @template T @param {Promise<Blob>} answer @returns {Promise<T>} */
export async function json(answer) {
  const text = await (await answer).text();
  try {
    return JSON.parse(text);
  } catch {
    throw new ServiceError("The service's answer was cut short, or came from something else.", true);
  }
}

/** @param {Uint8Array} bytes */
export function toBase64(bytes) {
  let text = "";
  for (let at = 0; at < bytes.length; at += CHUNK) text += String.fromCharCode(...bytes.subarray(at, at + CHUNK));
  return btoa(text);
}

/** @param {string} text */
export const fromBase64 = (text) => Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0));
