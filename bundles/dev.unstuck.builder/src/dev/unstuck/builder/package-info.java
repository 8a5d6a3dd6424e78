/** The models in a workspace, and the latest verdicts on them. Knows no widget. */
package dev.unstuck.builder;
