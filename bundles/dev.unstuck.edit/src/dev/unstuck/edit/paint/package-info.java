/** One painter for every output: it draws a scene on a {@code Surface}, which is the screen, an image or SVG. */
package dev.unstuck.edit.paint;
