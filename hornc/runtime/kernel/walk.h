/* The walk, step for step as in walker.py, which explains it. Nothing here touches Python. */

#include "tables.h"

#define MOST_STEPS 400000
#define MOST_READINGS 4096
#define MOST_SILENT_GUESSES 2

typedef enum { DONE, TOO_LONG, NO_MEMORY } Outcome;
#define TRY(call) do { Outcome outcome_ = (call); if (outcome_ != DONE) return outcome_; } while (0)

/* A growing array of items of one size. */
typedef struct { char *items; size_t count, room, size; } List;

typedef struct {
    uint64_t cost;
    uint32_t state, position, node, silent, previous, arc, entry, in_head;
    Bits vector[];
} Step;

typedef struct {
    int64_t cost;
    uint32_t rank, step, entry, text, text_length, stems;
    Bits vector[];
} Hit;

typedef struct {
    const Tables *t;
    int side, guess;
    const uint8_t *tape; /* Followed by a zero byte. */
    uint32_t length, lexeme;
    List steps, ends, hits, texts, roots, readings, products;
} Walk;

static inline void *item(const List *list, size_t i) { return list->items + i * list->size; }

static inline Outcome reserve(List *list, size_t more)
{
    if (list->count + more <= list->room)
        return DONE;
    size_t room = 2 * (list->count + more) + 16;
    char *items = realloc(list->items, room * list->size);
    if (!items)
        return NO_MEMORY;
    list->items = items;
    list->room = room;
    return DONE;
}

static Outcome append(List *list, const void *items, size_t count)
{
    TRY(reserve(list, count + 1));
    memcpy(item(list, list->count), items, count * list->size);
    list->count += count;
    return DONE;
}

/* Vectors */

static inline size_t members(const Weights *w, uint32_t weight)
{
    return w->first.at[weight + 1] - w->first.at[weight] - 1;
}

/* Put a AND b in `out`, and say whether every feature still has a value. */
static inline int unify(const Tables *t, const Bits *a, const Bits *b, Bits *out)
{
    const Bits *top = mask(t, TOP), *guards = mask(t, GUARDS);
    Bits carry = 0, empty = 0;
    for (size_t i = 0; i < t->width; i++) {
        Bits both = out[i] = a[i] & b[i], sum = both + top[i], total = sum + carry;
        empty |= ~total & guards[i];
        carry = (sum < both) | (total < sum);
    }
    return !empty;
}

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

/* The search */

static inline int follow(const Tables *t, Step *step, const uint8_t *root)
{
    for (int i = 1; i <= root[0]; i++) {
        if (!(t->edge_sieve[step->node] >> root[i] % 64 & 1))
            return 0;
        uint32_t first = t->first_edge.at[step->node], count = t->first_edge.at[step->node + 1] - first;
        const uint8_t *found = memchr(t->edge_symbols.at + first, root[i], count);
        if (!found)
            return 0;
        size_t edge = found - t->edge_symbols.at;
        step->node = t->edges.at[edge].target;
        step->cost += t->edges.at[edge].cost;
    }
    return 1;
}

/* The step being made lies just past the end of the list. Replace it by one for each entry that fits. */
static Outcome close_stem(Walk *w, uint32_t action)
{
    const Tables *t = w->t;
    uint32_t node = ((Step *)item(&w->steps, w->steps.count))->node;
    for (uint32_t i = t->first_entry.at[node]; i < t->first_entry.at[node + 1]; i++) {
        const Entry *entry = &t->entries.at[i];
        TRY(reserve(&w->steps, 2));
        Step *step = item(&w->steps, w->steps.count), *spare = item(&w->steps, w->steps.count + 1);
        memcpy(spare, step, w->steps.size);
        int fits = action != CLOSE_HEAD ? members(&t->lexicon, entry->weight) > 0
                 : (w->lexeme == NONE || w->lexeme == entry->lexeme)
                   && unify(t, spare->vector, hull(t, &t->lexicon, entry->weight), step->vector);
        if (!fits) {
            memcpy(step, spare, w->steps.size);
            continue;
        }
        step->node = NONE;
        step->entry = i;
        step->cost += action == CLOSE_COPY ? 0 : entry->cost;
        w->steps.count++;
        if (action != CLOSE_HEAD)
            break;
    }
    return DONE;
}

static inline Outcome try_arc(Walk *w, uint32_t from, uint32_t position, uint32_t number)
{
    const Tables *t = w->t;
    const Arc *arc = &t->arcs.at[number];
    const uint8_t *text = string(t, arc, w->side);
    if (text[0] > w->length - position)
        return DONE;
    for (int i = 1; i < text[0]; i++)
        if (text[1 + i] != w->tape[position + i])
            return DONE;
    position += text[0];
    if (!(lookahead(t, arc->target, w->side)[w->tape[position] >> 3] >> (w->tape[position] & 7) & 1))
        return DONE;

    TRY(reserve(&w->steps, 1));
    const Step *last = item(&w->steps, from);
    Step *step = item(&w->steps, w->steps.count);
    step->node = last->node;
    step->silent = last->silent;
    step->in_head = arc->action >= OPEN ? (arc->action - OPEN) & 1 : last->in_head;
    step->cost = last->cost + arc->cost;
    const Bits *vector = last->vector;
    if (arc->action >= OPEN) {
        step->node = t->starts.at[w->guess ? arc->action - OPEN : (arc->action - OPEN) & ~1u];
        if (step->node == NONE)
            return DONE;
    } else if (step->node == NONE) {
        if (arc->action != PLAIN)
            return DONE;
    } else if (arc->action == PLAIN && string(t, arc, LEXICAL)[0]) {
        step->silent += w->guess && w->side == SURFACE && !text[0];
        if (step->silent > MOST_SILENT_GUESSES || !follow(t, step, string(t, arc, LEXICAL))
            || !(t->edge_sieve[step->node] & t->root_sieve[arc->target]))
            return DONE;
        const Bits *below = step->in_head ? hull(t, &t->lexicon, t->below.at[step->node]) : mask(t, TOP);
        for (size_t i = 0; i < t->width; i++)
            step->vector[i] = vector[i] & below[i];
        vector = step->vector;
    }
    if (!unify(t, vector, hull(t, &t->network, arc->weight), step->vector))
        return DONE;
    step->state = arc->target;
    step->position = position;
    step->previous = from;
    step->arc = number;
    step->entry = NONE;
    if (arc->action != PLAIN && arc->action < OPEN)
        return close_stem(w, arc->action);
    w->steps.count++;
    return DONE;
}

/* Try the state's arcs that have this key and may be followed by `next`. */
static inline Outcome try_arcs(Walk *w, uint32_t from, uint32_t state, uint32_t position, uint8_t key, uint8_t next)
{
    const Tables *t = w->t;
    if (key >= t->key_count)
        return DONE;
    const uint32_t *run = t->runs + (w->side * t->finals.count + state) * (t->key_count + 1) + key;
    uint32_t node = ((const Step *)item(&w->steps, from))->node;
    uint64_t roots = node == NONE ? ~(uint64_t)0 : t->edge_sieve[node];
    for (uint32_t place = run[0], last = run[1]; place < last;) {
        uint32_t passed[64], count = 0; /* Sifted without a branch, which would be mispredicted. */
        for (uint32_t stop = last - place < 64 ? last : place + 64; place < stop; place++) {
            passed[count] = t->order.at[place];
            count += t->arc_sieve[place] >> next % 64 & roots >> t->arc_root[place] & 1;
        }
        for (uint32_t i = 0; i < count; i++)
            TRY(try_arc(w, from, position, passed[i]));
    }
    return DONE;
}

static Outcome search(Walk *w, uint32_t start, const void *vector)
{
    const Tables *t = w->t;
    TRY(reserve(&w->steps, 256));
    Step *first = item(&w->steps, w->steps.count++);
    first->cost = first->position = first->silent = first->in_head = 0;
    first->node = first->previous = first->arc = first->entry = NONE;
    first->state = start;
    memcpy(first->vector, vector, t->width * sizeof(Bits));

    for (uint32_t from = 0; from < w->steps.count; from++) {
        const Step *step = item(&w->steps, from);
        uint32_t state = step->state, position = step->position;
        uint8_t unit = w->tape[position];
        if (position == w->length && t->finals.at[state])
            TRY(append(&w->ends, &from, 1));
        TRY(try_arcs(w, from, state, position, 0, unit));
        if (unit)
            TRY(try_arcs(w, from, state, position, unit, w->tape[position + 1]));
        if (w->steps.count > MOST_STEPS)
            return TOO_LONG;
    }
    return DONE;
}

/* From a complete path to its readings */

/* Append to `into` each consistent product of reading `index` and a member of the weight. */
static Outcome multiply(Walk *w, size_t index, const Weights *weights, uint32_t weight, List *into)
{
    size_t count = members(weights, weight);
    TRY(reserve(into, count));
    for (size_t i = 1; i <= count; i++) {
        const Bits *member = hull(w->t, weights, weight) + i * w->t->width;
        into->count += unify(w->t, item(&w->readings, index), member, item(into, into->count));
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
        TRY(append(kept, product, 1));
    }
    return DONE;
}

static int is_partly_chosen(const Tables *t, const Bits *reading, const Bits *field)
{
    int chosen = 0, open = 1;
    for (size_t i = 0; i < t->width; i++) {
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

/* The first run of costs is for all readings. Then each lexeme has a run, of which the first that fits counts. */
static int64_t cost_of_features(const Tables *t, const Bits *reading, uint32_t entry)
{
    const Cost *costs = t->costs.at;
    int64_t total = 0;
    for (size_t i = 0, shared = t->first_cost.at[1]; i < shared; i++) {
        const Probe *probe = &t->cost_probes[i];
        if (!((reading[0] & probe->first) | (reading[probe->word] & probe->other)))
            total += costs[i].cost * (int64_t)members_entailed(t, reading, &t->lexicon, costs[i].condition);
    }
    if (entry == NONE)
        return total;
    const uint32_t *run = t->first_cost.at + t->entries.at[entry].lexeme + 1;
    for (size_t i = run[0]; i < run[1]; i++)
        if (members_entailed(t, reading, &t->lexicon, costs[i].condition))
            return total + costs[i].cost;
    return total;
}

/* Split a reading by a constraint or a choice of values. If nothing is left to split, it is a hit. */
static Outcome settle(Walk *w, size_t index, const Hit *path)
{
    const Tables *t = w->t;
    const Bits *reading = item(&w->readings, index);
    for (size_t i = 0; i < t->constraints.count; i++) {
        const Constraint *c = &t->constraints.at[i];
        if (entails(t, reading, hull(t, &t->network, c->condition))
            && !members_entailed(t, reading, &t->network, c->consequence))
            return multiply(w, index, &t->network, c->consequence, &w->readings);
    }
    for (size_t i = FIRST_ENUMERATED; i < t->masks.count / t->width; i++)
        if (is_partly_chosen(t, reading, mask(t, i)))
            return split_field(w, index, mask(t, i));

    TRY(reserve(&w->hits, 1));
    Hit *hit = item(&w->hits, w->hits.count);
    memcpy(hit, path, sizeof(Hit));
    hit->rank = (uint32_t)w->hits.count++;
    memcpy(hit->vector, reading, w->readings.size);
    hit->cost += cost_of_features(t, reading, path->entry);
    return DONE;
}

static Outcome append_backwards(List *list, const uint8_t *text)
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
            TRY(append_backwards(roots, string(w->t, &w->t->arcs.at[step->arc], LEXICAL)));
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
        is_copy = w->t->arcs.at[step->arc].action == CLOSE_COPY;
        later = start;
        start = roots->count;
    }
}

static Outcome read_path(Walk *w, uint32_t end)
{
    const Tables *t = w->t;
    const Step *last = item(&w->steps, end), *step;
    Hit path = {(int64_t)last->cost, 0, end, NONE, (uint32_t)w->texts.count, 0, 0};
    int has_copy = 0, faithful = 1;
    for (step = last; step->previous != NONE; step = item(&w->steps, step->previous)) {
        const Arc *arc = &t->arcs.at[step->arc];
        has_copy |= arc->action == CLOSE_COPY;
        path.stems += step->entry != NONE;
        TRY(append_backwards(&w->texts, string(t, arc, w->side == SURFACE ? LEXICAL : OUTPUT)));
    }
    path.text_length = (uint32_t)w->texts.count - path.text;
    if (has_copy)
        TRY(check_copies(w, last, &faithful));
    if (!faithful)
        return DONE;

    w->readings.count = 0;
    TRY(append(&w->readings, last->vector, 1));
    for (step = last; step->previous != NONE; step = item(&w->steps, step->previous)) {
        const Arc *arc = &t->arcs.at[step->arc];
        if (arc->action == CLOSE_HEAD) {
            path.entry = step->entry;
            TRY(apply_alternatives(w, &t->lexicon, t->entries.at[step->entry].weight));
        }
        TRY(apply_alternatives(w, &t->network, arc->weight));
    }
    for (size_t i = 0; i < w->readings.count; i++)
        TRY(settle(w, i, &path));
    return DONE;
}

static int cheaper(const void *first, const void *second)
{
    const Hit *a = first, *b = second;
    return a->cost != b->cost ? (a->cost < b->cost ? -1 : 1) : (a->rank > b->rank) - (a->rank < b->rank);
}

static int same_reading(const Walk *w, const Hit *a, const Hit *b)
{
    const Tables *t = w->t;
    for (size_t i = 0; i < t->width; i++)
        if ((a->vector[i] ^ b->vector[i]) & mask(t, VISIBLE)[i])
            return 0;
    if ((a->entry == NONE ? NONE : t->entries.at[a->entry].lexeme)
        != (b->entry == NONE ? NONE : t->entries.at[b->entry].lexeme))
        return 0;
    if (w->side == SURFACE && !w->guess && a->stems == 1 && b->stems == 1)
        return 1;
    return a->text_length == b->text_length
        && (!a->text_length || !memcmp(item(&w->texts, a->text), item(&w->texts, b->text), a->text_length));
}

/* Leaves the `most` cheapest distinct hits in w->hits. Their texts are stored backwards. */
static Outcome walk(Walk *w, uint32_t start, const void *vector, size_t most)
{
    size_t vector_size = w->t->width * sizeof(Bits), kept = 0;
    w->steps.size = sizeof(Step) + vector_size;
    w->hits.size = sizeof(Hit) + vector_size;
    w->readings.size = w->products.size = vector_size;
    w->ends.size = sizeof(uint32_t);
    w->texts.size = w->roots.size = 1;

    TRY(search(w, start, vector));
    for (size_t i = 0; i < w->ends.count; i++)
        TRY(read_path(w, *(uint32_t *)item(&w->ends, i)));
    if (w->hits.count > 1)
        qsort(w->hits.items, w->hits.count, w->hits.size, cheaper);
    for (size_t i = 0; i < w->hits.count && kept < most; i++) {
        size_t j = 0;
        while (j < kept && !same_reading(w, item(&w->hits, i), item(&w->hits, j)))
            j++;
        if (j == kept)
            memmove(item(&w->hits, kept++), item(&w->hits, i), w->hits.size);
    }
    w->hits.count = kept;
    return DONE;
}

static void release(Walk *w)
{
    List *lists[] = {&w->steps, &w->ends, &w->hits, &w->texts, &w->roots, &w->readings, &w->products};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        free(lists[i]->items);
}
