@param fleetplan.web.ui.Proposal view
@param String id
<div class="notice proposal">
  <p>${view.sentence()}</p>
  <button id="${id}" form="editor" name="action" value="${view.action()}">${view.button()}</button>
</div>
