@param fleetplan.web.views.plan.LivesChoice view
<button id="switch-plan" class="${view.letsFleetAge() ? null : "small"}" form="editor" name="action" value="${view.action()}">${view.button()}</button>
