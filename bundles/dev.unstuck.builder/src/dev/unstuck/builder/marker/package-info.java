/** Problem markers for errors and for verdicts. */
package dev.unstuck.builder.marker;
