/** What the workspace calls: the builder, and the listeners that follow saves, edits and encodings. */
package dev.unstuck.builder.workspace;
