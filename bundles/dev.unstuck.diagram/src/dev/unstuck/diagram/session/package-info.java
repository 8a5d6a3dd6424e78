/** One open model file: its picture, its layout, and the edits to both, with one undo history. Knows no widget. */
package dev.unstuck.diagram.session;
