/* hornc.runtime._kernel. _kernel.pyi describes its classes. */

#define PY_SSIZE_T_CLEAN
#include <Python.h>

#include "walker.h"
#include "printer.h"
#include "transcriber.h"

#define REVISION 4 /* As in walkers.py. */

static PyModuleDef definition = {PyModuleDef_HEAD_INIT, .m_name = "hornc.runtime._kernel", .m_size = -1};

PyMODINIT_FUNC PyInit__kernel(void)
{
    PyObject *module = PyModule_Create(&definition);
    if (module && (PyModule_AddType(module, &kernel_type) < 0 || PyModule_AddType(module, &printer_type) < 0
                   || PyModule_AddType(module, &transcriber_type) < 0 || PyModule_AddIntMacro(module, REVISION) < 0))
        Py_CLEAR(module);
    return module;
}
