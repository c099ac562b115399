@param fleetplan.web.ui.Link link
@param String id = null
@param String style = ""
<%-- A link among the results that takes what was typed along, with scripts or without. --%>
<a id="${id}" class="with-script ${style}" href="${link.href()}">${link.label()}</a>@template.workspace.go(link = link, style = style.isEmpty() ? "link" : style)