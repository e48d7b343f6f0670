typedef struct {
    Text key;
    Dynamic value;
} Entry;

static const Type type_of_Entry = {
    .size = sizeof(Entry),
    .field_count = 2,
    .fields = (const struct Field[]){{"", offsetof(Entry, key), &type_of_Text},
                                     {"", offsetof(Entry, value), &type_of_Dynamic}},
};

/* Most tables are records with a few keys, which are an array in any order. More are hashed into a power of two of slots. */
typedef struct {
    Array entries;
    int64_t count;
} EntryTable;

enum { FEW_KEYS = 8 };

/* The slot that has this key, or else the free one for it, whose key is NULL. */
static INLINE Entry *hashed_slot(Array slots, Text key) { return slot_for(slots, sizeof(Entry), key); }

static APART Entry *hashed_entry(Array slots, Text key) {
    Entry *slot = hashed_slot(slots, key);
    return slot->key ? slot : NULL;
}

/* The entry with this key, or NULL. Two mentions of one literal are usually one buffer. */
static INLINE Entry *find_entry(const EntryTable *table, Text key) {
    if (table->count > FEW_KEYS) return hashed_entry(table->entries, key);
    for (int64_t i = 0; i < table->count; i++) {
        if (((Entry *)(table->entries + 1))[i].key == key) return (Entry *)(table->entries + 1) + i;
    }
    for (int64_t i = 0; i < table->count; i++) {
        Entry *entry = (Entry *)(table->entries + 1) + i;
        if (is_same_key(entry->key, key)) return entry;
    }
    return NULL;
}

/* In exchange for entries that are not shared, this many slots that have them. */
static Array rehashed(Array old, int64_t count) {
    Array slots = keep(zeroed(Entry, count));
    for (int64_t i = 0; i < old->length; i++) {
        Entry *entry = item_at(old, i);
        if (entry->key) *hashed_slot(slots, entry->key) = *entry;
    }
    free_buffer(old);
    return slots;
}

/* Its value is null. The entries must not be shared. */
static APART Entry *new_entry(EntryTable *table, Text key) {
    if (!key) key = text("");
    if (table->count++ < FEW_KEYS) {
        add_items(&type_of_Entry, &table->entries, &(Entry){key, NULL}, 1);
        return item_at(table->entries, table->count - 1);
    }
    int64_t slots = table->entries->length;
    if (4 * table->count > 3 * slots) table->entries = rehashed(table->entries, slots == FEW_KEYS ? 32 : 2 * slots);
    Entry *entry = hashed_slot(table->entries, key);
    entry->key = keep(key);
    return entry;
}

/* The keys all differ, and none is NULL. */
static INLINE EntryTable table_of(size_t count, const Array *keys_and_values) {
    EntryTable table = {count > 0 ? allocated(new_buffer(&type_of_Entry, count < FEW_KEYS ? (int64_t)count : FEW_KEYS)) : NULL, 0};
    for (size_t i = 0; i < count; i++) {
        Entry entry = {keys_and_values[2 * i], keep(keys_and_values[2 * i + 1])};
        if (i >= FEW_KEYS) {
            new_entry(&table, entry.key)->value = entry.value;
        } else {
            ((Entry *)(table.entries + 1))[table.entries->length++] = (Entry){keep(entry.key), entry.value};
            table.count++;
        }
    }
    return table;
}
