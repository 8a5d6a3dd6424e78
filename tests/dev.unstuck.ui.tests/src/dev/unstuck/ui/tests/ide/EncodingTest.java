package dev.unstuck.ui.tests.ide;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.unstuck.builder.marker.Markers;
import dev.unstuck.ui.tests.fixture.Workbench;
import java.nio.charset.Charset;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files in other encodings open and save unharmed. */
class EncodingTest {

    @RegisterExtension
    final Workbench workbench = new Workbench();

    @ParameterizedTest
    @CsvSource({
        "windows-1252, false",
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false"
    })
    void anEditChangesNoOtherByte(String encoding, boolean marked) throws Exception {
        Charset charset = Charset.forName(encoding);
        String mark = marked ? "\uFEFF" : "";
        String text = ("// café – “naïve”\n" + Models.GAP).replace("\n", "\r\n");
        IFile file = workbench.write("Gap.rct", (mark + text).getBytes(charset));
        ITextEditor editor = Workbench.openText(file);
        IDocument document = Workbench.documentOf(editor);
        assertEquals(text, document.get());
        Workbench.settle();
        IMarker marker = file.findMarkers(Markers.VERDICT, false, IResource.DEPTH_ZERO)[0];
        assertEquals(6, document.getLineOfOffset(MarkerUtilities.getCharStart(marker)));

        document.replace(text.indexOf("x < 3"), "x <".length(), "x <=");
        editor.doSave(null);
        assertArrayEquals((mark + text.replace("x < 3", "x <= 3")).getBytes(charset), file.readAllBytes());
    }

    @Test
    void bytesThatWindows1252LacksSurviveToo() throws Exception {
        Charset japanese = Charset.forName("Shift_JIS");
        String comment = "// 状態。\n";
        IFile file = workbench.write("Gap.rct", (comment + Models.MENDED).getBytes(japanese));
        ITextEditor editor = Workbench.openText(file);
        Workbench.documentOf(editor).replace(0, 0, "\n");
        editor.doSave(null);
        assertArrayEquals(("\n" + comment + Models.MENDED).getBytes(japanese), file.readAllBytes());
    }
}
