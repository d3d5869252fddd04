/* What the kernel works out from the tables, to search them quickly. None of it changes a result. */

#include "tables.h"

/* A sieve has a bit for each symbol that may come next, modulo 64. A symbol that shares a bit does no harm. */
typedef uint64_t Sieve;
#define SIEVE(symbol) ((Sieve)1 << (symbol) % 64)
#define ANY (~(Sieve)0)
enum { NO_ROOT = 0, STEM_END = 3 };

/* An arc as one side sees it. */
typedef struct {
    Sieve next;       /* What may follow the first unit of its text. */
    Bits probe;       /* Its values of the feature that it last failed on, which are tested first. */
    uint32_t probed;  /* The word that has that feature. */
    uint8_t needs;    /* The bit that a node's sieve must have. */
    uint8_t has_alternatives;
    Sieve roots_next; /* What its target may read from the lexicon. */
    const Bits *hull;
    const uint8_t *text, *root, *other; /* The last is the side that a hit reports. */
    uint32_t arc, target, cost, action;
} Move;

/* The arcs of a state that fit one unit of the tape: first those that read nothing, then those that read it. */
typedef struct { uint32_t silent, count; Move at[]; } Moves;

typedef struct { size_t first, last; } Span;

#define BLOCK_WORDS 8
#define BLOCK_BITS (64 * BLOCK_WORDS)
typedef struct { Bits at[BLOCK_WORDS]; } Block;

typedef struct {
    size_t units;
    int carries;   /* Whether some feature lies in two words of a vector. */
    Moves **moves; /* For each side, state and unit. Each is made when it is first needed. */
    Sieve *edges;  /* For each node of the lexicon. */
    Span *spans;   /* For each mask, the words that it has bits in. */

    /* The conditions of the constraints, then those of the shared costs, are tested all at once:
       for each block of them, each value of each byte of a vector has a bit for each that it fails. */
    size_t conditions;
    Block *failed;
    int32_t *prices;
} Indexes;

static inline int may_come(const Tables *t, size_t state, int side, uint8_t unit)
{
    return lookahead(t, state, side)[unit >> 3] >> (unit & 7) & 1;
}

static Sieve sieve_of(const Tables *t, size_t state, int side)
{
    Sieve ahead[LOOKAHEAD_BYTES / 8];
    memcpy(ahead, lookahead(t, state, side), sizeof ahead);
    return ahead[0] | ahead[1] | ahead[2] | ahead[3];
}

static Move move_of(const Tables *t, uint32_t number, int side)
{
    const Arc *arc = &t->arcs.at[number];
    const uint8_t *text = string(t, arc, side), *root = string(t, arc, LEXICAL);
    Move move = {
        text[0] > 1 ? SIEVE(text[2]) : sieve_of(t, arc->target, side),
        ANY, 0,
        (uint8_t)(arc->action >= OPEN ? NO_ROOT : arc->action != PLAIN ? STEM_END : root[0] ? root[1] % 64 : NO_ROOT),
        members(&t->network, arc->weight) > 1,
        sieve_of(t, arc->target, LEXICAL),
        hull(t, &t->network, arc->weight),
        text, root, side == SURFACE ? root : string(t, arc, OUTPUT),
        number, arc->target, arc->cost, arc->action,
    };
    return move;
}

/* Point the move's probe at a feature that has no value left in this vector. */
static void aim_probe(const Tables *t, Move *move, const Bits *vector)
{
    for (uint32_t i = 0; i < t->width; i++) {
        Bits top = mask(t, TOP)[i], empty = ~(vector[i] + top) & mask(t, GUARDS)[i], feature = 0;
        for (Bits bit = (empty & (~empty + 1)) >> 1; bit & top; bit >>= 1)
            feature |= bit;
        if (feature) {
            move->probe = move->hull[i] & feature;
            move->probed = i;
            return;
        }
    }
}

static Moves *make_moves(const Tables *t, int side, uint32_t state, uint8_t unit)
{
    const uint8_t *keys = t->keys.at + side * t->arcs.count;
    uint32_t first = t->first_arc.at[state], last = t->first_arc.at[state + 1], count = 0;
    for (uint32_t i = first; i < last; i++)
        count += keys[i] ? keys[i] == unit : may_come(t, t->arcs.at[i].target, side, unit);
    Moves *moves = malloc(sizeof(Moves) + count * sizeof(Move));
    if (!moves)
        return NULL;
    moves->count = 0;
    for (uint32_t i = first; i < last; i++)
        if (!keys[i] && may_come(t, t->arcs.at[i].target, side, unit))
            moves->at[moves->count++] = move_of(t, i, side);
    moves->silent = moves->count;
    for (uint32_t i = first; moves->count < count; i++)
        if (keys[i] == unit)
            moves->at[moves->count++] = move_of(t, i, side);
    return moves;
}

/* NULL if memory runs out. */
static inline Moves *moves_of(const Tables *t, Indexes *x, int side, uint32_t state, uint8_t unit)
{
    static Moves none;
    if (unit >= x->units)
        return &none;
    Moves **place = &x->moves[(side * t->finals.count + state) * x->units + unit];
    return *place ? *place : (*place = make_moves(t, side, state, unit));
}

static void add_condition(const Tables *t, Indexes *x, const Bits *condition, int32_t price)
{
    const uint8_t *bytes = (const uint8_t *)condition;
    size_t size = t->width * sizeof(Bits);
    Block *table = x->failed + x->conditions / BLOCK_BITS * size * 256;
    for (size_t i = 0; i < size; i++)
        for (unsigned bit = 1; bit < 256; bit *= 2)
            if (!(bytes[i] & bit))
                table[i * 256 + bit].at[x->conditions / 64 % BLOCK_WORDS] |= (Bits)1 << x->conditions % 64;
    x->prices[x->conditions++] = price;
}

static int index_conditions(const Tables *t, Indexes *x)
{
    size_t count = t->constraints.count;
    for (size_t i = 0; i < t->first_cost.at[1]; i++)
        count += members(&t->lexicon, t->costs.at[i].condition);
    size_t rows = (count / BLOCK_BITS + 1) * t->width * sizeof(Bits) * 256;
    x->failed = calloc(rows, sizeof(Block));
    x->prices = calloc(count + 1, sizeof *x->prices);
    if (!x->failed || !x->prices)
        return 0;
    for (size_t i = 0; i < t->constraints.count; i++)
        add_condition(t, x, hull(t, &t->network, t->constraints.at[i].condition), 0);
    for (const Cost *cost = t->costs.at; cost < t->costs.at + t->first_cost.at[1]; cost++)
        for (size_t i = 1; i <= members(&t->lexicon, cost->condition); i++)
            add_condition(t, x, hull(t, &t->lexicon, cost->condition) + i * t->width, cost->cost);
    for (size_t i = 0; i < rows; i++) { /* A value fails what its lowest bit fails, and what the others do. */
        size_t value = i % 256, others = value & (value - 1), zero = i - value;
        for (size_t j = 0; j < BLOCK_WORDS; j++)
            x->failed[i].at[j] = x->failed[zero + others].at[j] | x->failed[zero + value - others].at[j];
    }
    return 1;
}

/* Returns 0 if memory runs out. The tables must have passed fault_in. */
static int make_indexes(const Tables *t, Indexes *x)
{
    uint8_t highest = 0;
    for (size_t i = 0; i < t->keys.count; i++)
        highest = t->keys.at[i] > highest ? t->keys.at[i] : highest;
    x->units = highest + 1u;
    for (size_t i = 0; i < t->width; i++)
        x->carries |= (int)(mask(t, TOP)[i] >> 63);
    x->moves = calloc(2 * t->finals.count + 1, x->units * sizeof *x->moves);
    x->edges = calloc(t->first_edge.count, sizeof *x->edges);
    x->spans = calloc(t->masks.count / t->width, sizeof *x->spans);
    if (!x->moves || !x->edges || !x->spans)
        return 0;
    for (size_t node = 0; node + 1 < t->first_edge.count; node++) {
        x->edges[node] = SIEVE(NO_ROOT) | (t->first_entry.at[node] < t->first_entry.at[node + 1]) * SIEVE(STEM_END);
        for (uint32_t edge = t->first_edge.at[node]; edge < t->first_edge.at[node + 1]; edge++)
            x->edges[node] |= SIEVE(t->edge_symbols.at[edge]);
    }
    for (size_t i = 0; i < t->masks.count; i++)
        if (t->masks.at[i]) {
            Span *span = &x->spans[i / t->width];
            span->first = span->last ? span->first : i % t->width;
            span->last = i % t->width + 1;
        }
    return index_conditions(t, x);
}

static void free_indexes(const Tables *t, Indexes *x)
{
    for (size_t i = 0; x->moves && i < 2 * t->finals.count * x->units; i++)
        if (x->moves[i])
            free(x->moves[i]);
    free(x->moves);
    free(x->edges);
    free(x->spans);
    free(x->failed);
    free(x->prices);
}
