/* Looks many words up and joins their rows, with no Python object for a reading. See formats/kernel_rows.py.

   Readings get numbers for their features and for their stems. Python makes the text for each new number. */

#include "sorting.h"

typedef struct { uint32_t features, stem; } Row;
typedef struct { uint32_t first, count; } Rows;

typedef struct {
    PyObject_HEAD
    Kernel *kernel;
    PyObject *vector, *mask, *kind_mask;
    Numbering features, kinds, stems;
    List kind_of; /* For each number in `features`. */
    List key, tapes, rows, of_word, line;
    int is_busy; /* A signal's handler or the collector may run during `look_up`, and call it again. */
} Printer;

static PyObject *printer_new(PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    PyObject *kernel, *vector, *mask, *kind_mask;
    (void)keywords;
    if (!PyArg_ParseTuple(args, "O!SSS", &kernel_type, &kernel, &vector, &mask, &kind_mask))
        return NULL;
    if (!is_vector((Kernel *)kernel, vector) || !is_vector((Kernel *)kernel, mask)
        || !is_vector((Kernel *)kernel, kind_mask))
        return PyErr_Format(PyExc_ValueError, "bad arguments");
    Printer *self = (Printer *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->kernel = (Kernel *)Py_NewRef(kernel);
    self->vector = Py_NewRef(vector);
    self->mask = Py_NewRef(mask);
    self->kind_mask = Py_NewRef(kind_mask);
    self->kind_of.size = sizeof(uint32_t);
    self->key.size = sizeof(Bits);
    self->tapes.size = sizeof(Tape);
    self->rows.size = sizeof(Row);
    self->of_word.size = sizeof(Rows);
    self->line.size = 1;
    return (PyObject *)self;
}

static void printer_free(PyObject *object)
{
    Printer *self = (Printer *)object;
    List *lists[] = {&self->kind_of, &self->key, &self->tapes, &self->rows, &self->of_word, &self->line};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++)
        free(lists[i]->items);
    free_numbering(&self->features);
    free_numbering(&self->kinds);
    free_numbering(&self->stems);
    Py_DECREF(self->kernel);
    Py_DECREF(self->vector);
    Py_DECREF(self->mask);
    Py_DECREF(self->kind_mask);
    Py_TYPE(self)->tp_free(self);
}

/* What a call to `look_up` gives back: a vector for each new middle, and a path for each new surround. */
typedef struct { PyObject *vectors, *paths; } News;

static void put_masked(Bits *key, const Walk *w, const Path *path, PyObject *mask)
{
    for (size_t i = 0; i < w->t->width; i++)
        key[i] = path->vector[i] & ((const Bits *)PyBytes_AS_STRING(mask))[i];
}

static Outcome add_row(Printer *self, const Walk *w, const Path *path, const News *news)
{
    const size_t width = w->t->width, known_features = self->features.count, known_stems = self->stems.count;
    const size_t length = path->stems == 1 ? 0 : path->text_length; /* Or the entry says what the text is. */
    Row row;
    TRY(reserve(&self->key, width + length / sizeof(Bits) + 2));
    Bits *key = (Bits *)self->key.items;
    put_masked(key, w, path, self->mask);
    TRY(numbered(&self->features, key, width, &row.features));
    if (row.features == known_features) {
        uint32_t kind;
        put_masked(key, w, path, self->kind_mask);
        TRY(numbered(&self->kinds, key, width, &kind));
        TRY(append(&self->kind_of, &kind));
        TRY(add_new(news->vectors, vector_of(w, path)));
    }
    TRY(row.features < self->kind_of.count ? DONE : NO_MEMORY); /* Memory ran out in an earlier call. */
    key[0] = (Bits)((uint32_t *)self->kind_of.items)[row.features] << 32 | path->entry;
    key[1 + length / sizeof(Bits)] = 0;
    if (length)
        memcpy(key + 1, item(&w->texts, path->text), length);
    TRY(numbered(&self->stems, key, 1 + (length + sizeof(Bits) - 1) / sizeof(Bits), &row.stem));
    if (row.stem == known_stems)
        TRY(add_new(news->paths, tuple_of(w, path)));
    return append(&self->rows, &row);
}

static Outcome look_up(Printer *self, Walk *w, PyObject *given, const News *news)
{
    const uint8_t *units = (const uint8_t *)PyBytes_AS_STRING(given), *end = units + PyBytes_GET_SIZE(given);
    self->tapes.count = self->rows.count = self->of_word.count = 0;
    while (units <= end) {
        Tape tape = {0, units, (uint32_t)strlen((const char *)units), (uint32_t)self->tapes.count};
        TRY(append(&self->tapes, &tape));
        units += tape.length + 1;
    }
    const size_t count = self->tapes.count;
    TRY(reserve(&self->tapes, count));
    TRY(reserve(&self->of_word, count));
    Tape *tapes = (Tape *)self->tapes.items;
    sort_tapes(tapes, tapes + count, count);
    w->keeps &= count < MANY_WORDS;
    for (size_t i = 0, before = 0, after; i < count; i++, before = after) {
        after = i + 1 < count ? shared_units(tapes + i, tapes + i + 1) : 0;
        Outcome outcome = walk_tape(w, tapes + i, before, after, SIZE_MAX);
        if (outcome == NO_MEMORY || PyErr_CheckSignals())
            return NO_MEMORY;
        Rows rows = {(uint32_t)self->rows.count, outcome == DONE ? (uint32_t)w->paths.count : 0};
        for (size_t j = 0; j < rows.count; j++)
            TRY(add_row(self, w, item(&w->paths, j), news));
        ((Rows *)self->of_word.items)[tapes[i].place] = rows;
    }
    self->of_word.count = count;
    return DONE;
}

static PyObject *printer_look_up(PyObject *object, PyObject *args)
{
    Printer *self = (Printer *)object;
    PyObject *tapes, *result = NULL;
    if (!PyArg_ParseTuple(args, "S", &tapes))
        return NULL;
    if (PyBytes_GET_SIZE(tapes) > INT32_MAX || self->is_busy)
        return PyErr_Format(PyExc_ValueError, "bad call");
    const News news = {PyList_New(0), PyList_New(0)};
    const Task task = {SURFACE, 0, 0, NONE, self->vector};
    Walk w, *home = borrow_walk(self->kernel, &task, &w);
    self->is_busy = 1;
    if (news.vectors && news.paths && look_up(self, &w, tapes, &news) == DONE)
        result = PyTuple_Pack(2, news.vectors, news.paths);
    self->is_busy = 0;
    give_back(&w, home);
    Py_XDECREF(news.vectors);
    Py_XDECREF(news.paths);
    return result || PyErr_Occurred() ? result : PyErr_NoMemory();
}

/* NULL if a list has no such item. */
static PyObject *part_of(PyObject *parts, uint32_t number)
{
    return number < (size_t)PyList_GET_SIZE(parts) ? PyList_GET_ITEM(parts, number) : NULL;
}

/* TOO_LONG if there is no such part. */
static Outcome add_part(List *line, PyObject *part)
{
    return part && PyBytes_Check(part) ? extend(line, PyBytes_AS_STRING(part), PyBytes_GET_SIZE(part)) : TOO_LONG;
}

static Outcome join_rows(Printer *self, Rows rows, const char *word, int repeats, PyObject *middles,
                         PyObject *surrounds)
{
    List *line = &self->line;
    line->count = 0;
    TRY(reserve(line, 1));
    for (uint32_t i = 0; i < rows.count; i++) {
        const Row *row = (Row *)self->rows.items + rows.first + i;
        PyObject *pair = part_of(surrounds, row->stem);
        if (!pair || !PyTuple_Check(pair) || PyTuple_GET_SIZE(pair) != 2)
            return TOO_LONG;
        TRY(extend(line, word, repeats || !i ? strlen(word) : 0));
        TRY(extend(line, "\n", !repeats && !i));
        TRY(add_part(line, PyTuple_GET_ITEM(pair, 0)));
        TRY(add_part(line, part_of(middles, row->features)));
        TRY(add_part(line, PyTuple_GET_ITEM(pair, 1)));
    }
    return DONE;
}

static PyObject *printer_lines(PyObject *object, PyObject *args)
{
    Printer *self = (Printer *)object;
    PyObject *words, *middles, *surrounds;
    int repeats;
    if (!PyArg_ParseTuple(args, "SpO!O!", &words, &repeats, &PyList_Type, &middles, &PyList_Type, &surrounds))
        return NULL;
    const char *word = PyBytes_AS_STRING(words), *end = word + PyBytes_GET_SIZE(words);
    PyObject *lines = PyList_New(0);
    for (size_t i = 0; lines && i < self->of_word.count && word <= end; i++, word += strlen(word) + 1) {
        Outcome outcome = join_rows(self, ((Rows *)self->of_word.items)[i], word, repeats, middles, surrounds);
        const size_t length = outcome == DONE ? self->line.count : 0;
        if (outcome == NO_MEMORY || add_new(lines, PyBytes_FromStringAndSize(self->line.items, length)) != DONE)
            Py_CLEAR(lines);
    }
    return lines ? lines : PyErr_NoMemory();
}

static PyMethodDef printer_methods[] = {
    {"look_up", printer_look_up, METH_VARARGS, NULL},
    {"lines", printer_lines, METH_VARARGS, NULL},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject printer_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc._kernel.Printer",
    .tp_basicsize = sizeof(Printer),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = printer_new,
    .tp_dealloc = printer_free,
    .tp_methods = printer_methods,
};
