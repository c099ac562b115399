package fleetplan.web.views.curves;

import fleetplan.web.ui.form.Field;

/** The view of the form that takes a file or a paste. {@code address} is the view's own, with its slot. */
public record RecordsForm(Field file, Field paste, String action, String address) {}
