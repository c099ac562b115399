@param fleetplan.web.views.budget.MovesPanel view
@template.page.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
<p id="no-table">${view.whyNoTable()}</p>
@if(view.byPeriod() != null)
  @template.page.chart(view.byPeriod())
@endif
@if(view.moves() != null)
  @template.page.table(view.moves())
  @template.page.pager(view.pager())
  <p class="hint">The table follows each of today's units to its first replacement. The chart counts later replacements too.</p>
@endif
