package dev.unstuck.verify.session;

import dev.unstuck.language.project.Project;
import dev.unstuck.semantics.eval.UndecidedException;
import dev.unstuck.semantics.expression.UnsupportedConstructException;
import dev.unstuck.semantics.lower.LoweredComponent;
import dev.unstuck.semantics.lower.Lowering;
import dev.unstuck.semantics.lower.Setting;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Result;
import dev.unstuck.verify.check.ProofCache;
import dev.unstuck.verify.engine.Budget;
import dev.unstuck.verify.engine.BudgetSpentException;
import dev.unstuck.verify.portfolio.Portfolio;
import dev.unstuck.verify.property.Answer;
import dev.unstuck.verify.property.Oracle;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Takes one job from its linked model to its result. */
record Examiner(ProofCache proofs, Memory memory, Request request) {
    private static final String REUSED = "unchanged since it was last verified";

    Result examine(Job.Checkable job, Budget budget) {
        long start = System.nanoTime();
        try {
            LoweredComponent lowered =
                    Lowering.lower(Project.of(job.component().element()), job.component(), job.settings());
            List<String> notes = new ArrayList<>(job.notes());
            notes.addAll(lowered.notes());
            for (Setting setting : job.settings()) {
                if (setting instanceof Setting.Typed typed
                        && lowered.matchedSettings().contains(setting)) {
                    notes.add(typed.name() + " set to " + typed.value());
                }
            }
            Question question = job.question().apply(lowered);

            Optional<Answer> known = request.certificates().isEmpty()
                    ? memory.recall(job.task(), question, request.timeLimit())
                    : Optional.empty();
            known.ifPresent(answer -> notes.add(REUSED));
            Answer answer = known.orElseGet(() -> solve(question, budget));
            if (known.isEmpty() && !budget.isCancelled()) {
                memory.keep(job.task(), question, request.timeLimit(), answer);
            }
            return new Report(job.task(), question.subject(), answer).toResult(notes, request.certificates(), start);
        } catch (UnsupportedConstructException unsupported) {
            return Report.unsupported(job.task(), unsupported, Supervisor.since(start));
        }
    }

    private Answer solve(Question question, Budget budget) {
        Portfolio portfolio = Portfolio.standard(proofs, !request.certificates().isEmpty());
        try (Oracle oracle = new Oracle(portfolio, budget)) {
            return question.solution().apply(oracle);
        } catch (UndecidedException undecided) {
            return Answer.unknown("A run could not be replayed: " + undecided.getMessage() + ".");
        } catch (BudgetSpentException spent) {
            return Answer.unknown("The time limit was reached.");
        }
    }
}
