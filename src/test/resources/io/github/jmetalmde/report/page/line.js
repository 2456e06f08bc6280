Charts.define("line", ({ name, values }, width) => {
  const legend = Charts.legend([name], width);
  return {
    option: {
      legend: legend.option,
      xAxis: Charts.axis("x", 28),
      yAxis: Charts.axis("y", 40),
      series: [{ name, type: "line", data: values.map((y, x) => [x, y]), ...Charts.style(0) }],
    },
  };
});
