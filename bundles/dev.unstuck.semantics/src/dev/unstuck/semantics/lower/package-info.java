/** Step 3 of the pipeline: from a linked component to its reactive programs, and from those to a transition system. */
package dev.unstuck.semantics.lower;
