/** Tests of the diagram editor in the real workbench. */
package dev.unstuck.ui.tests.diagram;
