package dev.unstuck.verify.smt;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A map that forgets, at the end of a scope, the keys that were first put in it. */
final class Scoped<K, V> {
    private final Map<K, V> values = new HashMap<>();
    private final List<K> keys = new ArrayList<>();
    private final Deque<Integer> marks = new ArrayDeque<>();

    V get(K key) {
        return values.get(key);
    }

    void put(K key, V value) {
        if (values.put(key, value) == null) {
            keys.add(key);
        }
    }

    /** A live view, oldest first. */
    List<K> keys() {
        return keys;
    }

    void push() {
        marks.push(keys.size());
    }

    void pop() {
        List<K> dropped = keys.subList(marks.pop(), keys.size());
        dropped.forEach(values::remove);
        dropped.clear();
    }
}
