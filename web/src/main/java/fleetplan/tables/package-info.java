/** Tables and charts as data, which pages, CSV files and workbooks all draw from. */
@NullMarked
package fleetplan.tables;

import org.jspecify.annotations.NullMarked;
