@param fleetplan.web.views.compare.CompareView.Model view
@if(view.findings().isEmpty())
  <p class="answer">No strategy has a plan to compare yet.</p>
@else
  <p class="answer">${view.findings().get(0)}</p>
  @if(view.findings().size() > 1)
    <ul class="findings">
      @for(String finding : view.findings().subList(1, view.findings().size()))
        <li>${finding}</li>
      @endfor
    </ul>
  @endif
  <div class="pair">
    @template.ui.chart(view.charts().get(0))
    @template.ui.chart(view.charts().get(1))
  </div>
  @template.ui.table(view.summary())
  <p class="hint">${view.words().scenario().isCostOnly() ? "Cost includes investment, and lower is better." : "Profit is after investment."}
    Investment is price less resale. Long-run loss is what these ${view.words().step()}s give up against the best long-run course, counting the fleet left behind; lower is better.</p>
  <div class="toolbar">
    @template.ui.pickers(view.early())
    <a class="button" id="sweep" href="${view.sweepHref()}">Try other horizons</a>
  </div>
  @if(view.emissions() != null)
    @template.ui.chart(view.emissions())
  @endif
  @template.ui.chart(view.charts().get(2))
@endif
@if(!view.words().scenario().notes().isBlank())
  <p class="hint notes">${view.words().scenario().notes()}</p>
@endif
