/** The Verification view. */
package dev.unstuck.ui.verdict;
