/** The operations of a diagram, each carried out as the smallest edits to the text that is the model. */
package dev.unstuck.edit.change;
