// Confirming a value on the Rules page.
import {all} from "../common/dom.js";
import {saveInLab} from "../common/lab.js";

for (const form of all(".confirm form", HTMLFormElement)) {
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    if (await saveInLab("/lab/confirmations", Object.fromEntries(new FormData(form)))) location.reload();
  });
}
