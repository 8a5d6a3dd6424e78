package dev.unstuck.semantics.contract;

import dev.unstuck.semantics.contract.ReactiveContract.Acceptance;
import dev.unstuck.semantics.contract.ReactiveContract.Path;
import dev.unstuck.semantics.contract.ReactiveContract.Waiting;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import java.util.function.Function;

/**
 * A contract {@code [true ⊢ peri | post]} that a machine is to refine. It must not look back beyond the current node.
 *
 * @param peri what must hold of an observation of waiting
 * @param post what must hold of the state at the end of a node
 */
public record Specification(String text, Function<Waiting, Term> peri, Term post) {

    public static final Specification DEADLOCK_FREE = new Specification(
            "[true ⊢ some event is not refused | true]",
            waiting -> Terms.or(
                    waiting.acceptances().stream().map(Acceptance::condition).toList()),
            Terms.TRUE);

    Term postAfter(Path path) {
        return path.state().apply(post);
    }
}
