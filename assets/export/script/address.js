// The address: #15.2 is the second line of scene 15, and #15 or #repeats is all of that scene.

/** What a reload keeps besides the address. @type {{ hasNotes: boolean, clockStart: number }} */
const kept = history.state ?? { hasNotes: false, clockStart: Date.now() };
/** The timer for writing an address that the browser has refused. */
let nextAttempt = 0;

function address() {
  const scene = pagesOfScene(Number(page.dataset.scene));
  let line = click + 1;
  for (const earlier of scene.slice(0, scene.indexOf(page))) line += lastClick(earlier) + 1;
  return `#${page.dataset.scene}.${line}`;
}

function writeAddress() {
  clearTimeout(nextAttempt);
  try {
    history.replaceState(kept, "", address());
  } catch {
    // Safari refuses for some seconds if a key is held down.
    nextAttempt = setTimeout(writeAddress, 1000);
  }
}

function addToHistory() {
  try {
    history.pushState(kept, "");
  } catch {
    // The jump is made all the same, but Back does not undo it.
  }
}

/** What `hash` says, with spaces and accents as they were typed. @param {string} hash */
function decoded(hash) {
  try {
    return decodeURIComponent(hash.slice(1));
  } catch {
    return hash.slice(1);
  }
}

/** The pages of the first scene with this name or number. @param {string} choice */
function pagesOfChoice(choice) {
  const named = pages.find(section => section.dataset.name === choice);
  return pagesOfScene(Number(named?.dataset.scene ?? choice));
}

/** @param {string} hash @returns {Place | null} */
function placeAt(hash) {
  const text = decoded(hash);
  if (text === "") return { page: pages[0], click: 0 };
  // A speaker's own name may itself end in a dot and a number.
  const isName = pages.some(section => section.dataset.name === text);
  const parts = isName ? null : text.match(/^(.*)\.(\d+)$/);
  const scene = pagesOfChoice(parts ? parts[1] : text);
  const line = Number(parts?.[2]);
  let rest = line >= 1 ? line - 1 : LAST;
  for (const section of scene) {
    if (rest <= lastClick(section) || section === scene.at(-1)) return { page: section, click: rest };
    rest -= lastClick(section) + 1;
  }
  return null;
}

/** @param {string} hash */
function sayUnknown(hash) {
  remark.textContent = `There is no scene “${decoded(hash)}”. The page number lists them.`;
}
