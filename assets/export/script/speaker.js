// The speaker's window is this page again, with ?notes in its address. A file has no origin that two
// windows could share, so they tell each other their place in messages.

const isSpeaker = location.search === "?notes";
/** The other of the two windows. @type {Window | null} */
let partner = isSpeaker ? opener : null;

function openSpeakersWindow() {
  if (partner && !partner.closed) return partner.focus();
  if (isSpeaker) return;
  partner = open(`?notes${address()}`, "_blank", "width=1100,height=680");
  if (partner) showNotes(false);
  else remark.textContent = "The browser blocked the speaker's window. Allow pop-ups for this page.";
}

function tellPartner() {
  partner?.postMessage({ address: address(), began: replayStart() }, "*");
}

addEventListener("message", event => {
  const sender = /** @type {Window | null} */ (event.source);
  if (!sender || (isSpeaker ? sender !== opener : sender.opener !== window)) return;
  const place = typeof event.data?.address === "string" && placeAt(event.data.address);
  if (place) {
    show(place, event.data.began);
  } else if (event.data === "opened" || (event.data === "still here" && sender !== partner)) {
    partner = sender;
    tellPartner();
  }
});

function showNext() {
  const next = nextPlace();
  if (!next) return one("#next").replaceChildren(page.dataset.stop ?? "This is the last slide.");
  const copy = document.importNode(next.page, true);
  copy.hidden = false;
  restore(copy);
  for (const part of all("aside, template, footer > [id]", copy)) part.remove();
  reveal({ page: copy, click: next.click }, LAST);
  one("#next").replaceChildren(copy);
}

function tick() {
  const seconds = Math.floor((Date.now() - kept.clockStart) / 1000);
  one("#clock").textContent = `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
  one("#alone").hidden = partner !== null && !partner.closed;
  // The talk's window forgets this one when it is reloaded.
  partner?.postMessage("still here", "*");
}

function resetClock() {
  kept.clockStart = Date.now();
  writeAddress();
  tick();
}
