/** The moment of a trace or simulation that is on show, which the views set and the diagrams paint. */
package dev.unstuck.ui.playback;
