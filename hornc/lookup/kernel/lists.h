/* Growing arrays, and a hash table that gives each new key the next number. */

#ifndef LISTS_H
#define LISTS_H

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define NONE 0xFFFFFFFFu

typedef enum { DONE, TOO_LONG, NO_MEMORY } Outcome;
#define TRY(call) do { Outcome outcome_ = (call); if (outcome_ != DONE) return outcome_; } while (0)

/* Its items are of one size. */
typedef struct { char *items; size_t count, room, size; } List;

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

static inline Outcome extend(List *list, const void *items, size_t count)
{
    TRY(reserve(list, count));
    memcpy(item(list, list->count), items, count * list->size);
    list->count += count;
    return DONE;
}

static inline Outcome append(List *list, const void *one) { return extend(list, one, 1); }

typedef struct { uint32_t hash, key; } Slot; /* `key` is a place in `keys`, or 0 if the slot is free. */

#define FIRST_ROOM 128

/* A key is some 64-bit words. In `keys`, each follows a word with its number and its length. */
typedef struct { Slot *slots; uint32_t room, count; List keys; } Numbering;

static inline uint32_t hash_of(const uint64_t *key, size_t length)
{
    uint64_t hash = 0;
    for (size_t i = 0; i < length; i++)
        hash = (hash ^ hash >> 29 ^ key[i] ^ key[i] >> 32) * 0x9E3779B97F4A7C15u;
    return (uint32_t)(hash >> 32);
}

/* NONE if the key has no number. */
static inline uint32_t number_of(const Numbering *n, const uint64_t *key, size_t length)
{
    const uint32_t hash = hash_of(key, length);
    for (uint32_t i = hash; n->room && n->slots[i &= n->room - 1].key; i++) {
        if (n->slots[i].hash != hash)
            continue;
        const uint64_t *known = (uint64_t *)n->keys.items + n->slots[i].key;
        size_t same = 0;
        while ((uint32_t)known[-1] == length && same < length && known[same] == key[same])
            same++;
        if (same == length)
            return (uint32_t)(known[-1] >> 32);
    }
    return NONE;
}

static void place_slot(Slot *slots, uint32_t room, Slot slot)
{
    uint32_t i = slot.hash;
    while (slots[i &= room - 1].key)
        i++;
    slots[i] = slot;
}

/* Give a new key the number `n->count`. */
static Outcome add_key(Numbering *n, const uint64_t *key, size_t length)
{
    if (n->count >= n->room / 2) {
        uint32_t room = n->room ? 2 * n->room : FIRST_ROOM;
        Slot *slots = room ? calloc(room, sizeof(Slot)) : NULL;
        if (!slots)
            return NO_MEMORY;
        for (uint32_t i = 0; i < n->room; i++)
            if (n->slots[i].key)
                place_slot(slots, room, n->slots[i]);
        free(n->slots);
        n->slots = slots;
        n->room = room;
    }
    n->keys.size = sizeof *key;
    TRY(n->keys.count + length < NONE ? reserve(&n->keys, length + 1) : NO_MEMORY);
    const uint64_t heading = (uint64_t)n->count++ << 32 | length;
    const Slot slot = {hash_of(key, length), (uint32_t)n->keys.count + 1};
    place_slot(n->slots, n->room, slot);
    append(&n->keys, &heading);
    return extend(&n->keys, key, length);
}

static inline Outcome numbered(Numbering *n, const uint64_t *key, size_t length, uint32_t *number)
{
    if ((*number = number_of(n, key, length)) != NONE)
        return DONE;
    *number = n->count;
    return add_key(n, key, length);
}

static void free_numbering(Numbering *n)
{
    free(n->slots);
    free(n->keys.items);
}

/* A table that has grown is given up, as clearing it each time would be slow. */
static void empty_numbering(Numbering *n)
{
    if (n->room > FIRST_ROOM) {
        free_numbering(n);
        memset(n, 0, sizeof *n);
    } else if (n->count) {
        memset(n->slots, 0, n->room * sizeof(Slot));
        n->keys.count = n->count = 0;
    }
}

#endif
