/** What a run found, and the formats in which it is written. */
package dev.unstuck.cli.report;
