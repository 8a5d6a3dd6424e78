/** The mouse: which gesture a press starts, and what each shows while it lasts and does when it ends. */
package dev.unstuck.diagram.gesture;
