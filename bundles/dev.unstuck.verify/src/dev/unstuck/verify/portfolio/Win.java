package dev.unstuck.verify.portfolio;

import dev.unstuck.verify.check.ProofCache;

/** A checked outcome, and the claim behind it. */
record Win(ProofCache.Settlement settlement, Outcome outcome) {}
