/* The arrays of a compiled grammar (see tables.py), and the check that makes them safe to index. */

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NONE 0xFFFFFFFFu
#define IS_ENTRY 0x80000000u
#define LOOKAHEAD_BYTES 32

enum { SURFACE, LEXICAL, OUTPUT };
enum { PLAIN, CLOSE_HEAD, CLOSE_MEMBER, CLOSE_COPY, OPEN };
enum { NO_ROOT_BIT = 0, CLOSING_BIT = 3 }; /* The second is STEM_END. A symbol with the same bit does no harm. */
enum { TOP, GUARDS, VISIBLE, FIRST_ENUMERATED };

typedef uint64_t Bits; /* A feature vector is `width` of these. */

typedef struct { uint32_t text[3], weight, cost, target, action, tag; } Arc;
typedef struct { uint32_t weight, cost, lexeme; } Entry;
typedef struct { uint32_t target, cost; } Edge;
typedef struct { uint32_t condition, consequence; } Constraint;
typedef struct { uint32_t condition; int32_t cost; } Cost;

/* A quick test that most readings fail: the bits that a condition forbids in the first word and in another. */
typedef struct { Bits first, other; size_t word; } Probe;

#define ARRAY(Type) struct { const Type *at; size_t count; }

/* Weight w is vectors first[w] (its hull) up to first[w + 1] (the rest are its members). */
typedef struct {
    ARRAY(uint32_t) first;
    ARRAY(Bits) vectors;
} Weights;

typedef struct {
    size_t width;
    ARRAY(Bits) masks;
    ARRAY(uint32_t) first_arc, order, first_edge, first_entry, first_cost, below, starts;
    ARRAY(uint8_t) finals, keys, lookahead, strings, edge_symbols;
    ARRAY(Arc) arcs;
    ARRAY(Edge) edges;
    ARRAY(Entry) entries;
    ARRAY(Constraint) constraints;
    ARRAY(Cost) costs;
    Weights network, lexicon;

    /* Indexes that are made on loading. A sieve has a bit for each symbol that may come next, modulo 64. */
    size_t key_count;
    uint32_t *runs;      /* For each side, state and key, where its arcs start in `order`. */
    uint64_t *arc_sieve; /* For each place in `order`: what may follow the key. */
    uint8_t *arc_root;   /* For each place in `order`: the bit of a node's sieve that the arc needs. */
    uint64_t *edge_sieve, *root_sieve; /* For each node, its edges; for each state, what it reads next. */
    Probe *cost_probes;
} Tables;

/* Whether `first` cuts 0..total into consecutive runs of at least `least` items. */
static int cuts(const uint32_t *first, size_t count, size_t total, uint32_t least)
{
    if (count == 0 || first[0] != 0 || first[count - 1] != total)
        return 0;
    for (size_t i = 1; i < count; i++)
        if (first[i] < first[i - 1] || first[i] - first[i - 1] < least)
            return 0;
    return 1;
}

static int weights_are_sound(const Weights *w, size_t width)
{
    return w->vectors.count % width == 0 && cuts(w->first.at, w->first.count, w->vectors.count / width, 1);
}

/* NULL if every index in the tables is in range; otherwise what is wrong. */
static const char *fault_in(const Tables *t)
{
    size_t states = t->finals.count, arcs = t->arcs.count;
    if (t->masks.count % t->width || t->masks.count / t->width < FIRST_ENUMERATED)
        return "masks";
    if (!weights_are_sound(&t->network, t->width) || !weights_are_sound(&t->lexicon, t->width))
        return "weights";
    size_t network_weights = t->network.first.count - 1, lexicon_weights = t->lexicon.first.count - 1;

    if (t->first_arc.count != states + 1 || !cuts(t->first_arc.at, states + 1, arcs, 0) || arcs >= IS_ENTRY
        || t->order.count != 2 * arcs || t->keys.count != 2 * arcs
        || t->lookahead.count != 2 * states * LOOKAHEAD_BYTES || t->starts.count % 2)
        return "states";
    for (size_t i = 0; i < arcs; i++) {
        const Arc *arc = &t->arcs.at[i];
        for (int side = SURFACE; side <= OUTPUT; side++) {
            size_t offset = arc->text[side];
            if (offset >= t->strings.count || t->strings.at[offset] >= t->strings.count - offset)
                return "strings";
        }
        if (arc->weight >= network_weights || arc->target >= states || arc->action >= OPEN + t->starts.count
            || t->order.at[i] >= arcs || t->order.at[arcs + i] >= arcs)
            return "arcs";
    }
    for (size_t i = 0; i < t->constraints.count; i++)
        if (t->constraints.at[i].condition >= network_weights
            || t->constraints.at[i].consequence >= network_weights)
            return "constraints";

    if (t->first_entry.count != t->first_edge.count || t->edge_symbols.count != t->edges.count
        || !cuts(t->first_edge.at, t->first_edge.count, t->edges.count, 0)
        || !cuts(t->first_entry.at, t->first_entry.count, t->entries.count, 0) || t->entries.count >= IS_ENTRY)
        return "lexicon";
    size_t nodes = t->first_edge.count - 1;
    for (size_t i = 0; i < t->edges.count; i++)
        if (t->edges.at[i].target >= nodes)
            return "edges";
    if (t->below.count != nodes)
        return "nodes";
    for (size_t i = 0; i < nodes; i++)
        if (t->below.at[i] >= lexicon_weights)
            return "nodes";
    for (size_t i = 0; i < t->starts.count; i++)
        if (t->starts.at[i] != NONE && t->starts.at[i] >= nodes)
            return "starts";
    if (t->first_cost.count < 2 || !cuts(t->first_cost.at, t->first_cost.count, t->costs.count, 0))
        return "costs";
    for (size_t i = 0; i < t->entries.count; i++)
        if (t->entries.at[i].weight >= lexicon_weights || t->entries.at[i].lexeme >= t->first_cost.count - 2)
            return "entries";
    for (size_t i = 0; i < t->costs.count; i++)
        if (t->costs.at[i].condition >= lexicon_weights)
            return "costs";
    return NULL;
}

static inline const uint8_t *string(const Tables *t, const Arc *arc, int side)
{
    return t->strings.at + arc->text[side];
}

static inline const uint8_t *lookahead(const Tables *t, size_t state, int side)
{
    return t->lookahead.at + (side * t->finals.count + state) * LOOKAHEAD_BYTES;
}

static inline uint64_t sieve_of(const Tables *t, size_t state, int side)
{
    uint64_t ahead[LOOKAHEAD_BYTES / 8];
    memcpy(ahead, lookahead(t, state, side), sizeof ahead);
    return ahead[0] | ahead[1] | ahead[2] | ahead[3];
}

static inline const Bits *mask(const Tables *t, size_t i) { return t->masks.at + i * t->width; }

static inline const Bits *hull(const Tables *t, const Weights *w, uint32_t weight)
{
    return w->vectors.at + w->first.at[weight] * t->width;
}

static Probe probe_for(const Tables *t, const Bits *condition)
{
    size_t word = t->width - 1;
    while (word && !(mask(t, TOP)[word] & ~condition[word]))
        word--;
    Probe probe = {~condition[0], ~condition[word], word};
    return probe;
}

static void index_arcs(Tables *t, int side)
{
    uint32_t *run = t->runs + side * t->finals.count * (t->key_count + 1);
    uint32_t offset = side * (uint32_t)t->arcs.count;
    for (size_t state = 0; state < t->finals.count; state++) {
        uint32_t place = offset + t->first_arc.at[state], last = offset + t->first_arc.at[state + 1];
        for (size_t key = 0; key <= t->key_count; key++)
            for (*run++ = place; place < last && t->keys.at[place] == key; place++) {
                const Arc *arc = &t->arcs.at[t->order.at[place]];
                const uint8_t *text = string(t, arc, side);
                const uint8_t *root = string(t, arc, LEXICAL);
                t->arc_root[place] = arc->action == PLAIN ? (root[0] ? root[1] % 64 : NO_ROOT_BIT)
                                   : arc->action < OPEN   ? CLOSING_BIT : NO_ROOT_BIT;
                t->arc_sieve[place] = text[0] > 1 ? (uint64_t)1 << text[2] % 64 : sieve_of(t, arc->target, side);
            }
    }
}

/* Returns 0 if memory runs out. The tables must have passed fault_in. */
static int make_indexes(Tables *t)
{
    for (size_t i = 0; i < t->keys.count; i++)
        t->key_count = t->keys.at[i] < t->key_count ? t->key_count : t->keys.at[i] + 1u;
    t->runs = calloc(2 * t->finals.count + 1, (t->key_count + 1) * sizeof *t->runs);
    t->arc_sieve = calloc(t->order.count + 1, sizeof *t->arc_sieve);
    t->edge_sieve = calloc(t->first_edge.count, sizeof *t->edge_sieve);
    t->root_sieve = calloc(t->finals.count + 1, sizeof *t->root_sieve);
    t->arc_root = calloc(t->order.count + 1, sizeof *t->arc_root);
    t->cost_probes = calloc(t->costs.count + 1, sizeof *t->cost_probes);
    if (!t->runs || !t->arc_sieve || !t->edge_sieve || !t->root_sieve || !t->arc_root || !t->cost_probes)
        return 0;
    index_arcs(t, SURFACE);
    index_arcs(t, LEXICAL);
    for (size_t state = 0; state < t->finals.count; state++)
        t->root_sieve[state] = sieve_of(t, state, LEXICAL);
    for (size_t node = 0; node + 1 < t->first_edge.count; node++) {
        int has_entries = t->first_entry.at[node] < t->first_entry.at[node + 1];
        t->edge_sieve[node] = 1 << NO_ROOT_BIT | has_entries << CLOSING_BIT;
        for (uint32_t edge = t->first_edge.at[node]; edge < t->first_edge.at[node + 1]; edge++)
            t->edge_sieve[node] |= (uint64_t)1 << t->edge_symbols.at[edge] % 64;
    }
    for (size_t i = 0; i < t->first_cost.at[1]; i++)
        t->cost_probes[i] = probe_for(t, hull(t, &t->lexicon, t->costs.at[i].condition));
    return 1;
}

static void free_indexes(Tables *t)
{
    free(t->runs);
    free(t->arc_sieve);
    free(t->edge_sieve);
    free(t->arc_root);
    free(t->root_sieve);
    free(t->cost_probes);
}
