// Devices in series on one sheet from 0.01 to 1000 s, with their loads, inrush and crossings.
Charts.define("chain", ({ devices, crossings }, width) => {
  const LINE = 15;
  const KEY_WIDTH = 250;
  const y = Curves.decades([0.01, 1000], 1, 1);
  const end = (device) => device.ratio * (device.greatest > 0 ? device.greatest : 20 * device.pickup);
  const currents = devices.flatMap((device) => [
    Curves.start(device),
    end(device),
    device.ratio * device.load,
    device.ratio * (device.inrush?.[0] ?? 0),
  ]);
  const x = Curves.decades(currents, 1.05, 1.05);

  // The key stands beside the sheet where there is room, and under it elsewhere.
  const beside = width >= 700;
  const keyWidth = beside ? KEY_WIDTH : width - 16;
  const longest = Math.floor((keyWidth - 40) / 7);

  function wrap(parts) {
    const lines = [];
    for (const part of parts.map((text) => Charts.shorten(text, longest))) {
      const joined = `${lines[lines.length - 1]}, ${part}`;
      if (lines.length > 0 && Charts.textWidth(joined) <= keyWidth - 44) lines[lines.length - 1] = joined;
      else lines.push(part);
    }
    return lines;
  }

  const series = [Curves.corner(x, y)];
  const key = new Map();
  function add(lines, ...more) {
    const name = String(key.size);
    key.set(name, lines);
    series.push(...more.map((one) => ({ name, silent: true, ...one })));
  }

  const marks = (symbol, symbolSize, data, more) =>
    ({ type: "scatter", symbol, symbolSize, data, z: 5, clip: false, ...more });
  const colour = (index) => Charts.style(index).itemStyle;
  const within = ([current, time]) => [current, Math.max(y.min, Math.min(time, y.max))];
  const tag = (indices, position) => ({
    show: true,
    position,
    formatter: () => indices.map((index) => index + 1).join(", "),
    ...colour(indices[0]),
    fontWeight: "bold",
  });

  devices.forEach((device, index) => {
    const data = Curves.line(device, end(device), y);
    const style = Charts.style(index);
    const last = data.slice(-1).map(within);
    add(
      [`${index + 1}  ${Charts.shorten(device.name, longest - 3)}`, ...wrap(device.label)],
      { type: "line", data, ...style, lineStyle: { ...style.lineStyle, width: 2.2 }, symbol: "none" },
      marks("rect", [2, 12], last, { itemStyle: { ...colour(index), opacity: 1 }, label: tag([index], "right") }),
    );
  });

  // Both sides of a transformer carry one load, so marks that coincide share a label.
  function addMarks(text, symbol, pointOf) {
    const places = new Map();
    devices.forEach((device, index) => {
      const [current, time] = pointOf(device);
      if (!(current > 0)) return;
      const value = within([current * device.ratio, time]);
      const place = value.map((number) => Math.round(25 * Math.log10(number))).join();
      places.set(place, { value, indices: [...(places.get(place)?.indices ?? []), index] });
    });
    const data = [...places.values()].map(({ value, indices }) => ({
      value,
      itemStyle: colour(indices[0]),
      label: tag(indices, "top"),
    }));
    if (data.length > 0) add([text], marks(symbol, 11, data, { itemStyle: { color: "#59636e", opacity: 1 } }));
  }

  addMarks("Load", "path://M0,0L2,0L1,2Z", ({ load }) => [load, y.max]);
  addMarks("Inrush to ride through", "diamond", ({ inrush }) => inrush ?? []);
  if (crossings.length > 0) {
    const stroke = { color: Curves.CROSSING, opacity: 0.35, width: 8 };
    add(
      ["Backup too early"],
      ...crossings.map(({ backup, range: [from, to] }) => ({
        type: "line",
        data: Curves.between(devices[backup], from, to, y),
        symbol: "none",
        lineStyle: stroke,
        itemStyle: { color: Curves.CROSSING },
        z: 1,
      })),
      Curves.bands(crossings.map(({ range }) => range)),
    );
  }

  const keyHeight = [...key.values()].reduce((sum, lines) => sum + lines.length * LINE + 14, 0);
  const sheetHeight = beside ? Math.max(600, keyHeight + 40) : 460;
  const under = beside ? 0 : keyHeight + 8;
  const referred = devices.some(({ ratio }) => Math.abs(ratio - 1) > 1e-9);
  const side = referred ? ` at ${Charts.shorten(devices[0].name, 24)}` : "";
  return {
    height: sheetHeight + under,
    option: {
      legend: {
        data: [...key.keys()],
        orient: "vertical",
        align: "left",
        left: beside ? width - KEY_WIDTH : 8,
        top: beside ? 24 : sheetHeight,
        itemGap: 12,
        itemWidth: 14,
        itemHeight: 10,
        textStyle: { lineHeight: LINE },
        formatter: (name) => key.get(name).join("\n"),
      },
      grid: { top: 28, right: 28 + (beside ? KEY_WIDTH : 0), bottom: 44 + under, left: 56 },
      xAxis: Charts.axis(`Current (A)${side}`, 26, x),
      yAxis: Charts.axis("Time (s)", 40, y),
      series,
    },
  };
});
