/** Reactive contracts, their calculation from programs, and the paper's induction rule (steps 5 and 6). */
package dev.unstuck.semantics.contract;
