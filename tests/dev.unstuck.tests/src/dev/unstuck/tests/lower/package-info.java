/** What models mean, rule by rule, seen through the interpreter alone. */
package dev.unstuck.tests.lower;
