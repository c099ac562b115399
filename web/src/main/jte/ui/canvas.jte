@param fleetplan.tables.Chart chart
<h2>${chart.title()}</h2>
<div class="canvas">
  <canvas id="${chart.id()}-chart" role="img" aria-label="Chart: ${chart.title()}. Its figures follow." data-chart="${chart.json()}"></canvas>
</div>
