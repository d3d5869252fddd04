/* `joined_rows` of hornc/text/rows.py, which explains it. It is most of the work of printing.
   It needs the lists of search.h. */

typedef struct { PyObject *mask, *by_vector, *by_stem, *new_stem; } Parts;

static PyObject *checked_pair(PyObject *pair)
{
    if (pair && !(PyTuple_Check(pair) && PyTuple_GET_SIZE(pair) == 2))
        Py_SETREF(pair, PyErr_Format(PyExc_TypeError, "expected a pair"));
    return pair;
}

static PyObject *kind_and_middle(const Parts *p, PyObject *vector)
{
    Py_ssize_t size = PyBytes_GET_SIZE(p->mask);
    if (!PyBytes_Check(vector) || PyBytes_GET_SIZE(vector) != size)
        return PyErr_Format(PyExc_TypeError, "expected a vector");
    PyObject *key = PyBytes_FromStringAndSize(NULL, size);
    if (!key)
        return NULL;
    const char *bits = PyBytes_AS_STRING(vector), *mask = PyBytes_AS_STRING(p->mask);
    char *__restrict kept = PyBytes_AS_STRING(key);
    for (Py_ssize_t i = 0; i < size; i++)
        kept[i] = bits[i] & mask[i];
    PyObject *pair = Py_XNewRef(PyDict_GetItem(p->by_vector, key));
    if (!pair)
        pair = PyObject_GetItem(p->by_vector, key); /* Which makes it. */
    Py_DECREF(key);
    return checked_pair(pair);
}

static PyObject *before_and_after(const Parts *p, PyObject *hit, PyObject *kind, PyObject *word)
{
    PyObject *key = PyTuple_Pack(3, PyTuple_GET_ITEM(hit, 1), PyTuple_GET_ITEM(hit, 2), kind);
    if (!key)
        return NULL;
    PyObject *pair = Py_XNewRef(PyDict_GetItem(p->by_stem, key));
    Py_DECREF(key);
    return checked_pair(pair ? pair : PyObject_CallFunctionObjArgs(p->new_stem, hit, kind, word, NULL));
}

static int add_part(List *rows, PyObject *part)
{
    char *bytes;
    Py_ssize_t length;
    if (PyBytes_AsStringAndSize(part, &bytes, &length) < 0)
        return 0;
    if (reserve(rows, length) != DONE)
        return PyErr_NoMemory() != NULL;
    memcpy(rows->items + rows->count, bytes, length);
    rows->count += length;
    return 1;
}

static int add_row(List *rows, const Parts *p, PyObject *hit, PyObject *word, PyObject *start)
{
    if (!PyTuple_Check(hit) || PyTuple_GET_SIZE(hit) < 4)
        return PyErr_Format(PyExc_TypeError, "expected a hit") != NULL;
    PyObject *features = kind_and_middle(p, PyTuple_GET_ITEM(hit, 3));
    PyObject *stem = features ? before_and_after(p, hit, PyTuple_GET_ITEM(features, 0), word) : NULL;
    int is_added = stem && add_part(rows, start) && add_part(rows, PyTuple_GET_ITEM(stem, 0))
                && add_part(rows, PyTuple_GET_ITEM(features, 1)) && add_part(rows, PyTuple_GET_ITEM(stem, 1));
    Py_XDECREF(features);
    Py_XDECREF(stem);
    return is_added;
}

/* The rows of one word. They are put together in `rows`. */
static PyObject *rows_of(List *rows, const Parts *p, PyObject *word, PyObject *start, PyObject *hits)
{
    if (hits == Py_None)
        return Py_NewRef(Py_None);
    if (!PyList_Check(hits))
        return PyErr_Format(PyExc_TypeError, "expected hits");
    int is_well = 1;
    rows->count = 0;
    Py_INCREF(hits);
    for (Py_ssize_t i = 0; is_well && i < PyList_GET_SIZE(hits); i++) {
        PyObject *hit = Py_NewRef(PyList_GET_ITEM(hits, i));
        is_well = add_row(rows, p, hit, word, start);
        Py_DECREF(hit);
    }
    Py_DECREF(hits);
    return is_well ? PyBytes_FromStringAndSize(rows->items, rows->count) : NULL;
}

static PyObject *joined_rows(PyObject *module, PyObject *args)
{
    Parts p;
    PyObject *words, *starts, *found;
    (void)module;
    if (!PyArg_ParseTuple(args, "SO!O!OO!O!O!", &p.mask, &PyDict_Type, &p.by_vector, &PyDict_Type, &p.by_stem,
                          &p.new_stem, &PyTuple_Type, &words, &PyTuple_Type, &starts, &PyTuple_Type, &found))
        return NULL;
    Py_ssize_t count = PyTuple_GET_SIZE(found);
    if (PyTuple_GET_SIZE(words) != count || PyTuple_GET_SIZE(starts) != count)
        return PyErr_Format(PyExc_ValueError, "bad arguments");
    List rows = {NULL, 0, 0, 1};
    PyObject *results = PyList_New(count);
    for (Py_ssize_t i = 0; results && i < count; i++) {
        PyObject *joined =
            rows_of(&rows, &p, PyTuple_GET_ITEM(words, i), PyTuple_GET_ITEM(starts, i), PyTuple_GET_ITEM(found, i));
        if (joined)
            PyList_SET_ITEM(results, i, joined);
        else
            Py_CLEAR(results);
    }
    free(rows.items);
    return results;
}
