@param fleetplan.web.views.plan.PlanView.Model view
<p class="answer">${view.answer()}</p>
<div class="toolbar" id="plan-head">
  @template.ui.pickers(view.pickers())
  <div class="actions">
    @if(view.adopt().isEmpty())
      <span id="chosen-plan" class="hint">Chosen: ${view.strategy()}</span>
    @else
      <span class="hint">No strategy is chosen yet.</span>
      <button id="adopt" form="editor" name="action" value="${view.adopt()}" data-then-focus="open-brief">Choose this plan</button>
    @endif
    @template.workspace.link(link = view.brief(), id = "open-brief", style = "button")
  </div>
</div>
@if(view.guesswork() != null && !view.guesswork().caution().isEmpty())
  <p class="notice warn" id="caution">${view.guesswork().caution()}</p>
@endif
@template.views.plan.figures(view.figures())
@if(view.lives() != null)
  <div id="lives" class="notice ${view.lives().letsFleetAge() ? "warn" : ""}">
    <p>${view.lives().sentence()}</p>
    @template.views.plan.livesButton(view.lives())
  </div>
@endif
@template.ui.findings(view.findings())
<div class="${view.purchases() != null && view.purchases().table().headings().size() <= 4 ? "pair" : null}">
  @template.ui.chart(view.spending())
  @if(view.purchases() != null)
    <div>
      @template.ui.table(view.purchases())
      <p class="hint">@template.workspace.link(link = view.schedule(), id = "first-year-schedule")</p>
    </div>
  @endif
</div>
<section class="card" id="backlog" aria-labelledby="backlog-title">
  <h2 id="backlog-title">The backlog</h2>
  <p>${view.backlog()}</p>
  <div class="clearing">
    @template.ui.pickers(view.clearBy())
    <p id="clearing">${view.clearing()}</p>
  </div>
</section>
<div class="pair">
  @for(var chart : view.condition())
    @template.ui.chart(chart)
  @endfor
</div>
@template.ui.table(view.years())
<p class="hint">${fleetplan.reports.plan.YearlyFigures.NOTE}</p>
@if(view.departments() != null)
  @template.ui.table(view.departments())
@endif
@if(!view.weighing().isEmpty())
  <section class="card" id="weighing" aria-labelledby="weighing-title">
    <h2 id="weighing-title">Is this the best use of the budget?</h2>
    <p>${String.join(" ", view.weighing())}</p>
    <p>@template.workspace.link(link = view.comparison())</p>
  </section>
@endif
@if(view.guesswork() != null)
  <section class="card" id="guesswork" aria-labelledby="guesswork-title">
    <h2 id="guesswork-title">How far to trust it</h2>
    @template.views.plan.guesswork(view.guesswork())
    <p>@template.workspace.link(link = view.classes())</p>
  </section>
@endif
