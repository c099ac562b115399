@param fleetplan.web.views.bellman.MovesPanel view
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
<p id="no-table">${view.whyNoTable()}</p>
@if(view.byPeriod() != null)
  @template.ui.chart(view.byPeriod())
@endif
@if(view.moves() != null)
  @template.ui.table(view.moves())
  @template.ui.pager(view.pager())
  <p class="hint">The table follows each of today's units to its first replacement. The chart counts later replacements too.</p>
@endif
