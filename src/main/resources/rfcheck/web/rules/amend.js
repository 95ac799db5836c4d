// The page on which an edition is amended. The draft stays in the browser until it is discarded.
import {recentDevices} from "../common/devices.js";
import {all, byId, element, fill, one, onPress, unsay} from "../common/dom.js";
import {saveInLab} from "../common/lab.js";
import {Newest, download} from "../common/server.js";
import {addRow, readDraft, showDraft} from "./draft.js";

/** @typedef {{html: string, loads: boolean, missing: string}} Preview */

const TYPING_PAUSE_MS = 400;
const LARGEST_DEVICE = 500_000;

const form = one("#amendment", HTMLFormElement);
const consequences = byId("consequences");
const address = `/rules/${form.dataset.parent}/amend`;
const key = `rfcheck.amendment.${form.dataset.parent}`;
const requests = new Newest();
const stored = JSON.parse(localStorage.getItem(key) ?? "null");
/** The digest of the file that this draft was last saved as. */
let saved = stored?.saved ?? "";
let timer = 0;

function request() {
  const {about, cells} = readDraft(form);
  localStorage.setItem(key, JSON.stringify({about, cells, saved}));
  return {...about, cells, saved, parentDigest: form.dataset.digest};
}

async function ownDevices() {
  const works = (await recentDevices().catch(() => [])).map((device) => device.work);
  return works.filter((work) => (work.text ?? work.content ?? "").length <= LARGEST_DEVICE).slice(0, 30);
}

/**
 * @param {boolean} ready whether the file may leave the page
 * @param {string} remark
 */
function settle(ready, remark) {
  all("#download, #save", HTMLButtonElement).forEach((action) => (action.disabled = !ready));
  byId("missing").textContent = remark;
  consequences.ariaBusy = null;
}

/** @param {number} pause */
function refresh(pause) {
  const body = request();
  clearTimeout(timer);
  requests.cancel();
  if (Object.keys(body.cells).length === 0) {
    consequences.replaceChildren();
    return settle(false, "Change a cell, and lint, the diff, the cases and the effect on your devices follow here.");
  }
  consequences.ariaBusy = "true";
  const turn = (timer = setTimeout(async () => {
    const devices = await ownDevices();
    if (turn !== timer) return;
    requests.ask(
      address,
      {...body, devices},
      (/** @type {Preview} */ {html, loads, missing}) => {
        fill(consequences, html);
        settle(loads && !missing, missing ? `It still needs ${missing}.` : "");
      },
      (why) => {
        consequences.replaceChildren(element("p", {className: "card faults lines"}, `Your draft is kept, but ${why}`));
        settle(false, "");
      },
    );
  }, pause));
}

form.addEventListener("input", () => {
  unsay();
  refresh(TYPING_PAUSE_MS);
});
form.addEventListener("submit", (event) => event.preventDefault());
onPress(".add-row", ({parentElement}) => parentElement && addRow(parentElement)?.focus());
onPress("#download", () => download(`${address}/file`, request()));
onPress("#save", async () => {
  saved = (await saveInLab(`/lab/editions/${form.dataset.parent}`, request()))?.version ?? saved;
  refresh(0);
});
onPress("#discard", () => {
  if (!confirm("Discard this draft? A file that you saved or downloaded stays.")) return;
  saved = "";
  form.reset();
  refresh(0);
});

if (stored) showDraft(form, stored);
refresh(0);
