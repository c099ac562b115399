// A point of a chart under [data-points-of] stands for the button in the same row of that table.
function buttonAt(event) {
  const table = event.target.closest?.("[data-points-of]")?.dataset.pointsOf;
  const chart = table && event.target.matches("canvas") && Chart.getChart(event.target);
  const [point] = chart ? chart.getElementsAtEventForMode(event, "nearest", { intersect: true }, true) : [];
  return point && document.getElementById(table).tBodies[0].rows[point.index].querySelector("button");
}

document.addEventListener("click", (event) => buttonAt(event)?.click());
document.addEventListener("mousemove", (event) => {
  if (event.target.matches?.("[data-points-of] canvas")) event.target.style.cursor = buttonAt(event) ? "pointer" : "";
});
