@param fleetplan.web.pages.importing.Steps steps
<h1>${steps.heading()}</h1>
<nav aria-label="Steps">
  <ol class="steps">
    @for(var step : steps.links())
      <li aria-current="${step.current() ? "step" : null}">@if(step.href().isEmpty())${step.label()}@else<a href="${step.href()}">${step.label()}</a>@endif</li>
    @endfor
  </ol>
</nav>
