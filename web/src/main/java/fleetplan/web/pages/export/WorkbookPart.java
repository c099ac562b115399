package fleetplan.web.pages.export;

import fleetplan.web.workspace.ViewRequest;

/** Some sheets of the workbook. A feature adds its own by being listed in {@link WorkbookDownload#with}. */
@FunctionalInterface
public interface WorkbookPart {
    void addTo(Book book, ViewRequest request);
}
