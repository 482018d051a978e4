// Next.js asks the internet for its latest version. A benchmark talks to this machine alone.
const send = globalThis.fetch;
globalThis.fetch = (request, options) =>
  ["127.0.0.1", "localhost"].includes(new URL(request.url ?? request).hostname)
    ? send(request, options)
    : Promise.reject(new Error("The benchmark is offline."));
