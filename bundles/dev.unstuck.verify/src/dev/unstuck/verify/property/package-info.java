/**
 * Reduces each property of a transition system to safety problems, so that every verdict rests on what the portfolio
 * has checked or on what the interpreter has replayed.
 */
package dev.unstuck.verify.property;
