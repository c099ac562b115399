// Leaving a scenario's page, or a page that holds the way back to its unsaved changes.
import { download } from "./downloads.js";

let onPurpose = false;

export function leaveOnPurpose(isMeant) {
  onPurpose = isMeant;
}

export function warnBeforeLeaving(hasUnsaved) {
  addEventListener("beforeunload", (event) => {
    if (!onPurpose && hasUnsaved()) event.preventDefault();
  });
}

/** Follows a link that may be older than the last answer. `isHeld` says that the server holds all that was typed. */
export function follow(link, isHeld) {
  const target = new URL(link.href);
  if (link.hasAttribute("download")) {
    const draft = new URLSearchParams(location.search).get("draft");
    if (draft) target.searchParams.set("draft", draft);
    else target.searchParams.delete("draft");
    download(target);
    return;
  }
  const { wayBack } = document.getElementById("status").dataset;
  history.replaceState(null, "", wayBack);
  const leadsBack = link.hasAttribute("data-leaves");
  if (leadsBack) target.searchParams.set("back", wayBack);
  onPurpose = leadsBack && isHeld;
  location.assign(target);
}

/** Share, History and Differences warn only of a step that gives up the way back. */
function noteStep(address) {
  document.getElementById("left-unsaved")?.toggleAttribute("data-unsaved", !/[?&](back|draft)=/.test(address));
}

document.addEventListener("click", ({ target }) => {
  const link = target.closest("a[href]");
  if (!link) return;
  onPurpose = link.hasAttribute("data-discards");
  noteStep(link.href);
});

document.addEventListener("submit", ({ target: form }) => {
  onPurpose = form.closest("#conflict") !== null;
  noteStep(form.elements.back ? "?back=" : form.getAttribute("action"));
});

// A page that Back restores from the browser's cache must warn again.
addEventListener("pageshow", () => (onPurpose = false));
