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
    for (Py_ssize_t i = 0; i < size; i++)
        PyBytes_AS_STRING(key)[i] = PyBytes_AS_STRING(vector)[i] & PyBytes_AS_STRING(p->mask)[i];
    PyObject *pair = PyObject_GetItem(p->by_vector, key);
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

static PyObject *joined_rows(PyObject *module, PyObject *const *args, Py_ssize_t count)
{
    (void)module;
    if (count != 7 || !PyBytes_Check(args[0]) || !PyDict_Check(args[2]) || !PyList_Check(args[6]))
        return PyErr_Format(PyExc_TypeError, "bad arguments");
    const Parts parts = {args[0], args[1], args[2], args[3]};
    List rows = {NULL, 0, 0, 1};
    int is_well = 1;
    for (Py_ssize_t i = 0; is_well && i < PyList_GET_SIZE(args[6]); i++) {
        PyObject *hit = Py_NewRef(PyList_GET_ITEM(args[6], i));
        is_well = add_row(&rows, &parts, hit, args[4], args[5]);
        Py_DECREF(hit);
    }
    PyObject *joined = is_well ? PyBytes_FromStringAndSize(rows.items, rows.count) : NULL;
    free(rows.items);
    return joined;
}
