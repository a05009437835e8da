// The keys.

/** The digits of a scene's number, while they are being typed. */
let typed = "";

/** @param {string} digits */
function setTyped(digits) {
  typed = digits;
  remark.textContent = typed ? `scene ${typed}, then Enter` : "";
}

/** @param {number} number */
function goToScene(number) {
  const [first] = pagesOfScene(number);
  if (first) jump({ page: first, click: 0 });
  else remark.textContent = `The scenes go from 1 to ${sceneCount}.`;
}

/** @param {number} direction */
function scrollNotes(direction) {
  const notes = one("aside:not(.replaced)", page);
  notes.scrollBy(0, (direction * notes.clientHeight) / 3);
}

/** @type {Record<string, (() => void) | undefined>} */
const KEYS = {
  ArrowRight: forward, ArrowDown: forward, PageDown: forward, " ": forward,
  ArrowLeft: back, ArrowUp: back, PageUp: back, Backspace: back,
  Home: () => jump({ page: pages[0], click: 0 }),
  End: () => jump({ page: pages[pages.length - 1], click: LAST }),
  "?": openContents,
  n: () => showNotes(!kept.hasNotes),
  j: () => scrollNotes(1),
  k: () => scrollNotes(-1),
  s: openSpeakersWindow,
  r: isSpeaker ? resetClock : undefined,
};

/** On a keyboard for another script, a letter is known by its place. @param {KeyboardEvent} event */
function keyName({ key, code }) {
  if (key.length > 1) return key;
  return (key > "\x7f" && code.startsWith("Key") ? code.slice(3) : key).toLowerCase();
}

addEventListener("keydown", event => {
  // Some keyboards need AltGr for ?, and Windows reports that as Ctrl and Alt.
  const isShortcut = (event.altKey || event.ctrlKey || event.metaKey) && !event.getModifierState("AltGraph");
  if (isShortcut || event.key === "Shift") return;
  const key = keyName(event);
  const digits = typed;
  if (/^\d$/.test(key)) {
    contents.close();
    setTyped((digits + key).slice(-3));
  } else if (contents.open) {
    return onKeyInContents(event);
  } else if (digits && key === "Backspace") {
    setTyped(digits.slice(0, -1));
  } else if (digits && key === "Enter") {
    setTyped("");
    goToScene(Number(digits));
  } else {
    if (digits) setTyped("");
    const action = KEYS[key];
    if (!action || (key === " " && event.target instanceof HTMLButtonElement)) return;
    action();
  }
  event.preventDefault();
});
