package dev.unstuck.verify.session;

import dev.unstuck.language.project.SourceText;
import dev.unstuck.verify.api.Cancellation;
import dev.unstuck.verify.api.Property;
import dev.unstuck.verify.api.Request;
import dev.unstuck.verify.api.Scope;
import dev.unstuck.verify.api.Verifier;
import java.util.List;

/** Verifies a small model, so that the parser and the solver are loaded before a user's first save. */
public final class WarmUp {
    private static final String MODEL = """
            stm Counter {
              var n : int = 0
              event up
              initial I
              state S { }
              transition start { from I to S }
              transition more { from S to S trigger up condition n < 3 action n = n + 1 }
              transition again { from S to S condition n == 3 action n = 0 }
            }
            """;

    private WarmUp() {}

    /** Stops at the next chance once it is no longer wanted. */
    public static void run(Verifier verifier, Cancellation unwanted) {
        List<SourceText> sources = List.of(new SourceText("WarmUp.rct", MODEL));
        verifier.verify(Request.of(sources, Scope.of(Property.DEADLOCK_FREE)), result -> {}, unwanted);
    }
}
