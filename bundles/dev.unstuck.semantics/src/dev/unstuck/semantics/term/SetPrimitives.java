package dev.unstuck.semantics.term;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The part of {@link Primitives} for finite sets and relations. */
final class SetPrimitives {
    private SetPrimitives() {}

    static Value apply(Op op, Sort sort, List<Value> values) {
        if (op == Op.SET) {
            return set(sort, values.stream());
        }
        List<Value> items = values.get(0).items();
        Value last = values.get(values.size() - 1);
        Predicate<Value> inLast = item -> ((Value.FiniteSet) last).contains(item);
        return switch (op) {
            case MEMBER -> Terms.bool(inLast.test(values.get(0)));
            case UNION -> set(sort, Stream.concat(items.stream(), last.items().stream()));
            case INTERSECTION -> set(sort, items.stream().filter(inLast));
            case DIFFERENCE -> set(sort, items.stream().filter(inLast.negate()));
            case SUBSET -> Terms.bool(items.stream().allMatch(inLast));
            case SIZE -> Terms.integer(items.size());
            case IS_FINITE -> Terms.TRUE;
            case MIN -> items.isEmpty() ? null : items.get(0);
            case MAX -> items.isEmpty() ? null : items.get(items.size() - 1);
            case THE -> only(items);
            case APPLY -> only(images(items, last));
            case CLOSURE -> set(sort, closure((Sort.Data) Sorts.elementOf(sort), items).stream());
            default -> throw new IllegalArgumentException(op + " is no operator on sets");
        };
    }

    static boolean isFunction(Collection<Value> pairs) {
        return pairs.stream().map(pair -> pair.items().get(0)).distinct().count() == pairs.size();
    }

    private static Value only(List<Value> items) {
        return items.size() == 1 ? items.get(0) : null;
    }

    private static List<Value> images(List<Value> pairs, Value argument) {
        return pairs.stream()
                .filter(pair -> pair.items().get(0).equals(argument))
                .map(pair -> pair.items().get(1))
                .toList();
    }

    private static Set<Value> closure(Sort.Data pairSort, List<Value> pairs) {
        Set<Value> reached = new HashSet<>(pairs);
        Deque<Value> pending = new ArrayDeque<>(pairs);
        while (!pending.isEmpty()) {
            List<Value> ends = pending.pop().items();
            for (Value next : images(pairs, ends.get(1))) {
                Value longer = new Value.Data(pairSort, 0, List.of(ends.get(0), next));
                if (reached.add(longer)) {
                    pending.push(longer);
                }
            }
        }
        return reached;
    }

    private static Value set(Sort sort, Stream<Value> items) {
        return new Value.FiniteSet((Sort.SetOf) sort, items.toList());
    }
}
