package dev.unstuck.tests.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.semantics.eval.Decider;
import dev.unstuck.semantics.eval.Evaluator;
import dev.unstuck.semantics.eval.Interpretation;
import dev.unstuck.semantics.eval.Scopes;
import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.eval.Values;
import dev.unstuck.semantics.term.FunctionSymbol;
import dev.unstuck.semantics.term.Sort;
import dev.unstuck.semantics.term.Substitution;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.semantics.term.Value;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Substitution, simplification and typed-in values. */
class TermsTest {
    private static final Symbol X = new Symbol("x", Sort.INT);
    private static final Symbol Y = new Symbol("y", Sort.INT);
    private static final Term ONE = Terms.integer(1);

    @Test
    void substitutionIsSimultaneousAndComposesInOrder() {
        Substitution swap = Substitution.of(List.of(X, Y), List.of(Y, X));
        assertEquals(Terms.minus(Y, X), swap.apply(Terms.minus(X, Y)));
        assertTrue(swap.andThen(swap).isIdentity());
        Substitution both =
                Substitution.of(X, Terms.integer(2)).andThen(Substitution.of(Y, Terms.times(Terms.integer(3), X)));
        assertEquals("⟨x ↦ 2, y ↦ 6⟩", both.toString());
    }

    @Test
    void substitutionCapturesNothing() {
        Term isSquare = Terms.exists(List.of(Y), Terms.equal(Terms.times(Y, Y), X));
        assertEquals(
                "exists y1 : int @ y1 * y1 == y",
                Substitution.of(X, Y).apply(isSquare).toString());
        assertEquals(isSquare, Substitution.of(Y, ONE).apply(isSquare));
    }

    @Test
    void theOnePointRuleKeepsTheSort() {
        Symbol n = new Symbol("n", Sort.NAT);
        assertEquals("x >= 0", Terms.exists(List.of(n), Terms.equal(n, X)).toString());
    }

    @Test
    void sharedTermsAreNeverUnfolded() {
        Supplier<Term> doubled = () -> Stream.<Term>iterate(X, term -> Terms.plus(term, term))
                .skip(200)
                .findFirst()
                .orElseThrow();
        Term term = doubled.get();
        Value expected = Terms.integer(BigInteger.TWO.pow(200));
        assertEquals(term, doubled.get());
        assertEquals(expected, Substitution.of(X, ONE).apply(term));
        assertEquals(expected, new Evaluator(Interpretation.arbitrary(), Decider.NONE).evaluate(term, symbol ->
                        (Value) ONE));
        assertTrue(term.toString().endsWith("…"));
    }

    @Test
    void theEvaluatorDoesNotGuess() {
        Term hard = Terms.exists(List.of(X), Terms.equal(Terms.times(X, X), Terms.integer(1_000_003)));
        Evaluator alone = new Evaluator(Interpretation.arbitrary(), Decider.NONE);
        assertThrows(UndecidedException.class, () -> alone.holds(hard, Scopes.EMPTY));
        Evaluator misled = new Evaluator(
                Interpretation.arbitrary(), (unknowns, formula, meaning) -> Optional.of(Map.of(X, Terms.integer(7))));
        assertThrows(UndecidedException.class, () -> misled.holds(hard, Scopes.EMPTY));
    }

    @Test
    void aListedResultMustMeetThePostcondition() {
        FunctionSymbol next = new FunctionSymbol("next", List.of(X), Sort.INT);
        next.specify(Terms.atLeast(X, ONE), Terms.greater(next.result(), X));
        Value five = Terms.integer(5);
        Value zero = Terms.integer(0);
        Map<List<Value>, Value> table = Map.of(List.of(five), zero, List.of(zero), zero);
        Evaluator evaluator = new Evaluator(new Interpretation(Map.of(), Map.of(next, table), Map.of()), Decider.NONE);
        assertThrows(UndecidedException.class, () -> evaluator.evaluate(Terms.call(next, List.of(five)), Scopes.EMPTY));
        evaluator.evaluate(Terms.plus(Terms.call(next, List.of(zero)), Terms.call(next, List.of(ONE))), Scopes.EMPTY);
        assertEquals(List.of("next(0) = 0", "next(1) = 2"), evaluator.reliedOn());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            <1, -2>    # <1, -2> is not a value of type Seq(nat)
            <0.5>      # <0.5> is not a value of type Seq(nat)
            <1 2>      # expected ',' or '>' at character 4 of '<1 2>'
            <1> 2      # expected the end of the value at character 5 of '<1> 2'
            <1/0>      # expected ',' or '>' at character 3 of '<1/0>'
            1          # expected '<' at character 1 of '1'
            """)
    void aMistypedValueIsRefusedWithTheReason(String text, String message) {
        assertEquals(
                message,
                assertThrows(IllegalArgumentException.class, () -> Values.parse(text, RandomTerms.NATS))
                        .getMessage());
    }
}
