/* What the kernel works out from the tables, to search them quickly. None of it changes a result. */

#include "tables.h"

/* A sieve has a bit for each symbol that may come next, modulo 64. A symbol that shares a bit does no harm. */
typedef uint64_t Sieve;
#define SIEVE(symbol) ((Sieve)1 << (symbol) % 64)
#define ANY (~(Sieve)0)
enum { TAPE_END = 0, STEM_END = 3 };

/* The search spends most of its time waiting for memory, so it asks for what it will need. */
#ifdef __GNUC__
#define PREFETCH(address) __builtin_prefetch(address)
#else
#define PREFETCH(address) ((void)(address))
#endif
#define CACHE_LINE 64

/* An arc as one side sees it. It fills one cache line. */
typedef struct {
    Sieve next;  /* What may follow the first unit of its text. */
    Sieve roots; /* What it, or what follows it, may read first from the lexicon. */
    Bits probe;  /* Its values of the feature that it last failed on, which are tested first. */
    const Bits *hull;
    uint32_t text, root, other; /* Strings. The last is the side that a path reports. */
    uint32_t arc, target, cost, action;
    uint16_t probed; /* The word that has the probe's feature. */
    uint8_t length, has_alternatives;
} Move;

/* The arcs of a state that fit one unit of the tape: first those that read nothing, then those that read it. */
typedef struct {
    Sieve roots; /* Those of all the moves. None, if the unit cannot come here. */
    Move *at;    /* NULL until they are first needed. */
    uint32_t silent, count;
} Moves;

/* An edge of the lexicon, with all that the search needs to know of the node that it leads to. */
typedef struct {
    Sieve symbols;
    uint32_t node, first_link, below, cost;
    uint32_t links; /* Its links are in the order of their bits in a sieve. */
    uint8_t symbol, has_entries;
} Link;

typedef struct { size_t first, last; } Span;

typedef struct { void *newest; char *next; size_t left; } Pool; /* Each block starts with the one before. */

#define BLOCK_WORDS 8
#define BLOCK_BITS (64 * BLOCK_WORDS)
typedef struct { Bits at[BLOCK_WORDS]; } Block;

typedef struct {
    size_t units;
    int carries;   /* Whether some feature lies in two words of a vector. */
    Moves *moves;  /* For each side, state and unit. */
    Sieve *ahead;  /* For each side and state. */
    Link *links;   /* For each edge of the lexicon, then each start. */
    Pool pool;     /* Holds each `Move`. */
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

static inline uint32_t count_bits(Sieve bits)
{
    bits -= bits >> 1 & 0x5555555555555555u;
    bits = (bits & 0x3333333333333333u) + (bits >> 2 & 0x3333333333333333u);
    return (uint32_t)(((bits + (bits >> 4)) & 0x0F0F0F0F0F0F0F0Fu) * 0x0101010101010101u >> 56);
}

static inline Sieve roots_after(const Link *link)
{
    return link ? link->symbols | SIEVE(TAPE_END) | (Sieve)link->has_entries << STEM_END : ANY;
}

/* Where a symbol's link is, unless an earlier one shares its bit. */
static inline const Link *likely_link(const Indexes *x, const Link *from, Sieve bit)
{
    return x->links + from->first_link + count_bits(from->symbols & (bit - 1));
}

static void *from_pool(Pool *pool, size_t size)
{
    if (size >= pool->left) {
        size_t room = size + (1 << 18);
        char *block = malloc(room + 2 * CACHE_LINE);
        if (!block)
            return NULL;
        memcpy(block, &pool->newest, sizeof pool->newest);
        Pool grown = {block, block + 2 * CACHE_LINE - (uintptr_t)block % CACHE_LINE, room};
        *pool = grown;
    }
    pool->left -= size;
    return (pool->next += size) - size;
}

static Move move_of(const Tables *t, const Indexes *x, uint32_t number, int side)
{
    const Arc *arc = &t->arcs.at[number];
    const uint8_t *text = string(t, arc->text[side]), *root = string(t, arc->text[LEXICAL]);
    const Sieve *ahead = x->ahead + arc->target;
    Move move = {
        text[0] > 1 ? SIEVE(text[2]) : ahead[side * t->finals.count],
        arc->action >= OPEN ? ANY : arc->action != PLAIN ? SIEVE(STEM_END)
                            : root[0] ? SIEVE(root[1]) : ahead[LEXICAL * t->finals.count],
        ANY, hull(t, &t->network, arc->weight),
        arc->text[side], arc->text[LEXICAL], arc->text[side == SURFACE ? LEXICAL : OUTPUT],
        number, arc->target, arc->cost, arc->action,
        0, text[0], members(&t->network, arc->weight) > 1,
    };
    return move;
}

/* Point the move's probe at a feature that has no value left in this vector. */
static void aim_probe(const Tables *t, Move *move, const Bits *vector)
{
    for (uint16_t i = 0; i < t->width; i++) {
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

static inline Moves *moves_of(const Tables *t, const Indexes *x, int side, uint32_t state, uint8_t unit)
{
    return x->moves + (side * t->finals.count + state) * (x->units + 1) + (unit < x->units ? unit : x->units);
}

/* Returns 0 if memory runs out. */
static int make_moves(const Tables *t, Indexes *x, int side, uint32_t state, uint8_t unit)
{
    const uint8_t *keys = t->keys.at + side * t->arcs.count;
    uint32_t first = t->first_arc.at[state], last = t->first_arc.at[state + 1], count = 0;
    int is_possible = unit < x->units && may_come(t, state, side, unit);
    for (uint32_t i = first; is_possible && i < last; i++)
        count += keys[i] ? keys[i] == unit : may_come(t, t->arcs.at[i].target, side, unit);
    Moves moves = {is_possible && !unit ? ANY : 0, from_pool(&x->pool, count * sizeof(Move)), 0, 0};
    if (!moves.at)
        return 0;
    for (uint32_t i = first; count && i < last; i++)
        if (!keys[i] && may_come(t, t->arcs.at[i].target, side, unit))
            moves.at[moves.count++] = move_of(t, x, i, side);
    moves.silent = moves.count;
    for (uint32_t i = first; moves.count < count; i++)
        if (keys[i] == unit)
            moves.at[moves.count++] = move_of(t, x, i, side);
    for (uint32_t i = 0; i < count; i++)
        moves.roots |= moves.at[i].roots;
    *moves_of(t, x, side, state, unit) = moves;
    return 1;
}

static Link link_to(const Tables *t, uint32_t node, uint32_t cost, uint8_t symbol)
{
    uint32_t first = t->first_edge.at[node], last = t->first_edge.at[node + 1];
    Link link = {0, node, first, t->lexicon.first.at[t->below.at[node]], cost, last - first, symbol,
                 t->first_entry.at[node] < t->first_entry.at[node + 1]};
    return link;
}

static int index_lexicon(const Tables *t, Indexes *x)
{
    const size_t nodes = t->below.count, total = t->edges.count + t->starts.count;
    Sieve *symbols = calloc(nodes + 1, sizeof *symbols);
    x->links = calloc(total + 1, sizeof *x->links);
    for (size_t node = 0; symbols && x->links && node < nodes; node++)
        for (uint32_t first = t->first_edge.at[node], i = first, j; i < t->first_edge.at[node + 1]; i++) {
            uint8_t symbol = t->edge_symbols.at[i];
            symbols[node] |= SIEVE(symbol);
            for (j = i; j > first && x->links[j - 1].symbol % 64 > symbol % 64; j--)
                x->links[j] = x->links[j - 1];
            x->links[j] = link_to(t, t->edges.at[i].target, t->edges.at[i].cost, symbol);
        }
    int is_made = symbols && x->links;
    for (size_t i = 0; is_made && i < t->starts.count; i++)
        if (t->starts.at[i] != NONE)
            x->links[t->edges.count + i] = link_to(t, t->starts.at[i], 0, 0);
    for (size_t i = 0; is_made && i < total; i++)
        x->links[i].symbols = symbols[x->links[i].node];
    free(symbols);
    return is_made;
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
    x->moves = calloc(2 * t->finals.count + 1, (x->units + 1) * sizeof *x->moves);
    x->ahead = calloc(2 * t->finals.count + 1, sizeof *x->ahead);
    x->spans = calloc(t->masks.count / t->width, sizeof *x->spans);
    if (!x->moves || !x->ahead || !x->spans)
        return 0;
    for (size_t i = 0; i < t->lookahead.count; i += sizeof(Sieve)) {
        Sieve part;
        memcpy(&part, t->lookahead.at + i, sizeof part);
        x->ahead[i / LOOKAHEAD_BYTES] |= part;
    }
    for (size_t i = 0; i < t->masks.count; i++)
        if (t->masks.at[i]) {
            Span *span = &x->spans[i / t->width];
            span->first = span->last ? span->first : i % t->width;
            span->last = i % t->width + 1;
        }
    return index_lexicon(t, x) && index_conditions(t, x);
}

static void free_indexes(Indexes *x)
{
    for (void *block = x->pool.newest, *earlier; block; block = earlier) {
        memcpy(&earlier, block, sizeof earlier);
        free(block);
    }
    free(x->moves);
    free(x->ahead);
    free(x->links);
    free(x->spans);
    free(x->failed);
    free(x->prices);
}
