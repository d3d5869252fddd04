/* The walk of search.h and readings.h as a Python class. */

#include "readings.h"

typedef struct {
    PyObject_HEAD
    PyObject *sections; /* A private copy of the mapping, which keeps the immutable bytes alive. */
    PyTypeObject *path_type; /* `AcceptingPath`, a named tuple. */
    Tables tables;
    Indexes indexes;
    Walk spare; /* The lists of the last call, kept to save allocating them again. */
    Walk usual; /* The same for looking words up in the lexicon, with the beginnings that it keeps. */
    PyObject *usual_vector;
} Kernel;

static const void *section(PyObject *sections, const char *name, size_t item_size, size_t *count)
{
    PyObject *bytes = PyDict_GetItemString(sections, name);
    if (!bytes || !PyBytes_Check(bytes) || PyBytes_GET_SIZE(bytes) % item_size
        || (uintptr_t)PyBytes_AS_STRING(bytes) % sizeof(void *)) {
        PyErr_Format(PyExc_ValueError, "bad section %s", name);
        return NULL;
    }
    *count = PyBytes_GET_SIZE(bytes) / item_size;
    return PyBytes_AS_STRING(bytes);
}

static int bind_tables(Tables *t, PyObject *sections)
{
#define BIND(array, name) (t->array.at = section(sections, name, sizeof *t->array.at, &t->array.count))
    return BIND(masks, "net.masks") && BIND(first_arc, "net.first_arc") && BIND(arcs, "net.arcs")
        && BIND(keys, "net.keys") && BIND(lookahead, "net.lookahead")
        && BIND(finals, "net.finals") && BIND(strings, "net.strings") && BIND(constraints, "net.constraints")
        && BIND(network.first, "net.first_vector") && BIND(network.vectors, "net.vectors")
        && BIND(first_edge, "lex.first_edge") && BIND(edge_symbols, "lex.edge_symbols")
        && BIND(edges, "lex.edges") && BIND(first_entry, "lex.first_entry") && BIND(entries, "lex.entries")
        && BIND(starts, "lex.starts") && BIND(costs, "lex.costs") && BIND(below, "lex.below")
        && BIND(first_cost, "lex.first_cost")
        && BIND(lexicon.first, "lex.first_vector") && BIND(lexicon.vectors, "lex.vectors");
}

static PyObject *kernel_new(PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    PyTypeObject *path_type;
    PyObject *sections;
    Py_ssize_t size;
    (void)keywords;
    if (!PyArg_ParseTuple(args, "O!O!n", &PyType_Type, &path_type, &PyDict_Type, &sections, &size))
        return NULL;
    if (!PyType_IsSubtype(path_type, &PyTuple_Type) || path_type->tp_dictoffset)
        return PyErr_Format(PyExc_TypeError, "bad type for paths");
    if (size <= 0 || size % (2 * sizeof(Bits)) || size > UINT16_MAX)
        return PyErr_Format(PyExc_ValueError, "bad vector size");
    Kernel *self = (Kernel *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->path_type = (PyTypeObject *)Py_NewRef(path_type);
    self->tables.width = size / sizeof(Bits);
    if ((self->sections = PyDict_Copy(sections)) && bind_tables(&self->tables, self->sections)) {
        const char *fault = fault_in(&self->tables);
        if (fault)
            PyErr_Format(PyExc_ValueError, "bad %s", fault);
        else if (!make_indexes(&self->tables, &self->indexes))
            PyErr_NoMemory();
        else
            return (PyObject *)self;
    }
    Py_DECREF(self);
    return NULL;
}

static void kernel_free(PyObject *self)
{
    free_indexes(&((Kernel *)self)->indexes);
    release(&((Kernel *)self)->spare);
    release(&((Kernel *)self)->usual);
    Py_XDECREF(((Kernel *)self)->usual_vector);
    Py_XDECREF(((Kernel *)self)->sections);
    Py_XDECREF(((Kernel *)self)->path_type);
    Py_TYPE(self)->tp_free(self);
}

static PyObject *text_of(const Walk *w, const Path *path)
{
    PyObject *text = PyBytes_FromStringAndSize(NULL, path->text_length);
    for (uint32_t i = 0; text && i < path->text_length; i++)
        PyBytes_AS_STRING(text)[i] = w->texts.items[path->text + path->text_length - 1 - i];
    return text;
}

static PyObject *arcs_of(const Walk *w, const Path *path)
{
    size_t count = (size_t)path->arcs + path->stems;
    PyObject *arcs = PyBytes_FromStringAndSize(NULL, count * sizeof(uint32_t));
    for (const Step *step = item(&w->steps, path->step); arcs && count; step = item(&w->steps, step->previous)) {
        uint32_t *numbers = (uint32_t *)PyBytes_AS_STRING(arcs);
        if (step->entry != NONE)
            numbers[--count] = step->entry | IS_ENTRY;
        numbers[--count] = step->move->arc;
    }
    return arcs;
}

static PyObject *vector_of(const Walk *w, const Path *path)
{
    return PyBytes_FromStringAndSize((const char *)path->vector, w->readings.size);
}

static PyObject *tuple_of(const Walk *w, const Path *path)
{
    PyObject *parts[] = {PyLong_FromLongLong(path->cost), PyLong_FromUnsignedLong(path->entry), text_of(w, path),
                         vector_of(w, path), arcs_of(w, path)};
    int is_made = parts[0] && parts[1] && parts[2] && parts[3] && parts[4];
    PyObject *tuple = is_made ? w->path_type->tp_alloc(w->path_type, 5) : NULL;
    for (int i = 0; i < 5; i++)
        if (tuple)
            PyTuple_SET_ITEM(tuple, i, parts[i]);
        else
            Py_XDECREF(parts[i]);
    if (tuple) /* It holds only numbers and bytes, so it is in no cycle. */
        PyObject_GC_UnTrack(tuple);
    return tuple;
}

static int tape_of(PyObject *bytes, Tape *tape)
{
    if (!PyBytes_Check(bytes) || PyBytes_GET_SIZE(bytes) > INT32_MAX) {
        PyErr_Format(PyExc_ValueError, "bad tape");
        return 0;
    }
    Tape made = {0, (const uint8_t *)PyBytes_AS_STRING(bytes), (uint32_t)PyBytes_GET_SIZE(bytes), 0};
    *tape = made;
    return 1;
}

static PyObject *paths_for(Walk *w, const Tape *tape, size_t before, size_t after, size_t most)
{
    Outcome outcome = walk_tape(w, tape, before, after, most);
    if (outcome != DONE)
        return outcome == TOO_LONG ? Py_NewRef(Py_None) : PyErr_NoMemory();
    PyObject *paths = PyList_New(w->paths.count);
    for (size_t i = 0; paths && i < w->paths.count; i++) {
        PyObject *tuple = tuple_of(w, item(&w->paths, i));
        if (tuple)
            PyList_SET_ITEM(paths, i, tuple);
        else
            Py_CLEAR(paths);
    }
    return paths;
}

static PyObject *walk_one(Walk *w, PyObject *bytes, size_t most)
{
    Tape tape;
    return tape_of(bytes, &tape) ? paths_for(w, &tape, 0, 0, most) : NULL;
}

#define MANY_WORDS 500 /* So many, in order, share their beginnings well enough with none kept. */

static PyObject *walk_many(Walk *w, PyObject *sequence, size_t most)
{
    PyObject *tapes = PySequence_Tuple(sequence); /* Which nothing can change under us. */
    size_t count = tapes ? PyTuple_GET_SIZE(tapes) : 0, before = 0, after;
    PyObject *results = tapes ? PyList_New(count) : NULL;
    w->keeps &= count < MANY_WORDS;
    for (size_t i = 0; results && i < count; i++, before = after) {
        Tape tape, next;
        int is_last = i + 1 == count;
        PyObject *paths = NULL;
        after = 0;
        if (tape_of(PyTuple_GET_ITEM(tapes, i), &tape) && !PyErr_CheckSignals()
            && (is_last || tape_of(PyTuple_GET_ITEM(tapes, i + 1), &next))) {
            after = is_last ? 0 : shared_units(&tape, &next);
            paths = paths_for(w, &tape, before, after, most);
        }
        if (paths)
            PyList_SET_ITEM(results, i, paths);
        else
            Py_CLEAR(results);
    }
    Py_XDECREF(tapes);
    return results;
}

typedef struct { int side, guess; unsigned int start, lexeme; PyObject *vector; } Task;

static int is_vector(const Kernel *self, PyObject *bytes)
{
    return (size_t)PyBytes_GET_SIZE(bytes) == self->tables.width * sizeof(Bits);
}

/* The walk is taken out of its home, since making the results may let another call begin. */
static Walk *borrow_walk(Kernel *self, const Task *task, Walk *w)
{
    const char *vector = PyBytes_AS_STRING(task->vector);
    int is_usual = task->side == SURFACE && !task->start && !task->guess && task->lexeme == NONE;
    if (is_usual && !self->usual_vector)
        self->usual_vector = Py_NewRef(task->vector);
    is_usual = is_usual && !memcmp(vector, PyBytes_AS_STRING(self->usual_vector), PyBytes_GET_SIZE(task->vector));
    Walk *home = is_usual ? &self->usual : &self->spare;
    *w = *home;
    memset(home, 0, sizeof *home);
    w->t = &self->tables;
    w->x = &self->indexes;
    w->path_type = self->path_type;
    w->side = task->side;
    w->guess = task->guess;
    w->start = task->start;
    w->lexeme = task->lexeme;
    w->vector = vector;
    w->keeps = is_usual;
    prepare(w);
    return home;
}

static void give_back(Walk *w, Walk *home)
{
    if (home->t || w->steps.count - w->kept_steps > MOST_STEPS / 10)
        release(w);
    else
        *home = *w;
}

static PyObject *call(Kernel *self, PyObject *args, PyObject *(*walk)(Walk *, PyObject *, size_t))
{
    PyObject *tapes;
    Task task;
    Py_ssize_t most;
    if (!PyArg_ParseTuple(args, "iOISpIn", &task.side, &tapes, &task.start, &task.vector, &task.guess, &task.lexeme,
                          &most))
        return NULL;
    if ((task.side != SURFACE && task.side != LEXICAL) || task.start >= self->tables.finals.count || most < 0
        || !is_vector(self, task.vector))
        return PyErr_Format(PyExc_ValueError, "bad arguments");
    Walk w, *home = borrow_walk(self, &task, &w);
    PyObject *result = walk(&w, tapes, most);
    give_back(&w, home);
    return result;
}

static PyObject *kernel_walk(PyObject *self, PyObject *args) { return call((Kernel *)self, args, walk_one); }

static PyObject *kernel_walk_all(PyObject *self, PyObject *args) { return call((Kernel *)self, args, walk_many); }

static PyMethodDef kernel_methods[] = {
    {"walk", kernel_walk, METH_VARARGS, "See hornc.lookup.paths.Walker."},
    {"walk_all", kernel_walk_all, METH_VARARGS, "See hornc.lookup.paths.Walker."},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject kernel_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc._kernel.Kernel",
    .tp_basicsize = sizeof(Kernel),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = kernel_new,
    .tp_dealloc = kernel_free,
    .tp_methods = kernel_methods,
};
