// The list of scenes.

const contents = /** @type {HTMLDialogElement} */ (one("dialog"));

function openContents() {
  const links = all("nav a");
  for (const link of links) link.removeAttribute("aria-current");
  const current = links[Number(page.dataset.scene) - 1];
  current.setAttribute("aria-current", "page");
  contents.showModal();
  current.focus();
}

/** @param {KeyboardEvent} event */
function onKeyInContents(event) {
  const links = all("nav a");
  const index = links.findIndex(link => link === document.activeElement);
  if (event.key === "ArrowDown") links[(index + 1) % links.length].focus();
  else if (event.key === "ArrowUp") links.at(Math.max(index, 0) - 1)?.focus();
  // A clicker has no other way out.
  else if (["?", "PageDown", "PageUp"].includes(event.key)) contents.close();
  else return;
  event.preventDefault();
}
