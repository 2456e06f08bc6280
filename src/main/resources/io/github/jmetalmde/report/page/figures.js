// Draws the page's figures as they come into view, and saves them as files.
"use strict";
(() => {
  // A short page is drawn whole, ready to print. A long one keeps only what is near the screen.
  const MOST_KEPT = 60;
  const SAVED_WIDTH = 720;
  const specs = JSON.parse(document.getElementById("charts").textContent);
  const boxes = [...document.querySelectorAll(".chart")];
  const specOf = new Map(boxes.map((box, index) => [box, specs[index]]));
  const drawnWidth = new Map();

  function render(box, spec, width, renderer) {
    const { height, option } = Charts.build(spec.kind, spec.data, width);
    box.style.height = `${height}px`;
    const chart = echarts.init(box, null, { renderer, width, height });
    chart.setOption(option);
    return chart;
  }

  function erase(box) {
    if (drawnWidth.delete(box)) echarts.dispose(box);
  }

  function draw(box) {
    const width = box.clientWidth;
    if (width === 0 || drawnWidth.get(box) === width) return;
    erase(box);
    render(box, specOf.get(box), width, "svg");
    drawnWidth.set(box, width);
  }

  // Drawn afresh at one width, whatever the reader's window, and without the curves they hid.
  function fileUrl(box, format) {
    const sheet = document.createElement("div");
    const chart = render(sheet, specOf.get(box), SAVED_WIDTH, format === "svg" ? "svg" : "canvas");
    try {
      const selected = echarts.getInstanceByDom(box)?.getOption().legend?.[0]?.selected;
      if (selected) {
        const shown = chart.getOption().legend[0].data.filter((name) => selected[name] !== false);
        chart.setOption({ legend: { selected, data: shown } });
      }
      if (format === "png") return chart.getDataURL({ type: "png", pixelRatio: 3 });
      const markup = new XMLSerializer().serializeToString(sheet.querySelector("svg"));
      const legal = markup.replace(/[\x00-\x08\x0b\x0c\x0e-\x1f]/g, " ");
      return `data:image/svg+xml;charset=utf-8,${encodeURIComponent(legal)}`;
    } finally {
      chart.dispose();
    }
  }

  function addSaveButton(box, format) {
    const title = box.getAttribute("aria-label");
    const button = document.createElement("button");
    button.textContent = format.toUpperCase();
    button.title = `Save this figure as ${button.textContent}`;
    button.addEventListener("click", () => {
      const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["figure"];
      const link = document.createElement("a");
      link.download = `${words.join("-").slice(0, 80)}.${format}`;
      link.href = fileUrl(box, format);
      link.click();
    });
    box.previousElementSibling.append(button);
  }

  function drawFrom(index) {
    if (index === boxes.length) return;
    setTimeout(() => drawFrom(index + 1));
    draw(boxes[index]);
  }

  const nearScreen = new IntersectionObserver(
    (changes) => {
      for (const { target, isIntersecting } of changes) {
        if (isIntersecting) draw(target);
        else if (boxes.length > MOST_KEPT) erase(target);
      }
    },
    { rootMargin: "600px 0px" },
  );
  for (const box of boxes) {
    addSaveButton(box, "svg");
    addSaveButton(box, "png");
    nearScreen.observe(box);
  }
  if (boxes.length <= MOST_KEPT) drawFrom(0);

  let resizing;
  addEventListener("resize", () => {
    clearTimeout(resizing);
    resizing = setTimeout(() => [...drawnWidth.keys()].forEach(draw), 150);
  });
  addEventListener("beforeprint", () => {
    document.querySelectorAll("details").forEach((folded) => (folded.open = true));
    boxes.forEach(draw);
  });
})();
