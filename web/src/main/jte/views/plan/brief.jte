@param fleetplan.web.views.plan.BriefView.Model view
!{var options = view.options();}
<div class="toolbar">
  @template.ui.pickers(view.pickers())
  <button id="print" type="button" class="primary with-script" data-print disabled="${!view.isReady()}">Print or save as PDF</button>
</div>
@if(view.lives() != null && view.lives().letsFleetAge())
  <div id="lives" class="notice warn">
    <p>This plan lets the fleet age past its service lives.</p>
    @template.views.plan.livesButton(view.lives())
  </div>
@endif
<article id="brief" class="${view.isReady() ? null : "unfinished"}" aria-labelledby="brief-title">
  @if(!view.isReady())
    <p id="unfinished">This brief is still being worked out. Print it again in a few seconds.</p>
  @endif
  <div id="brief-summary" class="leaf">
    <div class="brief-head">
      <h2 id="brief-title">${view.words().scenario().name()}</h2>
      <p>Replacement plan for ${view.span()} · ${view.strategy()} · Revision ${view.opened().revision()}, @template.ui.time(view.opened().savedAt())
        @if(view.unsaved())· <strong>with changes that are not saved</strong>@endif
      </p>
    </div>
    <p class="answer" id="request">${view.request()}</p>
    @if(!view.note().isEmpty())
      <blockquote>${view.note()}</blockquote>
    @endif
    @if(view.guesswork() != null && !view.guesswork().caution().isEmpty())
      <p class="notice warn" id="caution">${view.guesswork().caution()}</p>
    @endif
    @template.views.plan.figures(view.figures())
    @template.ui.findings(view.findings())
    <div class="pair" id="brief-charts">
      @for(var chart : view.charts())
        @template.ui.chart(chart)
      @endfor
    </div>
    @template.views.plan.spoken(view.years())
    <p class="hint">${fleetplan.reports.plan.YearlyFigures.NOTE}</p>
  </div>
  <div id="brief-case" class="leaf">
    <div class="shares">
      @for(var table : view.shares())
        @template.views.plan.spoken(table)
      @endfor
    </div>
    <section id="options">
      @if(options == null)
        <p class="notice">The other options are not worked out yet.</p>
      @else
        @if(options.table() != null)
          @template.views.plan.spoken(options.table())
        @endif
        @template.ui.findings(options.findings())
        <p class="hint">${options.footnote()}</p>
      @endif
    </section>
    @if(!view.emissions().isEmpty())
      <section id="brief-emissions">
        <h2>Emissions</h2>
        <p>${view.emissions()}</p>
      </section>
    @endif
    @if(view.risks() == null)
      <p class="notice">The risks are not worked out yet.</p>
    @elseif(!view.risks().isEmpty())
      <section id="main-risks">
        <h2>Main risks</h2>
        @template.ui.findings(view.risks())
      </section>
    @endif
    <section id="assumed">
      <h2>What is assumed</h2>
      <p>${view.assumptions()}</p>
      @if(view.guesswork() != null)
        @template.views.plan.guesswork(view.guesswork())
      @endif
    </section>
    @if(view.whatIf() != null)
      <section id="what-if">
        <h2>What this what-if changes from revision ${view.opened().revision()}</h2>
        <p>${view.whatIf().changes()} ${view.whatIf().effect()}</p>
      </section>
    @endif
  </div>
  @template.views.plan.appendices(view.appendices(), view.words().scenario().notes())
</article>
