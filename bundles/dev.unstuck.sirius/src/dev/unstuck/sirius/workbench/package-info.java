/** Joins the workbench and Sirius. Sirius is called by reflection, so that the build does not need it. */
package dev.unstuck.sirius.workbench;
