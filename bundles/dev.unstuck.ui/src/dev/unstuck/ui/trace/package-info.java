/** Shows a trace as a table, as a sequence chart, and step by step. The Counterexample view is made of these. */
package dev.unstuck.ui.trace;
