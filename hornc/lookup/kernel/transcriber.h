/* The class of hornc/model/transcriber.py, which explains it. */

#include "lists.h"

typedef struct { uint32_t first, length; uint8_t is_key, goes_on; } Prefix;

typedef struct {
    PyObject_HEAD
    Numbering trie; /* From a prefix's number and a character, to the number of the longer prefix. */
    List prefixes, values, result;
    Prefix unknown;
} Transcriber;

static Outcome store_value(Transcriber *self, PyObject *value, Prefix *prefix)
{
    prefix->first = (uint32_t)self->values.count;
    prefix->length = (uint32_t)PyUnicode_GET_LENGTH(value);
    prefix->is_key = 1;
    TRY(reserve(&self->values, prefix->length));
    for (uint32_t i = 0; i < prefix->length; i++)
        ((Py_UCS4 *)self->values.items)[self->values.count++] = PyUnicode_READ_CHAR(value, i);
    return DONE;
}

static Outcome store_pair(Transcriber *self, PyObject *key, PyObject *value)
{
    static const Prefix fresh;
    uint32_t number = NONE;
    for (Py_ssize_t i = 0; i < PyUnicode_GET_LENGTH(key); i++) {
        const uint64_t edge = (uint64_t)number << 32 | PyUnicode_READ_CHAR(key, i);
        if (number != NONE)
            ((Prefix *)self->prefixes.items)[number].goes_on = 1;
        TRY(numbered(&self->trie, &edge, 1, &number));
        if (number == self->prefixes.count)
            TRY(append(&self->prefixes, &fresh));
    }
    return number == NONE ? DONE : store_value(self, value, item(&self->prefixes, number));
}

static PyObject *transcriber_new(PyTypeObject *type, PyObject *args, PyObject *keywords)
{
    PyObject *table, *unknown, *key, *value;
    (void)keywords;
    if (!PyArg_ParseTuple(args, "O!U", &PyDict_Type, &table, &unknown))
        return NULL;
    Transcriber *self = (Transcriber *)type->tp_alloc(type, 0);
    if (!self)
        return NULL;
    self->prefixes.size = sizeof(Prefix);
    self->values.size = self->result.size = sizeof(Py_UCS4);
    if (store_value(self, unknown, &self->unknown) != DONE)
        PyErr_NoMemory();
    for (Py_ssize_t place = 0; !PyErr_Occurred() && PyDict_Next(table, &place, &key, &value);)
        if (!PyUnicode_Check(key) || !PyUnicode_Check(value))
            PyErr_Format(PyExc_TypeError, "expected strings");
        else if (store_pair(self, key, value) != DONE)
            PyErr_NoMemory();
    if (PyErr_Occurred())
        Py_CLEAR(self);
    return (PyObject *)self;
}

static void transcriber_free(PyObject *object)
{
    Transcriber *self = (Transcriber *)object;
    free_numbering(&self->trie);
    free(self->prefixes.items);
    free(self->values.items);
    free(self->result.items);
    Py_TYPE(self)->tp_free(self);
}

static PyObject *transcriber_convert(PyObject *object, PyObject *text)
{
    Transcriber *self = (Transcriber *)object;
    const Py_ssize_t length = PyUnicode_GetLength(text);
    if (length < 0)
        return NULL;
    const int kind = PyUnicode_KIND(text);
    const void *characters = PyUnicode_DATA(text);
    List *result = &self->result;
    result->count = 0;
    for (Py_ssize_t start = 0; start < length;) {
        const Prefix *longest = &self->unknown, *prefix = NULL;
        uint32_t number = NONE;
        for (Py_ssize_t i = start++; i < length && (!prefix || prefix->goes_on);) {
            const uint64_t edge = (uint64_t)number << 32 | PyUnicode_READ(kind, characters, i);
            if ((number = number_of(&self->trie, &edge, 1)) == NONE)
                break;
            prefix = (Prefix *)self->prefixes.items + number;
            i++;
            if (prefix->is_key) {
                longest = prefix;
                start = i;
            }
        }
        if (reserve(result, longest->length) != DONE)
            return PyErr_NoMemory();
        for (uint32_t i = 0; i < longest->length; i++)
            ((Py_UCS4 *)result->items)[result->count++] = ((Py_UCS4 *)self->values.items)[longest->first + i];
    }
    return PyUnicode_FromKindAndData(PyUnicode_4BYTE_KIND, length ? result->items : "", result->count);
}

static PyMethodDef transcriber_methods[] = {
    {"convert", transcriber_convert, METH_O, NULL},
    {NULL, NULL, 0, NULL},
};

static PyTypeObject transcriber_type = {
    PyVarObject_HEAD_INIT(NULL, 0)
    .tp_name = "hornc._kernel.Transcriber",
    .tp_basicsize = sizeof(Transcriber),
    .tp_flags = Py_TPFLAGS_DEFAULT,
    .tp_new = transcriber_new,
    .tp_dealloc = transcriber_free,
    .tp_methods = transcriber_methods,
};
