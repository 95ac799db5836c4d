// Talks to the server. A refusal becomes an Error that holds the server's own words.
import {element, reason, say} from "./dom.js";

const RETRIES = 2;

/**
 * @param {string} path
 * @param {unknown} body sent as it is if it is a file, else as JSON
 * @param {{signal?: AbortSignal, headers?: Record<string, string>}} [options]
 * @param {number} [retries] how often to ask again while the server is busy
 * @returns {Promise<Response>}
 */
export async function post(path, body, options = {}, retries = RETRIES) {
  const {signal, headers} = options;
  const answer = await fetch(path, {
    method: "POST",
    headers: {"Content-Type": "application/json", Accept: "application/json", ...headers},
    body: body instanceof Blob ? body : JSON.stringify(body),
    signal,
  }).catch(() => {
    throw new Error("the server did not answer; is it still running?");
  });
  if (answer.ok) return answer;
  if (answer.status === 503 && retries > 0) {
    await new Promise((resolve) => setTimeout(resolve, 1000 * Number(answer.headers.get("Retry-After"))));
    return post(path, body, options, retries - 1);
  }
  const refusal = await answer.json().catch(() => ({error: `the server answered with status ${answer.status}`}));
  throw new Error(refusal.error);
}

/** A series of requests of which only the newest counts, so that an answer is never shown for other inputs. */
export class Newest {
  #running = new AbortController();

  /** Drops the request in hand. */
  cancel() {
    this.#running.abort();
    this.#running = new AbortController();
  }

  /**
   * @template T
   * @param {string} path
   * @param {unknown} body
   * @param {(answer: T) => void} answered
   * @param {(why: string) => void} failed
   */
  async ask(path, body, answered, failed) {
    this.cancel();
    const {signal} = this.#running;
    let answer;
    try {
      answer = await (await post(path, body, {signal})).json();
    } catch (error) {
      if (!signal.aborted) failed(reason(error));
      return;
    }
    if (!signal.aborted) answered(answer);
  }
}

/**
 * Saves the answer as a file. The page stays as it is, whatever happens.
 * @param {string} path
 * @param {unknown} body
 */
export async function download(path, body) {
  say("Preparing the file…");
  try {
    const answer = await post(path, body);
    const name = /filename="(.+)"/.exec(answer.headers.get("Content-Disposition") ?? "")?.[1] ?? "download";
    const href = URL.createObjectURL(await answer.blob());
    element("a", {href, download: name}).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
    say(`Downloaded ${name}.`);
  } catch (error) {
    say(`Nothing was downloaded: ${reason(error)}`, "failed");
  }
}
