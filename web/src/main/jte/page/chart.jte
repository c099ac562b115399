@param fleetplan.web.ui.ChartView view
<div class="chart">
  @template.page.canvas(view.chart())
  <details id="${view.chart().id()}-figures" class="figures">
    <summary>Figures and download</summary>
    @template.page.table(view.figures())
  </details>
</div>
