package dev.unstuck.ui.tests.sirius;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.unstuck.model.State;
import dev.unstuck.model.Transition;
import dev.unstuck.sirius.resource.ModelResource;
import dev.unstuck.sirius.services.LabelServices;
import java.nio.charset.Charset;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What Sirius loads and saves: the text is never lost, and references to elements outlive changes to it. */
class ModelResourceTest {

    private static final String MODEL = """
            // café
            stm M {
              initial i
              state A { } // rests
              state B { }
              transition t { from i to A }
            }
            """;

    @RegisterExtension
    final FakeSession session = new FakeSession();

    @Test
    void aSaveKeepsCommentsAndFormatsWhatIsNew() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        session.tools.addState(model.getEObject("M"));
        assertEquals(MODEL, session.read("m.rct"));
        model.save(Map.of());
        assertEquals(MODEL.replace("B { }\n", "B { }\n  state S0 { }\n"), session.read("m.rct"));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "windows-1252,false"})
    void aSaveKeepsTheEncodingAndTheLineEnds(Charset charset, boolean marked) throws Exception {
        String text = (marked ? "\uFEFF" : "") + MODEL.replace("\n", "\r\n");
        session.write("m.rct", text.getBytes(charset));
        ModelResource model = session.load("m.rct");
        session.tools.addFinal(model.getEObject("M"));
        model.save(Map.of());
        assertArrayEquals(
                text.replace("B { }", "B { }\r\n  final f0").getBytes(charset),
                session.project.getFile("m.rct").readAllBytes());
    }

    @Test
    void textThatTheEncodingCannotHoldIsRefused() throws Exception {
        session.write("m.rct", MODEL.getBytes(Charset.forName("windows-1252")));
        ModelResource model = session.load("m.rct");
        session.tools.edit(model.getEObject("M::t"), "/ s = \"λ\"");
        assertEquals(MODEL, model.source().text());
        assertTrue(session.refusals.get(0).contains("encoding"));
    }

    @Test
    void aSyntaxErrorKeepsTheLastPictureAndAllOfTheText() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        String broken = MODEL.replace("A { }", "A { entry + }");
        session.changeOutside(model, broken);
        assertInstanceOf(State.class, model.getEObject("M::A"));
        session.tools.addState(model.getEObject("M"));
        model.save(Map.of());
        assertEquals(broken, session.read("m.rct"));
        assertTrue(session.refusals.get(0).contains("line 4"));
    }

    @Test
    void aFileThatNeverParsedShowsWhatCanBeReadAndIsNotOverwritten() throws Exception {
        String broken = MODEL.replace("A { }", "A { entry + }").replace("to A", "to");
        ModelResource model = session.load("m.rct", broken);
        assertEquals("B", new LabelServices().label(model.getEObject("M::B")));
        session.tools.delete(model.getEObject("M::B"));
        model.save(Map.of());
        assertEquals(broken, session.read("m.rct"));
        assertTrue(session.refusals.get(0).contains("line 4"));
    }

    @Test
    void aChangeThatWasNotReloadedIsNotOverwritten() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        session.write("m.rct", MODEL + "// newer");
        session.tools.addState(model.getEObject("M"));
        model.save(Map.of());
        assertEquals(MODEL + "// newer", session.read("m.rct"));
        assertTrue(session.refusals.get(0).contains("has changed"));
    }

    @Test
    void anInvalidNameChangesNothingAndTheSaveSucceeds() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        session.tools.edit(model.getEObject("M::A"), "1st entry skip");
        model.save(Map.of());
        assertEquals(MODEL, session.read("m.rct"));
        assertEquals(1, session.refusals.size());
    }

    @Test
    void aReferenceOutlivesAnInsertionInTheText() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        EObject state = model.getEObject("M::B");
        session.changeOutside(model, MODEL.replace("initial i", "state New { } initial i"));
        assertSame(model.getEObject("M::B"), EcoreUtil.resolve(state, session.resources));
    }

    @Test
    void aReferenceOutlivesARenameInTheText() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        EObject state = model.getEObject("M::B");
        session.changeOutside(model, MODEL.replace("state B", "state C"));
        assertSame(model.getEObject("M::C"), EcoreUtil.resolve(state, session.resources));
    }

    @Test
    void transitionsTellARenamedStateFromAnInsertedOne() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        EObject state = model.getEObject("M::A");
        session.changeOutside(
                model,
                MODEL.replace("state A", "state New { } state Rest")
                        .replace("to A", "to Rest")
                        .replace("M {", "N {"));
        assertSame(model.getEObject("N::Rest"), EcoreUtil.resolve(state, session.resources));
    }

    @Test
    void aRenamedElementStaysTheObjectThatItsViewShows() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        EObject state = model.getEObject("M::A");
        session.tools.edit(state, "Rest");
        session.tools.edit(model.getEObject("M"), "N");
        assertEquals("N::Rest", model.getURIFragment(state));
        assertSame(state, ((Transition) model.getEObject("N::t")).getTarget());
    }

    @Test
    void undoAndRedoCoverTheText() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        EObject state = model.getEObject("M::A");
        ChangeRecorder recorder = new ChangeRecorder(session.resources);
        session.tools.delete(state);
        ChangeDescription change = recorder.endRecording();
        String deleted = model.source().text();
        change.applyAndReverse();
        assertEquals(MODEL, model.source().text());
        assertSame(state, model.getEObject("M::A"));
        assertTrue(model.isInStep());
        change.applyAndReverse();
        assertEquals(deleted, model.source().text());
        assertNull(model.getEObject("M::A"));
    }

    @Test
    void aChangeThatBypassesTheTextIsNoticed() throws Exception {
        ModelResource model = session.load("m.rct", MODEL);
        assertTrue(model.isInStep());
        ((State) model.getEObject("M::A")).setName("not a name");
        assertFalse(model.isInStep());
    }
}
