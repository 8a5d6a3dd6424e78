package dev.unstuck.language.rules;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the cycles of a directed graph, with a stack of its own so that a long chain cannot overflow the thread's. */
final class Cycles {
    private static final int MOST_SHOWN = 8;

    private Cycles() {}

    /** At least one cycle in each strongly connected part, as the vertices along it. */
    static <T> List<List<T>> in(Map<T, ? extends Collection<T>> edges) {
        List<List<T>> cycles = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        Set<T> reported = new HashSet<>();
        for (T start : edges.keySet()) {
            List<T> path = new ArrayList<>();
            Map<T, Integer> positions = new HashMap<>();
            Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(List.of(start).iterator()));
            while (!pending.isEmpty()) {
                if (!pending.peek().hasNext()) {
                    pending.pop();
                    positions.remove(path.isEmpty() ? null : path.remove(path.size() - 1));
                    continue;
                }
                T next = pending.peek().next();
                if (positions.containsKey(next) && reported.add(next)) {
                    cycles.add(List.copyOf(path.subList(positions.get(next), path.size())));
                } else if (edges.containsKey(next) && seen.add(next)) {
                    positions.put(next, path.size());
                    path.add(next);
                    pending.push(edges.get(next).iterator());
                }
            }
        }
        return cycles;
    }

    static String show(List<String> cycle) {
        String way = String.join(" -> ", cycle.subList(0, Math.min(cycle.size(), MOST_SHOWN)));
        return way + (cycle.size() > MOST_SHOWN ? " -> ... -> " : " -> ") + cycle.get(0);
    }
}
