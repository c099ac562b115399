@param fleetplan.web.views.working.WorkingView.Model view
<article id="working" aria-labelledby="working-title">
  <h2 id="working-title">${view.name()}</h2>
  @template.ui.pickers(view.pickers())
  <p class="answer">${view.findings().get(0)}</p>
  @template.ui.findings(view.findings().subList(1, view.findings().size()))
  @template.ui.table(view.sequences())
  <div class="pair">
    @template.ui.table(view.data())
    <section class="card" aria-labelledby="recursion-title">
      <h2 id="recursion-title">The recursion</h2>
      <p>${view.symbols()}</p>
      <ul class="recursion">
        @for(String line : view.recursion())
          <li>${line}</li>
        @endfor
      </ul>
    </section>
  </div>
  @for(var stage : view.stages())
    @template.ui.table(stage)
  @endfor
  <div class="actions"><button id="print" type="button" class="with-script" data-print>Print or save as PDF</button></div>
</article>
