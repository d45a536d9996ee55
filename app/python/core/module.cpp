// cannonball._core: the engine with the least possible around it. What people call is the Python beside it,
// and _core.pyi describes this. Arrays cross as bytes, so that NumPy is needed neither to build nor to run.
#include "app/python/core/bindings.h"
#include "engine/checks/claims/syntax/syntax.h"
#include "engine/methods/rule/rule_coloring.h"

#include <future>

namespace cannonball::python {
namespace {

template <class... Details>
void raiseError(const char* name, const std::string& message, const Details&... details) {
    const py::object type = py::module_::import("cannonball._errors").attr(name);
    // A path in a message need not be UTF-8.
    PyErr_SetObject(type.ptr(),
                    type(py::bytes(message).attr("decode")("utf-8", "replace"), details...).ptr());
}

void translate(std::exception_ptr thrown) {
    try {
        std::rethrow_exception(std::move(thrown));
    } catch (const ExpressionError& error) {
        raiseError("InputError", error.what() + ('\n' + error.pointer()));
    } catch (const NotApplicable& error) {
        raiseError("NotApplicable", error.what(), tuplesOf(error.witness()));
    } catch (const InputError& error) {
        raiseError("InputError", error.what());
    } catch (const OutputError& error) {
        raiseError("OutputError", error.what());
    }
}

RuleMessage askPython(const RuleMessage& request, const Progress& /*progress*/) {
    const py::gil_scoped_acquire acquire;
    const py::tuple reply = py::module_::import("cannonball._rules")
                                .attr("answer")(py::bytes(request.text), py::bytes(request.numbers));
    return {reply[0].cast<std::string>(), reply[1].cast<std::string>()};
}

} // namespace

Method pythonRule() {
    const auto colorByPython = [](const Stack& stack, const MethodOptions& options) {
        return colorByRule({{}, askPython}, stack, options);
    };
    static const Method method = addMethod({.name = "rule",
                                            .title = "Rule",
                                            .color = colorByPython,
                                            .pace = MethodInfo::Pace::Unbounded,
                                            .listed = false,
                                            .phrase = "the rule"});
    return method;
}

void interruptibly(const std::function<void(const MethodOptions&)>& work, MethodOptions options) {
    if (options.method == pythonRule()) {
        const py::gil_scoped_release release;
        options.threads = 1;
        work(options);
        return;
    }
    std::stop_source stop;
    options.progress.stop = stop.get_token();
    std::future<void> done = std::async(std::launch::async, work, options);
    const auto finishes = [&done] {
        const py::gil_scoped_release release;
        return done.wait_for(std::chrono::milliseconds(30)) == std::future_status::ready;
    };
    while (!finishes()) {
        if (PyErr_CheckSignals() != 0) {
            stop.request_stop();
            while (!finishes()) {
            }
            throw py::error_already_set();
        }
    }
    done.get();
}

} // namespace cannonball::python

PYBIND11_MODULE(_core, module) {
    using namespace cannonball::python;
    module.attr("version") = CANNONBALL_VERSION;
    pybind11::register_local_exception_translator(translate);
    bindStacks(module);
    bindColorings(module);
    bindChecks(module);
}
