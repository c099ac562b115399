@param fleetplan.web.ui.ChartView view
<div class="chart">
  @template.ui.canvas(view.chart())
  <details id="${view.chart().id()}-figures" class="figures">
    <summary>${view.figures().csvHref().isEmpty() ? "Figures" : "Figures and download"}</summary>
    @template.ui.table(view.figures())
  </details>
</div>
