@param fleetplan.web.pages.history.DifferencesView view
<div class="sheet">
  <p class="back"><a href="${view.history().href()}">${view.history().label()}</a></p>
  <h1>Differences</h1>
  <p>From <a href="${view.sides().get(0).href()}">${view.sides().get(0).label()}</a> to <a href="${view.sides().get(1).href()}">${view.sides().get(1).label()}</a>.</p>
  @if(view.back().hasUnsaved())
    <p class="notice warn" id="left-unsaved">Your unsaved changes are on neither side. <a href="${view.back().href()}">Go back to your changes</a></p>
  @endif
  @template.ui.pickers(view.pickers())
  <p class="answer">${view.answer()}</p>
  @if(!view.likeForLike())
    <p class="notice warn">The two differ in their periods, their currency or in whether they count revenue, so their totals are not like for like.</p>
  @endif
  @if(view.assumptions() != null)
    @template.ui.table(view.assumptions())
    @template.ui.pager(view.pager())
  @endif
  @if(view.unitChanges() != null)
    <p><a id="unit-changes" href="${view.unitChanges().href()}" download>${view.unitChanges().label()}</a></p>
  @endif
  <div class="pair">
    @for(var chart : view.charts())
      @template.ui.chart(chart)
    @endfor
  </div>
  @template.ui.table(view.totals())
</div>
