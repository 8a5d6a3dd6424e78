package dev.unstuck.tests.edit;

import static dev.unstuck.tests.edit.Editing.assertRefused;
import static dev.unstuck.tests.edit.Editing.change;
import static dev.unstuck.tests.edit.Editing.edited;
import static dev.unstuck.tests.edit.Editing.element;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.edit.change.Operation;
import dev.unstuck.edit.label.Declaration;
import dev.unstuck.edit.label.Declarations;
import dev.unstuck.model.Context;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Listing, adding, changing and deleting declarations. */
class DeclarationOperationsTest {

    private static final String MODEL = """
            interface I { event e }
            stm M {
              uses I
              var a : nat, b : int, c : real
              const k : nat
              event go
              state S { entry a = k }
            }
            """;

    @Test
    void aFunctionNeedsNoEmptyBraces() {
        assertEquals(
                "function f(x : nat) : Seq(nat) { }\n\nstm M { }\n",
                edited("stm M { }\n", new Operation.Declare("M", "function f(x : nat) : Seq(nat)")));
    }

    @Test
    void listsThem() {
        assertEquals(
                List.of("uses I", "var a : nat", "var b : int", "var c : real", "const k : nat", "event go"),
                Declarations.of((Context) element(MODEL, "M")).stream()
                        .map(Declaration::label)
                        .toList());
    }

    @Test
    void addsOneAfterItsKind() {
        assertEquals(
                MODEL.replace("real\n", "real\n  var d : nat = 1\n"),
                edited(MODEL, new Operation.Declare("M", "var d : nat = 1")));
    }

    @Test
    void addsATypeToTheFile() {
        assertEquals(
                MODEL.replace("stm M", "enumeration E { p q }\nstm M"),
                edited(MODEL, new Operation.Declare("M", "enumeration E { p q }")));
        assertEquals(
                "import set_toolkit::*\n\n" + MODEL,
                edited(MODEL, new Operation.Declare("M", "import set_toolkit::*")));
    }

    @Test
    void aNewNameReachesTheReferences() {
        Operation relabel = new Operation.Relabel("M::k", "var limit : int");
        assertEquals(
                MODEL.replace("const k : nat", "var limit : int").replace("= k", "= limit"), edited(MODEL, relabel));
        assertEquals(Map.of("M::k", "M::limit"), change(MODEL, relabel).renamed());
    }

    @Test
    void renamesAFunctionThatNamesItself() {
        String function = "function f(n : nat) : nat { postcondition result >= f(0) }";
        assertEquals(
                function.replace("f(", "g("),
                edited(function, new Operation.Relabel("f", function.replace("f(n", "g(n"))));
        assertRefused("only the name", function, new Operation.Relabel("f", function.replace("f(", "g(")));
    }

    @Test
    void changesATypeOrAKind() {
        assertEquals(MODEL.replace("go", "go : nat"), edited(MODEL, new Operation.Relabel("M::go", "event go : nat")));
        assertEquals(
                MODEL.replace("uses", "requires"), edited(MODEL, new Operation.Relabel("M::uses I", "requires I")));
        assertEquals(
                MODEL.replace(" b : int,", "").replace("  event go", "  const b : int\n  event go"),
                edited(MODEL, new Operation.Relabel("M::b", "const b : int")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            a   § var b : int, c : real
            b   § var a : nat, c : real
            c   § var a : nat, b : int
            a c § var b : int
            a b § var c : real
            """)
    void deletesVariablesWithTheirCommas(String names, String left) {
        List<String> keys =
                Stream.of(names.split(" ")).map(name -> "M::" + name).toList();
        assertEquals(MODEL.replace("var a : nat, b : int, c : real", left), edited(MODEL, new Operation.Delete(keys)));
    }

    @Test
    void deletesWholeLines() {
        assertEquals(
                MODEL.replace("  uses I\n  var a : nat, b : int, c : real\n", ""),
                edited(MODEL, new Operation.Delete(List.of("M::a", "M::b", "M::c", "M::uses I"))));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "var a : int",
                "var x",
                "state T { }",
                "var x : nat state T { }",
                "var x : nat } stm N {",
                "event x // c",
                "type T stm N { }"
            })
    void refusesAnythingButOneNewDeclaration(String text) {
        assertRefused("", MODEL, new Operation.Declare("M", text));
    }
}
