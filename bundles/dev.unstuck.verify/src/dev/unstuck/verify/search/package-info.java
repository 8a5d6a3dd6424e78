/**
 * The engines that look for a run into a bad state. Two work on concrete values and two on symbols; of each pair, one goes
 * breadth first, for short traces, and one takes long walks, for deep ones.
 */
package dev.unstuck.verify.search;
