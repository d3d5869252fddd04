/* Sorting a batch of tapes. A tape's key, made of its first few units, settles most comparisons. */

static int by_units(const void *first, const void *second)
{
    const Tape *a = first, *b = second;
    int order = memcmp(a->units, b->units, (a->length < b->length ? a->length : b->length) + 1u);
    return order ? order : (a->place > b->place) - (a->place < b->place);
}

/* A radix sort by the keys does nearly all the work. `spare` is as long as `tapes`. */
static void sort_tapes(Tape *tapes, Tape *spare, size_t count)
{
    for (Tape *tape = tapes; tape < tapes + count; tape++)
        for (uint32_t i = 0; i < sizeof tape->key; i++)
            tape->key = tape->key << 8 | (i < tape->length ? tape->units[i] : 0);
    for (int shift = 0; shift < 64; shift += 8) { /* An even number of passes ends where it began. */
        size_t places[257] = {0};
        for (size_t i = 0; i < count; i++)
            places[(tapes[i].key >> shift & 255) + 1]++;
        for (int i = 1; i < 256; i++)
            places[i] += places[i - 1];
        for (size_t i = 0; i < count; i++)
            spare[places[tapes[i].key >> shift & 255]++] = tapes[i];
        Tape *sorted = spare;
        spare = tapes;
        tapes = sorted;
    }
    for (size_t first = 0, last = 1; first < count; first = last++) {
        while (last < count && tapes[last].key == tapes[first].key)
            last++;
        if (last - first > 1)
            qsort(tapes + first, last - first, sizeof(Tape), by_units);
    }
}
