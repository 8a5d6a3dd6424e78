package dev.unstuck.verify.proof;

import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import java.util.List;
import java.util.function.Function;

/** The proving engines, from the cheapest to the dearest. */
public final class Provers {

    /** For an engine that ends by itself, and that the later ones build on. */
    private static final int QUICK = 20;

    private static final int USUAL = 8;
    private static final int RARE = 4;

    /** An engine made of a name and a way to start. */
    private record Prover(String name, int shares, Function<SafetyProblem, Engine.Attempt> start) implements Engine {
        @Override
        public boolean isQuick() {
            return shares == QUICK;
        }

        @Override
        public Attempt attempt(SafetyProblem problem) {
            return start.apply(problem);
        }
    }

    private Knowledge shared;

    private Provers() {}

    /** Engines for one problem and one thread: each strengthens the lemmas that those before it have found. */
    public static List<Engine> all() {
        return new Provers().engines();
    }

    private List<Engine> engines() {
        return List.of(
                new Prover("a machine that never blocks", QUICK, Plain::neverBlocks),
                new Prover("induction over locations", QUICK, Plain::overLocations),
                sharing("invariants over the parts", QUICK, ControlInvariants::new),
                inferring(QUICK, Sites::ofOneMachine),
                inferring(QUICK, Sites::global),
                inferring(QUICK, Sites::nearBadStates),
                inferring(2 * USUAL, Sites::counting),
                inferring(2 * USUAL, Sites::places),
                inferring(USUAL, Sites::modes),
                sharing("predicate abstraction", USUAL, PredicateAbstraction::new),
                inferring(RARE, Sites::cases),
                inferring(RARE, Sites::items),
                sharing("k-induction", 1, KInduction::new),
                sharing("Spacer", RARE, Spacer::new),
                inferring(RARE, Sites::costly));
    }

    private Engine inferring(int shares, Function<Sites, List<Site>> split) {
        return sharing("inferred invariant", shares, known -> new Inference(known, split));
    }

    private Engine sharing(String name, int shares, Function<Knowledge, Engine.Attempt> start) {
        return new Prover(name, shares, problem -> {
            shared = shared == null ? new Knowledge(problem) : shared;
            return start.apply(shared);
        });
    }
}
