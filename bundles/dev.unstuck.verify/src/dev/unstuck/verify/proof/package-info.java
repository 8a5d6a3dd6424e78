/** The engines that guess invariants. Nothing here is trusted: a wrong guess costs time, never a wrong verdict. */
package dev.unstuck.verify.proof;
