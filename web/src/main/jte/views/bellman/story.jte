@param fleetplan.web.views.bellman.CellStory story
<section id="cell-story" class="${story == null ? "card" : "card chosen"}" aria-label="The chosen cell" aria-live="polite" tabindex="0">
  @if(story == null)
    <h2>Why keep, why replace?</h2>
    <p class="hint">Choose any cell to see its keep and replace sums.</p>
  @else
    <h2>${story.heading()}</h2>
    <p>${story.verdict()}</p>
    <div class="sums">
      @for(var sum : story.sums())
        <table class="${sum.taken() ? "sum taken" : "sum"}">
          <caption>${sum.choice()}</caption>
          <tbody>
          @for(var term : sum.terms())
            <tr><th scope="row">${term.label()}</th><td>${term.amount()}</td></tr>
          @endfor
          </tbody>
          <tfoot>
          <tr><th scope="row">Total${sum.taken() ? ", chosen" : ""}</th><td>${sum.total()}</td></tr>
          </tfoot>
        </table>
      @endfor
    </div>
  @endif
</section>
