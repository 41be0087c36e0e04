// Loaded on its own, before the first paint, so that a chosen theme does not flash. In a frame it is the framing page
// that chooses, and a browser may refuse all storage there.
document.documentElement.dataset.theme =
  (parent === window ? localStorage.getItem("theme") : new URLSearchParams(location.hash.slice(1)).get("theme")) ??
  "system";
