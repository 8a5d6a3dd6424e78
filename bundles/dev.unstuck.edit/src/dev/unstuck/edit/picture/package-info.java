/** What a diagram shows of a component, read from its model: shapes, links and text, but no positions. */
package dev.unstuck.edit.picture;
