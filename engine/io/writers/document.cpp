#include "engine/io/ball_list.h"
#include "engine/io/json/stack_file.h"
#include "engine/io/writers/subject.h"

namespace cannonball {

void writeDocument(std::ostream& out, const Document& document, const Progress& progress) {
    TextWriter json(out);
    json << "{\n\"format\": " << jsonString(documentFormat) << ",\n\"version\": " << formatVersion << ",\n";
    json << "\"title\": " << jsonString(document.title) << ",\n\"notes\": " << jsonString(document.notes)
         << ",\n";
    for (const ExtraKey& extra : document.extras) {
        json << jsonString(extra.key) << ": " << extra.json << ",\n";
    }
    json << "\"stacking\": \"" << document.stack.stacking().letters() << "\",\n\"balls\": [";
    visitBalls(document.stack, progress, [&](BallId id, const Ball& ball) {
        json << (id == 0 ? "\n[" : ",\n[") << ball.site.x << ',' << ball.site.y << ',' << ball.site.z << ','
             << ball.demand << ']';
    });
    bool first = true;
    for (const auto& [site, label] : document.stack.labels().all()) {
        if (document.stack.find(site) != noBall) {
            json << (std::exchange(first, false) ? "\n],\n" + jsonString(labelsKey) + ": [" : ",");
            json << "\n{\"site\":[" << site.x << ',' << site.y << ',' << site.z << ']';
            writeJsonLabel(json, document.stack, site);
            json << '}';
        }
    }
    json << "\n]\n}\n";
    json.finish();
}

} // namespace cannonball
