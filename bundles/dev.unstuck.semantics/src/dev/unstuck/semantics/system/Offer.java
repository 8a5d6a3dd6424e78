package dev.unstuck.semantics.system;

import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import java.util.List;

/**
 * One part's half of a step, kept to explain why a stuck part does not take it.
 *
 * @param origin the transition or statement
 * @param event the event's name in its machine, or empty if there is none
 * @param partners the machines and buffers of which one must join in; empty if the event is always possible
 */
public record Offer(
        Origin origin, List<Symbol> choices, Term guard, String event, boolean sends, List<String> partners) {}
