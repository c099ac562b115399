@param fleetplan.web.views.schedule.ScheduleView.Model view
!{var sentences = view.sentences(); var plan = view.plan();}
@template.ui.pickers(view.pickers())
<p class="answer">${sentences.get(0)}</p>
@if(plan != null)
  @template.ui.findings(sentences.subList(1, sentences.size()))
  <div class="pair">
    @for(var chart : plan.charts())
      @template.ui.chart(chart)
    @endfor
  </div>
  @if(plan.pager().total() > 0)
    @template.ui.table(plan.lines())
    @template.ui.pager(plan.pager())
    <p class="hint">
      Amounts are for the whole line, at the prices of its period.
      @if(plan.traced())“Replacement 1” after an ID is the unit that was bought in its place.@endif
    </p>
  @endif
  @for(var totals : plan.totals())
    @template.ui.table(totals)
  @endfor
  <p class="hint">Net cost is the investment on the Compare tab. A unit is overdue when it has reached its service life and is kept anyway, which can be the cheaper choice. Where a class has no service life, its economic life counts.</p>
@endif
