/** Tests of parsing, linking, typing, the rules and the editor services. */
package dev.unstuck.tests.language;
