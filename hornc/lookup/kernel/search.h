/* The search for paths, which makes the steps of walker.py in the same order. Nothing here touches Python.

   The steps at a position depend only on the tape up to there, as an arc that reads on waits until the tape
   has confirmed it. So a tape that starts like the last one takes over those steps, and a sorted batch of
   words does a fraction of the work. The steps of short beginnings are kept for good. */

#include "indexes.h"

#define MOST_STEPS 400000
#define MOST_WAITING (10 * MOST_STEPS)
#define MOST_SILENT_GUESSES 2
#define MOST_KEPT_BYTES 16000000
#define KEPT_UNITS 4

/* Its units are followed by a zero byte. The key and the place are for sorting. */
typedef struct { uint64_t key; const uint8_t *units; uint32_t length, place; } Tape;

typedef struct {
    uint64_t cost;
    const Move *move; /* NULL in the first step. */
    const Link *link; /* NULL outside a stem. */
    const Moves *moves;
    uint32_t previous, entry;
    uint8_t silent, in_head;
    Bits vector[];
} Step;

typedef struct { Sieve next; Move *move; uint32_t from, unread; } Waiting;

/* The steps at a position, the arcs that wait for the next unit, and the number of steps up to here. */
typedef struct { uint32_t first_step, last_step, first_waiting, last_waiting, total; } Level;

typedef struct {
    const Tables *t;
    Indexes *x;
    PyTypeObject *path_type;
    int side, guess, keeps;
    uint32_t start, lexeme;
    const void *vector;
    Numbering beginnings; /* Their steps and arcs are at the bottom of the lists. */
    uint32_t kept_steps, kept_waiting;
    size_t begun;      /* How many of the last tape's levels are kept ones. */
    size_t most_steps; /* How long the list of steps may grow. */
    List levels, kept_levels, steps, waiting, paths, texts, roots, readings, products, key;
    Numbering seen; /* The readings kept so far. */
} Walk;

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

/* Where a root's symbols lead, or NULL. */
static inline const Link *follow(const Indexes *x, const Link *from, const uint8_t *root, uint64_t *cost)
{
    for (int i = 1; i <= root[0]; i++) {
        if (!(from->symbols & SIEVE(root[i])))
            return NULL;
        const Link *link = likely_link(x, from, SIEVE(root[i]));
        while (link->symbol != root[i])
            if (++link == x->links + from->first_link + from->links)
                return NULL;
        *cost += link->cost;
        from = link;
    }
    return from;
}

/* The step being made lies just past the end of the list. Replace it by one for each entry that fits. */
static Outcome close_stem(Walk *w, uint32_t action, uint32_t node)
{
    const Tables *t = w->t;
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
        step->link = NULL;
        step->entry = i;
        step->cost += action == CLOSE_COPY ? 0 : entry->cost;
        w->steps.count++;
        if (action != CLOSE_HEAD)
            break;
    }
    return DONE;
}

/* NULL if memory runs out. */
static inline const Moves *moves_at(Walk *w, uint32_t state, uint8_t unit)
{
    const Moves *moves = moves_of(w->t, w->x, w->side, state, unit);
    return moves->at || make_moves(w->t, w->x, w->side, state, unit) ? moves : NULL;
}

/* Follow an arc that fits the tape, if the lexicon, the features and the unit after it allow. */
static inline Outcome take(Walk *w, uint32_t from, Move *move, uint8_t unit)
{
    const Tables *t = w->t;
    TRY(reserve(&w->steps, 1));
    const Step *last = item(&w->steps, from);
    const Link *link = last->link;
    const Bits *below = move->hull;
    uint64_t cost = last->cost + move->cost;
    uint32_t action = move->action, silent = last->silent;
    const int closes = action != PLAIN && action < OPEN;
    if (action >= OPEN) {
        uint32_t start = w->guess ? action - OPEN : (action - OPEN) & ~1u;
        if (t->starts.at[start] == NONE)
            return DONE;
        link = w->x->links + t->edges.count + start;
    } else if (!closes && link && string(t, move->root)[0]) {
        silent += w->guess && w->side == SURFACE && !move->length;
        if (silent > MOST_SILENT_GUESSES || !(link = follow(w->x, link, string(t, move->root), &cost)))
            return DONE;
        if (last->in_head)
            below = t->lexicon.vectors.at + link->below * t->width;
    }
    const Moves *moves = moves_at(w, move->target, unit);
    if (!moves)
        return NO_MEMORY;
    if (!(moves->roots & roots_after(closes ? NULL : link)))
        return DONE;
    PREFETCH(moves->at);
    PREFETCH(moves->at + 1);
    Step *step = item(&w->steps, w->steps.count);
    if (!unify(w, last->vector, move->hull, below, step->vector)) {
        if (!w->x->carries)
            aim_probe(t, move, step->vector);
        return DONE;
    }
    for (uint32_t i = 2; i < moves->count; i++)
        PREFETCH(moves->at + i);
    step->cost = cost;
    step->move = move;
    step->link = link;
    step->moves = moves;
    step->previous = from;
    step->entry = NONE;
    step->silent = (uint8_t)silent;
    step->in_head = action >= OPEN ? (action - OPEN) & 1 : last->in_head;
    if (closes)
        return link ? close_stem(w, action, link->node) : DONE;
    w->steps.count++;
    return DONE;
}

static Outcome take_first_step(Walk *w, uint8_t unit)
{
    TRY(reserve(&w->steps, 1));
    Step *step = item(&w->steps, w->steps.count++);
    memset(step, 0, sizeof(Step));
    step->previous = step->entry = NONE;
    memcpy(step->vector, w->vector, w->t->width * sizeof(Bits));
    return (step->moves = moves_at(w, w->start, unit)) ? DONE : NO_MEMORY;
}

static inline int is_hopeful(const Move *move, const Step *step, Sieve roots)
{
    return ((roots & move->roots) != 0) & ((step->vector[move->probed] & move->probe) != 0);
}

/* Ask for what `take` will read. */
static inline void foresee(const Walk *w, const Move *move, const Step *step, uint8_t unit)
{
    PREFETCH(moves_of(w->t, w->x, w->side, move->target, unit));
    PREFETCH(move->hull);
    if (step->link)
        PREFETCH(likely_link(w->x, step->link, move->roots));
}

static inline Outcome resume(Walk *w, Waiting arc, uint8_t unit)
{
    if (arc.unread) {
        if (string(w->t, arc.move->text)[arc.move->length - --arc.unread] != unit)
            return DONE;
        arc.next = ANY;
        TRY(reserve(&w->waiting, 1));
        ((Waiting *)w->waiting.items)[w->waiting.count++] = arc;
        return DONE;
    }
    return w->steps.count > w->most_steps ? TOO_LONG : take(w, arc.from, arc.move, unit);
}

/* Take up the arcs that waited for this unit. */
static Outcome resume_all(Walk *w, Level level, uint8_t unit)
{
    for (size_t i = level.first_waiting; i < level.last_waiting;) {
        Waiting passed[64], *last = passed; /* Sifted without a branch, which would be mispredicted. */
        for (size_t stop = level.last_waiting - i < 64 ? level.last_waiting : i + 64; i < stop; i++) {
            *last = ((Waiting *)w->waiting.items)[i];
            last += last->next >> unit % 64 & 1;
        }
        for (Waiting *arc = passed; arc < last; arc++)
            foresee(w, arc->move, item(&w->steps, arc->from), unit);
        for (Waiting *arc = passed; arc < last; arc++)
            TRY(resume(w, *arc, unit));
    }
    return DONE;
}

/* Make the steps at the next position. Only arcs that can go on with one of `next` are left waiting. */
static Outcome advance(Walk *w, uint8_t unit, Sieve next)
{
    const Level level = *(Level *)item(&w->levels, w->levels.count - 1);
    const uint32_t first_step = level.last_step > w->kept_steps ? level.last_step : w->kept_steps;
    const uint32_t first_waiting = level.last_waiting > w->kept_waiting ? level.last_waiting : w->kept_waiting;
    w->steps.count = first_step;
    w->waiting.count = first_waiting;
    w->most_steps = first_step + MOST_STEPS - level.total;
    TRY(w->levels.count == 1 ? take_first_step(w, unit) : resume_all(w, level, unit));
    for (uint32_t from = first_step; from < w->steps.count; from++) {
        if (w->steps.count > w->most_steps || w->waiting.count > MOST_WAITING)
            return TOO_LONG;
        const Step *step = item(&w->steps, from);
        const Sieve roots = roots_after(step->link);
        Move *move = step->moves->at, *silent = move + step->moves->silent, *last = move + step->moves->count;
        for (; move < silent; move++)
            if (is_hopeful(move, step, roots)) {
                TRY(take(w, from, move, unit));
                step = item(&w->steps, from); /* The list may have moved. */
            }
        TRY(reserve(&w->waiting, last - move));
        Waiting *first = (Waiting *)w->waiting.items, *place = first + w->waiting.count;
        for (; move < last; move++) {
            Waiting arc = {move->next, move, from, move->length - (move->length > 0u)};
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
static Outcome begin(Walk *w, const Tape *tape)
{
    for (uint64_t units = 0; w->begun < tape->length && w->begun < KEPT_UNITS; w->begun++) {
        units = units << 8 | tape->units[w->begun];
        const uint32_t number = number_of(&w->beginnings, &units, 1);
        if (number != NONE) {
            TRY(append(&w->levels, item(&w->kept_levels, number)));
            continue;
        }
        if (w->kept_steps * w->steps.size + w->kept_waiting * sizeof(Waiting) > MOST_KEPT_BYTES
            || w->kept_levels.count * sizeof(Level) > MOST_KEPT_BYTES / 16)
            break;
        TRY(advance(w, tape->units[w->begun], ANY));
        const Level *level = item(&w->levels, w->levels.count - 1);
        w->kept_levels.count = w->beginnings.count;
        TRY(append(&w->kept_levels, level));
        TRY(add_key(&w->beginnings, &units, 1));
        w->kept_steps = level->last_step;
        w->kept_waiting = level->last_waiting;
    }
    return DONE;
}

/* The tape shares `before` units with the last one, and `after` with the next. */
static Outcome search(Walk *w, const Tape *tape, size_t before, size_t after)
{
    static const Level first;
    if (before <= w->begun) {
        w->levels.count = w->begun = 0;
        TRY(append(&w->levels, &first));
        if (w->keeps && tape->units[0])
            TRY(begin(w, tape));
    } else if (w->levels.count > before) {
        w->levels.count = before + 1;
    }
    for (size_t i = w->levels.count - 1; i <= tape->length; i++)
        TRY(advance(w, tape->units[i], i < after || i == tape->length ? ANY : SIEVE(tape->units[i + 1])));
    return DONE;
}

static size_t shared_units(const Tape *a, const Tape *b)
{
    size_t count = 0;
    while (count < a->length && count < b->length && a->units[count] == b->units[count])
        count++;
    return count;
}
