/* The arrays of a compiled grammar (see arrays.py), and the check that makes them safe to index. */

#include "lists.h"

#define IS_ENTRY 0x80000000u
#define LOOKAHEAD_BYTES 32

enum { SURFACE, LEXICAL, OUTPUT };
enum { PLAIN, CLOSE_HEAD, CLOSE_MEMBER, CLOSE_COPY, OPEN };
enum { TOP, GUARDS, VISIBLE, FIRST_ENUMERATED };

typedef uint64_t Bits; /* A feature vector is `width` of these. */

typedef struct { uint32_t text[3], weight, cost, target, action, tag; } Arc;
typedef struct { uint32_t weight, cost, lexeme; } Entry;
typedef struct { uint32_t target, cost; } Edge;
typedef struct { uint32_t condition, consequence; } Constraint;
typedef struct { uint32_t condition; int32_t cost; } Cost;

#define ARRAY(Type) struct { const Type *at; size_t count; }

/* Weight w is vectors first[w] (its hull) up to first[w + 1] (the rest are its members). */
typedef struct {
    ARRAY(uint32_t) first;
    ARRAY(Bits) vectors;
} Weights;

typedef struct {
    size_t width;
    ARRAY(Bits) masks;
    ARRAY(uint32_t) first_arc, first_edge, first_entry, first_cost, below, starts;
    ARRAY(uint8_t) finals, keys, lookahead, strings, edge_symbols;
    ARRAY(Arc) arcs;
    ARRAY(Edge) edges;
    ARRAY(Entry) entries;
    ARRAY(Constraint) constraints;
    ARRAY(Cost) costs;
    Weights network, lexicon;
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
        || t->keys.count != 2 * arcs
        || t->lookahead.count != 2 * states * LOOKAHEAD_BYTES || t->starts.count % 2)
        return "states";
    for (size_t i = 0; i < arcs; i++) {
        const Arc *arc = &t->arcs.at[i];
        for (int side = SURFACE; side <= OUTPUT; side++) {
            size_t offset = arc->text[side];
            if (offset >= t->strings.count || t->strings.at[offset] >= t->strings.count - offset)
                return "strings";
        }
        if (arc->weight >= network_weights || arc->target >= states || arc->action >= OPEN + t->starts.count)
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

/* Its length, and then its symbols. */
static inline const uint8_t *string(const Tables *t, uint32_t offset) { return t->strings.at + offset; }

static inline const uint8_t *lookahead(const Tables *t, size_t state, int side)
{
    return t->lookahead.at + (side * t->finals.count + state) * LOOKAHEAD_BYTES;
}

static inline const Bits *mask(const Tables *t, size_t i) { return t->masks.at + i * t->width; }

/* A weight's members follow its hull. */
static inline const Bits *hull(const Tables *t, const Weights *w, uint32_t weight)
{
    return w->vectors.at + w->first.at[weight] * t->width;
}

static inline size_t members(const Weights *w, uint32_t weight)
{
    return w->first.at[weight + 1] - w->first.at[weight] - 1;
}
