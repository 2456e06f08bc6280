// A field that narrows every table and figure to one relay.
(() => {
  const RELAY_COLUMNS = ["Relay", "Primary", "Backup"];
  const specs = JSON.parse(document.getElementById("charts").textContent);
  const elementsOf = new Map();
  const all = [];

  function register(element, names) {
    all.push(element);
    for (const name of names.map((text) => text.toLowerCase())) {
      if (!elementsOf.has(name)) elementsOf.set(name, new Set());
      elementsOf.get(name).add(element);
    }
  }

  document.querySelectorAll("figure").forEach((figure, index) => {
    register(figure, specs[index].data.relays);
  });
  for (const table of document.querySelectorAll("table")) {
    const columns = [...table.tHead.rows[0].cells].filter((cell) => RELAY_COLUMNS.includes(cell.textContent));
    for (const row of columns.length > 0 ? table.tBodies[0].rows : []) {
      register(row, columns.map(({ cellIndex }) => row.cells[cellIndex].textContent));
    }
  }

  const field = document.createElement("input");
  field.type = "search";
  field.placeholder = "Find relay";
  field.setAttribute("aria-label", "Show only the relay with this name");
  field.style.cssText = "flex: 0 1 12rem; min-width: 4rem; margin: 0.4rem 0 0.4rem auto; font: inherit";
  const opened = new Set();
  field.addEventListener("input", () => {
    const name = field.value.trim().toLowerCase();
    const shown = elementsOf.get(name);
    field.style.color = name && !shown ? "var(--bad)" : "";
    for (const element of all) element.hidden = shown !== undefined && !shown.has(element);
    opened.forEach((fold) => (fold.open = false));
    opened.clear();
    for (const fold of shown ? document.querySelectorAll("details:not([open])") : []) {
      fold.open = true;
      opened.add(fold);
    }
  });
  const links = document.querySelector("nav");
  links.style.cssText = "gap: clamp(0.5rem, 2.5vw, 1.25rem); font-size: clamp(0.85rem, 3.5vw, 1rem)";
  links.append(field);
})();
