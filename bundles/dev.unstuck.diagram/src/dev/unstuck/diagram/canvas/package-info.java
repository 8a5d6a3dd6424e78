/** The SWT side of painting: the canvas with its view and selection, and the widgets that float over it. */
package dev.unstuck.diagram.canvas;
