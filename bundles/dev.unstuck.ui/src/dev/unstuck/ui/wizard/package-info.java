/** The wizards for a new project, a new state machine and the examples. */
package dev.unstuck.ui.wizard;
