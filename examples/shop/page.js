const asText = (text) => String(text).replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** Each fragment gets a shadow root of its own, so that its styles and ids stay inside it. */
function panel({ html, visibility }) {
  const hidden = Object.keys(visibility).filter((selector) => !visibility[selector]);
  // Selectors come from the script, so they travel as data.
  return `<aside data-hidden="${asText(JSON.stringify(hidden))}" data-html="${asText(html)}"></aside>`;
}

export function orderPage({ id, customer }, cents, fragments) {
  return `<!doctype html>
<html lang="en">
<title>Order ${asText(id)}</title>
<style>body { font: 1rem system-ui; margin: 3rem } aside { contain: paint }</style>
<h1>Order ${asText(id)}</h1>
<p>${asText(customer)} pays ${(cents / 100).toFixed(2)}.</p>
${fragments.map(panel).join("\n")}
<script>
  for (const aside of document.querySelectorAll("aside")) {
    const root = aside.attachShadow({ mode: "open" });
    root.innerHTML = aside.dataset.html;
    for (const selector of JSON.parse(aside.dataset.hidden)) {
      for (const element of root.querySelectorAll(selector)) element.hidden = true;
    }
  }
</script>
`;
}
