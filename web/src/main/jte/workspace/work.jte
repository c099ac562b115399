@import fleetplan.compute.Requester.Reason
@param fleetplan.web.workspace.WorkNotice view
@if(view.reason() == Reason.WORKING)
  <div class="notice work" data-poll="${view.pollHref()}">
    <label for="work-progress">Working out ${view.what()}…</label>
    <progress id="work-progress" max="100" value="${view.percent()}"></progress>
    <a class="button small without-script" href="${view.resumeHref()}">Check again</a>
    <a class="button small" id="work-control" href="${view.stopHref()}">Cancel</a>
  </div>
@elseif(view.reason() == Reason.TOO_LARGE)
  <div class="notice warn work">
    <span role="status">The server has too little memory to work out ${view.what()}. Use fewer classes, units or periods, or ask whoever runs it to raise its -Xmx.</span>
  </div>
@else
  <div class="notice warn work">
    <span role="status">${view.reason() == Reason.STOPPED ? "You cancelled working out" : "Fleetplan is too busy just now to work out"} ${view.what()}.</span>
    <a class="button small" id="work-control" href="${view.resumeHref()}">${view.reason() == Reason.STOPPED ? "Start again" : "Try again"}</a>
  </div>
@endif
