/** Tests of pictures, layouts and SVG. */
package dev.unstuck.tests.diagram;
