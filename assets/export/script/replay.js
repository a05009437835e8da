// Replaying a run, from the templates that hold its earlier states.

/**
 * A child of the page that changes as the run goes.
 * @typedef {object} Track
 * @property {Element} child Its last state.
 * @property {HTMLTemplateElement[]} states The earlier ones.
 * @property {HTMLTemplateElement} [state] The one that is on screen.
 * @property {Element} [shown] The copy of that state in the page.
 */

/** As the time at which a replay began, this says that it is over. */
const LONG_AGO = 0;

/** @type {{ tracks: Track[], began: number, request: number } | null} */
let replay = null;

function replayStart() {
  return replay?.began ?? LONG_AGO;
}

/** @param {number} began */
function startReplay(began) {
  const templates = [...page.querySelectorAll("template")];
  const tracks = [];
  for (const [index, child] of [...page.children].entries()) {
    const states = templates.filter(template => Number(template.dataset.child) === index);
    if (states.length > 0) tracks.push({ child, states });
  }
  replay = { tracks, began, request: 0 };
  advanceReplay();
}

function advanceReplay() {
  if (!replay) return;
  const share = Math.max(Date.now() - replay.began, 0) / 1000 / Number(page.dataset.seconds);
  if (!(share < 1)) return stopReplay();
  const position = share * Number(page.dataset.end);
  for (const track of replay.tracks) {
    const state = track.states.findLast(template => Number(template.dataset.position) <= position);
    if (state && state !== track.state) {
      track.shown?.remove();
      track.state = state;
      track.shown = document.importNode(state.content.children[0], true);
      track.shown.classList.add("passing");
      track.child.classList.add("replaced");
      track.child.after(track.shown);
    }
  }
  reveal({ page, click }, position);
  replay.request = requestAnimationFrame(advanceReplay);
}

function stopReplay() {
  if (!replay) return;
  cancelAnimationFrame(replay.request);
  replay = null;
  restore(page);
  reveal({ page, click }, LAST);
  if (isSpeaker) showNext();
}

/** Puts back the last state of whatever a replay has changed. @param {HTMLElement} section */
function restore(section) {
  for (const part of all(".passing", section)) part.remove();
  for (const part of all(".replaced", section)) part.classList.remove("replaced");
}
