/** How diagrams name and label the elements of a model. Both diagram editors show and take back these labels. */
package dev.unstuck.edit.label;
