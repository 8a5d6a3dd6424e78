/** Editor services, with no widget: each takes texts or a project and an offset, and gives plain data or text edits. */
package dev.unstuck.language.editor;
