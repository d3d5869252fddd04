/* `PythonDecoder` of hornc/context/decoder.py, which explains it. */

#include "lists.h"

#define PLACES 5 /* A word's scores are a row for each of the offsets. */
#define REACH 2
static const int OFFSETS[PLACES] = {0, -1, 1, -2, 2};

typedef struct { uint32_t tag, weight; } TagWeight; /* Scores are added unsigned, as that may wrap round. */
typedef struct { uint32_t first, last; } Run;

typedef struct {
    PyObject_HEAD
    size_t tags;
    Numbering features;
    List runs, weights, transitions, key; /* A feature's number is the place of its run of weights. */
    int64_t spread; /* Between the highest transition and the lowest. */
} Decoder;

static Outcome key_for(List *key, const char *text, size_t length)
{
    key->count = 0;
    TRY(reserve(key, length / 8 + 1));
    key->count = length / 8 + 1;
    ((uint64_t *)key->items)[length / 8] = 0;
    memcpy(key->items, text, length);
    key->items[length] = '\n';
    return DONE;
}

/* An item of a list, or 0 with an exception set. */
static long number_at(PyObject *list, size_t place, long least, long most)
{
    PyObject *number = place < (size_t)PyList_GET_SIZE(list) ? PyList_GET_ITEM(list, place) : Py_None;
    const int is_number = PyLong_CheckExact(number);
    const long value = is_number ? PyLong_AsLong(number) : 0;
    if (is_number && value >= least && value <= most)
        return value;
    PyErr_SetString(PyExc_ValueError, "bad table");
    return 0;
}

/* Half of a surrogate pair becomes a question mark, as no model has one. */
static PyObject *utf8_of(PyObject *text) { return PyUnicode_AsEncodedString(text, "utf-8", "replace"); }

static Outcome read_tables(Decoder *self, PyObject *features, PyObject *sizes, PyObject *tags, PyObject *weights,
                           PyObject *transitions)
{
    const long count = (long)self->tags;
    for (size_t i = 0; i < (size_t)PyList_GET_SIZE(features) && !PyErr_Occurred(); i++) {
        PyObject *name = utf8_of(PyList_GET_ITEM(features, i));
        Outcome outcome = name ? key_for(&self->key, PyBytes_AS_STRING(name), PyBytes_GET_SIZE(name)) : NO_MEMORY;
        Py_XDECREF(name);
        TRY(outcome);
        uint32_t number, first = (uint32_t)self->weights.count;
        const Run run = {first, first + (uint32_t)number_at(sizes, i, 0, count)};
        TRY(numbered(&self->features, (uint64_t *)self->key.items, self->key.count, &number));
        TRY(reserve(&self->runs, 1));
        ((Run *)self->runs.items)[number] = run;
        self->runs.count = self->features.count;
        for (uint32_t j = run.first; j < run.last; j++) {
            const TagWeight weight = {number_at(tags, j, 0, count - 1), number_at(weights, j, -INT32_MAX, INT32_MAX)};
            TRY(append(&self->weights, &weight));
        }
    }
    int64_t lowest = 0, highest = 0;
    for (size_t i = 0; i < self->tags * (self->tags + 1); i++) {
        const int64_t score = number_at(transitions, i, -INT32_MAX, INT32_MAX);
        lowest = score < lowest ? score : lowest;
        highest = score > highest ? score : highest;
        TRY(append(&self->transitions, &score));
    }
    self->spread = highest - lowest;
    return DONE;
}

static PyObject *decoder_new(PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    PyObject *lists[5];
    int tags;
    (void)keywords;
    if (!PyArg_ParseTuple(args, "O!O!O!O!O!i", &PyList_Type, lists, &PyList_Type, lists + 1, &PyList_Type, lists + 2,
                          &PyList_Type, lists + 3, &PyList_Type, lists + 4, &tags))
        return NULL;
    if (tags < 1 || tags > 4096)
        return PyErr_Format(PyExc_ValueError, "bad number of tags");
    Decoder *self = (Decoder *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->tags = tags;
    self->runs.size = self->weights.size = self->transitions.size = self->key.size = 8;
    if (read_tables(self, lists[0], lists[1], lists[2], lists[3], lists[4]) != DONE && !PyErr_Occurred())
        PyErr_NoMemory();
    if (PyErr_Occurred())
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void decoder_free(PyObject *object)
{
    Decoder *self = (Decoder *)object;
    free_numbering(&self->features);
    free(self->runs.items);
    free(self->weights.items);
    free(self->transitions.items);
    free(self->key.items);
    Py_TYPE(self)->tp_free(self);
}

/* Adds the weights of a text's features to a row. Returns 0 with an exception set if it cannot. */
static int add_weights(Decoder *self, PyObject *features, uint32_t *row)
{
    PyObject *text = utf8_of(features);
    if (!text)
        return 0;
    const TagWeight *weights = (TagWeight *)self->weights.items;
    const char *start = PyBytes_AS_STRING(text), *end = start + PyBytes_GET_SIZE(text), *next;
    for (start = memchr(start, '\n', end - start); start; start = next) {
        start++;
        next = memchr(start, '\n', end - start);
        if (key_for(&self->key, start, (next ? next : end) - start) != DONE) {
            Py_DECREF(text);
            return PyErr_NoMemory() != NULL;
        }
        const uint32_t number = number_of(&self->features, (uint64_t *)self->key.items, self->key.count);
        const Run none = {0, 0}, run = number == NONE ? none : ((Run *)self->runs.items)[number];
        for (uint32_t i = run.first; i < run.last; i++)
            row[weights[i].tag] += weights[i].weight;
    }
    Py_DECREF(text);
    return 1;
}

static PyObject *decoder_scores(PyObject *object, PyObject *features)
{
    Decoder *self = (Decoder *)object;
    if (!PyList_Check(features) || PyList_GET_SIZE(features) != PLACES)
        return PyErr_Format(PyExc_ValueError, "bad features");
    PyObject *scores = PyBytes_FromStringAndSize(NULL, PLACES * self->tags * sizeof(uint32_t));
    if (scores)
        memset(PyBytes_AS_STRING(scores), 0, PyBytes_GET_SIZE(scores));
    for (int i = 0; scores && i < PLACES; i++)
        if (!add_weights(self, PyList_GET_ITEM(features, i), (uint32_t *)PyBytes_AS_STRING(scores) + i * self->tags))
            Py_CLEAR(scores);
    return scores;
}

static size_t first_highest(const int64_t *scores, size_t count)
{
    size_t best = 0;
    for (size_t i = 1; i < count; i++)
        best = scores[i] > scores[best] ? i : best;
    return best;
}

/* One step of the Viterbi search. A tag that is further behind than any transition can make up is passed over. */
static void extend_paths(const Decoder *self, const int64_t *paths, int64_t *longer, uint32_t *previous)
{
    const size_t tags = self->tags;
    const int64_t least = paths[first_highest(paths, tags)] - self->spread;
    for (size_t tag = 0; tag < tags; tag++)
        longer[tag] = INT64_MIN;
    for (size_t before = 0; before < tags; before++) {
        const int64_t *row = item(&self->transitions, before * tags);
        for (size_t tag = 0; paths[before] >= least && tag < tags; tag++)
            if (paths[before] + row[tag] > longer[tag]) {
                longer[tag] = paths[before] + row[tag];
                previous[tag] = (uint32_t)before;
            }
    }
}

static PyObject *decoder_best_tags(PyObject *object, PyObject *args)
{
    Decoder *self = (Decoder *)object;
    PyObject *words, *joint;
    if (!PyArg_ParseTuple(args, "O!O!", &PyTuple_Type, &words, &PyList_Type, &joint))
        return NULL;
    const size_t tags = self->tags, count = PyList_GET_SIZE(joint);
    int is_sound = (size_t)PyTuple_GET_SIZE(words) == count + 2 * REACH;
    for (size_t i = 0; is_sound && i < count + 2 * REACH; i++)
        is_sound = PyBytes_Check(PyTuple_GET_ITEM(words, i))
                   && (size_t)PyBytes_GET_SIZE(PyTuple_GET_ITEM(words, i)) == PLACES * tags * sizeof(uint32_t);
    if (!is_sound)
        return PyErr_Format(PyExc_ValueError, "bad scores");
    int64_t *paths = calloc(2 * tags, sizeof *paths), *longer = paths ? paths + tags : NULL;
    uint32_t *previous = calloc(count + 1, tags * sizeof *previous), *own = previous ? previous + count * tags : NULL;
    PyObject *best = paths && previous ? PyList_New(count) : PyErr_NoMemory();
    for (size_t i = 0; best && i < count; i++) {
        memset(own, 0, tags * sizeof *own);
        if (!add_weights(self, PyList_GET_ITEM(joint, i), own))
            Py_CLEAR(best);
        for (int place = 0; place < PLACES; place++) {
            const uint32_t *rows = (uint32_t *)PyBytes_AS_STRING(PyTuple_GET_ITEM(words, i + REACH + OFFSETS[place]));
            for (size_t tag = 0; tag < tags; tag++)
                own[tag] += rows[place * tags + tag];
        }
        if (i)
            extend_paths(self, paths, longer, previous + i * tags);
        else
            memcpy(longer, item(&self->transitions, tags * tags), tags * sizeof *longer);
        for (size_t tag = 0; tag < tags; tag++)
            paths[tag] = longer[tag] + (int32_t)own[tag];
    }
    for (size_t i = count, tag = best ? first_highest(paths, tags) : 0; best && i--; tag = previous[i * tags + tag])
        if (PyList_SetItem(best, i, PyLong_FromSize_t(tag)) < 0 || PyErr_Occurred())
            Py_CLEAR(best);
    free(paths);
    free(previous);
    return best;
}

static PyMethodDef decoder_methods[] = {
    {"scores", decoder_scores, METH_O, NULL},
    {"best_tags", decoder_best_tags, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject decoder_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc._kernel.Decoder",
    .tp_basicsize = sizeof(Decoder),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = decoder_new,
    .tp_dealloc = decoder_free,
    .tp_methods = decoder_methods,
};
