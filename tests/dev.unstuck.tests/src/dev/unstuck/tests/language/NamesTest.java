package dev.unstuck.tests.language;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.language.project.Diagnostic;
import dev.unstuck.language.project.Names;
import dev.unstuck.language.project.Project;
import dev.unstuck.language.project.Severity;
import dev.unstuck.language.project.SourceFile;
import dev.unstuck.language.scope.Members;
import dev.unstuck.language.scope.Toolkits;
import dev.unstuck.model.Context;
import dev.unstuck.model.Literal;
import dev.unstuck.model.NameExpression;
import dev.unstuck.model.Named;
import dev.unstuck.model.NamedType;
import dev.unstuck.model.Reference;
import dev.unstuck.model.Transition;
import dev.unstuck.model.TypeDeclaration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Which declaration a name means. */
class NamesTest {
    private static final String USER = " interface Use { var v : T }";

    private static String meaning(String... pathsAndTexts) {
        Project project = Models.load(pathsAndTexts);
        assertEquals(
                List.of(),
                project.diagnostics().stream().filter(Diagnostic::isError).toList());
        TypeDeclaration type = Models.all(project, NamedType.class).get(0).getDeclaration();
        return SourceFile.of(type).path();
    }

    @Test
    void theFileComesBeforeItsPackageAndThatBeforeImports() {
        String imported = "package q type T";
        assertEquals(
                "a.rct",
                meaning(
                        "a.rct",
                        "package p import q::* type T" + USER,
                        "b.rct",
                        "package p type T",
                        "c.rct",
                        imported));
        assertEquals(
                "z.rct",
                meaning("a.rct", "package p import q::*" + USER, "z.rct", "package p type T", "c.rct", imported));
        assertEquals("c.rct", meaning("a.rct", "package p import q::*" + USER, "b.rct", "type T", "c.rct", imported));
        assertEquals(
                "c.rct",
                meaning("a.rct", "import r::* import q::T" + USER, "b.rct", "package r type T", "c.rct", imported));
        assertEquals("b.rct", meaning("a.rct", "package p" + USER, "b.rct", "type T", "c.rct", imported));
        assertEquals("c.rct", meaning("a.rct", "interface Use { var v : q::T }", "b.rct", "type T", "c.rct", imported));
    }

    @Test
    void aNameInAnotherPackageNeedsAnImport() {
        assertEquals(
                "'T' is declared in the package q. Add 'import q::*'.",
                Models.only(
                                Severity.ERROR,
                                "unresolved",
                                "q.rct",
                                "package q type T",
                                "a.rct",
                                "interface Use { var v : «T» }")
                        .message());
    }

    @Test
    void aReferenceNeverMeansItself() {
        Project project = Models.clean("m.rct", "controller C { sref M = M } stm M { " + Models.START + " }");
        assertSame(
                project.find("M").orElseThrow(),
                Models.all(project, Reference.class).get(0).getTarget());
    }

    @Test
    void nodeNamesRepeatAcrossLevels() {
        Project project = Models.clean(
                "m.rct",
                "package p stm M { initial I state S { " + Models.START + " } transition t0 { from I to S } }");
        assertEquals(
                List.of("p::M::S::S", "p::M::S"),
                Models.all(project, Transition.class).stream()
                        .map(each -> Names.qualified(each.getTarget()))
                        .toList());
    }

    @Test
    void transitionsOfOneNameHaveDistinctKeys() {
        Project project = Models.load(
                "m.rct", "stm M { " + Models.START + " transition t0 { from S to S } transition S { from S to S } }");
        List<Transition> transitions = Models.all(project, Transition.class);
        assertEquals(
                List.of("M::t0", "M::t0#2", "M::S#2"),
                transitions.stream().map(Names::qualified).toList());
        assertSame(transitions.get(1), project.find("M::t0#2").orElseThrow());
    }

    @Test
    void aSharedLiteralIsToldApartByItsSurroundings() {
        String types = "enumeration Water { Ok Low } enumeration Power { Ok Flat } ";
        Project project = Models.clean(
                "m.rct", types + "interface I { var p : Power = Ok, w : Water, b : boolean = Ok == w /\\ p in {Ok} }");
        assertEquals(
                List.of("Power::Ok", "Water::Ok", "Power::Ok"),
                Models.all(project, NameExpression.class).stream()
                        .map(NameExpression::getTarget)
                        .filter(Literal.class::isInstance)
                        .map(Names::qualified)
                        .toList());
        Models.only(Severity.ERROR, "ambiguous", "m.rct", types + "interface I { var n : int = let k == «Ok» @ 1 }");
    }

    @Test
    void aProjectsCopyOfAToolkitIsBuiltInButItsOwnFunctionIsNot() {
        String user = "import sequence_toolkit::* interface I { const n : nat = size(<1>) }";
        Project copy = Models.clean(
                "a.rct",
                user,
                "b.rct",
                "package sequence_toolkit function size(s : Set(?X)) : nat { postcondition nonsense }");
        assertTrue(
                Toolkits.isBuiltIn(Models.all(copy, NameExpression.class).get(0).getTarget()));
        Project own = Models.clean("a.rct", user + " function size(s : Seq(int)) : nat { }");
        assertFalse(
                Toolkits.isBuiltIn(Models.all(own, NameExpression.class).get(0).getTarget()));
    }

    @Test
    void membersAreOwnedOrRequired() {
        Project project = Models.clean(
                "m.rct",
                "interface U { var u : int event e } interface R { const r : int op() }"
                        + " operation O(p : int) { var own : int uses U requires R }");
        Members members = Members.of((Context) project.find("O").orElseThrow());
        assertEquals(
                List.of(List.of("own", "u"), List.of("r"), List.of("p"), List.of("e"), List.of("op")),
                Stream.of(
                                members.owned(),
                                members.required(),
                                members.parameters(),
                                members.events(),
                                members.requiredOperations())
                        .map(list -> list.stream().map(Named::getName).toList())
                        .toList());
    }
}
