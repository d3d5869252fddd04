/* The search for paths, which makes the steps of walker.py in the same order. Nothing here touches Python.

   The steps at a position depend only on the tape up to there, as an arc that reads on waits until the tape
   has confirmed it. So a tape that starts like the last one takes over those steps, and a sorted batch of
   words does a fraction of the work. For words that come one by one, short beginnings are kept instead. */

#include "indexes.h"

#define MOST_STEPS 400000
#define MOST_WAITING (10 * MOST_STEPS)
#define MOST_SILENT_GUESSES 2
#define MOST_KEPT_BYTES 16000000
#define BEGINNING_BITS 15

typedef enum { DONE, TOO_LONG, NO_MEMORY } Outcome;
#define TRY(call) do { Outcome outcome_ = (call); if (outcome_ != DONE) return outcome_; } while (0)

/* A growing array of items of one size. */
typedef struct { char *items; size_t count, room, size; } List;

typedef struct {
    uint64_t cost;
    const Move *move; /* NULL in the first step. */
    uint32_t state, node, previous, entry;
    uint8_t silent, in_head;
    Bits vector[];
} Step;

typedef struct { Sieve next; Move *move; uint32_t from, matched; } Waiting;

/* The steps at a position, the arcs that wait for the next unit, and the number of steps up to here. */
typedef struct { uint32_t first_step, last_step, first_waiting, last_waiting, total; } Level;

typedef struct { uint32_t units; Level level; } Beginning;

typedef struct {
    const Tables *t;
    Indexes *x;
    int side, guess;
    uint32_t start, lexeme;
    const void *vector;
    Beginning *beginnings; /* A hash table, or NULL. Their steps and arcs are at the bottom of the lists. */
    uint32_t kept, kept_steps, kept_waiting;
    size_t most_steps; /* How long the list of steps may grow. */
    List levels, steps, waiting, hits, texts, roots, readings, products;
} Walk;

static inline void *item(const List *list, size_t i) { return list->items + i * list->size; }

static Outcome grow(List *list, size_t more)
{
    size_t room = 2 * (list->count + more) + 16;
    char *items = realloc(list->items, room * list->size);
    if (!items)
        return NO_MEMORY;
    list->items = items;
    list->room = room;
    return DONE;
}

static inline Outcome reserve(List *list, size_t more)
{
    return list->count + more < list->room ? DONE : grow(list, more);
}

static inline Outcome append(List *list, const void *one)
{
    TRY(reserve(list, 1));
    memcpy(item(list, list->count++), one, list->size);
    return DONE;
}

/* For a feature with so many values that its bits cross from one word into the next. */
static int is_consistent(const Tables *t, const Bits *vector)
{
    Bits carry = 0, empty = 0;
    for (size_t i = 0; i < t->width; i++) {
        Bits total = vector[i] + mask(t, TOP)[i] + carry;
        empty |= ~total & mask(t, GUARDS)[i];
        carry = (vector[i] | (mask(t, TOP)[i] & ~total)) >> 63;
    }
    return !empty;
}

/* Put what three vectors share in `out`, and say whether every feature still has a value.
   The words go two at a time, which compilers make into single instructions. */
static inline int unify(const Walk *w, const Bits *a, const Bits *b, const Bits *c, Bits *__restrict out)
{
    const Bits *top = w->t->masks.at, *guards = top + w->t->width;
    Bits empty[2] = {0, 0};
    for (size_t i = 0, width = w->t->width; i < width; i += 2)
        for (size_t j = 0; j < 2; j++) {
            out[i + j] = a[i + j] & b[i + j] & c[i + j];
            empty[j] |= ~(out[i + j] + top[i + j]) & guards[i + j];
        }
    return w->x->carries ? is_consistent(w->t, out) : !(empty[0] | empty[1]);
}

/* The node that a root's symbols lead to, or NONE. */
static inline uint32_t follow(const Walk *w, uint32_t node, const uint8_t *root, uint64_t *cost)
{
    const Tables *t = w->t;
    for (int i = 1; i <= root[0]; i++) {
        if (!(w->x->edges[node] & SIEVE(root[i])))
            return NONE;
        uint32_t first = t->first_edge.at[node];
        const uint8_t *found = memchr(t->edge_symbols.at + first, root[i], t->first_edge.at[node + 1] - first);
        if (!found)
            return NONE;
        node = t->edges.at[found - t->edge_symbols.at].target;
        *cost += t->edges.at[found - t->edge_symbols.at].cost;
    }
    return node;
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
                   && unify(w, spare->vector, spare->vector, hull(t, &t->lexicon, entry->weight), step->vector);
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

/* Follow an arc that fits the tape, if the lexicon and the features allow it. */
static inline Outcome take(Walk *w, uint32_t from, Move *move)
{
    const Tables *t = w->t;
    TRY(reserve(&w->steps, 1));
    const Step *last = item(&w->steps, from);
    const Bits *below = move->hull;
    uint64_t cost = last->cost + move->cost;
    uint32_t node = last->node, action = move->action, silent = last->silent;
    if (action >= OPEN) {
        if ((node = t->starts.at[w->guess ? action - OPEN : (action - OPEN) & ~1u]) == NONE)
            return DONE;
    } else if (action == PLAIN && node != NONE && move->root[0]) {
        silent += w->guess && w->side == SURFACE && !move->text[0];
        if (silent > MOST_SILENT_GUESSES || (node = follow(w, node, move->root, &cost)) == NONE
            || !(w->x->edges[node] & move->roots_next))
            return DONE;
        if (last->in_head)
            below = hull(t, &t->lexicon, t->below.at[node]);
    }
    Step *step = item(&w->steps, w->steps.count);
    if (!unify(w, last->vector, move->hull, below, step->vector)) {
        if (!w->x->carries)
            aim_probe(t, move, step->vector);
        return DONE;
    }
    step->cost = cost;
    step->move = move;
    step->state = move->target;
    step->node = node;
    step->previous = from;
    step->entry = NONE;
    step->silent = (uint8_t)silent;
    step->in_head = action >= OPEN ? (action - OPEN) & 1 : last->in_head;
    if (action != PLAIN && action < OPEN)
        return node == NONE ? DONE : close_stem(w, action);
    w->steps.count++;
    return DONE;
}

static Outcome take_first_step(Walk *w)
{
    TRY(reserve(&w->steps, 1));
    Step *step = item(&w->steps, w->steps.count++);
    memset(step, 0, sizeof(Step));
    step->node = step->previous = step->entry = NONE;
    step->state = w->start;
    memcpy(step->vector, w->vector, w->t->width * sizeof(Bits));
    return DONE;
}

static inline int is_hopeful(const Move *move, const Step *step, Sieve roots)
{
    return (int)(roots >> move->needs) & ((step->vector[move->probed] & move->probe) != 0);
}

static inline Outcome resume(Walk *w, Waiting arc, uint8_t unit)
{
    if (arc.matched < arc.move->text[0]) {
        if (arc.move->text[++arc.matched] != unit)
            return DONE;
        arc.next = ANY;
        TRY(reserve(&w->waiting, 1));
        ((Waiting *)w->waiting.items)[w->waiting.count++] = arc;
        return DONE;
    }
    if (w->steps.count > w->most_steps)
        return TOO_LONG;
    return may_come(w->t, arc.move->target, w->side, unit) ? take(w, arc.from, arc.move) : DONE;
}

/* Make the steps at the next position. Only arcs that can go on with one of `next` are left waiting. */
static Outcome advance(Walk *w, uint8_t unit, Sieve next)
{
    const Tables *t = w->t;
    const Level level = *(Level *)item(&w->levels, w->levels.count - 1);
    const uint32_t first_step = level.last_step > w->kept_steps ? level.last_step : w->kept_steps;
    const uint32_t first_waiting = level.last_waiting > w->kept_waiting ? level.last_waiting : w->kept_waiting;
    w->steps.count = first_step;
    w->waiting.count = first_waiting;
    w->most_steps = first_step + MOST_STEPS - level.total;
    if (w->levels.count == 1)
        TRY(take_first_step(w));
    for (size_t i = level.first_waiting; i < level.last_waiting;) {
        uint32_t passed[64], count = 0; /* Sifted without a branch, which would be mispredicted. */
        for (size_t stop = level.last_waiting - i < 64 ? level.last_waiting : i + 64; i < stop; i++) {
            passed[count] = (uint32_t)i;
            count += ((Waiting *)w->waiting.items)[i].next >> unit % 64 & 1;
        }
        for (uint32_t j = 0; j < count; j++)
            TRY(resume(w, ((Waiting *)w->waiting.items)[passed[j]], unit));
    }
    for (uint32_t from = first_step; from < w->steps.count; from++) {
        if (w->steps.count > w->most_steps || w->waiting.count > MOST_WAITING)
            return TOO_LONG;
        const Step *step = item(&w->steps, from);
        Moves *moves = moves_of(t, w->x, w->side, step->state, unit);
        if (!moves)
            return NO_MEMORY;
        const Sieve roots = step->node == NONE ? ANY : w->x->edges[step->node];
        Move *move = moves->at, *silent = move + moves->silent, *last = move + moves->count;
        for (; move < silent; move++)
            if (is_hopeful(move, step, roots)) {
                TRY(take(w, from, move));
                step = item(&w->steps, from); /* The list may have moved. */
            }
        TRY(reserve(&w->waiting, last - move));
        Waiting *first = (Waiting *)w->waiting.items, *place = first + w->waiting.count;
        for (; move < last; move++) {
            Waiting arc = {move->next, move, from, 1};
            *place = arc;
            place += is_hopeful(move, step, roots) & ((move->next & next) != 0);
        }
        w->waiting.count = place - first;
    }
    const uint32_t last_step = (uint32_t)w->steps.count, total = level.total + last_step - first_step;
    Level following = {first_step, last_step, first_waiting, (uint32_t)w->waiting.count, total};
    return append(&w->levels, &following);
}

/* Take over the levels of the tape's first units, and keep those that are new while there is room. */
static Outcome begin(Walk *w, const uint8_t *tape, size_t length)
{
    const uint32_t places = 1u << BEGINNING_BITS;
    for (uint32_t i = 0, units = 0; i < length && i < sizeof units && tape[i]; i++) {
        units = units << 8 | tape[i];
        uint32_t place = units * 2654435761u >> (32 - BEGINNING_BITS);
        while (w->beginnings[place].units && w->beginnings[place].units != units)
            place = (place + 1) % places;
        Beginning *beginning = &w->beginnings[place];
        if (beginning->units) {
            TRY(append(&w->levels, &beginning->level));
            continue;
        }
        size_t bytes = w->kept_steps * w->steps.size + w->kept_waiting * sizeof(Waiting);
        if (w->kept >= places / 2 || bytes > MOST_KEPT_BYTES)
            break;
        TRY(advance(w, tape[i], ANY));
        beginning->units = units;
        beginning->level = *(Level *)item(&w->levels, w->levels.count - 1);
        w->kept++;
        w->kept_steps = beginning->level.last_step;
        w->kept_waiting = beginning->level.last_waiting;
    }
    return DONE;
}

/* The tape is followed by a zero byte. It shares `before` units with the last, and `after` with the next. */
static Outcome search(Walk *w, const uint8_t *tape, size_t length, size_t before, size_t after)
{
    static const Level first;
    if (!before) {
        w->levels.count = 0;
        TRY(append(&w->levels, &first));
        if (w->beginnings)
            TRY(begin(w, tape, length));
    } else if (w->levels.count > before) {
        w->levels.count = before + 1;
    }
    for (size_t position = w->levels.count - 1; position <= length; position++)
        TRY(advance(w, tape[position], position < after || position == length ? ANY : SIEVE(tape[position + 1])));
    return DONE;
}
