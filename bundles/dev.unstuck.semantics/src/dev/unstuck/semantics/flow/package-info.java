/**
 * From reactive programs to a transition system, in three passes: the control flow of each thread, the fusion of steps
 * that nobody else can observe, and the composition of the threads along their connections.
 */
package dev.unstuck.semantics.flow;
