// Fetches a scenario's file, with the progress of any work that it waits for.
const QUICK_MS = 400;

function save(blob, disposition) {
  const href = URL.createObjectURL(blob);
  const name = decodeURIComponent(disposition.split("filename*=UTF-8''")[1]);
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

function showProgress(notice, answer) {
  const space = answer.indexOf(" ");
  notice.querySelector("progress").value = Number(answer.slice(0, space));
  notice.querySelector("span").textContent = `Working out ${answer.slice(space + 1)} for the download…`;
}

/** Returns what went wrong, or nothing. */
async function fetchWhenReady(address, notice, signal) {
  for (;;) {
    const reply = await fetch(address, { headers: { Prefer: "respond-async" }, signal });
    const disposition = reply.headers.get("Content-Disposition");
    if (reply.status === 202) {
      showProgress(notice, await reply.text());
    } else if (reply.ok && disposition) {
      save(await reply.blob(), disposition);
      return "";
    } else {
      const explained = reply.headers.get("Content-Type")?.startsWith("text/plain");
      return explained ? reply.text() : "The download failed. Sign in again in another tab if you have been signed out.";
    }
  }
}

export async function download(address) {
  const template = document.getElementById("download-progress");
  const notice = template.content.firstElementChild.cloneNode(true);
  const cancel = new AbortController();
  notice.querySelector("button").addEventListener("click", () => cancel.abort());
  const slow = setTimeout(() => template.before(notice), QUICK_MS);
  const failure = await fetchWhenReady(address, notice, cancel.signal).catch(() =>
    cancel.signal.aborted ? "" : "Fleetplan could not be reached, so nothing was downloaded.",
  );
  clearTimeout(slow);
  notice.remove();
  document.getElementById("failure").textContent = failure;
}
