@param fleetplan.web.views.curves.CurvesView.Model view
!{var sentences = view.sentences();}
@template.ui.pickers(view.pickers())
<p class="answer">${sentences.get(0)}</p>
@template.ui.findings(sentences.subList(1, sentences.size()))
@if(view.costAccount() != null)
  @template.views.curves.costAccount(view.costAccount())
@endif
<div class="actions curve-actions">
  <a class="button" href="${view.fitHref()}">Fit to your records</a>
  <a class="button" href="${view.tableHref()}">Import a table by age</a>
  <a class="button" href="#${view.firstFigureField()}" data-reveal="${view.firstFigureField()}">Edit the figures</a>
</div>
@template.ui.chart(view.levelCost())
<p class="hint">The level figure spreads the price, less resale, and the running figures evenly over the time owned. It counts discounting and leaves inflation out. The length where it is best is the economic life.</p>
<div class="pair">
  @for(var chart : view.curves())
    @template.ui.chart(chart)
  @endfor
</div>
@template.views.curves.tools(view.tools())
@if(view.classes() != null)
  @template.ui.table(view.classes())
  @template.ui.pager(view.pager())
@endif
