/** The commands on resources, and when menus offer them. */
package dev.unstuck.ui.command;
