/** The Simulator view, in which the user drives the interpreter step by step. */
package dev.unstuck.ui.simulator;
