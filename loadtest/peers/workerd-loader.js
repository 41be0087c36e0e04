// Runs in workerd. /warm keeps one isolate for all requests, and /fresh makes one for each.

export default {
  fetch(request, { LOADER, SCRIPT }) {
    const code = () => ({
      compatibilityDate: "2025-06-01",
      mainModule: "main.js",
      modules: { "main.js": SCRIPT },
      globalOutbound: null,
    });
    return LOADER.get(request.url.endsWith("/warm") ? "kept" : null, code)
      .getEntrypoint()
      .fetch(request);
  },
};
