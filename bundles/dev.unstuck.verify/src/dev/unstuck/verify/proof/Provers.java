package dev.unstuck.verify.proof;

import dev.unstuck.verify.engine.Engine;
import dev.unstuck.verify.engine.SafetyProblem;
import java.util.List;
import java.util.function.Function;

/** The proving engines, from the cheapest to the dearest. */
public final class Provers {

    /** For an engine that ends by itself, and that the later ones build on. */
    private static final int QUICK = 20;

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
                sharing("inferred invariant", QUICK, known -> new Inference(known, Partition.GLOBAL)),
                sharing("inferred invariant for each state", QUICK, known -> new Inference(known, Partition.PLACES)),
                sharing("inferred invariant for each mode", QUICK / 2, known -> new Inference(known, Partition.FLAGS)),
                sharing("predicate abstraction", 6, PredicateAbstraction::new),
                sharing("k-induction", 1, KInduction::new),
                sharing("Spacer", 4, Spacer::new));
    }

    private Engine sharing(String name, int shares, Function<Knowledge, Engine.Attempt> start) {
        return new Prover(name, shares, problem -> {
            shared = shared == null ? new Knowledge(problem) : shared;
            return start.apply(shared);
        });
    }
}
