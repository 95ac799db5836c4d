// Makes the Check page follow each edit. The server renders everything; without this script, the form still works.
"use strict";

const form = document.getElementById("check");
if (form) {
  const TYPING_PAUSE_MS = 350;
  const byId = (id) => document.getElementById(id);
  const device = byId("device");
  const upload = byId("upload");
  let latest = 0;
  let timer;

  const numberLines = () => {
    byId("gutter").textContent = device.value.split("\n").map((_, i) => i + 1).join("\n");
    byId("gutter").scrollTop = device.scrollTop;
  };

  // From the first keystroke the result on show is for other inputs, so it is dimmed and later answers to it are dropped.
  const outdate = () => {
    clearTimeout(timer);
    byId("content").setAttribute("aria-busy", "true");
    return ++latest;
  };

  const showFailure = (text) => {
    const card = Object.assign(document.createElement("section"), {className: "card faults"});
    card.append(Object.assign(document.createElement("h1"), {id: "headline", textContent: text}));
    byId("content").replaceChildren(card);
  };

  const show = (page, trigger) => {
    const fresh = page.getElementById("content");
    if (!page.getElementById("check")) {
      showFailure("Not checked: " + fresh.querySelector("ul").textContent.trim());
      return;
    }
    const unfolded = new Set([...byId("content").querySelectorAll("details[open] > summary")].map((s) => s.textContent));
    fresh.querySelectorAll("summary").forEach((s) => (s.parentElement.open ||= unfolded.has(s.textContent)));
    byId("content").replaceChildren(...fresh.childNodes);
    if (!byId("what-if").contains(trigger)) {
      const focused = byId("what-if").contains(document.activeElement) && document.activeElement.name;
      byId("what-if").replaceWith(page.getElementById("what-if"));
      if (focused) form.elements[focused]?.focus();
    }
    if (trigger === upload || upload.files.length) {
      device.value = page.getElementById("device").value;
      numberLines();
    }
  };

  const refresh = async (trigger) => {
    const turn = outdate();
    const pressed = trigger instanceof HTMLButtonElement ? trigger : null;
    const body = new FormData(form, pressed);
    let page = null;
    try {
      const answer = await fetch("/", {method: "POST", body});
      page = new DOMParser().parseFromString(await answer.text(), "text/html");
    } catch {
      // Reported below, unless a later request has taken over.
    }
    if (turn !== latest) return;
    if (page?.getElementById("content")) show(page, trigger);
    else showFailure("Not checked: the server did not answer. If it is running, choose the file again.");
    byId("content").removeAttribute("aria-busy");
    byId("announcer").textContent = byId("headline").textContent;
    // A pressed button has just been replaced, so the keyboard needs somewhere to go on from.
    if (pressed) {
      const next = (pressed.name === "open" && byId("why")) || byId("content");
      next.focus({preventScroll: true});
      (next.id === "why" ? next : byId("headline")).scrollIntoView({block: "nearest"});
    }
  };

  form.addEventListener("input", ({target}) => {
    if (target === device || target === upload) {
      // A change tried on one device must not carry over to the next and pass it.
      byId("what-if").querySelectorAll("input").forEach((box) => (box.value = ""));
      if (target === device) upload.value = "";
      numberLines();
    }
    outdate();
    const typed = target.type === "text" || target.type === "textarea" || target.type === "date";
    timer = setTimeout(() => refresh(target), typed ? TYPING_PAUSE_MS : 0);
  });

  form.addEventListener("submit", (event) => {
    if (!event.submitter?.hasAttribute("formaction")) {
      event.preventDefault();
      // Enter in a box presses Check, but the user means to stay in the box.
      refresh(document.activeElement instanceof HTMLInputElement ? document.activeElement : event.submitter);
    }
  });

  form.addEventListener("click", (event) => {
    const line = Number(event.target.dataset.line);
    if (line) {
      event.preventDefault();
      const lines = device.value.split("\n");
      const start = lines.slice(0, line - 1).reduce((length, text) => length + text.length + 1, 0);
      device.focus();
      device.setSelectionRange(start, start + lines[line - 1].length);
      device.scrollTop = (line - 3) * parseFloat(getComputedStyle(device).lineHeight);
    }
  });

  device.addEventListener("scroll", () => (byId("gutter").scrollTop = device.scrollTop));
  numberLines();
}
