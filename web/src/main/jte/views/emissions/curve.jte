@param fleetplan.web.views.emissions.CurvePanel view
<section class="budget-curve" aria-labelledby="curve-heading">
  <h2 id="curve-heading">What a cleaner fleet costs</h2>
  <p id="curve-finding">${view.finding()}</p>
  @if(view.points() != null)
    <div class="chart" data-points-of="${view.points().table().id()}">@template.ui.canvas(view.chart())</div>
    @template.ui.table(view.points())
    <p class="hint">${view.note()}</p>
  @endif
</section>
