@param fleetplan.web.views.compare.CompareView.Model view
@if(view.findings().isEmpty())
  <p class="answer">No strategy has a plan to compare yet.</p>
@else
  @template.ui.pickers(view.pickers())
  <p class="answer">${view.findings().get(0)}</p>
  @template.ui.findings(view.findings().subList(1, view.findings().size()))
  <div class="pair">
    @template.ui.chart(view.charts().get(0))
    @template.ui.chart(view.charts().get(1))
  </div>
  @if(view.budget() == null)
    @template.views.compare.summary(view)
  @else
    @template.ui.notedTable(view.budget().rivals())
    <p id="footnote">${view.budget().footnote()}</p>
    <details id="all-strategies" class="aside">
      <summary>Every strategy, whatever it spends</summary>
      @template.views.compare.summary(view)
    </details>
  @endif
  @if(view.emissions() != null)
    @template.ui.chart(view.emissions())
  @endif
  @template.ui.chart(view.charts().get(2))
@endif
@if(!view.words().scenario().notes().isBlank())
  <p class="hint notes">${view.words().scenario().notes()}</p>
@endif
