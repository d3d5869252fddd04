/* From the ends of a search to accepting paths, as in walker.py. Nothing here touches Python. */

#include "search.h"

#define MOST_READINGS 4096

typedef struct {
    int64_t cost;
    uint32_t arcs, rank, step, entry, text, text_length, stems;
    Bits vector[];
} Path;

static inline int entails(const Tables *t, const Bits *vector, const Bits *condition)
{
    Bits outside = 0;
    for (size_t i = 0; i < t->width; i++)
        outside |= vector[i] & ~condition[i];
    return !outside;
}

static inline size_t members_entailed(const Tables *t, const Bits *vector, const Weights *w, uint32_t weight)
{
    size_t met = 0;
    for (size_t i = members(w, weight); i > 0; i--)
        met += entails(t, vector, hull(t, w, weight) + i * t->width);
    return met;
}

/* Append to `into` each consistent product of reading `index` and a member of the weight. */
static Outcome multiply(Walk *w, size_t index, const Weights *weights, uint32_t weight, List *into)
{
    size_t count = members(weights, weight);
    TRY(reserve(into, count));
    for (size_t i = 1; i <= count; i++) {
        const Bits *member = hull(w->t, weights, weight) + i * w->t->width;
        into->count += unify(w, item(&w->readings, index), member, member, item(into, into->count));
    }
    return into->count > MOST_READINGS ? TOO_LONG : DONE;
}

static Outcome apply_alternatives(Walk *w, const Weights *weights, uint32_t weight)
{
    if (members(weights, weight) < 2)
        return DONE;
    List *kept = &w->readings;
    w->products.count = 0;
    for (size_t i = 0; i < kept->count; i++)
        TRY(multiply(w, i, weights, weight, &w->products));
    kept->count = 0;
    for (size_t i = 0; i < w->products.count; i++) {
        const Bits *product = item(&w->products, i);
        size_t j = 0, survivors = 0;
        while (j < kept->count && !entails(w->t, product, item(kept, j)))
            j++;
        if (j < kept->count)
            continue;
        for (j = 0; j < kept->count; j++)
            if (!entails(w->t, item(kept, j), product))
                memmove(item(kept, survivors++), item(kept, j), kept->size);
        kept->count = survivors;
        TRY(append(kept, product));
    }
    return DONE;
}

static inline int is_partly_chosen(const Bits *reading, const Bits *field, Span span)
{
    int chosen = 0, open = 1;
    for (size_t i = span.first; i < span.last; i++) {
        Bits values = reading[i] & field[i];
        chosen += (values != 0) + ((values & (values - 1)) != 0);
        open &= values == field[i];
    }
    return chosen > 1 && !open;
}

static Outcome split_field(Walk *w, size_t index, const Bits *field)
{
    size_t width = w->t->width;
    for (size_t i = 0; i < width; i++)
        for (Bits values = ((Bits *)item(&w->readings, index))[i] & field[i]; values; values &= values - 1) {
            TRY(reserve(&w->readings, 1));
            Bits *whole = item(&w->readings, index), *part = item(&w->readings, w->readings.count++);
            for (size_t j = 0; j < width; j++)
                part[j] = whole[j] & ~field[j];
            part[i] |= values & (~values + 1);
        }
    return w->readings.count > MOST_READINGS ? TOO_LONG : DONE;
}

/* Of a lexeme's own costs, the first that fits counts. */
static int32_t own_cost(const Tables *t, const Bits *reading, uint32_t entry)
{
    if (entry == NONE)
        return 0;
    const uint32_t *run = t->first_cost.at + t->entries.at[entry].lexeme + 1;
    for (const Cost *cost = t->costs.at + run[0]; cost < t->costs.at + run[1]; cost++)
        if (members_entailed(t, reading, &t->lexicon, cost->condition))
            return cost->cost;
    return 0;
}

static inline size_t lowest_bit(Bits bits)
{
#ifdef __GNUC__
    return __builtin_ctzll(bits);
#else
    size_t place = 0;
    while (!(bits >> place & 1))
        place++;
    return place;
#endif
}

/* A bit for each condition of a block that the reading does not meet. */
static inline Block failed_by(const Walk *w, const Bits *reading, size_t block)
{
    const Block *table = w->x->failed + block * w->readings.size * 256;
    Block failed = {{0}};
    for (size_t i = 0; i < w->readings.size; i++, table += 256)
        for (size_t j = 0; j < BLOCK_WORDS; j++)
            failed.at[j] |= table[((const uint8_t *)reading)[i]].at[j];
    return failed;
}

/* Split a reading by a constraint or a choice of values. If nothing is left to split, it is a path. */
static Outcome resolve(Walk *w, size_t index, const Path *end)
{
    const Tables *t = w->t;
    const Indexes *x = w->x;
    const Bits *reading = item(&w->readings, index);
    Block failed;
    int64_t cost = 0;
    for (size_t word = 0; word * 64 < x->conditions; word++) {
        if (word % BLOCK_WORDS == 0)
            failed = failed_by(w, reading, word / BLOCK_WORDS);
        for (Bits met = ~failed.at[word % BLOCK_WORDS]; met; met &= met - 1) {
            size_t i = word * 64 + lowest_bit(met);
            if (i >= x->conditions)
                break;
            if (i < t->constraints.count
                && !members_entailed(t, reading, &t->network, t->constraints.at[i].consequence))
                return multiply(w, index, &t->network, t->constraints.at[i].consequence, &w->readings);
            cost += x->prices[i];
        }
    }
    for (size_t i = FIRST_ENUMERATED; i * t->width < t->masks.count; i++)
        if (is_partly_chosen(reading, mask(t, i), x->spans[i]))
            return split_field(w, index, mask(t, i));

    TRY(reserve(&w->paths, 1));
    Path *path = item(&w->paths, w->paths.count);
    memcpy(path, end, sizeof(Path));
    path->rank = (uint32_t)w->paths.count++;
    memcpy(path->vector, reading, w->readings.size);
    path->cost += cost + own_cost(t, reading, end->entry);
    return DONE;
}

static inline Outcome append_backwards(List *list, const uint8_t *text)
{
    TRY(reserve(list, text[0] + 1u));
    for (int i = text[0]; i > 0; i--)
        list->items[list->count++] = (char)text[i];
    return DONE;
}

/* Whether each copied stem has the root of the stem before it. */
static Outcome check_copies(Walk *w, const Step *step, int *faithful)
{
    List *roots = &w->roots;
    size_t later = 0, start = 0; /* Where the last two roots begin. */
    int is_copy = 0, is_original = 0;
    roots->count = 0;
    *faithful = 1;
    for (;; step = item(&w->steps, step->previous)) {
        int at_start = step->previous == NONE;
        if (!at_start && step->entry == NONE) {
            TRY(append_backwards(roots, string(w->t, step->move->root)));
            continue;
        }
        if (is_original && (roots->count - start != start - later
                            || (start > later && memcmp(item(roots, later), item(roots, start), start - later))))
            *faithful = 0;
        if (at_start) {
            *faithful &= !is_copy;
            return DONE;
        }
        is_original = is_copy;
        is_copy = step->move->action == CLOSE_COPY;
        later = start;
        start = roots->count;
    }
}

static Outcome read_path(Walk *w, uint32_t end)
{
    const Tables *t = w->t;
    const Step *last = item(&w->steps, end), *step;
    Path path = {(int64_t)last->cost, 0, 0, end, NONE, (uint32_t)w->texts.count, 0, 0};
    int has_copy = 0, has_alternatives = 0, faithful = 1;
    for (step = last; step->move; step = item(&w->steps, step->previous), path.arcs++) {
        has_alternatives |= step->move->has_alternatives;
        if (string(t, step->move->other)[0])
            TRY(append_backwards(&w->texts, string(t, step->move->other)));
        if (step->entry == NONE)
            continue;
        path.stems++;
        has_copy |= step->move->action == CLOSE_COPY;
        if (step->move->action == CLOSE_HEAD) {
            path.entry = step->entry;
            has_alternatives |= members(&t->lexicon, t->entries.at[step->entry].weight) > 1;
        }
    }
    path.text_length = (uint32_t)w->texts.count - path.text;
    if (has_copy)
        TRY(check_copies(w, last, &faithful));
    if (!faithful)
        return DONE;

    w->readings.count = 0;
    TRY(append(&w->readings, last->vector));
    for (step = last; has_alternatives && step->move; step = item(&w->steps, step->previous)) {
        if (step->move->action == CLOSE_HEAD)
            TRY(apply_alternatives(w, &t->lexicon, t->entries.at[step->entry].weight));
        if (step->move->has_alternatives)
            TRY(apply_alternatives(w, &t->network, t->arcs.at[step->move->arc].weight));
    }
    for (size_t i = 0; i < w->readings.count; i++)
        TRY(resolve(w, i, &path));
    return DONE;
}

static int cheaper(const void *first, const void *second)
{
    const Path *a = first, *b = second;
    if (a->cost != b->cost)
        return a->cost < b->cost ? -1 : 1;
    return (a->arcs != b->arcs ? a->arcs < b->arcs : a->rank < b->rank) ? -1 : a->rank != b->rank;
}

/* Puts in w->key what tells readings apart: the visible features, the lexeme, and the text. Two stems of one
   listed lexeme may give the same word, and that is one reading, so their text is left out. */
static Outcome make_key(Walk *w, const Path *path)
{
    const Tables *t = w->t;
    const uint32_t length = w->side == SURFACE && !w->guess && path->stems == 1 ? 0 : path->text_length;
    const size_t words = t->width + 1 + (length + 7) / 8;
    w->key.count = 0;
    TRY(reserve(&w->key, words));
    Bits *key = (Bits *)w->key.items;
    key[words - 1] = 0;
    for (size_t i = 0; i < t->width; i++)
        key[i] = path->vector[i] & mask(t, VISIBLE)[i];
    key[t->width] = (Bits)length << 32 | (path->entry == NONE ? NONE : t->entries.at[path->entry].lexeme);
    if (length)
        memcpy(key + t->width + 1, item(&w->texts, path->text), length);
    w->key.count = words;
    return DONE;
}

static Outcome keep_distinct(Walk *w, size_t most)
{
    Numbering *seen = &w->seen;
    empty_numbering(seen);
    for (size_t i = 0; i < w->paths.count && seen->count < most; i++) {
        TRY(make_key(w, item(&w->paths, i)));
        if (number_of(seen, (Bits *)w->key.items, w->key.count) == NONE) {
            memmove(item(&w->paths, seen->count), item(&w->paths, i), w->paths.size);
            TRY(add_key(seen, (Bits *)w->key.items, w->key.count));
        }
    }
    w->paths.count = seen->count;
    return DONE;
}

/* After a search, leaves the `most` cheapest distinct paths in w->paths. Their texts are stored backwards. */
static Outcome find_paths(Walk *w, size_t most)
{
    w->paths.count = w->texts.count = 0;
    for (size_t i = ((Level *)item(&w->levels, w->levels.count - 1))->first_step; i < w->steps.count; i++) {
        const Move *move = ((Step *)item(&w->steps, i))->move;
        if (move && w->t->finals.at[move->target])
            TRY(read_path(w, (uint32_t)i));
    }
    if (w->paths.count <= 1) {
        w->paths.count &= most > 0;
        return DONE;
    }
    qsort(w->paths.items, w->paths.count, w->paths.size, cheaper);
    return keep_distinct(w, most);
}

/* Leaves the paths in w->paths. An empty tape has none. */
static Outcome walk_tape(Walk *w, const Tape *tape, size_t before, size_t after, size_t most)
{
    w->paths.count = 0;
    if (!tape->length)
        return DONE;
    TRY(search(w, tape, before, after));
    return find_paths(w, most);
}

static void prepare(Walk *w)
{
    size_t vector_size = w->t->width * sizeof(Bits);
    w->levels.size = w->kept_levels.size = sizeof(Level);
    w->steps.size = sizeof(Step) + vector_size;
    w->waiting.size = sizeof(Waiting);
    w->paths.size = sizeof(Path) + vector_size;
    w->readings.size = w->products.size = vector_size;
    w->texts.size = w->roots.size = 1;
    w->key.size = sizeof(Bits);
}

static void release(Walk *w)
{
    List *lists[] = {&w->levels, &w->kept_levels, &w->steps, &w->waiting, &w->paths, &w->texts, &w->roots,
                     &w->readings, &w->products, &w->key};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        free(lists[i]->items);
    free_numbering(&w->beginnings);
    free_numbering(&w->seen);
}
