package dev.unstuck.language.project;

import dev.unstuck.language.syntax.Damage;
import dev.unstuck.language.syntax.Link;
import dev.unstuck.language.syntax.ParsedText;
import dev.unstuck.language.syntax.Rule;
import dev.unstuck.language.syntax.Span;
import dev.unstuck.model.NodeContainer;
import dev.unstuck.model.Transition;
import dev.unstuck.model.Unit;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;

/** One parsed file. Its tree is grammatically complete even after a syntax error: the broken stretch is left out. */
public final class SourceFile {
    private final SourceText source;
    private final ParsedText parsed;
    private final int[] lineStarts;
    private final Map<EObject, Map<Transition, String>> renamedTransitions = new ConcurrentHashMap<>();
    private Project project;

    /** Leads from a tree to its file. */
    private static final class Owner extends AdapterImpl {
        private final SourceFile file;

        Owner(SourceFile file) {
            this.file = file;
        }
    }

    private SourceFile(SourceText source) {
        this.source = source;
        String refusal = source.fault().isEmpty() ? SourceFiles.NOT_A_MODEL : source.fault();
        this.parsed = source.notation()
                .filter(notation -> source.fault().isEmpty())
                .map(notation -> ParsedText.parse(notation, source.text()))
                .orElseGet(() -> ParsedText.refused(Rule.UNREADABLE, new Span(0, 0), refusal, Set.of()));
        this.lineStarts = lineStarts(source.text());
        parsed.unit().eAdapters().add(new Owner(this));
    }

    /** Parses without linking, so references stay null. */
    public static SourceFile parse(SourceText source) {
        return new SourceFile(source);
    }

    /** The file that holds the element. Null for a core type. */
    public static SourceFile of(EObject element) {
        EObject root = element;
        while (!(root instanceof Unit) && root.eContainer() != null) {
            root = root.eContainer();
        }
        for (Adapter adapter : root.eAdapters()) {
            if (adapter instanceof Owner owner) {
                return owner.file;
            }
        }
        return null;
    }

    private static int[] lineStarts(String text) {
        IntStream.Builder starts = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || c == '\r' && !text.startsWith("\n", i + 1)) {
                starts.add(i + 1);
            }
        }
        return starts.build().toArray();
    }

    public SourceText source() {
        return source;
    }

    public String path() {
        return source.path();
    }

    public Unit unit() {
        return parsed.unit();
    }

    /** Every name in the file that refers to a declaration, in the order of the text. */
    public List<Link> links() {
        return parsed.links();
    }

    public List<Diagnostic> syntaxErrors() {
        return parsed.damage().stream().map(this::diagnostic).distinct().toList();
    }

    public SourceRange range(int offset, int length) {
        int found = Arrays.binarySearch(lineStarts, offset);
        int line = found >= 0 ? found : -found - 2;
        return new SourceRange(path(), offset, length, line + 1, offset - lineStarts[line] + 1);
    }

    public SourceRange range(Span span) {
        return range(span.offset(), span.length());
    }

    /** The offset of a line and column. One that lies past the end of its line or of the text stands for that end. */
    public int offset(int line, int column) {
        int end =
                line < lineStarts.length ? lineStarts[line] - 1 : source.text().length();
        return line > lineStarts.length ? end : (int) Math.min(end, lineStarts[line - 1] + (long) column - 1);
    }

    ParsedText parsed() {
        return parsed;
    }

    Diagnostic diagnostic(Damage damage) {
        return Diagnostic.at(range(damage.place()), Severity.ERROR, damage.rule(), damage.message());
    }

    Project project() {
        return project;
    }

    void joins(Project owner) {
        project = owner;
    }

    String uniqueName(Transition transition) {
        return renamedTransitions
                .computeIfAbsent(transition.eContainer(), level -> renamed((NodeContainer) level))
                .getOrDefault(transition, transition.getName());
    }

    private static Map<Transition, String> renamed(NodeContainer level) {
        Map<String, Integer> counts = new HashMap<>();
        level.getNodes().forEach(node -> counts.put(node.getName(), 1));
        Map<Transition, String> renamed = new HashMap<>();
        for (Transition transition : level.getTransitions()) {
            int count = counts.merge(transition.getName(), 1, Integer::sum);
            if (count > 1) {
                renamed.put(transition, transition.getName() + "#" + count);
            }
        }
        return renamed;
    }
}
