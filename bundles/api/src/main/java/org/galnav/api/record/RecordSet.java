package org.galnav.api.record;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** Records without repeats, each type in order of arrival. For one thread at a time. */
public final class RecordSet {
    private final Map<Class<?>, Map<Object, NavRecord>> byType = new LinkedHashMap<>();
    private final int limit;
    private long dropped;

    /** A set without a limit. */
    public RecordSet() {
        this(Integer.MAX_VALUE);
    }

    /** A set that keeps, of each type, the {@code limit} records that arrived last. */
    public RecordSet(int limit) {
        this.limit = limit;
    }

    /** A set of these records. */
    public static RecordSet of(Collection<? extends NavRecord> records) {
        RecordSet set = new RecordSet();
        records.forEach(set::add);
        return set;
    }

    /** Adds a record and returns true, or merges it with the one that it repeats and returns false. */
    public boolean add(NavRecord record) {
        Map<Object, NavRecord> records = byType.computeIfAbsent(record.getClass(), type -> new LinkedHashMap<>());
        int before = records.size();
        records.merge(record.key(), record, NavRecord::merge);
        boolean added = records.size() > before;
        if (records.size() > limit) {
            records.remove(records.keySet().iterator().next());
            dropped++;
        }
        return added;
    }

    /** Removes the records that meet a condition. */
    public void removeIf(Predicate<? super NavRecord> condition) {
        byType.values().forEach(records -> records.values().removeIf(condition));
        byType.values().removeIf(Map::isEmpty);
    }

    /** A copy of the records of a type; {@code NavRecord.class} gives all. */
    public <T extends NavRecord> List<T> list(Class<T> type) {
        return byType.entrySet().stream()
                .filter(entry -> type.isAssignableFrom(entry.getKey()))
                .flatMap(entry -> entry.getValue().values().stream())
                .map(type::cast)
                .toList();
    }

    /** How many records the limit has pushed out. */
    public long dropped() {
        return dropped;
    }
}
