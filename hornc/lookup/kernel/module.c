/* hornc._kernel. _kernel.pyi describes its classes. */

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "lists.h"

/* Takes over a new object, which is NULL if it could not be made. */
static Outcome add_new(PyObject *list, PyObject *made)
{
    int is_added = made && PyList_Append(list, made) == 0;
    Py_XDECREF(made);
    return is_added ? DONE : NO_MEMORY;
}

#include "walker.h"
#include "printer.h"
#include "token_numbering.h"
#include "transcriber.h"
#include "decoder.h"

#define REVISION 7 /* As in extension.py. */

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "hornc._kernel", .m_size = -1};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    PyTypeObject *types[] = {&kernel_type, &printer_type, &token_numbering_type, &transcriber_type, &decoder_type};
    token_numbering_type.tp_new = PyType_GenericNew; /* Not a constant on Windows. */
    for (size_t i = 0; module && i < sizeof types / sizeof *types; i++)
        if (PyModule_AddType(module, types[i]) < 0)
            Py_CLEAR(module);
    if (module && PyModule_AddIntMacro(module, REVISION) < 0)
        Py_CLEAR(module);
    return module;
}
