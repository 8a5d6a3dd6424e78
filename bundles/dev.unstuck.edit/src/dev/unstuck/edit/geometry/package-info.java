/** Points, boxes and curves, in the units of a diagram: pixels at 100% zoom, with y pointing down. */
package dev.unstuck.edit.geometry;
