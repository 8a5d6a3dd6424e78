/** Reads a model as tokens and lines, and changes it in its own style without touching comments. */
package dev.unstuck.edit.text;
