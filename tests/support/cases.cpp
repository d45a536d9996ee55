#include "tests/support/cases.h"

#include "engine/io/document.h"
#include "tests/support/paths.h"

#include <algorithm>

namespace cannonball::test {

std::vector<std::string> caseNames() {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/cases"))) {
        if (entry.path().extension() == ".cannonball") {
            names.push_back(entry.path().stem().string());
        }
    }
    std::ranges::sort(names);
    return names;
}

Stack loadCase(std::string_view name) {
    const std::string file = std::string(name) + ".cannonball";
    return readDocument(fileContents(sourcePath("tests/cases") / file), file).stack;
}

} // namespace cannonball::test
