/** From text to a tree: scanning, the Xtext parsers, recovery from syntax errors, and the names left to link. */
package dev.unstuck.language.syntax;
