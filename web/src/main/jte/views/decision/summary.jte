@import fleetplan.web.ui.TableView
@param fleetplan.web.views.decision.BriefSummary view
<p class="answer">${view.answer()} <small>${view.rule()}</small></p>
@if(!view.note().isEmpty())
  <blockquote>${view.note()}</blockquote>
@endif
@template.ui.findings(view.reasons())
<dl class="key-figures">
  @for(var each : view.figures())
    <div><dt>${each.label()}</dt><dd>${each.figure()}</dd></div>
  @endfor
</dl>
<div class="pair">
  <div id="first-step">
    <h2>To do in ${view.firstPeriod()}</h2>
    <p>${view.firstStep()}</p>
    @if(!view.firstClasses().rows().isEmpty())
      @template.ui.table(new TableView(view.firstClasses()))
    @endif
  </div>
  @template.ui.table(new TableView(view.alternatives()))
</div>
<div class="pair" id="brief-charts">
  @for(var chart : view.charts())
    @template.ui.chart(chart)
  @endfor
</div>
<div id="main-risks">
  <h2>Main risks</h2>
  @template.ui.findings(view.risks())
</div>
