/** The interpreter of transition systems, which replays every counterexample and drives the simulator. */
package dev.unstuck.semantics.run;
