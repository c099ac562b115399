@param fleetplan.web.page.ChartView view
<div class="chart">
  <h2>${view.chart().title()}</h2>
  <div class="canvas">
    <canvas id="${view.chart().id()}-chart" role="img" aria-label="Chart: ${view.chart().title()}. Its figures follow." data-chart="${view.chart().json()}"></canvas>
  </div>
  <details id="${view.chart().id()}-figures" class="figures">
    <summary>Figures and download</summary>
    @template.page.table(view.figures())
  </details>
</div>
