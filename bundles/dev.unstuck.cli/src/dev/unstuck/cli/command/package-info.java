/** One class for each command, and the options that they share. */
package dev.unstuck.cli.command;
