package dev.unstuck.verify.proof;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.BoolSort;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import com.microsoft.z3.Fixedpoint;
import com.microsoft.z3.FuncDecl;
import com.microsoft.z3.Params;
import com.microsoft.z3.Status;
import dev.unstuck.semantics.term.Symbol;
import dev.unstuck.semantics.term.Term;
import dev.unstuck.semantics.term.Terms;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.smt.Encoder;
import dev.unstuck.verify.smt.Watchdog;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Horn clauses over one relation, which holds of the reachable states, linearised for Spacer. */
final class HornClauses {

    /** Rewrites that would take the relation, or some of its arguments, out of the answer. */
    private static final List<String> REWRITES = List.of(
            "xform.slice",
            "xform.inline_linear",
            "xform.inline_eager",
            "xform.subsumption_checker",
            "xform.tail_simplifier_pve");

    private final Context z3;
    private final Fixedpoint solver;
    private final Linearisation linear = new Linearisation();
    private final Encoder encoder;
    private final List<Term> state;
    private final FuncDecl<BoolSort> reachable;

    HornClauses(Context z3, List<Term> state) {
        this.z3 = z3;
        this.state = state;
        encoder = new Encoder(z3);
        solver = z3.mkFixedpoint();
        Params settings = z3.mkParams();
        settings.add("engine", "spacer");
        settings.add("spacer.global", true);
        REWRITES.forEach(rewrite -> settings.add(rewrite, false));
        solver.setParameters(settings);
        com.microsoft.z3.Sort[] sorts = state.stream()
                .map(term -> encoder.encode(linear.of(term)).getSort())
                .toArray(com.microsoft.z3.Sort[]::new);
        reachable = z3.mkFuncDecl("reachable", sorts, z3.getBoolSort());
        solver.registerRelation(reachable);
    }

    void addStart(List<Term> first) {
        addRule(z3.mkTrue(), Terms.TRUE, reachable, first);
    }

    void addStep(Term guard, List<Term> after) {
        addRule(apply(reachable, state), guard, reachable, after);
    }

    /** A formula over bound variables, one for each argument, that holds of the relation and excludes the bad states. */
    Optional<Expr<?>> separate(Term bad, Budget budget) {
        FuncDecl<BoolSort> failure = z3.mkFuncDecl("failure", new com.microsoft.z3.Sort[0], z3.getBoolSort());
        solver.registerRelation(failure);
        addRule(apply(reachable, state), bad, failure, List.of());
        Watchdog watchdog = new Watchdog(budget, z3::interrupt);
        Status status;
        try (watchdog) {
            status = solver.query(failure.apply());
        }
        budget.requireTime();
        return status == Status.UNSATISFIABLE ? Optional.of(solver.getCoverDelta(-1, reachable)) : Optional.empty();
    }

    private void addRule(Expr<BoolSort> source, Term guard, FuncDecl<BoolSort> head, List<Term> arguments) {
        List<Term> images = Stream.of(state, List.of(guard), arguments)
                .flatMap(List::stream)
                .map(linear::of)
                .toList();
        Set<Symbol> symbols = Terms.freeSymbols(images);
        BoolExpr body = encoder.formula(Terms.and(linear.of(guard), linear.rangesOf(symbols)));
        BoolExpr rule = z3.mkImplies(z3.mkAnd((BoolExpr) source, body), apply(head, arguments));
        Expr<?>[] variables = symbols.stream().map(encoder::encode).toArray(Expr<?>[]::new);
        solver.addRule(z3.mkForall(variables, rule, 1, null, null, null, null), null);
    }

    private Expr<BoolSort> apply(FuncDecl<BoolSort> relation, List<Term> arguments) {
        return relation.apply(
                arguments.stream().map(linear::of).map(encoder::encode).toArray(Expr<?>[]::new));
    }
}
