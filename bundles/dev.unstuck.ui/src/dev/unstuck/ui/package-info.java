/** What the workbench's parts share: identifiers, icons, colours, and the way to a model's source. */
package dev.unstuck.ui;
