/** Joins the language's editor services to the platform's Generic Editor. */
package dev.unstuck.ui.editor;
