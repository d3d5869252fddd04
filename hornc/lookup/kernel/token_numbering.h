/* `PythonNumbering` of hornc/text/token_cache.py, which explains it. It makes no string for a run that it knows. */

#include "lists.h"

typedef struct {
    PyObject_HEAD
    Numbering runs;
} TokenNumbering;

static void runs_free(PyObject *self)
{
    free_numbering(&((TokenNumbering *)self)->runs);
    Py_TYPE(self)->tp_free(self);
}

static Outcome number_runs(Numbering *runs, PyObject *text, List *key, List *numbers, PyObject *new_runs)
{
    const int kind = PyUnicode_KIND(text);
    const void *characters = PyUnicode_DATA(text);
    for (Py_ssize_t start = 0, end = 0, length = PyUnicode_GET_LENGTH(text); start < length; start = ++end) {
        key->count = 0;
        for (; end < length && !Py_UNICODE_ISSPACE(PyUnicode_READ(kind, characters, end)); end++) {
            if ((end - start) % 3 == 0) { /* Three characters go in a word, and none as zero. */
                TRY(reserve(key, 1));
                ((uint64_t *)key->items)[key->count++] = 0;
            }
            uint64_t *word = (uint64_t *)key->items + key->count - 1;
            *word = *word << 21 | (PyUnicode_READ(kind, characters, end) + 1);
        }
        if (end == start)
            continue;
        const uint32_t known = runs->count;
        uint32_t number;
        TRY(numbered(runs, (uint64_t *)key->items, key->count, &number));
        TRY(append(numbers, &number));
        if (number == known)
            TRY(add_new(new_runs, PyUnicode_Substring(text, start, end)));
    }
    return DONE;
}

static PyObject *runs_number(PyObject *self, PyObject *text)
{
    if (PyUnicode_GetLength(text) < 0)
        return NULL;
    List key = {NULL, 0, 0, sizeof(uint64_t)}, numbers = {NULL, 0, 0, sizeof(uint32_t)};
    PyObject *new_runs = PyList_New(0), *result = NULL;
    if (new_runs && reserve(&numbers, 1) == DONE
        && number_runs(&((TokenNumbering *)self)->runs, text, &key, &numbers, new_runs) == DONE)
        result = Py_BuildValue("y#O", numbers.items, (Py_ssize_t)(numbers.count * numbers.size), new_runs);
    Py_XDECREF(new_runs);
    free(key.items);
    free(numbers.items);
    return result || PyErr_Occurred() ? result : PyErr_NoMemory();
}

static PyMethodDef runs_methods[] = {
    {"number", runs_number, METH_O, NULL},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject token_numbering_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc._kernel.TokenNumbering",
    .tp_basicsize = sizeof(TokenNumbering),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_dealloc = runs_free,
    .tp_methods = runs_methods,
};
