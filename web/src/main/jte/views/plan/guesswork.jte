@param fleetplan.reports.plan.GuessworkWords view
<p>${view.goodFor()} The records that would help most, by the money that rests on them:</p>
<ol class="findings">
  @for(String fact : view.facts())
    <li>${fact}</li>
  @endfor
</ol>
