@param fleetplan.web.pages.importing.CostFit view
!{var sentences = view.sentences();}
<section id="cost-fit" aria-label="Running costs">
  <p>${sentences.get(0)}@if(view.awaitsPrice()) <button class="link" form="classes-form" name="action" value="refit">Fit them</button>@endif</p>
  @for(var warning : view.warnings())
    <p class="notice warn">${warning}</p>
  @endfor
  @if(view.classes() != null)
    <details class="fold" id="cost-fit-details">
      <summary>Show the fit against the records</summary>
      @template.ui.findings(sentences.subList(1, sentences.size()))
      <div class="pair">
        @for(var chart : view.charts())
          @template.ui.chart(chart)
        @endfor
      </div>
      @template.ui.table(view.classes())
      <p class="hint">Costs are for a unit of typical use, over one period, and include any downtime. Where a class's own records weigh little, the fleet's make up the rest.</p>
      <p><button id="refit" class="small" form="classes-form" name="action" value="refit">Fit again with the inflation and downtime below</button></p>
    </details>
  @endif
</section>
