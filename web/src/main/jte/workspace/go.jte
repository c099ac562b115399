@param fleetplan.web.ui.Link link
@param String style = ""
<%-- Stands in for a link where there are no scripts, since only a button can post what was typed. --%>
<button class="without-script ${style}" form="editor" name="action" value="go:${link.href()}" aria-current="${link.current() ? "page" : null}">${link.label()}</button>
