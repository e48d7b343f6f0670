Fate fate(bool truth) { return truth ? FATE_TRUE : FATE_FALSE; }

Fate fate_not(Fate a) { return (Fate)-a; }

/* Unknown if either is. */
Fate fate_and(Fate a, Fate b) { return a == FATE_UNKNOWN || b == FATE_UNKNOWN ? FATE_UNKNOWN : a < b ? a : b; }

Fate fate_or(Fate a, Fate b) { return a > b ? a : b; }

/* Unknown if just one is. */
Fate fate_equal(Fate a, Fate b) { return (a == FATE_UNKNOWN) != (b == FATE_UNKNOWN) ? FATE_UNKNOWN : fate(a == b); }

/* Whether `member` is the active one; unknown if none is. */
Fate activity(int32_t active, int32_t member) { return active == 0 ? FATE_UNKNOWN : fate(active == member); }

static bool show_fate(const Type *type, const void *value, Text *out) {
    Fate a = *(const Fate *)value;
    (void)type;
    add_string(out, a == FATE_UNKNOWN ? UNKNOWN_WORD : a == FATE_TRUE ? TRUE_WORD : FALSE_WORD);
    return true;
}

static int compare_fates(const Type *type, const void *left, const void *right) {
    (void)type;
    return *(const Fate *)left - *(const Fate *)right;
}

const Type type_of_Fate = {.size = sizeof(Fate), .compare = compare_fates, .write = show_fate};
