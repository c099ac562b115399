@param fleetplan.web.views.risk.SimulationView.Model view
@template.ui.pickers(view.pickers())
<p class="answer">${view.answer()}</p>
@template.ui.findings(view.findings())
<div class="pair simulation">
  @template.ui.chart(view.band())
  <section class="card" aria-labelledby="uncertainty-title">
    <h2 id="uncertainty-title">How unsure are you?</h2>
    <p>How far out could a forecast for one year ahead be, eight times in ten? Four years ahead it is about twice as far.
      <strong>These are assumptions, not measurements,</strong> and the chances here are only as good as they are.</p>
    <div class="field-row">
      @for(var field : view.form().margins())
        @template.ui.form.field(field)
      @endfor
    </div>
    <details id="sampling" class="figures">
      <summary>Number of futures and seed</summary>
      <div class="field-row">
        @for(var field : view.form().sampling())
          @template.ui.form.field(field)
        @endfor
      </div>
    </details>
    <div class="actions">
      <button id="simulate" form="editor" name="action" value="set-uncertainty">Simulate</button>
      <span class="hint">or start from:</span>
      @for(var preset : view.form().presets())
        <button id="uncertainty-${preset.value()}" class="small" form="editor" name="action" value="preset-uncertainty:${preset.value()}">${preset.label()}</button>
      @endfor
    </div>
  </section>
</div>
@template.ui.table(view.table())
<p class="hint">Every plan is followed unchanged through the same futures. One future in ten falls below low, and one above high. Regret in a bad future is how far behind the best a strategy is in one future in ten.
  Best means the best ${view.risk().longRunValue()}, with ties shared. ${view.risk().longRunMeaning()}</p>
