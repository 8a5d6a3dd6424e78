package dev.unstuck.semantics.contract;

import dev.unstuck.semantics.program.Channel;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Term;
import java.util.List;

/**
 * The contract {@code [pre ⊢ peri | post]} of a program, with each part a disjunction of symbolic observations. Their
 * terms read the state in which the program starts, and the values that it receives on the way.
 *
 * @param divergences the precondition is that none of these happens
 */
public record ReactiveContract(List<Path> divergences, List<Waiting> peri, List<Path> post) {

    /** An event in a trace. */
    public record Occurrence(Channel channel, List<Term> values) {}

    /** Under the condition, the program can perform the trace and so reach the state. */
    public record Path(Term condition, List<Occurrence> trace, Substitution state) {}

    /** An event that is not refused, if the condition holds. */
    public record Acceptance(Term condition, Channel channel) {}

    /** After the path, the program waits, and refuses all but the acceptances. */
    public record Waiting(Path path, List<Acceptance> acceptances) {}
}
