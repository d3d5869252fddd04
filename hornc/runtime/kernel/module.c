/* hornc.runtime._kernel: the walk of search.h and readings.h as a Python class. */

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "readings.h"
#include "sorting.h"
#include "lines.h"

#define REVISION 3 /* As in walkers.py. */

typedef struct {
    PyObject_HEAD
    PyObject *sections; /* A private copy of the mapping, which keeps the immutable bytes alive. */
    Tables tables;
    Indexes indexes;
    Walk spare; /* The lists of the last call, kept to save allocating them again. */
    Walk usual; /* The same for looking one word up in the lexicon, with the beginnings that it keeps. */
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
    PyObject *sections;
    Py_ssize_t size;
    (void)keywords;
    if (!PyArg_ParseTuple(args, "O!n", &PyDict_Type, &sections, &size))
        return NULL;
    if (size <= 0 || size % (2 * sizeof(Bits)) || size > UINT16_MAX)
        return PyErr_Format(PyExc_ValueError, "bad vector size");
    Kernel *self = (Kernel *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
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
    Py_TYPE(self)->tp_free(self);
}

static PyObject *text_of(const Walk *w, const Hit *hit)
{
    PyObject *text = PyBytes_FromStringAndSize(NULL, hit->text_length);
    for (uint32_t i = 0; text && i < hit->text_length; i++)
        PyBytes_AS_STRING(text)[i] = w->texts.items[hit->text + hit->text_length - 1 - i];
    return text;
}

static PyObject *path_of(const Walk *w, const Hit *hit)
{
    size_t count = (size_t)hit->arcs + hit->stems;
    PyObject *path = PyBytes_FromStringAndSize(NULL, count * sizeof(uint32_t));
    for (const Step *step = item(&w->steps, hit->step); path && count; step = item(&w->steps, step->previous)) {
        uint32_t *numbers = (uint32_t *)PyBytes_AS_STRING(path);
        if (step->entry != NONE)
            numbers[--count] = step->entry | IS_ENTRY;
        numbers[--count] = step->move->arc;
    }
    return path;
}

static PyObject *tuple_of(const Walk *w, const Hit *hit)
{
    PyObject *parts[] = {PyLong_FromLongLong(hit->cost), PyLong_FromUnsignedLong(hit->entry), text_of(w, hit),
                         PyBytes_FromStringAndSize((const char *)hit->vector, w->readings.size), path_of(w, hit)};
    PyObject *tuple = parts[0] && parts[1] && parts[2] && parts[3] && parts[4] ? PyTuple_New(5) : NULL;
    for (int i = 0; i < 5; i++)
        if (tuple)
            PyTuple_SET_ITEM(tuple, i, parts[i]);
        else
            Py_XDECREF(parts[i]);
    return tuple;
}

static int tape_of(PyObject *bytes, size_t place, Tape *tape)
{
    if (!PyBytes_Check(bytes) || PyBytes_GET_SIZE(bytes) > INT32_MAX || place >= NONE) {
        PyErr_Format(PyExc_ValueError, "bad tape");
        return 0;
    }
    Tape made = {0, (const uint8_t *)PyBytes_AS_STRING(bytes), (uint32_t)PyBytes_GET_SIZE(bytes), (uint32_t)place};
    *tape = made;
    return 1;
}

static PyObject *hits_for(Walk *w, const Tape *tape, size_t before, size_t after, size_t most)
{
    if (!tape->length)
        return PyList_New(0);
    Outcome outcome = search(w, tape->units, tape->length, before, after);
    if (outcome == DONE)
        outcome = find_hits(w, most);
    if (outcome != DONE)
        return outcome == TOO_LONG ? Py_NewRef(Py_None) : PyErr_NoMemory();
    PyObject *hits = PyList_New(w->hits.count);
    for (size_t i = 0; hits && i < w->hits.count; i++) {
        PyObject *tuple = tuple_of(w, item(&w->hits, i));
        if (tuple)
            PyList_SET_ITEM(hits, i, tuple);
        else
            Py_CLEAR(hits);
    }
    return hits;
}

static PyObject *walk_one(Walk *w, PyObject *bytes, size_t most)
{
    Tape tape;
    return tape_of(bytes, 0, &tape) ? hits_for(w, &tape, 0, 0, most) : NULL;
}

static PyObject *walk_many(Walk *w, PyObject *sequence, size_t most)
{
    PyObject *tapes = PySequence_Tuple(sequence); /* Which nothing can change under us. */
    size_t count = tapes ? PyTuple_GET_SIZE(tapes) : 0, before = 0, after;
    PyObject *results = tapes ? PyList_New(count) : NULL;
    for (size_t i = 0; results && i < count; i++, before = after) {
        Tape tape, next;
        int is_last = i + 1 == count;
        PyObject *hits = NULL;
        after = 0;
        if (tape_of(PyTuple_GET_ITEM(tapes, i), i, &tape) && !PyErr_CheckSignals()
            && (is_last || tape_of(PyTuple_GET_ITEM(tapes, i + 1), i + 1, &next))) {
            after = is_last ? 0 : shared_units(&tape, &next);
            hits = hits_for(w, &tape, before, after, most);
        }
        if (hits)
            PyList_SET_ITEM(results, i, hits);
        else
            Py_CLEAR(results);
    }
    Py_XDECREF(tapes);
    return results;
}

static PyObject *call(Kernel *self, PyObject *args, PyObject *(*walk)(Walk *, PyObject *, size_t))
{
    PyObject *tapes, *vector;
    int side, guess;
    unsigned int start, lexeme;
    Py_ssize_t most;
    if (!PyArg_ParseTuple(args, "iOISpIn", &side, &tapes, &start, &vector, &guess, &lexeme, &most))
        return NULL;
    if ((side != SURFACE && side != LEXICAL) || start >= self->tables.finals.count || most < 0
        || (size_t)PyBytes_GET_SIZE(vector) != self->tables.width * sizeof(Bits))
        return PyErr_Format(PyExc_ValueError, "bad arguments");

    int is_usual = walk == walk_one && side == SURFACE && !start && !guess && lexeme == NONE;
    if (is_usual && !self->usual_vector)
        self->usual_vector = Py_NewRef(vector);
    is_usual = is_usual
            && !memcmp(PyBytes_AS_STRING(vector), PyBytes_AS_STRING(self->usual_vector), PyBytes_GET_SIZE(vector));
    Walk *home = is_usual ? &self->usual : &self->spare, w = *home;
    memset(home, 0, sizeof w); /* It is taken out, since making the results may let another call begin. */
    if (is_usual && !w.beginnings)
        w.beginnings = calloc((size_t)1 << BEGINNING_BITS, sizeof(Beginning));
    w.t = &self->tables;
    w.x = &self->indexes;
    w.side = side;
    w.guess = guess;
    w.start = start;
    w.lexeme = lexeme;
    w.vector = PyBytes_AS_STRING(vector);
    prepare(&w);
    PyObject *result = walk(&w, tapes, most);
    if (home->t || w.steps.count - w.kept_steps > MOST_STEPS / 10)
        release(&w);
    else
        *home = w;
    return result;
}

static PyObject *kernel_walk(PyObject *self, PyObject *args) { return call((Kernel *)self, args, walk_one); }

static PyObject *kernel_walk_all(PyObject *self, PyObject *args) { return call((Kernel *)self, args, walk_many); }

static PyObject *kernel_order(PyObject *self, PyObject *sequence)
{
    (void)self;
    PyObject *given = PySequence_Tuple(sequence);
    if (!given)
        return NULL;
    size_t count = PyTuple_GET_SIZE(given);
    Tape *tapes = calloc(2 * count + 1, sizeof(Tape));
    PyObject *places = tapes ? PyList_New(count) : PyErr_NoMemory();
    for (size_t i = 0; places && i < count; i++)
        if (!tape_of(PyTuple_GET_ITEM(given, i), i, &tapes[i]))
            Py_CLEAR(places);
    if (places)
        sort_tapes(tapes, tapes + count, count);
    for (size_t i = 0; places && i < count; i++) {
        PyObject *place = PyLong_FromUnsignedLong(tapes[i].place);
        if (place)
            PyList_SET_ITEM(places, i, place);
        else
            Py_CLEAR(places);
    }
    free(tapes);
    Py_DECREF(given);
    return places;
}

static PyMethodDef methods[] = {
    {"order", kernel_order, METH_O, "See hornc.runtime.walkers.Walker."},
    {"walk", kernel_walk, METH_VARARGS, "See hornc.runtime.walkers.Walker."},
    {"walk_all", kernel_walk_all, METH_VARARGS, "See hornc.runtime.walkers.Walker."},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject kernel_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc.runtime._kernel.Kernel",
    .tp_basicsize = sizeof(Kernel),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = kernel_new,
    .tp_dealloc = kernel_free,
    .tp_methods = methods,
};

static PyMethodDef functions[] = {
    {"joined_rows", joined_rows, METH_VARARGS, "See hornc.text.rows."},
    {NULL, NULL, 0, NULL},
};

static PyModuleDef definition = {
    PyModuleDef_HEAD_INIT, .m_name = "hornc.runtime._kernel", .m_size = -1, .m_methods = functions,
};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && (PyModule_AddType(module, &kernel_type) < 0 || PyModule_AddIntMacro(module, REVISION) < 0))
        Py_CLEAR(module);
    return module;
}
