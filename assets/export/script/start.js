// Arriving at the page, or at another address in it. This file comes last.

const HINT = matchMedia("(pointer: coarse)").matches
  ? "Tap or swipe to go on. Tap the page number for the scenes."
  : "Click or press → to go on. Press ? or the page number for the scenes.";

addEventListener("hashchange", () => {
  const { hash } = location;
  const place = placeAt(hash);
  go(place ?? { page, click });
  if (!place) sayUnknown(hash);
});

for (const section of pages) {
  section.setAttribute("hidden", "until-found");
  section.addEventListener("beforematch", () => go({ page: section, click: LAST }, LONG_AGO));
}
document.documentElement.classList.add("turning");
document.documentElement.classList.toggle("speaker", isSpeaker);

const arrival = location.hash;
show(placeAt(arrival) ?? { page, click }, Date.now());
showNotes(kept.hasNotes);
if (placeAt(arrival)) remark.textContent = HINT;
else sayUnknown(arrival);

if (isSpeaker) {
  document.title = `Notes: ${document.title}`;
  partner?.postMessage("opened", "*");
  tick();
  setInterval(tick, 250);
}
