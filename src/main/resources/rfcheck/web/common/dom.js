// Small helpers for the document.

/**
 * Returns the element that the page is known to hold.
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @returns {T}
 */
export function one(selector, type) {
  const found = document.querySelector(selector);
  if (!(found instanceof type)) throw new Error(`the page lacks ${selector}`);
  return found;
}

/** @param {string} id */
export function byId(id) {
  return one(`#${id}`, HTMLElement);
}

/**
 * @template {Element} T
 * @param {string} selector
 * @param {new () => T} type
 * @param {ParentNode} [within]
 * @returns {T[]}
 */
export function all(selector, type, within = document) {
  return [...within.querySelectorAll(selector)].flatMap((found) => (found instanceof type ? [found] : []));
}

/**
 * Makes an element. Strings among the children stay text.
 * @template {keyof HTMLElementTagNameMap} K
 * @param {K} tag
 * @param {Partial<HTMLElementTagNameMap[K]>} [properties]
 * @param {(Node | string)[]} children
 * @returns {HTMLElementTagNameMap[K]}
 */
export function element(tag, properties = {}, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/**
 * @param {string} text
 * @param {() => void} action
 * @param {Partial<HTMLButtonElement>} [properties]
 */
export function button(text, action, properties = {}) {
  return element("button", {type: "button", onclick: action, ...properties}, text);
}

/**
 * Calls back for each press of a matching button, also of one that comes later.
 * @param {string} selector
 * @param {(pressed: HTMLButtonElement) => void} action
 */
export function onPress(selector, action) {
  document.addEventListener("click", (event) => {
    const pressed = event.target instanceof Element ? event.target.closest(selector) : null;
    if (pressed instanceof HTMLButtonElement) {
      event.preventDefault();
      action(pressed);
    }
  });
}

/**
 * Shows HTML that the server rendered and escaped. What the user unfolded stays so, and the keyboard keeps its place.
 * @param {HTMLElement} target
 * @param {string} html
 */
export function fill(target, html) {
  const folds = () => all("details > summary", HTMLElement, target);
  const unfolded = new Set(folds().filter((fold) => fold.closest("details")?.open).map((fold) => fold.textContent));
  const focused = target.contains(document.activeElement) ? document.activeElement : null;
  target.innerHTML = html;
  for (const fold of folds()) {
    if (unfolded.has(fold.textContent)) fold.closest("details")?.setAttribute("open", "");
  }
  if (focused) (document.getElementById(focused.id) ?? target).focus({preventScroll: true});
}

/**
 * Says something at the foot of the window, until the user dismisses it or the next message replaces it.
 * @param {string} text
 * @param {"done" | "failed" | "remark"} [kind]
 */
export function say(text, kind = "done") {
  const dismiss = button("Dismiss", unsay, {className: "link"});
  byId("messages").replaceChildren(element("p", {className: `message ${kind}`}, element("span", {}, text), dismiss));
}

export function unsay() {
  byId("messages").replaceChildren();
}

/** @param {unknown} error */
export function reason(error) {
  return error instanceof Error ? error.message : String(error);
}
