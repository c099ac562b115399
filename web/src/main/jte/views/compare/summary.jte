@param fleetplan.web.views.compare.CompareView.Model view
!{var words = view.words();}
@template.ui.table(view.summary())
<p class="hint">${words.costOnly() ? "Cost includes investment, and lower is better." : "Profit is after investment."}
  Investment is price less resale, and its peak is that of one ${words.step()}.
  @if(words.scenario().discountRate() != 0)
    Present ${words.costOnly() ? "cost" : "value"} and long-run loss are in today's money, and the rest in cash.
  @endif
  Long-run loss is what these ${words.step()}s give up against the best long-run course, counting the fleet left behind; lower is better.
  Figures within a thousandth of each other are tied.</p>
<div class="toolbar">
  @template.ui.pickers(view.early())
  <a class="button" id="sweep" href="${view.sweepHref()}">Try other horizons</a>
</div>
