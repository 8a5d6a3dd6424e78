/** The command line's entry point. It runs on a plain class path, with no workbench. */
package dev.unstuck.cli;
