/** The diagram page: the canvas with its palette, tool bar, menu and keys, and what verification paints on it. */
package dev.unstuck.diagram.page;
