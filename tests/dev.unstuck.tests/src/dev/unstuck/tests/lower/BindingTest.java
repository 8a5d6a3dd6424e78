package dev.unstuck.tests.lower;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.SourceText;
import dev.unstuck.model.Claim;
import dev.unstuck.semantics.lower.Lowering;
import dev.unstuck.semantics.lower.Setting;
import dev.unstuck.semantics.term.Symbol;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which constant {@code with constant N of X} fixes, wherever X lies. */
class BindingTest {

    private static final String MODEL = """
            interface K { const N : nat }
            stm A { requires K initial I final F transition t { from I to F condition N > 0 } }
            stm Other { const N : nat initial I final F transition t { from I to F } }
            controller C { requires K sref a = A }
            module M { robotic platform P { provides K } cref c = C }""";

    @ParameterizedTest
    @CsvSource({
        "M, M, ''",
        "M, M::c::a, ''",
        "M, A, ''",
        "M, K, ''",
        "C, M, ''",
        "C, K, ''",
        "A, M::P, ''",
        "A, C, ''",
        "A, Other, N",
        "M, Other, P::N"
    })
    void aBindingReachesTheCellThatItsOwnerSees(String subject, String owner, String stillOpen) {
        String claim = "assertion x : " + subject + " terminates with constant N of " + owner + " set to 3";
        Project project = Project.load(List.of(new SourceText("m.rct", MODEL), new SourceText("m.assertions", claim)));
        Claim parsed = project.claims().get(0);
        assertEquals(List.of(), project.errorsAffecting(parsed));

        List<Symbol> open = Lowering.lower(
                        project,
                        project.component(project.find(subject).orElseThrow()).orElseThrow(),
                        List.of(new Setting.Bound(parsed.getBindings().get(0))))
                .system()
                .data()
                .constants();

        assertEquals(stillOpen, String.join(" ", open.stream().map(Symbol::name).toList()));
    }
}
