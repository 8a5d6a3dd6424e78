/** What a user can do to a diagram, whether by mouse, key, menu or the Properties view. */
package dev.unstuck.diagram.action;
