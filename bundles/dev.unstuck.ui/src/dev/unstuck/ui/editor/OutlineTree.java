package dev.unstuck.ui.editor;

import dev.unstuck.language.editor.Outline;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;

/** An outline for a viewer. Its elements are paths of names, so what is expanded stays so while offsets shift. */
final class OutlineTree extends LabelProvider
        implements ITreeContentProvider, DelegatingStyledCellLabelProvider.IStyledLabelProvider {

    private static final String ROOT = "";

    private final Map<Object, Outline.Item> items = new LinkedHashMap<>();
    private final Map<Object, List<String>> children = new HashMap<>();
    private final Map<Object, String> parents = new HashMap<>();

    void load(List<Outline.Item> roots) {
        items.clear();
        children.clear();
        parents.clear();
        add(ROOT, roots);
    }

    private void add(String parent, List<Outline.Item> level) {
        Map<String, Integer> namesakes = new HashMap<>();
        for (Outline.Item item : level) {
            String key = parent + "/" + item.name() + "#" + namesakes.merge(item.name(), 1, Integer::sum);
            items.put(key, item);
            parents.put(key, parent);
            children.computeIfAbsent(parent, first -> new ArrayList<>()).add(key);
            add(key, item.children());
        }
    }

    Optional<Outline.Item> itemOf(Object key) {
        return Optional.ofNullable(items.get(key));
    }

    Optional<Object> innermostAt(int offset) {
        return items.entrySet().stream()
                .filter(entry -> entry.getValue().range().offset() <= offset
                        && offset <= entry.getValue().range().end())
                .map(Map.Entry::getKey)
                .reduce((outer, inner) -> inner);
    }

    @Override
    public Object[] getElements(Object input) {
        return getChildren(ROOT);
    }

    @Override
    public Object[] getChildren(Object key) {
        return children.getOrDefault(key, List.of()).toArray();
    }

    @Override
    public Object getParent(Object key) {
        return ROOT.equals(parents.get(key)) ? null : parents.get(key);
    }

    @Override
    public boolean hasChildren(Object key) {
        return children.containsKey(key);
    }

    @Override
    public StyledString getStyledText(Object key) {
        return itemOf(key)
                .map(item -> new StyledString(item.name()).append("  " + item.detail(), StyledString.QUALIFIER_STYLER))
                .orElseGet(StyledString::new);
    }

    @Override
    public Image getImage(Object key) {
        return itemOf(key).map(item -> Editors.iconOf(item.kind()).image()).orElse(null);
    }
}
