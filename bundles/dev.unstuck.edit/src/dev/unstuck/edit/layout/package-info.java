/**
 * Where the things in a picture go. {@code Matching} carries a stored layout over to an edited model, {@code Arranger}
 * fills its gaps, {@code Scene} turns it into absolute geometry, and {@code LayoutFile} stores it.
 */
package dev.unstuck.edit.layout;
