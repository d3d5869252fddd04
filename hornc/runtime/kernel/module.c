/* hornc.runtime._kernel: the walk of walk.h as a Python class. */

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "walk.h"

typedef struct {
    PyObject_HEAD
    PyObject *sections; /* A private copy of the mapping, which keeps the immutable bytes alive. */
    Tables tables;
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
        && BIND(order, "net.order") && BIND(keys, "net.keys") && BIND(lookahead, "net.lookahead")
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
    if (size <= 0 || size % sizeof(Bits))
        return PyErr_Format(PyExc_ValueError, "bad vector size");
    Kernel *self = (Kernel *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->tables.width = size / sizeof(Bits);
    if ((self->sections = PyDict_Copy(sections)) && bind_tables(&self->tables, self->sections)) {
        const char *fault = fault_in(&self->tables);
        if (fault)
            PyErr_Format(PyExc_ValueError, "bad %s", fault);
        else if (!make_indexes(&self->tables))
            PyErr_NoMemory();
        else
            return (PyObject *)self;
    }
    Py_DECREF(self);
    return NULL;
}

static void kernel_free(PyObject *self)
{
    free_indexes(&((Kernel *)self)->tables);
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
    const Step *last = item(&w->steps, hit->step), *step;
    size_t count = 0;
    for (step = last; step->previous != NONE; step = item(&w->steps, step->previous))
        count += 1 + (step->entry != NONE);
    PyObject *path = PyBytes_FromStringAndSize(NULL, count * sizeof(uint32_t));
    for (step = last; path && step->previous != NONE; step = item(&w->steps, step->previous)) {
        uint32_t *numbers = (uint32_t *)PyBytes_AS_STRING(path);
        if (step->entry != NONE)
            numbers[--count] = step->entry | IS_ENTRY;
        numbers[--count] = step->arc;
    }
    return path;
}

static PyObject *hits_of(const Walk *w)
{
    PyObject *hits = PyList_New(w->hits.count);
    for (size_t i = 0; hits && i < w->hits.count; i++) {
        const Hit *hit = item(&w->hits, i);
        PyObject *tuple = Py_BuildValue("LINy#N", (long long)hit->cost, hit->entry, text_of(w, hit),
                                        (const char *)hit->vector, (Py_ssize_t)w->readings.size, path_of(w, hit));
        if (tuple)
            PyList_SET_ITEM(hits, i, tuple);
        else
            Py_CLEAR(hits);
    }
    return hits;
}

static PyObject *kernel_walk(PyObject *self, PyObject *args)
{
    Walk w = {0};
    PyObject *tape, *vector, *hits = NULL;
    unsigned int start, lexeme;
    Py_ssize_t most;
    w.t = &((Kernel *)self)->tables;
    if (!PyArg_ParseTuple(args, "iSISpIn", &w.side, &tape, &start, &vector, &w.guess, &lexeme, &most))
        return NULL;
    if ((w.side != SURFACE && w.side != LEXICAL) || start >= w.t->finals.count || most < 0
        || PyBytes_GET_SIZE(tape) > INT32_MAX || (size_t)PyBytes_GET_SIZE(vector) != w.t->width * sizeof(Bits))
        return PyErr_Format(PyExc_ValueError, "bad arguments");
    w.tape = (const uint8_t *)PyBytes_AS_STRING(tape);
    w.length = (uint32_t)PyBytes_GET_SIZE(tape);
    w.lexeme = lexeme;

    switch (walk(&w, start, PyBytes_AS_STRING(vector), most)) {
    case DONE: hits = hits_of(&w); break;
    case TOO_LONG: hits = Py_NewRef(Py_None); break;
    case NO_MEMORY: PyErr_NoMemory(); break;
    }
    release(&w);
    return hits;
}

static PyMethodDef methods[] = {
    {"walk", kernel_walk, METH_VARARGS, "See hornc.runtime.walker.Walker."},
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

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "hornc.runtime._kernel", .m_size = -1};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && PyModule_AddType(module, &kernel_type) < 0)
        Py_CLEAR(module);
    return module;
}
