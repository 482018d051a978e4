// Answers as you type. The server does all the work, so the form gives the same page without this script.
const form = document.getElementById("ask");
let timer;
let pending;

async function refresh() {
  pending?.abort();
  pending = new AbortController();
  const url = `${form.action}?${new URLSearchParams(new FormData(form))}`;
  try {
    const response = await fetch(url, { signal: pending.signal });
    const fresh = new DOMParser().parseFromString(await response.text(), "text/html");
    for (const id of ["answer", "tree"]) {
      const [shown, next] = [document.getElementById(id), fresh.getElementById(id)];
      // A screen reader would announce an answer again if it were replaced by the same one.
      if (next && !next.isEqualNode(shown)) shown.replaceChildren(...next.childNodes);
    }
    history.replaceState(null, "", url);
  } catch {
    // A newer key press has taken over, or the app is restarting. The next key press asks again.
  }
}

document.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(refresh, 120);
});
