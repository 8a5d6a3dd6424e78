/** Loads Z3's native libraries from a cache, so that they are unpacked once and not on each run. */
package dev.unstuck.z3;
