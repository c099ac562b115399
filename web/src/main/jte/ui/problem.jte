@param fleetplan.web.ui.Problem problem
<div class="sheet narrow">
  <h1>${problem.heading()}</h1>
  <p>${problem.message()}</p>
  @if(problem.offerList())
    <p><a href="/">Go to the scenarios</a></p>
  @endif
</div>
