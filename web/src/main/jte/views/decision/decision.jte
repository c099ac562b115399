@param fleetplan.web.views.decision.DecisionView.Model view
<div class="pills" role="group" aria-labelledby="priorities-title">
  <h2 id="priorities-title">What matters to you?</h2>
  @for(var toggle : view.priorities())
    <button id="priority-${toggle.priority().name()}" form="editor" name="action" value="toggle-priority:${toggle.priority().name()}" aria-pressed="${toggle.on() ? "true" : "false"}">${toggle.label()}</button>
  @endfor
</div>
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
@template.ui.table(view.tradeOffs())
@if(!view.footnote().isEmpty())
  <p class="hint" id="left-out">${view.footnote()} @template.workspace.link(link = view.weighAll(), id = "weigh-all")</p>
@endif
<p class="hint">There is no hidden score: strategies are in order of how many of these they lead on. Even investment is judged by its peak.
  Low risk is judged by regret in a bad future: in nine in ten of the futures simulated under Risk, a strategy is no further behind the best one.</p>
<section class="card choice" aria-labelledby="choice-title">
  <h2 id="choice-title">Your choice
    @if(!view.chosen().isEmpty())<span id="chosen" class="badge good">Chosen: ${view.chosen()}</span>@endif
  </h2>
  <input type="hidden" form="editor" name="${fleetplan.web.views.decision.DecisionView.OFFERED}" value="${view.strategy().text()}">
  @template.ui.form.field(view.strategy())
  @template.ui.form.field(view.note())
  <div class="actions">
    <button id="choose" class="${view.chosen().isEmpty() ? "primary" : null}" form="editor" name="action" value="choose">Mark as chosen</button>
    <a id="open-brief" class="button with-script${view.chosen().isEmpty() ? "" : " primary"}" href="${view.brief().href()}">${view.brief().label()}</a>
    @template.workspace.go(link = view.brief(), style = view.chosen().isEmpty() ? "" : "primary")
    @if(!view.chosen().isEmpty())
      <button class="link" form="editor" name="action" value="clear-choice" data-then-focus="choose">Clear the choice</button>
    @endif
  </div>
</section>
