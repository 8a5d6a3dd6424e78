/** Small controls that the views share. */
package dev.unstuck.ui.widget;
