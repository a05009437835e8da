// Clicks, taps and swipes.

/** A swipe is at least this many pixels long. */
const SWIPE = 40;
/** A click on this share of the window, at its left, goes back. */
const BACK_ZONE = 0.2;

/** @type {Record<string, (() => void) | undefined>} */
const BUTTONS = { contents: openContents, notes: KEYS.n, speaker: openSpeakersWindow, reset: resetClock };

/** Where the latest click or touch began. */
let start = { x: 0, y: 0 };

/** After a pinch, a finger only moves about the page. */
function isZoomed() {
  return (visualViewport?.scale ?? 1) > 1.01;
}

addEventListener("pointerdown", event => {
  start = { x: event.clientX, y: event.clientY };
});

addEventListener("click", event => {
  const target = /** @type {Element} */ (event.target);
  const button = target.closest("button");
  if (typed) setTyped("");
  if (target === contents || target.closest("dialog :is(a, button)")) contents.close();
  // A button that kept the keys would take the space bar from the clicker.
  if (event.detail > 0 && !contents.open) one(":focus")?.blur();
  if (button) return BUTTONS[button.name]?.();

  const hasMoved = Math.hypot(event.clientX - start.x, event.clientY - start.y) > 5;
  const isSelecting = hasMoved && !getSelection()?.isCollapsed;
  if (isSelecting || isZoomed() || target.closest("aside, a, dialog, #speaker")) return;
  if (event.clientX < BACK_ZONE * innerWidth) back();
  else forward();
});

// Quick clicks turn the page, and must not select a word.
addEventListener("mousedown", event => {
  if (event.detail > 1 && !(/** @type {Element} */ (event.target).closest("aside, dialog"))) event.preventDefault();
});

/** Whether the touch that is under way has had only one finger. */
let isOneFinger = false;

addEventListener("touchstart", event => {
  isOneFinger = event.touches.length === 1;
});

addEventListener("touchend", event => {
  const figure = /** @type {Element} */ (event.target).closest(".upright");
  const isScrolling = figure !== null && figure.scrollWidth > figure.clientWidth + 1;
  if (!isOneFinger || isZoomed() || isScrolling || contents.open) return;
  const across = event.changedTouches[0].clientX - start.x;
  if (Math.abs(across) < Math.max(SWIPE, Math.abs(event.changedTouches[0].clientY - start.y))) return;
  if (across < 0) forward();
  else back();
});

visualViewport?.addEventListener("resize", () => document.body.classList.toggle("zoomed", isZoomed()));
