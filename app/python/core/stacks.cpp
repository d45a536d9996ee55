#include "app/python/core/bindings.h"
#include "engine/fitting/lattice_fit.h"
#include "engine/io/coloring_json.h"
#include "engine/io/files.h"
#include "engine/io/formats.h"
#include "engine/methods/given/given.h"
#include "engine/shapes/patterns.h"
#include "engine/shapes/shapes.h"

#include <sstream>

namespace cannonball::python {
namespace {

Document documentFrom(const std::string& stacking, std::string_view numbers) {
    const auto balls = unpacked<Ball>(numbers);
    int top = 0;
    for (const Ball& ball : balls) {
        top = std::max(top, std::min(ball.site.z, maxLayers - 1));
    }
    return {.stack = Stack(Stacking::parse(stacking, top + 1), balls)};
}

Document withDemands(Document document, std::string_view numbers) {
    const auto changes =
        collected(unpacked<Ball>(numbers), [](Ball ball) { return SiteChange{ball.site, ball.demand}; });
    document.stack = document.stack.with(changes);
    return document;
}

py::bytes textOf(const Document& document) {
    std::ostringstream out;
    writeDocument(out, document);
    return out.str();
}

py::dict namesOf(const Document& document) {
    py::dict names;
    for (const Ball& ball : document.stack.balls()) {
        if (const std::string& name = document.stack.labels().at(ball.site).name; !name.empty()) {
            names[tupleOf(ball.site)] = name;
        }
    }
    return names;
}

py::bytes centersOf(const Document& document) {
    const Stack& stack = document.stack;
    return packed(collected(stack.balls(), [&](Ball ball) { return stack.stacking().center(ball.site); }));
}

py::bytes edgesOf(const Document& document) {
    const Stack& stack = document.stack;
    std::vector<BallId> ends;
    for (BallId id = 0; id < stack.size(); ++id) {
        for (const BallId u : stack.neighbors(id)) {
            if (u != noBall && u > id && stack.demand(u) > 0 && stack.demand(id) > 0) {
                ends.insert(ends.end(), {id, u});
            }
        }
    }
    return packed(ends);
}

Document generate(const std::string& name, int size, std::optional<int> layers, const std::string& letters,
                  const std::string& demand, std::uint64_t seed) {
    const Shape shape = oneNamed(allShapes, name, "shape");
    if (size < 1 || size > maxCoordinate) {
        throw InputError("a size runs from 1 to " + std::to_string(maxCoordinate));
    }
    const Stacking stacking =
        Stacking::parse(letters, layers.value_or(std::min(naturalLayers(shape, size), maxLayers)));
    if (layers && *layers != stacking.layers()) {
        throw InputError("the stacking " + letters + " does not have " + std::to_string(*layers) + " layers");
    }
    Document document;
    interruptibly([&](const MethodOptions&) {
        document.stack = Stack(
            stacking, applyPattern(parsePattern(demand, seed), stacking, shapeSites(shape, size, stacking)));
    });
    return document;
}

py::tuple fitPoints(std::string_view numbers) {
    LatticeFit fit;
    interruptibly(
        [&](const MethodOptions& with) { fit = fitLattice(unpacked<Point>(numbers), with.progress); });
    py::list sites;
    for (const std::optional<Site>& site : fit.sites) {
        sites.append(site ? py::object(tupleOf(*site)) : py::none());
    }
    return py::make_tuple(fit.stacking.letters(), sites);
}

py::tuple readPath(const std::string& path, const py::dict& given) {
    ReadOptions options;
    const auto take = [&]<class Value>(const char* name, Value& value) {
        if (given.contains(name)) {
            value = given[name].cast<Value>();
        }
    };
    take("stacking", options.stacking);
    take("arrangements", options.arrangements);
    take("drop_off_lattice", options.dropOffLattice);
    take("demands", options.speciesDemands);
    take("grid", options.grid);
    take("only", options.only);
    if (given.contains("layout")) {
        std::vector<HexLayout> layouts;
        while (layouts.size() < layoutNames.size()) {
            layouts.push_back(static_cast<HexLayout>(layouts.size()));
        }
        options.layout = oneNamed(layouts, given["layout"].cast<std::string>(), "layout");
    }
    Input input;
    interruptibly([&](const MethodOptions& with) {
        options.progress = with.progress;
        InputFile file(path);
        input = readInput(file, options);
    });
    return py::make_tuple(std::move(input.document), input.notices);
}

py::tuple readChannels(const std::string& path) {
    HeldColoring held;
    interruptibly([&](const MethodOptions& with) {
        InputFile file(path);
        held.claim = std::make_shared<ClaimedColoring>(readColoring(file, with.progress));
        held.coloring =
            givenColoring(Stack(held.claim->stacking, held.claim->balls()), *held.claim, with.progress);
    });
    return py::make_tuple(Document{.stack = held.coloring->stack()}, held);
}

void writePath(const std::string& path, const std::optional<std::string>& name, const Document& document,
               const HeldColoring* held) {
    const auto content = held != nullptr ? FormatRow::Holds::Coloring : FormatRow::Holds::Stack;
    const std::vector<Format> formats = collected(formatsFor(content), &FormatRow::format);
    const std::optional<Format> implied = formatOf(path);
    const Format format = oneNamed(formats,
                                   name.value_or(implied ? std::string(toString(*implied))
                                                         : std::filesystem::path(path).extension().string()),
                                   held != nullptr ? "format for a coloring" : "format for a stack");
    interruptibly([&](const MethodOptions& with) {
        writeFile(path, [&](std::ostream& out) {
            if (held != nullptr) {
                writeColoring(out, format, *held->coloring, document.title, with.progress);
            } else {
                writeStack(out, format, document, with.progress);
            }
        });
    });
}

} // namespace

void bindStacks(py::module_& module) {
    py::class_<Document>(module, "Document")
        .def(py::init(&documentFrom))
        .def_readwrite("title", &Document::title)
        .def_readwrite("notes", &Document::notes)
        .def("stacking", [](const Document& self) { return self.stack.stacking().letters(); })
        .def("size", [](const Document& self) { return self.stack.size(); })
        .def("balls", [](const Document& self) { return packed(self.stack.balls()); })
        .def("demand",
             [](const Document& self, int x, int y, int z) {
                 const BallId id = self.stack.find({x, y, z});
                 return id == noBall ? -1 : self.stack.demand(id);
             })
        .def(py::pickle(&textOf,
                        [](const py::bytes& text) { return readDocument(std::string(text), "pickle"); }))
        .def("with_demands", &withDemands)
        .def("names", &namesOf)
        .def("centers", &centersOf)
        .def("edges", &edgesOf);
    module.def("generate", &generate).def("fit", &fitPoints).def("write", &writePath);
    module.def("read", &readPath).def("read_coloring", &readChannels);
}

} // namespace cannonball::python
