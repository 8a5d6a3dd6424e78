/** Loading: from files to a linked, typed and checked project, with its components and diagnostics. */
package dev.unstuck.language.project;
