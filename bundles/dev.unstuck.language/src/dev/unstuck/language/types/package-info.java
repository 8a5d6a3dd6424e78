/** The types of declarations and expressions, and the errors in them. */
package dev.unstuck.language.types;
